import { isDeepStrictEqual } from "node:util";
import type { Facts } from "../facts/facts.ts";
import type { Pin } from "../facts/pin.ts";
import { courtPins } from "./court-pins.ts";
import { changesTiming, type Revision } from "./held-slots.ts";
import { slotPins } from "./slot-pins.ts";

/** Gives every match the pin of one kind that is listed for it, or none. */
function withPins<Kind extends keyof Pin>(facts: Facts, kind: Kind, pins: ReadonlyMap<string, Pin[Kind]>): Facts {
  const changed = facts.matches.all
    .filter(({ id, pin }) => !isDeepStrictEqual(pin?.[kind], pins.get(id)))
    .map((match) => {
      const parts = Object.entries({ ...match.pin, [kind]: pins.get(match.id) }).filter(([, part]) => part);
      return { ...match, pin: parts.length > 0 ? Object.fromEntries(parts) : null };
    });
  return changed.length === 0 ? facts : { ...facts, matches: facts.matches.with(changed) };
}

/** Delays are left out: they are the record of how late play was, and so may correct a played match's time. */
function pinned(revision: Revision): Facts {
  const { before, after } = revision;
  const changes = (...parts: (keyof Facts)[]): boolean => parts.some((part) => before[part] !== after[part]);
  let facts = after;
  if (changes("matches", "stages", "periods", "arenas") || changesTiming(revision)) {
    const pins = slotPins(revision, (kept) => withPins(after, "slot", kept));
    facts = withPins(facts, "slot", pins);
  }
  if (before.bookings.size > 0 && changes("arenas", "court_rules", "stages", "divisions", "bookings")) {
    facts = withPins(facts, "court", courtPins(revision));
  }
  return facts;
}

/**
 * The rule behind every write: a played match stays where and when it was. Pins come before `protect`, which would
 * otherwise find played matches pushed out of their periods, and are worked out again if it discards results.
 */
export function keepingPlaces<Settled extends { facts: Facts }>(
  revision: Revision,
  protect: (facts: Facts) => Settled,
): Settled {
  const { after } = revision;
  const withAll = pinned(revision);
  const settled = protect(withAll);
  if (withAll === after || settled.facts.results === after.results) return settled;
  return { ...settled, facts: pinned({ ...revision, after: { ...settled.facts, matches: after.matches } }) };
}
