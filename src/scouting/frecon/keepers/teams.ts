import { addTeams, changeTeam, deleteTeam, readTeams, requireTeam } from "../../../competition/actions/teams.ts";
import type { Change } from "../../../competition/change.ts";
import type { Team } from "../../../competition/facts/team.ts";
import { type Item, itemOf, namedRowOf, type Value, withGivenName } from "../item.ts";
import type { Reader } from "../reader.ts";
import { checkEntriesOf, removeEntriesOf, renameEntriesOf } from "./entries.ts";
import { type Keeper, type Proposal, type Selection, select } from "./keeper.ts";

function unnamed(number: Value): string {
  return `Team ${number ?? "with no name"}`;
}

function itemOfTeam(team: Team): Item {
  return withGivenName(itemOf("teams", team, { number: team.number, name: team.name }), unnamed(team.number));
}

function teamOf(item: Item): Omit<Team, "members"> {
  const number = typeof item.fields.number === "number" ? item.fields.number : null;
  return { ...namedRowOf("teams", item, unnamed(number)), number };
}

async function shownTo(reader: Reader, found: readonly Team[]): Promise<Item[]> {
  return (await reader.hiddenTeams()).shown(found).map(itemOfTeam);
}

export async function teamsNumbered(reader: Reader, numbers: readonly number[]): Promise<Item[]> {
  return shownTo(reader, await readTeams(reader.db, { number: { in: [...numbers] } }));
}

/** The directory is public, so a tied token sees as much of it as anybody. */
async function find(reader: Reader, selection?: Selection): Promise<Item[]> {
  return shownTo(reader, await select(selection, (where) => readTeams(reader.db, where)));
}

async function check(proposal: Proposal): Promise<void> {
  const { before, after } = proposal;
  if (before) await checkEntriesOf(proposal, { team_id: before.id }, after ? "kept" : "taken");
}

function add(change: Change, items: readonly Item[]): Promise<void> {
  return addTeams(
    change,
    items.map((item) => ({ ...teamOf(item), members: [] })),
  );
}

async function replace(change: Change, _: Item, after: Item): Promise<void> {
  const before = await requireTeam(change.db, after.id);
  await renameEntriesOf(change, before, await changeTeam(change, after.id, teamOf(after)));
}

async function remove(change: Change, { id }: Item): Promise<void> {
  await removeEntriesOf(change, { team_id: id });
  await deleteTeam(change, id);
}

export const teams: Keeper = { find, check, add, replace, remove };
