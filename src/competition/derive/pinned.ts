import type { ClockReading } from "../../schedule/clock.ts";
import { formatMoment, storedMoment } from "../../schedule/moment.ts";
import type { Booking, RunningOrder } from "../../schedule/running-order.ts";
import type { Match } from "../facts/match.ts";
import type { SlotPin } from "../facts/pin.ts";
import { slotSeconds, type TimedPeriod } from "./periods.ts";

export function storedClock({ since, planned, recovered }: ClockReading, period: string | null): SlotPin["clock"] {
  return { period, since: formatMoment(since), planned: formatMoment({ ...since, ms: planned }), recovered };
}

/** The time of a pinned slot. One that was played with no time is given none. */
export function bookPinned(
  order: RunningOrder<TimedPeriod>,
  { start_time }: Match,
  { clock, timing, resumes }: SlotPin,
): Booking<TimedPeriod> | undefined {
  const reading = clock
    ? { since: storedMoment(clock.since), planned: storedMoment(clock.planned).ms, recovered: clock.recovered }
    : undefined;
  if (start_time !== null) return order.fixed(storedMoment(start_time), reading);
  if (!reading) return undefined;
  // A period that is deleted and made again has another id.
  const period =
    order.periods.find(({ row }) => row.id === clock?.period) ??
    order.periods.find(({ start, maxEnd }) => start.ms <= reading.planned && reading.planned <= maxEnd);
  return order.keep({
    reading,
    period,
    seconds: slotSeconds(timing),
    resumes: resumes === null ? -Infinity : storedMoment(resumes).ms,
  });
}
