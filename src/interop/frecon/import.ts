import { isDeepStrictEqual } from "node:util";
import { changeCompetition, makeDefault } from "../../competition/actions/competitions.ts";
import { clearIfUnused, defaultGivesWay } from "../../competition/actions/import.ts";
import type { Change } from "../../competition/change.ts";
import { groupBy } from "../../group-by.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import { type Item, linkIn, textIn } from "../../scouting/frecon/item.ts";
import { KEEPERS } from "../../scouting/frecon/links.ts";
import { COLLECTIONS, type Collection, MODELS, referencesOf } from "../../scouting/frecon/models.ts";
import { Reader } from "../../scouting/frecon/reader.ts";
import { Oddities } from "../oddities.ts";
import { type Dump, idFrom, itemsIn } from "./read.ts";

interface DumpReport {
  counts: { collection: Collection; added: number; updated: number; unchanged: number }[];
  /** The slugs of the dump's competitions. */
  slugs: string[];
  oddities: string[];
}

/** What FReCon allowed, or failed to prevent, more than one of. */
const REPEATS: Partial<Record<Collection, { fields: string[]; kind: string }>> = {
  competitions: { fields: ["name"], kind: "competitions that repeat a name, kept" },
  matches: { fields: ["competition_id", "number"], kind: "matches that repeat a number in one competition, kept" },
  participations: { fields: ["competition_id", "robot_id"], kind: "participations that repeat a robot, kept" },
};

/** The first item, with whatever only the second has. */
function filledIn(item: Item, other: Item): Item {
  const fields = Object.entries(item.fields).map(([name, value]) => [name, value ?? other.fields[name] ?? null]);
  return { ...item, fields: Object.fromEntries(fields), attributes: { ...other.attributes, ...item.attributes } };
}

function saysTheSame(a: Item, b: Item): boolean {
  return isDeepStrictEqual([a.fields, a.attributes], [b.fields, b.attributes]);
}

/** Brings in one list after another, parents first. */
class DumpImport {
  readonly oddities = new Oddities();
  readonly #reader: Reader;
  /** What the server holds, by the id that the dump knows it by. */
  readonly #known = new Map<Collection, Map<string, Item>>();

  constructor(readonly change: Change) {
    this.#reader = Reader.unfiltered(change);
  }

  async bringIn(collection: Collection, given: readonly Item[]): Promise<DumpReport["counts"][number]> {
    const keeper = KEEPERS[collection];
    const selection = collection === "records" ? { field: "id", values: given.map(({ id }) => id) } : undefined;
    const stored = new Map((await keeper.find(this.#reader, selection)).map((item) => [item.id, item]));
    const known = new Map(stored);
    this.#known.set(collection, known);

    const linked = given.flatMap((item) => this.#linked(collection, item) ?? []);
    this.#noteRepeats(collection, linked);
    const fresh = linked.filter(({ id, updated_at }) => (stored.get(id)?.updated_at ?? "") < updated_at);
    const incoming = collection === "teams" ? this.#mergeByNumber(fresh, known) : fresh;
    const added = incoming.filter(({ id }) => !stored.has(id));
    let updated = 0;
    for (const item of added) this.#checkIsNoSample(item);
    await keeper.add(this.change, added);
    for (const after of incoming) {
      const before = stored.get(after.id);
      if (before && before.fields.competition_id !== after.fields.competition_id) {
        this.oddities.note(`${collection} that the server holds in another competition, left as they are`, after.id);
        continue;
      }
      known.set(after.id, after);
      if (!before || saysTheSame(before, after)) continue;
      await keeper.replace(this.change, before, after);
      updated++;
    }
    await this.change.flush();
    return { collection, added: added.length, updated, unchanged: linked.length - added.length - updated };
  }

  #parent(collection: Collection, id: string | null): Item | undefined {
    return this.#known.get(collection)?.get(id ?? "");
  }

  /** FReCon's cascades were not atomic, so a dump can hold children whose parent is gone. */
  #linked(collection: Collection, given: Item): Item | undefined {
    const item = { ...given, fields: { ...given.fields }, attributes: { ...given.attributes } };
    let references = referencesOf(collection);
    if (item.fields.robot_id === null) {
      item.fields.team_id = idFrom(item.attributes.team_id);
      delete item.attributes.team_id;
      references = references.map((each) => (each[1] === "robots" ? ["team_id", "teams"] : each));
    }
    for (const [field, parents] of references) {
      const parent = this.#parent(parents, textIn(item, field));
      if (!parent) return void this.oddities.note(`${collection} whose ${field} names nothing, left out`, item.id);
      item.fields[field] = parent.id;
      for (const [link, from] of Object.entries(MODELS[collection].inherits ?? {})) {
        if (from === parents) item.fields[link] = linkIn(parent, link);
      }
    }
    const participation = this.#parent("participations", textIn(item, "participation_id"));
    if (participation && participation.fields.competition_id !== item.fields.competition_id) {
      this.oddities.note("records whose match and participation are in two competitions, kept", item.id);
    }
    return item;
  }

  #noteRepeats(collection: Collection, items: readonly Item[]): void {
    const { fields = [], kind } = REPEATS[collection] ?? {};
    if (kind === undefined) return;
    const whole = items.filter((item) => fields.every((name) => item.fields[name] !== null));
    for (const [, ...repeats] of groupBy(whole, (item) => fields.map((name) => item.fields[name]).join()).values()) {
      for (const { id } of repeats) this.oddities.note(kind, id);
    }
  }

  /** A number is one team. Whoever had it first takes the other's robots, and whatever else it lacks. */
  #mergeByNumber(teams: readonly Item[], known: Map<string, Item>): Item[] {
    const holders = new Map([...known.values()].map((team) => [team.fields.number, team]));
    const merged = new Map<string, Item>();
    for (const team of teams) {
      const holder = team.fields.number === null ? undefined : holders.get(team.fields.number);
      const kept = holder && holder.id !== team.id ? filledIn(holder, team) : team;
      if (kept !== team) this.oddities.note("teams whose number another team has, merged into that one", team.id);
      holders.set(team.fields.number, kept);
      known.set(team.id, kept);
      merged.set(kept.id, kept);
    }
    return [...merged.values()];
  }

  #checkIsNoSample(item: Item): void {
    const listing = this.change.directory.byId(linkIn(item, "competition_id"));
    if (listing?.origin?.kind === "sample")
      throw new Conflict(`${listing.slug} is a sample, and no import adds to one.`);
  }
}

/** The `main` of a new database would otherwise be one competition more than the dump has. */
async function clearPlaceholder(change: Change, competitions: readonly Item[]): Promise<void> {
  const listing = change.directory.find("main");
  if (listing?.revision !== 1 || competitions.some(({ id }) => id === listing.id)) return;
  await clearIfUnused(change, listing);
}

/**
 * Merges a dump into the server, with its ids and timestamps. Nothing is deleted, and an object that the server already
 * has is replaced only by a later version. `slug` names the competition of a dump that has one.
 */
export async function importDump(change: Change, dump: Dump, slug?: string): Promise<DumpReport> {
  const run = new DumpImport(change);
  const lists = COLLECTIONS.map((collection) => itemsIn(dump, collection, change.now, run.oddities));
  const [competitions = []] = lists;
  if (slug !== undefined && competitions.length !== 1) {
    throw new BadRequest(`This dump holds ${competitions.length} competitions, so leave out --competition.`);
  }
  if (competitions.length > 0) await clearPlaceholder(change, competitions);
  const becomesDefault = slug === undefined ? await defaultGivesWay(change) : !change.directory.find(undefined);

  const counts: DumpReport["counts"] = [];
  for (const [index, collection] of COLLECTIONS.entries())
    counts.push(await run.bringIn(collection, lists[index] ?? []));

  const drafts = [];
  for (const { id } of competitions) drafts.push(await change.open(id));
  const latest = drafts.findLast(({ facts }) => facts.entries.size + facts.matches.size > 0) ?? drafts.at(-1);
  if (latest && slug !== undefined && slug !== latest.facts.competition.slug) {
    changeCompetition(latest, { slug, updated_at: latest.facts.competition.updated_at });
  }
  if (latest && becomesDefault) makeDefault(latest);
  return { counts, slugs: drafts.map(({ facts }) => facts.competition.slug), oddities: run.oddities.lines };
}
