import { entriesIn } from "../../draws/source.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import { listFields } from "../../wording.ts";
import type { Draft } from "../draft.ts";
import type { Entry } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import { divisionFor, requireEntry } from "../lookup.ts";
import { checkEligibility } from "./check-eligibility.ts";
import { checkEntrants } from "./check-entrants.ts";
import { EntryBatch } from "./entry-batch.ts";
import type { EntryInput, EntryPatch, Locate } from "./entry-input.ts";
import { checkNotDrawn, handOver } from "./entry-lines.ts";
import {
  checkAreNewTo,
  checkIsNoMember,
  identityWith,
  moveMembers,
  noteNewPartner,
  releaseMembers,
  renameHolder,
  withPartners,
} from "./entry-members.ts";
import { moveEntry, withStatus } from "./entry-order.ts";
import { withKnownPeople } from "./match-known.ts";
import { findPairs } from "./teams.ts";

const byIndex: Locate = (index, field) => `[${index}].${field}`;
const byField: Locate = (_, field) => field;

/** A team may enter a division twice, as long as something tells the two apart. */
function checkIsNew(
  batch: EntryBatch,
  { team_id, name, division, status: _, ...others }: EntryInput,
  field: string,
): void {
  if (team_id === undefined || Object.keys(others).length > 0) return;
  const twin = batch
    .entriesOf(team_id)
    .find((entry) => entry.division === division && entry.name === (name ?? entry.name));
  if (twin)
    throw new Conflict({
      message: `${field}: ${twin.name} is already entered as ${twin.code}. For a second entry, give a code.`,
      reason: "already_exists",
    });
}

async function checkRobot({ change }: Draft, { robot_id: id, team_id }: Entry, field: string): Promise<void> {
  if (id === null || (await change.db.robot.count({ where: { id, team_id } }))) return;
  throw new BadRequest({
    forPrograms: `${field}: give null or one of the team's robots. GET /directory/teams/${team_id}/robots lists them.`,
    forPeople: "choose one of the team's own robots.",
  });
}

/** All or nothing. Their order is the seed order. */
export async function addEntries(
  draft: Draft,
  asked: readonly EntryInput[],
  locate: Locate = asked.length > 1 ? byIndex : byField,
): Promise<Entry[]> {
  const paired = asked.map((input, index) => withPartners(draft.facts, input, locate(index, "division")));
  const inputs = await withKnownPeople(draft, paired, locate);
  const batch = await EntryBatch.open(draft, inputs, locate);
  const applicants = inputs.map(({ members: given, waive_checks, ...fields }, index) => {
    const division = divisionFor(draft.facts, fields.division, locate(index, "division"));
    const members = (given ?? batch.rosterOf(fields.team_id)).map((member, each) =>
      batch.enlist(member, division, locate(index, `members[${each}]`)),
    );
    return { fields: { ...fields, division }, members, waive_checks };
  });
  const pairOf = await findPairs(
    draft.change.db,
    applicants.map(({ members }) => members).filter((members) => !members.some((each) => batch.hasNewTeam(each))),
  );
  const entries = applicants.map(({ fields, members }, index) => {
    checkIsNew(batch, fields, locate(index, "team_id"));
    return batch.add({ ...fields, team_id: fields.team_id ?? pairOf(members) }, members);
  });
  if (!entries[0]) return [];
  for (const [index, entry] of entries.entries()) await checkRobot(draft, entry, locate(index, "robot_id"));

  await batch.save();
  const checked = entries.filter((_, index) => !inputs[index]?.waive_checks);
  checkEntrants(draft.facts, checked);
  checkEligibility(draft, checked);
  const what = entries.length > 1 ? `${entries.length} teams` : entries[0].name;
  draft.announce("entry.created", `Entered ${what}.`, { codes: entries.map((entry) => entry.code) });
  return entries;
}

/** Passes over each that is entered already: by its code if it has one, or else by its team or name in its division. */
export function withoutDuplicates(
  facts: Facts,
  inputs: readonly EntryInput[],
): { fresh: EntryInput[]; notices: string[] } {
  const seen = new Set(
    facts.entries.all.flatMap(({ code, team_id, name, division }) => [
      code,
      `${division} ${team_id}`,
      `${division} ${name}`,
    ]),
  );
  const notices: string[] = [];
  const fresh = inputs.filter(({ code, team_id, name, division }) => {
    const label = code ?? team_id ?? name;
    const key = code ?? `${divisionFor(facts, division)} ${label}`;
    const isFresh = label === undefined || !seen.has(key);
    if (!isFresh) notices.push(`${label} is already entered.`);
    seen.add(key);
    return isFresh;
  });
  return { fresh, notices };
}

function checkCanMove(facts: Facts, entry: Entry): void {
  checkIsNoMember(facts, entry, "moved");
  checkNotDrawn(facts, entry, "moved to another division");
  if (!facts.matches.all.some(({ slots }) => entriesIn(slots).includes(entry.id))) return;
  throw new Conflict(`${entry.code} has matches in ${entry.division}. Enter its team in the other division instead.`);
}

/** Checks a patch's code and team, and enlists any members that it gives in place of the entry's own. */
async function enlistAll(
  draft: Draft,
  before: Entry,
  { members, match_known, ...patch }: EntryPatch,
  division: string,
): Promise<Entry[]> {
  const [{ members: roster = [] } = {}] = await withKnownPeople(draft, [{ members, match_known, division }], byField);
  if (members) releaseMembers(draft, before);
  const code = patch.code === before.code ? undefined : patch.code;
  const batch = await EntryBatch.open(draft, [{ ...patch, code, members: roster }], byField);
  batch.release(before);
  const enlisted = roster.map((member, each) => batch.enlist(member, division, `members[${each}]`));
  if (enlisted.some(({ id }) => id === before.id))
    throw new Conflict(`members: ${before.code} cannot be a member of itself.`);
  await batch.save();
  return enlisted;
}

export async function changeEntry(draft: Draft, currentCode: string, patch: EntryPatch): Promise<Entry> {
  const { facts, now } = draft;
  const before = requireEntry(facts, currentCode);
  const { members: roster, match_known, waive_checks, position, status = before.status, ...fields } = patch;
  const division = divisionFor(facts, fields.division ?? before.division);
  const moves = division !== before.division;
  if (moves) checkCanMove(facts, before);
  if (roster || (status !== before.status && before.status === "member"))
    checkIsNoMember(facts, before, "given a status or members of its own");
  if (match_known && !roster)
    throw new BadRequest({
      forPrograms: "match_known: give it with members. To make two people one, join them.",
      forPeople: "applies only when players are given. To make two people one, join them.",
    });
  if (moves && !roster) {
    if (!waive_checks) checkAreNewTo(facts, { ...before, ...fields }, division);
    moveMembers(draft, before, division);
  }
  const members = await enlistAll(draft, before, patch, division);

  const changed = {
    ...withStatus(before, status, draft.facts.entries.nextPosition, now),
    ...(roster && { ...(await identityWith(draft, facts, before, members)), members: members.map(({ id }) => id) }),
    ...fields,
    updated_at: now,
  };
  await checkRobot(draft, changed, "robot_id");
  draft.put("entries", changed);
  renameHolder(draft, facts, before);
  noteNewPartner(draft, facts, before, members);
  if (position !== undefined) moveEntry(draft, changed, position);
  const leavesWaiting = status !== before.status && ["ungrouped", "unpaired"].includes(before.status);
  if (!waive_checks && (roster || moves || leavesWaiting)) checkEntrants(draft.facts, [changed]);
  if (!waive_checks && (roster || moves)) checkEligibility(draft, [changed]);
  const after = draft.facts.entries.require(before.id);
  draft.announce("entry.changed", `Changed ${before.code}: ${listFields(Object.keys(patch))}.`, { before, after });
  return after;
}

/** For an entry that has not played. A pair or team is dissolved, and its members stay, ungrouped. */
export function deleteEntry(draft: Draft, code: string): void {
  const { results, locations, awards, external_points, stages } = draft.facts;
  const before = requireEntry(draft.facts, code);
  if (results.all.some(({ lines }) => lines.some(({ entry }) => entry === before.id))) {
    throw new Conflict(`${code} has played. Clear its results first, or withdraw it to keep them.`);
  }
  checkIsNoMember(draft.facts, before, "deleted");
  checkNotDrawn(draft.facts, before, "deleted");
  const without = <Holder extends { entries: string[] }>(holders: readonly Holder[]): Holder[] =>
    holders
      .filter(({ entries }) => entries.includes(before.id))
      .map((holder) => ({ ...holder, entries: holder.entries.filter((id) => id !== before.id) }));

  for (const stage of [...stages.all, undefined]) handOver(draft, stage, before.id, undefined);
  releaseMembers(draft, before);
  draft.put("locations", without(locations.all));
  draft.put("awards", without(awards.all));
  draft.remove(
    "external_points",
    external_points.all.filter(({ entry }) => entry === before.id),
  );
  draft.remove("entries", before);
  draft.announce("entry.deleted", `Deleted the entry ${before.code}.`, { before });
}
