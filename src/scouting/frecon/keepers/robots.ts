import type { Change } from "../../../competition/change.ts";
import { addRobots, changeRobot, deleteRobot, type Robot, readRobots } from "../../robots.ts";
import { type Item, itemOf, linkIn, rowOf, textIn } from "../item.ts";
import type { Reader } from "../reader.ts";
import { checkEntriesOf, entriesOf, removeEntriesOf, reviseEntry } from "./entries.ts";
import { type Keeper, type Proposal, type Selection, select } from "./keeper.ts";

function robotOf(item: Item): Robot {
  return { ...rowOf("robots", item), team_id: linkIn(item, "team_id"), name: textIn(item, "name") };
}

/** Robots belong to no competition, and a tied token needs them all to enter one in its own. */
async function find(reader: Reader, selection?: Selection): Promise<Item[]> {
  const rows = await select(selection, (where) => readRobots(reader.db, where));
  const hidden = await reader.hiddenTeams();
  return rows
    .filter(({ team_id }) => !hidden.has(team_id))
    .map((row) => itemOf("robots", row, { team_id: row.team_id, name: row.name }));
}

async function check(proposal: Proposal): Promise<void> {
  const { before, after } = proposal;
  const staysWithTeam = before?.fields.team_id === after?.fields.team_id;
  if (before) await checkEntriesOf(proposal, { robot_id: before.id }, staysWithTeam ? "kept" : "taken");
}

function add(change: Change, items: readonly Item[]): Promise<void> {
  return addRobots(change, items.map(robotOf));
}

async function replace(change: Change, before: Item, after: Item): Promise<void> {
  const { id, team_id } = await changeRobot(change, after.id, robotOf(after));
  if (team_id === before.fields.team_id) return;
  for (const { draft, entry } of await entriesOf(change, { robot_id: id }))
    await reviseEntry(draft, entry, { team_id });
  await change.flush();
}

async function remove(change: Change, { id }: Item): Promise<void> {
  await removeEntriesOf(change, { robot_id: id });
  await deleteRobot(change, id);
}

export const robots: Keeper = { find, check, add, replace, remove };
