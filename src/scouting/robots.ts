import { z } from "zod";
import { requireTeam } from "../competition/actions/teams.ts";
import type { Change } from "../competition/change.ts";
import { codecFor } from "../competition/columns.ts";
import { Attributes, Id, Stamped, Text } from "../competition/facts/fields.ts";
import { Conflict, NotFound } from "../refusal.ts";
import type { Database } from "../store/store.ts";
import { byAge, inBatches, risingId } from "./rows.ts";

/** Like its team, a robot belongs to the server; an entry may name one. */
export const Robot = z
  .object({ id: Id, team_id: Id, name: Text.nullable(), attributes: Attributes, ...Stamped.shape })
  .meta({ id: "Robot" });
export type Robot = z.infer<typeof Robot>;

export const RobotInput = z
  .strictObject({ name: Robot.shape.name, attributes: Attributes })
  .partial()
  .meta({ example: { name: "Zip", attributes: { drive: "swerve" } } });
type RobotInput = z.infer<typeof RobotInput>;

const codec = codecFor(Robot);
type RobotQuery = NonNullable<Parameters<Database["robot"]["findMany"]>[0]>;
type RobotColumns = Omit<Robot, "attributes"> & { attributes: string };

function titleOf({ name }: Robot): string {
  return name ? `the robot ${name}` : "a robot";
}

/** Oldest first. */
export async function readRobots(db: Database, where: RobotQuery["where"]): Promise<Robot[]> {
  return (await db.robot.findMany({ where })).map(codec.decode).sort(byAge);
}

export function noSuchRobot(id: string): NotFound {
  return new NotFound({
    message: `There is no robot with the id ${id}.`,
    forPrograms: "GET /directory/teams/{id}/robots lists them.",
  });
}

export async function requireRobot(db: Database, id: string): Promise<Robot> {
  const [robot] = await readRobots(db, { id });
  if (!robot) throw noSuchRobot(id);
  return robot;
}

export async function addRobots(change: Change, robots: readonly Robot[]): Promise<void> {
  const [first] = robots;
  if (!first) return;
  const rows = robots.map((robot) => codec.encode(robot) as RobotColumns);
  await inBatches(rows, (data) => change.db.robot.createMany({ data }));
  const what = robots.length > 1 ? `${robots.length} robots` : titleOf(first);
  change.announce("robot.created", `Added ${what}.`, { ids: robots.map(({ id }) => id) });
}

export async function createRobot(change: Change, teamId: string, input: RobotInput): Promise<Robot> {
  const { id: team_id } = await requireTeam(change.db, teamId);
  const { now } = change;
  const robot = { id: risingId(now), team_id, name: null, attributes: {}, created_at: now, updated_at: now, ...input };
  await addRobots(change, [robot]);
  return robot;
}

export async function changeRobot(change: Change, id: string, patch: Partial<Robot>): Promise<Robot> {
  const before = await requireRobot(change.db, id);
  const after = { ...before, updated_at: change.now, ...patch };
  await change.db.robot.updateMany({ where: { id }, data: codec.encode(after) });
  change.announce("robot.changed", `Changed ${titleOf(after)}.`, { before, after });
  return after;
}

export async function deleteRobot(change: Change, id: string): Promise<void> {
  const before = await requireRobot(change.db, id);
  const entry = await change.db.entry.findFirst({ where: { robot_id: id } });
  if (entry) {
    const where = change.directory.byId(entry.competition_id)?.slug;
    throw new Conflict({
      message: `This robot is entered in ${where} as ${entry.code}.`,
      forPrograms: "Change that entry's robot_id first.",
      forPeople: "Give that entry another robot first.",
    });
  }
  await change.db.robot.deleteMany({ where: { id } });
  change.announce("robot.deleted", `Deleted ${titleOf(before)}.`, { before });
}
