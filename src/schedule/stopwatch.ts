import { z } from "zod";

export const ClockEvent = z.enum(["start", "stop", "resume", "end"]);
export type ClockEvent = z.infer<typeof ClockEvent>;

interface ClockMark {
  event: ClockEvent;
  at: string;
}

export const ClockState = z.enum(["not_started", "running", "stopped", "ended"]);
export type ClockState = z.infer<typeof ClockState>;

const STATE_AFTER = { start: "running", stop: "stopped", resume: "running", end: "ended" } as const;

/** A match can end while it is stopped, as when somebody retires during a rain break. */
export const NEXT_EVENTS: Record<ClockState, ClockEvent[]> = {
  not_started: ["start"],
  running: ["stop", "end"],
  stopped: ["resume", "end"],
  ended: [],
};

export function clockState(marks: readonly ClockMark[]): ClockState {
  const last = marks.at(-1);
  return last ? STATE_AFTER[last.event] : "not_started";
}

/** Milliseconds up to the last mark that the clock spent in a state. */
export function timeSpent(marks: readonly ClockMark[], state: ClockState): number {
  return marks.reduce((sum, { at }, index) => {
    const before = marks[index - 1];
    return before && STATE_AFTER[before.event] === state ? sum + Date.parse(at) - Date.parse(before.at) : sum;
  }, 0);
}
