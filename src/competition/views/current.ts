import { z } from "zod";
import { currentDelay } from "../../schedule/clock.ts";
import { timedPeriodsOf } from "../derive/periods.ts";
import { timetableOf } from "../derive/timetable.ts";
import { offsetsOf, ShownTime } from "./match-times.ts";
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

export function viewCurrent(scene: Scene, now: number): Current {
  const { facts, progress } = scene;
  let until = Infinity;

  /** Notes each boundary that is still to come, so that the answer can be kept until the first of them. */
  function hasPassed(boundary: number): boolean {
    if (boundary > now) until = Math.min(until, boundary);
    return boundary <= now;
  }

  function within(from: number, to: number): MatchView[] {
    return progress.matches
      .filter(
        ({ start, status }) => start && status !== "skipped" && hasPassed(start.ms + from) && !hasPassed(start.ms + to),
      )
      .map((seated) => viewMatch(scene, seated));
  }

  const { slotEnd, opens, closes, shepherds } = offsetsOf(facts);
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
    matches: within(0, slotEnd),
    staging_matches: within(opens, closes + 1),
    shepherding_matches: within(Math.min(...shepherds.map(([, offset]) => offset)), closes + 1),
  };
  return { view, until };
}
