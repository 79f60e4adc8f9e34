import { changeCompetition, createCompetition, deleteCompetition } from "../../../competition/actions/competitions.ts";
import type { Change } from "../../../competition/change.ts";
import { codecFor } from "../../../competition/columns.ts";
import { Competition } from "../../../competition/facts/competition.ts";
import { Forbidden } from "../../../refusal.ts";
import { firstFree, slugFrom } from "../../../slug.ts";
import { type Item, itemOf, namedRowOf, withGivenName } from "../item.ts";
import type { Reader } from "../reader.ts";
import { type Keeper, type Proposal, requireAdmin, type Selection, select } from "./keeper.ts";

const UNNAMED = "Competition";
const codec = codecFor(Competition);

async function find(reader: Reader, selection?: Selection): Promise<Item[]> {
  const rows = await select(selection, (where) => reader.db.competition.findMany({ where }));
  return rows
    .filter(({ id }) => reader.reaches(id))
    .map(codec.decode)
    .map((row) => withGivenName(itemOf("competitions", row, { name: row.name }), UNNAMED));
}

async function check({ change, caller, before, after }: Proposal): Promise<void> {
  if (caller.competition_id !== null && !(before && after)) {
    throw new Forbidden("This token is tied to one competition, and can neither add nor delete any.");
  }
  if (!after) requireAdmin(caller, "delete a competition");
  if (before && before.fields.name !== after?.fields.name && (await change.open(before.id)).facts.stages.size > 0) {
    requireAdmin(caller, "rename a competition that has a draw");
  }
}

async function add(change: Change, items: readonly Item[]): Promise<void> {
  for (const item of items) {
    const row = namedRowOf("competitions", item, UNNAMED);
    const slug = firstFree(slugFrom(row.name, "competition"), (each) => change.directory.find(each) !== undefined);
    createCompetition(change, { ...row, slug });
    await change.flush();
  }
}

async function replace(change: Change, _: Item, after: Item): Promise<void> {
  const { name, attributes, updated_at } = namedRowOf("competitions", after, UNNAMED);
  changeCompetition(await change.open(after.id), { name, attributes, updated_at });
  await change.flush();
}

async function remove(change: Change, { id }: Item): Promise<void> {
  await deleteCompetition(await change.open(id));
}

export const competitions: Keeper = { find, check, add, replace, remove };
