import { storedMoment } from "../schedule/moment.ts";
import type { Knockout } from "./knockout.ts";
import type { Pool } from "./rows.ts";

/** In milliseconds; infinite if no time is set. */
export function lockTimeOf({ locks_at }: Pool): number {
  return locks_at === null ? Infinity : storedMoment(locks_at).ms;
}

/** A prediction counts only if it is made strictly before the lock. */
export function isLocked(pool: Pool, { hasBegun }: Pick<Knockout, "hasBegun">, now: number): boolean {
  return now >= lockTimeOf(pool) || (pool.locks_on_play && hasBegun);
}
