import type { Change } from "../../../competition/change.ts";
import { addRecords, deleteRecord, readFiledRecords, replaceRecord, type ScoutRecord } from "../../records.ts";
import { type Item, itemOf, linkIn, rowOf, textIn } from "../item.ts";
import type { Reader } from "../reader.ts";
import { Invalid } from "../values.ts";
import { byCompetition, draftOf, type Keeper, type Proposal, type Selection, select } from "./keeper.ts";

function recordOf(item: Item): ScoutRecord {
  return {
    ...rowOf("records", item),
    match_id: linkIn(item, "match_id"),
    entry_id: linkIn(item, "participation_id"),
    position: textIn(item, "position"),
    notes: textIn(item, "notes"),
  };
}

/** An imported record may name an entry of another competition, which a tied token does not see. */
async function find(reader: Reader, selection?: Selection): Promise<Item[]> {
  const byColumn = selection?.field === "participation_id" ? { ...selection, field: "entry_id" } : selection;
  const rows = await select(byColumn, (where) => readFiledRecords(reader.db, where));
  const scenes = await reader.scenes(rows.map(({ competition_id }) => competition_id));
  const shown = new Map(scenes.map((scene) => [scene.facts.competition.id, scene]));
  return rows.flatMap(({ competition_id, record }) => {
    const { match_id, entry_id, position, notes } = record;
    const scene = shown.get(competition_id);
    if (!scene?.progress.byId.has(match_id)) return [];
    if (reader.caller.competition_id !== null && !scene.facts.entries.get(entry_id)) return [];
    return itemOf("records", record, { competition_id, match_id, participation_id: entry_id, position, notes });
  });
}

async function check({ change, before, after }: Proposal): Promise<void> {
  if (!after || ["match_id", "participation_id"].every((link) => before?.fields[link] === after.fields[link])) return;
  if ((await draftOf(change, after)).facts.entries.get(linkIn(after, "participation_id"))) return;
  throw new Invalid(["Participation must be in the match's competition"]);
}

function add(change: Change, items: readonly Item[]): Promise<void> {
  return byCompetition(change, items, (draft, own) => addRecords(draft, own.map(recordOf)));
}

async function replace(change: Change, before: Item, after: Item): Promise<void> {
  await replaceRecord(await draftOf(change, after), recordOf(before), recordOf(after));
}

async function remove(change: Change, item: Item): Promise<void> {
  await deleteRecord(await draftOf(change, item), recordOf(item));
}

export const records: Keeper = { find, check, add, replace, remove };
