import { Conflict } from "../../refusal.ts";
import { formatMoment, momentIn, SECOND } from "../../schedule/moment.ts";
import { wallTime } from "../../schedule/wall-time.ts";
import { isDue } from "../derive/on-court.ts";
import { spansOf } from "../derive/placement.ts";
import { progressOf } from "../derive/progress.ts";
import type { SeatedMatch } from "../derive/stage-progress.ts";
import type { Draft } from "../draft.ts";
import { isMovable } from "./move-bookings.ts";

/**
 * The next match is the first whose game has not started, even if its slot has. Between two matches, the current one is
 * the next. A booked match that has started cannot move, and one that is overdue today is still to come.
 */
function firstToMove({ facts, change }: Draft, which: "current" | "next", courts: readonly string[]): SeatedMatch {
  const now = change.scheduleTime;
  const open = progressOf(facts)
    .matches.filter((seated) =>
      seated.placedBy === "booking" ? isMovable(seated, courts) : courts.length === 0 && seated.start && isDue(seated),
    )
    .sort((a, b) => (a.start?.ms ?? 0) - (b.start?.ms ?? 0));

  function isAhead(seated: SeatedMatch): boolean {
    const { gameStart = now, slotEnd = now } = spansOf(facts, seated) ?? {};
    return which === "current" ? slotEnd > now : gameStart > now && seated.status !== "live";
  }

  const today = wallTime(facts.competition.timezone, now).date;
  const isToday = ({ booking }: SeatedMatch): boolean => booking?.date === today;
  const ahead = open.find(isAhead);
  const first = ahead && (ahead.placedBy === "timetable" || isToday(ahead)) ? ahead : (open.find(isToday) ?? ahead);
  if (!first) throw new Conflict("There is nothing to delay: no match is under way or still to come at a set time.");
  return first;
}

/** A delay timed at a slot's exact start moves that slot. */
export function delayStart(draft: Draft, at: string, courts: readonly string[]): string {
  if (at !== "now" && at !== "current" && at !== "next") return at;
  const start = at === "now" ? null : firstToMove(draft, at, courts).start;
  const wholeSecond = Math.floor(draft.change.scheduleTime / SECOND) * SECOND;
  return formatMoment(start ?? momentIn(draft.facts.competition.timezone, wholeSecond));
}
