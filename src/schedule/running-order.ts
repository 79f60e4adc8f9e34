import { type ClockDelay, type ClockPeriod, PeriodClock } from "./clock.ts";
import { type Moment, SECOND } from "./moment.ts";
import type { Gap } from "./round-spacing.ts";

export interface Booking<Period> {
  start: Moment;
  period: Period | undefined;
  /** True once the last period is full. */
  overruns: boolean;
}

/** Hands out start times, one slot after another, through a list of periods. */
export class RunningOrder<Period extends ClockPeriod> {
  /** Time made up in gaps, as negative delays. */
  readonly recoveries: ClockDelay[] = [];
  #index = 0;
  #clock: PeriodClock | undefined;

  constructor(
    readonly periods: readonly Period[],
    readonly delays: readonly (ClockDelay & { movesFixedTimes: boolean })[],
    readonly slotSeconds: number,
  ) {}

  /** The next slot, after a gap that is dropped if the slot opens a period. Undefined when there are no periods. */
  next(gap: Gap, notBefore = -Infinity): Booking<Period> | undefined {
    let booking = this.#following(gap);
    while (booking && booking.start.ms < notBefore) {
      const wait = Math.ceil((notBefore - booking.start.ms) / SECOND);
      booking = this.#following({ nominal: Math.max(0, wait - this.slotSeconds), delay_flex: 0 });
    }
    return booking;
  }

  #following(gap: Gap): Booking<Period> | undefined {
    const first = this.periods[0];
    if (!first) return undefined;
    if (this.#clock) this.#pass(this.#clock, gap);
    this.#clock ??= new PeriodClock(first, this.delays);

    for (const period of this.periods.slice(this.#index + 1)) {
      if (this.#clock.fits) break;
      this.#clock = new PeriodClock(period, this.delays);
      this.#index++;
    }
    return { start: this.#clock.now, period: this.periods[this.#index], overruns: !this.#clock.fits };
  }

  /** A slot with a start time of its own, which no period limits. */
  fixed(start: Moment): Booking<Period> {
    const period = this.periods.findLast((each) => each.start.ms <= start.ms) ?? this.periods[0];
    const from = Math.min(period?.start.ms ?? 0, start.ms);
    const clock = new PeriodClock(
      { start: { ms: from, offset: start.offset }, end: Infinity, maxEnd: Infinity },
      this.delays.filter(({ movesFixedTimes }) => movesFixedTimes),
    );
    clock.advance((start.ms - from) / SECOND);
    return { start: clock.now, period, overruns: false };
  }

  #pass(clock: PeriodClock, gap: Gap): void {
    const slotEnd = clock.now.ms + this.slotSeconds * SECOND;
    clock.advance(this.slotSeconds);
    const gained = clock.recover(gap.delay_flex);
    if (gained > 0) this.recoveries.push({ at: slotEnd, seconds: -gained });
    clock.advance(gap.nominal);
  }
}
