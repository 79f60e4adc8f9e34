import { isDeepStrictEqual } from "node:util";
import { groupBy } from "../../group-by.ts";
import { hasBegun } from "../derive/on-court.ts";
import { spansOf } from "../derive/placement.ts";
import { progressOf } from "../derive/progress.ts";
import type { SeatedMatch } from "../derive/stage-progress.ts";
import type { Facts } from "../facts/facts.ts";

/** A change, and the time on the schedule's clock at which it is made. */
export interface Revision {
  before: Facts;
  after: Facts;
  now: number;
}

/** The games of one time slot. */
export type Slot = [SeatedMatch, ...SeatedMatch[]];

/** A match whose result the change discards is to be played again. */
export function staysPlayed({ before, after }: Revision, seated: SeatedMatch): boolean {
  const { id } = seated.match;
  return hasBegun(seated) && (!before.results.get(id) || after.results.get(id) !== undefined);
}

export function changesTiming({ before, after }: Revision): boolean {
  return !isDeepStrictEqual(before.competition.timing, after.competition.timing);
}

export function slotsOf(facts: Facts): Slot[] {
  const games = progressOf(facts).matches.filter(({ status, arena, start }) => status !== "skipped" || arena || start);
  return [...groupBy(games, ({ num }) => num).values()] as Slot[];
}

/**
 * The slots that a change must leave alone: those that have been played, and those that the clock has reached.
 * The clock alone is weak evidence, since an event that is late in starting must still be able to move its period.
 */
export function heldSlots(revision: Revision): Slot[] {
  const { before, after, now } = revision;
  const slots = slotsOf(before).filter((slot) => slot.some(({ placedBy }) => placedBy === "timetable"));
  const isPlayed = (slot: Slot): boolean =>
    slot.some((game) => game.placedBy === "timetable" && staysPlayed(revision, game));
  const hasStarted = ([{ start }]: Slot): boolean => start !== null && start.ms <= now;
  const isUnderWay = (slot: Slot): boolean => hasStarted(slot) && now < (spansOf(before, slot[0])?.slotEnd ?? now);
  const periodOf = ([{ period }]: Slot): string => period?.row.id ?? "";
  const playedIn = new Set(slots.filter(isPlayed).map(periodOf));
  const running = new Set(slots.filter(isUnderWay).map(periodOf));
  const isRetimed = changesTiming(revision);

  function isReached(slot: Slot): boolean {
    const period = periodOf(slot);
    if (slot[0].match.pin?.slot && before.periods.get(period) === after.periods.get(period)) return true;
    return isRetimed ? playedIn.has(period) || running.has(period) : playedIn.has(period) && running.has(period);
  }

  return slots.filter((slot) => isPlayed(slot) || (hasStarted(slot) && isReached(slot)));
}
