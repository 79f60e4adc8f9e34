import { z } from "zod";
import { Conflict } from "../../refusal.ts";
import { formatMoment, momentIn, SECOND } from "../../schedule/moment.ts";
import { spansOf } from "../derive/placement.ts";
import { progressOf } from "../derive/progress.ts";
import type { Draft } from "../draft.ts";
import { Time } from "../facts/fields.ts";
import { Delay } from "../facts/period.ts";
import { collection } from "./collection.ts";

const RELATIVE = ["now", "current", "next"] as const;

/** A delay timed at a slot's exact start moves that slot. Between two matches, the current one is the next. */
function startOfSlot({ facts, change }: Draft, which: "current" | "next"): string {
  const starts = progressOf(facts).matches.flatMap((seated) => {
    const spans = seated.placedBy === "timetable" ? spansOf(facts, seated) : undefined;
    const isAhead = spans && (which === "current" ? spans.slotEnd : spans.slotStart) > change.scheduleTime;
    return (isAhead && seated.start) || [];
  });
  const [start] = starts.sort((a, b) => a.ms - b.ms);
  if (!start)
    throw new Conflict(
      "at: no match is under way or still to come. Give a time instead, or move matches that are booked on courts with POST /order-of-play/shift.",
    );
  return formatMoment(start);
}

function timeOf(draft: Draft, at: string): string {
  if (at === "current" || at === "next") return startOfSlot(draft, at);
  if (at !== "now") return at;
  const wholeSecond = Math.floor(draft.change.scheduleTime / SECOND) * SECOND;
  return formatMoment(momentIn(draft.facts.competition.timezone, wholeSecond));
}

export const delays = collection({
  table: "delays",
  noun: "delay",
  Input: z
    .strictObject({
      seconds: Delay.shape.seconds.describe("Negative to make up time."),
      at: z
        .union([Time, z.enum(RELATIVE)])
        .optional()
        .describe("Slots of the same period that start then or later move. `current` also moves the match under way."),
      moves_fixed_times: z
        .boolean()
        .optional()
        .describe(
          "Whether matches with a start time of their own move too. By default, only for `current` and `next`.",
        ),
    })
    .meta({ example: { seconds: 90, at: "current" } }),
  keyOf: ({ id }) => id,
  label: (_, { seconds, at }) => `of ${seconds} s at ${at}`,
  toFields: (draft, { seconds, at = "now", moves_fixed_times = at === "current" || at === "next" }) => ({
    seconds,
    at: timeOf(draft, at),
    moves_fixed_times,
    run_over: false,
    courts: [],
    bookings: [],
  }),
  toInput: (_, { seconds, at, moves_fixed_times }) => ({ seconds, at, moves_fixed_times }),
});
