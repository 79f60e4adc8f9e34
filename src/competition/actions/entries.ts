import { z } from "zod";
import { entriesIn } from "../../draws/source.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import { codeFrom } from "../codes.ts";
import type { Draft } from "../draft.ts";
import { Entry } from "../facts/entry.ts";
import { Id, newId } from "../facts/fields.ts";
import type { Team } from "../facts/team.ts";
import { entriesByCode, requireEntry } from "../lookup.ts";
import { addTeams, newTeam, readTeams } from "./teams.ts";

export const MAX_ENTRIES = 10_000;

const { name, code, emoji, status, rookie, dropped_out_after, attributes, personal } = Entry.shape;

export const EntryPatch = z
  .strictObject({
    name,
    code: code.describe("Unique in the competition; made from the name if not given."),
    emoji: emoji.describe("A Unicode emoji, or the id of a Discord server's emoji."),
    team_id: Id.describe("A team of the directory; a new one is made if not given."),
    status,
    rookie,
    dropped_out_after: dropped_out_after.describe("The number of the last match that the entry is there for."),
    attributes,
    personal: personal.describe("Contacts, birth dates and the like, shown to admins only."),
  })
  .partial()
  .meta({ example: { dropped_out_after: 12 } });
export type EntryPatch = z.infer<typeof EntryPatch>;

export const NewEntry = EntryPatch.refine((entry) => entry.name !== undefined || entry.team_id !== undefined, {
  path: ["name"],
  error: "is required",
}).meta({ example: { name: "Ashford School", code: "ASH" } });

/** Names a field of one of several entries, in the words of whatever they were read from. */
export type Locate = (index: number, field: string) => string;

const byIndex: Locate = (index, field) => `[${index}].${field}`;

async function namedTeams(draft: Draft, inputs: readonly EntryPatch[], locate: Locate): Promise<Map<string, Team>> {
  const ids = inputs.flatMap(({ team_id }) => team_id ?? []);
  const found = ids.length > 0 ? await readTeams(draft.change.db, { id: { in: ids } }) : [];
  const teams = new Map(found.map((team) => [team.id, team]));
  const unknown = inputs.findIndex(({ team_id }) => team_id !== undefined && !teams.has(team_id));
  if (unknown < 0) return teams;
  throw new BadRequest(`${locate(unknown, "team_id")}: there is no such team. GET /directory/teams lists them.`);
}

/** The codes that are in use or asked for, so that a made-up code never takes one that a later entry was given. */
function reserveCodes(draft: Draft, inputs: readonly EntryPatch[], locate: Locate): Set<string> {
  const taken = new Set(entriesByCode(draft.facts).keys());
  for (const [index, input] of inputs.entries()) {
    if (input.code === undefined) continue;
    if (taken.has(input.code)) throw new Conflict(`${locate(index, "code")}: ${input.code} is taken by another entry.`);
    taken.add(input.code);
  }
  return taken;
}

export function newEntry(
  given: Pick<Entry, "id" | "position" | "team_id" | "code" | "name"> & Partial<Entry>,
  now: string,
): Entry {
  return {
    emoji: null,
    status: "accepted",
    rookie: false,
    dropped_out_after: null,
    image: null,
    attributes: {},
    personal: {},
    created_at: now,
    updated_at: now,
    ...given,
  };
}

/** Their order is the seed order. */
export async function addEntries(
  draft: Draft,
  inputs: readonly EntryPatch[],
  locate: Locate = inputs.length > 1 ? byIndex : (_, field) => field,
): Promise<Entry[]> {
  const { size, nextPosition } = draft.facts.entries;
  if (size + inputs.length > MAX_ENTRIES) throw new BadRequest(`A competition holds at most ${MAX_ENTRIES} entries.`);
  const codes = reserveCodes(draft, inputs, locate);
  const known = await namedTeams(draft, inputs, locate);
  const created: Team[] = [];

  const entries = inputs.map((input, index) => {
    const team = known.get(input.team_id ?? "") ?? newTeam({ name: input.name ?? "" }, draft.now);
    if (!known.has(team.id)) created.push(team);
    const { name = team.name, code = codeFrom(name, (candidate) => codes.has(candidate)) } = input;
    codes.add(code);
    return newEntry({ ...input, id: newId(), position: nextPosition + index, team_id: team.id, name, code }, draft.now);
  });
  if (!entries[0]) return [];

  await addTeams(draft.change, created);
  draft.put("entries", entries);
  const what = entries.length > 1 ? `${entries.length} teams` : entries[0].name;
  draft.announce("entry.created", `Entered ${what}.`, { codes: entries.map((entry) => entry.code) });
  return entries;
}

export async function changeEntry(draft: Draft, currentCode: string, patch: EntryPatch): Promise<Entry> {
  const before = requireEntry(draft.facts, currentCode);
  if (patch.code !== before.code) reserveCodes(draft, [patch], (_, field) => field);
  await namedTeams(draft, [patch], (_, field) => field);
  const after = { ...before, ...patch, updated_at: draft.now };
  draft.put("entries", after);
  draft.announce("entry.changed", `Changed ${before.code}: ${Object.keys(patch).join(", ")}.`, { before, after });
  return after;
}

function removeFromDraws(draft: Draft, id: string): void {
  const { matches, stages } = draft.facts;
  const vacated = matches.all
    .filter(({ slots }) => entriesIn(slots).includes(id))
    .map((match) => ({
      ...match,
      slots: match.slots.map((source) =>
        source.kind === "entry" && source.entry === id ? { kind: "empty" as const } : source,
      ),
    }));
  draft.put("matches", vacated);
  for (const { intake, ...stage } of stages.all) {
    if (intake.kind !== "entries" || !intake.entries.includes(id)) continue;
    draft.put("stages", { ...stage, intake: { ...intake, entries: intake.entries.filter((other) => other !== id) } });
  }
}

/** For an entry that has not played. One that has can drop out instead, and keeps its results. */
export function deleteEntry(draft: Draft, code: string): void {
  const { results, locations, awards, external_points } = draft.facts;
  const before = requireEntry(draft.facts, code);
  if (results.all.some(({ lines }) => lines.some(({ entry }) => entry === before.id))) {
    throw new Conflict(`${code} has played. Clear its results first, or keep them and set dropped_out_after.`);
  }
  const without = <Holder extends { entries: string[] }>(holders: readonly Holder[]): Holder[] =>
    holders
      .filter(({ entries }) => entries.includes(before.id))
      .map((holder) => ({ ...holder, entries: holder.entries.filter((id) => id !== before.id) }));

  removeFromDraws(draft, before.id);
  draft.put("locations", without(locations.all));
  draft.put("awards", without(awards.all));
  draft.remove(
    "external_points",
    external_points.all.filter(({ entry }) => entry === before.id),
  );
  draft.remove("entries", before);
  draft.announce("entry.deleted", `Deleted the entry ${before.code}.`, { before });
}
