import { isDeepStrictEqual } from "node:util";
import { readTeams } from "../../../competition/actions/teams.ts";
import type { Change } from "../../../competition/change.ts";
import { progressOf } from "../../../competition/derive/progress.ts";
import { Draft } from "../../../competition/draft.ts";
import { type Entry, MAX_ENTRIES, newEntry } from "../../../competition/facts/entry.ts";
import type { Facts } from "../../../competition/facts/facts.ts";
import { divisionFor, entriesByCode } from "../../../competition/lookup.ts";
import { type Item, itemOf, linkIn, rowOf, textIn } from "../item.ts";
import type { Reader } from "../reader.ts";
import { Invalid } from "../values.ts";
import { checkMayTake, enteredAs, isOrganisers, removeEntry, reviseEntry } from "./entries.ts";
import { byCompetition, draftOf, type Keeper, type Proposal, requireAdmin, type Selection, select } from "./keeper.ts";

async function find(reader: Reader, selection?: Selection): Promise<Item[]> {
  const columns = { id: true, competition_id: true };
  const rows = await select(selection, (where) => reader.db.entry.findMany({ where, select: columns }));
  const scenes = await reader.scenes(rows.map(({ competition_id }) => competition_id));
  const shown = new Map(scenes.map(({ facts }) => [facts.competition.id, facts.entries]));
  return rows.flatMap(({ id, competition_id }) => {
    const entry = shown.get(competition_id)?.get(id);
    if (!entry) return [];
    return itemOf("participations", entry, { competition_id, robot_id: entry.robot_id, team_id: entry.team_id });
  });
}

async function entriesFor({ change, facts, now }: Draft, items: readonly Item[]): Promise<Entry[]> {
  if (facts.entries.size + items.length > MAX_ENTRIES) {
    throw new Invalid([`${facts.competition.name} can hold at most ${MAX_ENTRIES} participations`]);
  }
  const teams = await readTeams(change.db, { id: { in: items.map((item) => linkIn(item, "team_id")) } });
  const byId = new Map(teams.map((team) => [team.id, team]));
  const codes = new Set(entriesByCode(facts).keys());
  return items.map((item, index) => {
    const team = byId.get(linkIn(item, "team_id"));
    if (!team) throw new Error(`The participation ${item.id} has no team.`);
    const entered = enteredAs(team, codes);
    const place = { division: divisionFor(facts), position: facts.entries.nextPosition + index };
    return newEntry(
      { ...rowOf("participations", item), ...entered, ...place, robot_id: textIn(item, "robot_id") },
      now,
    );
  });
}

function seating(facts: Facts): unknown {
  return progressOf(facts).matches.map(({ match, corners }) => [match.id, corners]);
}

/** A draw may follow its number of entrants, so the newcomer is tried on a draft that is never saved. */
async function checkNewcomer({ change, caller }: Proposal, item: Item): Promise<void> {
  const draft = await draftOf(change, item);
  const trial = new Draft(change, draft);
  trial.put("entries", await entriesFor(draft, [item]));
  if (draft.facts.stages.size === 0) return;
  trial.settle();
  if (isDeepStrictEqual(seating(trial.facts), seating(draft.facts))) return;
  requireAdmin(caller, `add a participation to ${draft.facts.competition.name}, because that changes its draw`);
}

async function check(proposal: Proposal): Promise<void> {
  const { change, caller, before, after } = proposal;
  const moves = before?.fields.competition_id !== after?.fields.competition_id;
  if (before && (moves || before.fields.team_id !== after?.fields.team_id)) {
    const { facts } = await draftOf(change, before);
    const entry = facts.entries.require(before.id);
    checkMayTake(caller, facts, entry);
    if (after && moves && isOrganisers(facts, entry)) {
      throw new Invalid(["Competition can't be changed for the organiser's entry; enter its team there instead"]);
    }
  }
  if (after && moves) await checkNewcomer(proposal, after);
}

function add(change: Change, items: readonly Item[]): Promise<void> {
  return byCompetition(change, items, async (draft, own) => {
    const entries = await entriesFor(draft, own);
    draft.put("entries", entries);
    const what = entries.length > 1 ? `${entries.length} teams` : entries[0]?.name;
    draft.announce("entry.created", `Entered ${what}.`, { codes: entries.map(({ code }) => code) });
  });
}

async function replace(change: Change, _: Item, after: Item): Promise<void> {
  const draft = await draftOf(change, after);
  const links = { robot_id: textIn(after, "robot_id"), team_id: linkIn(after, "team_id") };
  await reviseEntry(draft, draft.facts.entries.require(after.id), { ...rowOf("participations", after), ...links });
  await change.flush();
}

async function remove(change: Change, item: Item): Promise<void> {
  const draft = await draftOf(change, item);
  await removeEntry(draft, draft.facts.entries.require(item.id));
}

export const participations: Keeper = { find, check, add, replace, remove };
