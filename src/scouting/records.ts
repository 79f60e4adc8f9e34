import { z } from "zod";
import { codecFor } from "../competition/columns.ts";
import type { Draft } from "../competition/draft.ts";
import { Attributes, Id, Stamped, Text } from "../competition/facts/fields.ts";
import type { Database } from "../store/store.ts";
import { byAge, inBatches } from "./rows.ts";

/** A scout's notes on an entry in a match. It belongs to its match's competition, and goes when either of them does. */
export const ScoutRecord = z.object({
  id: Id,
  match_id: Id,
  entry_id: Id,
  position: z
    .string()
    .regex(/^[rb][123]$/)
    .nullable(),
  notes: Text.nullable(),
  attributes: Attributes,
  ...Stamped.shape,
});
export type ScoutRecord = z.infer<typeof ScoutRecord>;

const codec = codecFor(ScoutRecord);
type RecordQuery = NonNullable<Parameters<Database["scoutRecord"]["findMany"]>[0]>;
type RecordColumns = Omit<ScoutRecord, "attributes"> & { attributes: string; competition_id: string };

function columnsOf({ facts }: Draft, record: ScoutRecord): RecordColumns {
  return { ...codec.encode(record), competition_id: facts.competition.id } as RecordColumns;
}

function titleOf({ facts }: Draft, { entry_id, match_id }: ScoutRecord): string {
  const match = facts.matches.require(match_id);
  return `${facts.entries.get(entry_id)?.code ?? "a team"} in ${match.name ?? `match ${match.key}`}`;
}

/** Oldest first. */
export async function readRecords(db: Database, where: RecordQuery["where"]): Promise<ScoutRecord[]> {
  return (await db.scoutRecord.findMany({ where })).map(codec.decode).sort(byAge);
}

/** Each with the competition that it is filed under. */
export async function readFiledRecords(
  db: Database,
  where: RecordQuery["where"],
): Promise<{ competition_id: string; record: ScoutRecord }[]> {
  const rows = await db.scoutRecord.findMany({ where });
  return rows.map((row) => ({ competition_id: row.competition_id, record: codec.decode(row) }));
}

/** Their matches and entries must be in the database by now. */
export async function addRecords(draft: Draft, records: readonly ScoutRecord[]): Promise<void> {
  const [first] = records;
  if (!first) return;
  const rows = records.map((record) => columnsOf(draft, record));
  await inBatches(rows, (data) => draft.change.db.scoutRecord.createMany({ data }));
  const what = records.length > 1 ? `${records.length} records` : `a record of ${titleOf(draft, first)}`;
  draft.announce("record.created", `Added ${what}.`, { ids: records.map(({ id }) => id) });
}

export async function replaceRecord(draft: Draft, before: ScoutRecord, after: ScoutRecord): Promise<void> {
  await draft.change.db.scoutRecord.updateMany({ where: { id: before.id }, data: columnsOf(draft, after) });
  draft.announce("record.changed", `Changed a record of ${titleOf(draft, after)}.`, { before, after });
}

export async function deleteRecord(draft: Draft, before: ScoutRecord): Promise<void> {
  await draft.change.db.scoutRecord.deleteMany({ where: { id: before.id } });
  draft.announce("record.deleted", `Deleted a record of ${titleOf(draft, before)}.`, { before: [before] });
}

/** Adds the records that are new, and lets a later version of one replace the stored one. */
export async function mergeRecords(draft: Draft, records: readonly ScoutRecord[]): Promise<void> {
  const ids = records.map(({ id }) => id);
  const found = await inBatches(ids, (batch) => readRecords(draft.change.db, { id: { in: batch } }));
  const stored = new Map(found.map((record) => [record.id, record]));
  await addRecords(
    draft,
    records.filter(({ id }) => !stored.has(id)),
  );
  for (const after of records) {
    const before = stored.get(after.id);
    if (before && before.updated_at < after.updated_at) await replaceRecord(draft, before, after);
  }
}
