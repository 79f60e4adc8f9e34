import type { Snapshot } from "../../src/competition/snapshot.ts";
import type { Scene } from "../../src/competition/views/scene.ts";
import { toJson } from "../http/answers.ts";

export type EndReason = "revoked" | "deleted" | "shutdown";

/** One consistent state, from which both changes and greetings are made. */
export interface Present {
  snapshot: Snapshot;
  scene: Scene;
  /** On the schedule's clock. */
  now: number;
  /** On the clock that embargoes go by. */
  trueTime: number;
}

export interface Greeting {
  bytes: Buffer;
  /** Set while the newcomer is still behind: where their next greeting starts. */
  resumeAt?: string;
}

/** What a stream says. It remembers what it last told its listeners, all of whom have heard the same. */
export interface Feed {
  /** When the clock alone may next give it something to say. */
  readonly until: number;
  /** Moves on to the present, and gives what has changed since the last call. */
  advance(present: Present): string | Promise<string>;
  /** Brings a newcomer up to the present, which the feed has just advanced to. */
  greet(present: Present, after: string | undefined): Greeting | Promise<Greeting>;
  ping(present: Present): string;
  farewell?(reason: EndReason): string;
}

/** One server-sent event. JSON has no raw line breaks, so no name can start a field of its own. */
export function frame(event: string, data: unknown, id?: string): string {
  return `${id === undefined ? "" : `id: ${id}\n`}event: ${event}\ndata: ${toJson(data)}\n\n`;
}
