import { z } from "zod";
import type { Database } from "../store/store.ts";
import type { EventType } from "./event-types.ts";
import { Id, Timestamp } from "./facts/fields.ts";

/** Whoever makes a change: a token, a command or the worker. */
export interface Actor {
  name: string;
  /** That of a request's sender. A command or the worker has none, and may do all that an admin may. */
  role?: string;
  /** Set when they may change only this competition. */
  competition_id?: string | null;
}

export const LoggedEvent = z
  .object({
    id: z.int().describe("Counts every event on the server."),
    competition_id: Id.nullable(),
    revision: z.int().describe("Counts the competition's events; equal to `id` for an event of no competition."),
    at: Timestamp,
    actor: z.string(),
    type: z.string().meta({ example: "result.recorded" }),
    summary: z.string(),
    data: z.record(z.string(), z.unknown()),
  })
  .meta({ id: "Event" });
export type LoggedEvent = z.infer<typeof LoggedEvent>;

/** What an action says that it did. The summary is a sentence for the audit trail. */
export type Announcement = Pick<LoggedEvent, "summary" | "data"> & { type: EventType };

type EventQuery = NonNullable<Parameters<Database["event"]["findMany"]>[0]>;

export async function readEvents(
  db: Database,
  query: Pick<EventQuery, "where" | "orderBy" | "skip" | "take">,
): Promise<LoggedEvent[]> {
  const rows = await db.event.findMany(query);
  return rows.map((row) => ({ ...row, data: JSON.parse(row.data) }));
}

export async function appendEvents(db: Database, events: readonly LoggedEvent[]): Promise<void> {
  if (events.length === 0) return;
  await db.event.createMany({
    data: events.map((event) => ({
      ...event,
      summary: event.summary.replaceAll("\0", "").toWellFormed(),
      data: JSON.stringify(event.data),
    })),
  });
}
