import { type Moment, SECOND } from "./moment.ts";

export interface ClockDelay {
  at: number;
  seconds: number;
  /** The period lasts that much longer, so that no slot is pushed out of it. */
  runsOver?: boolean;
}

export interface ClockPeriod {
  start: Moment;
  /** The last planned start. */
  end: number;
  /** The last start once delays are counted. */
  maxEnd: number;
}

/** Where a clock stands, apart from its delays. With those it gives a start again. */
export interface ClockReading {
  /** Delays count from then. */
  since: Moment;
  planned: number;
  /** Seconds of lateness made up so far. */
  recovered: number;
}

/** In milliseconds. Making up time never closes a period early. */
function extension(delays: readonly ClockDelay[]): number {
  const seconds = delays.reduce((total, delay) => total + (delay.runsOver ? delay.seconds : 0), 0);
  return Math.max(0, seconds) * SECOND;
}

/** Walks through one period, keeping the planned time apart from how late it is running. */
export class PeriodClock {
  readonly #since: Moment;
  #planned: number;
  #recovered: number;
  #lateness: number;
  readonly #pending: ClockDelay[];
  readonly #applied: ClockDelay[] = [];

  constructor(
    readonly period: Omit<ClockPeriod, "start">,
    delays: readonly ClockDelay[],
    { since, planned, recovered }: ClockReading,
  ) {
    this.#since = since;
    this.#planned = planned;
    this.#recovered = recovered;
    this.#lateness = -recovered * SECOND;
    // Lateness never carries over from an earlier period.
    this.#pending = delays.filter(({ at }) => at >= since.ms).sort((a, b) => a.at - b.at);
    this.advance(0);
  }

  static opening(period: ClockPeriod, delays: readonly ClockDelay[]): PeriodClock {
    return new PeriodClock(period, delays, { since: period.start, planned: period.start.ms, recovered: 0 });
  }

  /** When a slot placed here would really start. */
  get now(): Moment {
    return { ms: this.#planned + this.#lateness, offset: this.#since.offset };
  }

  get reading(): ClockReading {
    return { since: this.#since, planned: this.#planned, recovered: this.#recovered };
  }

  get fits(): boolean {
    const { end, maxEnd } = this.period;
    return this.#planned <= end && (this.now.ms <= maxEnd || this.now.ms <= maxEnd + extension(this.#applied));
  }

  advance(seconds: number): void {
    this.#planned += seconds * SECOND;
    // A delay can push a slot past the next delay's time, so they apply one by one.
    for (let next = this.#pending[0]; next && next.at <= this.now.ms; next = this.#pending[0]) {
      this.#lateness += next.seconds * SECOND;
      this.#applied.push(next);
      this.#pending.shift();
    }
  }

  /** Makes up as much lateness as the flex allows, and returns the seconds gained. */
  recover(flex: number): number {
    const gained = Math.max(0, Math.min(flex * SECOND, this.#lateness));
    this.#lateness -= gained;
    this.#recovered += gained / SECOND;
    return gained / SECOND;
  }
}

/** When a period is over, counting the delays that it runs over for. */
export function closeOf({ start, maxEnd }: ClockPeriod, delays: readonly ClockDelay[]): number {
  const own = delays.filter(({ at, runsOver }) => runsOver && at >= start.ms).sort((a, b) => a.at - b.at);
  const reached: ClockDelay[] = [];
  for (const delay of own) if (delay.at <= maxEnd + extension(reached)) reached.push(delay);
  return maxEnd + extension(reached);
}

/** How late the period under way is running, in whole seconds. */
export function currentDelay(periods: readonly ClockPeriod[], delays: readonly ClockDelay[], now: number): number {
  const period = periods.find((each) => each.start.ms <= now && now < closeOf(each, delays));
  if (!period) return 0;
  const counted = delays.filter(({ at }) => period.start.ms <= at && at <= now);
  return Math.trunc(counted.reduce((total, { seconds }) => total + seconds, 0)) || 0;
}
