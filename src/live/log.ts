import { createHash } from "node:crypto";
import { z } from "zod";
import { type LoggedEvent, readEvents } from "../competition/event.ts";
import type { Snapshot } from "../competition/snapshot.ts";
import type { Database } from "../store/store.ts";

/**
 * A revision, then a mark of the event that made it. After a restore the same revisions are used again for other
 * events, so the number alone cannot show that a reader's history is still the server's.
 */
export const Cursor = z
  .string()
  .regex(/^\d{1,9}(-[0-9a-f]{12})?$/, "must be a cursor that /events gave, or a revision")
  .meta({ example: "42-9f3c1a7be05d" });

export const START = "0";

export interface LogPage {
  events: LoggedEvent[];
  /** Where the next page starts. */
  cursor: string;
  more: boolean;
}

export function cursorOf({ competition_id, revision, id, at }: LoggedEvent): string {
  return `${revision}-${createHash("sha256").update(`${competition_id} ${id} ${at}`).digest("hex").slice(0, 12)}`;
}

export function revisionIn(cursor: string): number {
  return Number.parseInt(cursor, 10);
}

/** The cursor of a reader who has seen everything up to a snapshot. */
export async function latestCursor(db: Database, { facts, revision }: Snapshot): Promise<string> {
  const [last] = await readEvents(db, { where: { competition_id: facts.competition.id, revision } });
  return last ? cursorOf(last) : String(revision);
}

/** The events after a cursor, up to a snapshot. Undefined if the cursor is no part of that snapshot's history. */
export async function readLog(
  db: Database,
  { facts, revision }: Snapshot,
  after: string,
  limit: number,
): Promise<LogPage | undefined> {
  const from = revisionIn(after);
  if (!Cursor.safeParse(after).success || from > revision) return undefined;
  const to = Math.min(revision, from + limit);
  const found = await readEvents(db, {
    where: { competition_id: facts.competition.id, revision: { gte: from, lte: to } },
    orderBy: { revision: "asc" },
  });
  const events = found.filter((event) => event.revision > from);
  const isKnown = !after.includes("-") || (found[0] !== undefined && cursorOf(found[0]) === after);
  if (!isKnown || events.length !== to - from) return undefined;
  const last = found.at(-1);
  return { events, cursor: last ? cursorOf(last) : after, more: to < revision };
}
