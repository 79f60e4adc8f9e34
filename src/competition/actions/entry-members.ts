import { Conflict } from "../../refusal.ts";
import { playingOf } from "../derive/playing.ts";
import type { Draft } from "../draft.ts";
import { findDivision, jointName, partnersIn } from "../entrants.ts";
import { membersOf } from "../entry-attributes.ts";
import type { Entry } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import { divisionFor } from "../lookup.ts";
import type { EntryInput } from "./entry-input.ts";
import { withStatus } from "./entry-order.ts";
import { addTeams, findPairs, newTeam, requireTeam } from "./teams.ts";

/** In a division that is set to be for pairs, two names in one are two people. */
export function withPartners(facts: Facts, input: EntryInput, field: string): EntryInput {
  const { name, ...rest } = input;
  if (name === undefined || input.members || input.team_id !== undefined || input.status === "official") return input;
  const isForPairs = findDivision(facts, divisionFor(facts, input.division, field))?.eligibility.entrants === "pairs";
  const partners = isForPairs ? partnersIn(name) : undefined;
  return partners ? { ...rest, members: partners.map((partner) => ({ name: partner })) } : input;
}

export function holderOf({ entries }: Pick<Facts, "entries">, { id }: Entry): Entry | undefined {
  return entries.all.find(({ members }) => members.includes(id));
}

export function checkIsNoMember(facts: Facts, entry: Entry, fate: string): void {
  const holder = holderOf(facts, entry);
  if (holder)
    throw new Conflict(`${entry.code} is a member of ${holder.code}, so cannot be ${fate}. Change that entry.`);
}

/** One who also plays in their own right keeps the status that they have. */
export function releaseMembers(draft: Draft, entry: Entry): void {
  const members = membersOf(draft.facts, entry).filter(({ status }) => status === "member");
  draft.put(
    "entries",
    members.map((member) => withStatus(member, "ungrouped", member.position, draft.now)),
  );
}

/** Nobody is in one division twice as a result of a move, whether alone or as a member. */
export function checkAreNewTo(facts: Facts, entry: Entry, division: string): void {
  const people = new Set(membersOf(facts, entry).map(({ team_id }) => team_id));
  const twin = facts.entries.all.find(
    (other) =>
      other.division === division &&
      (people.has(other.team_id) || (other.team_id === entry.team_id && other.name === entry.name)),
  );
  if (twin) throw new Conflict(`${twin.name} is already in ${findDivision(facts, division)?.name ?? division}.`);
}

export function moveMembers(draft: Draft, entry: Entry, division: string): void {
  const members = membersOf(draft.facts, entry);
  const playing = members.find(({ id }) => playingOf(draft.facts).has(id));
  if (playing) throw new Conflict(`${playing.name} also plays alone in this division, so ${entry.name} cannot move.`);
  draft.put(
    "entries",
    members.map((member) => ({ ...member, division })),
  );
}

/** A pair that is called after its people follows when one is renamed. */
export function renameHolder(draft: Draft, original: Facts, member: Entry): void {
  const holder = holderOf(original, member);
  if (!holder || holder.name !== jointName(membersOf(original, holder))) return;
  const name = jointName(membersOf(draft.facts, holder));
  if (name !== holder.name) draft.put("entries", { ...holder, name, updated_at: draft.now });
}

/** Results stay with the entry, so a new partner inherits those of the one who left. */
export function noteNewPartner({ change }: Draft, original: Facts, before: Entry, members: readonly Entry[]): void {
  const former = membersOf(original, before);
  const hasLeft = ({ team_id }: Entry): boolean => members.every((member) => member.team_id !== team_id);
  if (former.length !== 2 || members.length !== 2 || !former.some(hasLeft)) return;
  if (!original.results.all.some(({ lines }) => lines.some(({ entry }) => entry === before.id))) return;
  change.notices.push(
    `${before.name} has played. Its results, and their ranking points, pass to ${jointName(members)}.`,
  );
}

/**
 * Who an entry is once its members have changed. A squad stays itself, but a pair that is called after its people
 * becomes another pair, which must not take the old one's name or history.
 */
export async function identityWith(
  { change, now }: Draft,
  original: Facts,
  before: Entry,
  members: readonly Entry[],
): Promise<Pick<Entry, "name" | "team_id">> {
  const former = membersOf(original, before);
  const isJoint = former.length > 0 && members.length > 0 && before.name === jointName(former);
  const name = isJoint ? jointName(members) : before.name;
  const team = await requireTeam(change.db, before.team_id);
  const people = members.map(({ team_id }) => team_id);
  const isSame = people.length === team.members.length && people.every((id) => team.members.includes(id));
  if (!isJoint || isSame) return { name, team_id: team.id };

  const known = (await findPairs(change.db, [members]))(members);
  if (known) return { name, team_id: known };
  const fresh = newTeam({ name, members: people }, now);
  await addTeams(change, [fresh]);
  return { name, team_id: fresh.id };
}
