/** Both in milliseconds. They differ only in a rehearsal. */
export interface Clock {
  /** The true time: for stamps, expiry and embargoes. */
  now(): number;
  /** The time that the match schedule runs by. */
  scheduleTime(): number;
}

export const SYSTEM_CLOCK: Clock = { now: Date.now, scheduleTime: Date.now };
