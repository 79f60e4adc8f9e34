import type { z } from "zod";
import type { Draft } from "../../competition/draft.ts";
import { dumpLogs, LogArchive, restoreLogs } from "../../points/log.ts";
import { dumpVotingRecord, restoreVotingRecord, VotingRecord } from "../../polls/voting-record.ts";
import { dumpPools, PoolArchive, restorePools } from "../../pools/archive.ts";
import { dumpPolicies, PolicyArchive, restorePolicies } from "../../rankings/archive.ts";
import type { Database } from "../../store/store.ts";
import { SCOUTING_SECTION } from "./scouting-section.ts";

/** A part of a competition that is not held in memory, and how it travels in an export. */
export interface Section<Schema extends z.ZodType = z.ZodType> {
  /** Its key in the file. */
  name: string;
  schema: Schema;
  dump(db: Database, competitionId: string): Promise<z.infer<Schema>>;
  /** Replaces what the competition had. The facts are in the database by now, and ids are already those of a copy. */
  restore(draft: Draft, contents: z.infer<Schema>): Promise<void>;
}

export const SECTIONS: Section[] = [
  { name: "voting", schema: VotingRecord, dump: dumpVotingRecord, restore: restoreVotingRecord },
  { name: "pools", schema: PoolArchive, dump: dumpPools, restore: restorePools },
  SCOUTING_SECTION,
  { name: "points", schema: LogArchive, dump: dumpLogs, restore: restoreLogs },
  { name: "rankings", schema: PolicyArchive, dump: dumpPolicies, restore: restorePolicies },
];
