import type { Caller } from "../../../access/roles.ts";
import { deleteEntry } from "../../../competition/actions/entries.ts";
import { requireTeam } from "../../../competition/actions/teams.ts";
import type { Change } from "../../../competition/change.ts";
import { codeMaker } from "../../../competition/codes.ts";
import { progressOf } from "../../../competition/derive/progress.ts";
import { matchesOf } from "../../../competition/derive/stage-matches.ts";
import type { Draft } from "../../../competition/draft.ts";
import type { Entry } from "../../../competition/facts/entry.ts";
import type { Facts } from "../../../competition/facts/facts.ts";
import type { Team } from "../../../competition/facts/team.ts";
import { entriesByCode } from "../../../competition/lookup.ts";
import { Forbidden } from "../../../refusal.ts";
import { firstFree } from "../../../slug.ts";
import { type Proposal, requireAdmin } from "./keeper.ts";

type Owner = { team_id: string } | { robot_id: string };

/** A team's number makes the best code, and its second robot is 254-2. The code is added to `taken`. */
export function enteredAs(team: Team, taken: Set<string>): Pick<Entry, "team_id" | "name" | "code"> {
  const code =
    team.number === null ? codeMaker(taken)(team.name) : firstFree(`${team.number}`, (each) => taken.has(each));
  taken.add(code);
  return { team_id: team.id, name: team.name, code };
}

/** Whether it holds more than a scout could have given it. */
export function isOrganisers(facts: Facts, { id, robot_id, personal }: Entry): boolean {
  const isDrawn = [...progressOf(facts).stages.values()].some(({ entrants }) => entrants.includes(id));
  return isDrawn || robot_id === null || Object.keys(personal).length > 0;
}

export function checkMayTake(caller: Caller, facts: Facts, entry: Entry): void {
  if (!isOrganisers(facts, entry)) return;
  requireAdmin(
    caller,
    `delete or reassign ${entry.code}, which the organiser of ${facts.competition.name} has entered`,
  );
}

export async function entriesOf(change: Change, owner: Owner): Promise<{ draft: Draft; entry: Entry }[]> {
  const found = [];
  for (const { id, competition_id } of await change.db.entry.findMany({ where: owner })) {
    const draft = await change.open(competition_id);
    found.push({ draft, entry: draft.facts.entries.require(id) });
  }
  return found;
}

/** For a write to a team or robot, whose entries it either keeps or takes away. */
export async function checkEntriesOf(
  { change, caller }: Proposal,
  owner: Owner,
  fate: "kept" | "taken",
): Promise<void> {
  const tiedTo = caller.competition_id;
  if (tiedTo !== null && (await change.db.entry.count({ where: { ...owner, competition_id: { not: tiedTo } } }))) {
    throw new Forbidden("This token is tied to one competition, and cannot change what is entered in another.");
  }
  if (fate === "kept") return;
  for (const { draft, entry } of await entriesOf(change, owner)) checkMayTake(caller, draft.facts, entry);
}

/** Lays fields over an entry. One that goes to another team takes that team's name and number. */
export async function reviseEntry(draft: Draft, before: Entry, fields: Partial<Entry>): Promise<void> {
  const { team_id = before.team_id } = fields;
  const team = team_id === before.team_id ? undefined : await requireTeam(draft.change.db, team_id);
  const entered = team && enteredAs(team, new Set(entriesByCode(draft.facts).keys()));
  const after = { ...before, updated_at: draft.now, ...fields, ...entered };
  draft.put("entries", after);
  draft.announce("entry.changed", `Changed the participation of ${before.code}.`, { before, after });
}

/** Scouts often learn a team's name, or correct its number, after entering it. The organiser's entries keep theirs. */
export async function renameEntriesOf(change: Change, before: Team, after: Team): Promise<void> {
  for (const { draft, entry } of await entriesOf(change, { team_id: after.id })) {
    const isRenumbered = before.number !== after.number && entry.code === `${before.number}`;
    const code = isRenumbered ? enteredAs(after, new Set(entriesByCode(draft.facts).keys())).code : entry.code;
    const name = entry.name === before.name ? after.name : entry.name;
    if ((code === entry.code && name === entry.name) || isOrganisers(draft.facts, entry)) continue;
    // A participation shows neither, so it is no newer for this.
    await reviseEntry(draft, entry, { code, name, updated_at: entry.updated_at });
  }
  await change.flush();
}

/** An alliance keeps its score when a member goes. */
export async function removeEntry(draft: Draft, entry: Entry): Promise<void> {
  const shared = matchesOf(draft.facts, null).flatMap(({ id, sides }) => {
    const result = sides.length > 0 ? draft.facts.results.get(id) : undefined;
    const lines = result?.lines.filter((line) => line.entry !== entry.id) ?? [];
    if (!result || lines.length === result.lines.length) return [];
    return { ...result, lines, winner: result.winner === entry.id ? null : result.winner };
  });
  draft.put("results", shared);
  deleteEntry(draft, entry.code);
  await draft.change.flush();
}

export async function removeEntriesOf(change: Change, owner: Owner): Promise<void> {
  for (const { draft, entry } of await entriesOf(change, owner)) await removeEntry(draft, entry);
}
