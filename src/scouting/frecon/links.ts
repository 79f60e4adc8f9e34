import { NotFound } from "../../refusal.ts";
import { byAge } from "../rows.ts";
import { type Item, textIn } from "./item.ts";
import { competitions } from "./keepers/competitions.ts";
import type { Keeper, Selection } from "./keepers/keeper.ts";
import { matches } from "./keepers/matches.ts";
import { participations } from "./keepers/participations.ts";
import { records } from "./keepers/records.ts";
import { robots } from "./keepers/robots.ts";
import { teams, teamsNumbered } from "./keepers/teams.ts";
import { type Collection, collectionNamed, linkTo, MODELS } from "./models.ts";
import type { Reader } from "./reader.ts";
import { readId } from "./values.ts";

export const KEEPERS: Record<Collection, Keeper> = { competitions, teams, matches, robots, participations, records };

/** One step of a relation's path. */
export interface Step {
  from: Collection;
  to: Collection;
  upward: boolean;
}

export function stepsOf(start: Collection, path: string): Step[] {
  let to = start;
  return path.split(".").map((name) => {
    const [from, next] = [to, collectionNamed(name)];
    if (!next) throw new Error(`The path ${path} names no model.`);
    to = next;
    return { from, to, upward: next !== name };
  });
}

/** Oldest first. */
export async function findItems(reader: Reader, collection: Collection, selection?: Selection): Promise<Item[]> {
  return (await KEEPERS[collection].find(reader, selection)).sort(byAge);
}

export async function findItem(reader: Reader, collection: Collection, id: string): Promise<Item | undefined> {
  return (await KEEPERS[collection].find(reader, { field: "id", values: [id] }))[0];
}

/** For the key in a path: an id, or for a team also its number, with or without `frc`. */
export async function requireItem(reader: Reader, collection: Collection, key: string): Promise<Item> {
  const id = readId(key);
  const number = collection === "teams" ? /^(?:frc)?(\d{1,9})$/.exec(key)?.[1] : undefined;
  const item = id
    ? await findItem(reader, collection, id)
    : number && (await teamsNumbered(reader, [Number(number)]))[0];
  if (item) return item;
  const kind = number === undefined ? "id" : "id or number";
  throw new NotFound(`Could not find ${MODELS[collection].singular} of ${kind} ${key.slice(0, 100)}!`);
}

/** Each step is one indexed look-up, however many items it starts from. */
export async function walk(reader: Reader, start: readonly Item[], steps: readonly Step[]): Promise<readonly Item[]> {
  let items = start;
  for (const { from, to, upward } of steps) {
    const ids = items.flatMap((item) => (upward ? (textIn(item, linkTo(to)) ?? []) : item.id));
    items = await KEEPERS[to].find(reader, { field: upward ? "id" : linkTo(from), values: [...new Set(ids)] });
  }
  return items;
}

/** The items at the end of a relation's paths, each once, oldest first. */
export async function related(reader: Reader, collection: Collection, item: Item, paths: string): Promise<Item[]> {
  const found = new Map<string, Item>();
  for (const path of paths.split("|")) {
    for (const each of await walk(reader, [item], stepsOf(collection, path))) found.set(each.id, each);
  }
  return [...found.values()].sort(byAge);
}
