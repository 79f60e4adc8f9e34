import type { Facts } from "../competition/facts/facts.ts";
import { formatMoment, localMoment, type Moment } from "../schedule/moment.ts";

/** A time so long after a slot starts, as the venue's clocks show it. */
export function localTime({ competition: { timezone } }: Facts, start: Moment, after: number): string {
  return formatMoment(localMoment(timezone, { ms: start.ms + after, offset: start.offset }));
}

/** Such as 14:05, or 14:05:30 when there are seconds. */
export function timeOfDay(local: string): string {
  return local.slice(11, 19).replace(/:00$/, "");
}
