import { z } from "zod";
import { BadRequest, Forbidden } from "../../refusal.ts";
import type { Change } from "../change.ts";
import { holdersOf } from "../derive/people.ts";
import type { Draft } from "../draft.ts";
import { Id, Name } from "../facts/fields.ts";
import type { Team } from "../facts/team.ts";
import { checkCanJoinIn, refuseJoin } from "./check-join.ts";
import { joinEntries } from "./join-entries.ts";
import { changeTeam, readTeams, requireTeam } from "./teams.ts";

export const Joining = z
  .strictObject({
    team_id: Id.describe("The double. All that is its own passes to the team in the path, and it is deleted."),
    name: Name.optional().describe("Renames the team and every entry of both. By default, each keeps its name."),
  })
  .meta({ example: { team_id: "65f1c0de0000000000000002" } });
type Joining = z.infer<typeof Joining>;

/** Every competition that either has entered. A token that is tied to one may join only those known there alone. */
async function openCompetitions(change: Change, two: readonly Team[]): Promise<Draft[]> {
  const where = { team_id: { in: two.map(({ id }) => id) } };
  const rows = await change.db.entry.findMany({ where, select: { team_id: true, competition_id: true } });
  if (change.actor.competition_id && new Set(rows.map(({ team_id }) => team_id)).size < two.length) {
    throw new Forbidden("This token is tied to one competition, and can join only people who are entered in it.");
  }
  const drafts: Draft[] = [];
  for (const id of new Set(rows.map(({ competition_id }) => competition_id))) drafts.push(await change.open(id));
  return drafts;
}

async function checkCanJoin(change: Change, drafts: readonly Draft[], two: readonly [Team, Team]): Promise<void> {
  const [kept, joined] = two;
  if (kept.number !== null && joined.number !== null) {
    refuseJoin(two, `they have the numbers ${kept.number} and ${joined.number}`);
  }
  for (const { facts } of drafts) checkCanJoinIn(facts, two);

  const holders = await readTeams(change.db, { OR: two.map(({ id }) => ({ members: { contains: id } })) });
  const shared = holders.find(({ members }) => two.every(({ id }) => members.includes(id)));
  const entries = drafts.flatMap(({ facts }) =>
    facts.entries.all
      .filter(({ team_id }) => team_id === kept.id || team_id === joined.id)
      .map((entry) => ({ ...entry, isMember: holdersOf(facts).has(entry.id), competition: facts.competition })),
  );
  const isGroup = [...two, ...entries].some(({ members }) => members.length > 0);
  if (isGroup && (holders.length > 0 || entries.some(({ isMember }) => isMember))) {
    refuseJoin(two, "one is a person, and the other a pair or squad");
  }
  if (shared && (await change.db.entry.count({ where: { team_id: shared.id } })) > 0 && shared.members.length === 2) {
    refuseJoin(two, `they have been partners, as ${shared.name}`);
  }
  for (const { team_id, competition } of entries) {
    if (team_id !== joined.id || !(await change.db.follow.count({ where: { competition_id: competition.id } })))
      continue;
    refuseJoin(two, `${competition.name} follows another server, which would part them again. Keep the other one`);
  }
}

/** Two pairs that turn out to be the same two people are one pair too. */
async function joinMemberships(change: Change, kept: Team, joined: Team): Promise<string[]> {
  const notices: string[] = [];
  for (const holder of await readTeams(change.db, { members: { contains: joined.id } })) {
    const members = [...new Set(holder.members.map((id) => (id === joined.id ? kept.id : id)))];
    const spellings = [members, members.toReversed()].map((each) => JSON.stringify(each));
    const [twin] = members.length === 2 ? await readTeams(change.db, { members: { in: spellings } }) : [];
    await changeTeam(change, holder.id, { members });
    if (twin && !change.actor.competition_id) {
      notices.push(...(await joinTeams(change, twin.id, { team_id: holder.id })).notices);
    }
  }
  return notices;
}

/**
 * Makes two teams of the directory one, in every competition. Line-ups, bookings and scouts' records name entries,
 * and ranking points are derived from those, so all of them follow.
 */
export async function joinTeams(
  change: Change,
  id: string,
  { team_id, name }: Joining,
): Promise<{ team: Team; notices: string[] }> {
  if (id === team_id)
    throw new BadRequest({
      forPrograms: "team_id: give another team than the one that is kept.",
      forPeople: "choose somebody other than the one who is kept.",
    });
  const [before, joined] = [await requireTeam(change.db, id), await requireTeam(change.db, team_id)];
  const drafts = await openCompetitions(change, [before, joined]);
  await checkCanJoin(change, drafts, [before, joined]);

  const kept = { ...before, name: name ?? before.name };
  const notices: string[] = [];
  for (const draft of drafts) notices.push(...(await joinEntries(draft, kept, joined, name)));
  await change.flush();
  notices.push(...(await joinMemberships(change, kept, joined)));
  await change.db.robot.updateMany({ where: { team_id }, data: { team_id: id } });
  await change.db.team.delete({ where: { id: team_id } });
  change.announce("team.deleted", `Joined ${joined.name} to ${kept.name}.`, { before: joined, joined_to: id });

  const team = await changeTeam(change, id, {
    name: kept.name,
    number: kept.number ?? joined.number,
    attributes: { ...joined.attributes, ...kept.attributes },
    members: kept.members.length > 0 ? kept.members : joined.members,
  });
  return { team, notices };
}
