import { DateTime } from "luxon";
import { useCompetition } from "./competition.ts";

/** Times as the clock on the venue's wall shows them, wherever the reader is. */
export class WallClock {
  constructor(readonly zone: string) {}

  #at(moment: string | number): DateTime {
    return DateTime.fromMillis(new Date(moment).getTime(), { zone: this.zone });
  }

  time(moment: string | number): string {
    return this.#at(moment).toFormat("HH:mm");
  }

  seconds(moment: string | number): string {
    return this.#at(moment).toFormat("HH:mm:ss");
  }

  day(moment: string | number): string {
    return this.#at(moment).toLocaleString({ weekday: "short", day: "numeric", month: "short" });
  }

  /** With its day, unless that is the day of `now`. */
  when(moment: string | number, now?: number): string {
    const isToday = now !== undefined && this.#at(moment).hasSame(this.#at(now), "day");
    return isToday ? this.time(moment) : `${this.day(moment)}, ${this.time(moment)}`;
  }

  /** The value of a `datetime-local` control. */
  toControl(moment: string | number): string {
    return this.#at(moment).toFormat("yyyy-MM-dd'T'HH:mm:ss").replace(/:00$/, "");
  }

  fromControl(value: string): string {
    return DateTime.fromISO(value, { zone: this.zone }).toISO({ suppressMilliseconds: true }) ?? value;
  }
}

export function useWallClock(): WallClock {
  return new WallClock(useCompetition().timezone);
}

/** For a date that is in no zone, such as that of a booking. */
export function dayName(date: string): string {
  return DateTime.fromISO(date).toLocaleString({ weekday: "short", day: "numeric", month: "short" });
}
