import { isDeepStrictEqual } from "node:util";
import { timingOf } from "../derive/match-length.ts";
import { isDated } from "../derive/on-court.ts";
import { progressOf } from "../derive/progress.ts";
import type { Pin } from "../facts/pin.ts";
import { type Revision, staysPlayed } from "./held-slots.ts";
import { renamedArena } from "./slot-pins.ts";

/** By match: the pins of booked matches that are over, whose court is gone or whose usual length has changed. */
export function courtPins(revision: Revision): Map<string, Pin["court"]> {
  const { before, after } = revision;
  const pins = new Map<string, Pin["court"]>();
  for (const seated of progressOf(before).matches.filter(isDated)) {
    const { match, booking, status } = seated;
    const [now, rebooked] = [after.matches.get(match.id), after.bookings.get(match.id)];
    if (!now || !rebooked?.date || status === "live" || !staysPlayed(revision, seated)) continue;
    const minutes = match.pin?.court?.minutes ?? timingOf(before, match, booking.courts.length).average;
    const court = after.arenas.get(rebooked.courts[0] ?? "")?.name ?? null;
    // A court that the organiser gives it afterwards is a correction.
    const isMoved = !isDeepStrictEqual(booking.courts, rebooked.courts);
    const arena = isMoved ? court : renamedArena(revision, seated.arena);
    if (arena !== court || minutes !== timingOf(after, now, rebooked.courts.length).average) {
      pins.set(match.id, { arena, minutes });
    }
  }
  return pins;
}
