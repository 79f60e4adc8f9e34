/** Both in milliseconds. They differ only in a rehearsal. */
export interface Clock {
  /** The true time: for stamps, expiry and embargoes. */
  now(): number;
  /** The time that the match schedule runs by. */
  scheduleTime(): number;
  /** In a rehearsal, how far the schedule's time is ahead of the true time. */
  rehearsalOffset?: number;
}

export const SYSTEM_CLOCK: Clock = { now: Date.now, scheduleTime: Date.now };

/** A clock whose schedule starts at the given time, and runs on from there. */
export function rehearsalClock(start: number): Clock {
  const rehearsalOffset = start - Date.now();
  return { now: Date.now, scheduleTime: () => Date.now() + rehearsalOffset, rehearsalOffset };
}
