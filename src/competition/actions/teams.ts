import { z } from "zod";
import { BadRequest, Conflict, NotFound } from "../../refusal.ts";
import { insertRows } from "../../store/bulk-write.ts";
import type { Database } from "../../store/store.ts";
import type { Change } from "../change.ts";
import { codecFor } from "../columns.ts";
import { newId } from "../facts/fields.ts";
import { Team } from "../facts/team.ts";

export const NewTeam = z
  .strictObject({
    name: Team.shape.name,
    number: Team.shape.number.optional().describe("Unique on the server."),
    attributes: Team.shape.attributes.optional(),
    members: Team.shape.members.optional().describe("The ids of its people, who are entered along with it."),
  })
  .meta({ example: { name: "Hillside School" } });
export type NewTeam = z.infer<typeof NewTeam>;

export const TeamPatch = NewTeam.partial().meta({ example: { attributes: { town: "Hillside" } } });

const codec = codecFor(Team);
type TeamQuery = NonNullable<Parameters<Database["team"]["findMany"]>[0]>;

export async function readTeams(db: Database, where: TeamQuery["where"]): Promise<Team[]> {
  return (await db.team.findMany({ where })).map(codec.decode);
}

export function noSuchTeam(id: string): NotFound {
  return new NotFound({
    message: `There is no team with the id ${id}.`,
    forPrograms: "GET /directory/teams lists them.",
  });
}

export async function requireTeam(db: Database, id: string): Promise<Team> {
  const [team] = await readTeams(db, { id });
  if (!team) throw noSuchTeam(id);
  return team;
}

export function newTeam({ name, number = null, attributes = {}, members = [] }: NewTeam, now: string): Team {
  return { id: newId(), name, number, members, attributes, created_at: now, updated_at: now };
}

export async function addTeams(change: Change, teams: readonly Team[]): Promise<void> {
  const [first] = teams;
  if (!first) return;
  await insertRows(change.db, { table: "Team", items: teams, encode: codec.encode });
  const what = teams.length > 1 ? `${teams.length} teams` : first.name;
  change.announce("team.created", `Added ${what} to the directory.`, { ids: teams.map(({ id }) => id) });
}

/** Looks up, for each list of two people, the pair that they already make in the directory. */
export async function findPairs(
  db: Database,
  groups: readonly (readonly { team_id: string }[])[],
): Promise<(people: readonly { team_id: string }[]) => string | undefined> {
  const keyOf = (people: readonly { team_id: string }[]): string =>
    JSON.stringify(people.map(({ team_id }) => team_id));
  const keys = groups.filter(({ length }) => length === 2).flatMap((pair) => [keyOf(pair), keyOf(pair.toReversed())]);
  const found = keys.length > 0 ? await readTeams(db, { members: { in: keys } }) : [];
  const pairs = new Map(found.map(({ id, members }) => [JSON.stringify(members), id]));
  return (people) => pairs.get(keyOf(people)) ?? pairs.get(keyOf(people.toReversed()));
}

async function checkMembers(db: Database, { id, members }: Team): Promise<void> {
  const found = members.length > 0 ? await readTeams(db, { id: { in: members } }) : [];
  const people = found.filter((member) => member.id !== id && member.members.length === 0);
  if (people.length === members.length) return;
  throw new BadRequest("members: give the ids of other teams, each once, that have no members of their own.");
}

async function checkNumberIsFree(db: Database, { id, number }: Team): Promise<void> {
  const [holder] = number === null ? [] : await readTeams(db, { number, id: { not: id } });
  if (holder) throw new Conflict(`number: ${number} is taken by ${holder.name}.`);
}

export async function createTeam(change: Change, input: NewTeam): Promise<Team> {
  const team = newTeam(input, change.now);
  await checkMembers(change.db, team);
  await checkNumberIsFree(change.db, team);
  await addTeams(change, [team]);
  return team;
}

/** Its entries keep the names that they were entered under. */
export async function changeTeam(change: Change, id: string, patch: Partial<Team>): Promise<Team> {
  const before = await requireTeam(change.db, id);
  const after = { ...before, updated_at: change.now, ...patch };
  if (patch.members) await checkMembers(change.db, after);
  await checkNumberIsFree(change.db, after);
  await change.db.team.update({ where: { id }, data: codec.encode(after) });
  change.announce("team.changed", `Changed the team ${after.name}.`, { before, after });
  return after;
}

export async function deleteTeam(change: Change, id: string): Promise<void> {
  const before = await requireTeam(change.db, id);
  const entry = await change.db.entry.findFirst({ where: { team_id: id } });
  if (entry) {
    const where = change.directory.byId(entry.competition_id)?.slug;
    throw new Conflict(`${before.name} is entered in ${where} as ${entry.code}. Delete that entry first.`);
  }
  const [holder] = await readTeams(change.db, { members: { contains: id } });
  if (holder) throw new Conflict(`${before.name} is a member of ${holder.name}. Change or delete that team first.`);
  await change.db.team.delete({ where: { id } });
  change.announce("team.deleted", `Deleted the team ${before.name}.`, { before });
}
