import { BadRequest, Conflict } from "../../refusal.ts";
import type { Moment } from "../../schedule/moment.ts";
import { MINUTE, wallTime } from "../../schedule/wall-time.ts";
import { dayTerm, worded } from "../../wording.ts";
import { courtRulesOf } from "../derive/match-length.ts";
import { type DatedMatch, isDated, isDue } from "../derive/on-court.ts";
import { progressOf } from "../derive/progress.ts";
import type { SeatedMatch } from "../derive/stage-progress.ts";
import type { Draft } from "../draft.ts";
import type { Facts } from "../facts/facts.ts";
import { courtProblems } from "../validation/courts.ts";

export type MovableMatch = DatedMatch & { start: Moment };

/** It is booked for a time, on one of the courts if any are named, and has not started. */
export function isMovable(seated: SeatedMatch, courts: readonly string[] = []): seated is MovableMatch {
  if (!isDated(seated) || !seated.start || !isDue(seated) || seated.status === "live") return false;
  return courts.length === 0 || seated.booking.courts.some((court) => courts.includes(court));
}

export function movableMatches(facts: Facts, courts: readonly string[] = []): MovableMatch[] {
  return facts.bookings.size === 0 ? [] : progressOf(facts).matches.filter((seated) => isMovable(seated, courts));
}

/** Only what the change itself brings about is refused, so that a schedule that is out of order can be mended. */
export function checkChronology(before: Facts, after: Facts): void {
  const anachronismsIn = (facts: Facts): Map<string, string> =>
    new Map(
      courtProblems({ facts, progress: progressOf(facts) })
        .filter(({ problem }) => problem.code === "anachronism")
        .map(({ problem, matches }) => [matches.join(), problem.message]),
    );
  const known = anachronismsIn(before);
  for (const [pair, message] of anachronismsIn(after)) if (!known.has(pair)) throw new Conflict(message);
}

/** Moves each match by its own number of minutes, within its day. Unannounced. */
export function moveBookings(draft: Draft, moves: readonly (readonly [MovableMatch, minutes: number])[]): void {
  const { facts } = draft;
  const moved = moves
    .filter(([, minutes]) => minutes !== 0)
    .map(([{ booking, start, name }, minutes]) => {
      const { date, time } = wallTime(facts.competition.timezone, start.ms + minutes * MINUTE);
      if (date !== booking.date)
        throw new BadRequest(worded`That would move ${name} to ${dayTerm(date)}. Book it there first.`);
      return { ...booking, time };
    });
  draft.put("bookings", moved);
  if (moved.length > 0 && courtRulesOf(facts).strict_chronology) checkChronology(facts, draft.facts);
}
