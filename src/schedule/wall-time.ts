import { DateTime } from "luxon";
import { z } from "zod";
import { formatMoment, type Moment, momentIn, SECOND } from "./moment.ts";

export const MINUTE = 60 * SECOND;

export const Day = z.iso
  .date("must be a date such as 2030-06-01")
  .refine((day) => day >= "1970" && day < "3000", "must be in the years 1970 to 2999")
  .meta({ example: "2030-06-01" });

const HOUR_AND_MINUTE = "([01]\\d|2[0-3]):[0-5]\\d";
const ADVICE = "must be a time of day such as 09:30";

export const TimeOfDay = z
  .string()
  .regex(new RegExp(`^${HOUR_AND_MINUTE}([+-]${HOUR_AND_MINUTE})?$`), ADVICE)
  .describe("In the competition's time zone. In an hour that the clocks repeat, an offset picks the second.")
  .meta({ example: "09:30" });

/** A bound of opening hours, which can be the midnight that ends the day. */
export const Hour = z
  .string()
  .regex(new RegExp(`^(${HOUR_AND_MINUTE}|24:00)$`), ADVICE)
  .meta({ example: "09:30" });

/** A time that the clocks repeat is the first, unless its offset says otherwise. One that they skip moves forward. */
export function wallMoment(zone: string, day: string, time: string): Moment {
  const readings = DateTime.fromISO(`${day}T${time.slice(0, 5)}`, { zone, locale: "en-US" })
    .getPossibleOffsets()
    .map((reading) => ({ ms: reading.toMillis(), offset: Math.round(reading.offset) }))
    .sort((a, b) => a.ms - b.ms);
  const moment = readings.find((each) => formatMoment(each).endsWith(time.slice(5))) ?? readings[0];
  if (!moment) throw new Error(`${day} ${time} is no time in ${zone}.`);
  return moment;
}

/** The reverse of `wallMoment`, to the minute. */
export function wallTime(zone: string, ms: number): { date: string; time: string } {
  const text = formatMoment(momentIn(zone, ms));
  const [date, time] = [text.slice(0, 10), text.slice(11, 16)];
  return { date, time: ms - wallMoment(zone, date, time).ms < MINUTE ? time : time + text.slice(-6) };
}

/** False for a time that the clocks skip, or an offset that the zone does not have then. */
export function isOnTheClock(zone: string, day: string, time: string): boolean {
  const text = formatMoment(wallMoment(zone, day, time));
  return text.startsWith(`${day}T${time.slice(0, 5)}`) && text.endsWith(time.slice(5));
}
