import { z } from "zod";
import type { Draft } from "../competition/draft.ts";
import { Id } from "../competition/facts/fields.ts";
import { compareText } from "../order.ts";
import { BadRequest } from "../refusal.ts";
import { LogEntry, MAX_LOG_ENTRIES } from "../scoring/replay.ts";
import type { Database } from "../store/store.ts";

const Entries = z.array(LogEntry).max(MAX_LOG_ENTRIES);

/** `undone` is the redo list, in playing order. */
export const Log = z.object({ entries: Entries, undone: Entries });
export type Log = z.infer<typeof Log>;

export const EMPTY_LOG: Log = { entries: [], undone: [] };

const IDS_PER_QUERY = 500;

export async function readLogs(db: Database, ids: readonly string[]): Promise<Map<string, Log>> {
  const logs = new Map<string, Log>();
  for (let start = 0; start < ids.length; start += IDS_PER_QUERY) {
    const rows = await db.pointList.findMany({ where: { id: { in: ids.slice(start, start + IDS_PER_QUERY) } } });
    for (const { id, log } of rows) logs.set(id, JSON.parse(log));
  }
  return logs;
}

export async function readLog(db: Database, id: string): Promise<Log> {
  return (await readLogs(db, [id])).get(id) ?? EMPTY_LOG;
}

/** The match's `PointLog` must have been flushed. */
export async function writeLog(db: Database, id: string, contents: Log): Promise<void> {
  const log = JSON.stringify(contents);
  const { count } = await db.pointList.updateMany({ where: { id }, data: { log } });
  if (count === 0) await db.pointList.createMany({ data: [{ id, log }] });
}

/** Every log of a competition, as it travels in a file. */
export const LogArchive = z.array(Log.extend({ id: Id }));
export type LogArchive = z.infer<typeof LogArchive>;

export async function dumpLogs(db: Database, competition_id: string): Promise<LogArchive> {
  const rows = await db.pointList.findMany({ where: { point_log: { competition_id } } });
  return rows.map(({ id, log }) => ({ id, ...JSON.parse(log) })).sort((a, b) => compareText(a.id, b.id));
}

export async function restoreLogs({ change: { db }, facts }: Draft, archive: LogArchive): Promise<void> {
  await db.pointList.deleteMany({ where: { point_log: { competition_id: facts.competition.id } } });
  for (const { id, ...log } of archive) {
    if (!facts.point_logs.get(id)) throw new BadRequest(`sections.points: the file's point logs hold no ${id}.`);
    await writeLog(db, id, log);
  }
}
