import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { addRow, changeRow, deleteRow } from "../competition/actions/collection.ts";
import { delays } from "../competition/actions/delays.ts";
import { progressOf } from "../competition/derive/progress.ts";
import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import type { Draft } from "../competition/draft.ts";
import type { LoggedEvent } from "../competition/event.ts";
import type { Facts } from "../competition/facts/facts.ts";
import { Delay, PLAIN_DELAY } from "../competition/facts/period.ts";
import { Conflict } from "../refusal.ts";
import { storedMoment } from "../schedule/moment.ts";
import { wallTime } from "../schedule/wall-time.ts";
import { refuseFor } from "./dependants.ts";

/** The log keeps a delay as it was written, which may be before some of its fields existed. */
const LoggedDelay = z.preprocess((row) => row && { ...PLAIN_DELAY, ...row }, Delay.optional());
const DelayChange = z.object({ before: LoggedDelay.optional(), after: LoggedDelay.optional() });
type DelayChange = z.infer<typeof DelayChange>;

/** A deleted delay that is put back has a new id, so it is known by its time and length. */
function stands({ delays: table }: Facts, { before, after }: DelayChange): boolean {
  if (after) return isDeepStrictEqual(table.get(after.id), after);
  return before !== undefined && !table.all.some(({ at, seconds }) => at === before.at && seconds === before.seconds);
}

export function isDelayUndoable(facts: Facts, { data }: LoggedEvent): boolean {
  const change = DelayChange.safeParse(data).data;
  return change !== undefined && stands(facts, change);
}

/** Those that the delay moved, and that have begun since. */
function playedUnder(facts: Facts, delay: Delay, since: string): SeatedMatch[] {
  const from = storedMoment(delay.at).ms;
  return progressOf(facts).matches.filter(({ match, status, start, period, placedBy }) => {
    const isInPeriod = period ? period.start.ms <= from && from <= period.maxEnd : delay.moves_fixed_times;
    const isTimed =
      delay.courts.length === 0 && isInPeriod && (start?.ms ?? -Infinity) >= from + Math.min(0, delay.seconds * 1000);
    const wasMoved = placedBy === "booking" ? delay.bookings.includes(match.id) : isTimed;
    const recorded = facts.results.get(match.id);
    return wasMoved && (recorded ? status !== "ready" && recorded.recorded_at >= since : status === "live");
  });
}

/** A later delay on the same day was timed by the schedule as this one left it. */
function checkNoneFollows({ competition, delays: table }: Facts, delay: Delay): void {
  const from = storedMoment(delay.at).ms;
  const shown = (at: string): ReturnType<typeof wallTime> => wallTime(competition.timezone, storedMoment(at).ms);
  const later = table.all.findLast(
    ({ position, at }) =>
      position > delay.position && storedMoment(at).ms > from && shown(at).date === shown(delay.at).date,
  );
  if (!later) return;
  throw new Conflict(
    `That cannot be undone, because the delay at ${shown(later.at).time} was timed by it. Undo that first.`,
  );
}

export function undoDelay(draft: Draft, event: LoggedEvent): void {
  const { facts } = draft;
  const { before, after } = DelayChange.parse(event.data);
  const delay = after ?? before;
  if (!delay || !stands(facts, { before, after })) {
    throw new Conflict("That cannot be undone, because the delay has been changed since. Undo that first.");
  }
  const played = playedUnder(facts, delay, event.at);
  if (played.length > 0) refuseFor(played, (names) => `play has since begun at the new time in ${names}`);
  if (after) checkNoneFollows(facts, after);

  if (!before) deleteRow(draft, delays, delay.id);
  else if (after) changeRow(draft, delays, delay.id, delays.toInput(facts, before));
  else addRow(draft, delays, delays.toInput(facts, before));
}
