import { z } from "zod";
import { storedMoment } from "../schedule/moment.ts";
import type { Knockout } from "./knockout.ts";
import type { Pool } from "./rows.ts";

export const LockCause = z
  .enum(["time", "play", "kept"])
  .describe("kept: by neither rule, but its picks have been public or an admin locked it.");
export type LockCause = z.infer<typeof LockCause>;

/** Undefined while the pool has no stage that can be picked. */
type Begun = Pick<Knockout, "hasBegun"> | undefined;

/** In milliseconds; infinite if no time is set. */
export function lockTimeOf({ locks_at }: Pool): number {
  return locks_at === null ? Infinity : storedMoment(locks_at).ms;
}

/** A prediction counts only if it is made strictly before the lock. */
export function lockCausesOf(pool: Pool, knockout: Begun, now: number): LockCause[] {
  const causes: LockCause[] = [];
  if (now >= lockTimeOf(pool)) causes.push("time");
  if (pool.locks_on_play && knockout?.hasBegun) causes.push("play");
  return causes.length === 0 && pool.stays_locked ? ["kept"] : causes;
}

export function isLocked(pool: Pool, knockout: Begun, now: number): boolean {
  return lockCausesOf(pool, knockout, now).length > 0;
}
