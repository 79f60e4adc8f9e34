import { z } from "zod";
import { Conflict, NotFound } from "../../refusal.ts";
import type { Database } from "../../store/store.ts";
import type { Change } from "../change.ts";
import { codecFor } from "../columns.ts";
import { newId } from "../facts/fields.ts";
import { Team } from "../facts/team.ts";

export const NewTeam = z
  .strictObject({ name: Team.shape.name, attributes: Team.shape.attributes.optional() })
  .meta({ example: { name: "Hillside School" } });
export type NewTeam = z.infer<typeof NewTeam>;

export const TeamPatch = NewTeam.partial().meta({ example: { attributes: { town: "Hillside" } } });

const codec = codecFor(Team);
type TeamQuery = NonNullable<Parameters<Database["team"]["findMany"]>[0]>;
type TeamColumns = Parameters<Database["team"]["create"]>[0]["data"] & { id: string };

export async function readTeams(db: Database, where: TeamQuery["where"]): Promise<Team[]> {
  return (await db.team.findMany({ where })).map(codec.decode);
}

export async function requireTeam(db: Database, id: string): Promise<Team> {
  const [team] = await readTeams(db, { id });
  if (!team) throw new NotFound(`There is no team with the id ${id}. GET /directory/teams lists them.`);
  return team;
}

export function newTeam({ name, attributes = {} }: NewTeam, now: string): Team {
  return { id: newId(), name, attributes, created_at: now, updated_at: now };
}

export async function addTeams(change: Change, teams: readonly Team[]): Promise<void> {
  const [first] = teams;
  if (!first) return;
  await change.db.team.createMany({ data: teams.map((team) => codec.encode(team) as TeamColumns) });
  const what = teams.length > 1 ? `${teams.length} teams` : first.name;
  change.announce("team.created", `Added ${what} to the directory.`, { ids: teams.map(({ id }) => id) });
}

export async function createTeam(change: Change, input: NewTeam): Promise<Team> {
  const team = newTeam(input, change.now);
  await addTeams(change, [team]);
  return team;
}

/** Its entries keep the names that they were entered under. */
export async function changeTeam(change: Change, id: string, patch: z.infer<typeof TeamPatch>): Promise<Team> {
  const before = await requireTeam(change.db, id);
  const after = { ...before, ...patch, updated_at: change.now };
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
  await change.db.team.delete({ where: { id } });
  change.announce("team.deleted", `Deleted the team ${before.name}.`, { before });
}
