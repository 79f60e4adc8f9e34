import { z } from "zod";
import { currentDelay } from "../../schedule/clock.ts";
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

/** A booked match's length is only an average, so it stays current for as long as it is being played. */
function isStillOnCourt({ status, length, booking }: SeatedMatch): boolean {
  return status === "live" && length !== undefined && booking?.clock.at(-1)?.event !== "end";
}

export function viewCurrent(scene: Scene, now: number): Current {
  const { facts, progress } = scene;
  let until = Infinity;

  /** Notes each boundary that is still to come, so that the answer can be kept until the first of them. */
  function hasPassed(boundary: number): boolean {
    if (boundary > now) until = Math.min(until, boundary);
    return boundary <= now;
  }

  function within(spanOf: (offsets: Offsets, seated: SeatedMatch) => [from: number, to: number]): MatchView[] {
    return progress.matches
      .filter((seated) => {
        if (!seated.start || seated.status === "skipped") return false;
        const [from, to] = spanOf(offsetsFor(facts, seated), seated);
        return hasPassed(seated.start.ms + from) && !hasPassed(seated.start.ms + to);
      })
      .map((seated) => viewMatch(scene, seated));
  }

  const periods = timedPeriodsOf(facts);
  const { delays } = timetableOf(facts);
  for (const boundary of [
    ...periods.flatMap(({ start, maxEnd }) => [start.ms, maxEnd]),
    ...delays.map(({ at }) => at),
  ]) {
    hasPassed(boundary);
  }
  // A slot's end is not part of it, but the moment that staging closes is.
  const view = {
    delay: currentDelay(periods, delays, now),
    matches: within(({ slotEnd }, seated) => [0, isStillOnCourt(seated) ? Infinity : slotEnd]),
    staging_matches: within(({ opens, closes }) => [opens, closes + 1]),
    shepherding_matches: within(({ shepherds, closes }) => [
      Math.min(...shepherds.map(([, offset]) => offset)),
      closes + 1,
    ]),
  };
  return { view, until };
}
