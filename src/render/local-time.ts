import type { Facts } from "../competition/facts/facts.ts";
import { formatMoment, type Moment, momentIn } from "../schedule/moment.ts";

/**
 * A time so long after a slot starts, as the venue's clocks show it. UTC is also what a competition has when nobody
 * chose a zone, so there the offset that the period was written in says more.
 */
export function localTime({ competition: { timezone } }: Facts, start: Moment, after: number): string {
  const ms = start.ms + after;
  return formatMoment(timezone === "UTC" ? { ms, offset: start.offset } : momentIn(timezone, ms));
}

/** Such as 14:05, or 14:05:30 when there are seconds. */
export function timeOfDay(local: string): string {
  return local.slice(11, 19).replace(/:00$/, "");
}
