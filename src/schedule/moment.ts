import { DateTime, IANAZone } from "luxon";

/** An instant, with the UTC offset it was written in. SRComp prints match times in their period's own offset. */
export interface Moment {
  ms: number;
  /** Minutes east of UTC. */
  offset: number;
}

export const SECOND = 1000;
const MINUTE = 60 * SECOND;
const DATE_TIME_AND_OFFSET = /^\d{4}-?\d\d-?\d\dT[\d:.,]+(Z|[+-]([01]\d|2[0-3])(:?[0-5]\d)?)$/i;

/** Reads ISO 8601, extended or compact. Undefined unless the text is a time with an offset. */
export function readMoment(text: string): Moment | undefined {
  const iso = text.replace(/UTC$/i, "Z");
  if (!DATE_TIME_AND_OFFSET.test(iso)) return undefined;
  const time = DateTime.fromISO(iso, { setZone: true, locale: "en-US" });
  return time.isValid ? { ms: time.toMillis(), offset: time.offset } : undefined;
}

/** True for a readable date or time that says nothing of its offset. */
export function lacksOffset(text: string): boolean {
  return /^\d{4}-?\d\d-?\d\d(T[\d:.,]+)?$/i.test(text) && DateTime.fromISO(text, { zone: "utc" }).isValid;
}

/** For a time that was checked when it was stored. */
export function storedMoment(text: string): Moment {
  const moment = readMoment(text);
  if (!moment) throw new Error(`A stored time is unreadable: ${text}`);
  return moment;
}

/** As Python prints it: UTC is +00:00, and six digits of fraction appear only when there is one. */
export function formatMoment({ ms, offset }: Moment): string {
  const local = new Date(ms + offset * MINUTE).toISOString();
  const fraction = local.endsWith(".000Z") ? "" : `${local.slice(-5, -1)}000`;
  const twoDigits = (value: number): string => String(Math.trunc(value)).padStart(2, "0");
  const minutes = Math.abs(offset);
  return `${local.slice(0, -5)}${fraction}${offset < 0 ? "-" : "+"}${twoDigits(minutes / 60)}:${twoDigits(minutes % 60)}`;
}

export function isTimeZone(name: string): boolean {
  return name === "UTC" || IANAZone.isValidZone(name);
}

export function momentIn(timezone: string, ms: number): Moment {
  return { ms, offset: timezone === "UTC" ? 0 : Math.round(IANAZone.create(timezone).offset(ms)) };
}

/**
 * As the venue's clocks show it. UTC is also what a competition has when nobody chose a zone, so there the offset that
 * the time was written in says more.
 */
export function localMoment(timezone: string, moment: Moment): Moment {
  return timezone === "UTC" ? moment : momentIn(timezone, moment.ms);
}

/** Such as "10:05 on 1 Jun 2030", for sentences that people read. */
export function spokenTime(timezone: string, moment: Moment): string {
  const local = formatMoment(localMoment(timezone, moment));
  return DateTime.fromISO(local, { setZone: true, locale: "en-US" }).toFormat("HH:mm 'on' d LLL yyyy");
}

export function localDate(timezone: string, moment: Moment): string {
  return formatMoment(localMoment(timezone, moment)).slice(0, 10);
}
