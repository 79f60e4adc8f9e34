import { z } from "zod";
import { Id } from "../competition/facts/fields.ts";
import { codeOf } from "../competition/lookup.ts";
import type { Scene } from "../competition/views/scene.ts";
import { NotFound } from "../refusal.ts";
import type { Database } from "../store/store.ts";
import { readRecords, ScoutRecord } from "./records.ts";

export const RecordView = ScoutRecord.omit({ match_id: true, entry_id: true })
  .extend({
    competition: z.string().describe("Its slug."),
    match: Id,
    match_name: z.string(),
    entry: z.string().describe("The entry's code."),
  })
  .meta({ id: "Record" });
export type RecordView = z.infer<typeof RecordView>;

/** Each is one index of the table. */
export type RecordScope = { id: string } | { match_id: string } | { entry_id: string } | undefined;

/** The competition's records whose match and entry the scene shows, oldest first. */
export async function recordsIn(db: Database, { facts, progress }: Scene, scope?: RecordScope): Promise<ScoutRecord[]> {
  const records = await readRecords(db, scope ?? { competition_id: facts.competition.id });
  return records.filter(({ match_id, entry_id }) => progress.byId.has(match_id) && facts.entries.get(entry_id));
}

export async function requireRecord(db: Database, scene: Scene, id: string): Promise<ScoutRecord> {
  const [record] = await recordsIn(db, scene, { id });
  if (!record)
    throw new NotFound({ message: `There is no record with the id ${id}.`, forPrograms: "GET /records lists them." });
  return record;
}

export function viewRecord({ facts, progress }: Scene, { match_id, entry_id, ...fields }: ScoutRecord): RecordView {
  return {
    ...fields,
    competition: facts.competition.slug,
    match: match_id,
    match_name: progress.byId.get(match_id)?.name ?? "",
    entry: codeOf(facts, entry_id),
  };
}
