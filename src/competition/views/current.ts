import { z } from "zod";
import { closeOf, currentDelay } from "../../schedule/clock.ts";
import { isDated, isDue } from "../derive/on-court.ts";
import { timedPeriodsOf } from "../derive/periods.ts";
import type { SeatedMatch } from "../derive/stage-progress.ts";
import { timetableOf } from "../derive/timetable.ts";
import { type Offsets, offsetsFor, ShownTime } from "./match-times.ts";
import { MatchView, viewMatch } from "./matches.ts";
import type { Scene } from "./scene.ts";

export const CurrentView = z
  .object({
    time: ShownTime,
    delay: z.int().describe("Seconds that the period under way is running late."),
    matches: z.array(MatchView),
    staging_matches: z.array(MatchView),
    shepherding_matches: z.array(MatchView),
  })
  .meta({ id: "Current" });

export interface Current {
  view: Omit<z.infer<typeof CurrentView>, "time">;
  /** The first moment at which the clock alone could change the view. */
  until: number;
}

type Span = [from: number, to: number];

/** Undefined for a match with no time, and for a booked one that has a result but was never timed to its end. */
function around(seated: SeatedMatch, [from, to]: Span): Span | undefined {
  const { start, status } = seated;
  const isGone = isDated(seated) && !isDue(seated) && seated.booking.clock.at(-1)?.event !== "end";
  return !start || status === "skipped" || isGone ? undefined : [start.ms + from, start.ms + to];
}

/** A booking is only an estimate, so a match that has one, or no time at all, is current for as long as it is live. */
function playOf(seated: SeatedMatch, { slotEnd }: Offsets): Span | undefined {
  const clock = seated.booking?.clock ?? [];
  const hasSlot = seated.placedBy === "timetable" && seated.start !== null;
  if (hasSlot || seated.status !== "live" || clock.at(-1)?.event === "end") return around(seated, [0, slotEnd]);
  return [clock[0] ? Date.parse(clock[0].at) : -Infinity, Infinity];
}

export function viewCurrent(scene: Scene, now: number): Current {
  const { facts, progress } = scene;
  let until = Infinity;

  /** Notes each boundary that is still to come, so that the answer can be kept until the first of them. */
  function hasPassed(boundary: number): boolean {
    if (boundary > now) until = Math.min(until, boundary);
    return boundary <= now;
  }

  function within(spanOf: (seated: SeatedMatch, offsets: Offsets) => Span | undefined): MatchView[] {
    return progress.matches
      .filter((seated) => {
        const span = spanOf(seated, offsetsFor(facts, seated));
        return span !== undefined && hasPassed(span[0]) && !hasPassed(span[1]);
      })
      .map((seated) => viewMatch(scene, seated));
  }

  const periods = timedPeriodsOf(facts);
  const { delays } = timetableOf(facts);
  for (const boundary of [
    ...periods.flatMap((period) => [period.start.ms, closeOf(period, delays)]),
    ...delays.map(({ at }) => at),
  ]) {
    hasPassed(boundary);
  }
  // A slot's end is not part of it, but the moment that staging closes is.
  const view = {
    delay: currentDelay(periods, delays, now),
    matches: within(playOf),
    staging_matches: within((seated, { opens, closes }) => around(seated, [opens, closes + 1])),
    shepherding_matches: within((seated, { shepherds, closes }) =>
      around(seated, [Math.min(...shepherds.map(([, offset]) => offset)), closes + 1]),
    ),
  };
  return { view, until };
}
