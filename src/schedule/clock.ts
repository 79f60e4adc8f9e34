import { type Moment, SECOND } from "./moment.ts";

export interface ClockDelay {
  at: number;
  seconds: number;
}

export interface ClockPeriod {
  start: Moment;
  /** The last planned start. */
  end: number;
  /** The last start once delays are counted. */
  maxEnd: number;
}

/** Walks through one period, keeping the planned time apart from how late it is running. */
export class PeriodClock {
  #planned: number;
  #lateness = 0;
  readonly #pending: ClockDelay[];

  constructor(
    readonly period: ClockPeriod,
    delays: readonly ClockDelay[],
  ) {
    this.#planned = period.start.ms;
    // Lateness never carries over from an earlier period.
    this.#pending = delays.filter(({ at }) => at >= period.start.ms).sort((a, b) => a.at - b.at);
    this.advance(0);
  }

  /** When a slot placed here would really start. */
  get now(): Moment {
    return { ms: this.#planned + this.#lateness, offset: this.period.start.offset };
  }

  get fits(): boolean {
    return this.#planned <= this.period.end && this.now.ms <= this.period.maxEnd;
  }

  advance(seconds: number): void {
    this.#planned += seconds * SECOND;
    // A delay can push a slot past the next delay's time, so they apply one by one.
    for (let next = this.#pending[0]; next && next.at <= this.now.ms; next = this.#pending[0]) {
      this.#lateness += next.seconds * SECOND;
      this.#pending.shift();
    }
  }

  /** Makes up as much lateness as the flex allows, and returns the seconds gained. */
  recover(flex: number): number {
    const gained = Math.max(0, Math.min(flex * SECOND, this.#lateness));
    this.#lateness -= gained;
    return gained / SECOND;
  }
}

/** How late the period under way is running, in whole seconds. */
export function currentDelay(periods: readonly ClockPeriod[], delays: readonly ClockDelay[], now: number): number {
  const period = periods.find(({ start, maxEnd }) => start.ms <= now && now < maxEnd);
  if (!period) return 0;
  const counted = delays.filter(({ at }) => period.start.ms <= at && at <= now);
  return Math.trunc(counted.reduce((total, { seconds }) => total + seconds, 0)) || 0;
}
