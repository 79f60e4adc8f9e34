import { entriesIn } from "../draws/source.ts";
import { Conflict } from "../refusal.ts";
import { progressOf } from "./derive/progress.ts";
import type { SeatedMatch } from "./derive/stage-progress.ts";
import { type Entry, isAvailable, isCompetitor } from "./facts/entry.ts";
import type { Facts } from "./facts/facts.ts";

function matchesToPlay(facts: Facts, { id }: Entry): SeatedMatch[] {
  return progressOf(facts).matches.filter(
    ({ status, seats }) => ["waiting", "ready", "live"].includes(status) && entriesIn(seats).includes(id),
  );
}

/**
 * Only a withdrawal or a replacement takes an entrant out of every kind of draw. Gives a notice for each entry that
 * has left in some other way and still has a match to play. An official never plays, so that change is refused.
 */
export function checkLeavers(before: Facts, after: Facts): string[] {
  if (before.entries === after.entries) return [];
  return after.entries.changesSince(before.entries).changed.flatMap((entry) => {
    const old = before.entries.require(entry.id);
    const isWaiting = isCompetitor(old) && !isCompetitor(entry);
    if (!isWaiting && entry.dropped_out_after === old.dropped_out_after) return [];
    const next = matchesToPlay(after, entry).find(({ num }) => isWaiting || !isAvailable(entry, num));
    if (!next) return [];
    const told = `${entry.name} is still to play in ${next.name}. Withdraw or replace them to take them out of the draw.`;
    if (entry.status === "official") throw new Conflict(`status: an official never plays, and ${told}`);
    return told;
  });
}
