import { type Moment, SECOND } from "../../schedule/moment.ts";
import type { Timing } from "../facts/competition.ts";
import type { Facts } from "../facts/facts.ts";
import type { TimedPeriod } from "./periods.ts";

/** Where and when a match is played. Both planners give one of these, and views need not ask which did. */
export interface MatchPlacement {
  /** A booking with a date takes a match out of the timetable. */
  placedBy: "timetable" | "booking";
  arena: string | null;
  start: Moment | null;
  /** Its own lengths, where they are not the competition's: a booked match's, or those that it was played with. */
  timing?: Timing;
  period: TimedPeriod | undefined;
  /** It starts after its last period has ended. */
  overruns: boolean;
}

export const NOWHERE: MatchPlacement = {
  placedBy: "timetable",
  arena: null,
  start: null,
  timing: undefined,
  period: undefined,
  overruns: false,
};

export function lengthsOf(facts: Pick<Facts, "competition">, { timing }: Pick<MatchPlacement, "timing">): Timing {
  return timing ?? facts.competition.timing;
}

/** In milliseconds: its whole slot, and the game within it. */
export interface Spans {
  slotStart: number;
  gameStart: number;
  gameEnd: number;
  slotEnd: number;
}

export function spansOf(facts: Pick<Facts, "competition">, placement: MatchPlacement): Spans | undefined {
  if (!placement.start) return undefined;
  const { pre, match, post } = lengthsOf(facts, placement).slot;
  const slotStart = placement.start.ms;
  const after = (seconds: number): number => slotStart + Math.round(seconds * SECOND);
  return { slotStart, gameStart: after(pre), gameEnd: after(pre + match), slotEnd: after(pre + match + post) };
}
