import { z } from "zod";
import type { Attributes } from "../../competition/facts/fields.ts";
import { readMatchNumber } from "../match-number.ts";
import { readPosition } from "../position.ts";
import { type Collection, MODELS } from "./models.ts";

export type Value = string | number | null;

/** An object of any of the models. Match numbers and positions are in their canonical text. */
export interface Item {
  id: string;
  created_at: string;
  updated_at: string;
  /** The declared fields, and the inherited links. */
  fields: Record<string, Value>;
  attributes: Attributes;
}

/** How match numbers and positions are written out. FReCon's manual says text, and its server gave objects. */
export const Form = z.enum(["text", "object"]);
export type Form = z.infer<typeof Form>;

type Row = Omit<Item, "fields">;

const MAX_NAME_LENGTH = 300;

export function textIn({ fields }: Item, field: string): string | null {
  const value = fields[field];
  return typeof value === "string" ? value : null;
}

/** The id in a link; empty if it is not set. */
export function linkIn(item: Item, field: string): string {
  return textIn(item, field) ?? "";
}

function looseFields(collection: Collection): string[] {
  return Object.entries(MODELS[collection].fields).flatMap(([name, { loose }]) => (loose ? name : []));
}

export function itemOf(collection: Collection, row: Row, columns: Item["fields"]): Item {
  const item = { id: row.id, created_at: row.created_at, updated_at: row.updated_at };
  const [fields, attributes] = [{ ...columns }, { ...row.attributes }];
  for (const name of looseFields(collection)) {
    const value = attributes[name];
    fields[name] = typeof value === "string" ? value : null;
    if (typeof value === "string") delete attributes[name];
  }
  return { ...item, fields, attributes };
}

/** What every kind of row takes from an item. */
export function rowOf(collection: Collection, { fields, ...item }: Item): Row {
  const loose = looseFields(collection).flatMap((name) => (fields[name] === null ? [] : [[name, fields[name]]]));
  return { ...item, attributes: { ...item.attributes, ...Object.fromEntries(loose) } };
}

function fitName(given: string | null, fallback: string): string {
  return given?.trim().slice(0, MAX_NAME_LENGTH).toWellFormed().trim() || fallback;
}

/** A row must have a tidy name. Where FReCon's is null, blank, padded or long, an attribute keeps it as it was given. */
export function namedRowOf(collection: Collection, item: Item, fallback: string): Row & { name: string } {
  const row = rowOf(collection, item);
  const given = textIn(item, "name");
  const name = fitName(given, fallback);
  return { ...row, name, attributes: name === given ? row.attributes : { ...row.attributes, name: given } };
}

/** The name as it was given, unless the row has been renamed since. */
export function withGivenName(item: Item, fallback: string): Item {
  const { name: given, ...attributes } = item.attributes;
  const stands = (given === null || typeof given === "string") && fitName(given, fallback) === item.fields.name;
  return stands ? { ...item, attributes, fields: { ...item.fields, name: given } } : item;
}

/** As it goes on the wire. */
export function present(collection: Collection, item: Item, form: Form = "text"): Record<string, unknown> {
  const { id: _, ...shown } = item.attributes;
  for (const [name, { type }] of Object.entries(MODELS[collection].fields)) {
    const value = item.fields[name] ?? null;
    const read = form === "object" && (type === "position" ? readPosition : type === "match_number" && readMatchNumber);
    shown[name] = read ? (read(value) ?? null) : value;
  }
  // An entry with no robot would otherwise have nothing to name its team.
  if (item.fields.robot_id === null) shown.team_id = item.fields.team_id;
  return Object.assign(shown, { _id: item.id, created_at: item.created_at, updated_at: item.updated_at });
}
