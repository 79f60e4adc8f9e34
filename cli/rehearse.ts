import { type Clock, rehearsalClock } from "../src/competition/clock.ts";
import { BadRequest } from "../src/refusal.ts";
import { lacksOffset, readMoment } from "../src/schedule/moment.ts";

/** A time with no offset is in this machine's own zone, as whoever types it would expect. */
export function readRehearsal(text: string): Clock {
  const iso = text.trim().replace(" ", "T");
  const start = readMoment(iso)?.ms ?? (lacksOffset(iso) && iso.includes("T") ? Date.parse(iso) : Number.NaN);
  if (!Number.isNaN(start)) return rehearsalClock(start);
  throw new BadRequest(`--rehearse: ${text} is not a date and time. Give one such as 2030-06-01T09:55:00+01:00.`);
}

export function rehearsalNotice(clock: Clock): string {
  const time = new Date(clock.scheduleTime()).toISOString();
  return `Rehearsal: the schedule's clock reads ${time}. Whatever is entered is kept, so rehearse on a copy.`;
}
