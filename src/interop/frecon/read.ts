import { derivedId } from "../../competition/facts/fields.ts";
import { BadRequest } from "../../refusal.ts";
import { Points } from "../../scoring/match-points.ts";
import type { Item } from "../../scouting/frecon/item.ts";
import { COLLECTIONS, type Collection, isCollection, MODELS } from "../../scouting/frecon/models.ts";
import {
  attributeFaults,
  attributesIn,
  type Body,
  isBlank,
  isBody,
  readId,
  readTimestamp,
  readValue,
} from "../../scouting/frecon/values.ts";
import type { Oddities } from "../oddities.ts";

export type Dump = Record<Collection, unknown[]>;

/** Checks only the outline. What is wrong inside a list is an oddity, and never stops an import. */
export function readDump(contents: unknown, file: string): Dump {
  if (!isBody(contents) || !COLLECTIONS.some((name) => name in contents)) {
    throw new BadRequest(
      `${file} is not a FReCon dump, which holds lists named ${COLLECTIONS.join(", ")}. Save GET /dump.`,
    );
  }
  const lists = COLLECTIONS.map((name) => {
    const list = contents[name] ?? [];
    if (!Array.isArray(list)) throw new BadRequest(`${file}: ${name} must be a list.`);
    return [name, list];
  });
  return Object.fromEntries(lists);
}

/** An id of another shape always gives the same one of ours, so that references to it still hold. */
export function idFrom(given: unknown): string | null {
  return (
    readId(given) ?? (typeof given === "string" || typeof given === "number" ? derivedId("frecon", `${given}`) : null)
  );
}

function readFields(collection: Collection, body: Body, item: Item, oddities: Oddities): void {
  for (const [name, field] of Object.entries(MODELS[collection].fields)) {
    const given = body[name];
    // A drawn match may have a score that is no whole number.
    const exact = field.type === "score" ? Points.safeParse(given).data : undefined;
    const reading = isCollection(field.type) ? { value: idFrom(given) } : readValue(field, given);
    item.fields[name] = exact ?? ("value" in reading ? reading.value : field.type === "score" ? 0 : null);
    if (exact !== undefined || "value" in reading) continue;
    item.attributes[`original_${name}`] = given;
    oddities.note(`${collection} whose ${name} cannot be read, kept as original_${name}`, item.id);
  }
}

/** The items of one list, each id once. References are not followed yet. */
export function itemsIn(dump: Dump, collection: Collection, now: string, oddities: Oddities): Item[] {
  const items = new Map<string, Item>();
  for (const [index, body] of dump[collection].entries()) {
    if (!isBody(body)) {
      oddities.note(`${collection} that are not objects, left out`, `[${index}]`);
      continue;
    }
    const givenId = body._id ?? body.id;
    const id = idFrom(givenId) ?? derivedId("frecon", collection, index, JSON.stringify(body));
    if (!readId(givenId)) oddities.note(`${collection} with no usable _id, given one`, id);
    const [created_at = now, updated_at = created_at] = [body.created_at, body.updated_at].map((given) => {
      if (!isBlank(given) && !readTimestamp(given))
        oddities.note(`${collection} with an unreadable time, replaced`, id);
      return readTimestamp(given);
    });
    const item = { id, created_at, updated_at, fields: {}, attributes: attributesIn(collection, body) };
    readFields(collection, body, item, oddities);

    const [fault] = attributeFaults(collection, item);
    if (fault) oddities.note(`${collection} past a limit (${fault}), left out`, id);
    else if (items.has(id)) oddities.note(`${collection} that repeat an earlier _id, left out`, id);
    else items.set(id, item);
  }
  return [...items.values()];
}
