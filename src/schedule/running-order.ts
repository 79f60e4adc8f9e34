import { type ClockDelay, type ClockPeriod, type ClockReading, PeriodClock } from "./clock.ts";
import { type Moment, SECOND } from "./moment.ts";
import type { Gap } from "./round-spacing.ts";

export interface Booking<Period> {
  start: Moment;
  reading: ClockReading;
  period: Period | undefined;
  /** True once the last period is full. */
  overruns: boolean;
}

/** A slot that has been played, and stays as it was whatever the periods and lengths have become. */
export interface KeptSlot<Period> {
  reading: ClockReading;
  /** Undefined if it has been deleted. */
  period: Period | undefined;
  seconds: number;
  /** No later slot starts before this. */
  resumes: number;
}

const ENDLESS = { end: Infinity, maxEnd: Infinity };

/** Hands out start times, one slot after another, through a list of periods. */
export class RunningOrder<Period extends ClockPeriod> {
  /** Time made up in gaps, as negative delays. */
  readonly recoveries: ClockDelay[] = [];
  #index = 0;
  #clock: PeriodClock | undefined;
  /** Of the slot that the clock stands at. */
  #lastSeconds: number;
  /** What the kept slots leave as the earliest start. */
  #earliest = -Infinity;

  constructor(
    readonly periods: readonly Period[],
    readonly delays: readonly (ClockDelay & { movesFixedTimes: boolean })[],
    readonly slotSeconds: number,
  ) {
    this.#lastSeconds = slotSeconds;
  }

  /** The next slot, after a gap that is dropped if the slot opens a period. Undefined when there are no periods. */
  next(gap: Gap, notBefore = -Infinity): Booking<Period> | undefined {
    const earliest = Math.max(notBefore, this.#earliest);
    let booking = this.#following(gap);
    while (booking && booking.start.ms < earliest) {
      const wait = Math.ceil((earliest - booking.start.ms) / SECOND);
      booking = this.#following({ nominal: Math.max(0, wait - this.slotSeconds), delay_flex: 0 });
    }
    return booking;
  }

  #following(gap: Gap): Booking<Period> | undefined {
    const first = this.periods[0];
    if (!first) return undefined;
    if (this.#clock) this.#pass(this.#clock, gap);
    this.#clock ??= PeriodClock.opening(first, this.delays);
    this.#lastSeconds = this.slotSeconds;

    for (const period of this.periods.slice(this.#index + 1)) {
      if (this.#clock.fits) break;
      this.#clock = PeriodClock.opening(period, this.delays);
      this.#index++;
    }
    const { now: start, reading, fits } = this.#clock;
    return { start, reading, period: this.periods[this.#index], overruns: !fits };
  }

  /** A slot with a start time of its own, which no period limits. Once played, it has the reading that it had then. */
  fixed(start: Moment, kept?: ClockReading): Booking<Period> {
    const period = this.periods.findLast((each) => each.start.ms <= start.ms) ?? this.periods[0];
    const since = { ms: Math.min(period?.start.ms ?? 0, start.ms), offset: start.offset };
    const reading = kept ?? { since, planned: start.ms, recovered: 0 };
    const delays = this.delays.filter(({ movesFixedTimes }) => movesFixedTimes);
    return { start: new PeriodClock(ENDLESS, delays, reading).now, reading, period, overruns: false };
  }

  /** The running order carries on from the end of a kept slot: in its period, if that still holds it. */
  keep({ reading, period, seconds, resumes }: KeptSlot<Period>): Booking<Period> {
    const clock = new PeriodClock(period ?? ENDLESS, this.delays, reading);
    const booking = { start: clock.now, reading, period, overruns: false };
    // Periods that all end before its own began correct a wrong date, and start afresh.
    if (this.periods.every(({ maxEnd }) => maxEnd < reading.since.ms)) return booking;

    const end = booking.start.ms + seconds * SECOND;
    const index = period && period.start.ms < end ? this.periods.indexOf(period) : -1;
    const reached = index === this.#index ? this.#clock?.reading : undefined;
    const carriesOn = index >= this.#index && (reached?.planned ?? -Infinity) < reading.planned;
    this.#earliest = Math.max(this.#earliest, resumes, carriesOn ? -Infinity : end);
    if (!carriesOn) return booking;

    const gained = reading.recovered - (reached?.recovered ?? 0);
    if (gained > 0) this.recoveries.push({ at: booking.start.ms, seconds: -gained });
    this.#index = index;
    this.#clock = clock;
    this.#lastSeconds = seconds;
    return booking;
  }

  #pass(clock: PeriodClock, gap: Gap): void {
    const slotEnd = clock.now.ms + this.#lastSeconds * SECOND;
    clock.advance(this.#lastSeconds);
    const gained = clock.recover(gap.delay_flex);
    if (gained > 0) this.recoveries.push({ at: slotEnd, seconds: -gained });
    clock.advance(gap.nominal);
  }
}
