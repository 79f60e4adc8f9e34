import { setImmediate as breathe } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { Caller } from "../../access/roles.ts";
import type { Change } from "../../competition/change.ts";
import { Forbidden, Refusal } from "../../refusal.ts";
import { risingId } from "../rows.ts";
import { findMatching } from "./filters.ts";
import { type Item, linkIn, textIn } from "./item.ts";
import { findItem, KEEPERS, related, requireItem } from "./links.ts";
import { type Collection, MODELS, referencesOf } from "./models.ts";
import { Reader } from "./reader.ts";
import { matchByNumber, withTeamByNumber } from "./shorthand.ts";
import {
  attributeFaults,
  attributesIn,
  type Body,
  Invalid,
  isBlank,
  isBody,
  labelOf,
  readId,
  readTimestamp,
  readValue,
} from "./values.ts";

/** The table that holds each collection's ids. */
const TABLES = {
  competitions: "competition",
  teams: "team",
  matches: "match",
  robots: "robot",
  participations: "entry",
  records: "scoutRecord",
} as const;

/** An item that has passed every check, and the match that must be made for it first. */
interface Plan {
  item: Item;
  newMatch?: Item;
}

function requireBody(body: unknown): Body {
  if (isBody(body)) return body;
  throw new Invalid(["The body must be a JSON object"]);
}

/** FReCon's writes, for one caller in one transaction. Each is checked in full before anything changes. */
export class Writer {
  readonly #change: Change;
  readonly #reader: Reader;
  /** An upload names the same few parents again and again. */
  readonly #parents = new Map<string, Item>();

  constructor(change: Change, caller: Caller) {
    this.#change = change;
    this.#reader = Reader.during(change, caller);
  }

  async create(collection: Collection, body: unknown): Promise<Item> {
    return this.#carryOut(collection, await this.#plan(collection, body));
  }

  /** In order, and each on its own: one that is refused leaves nothing behind, and does not stop the others. */
  async createEach(collection: Collection, bodies: readonly unknown[]): Promise<(Item | Refusal)[]> {
    const outcomes: (Item | Refusal)[] = [];
    for (const body of bodies) {
      const plan = await this.#plan(collection, body).catch((error: unknown) => {
        if (error instanceof Refusal && error.code < 500) return error;
        throw error;
      });
      outcomes.push(plan instanceof Refusal ? plan : await this.#carryOut(collection, plan));
      // SQLite answers without ever yielding, so a long upload would otherwise hold up every read.
      await breathe();
    }
    return outcomes;
  }

  /** Merges top-level keys. Clients send whole objects back, so ids and timestamps are ignored. */
  async update(collection: Collection, key: string, body: unknown): Promise<Item> {
    const before = await this.#target(collection, key);
    const merged = await this.#merge(collection, before, requireBody(body), []);
    await this.#check(collection, before, merged);
    if (isDeepStrictEqual(merged, before)) return before;

    const after = { ...merged, updated_at: this.#change.now };
    const keeper = KEEPERS[collection];
    if (before.fields.competition_id === after.fields.competition_id) {
      await keeper.replace(this.#change, before, after);
      return after;
    }
    if (collection !== "records" && (await related(this.#reader, collection, before, "records")).length > 0) {
      throw new Invalid(["Competition can't be changed while there are records, which would then span two"]);
    }
    await keeper.remove(this.#change, before);
    await keeper.add(this.#change, [after]);
    return after;
  }

  async delete(collection: Collection, key: string): Promise<undefined> {
    const before = await this.#target(collection, key);
    await this.#check(collection, before, undefined);
    await KEEPERS[collection].remove(this.#change, before);
  }

  async #carryOut(collection: Collection, { item, newMatch }: Plan): Promise<Item> {
    if (newMatch) await KEEPERS.matches.add(this.#change, [newMatch]);
    await KEEPERS[collection].add(this.#change, [item]);
    return item;
  }

  async #plan(collection: Collection, given: unknown): Promise<Plan> {
    const body = requireBody(given);
    const named = collection === "records" ? await matchByNumber(this.#reader, body) : undefined;
    if (!named) return { item: await this.#newItem(collection, body) };
    const match = named.found ?? (await this.#newItem("matches", named.fields));
    this.#parents.set(`matches ${match.id}`, match);
    const item = await this.#newItem(collection, { ...named.rest, match_id: match.id });
    return { item, newMatch: named.found ? undefined : match };
  }

  async #newItem(collection: Collection, given: Body): Promise<Item> {
    const match = collection === "records" ? await this.#parent("matches", readId(given.match_id)) : undefined;
    const body = await withTeamByNumber(this.#reader, collection, given, match);
    const { now } = this.#change;
    const errors: string[] = [];
    function optional(key: string, value: unknown, read: (value: unknown) => string | undefined): string | undefined {
      if (!isBlank(value) && read(value) === undefined) errors.push(`${labelOf(key)} is invalid`);
      return read(value);
    }

    const id = optional("id", body._id ?? body.id, readId);
    if (id && (await this.#exists(collection, id))) errors.push("Id is already taken");
    const created_at = optional("created_at", body.created_at, readTimestamp) ?? now;
    const updated_at = optional("updated_at", body.updated_at, readTimestamp) ?? now;
    const blank = { id: id ?? risingId(now), created_at, updated_at, fields: {}, attributes: {} };
    const item = await this.#merge(collection, blank, body, errors);
    await this.#check(collection, undefined, item);
    return item;
  }

  /** Only what changes is checked, since a row from the main API may lack what FReCon requires. */
  async #merge(collection: Collection, before: Item, body: Body, errors: string[]): Promise<Item> {
    const attributes = attributesIn(collection, body);
    if (before.fields.robot_id === null) delete attributes.team_id;
    const item = { ...before, fields: { ...before.fields }, attributes: { ...before.attributes, ...attributes } };
    for (const [name, field] of Object.entries(MODELS[collection].fields)) {
      if (name in before.fields && (body[name] === undefined || body[name] === before.fields[name])) continue;
      const reading = readValue(field, body[name]);
      item.fields[name] = "value" in reading ? reading.value : null;
      if ("fault" in reading) errors.push(`${labelOf(name)} ${reading.fault}`);
      else if (field.required && isBlank(reading.value)) errors.push(`${labelOf(name)} can't be blank`);
      if (field.type === "team_number" && isBlank(body[name])) errors.push("Number is not a number");
    }
    errors.push(...(await this.#link(collection, before, item)));
    errors.push(...(await this.#clashes(collection, before, item)), ...attributeFaults(collection, item));
    if (errors.length > 0) throw new Invalid(errors);
    return item;
  }

  /** Checks the references that changed, and copies the links that the item inherits through them. */
  async #link(collection: Collection, before: Item, item: Item): Promise<string[]> {
    const errors: string[] = [];
    for (const [name, parents] of referencesOf(collection)) {
      const id = textIn(item, name);
      if (id === null || id === before.fields[name]) continue;
      const parent = await this.#parent(parents, id);
      if (!parent) errors.push(`${labelOf(name)} is invalid`);
      for (const [link, from] of Object.entries(MODELS[collection].inherits ?? {})) {
        if (parent && from === parents) item.fields[link] = linkIn(parent, link);
      }
    }
    return errors;
  }

  async #clashes(collection: Collection, before: Item, item: Item): Promise<string[]> {
    const [name, field] = Object.entries(MODELS[collection].fields).find(([, { unique }]) => unique) ?? [];
    if (name === undefined) return [];
    const keys = field?.unique === "competition" ? [name, "competition_id"] : [name];
    if (keys.some((key) => isBlank(item.fields[key])) || keys.every((key) => item.fields[key] === before.fields[key]))
      return [];
    const filters = keys.map((attribute) => ({
      hops: [],
      attribute,
      nested: false,
      values: [`${item.fields[attribute]}`],
    }));
    // What is withheld from the caller still holds its value.
    return (await findMatching(Reader.unfiltered(this.#change), collection, filters)).length > 0
      ? [`${labelOf(name)} is already taken`]
      : [];
  }

  #check(collection: Collection, before: Item | undefined, after: Item | undefined): Promise<void> {
    return KEEPERS[collection].check({ change: this.#change, caller: this.#reader.caller, before, after });
  }

  async #exists(collection: Collection, id: string): Promise<boolean> {
    const table: { count(query: { where: { id: string } }): Promise<number> } = this.#change.db[TABLES[collection]];
    return (await table.count({ where: { id } })) > 0;
  }

  async #parent(collection: Collection, id: string | undefined): Promise<Item | undefined> {
    if (id === undefined) return undefined;
    const item = this.#parents.get(`${collection} ${id}`) ?? (await findItem(this.#reader, collection, id));
    if (item) this.#parents.set(`${collection} ${id}`, item);
    else if (this.#reader.caller.competition_id !== null && (await this.#exists(collection, id))) {
      throw new Forbidden(
        `This token is tied to one competition, and that ${MODELS[collection].singular} is out of its reach.`,
      );
    }
    return item;
  }

  async #target(collection: Collection, key: string): Promise<Item> {
    return (await this.#parent(collection, readId(key))) ?? requireItem(this.#reader, collection, key);
  }
}
