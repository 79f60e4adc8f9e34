import type { ClockDelay, ClockPeriod } from "../../schedule/clock.ts";
import { storedMoment } from "../../schedule/moment.ts";
import type { Timing } from "../facts/competition.ts";
import { derived } from "../facts/facts.ts";
import type { Period } from "../facts/period.ts";

export interface TimedPeriod extends ClockPeriod {
  row: Period;
}

export function slotSeconds({ slot }: Timing): number {
  return slot.pre + slot.match + slot.post;
}

/** In the organiser's order, with knockout periods last. */
export const timedPeriodsOf = derived(["periods"], ({ periods }): TimedPeriod[] =>
  periods.all
    .toSorted((a, b) => Number(a.type === "knockout") - Number(b.type === "knockout"))
    .map((row) => ({
      row,
      start: storedMoment(row.start_time),
      end: storedMoment(row.end_time).ms,
      maxEnd: storedMoment(row.max_end_time ?? row.end_time).ms,
    })),
);

export const timedDelaysOf = derived(["delays"], ({ delays }): (ClockDelay & { movesFixedTimes: boolean })[] =>
  delays.all
    .filter(({ courts }) => courts.length === 0)
    .map((row) => ({
      at: storedMoment(row.at).ms,
      seconds: row.seconds,
      runsOver: row.run_over,
      movesFixedTimes: row.moves_fixed_times,
    })),
);
