import type { Lease } from "./lease.ts";

/** When to run a task again. */
export type Next =
  | { kind: "done" }
  | { kind: "at"; time: number }
  /** After a wait that doubles with each failure in a row, and no sooner than `notBefore`. */
  | { kind: "back-off"; notBefore?: number };

/** A piece of work that only one process may do at a time. */
export interface Task {
  /** Unique on the server. */
  key: string;
  competition_id: string | null;
  /** What is to be done next. A new step is due at once, however long the last was told to wait. */
  step: string;
  /** The tasks of a lane run in order, one at a time; lanes do not wait for each other. */
  lane: string;
  /** The keys of the rate limits that it would meet. It is not begun while one of them holds. */
  limits?: string[];
  /** Another process may have got further since the task was listed, so this starts by reading the state afresh. */
  run(lease: Lease): Promise<Next>;
}

/** A kind of background work. What is left to do follows from the database, so nothing is lost with a process. */
export interface Job {
  /** The actor in the audit trail. */
  readonly name: string;
  /** Why it can do nothing until the server is started with other settings. */
  readonly unavailable?: string | undefined;
  /** Everything outstanding, due or not. It is asked twice a second, so it must be cheap. */
  tasks(): Promise<Task[]>;
}
