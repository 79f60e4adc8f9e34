import { isDeepStrictEqual } from "node:util";
import { entriesIn } from "../draws/source.ts";
import { courtRulesOf } from "./derive/match-length.ts";
import { progressOf } from "./derive/progress.ts";
import type { Announcement } from "./event.ts";
import type { Booking, CourtRules } from "./facts/booking.ts";
import { MAIN_DIVISION } from "./facts/division.ts";
import type { Facts } from "./facts/facts.ts";
import type { Delay } from "./facts/period.ts";

/** A match that loses its court keeps its date and time. */
function withoutLostRows({ arenas, entries }: Facts, booking: Booking): Booking {
  const courts = booking.courts.filter((id) => arenas.get(id));
  const kept = {
    ...booking,
    courts,
    order: courts.length > 0 ? booking.order : null,
    checked_in: booking.checked_in.filter((id) => entries.get(id)),
    officials: booking.officials.filter(({ entry }) => entries.get(entry)?.status === "official"),
  };
  return isDeepStrictEqual(kept, booking) ? booking : kept;
}

function entrantsOf(facts: Facts, id: string): string[] {
  return entriesIn(progressOf(facts).byId.get(id)?.seats ?? []).sort();
}

/** The rules name divisions by slug. */
function rulesFollowingDivisions(before: Facts, facts: Facts): CourtRules[] {
  if (before.divisions === facts.divisions) return [];
  function successor(slug: string): string[] {
    const old = before.divisions.all.find((division) => division.slug === slug);
    const now = old ? facts.divisions.get(old.id) : facts.divisions.all[0];
    return now && (old || slug === MAIN_DIVISION) ? [now.slug] : [];
  }
  const { timings, categories } = courtRulesOf(facts);
  return facts.court_rules.all.map((rules) => ({
    ...rules,
    timings: timings.flatMap((rule) =>
      rule.division ? successor(rule.division).map((division) => ({ ...rule, division })) : rule,
    ),
    categories: Object.fromEntries(
      Object.entries(categories).flatMap(([slug, category]) => successor(slug).map((next) => [next, category])),
    ),
  }));
}

/** A match that has been given a time by other means no longer moves back when a delay is taken back. */
function delaysLettingGo(before: Facts, { delays, bookings }: Facts): Delay[] {
  if (before.delays !== delays || before.bookings === bookings) return [];
  function staysPut(id: string): boolean {
    const [was, is] = [before.bookings.get(id), bookings.get(id)];
    return was?.date === is?.date && was?.time === is?.time;
  }
  return delays.all
    .filter((delay) => !delay.bookings.every(staysPut))
    .map((delay) => ({ ...delay, bookings: delay.bookings.filter(staysPut) }));
}

/**
 * A booking belongs to its place in the draw: it outlasts a change of entrants, and goes when the match does.
 * Its clock timed those entrants, so that starts afresh, unless their result has been kept for the new ones.
 */
export function settleBookings(before: Facts, facts: Facts): { facts: Facts; consequences: Announcement[] } {
  if (facts.bookings.size === 0 && facts.court_rules.size === 0) return { facts, consequences: [] };
  const consequences: Announcement[] = [];
  const lostRows = before.arenas !== facts.arenas || before.entries !== facts.entries;

  function settled(booking: Booking): Booking {
    const { id, clock } = booking;
    const kept = lostRows ? withoutLostRows(facts, booking) : booking;
    if (clock.length === 0 || facts.results.get(id)) return kept;
    if (isDeepStrictEqual(entrantsOf(before, id), entrantsOf(facts, id))) return kept;
    const summary = `Reset the clock of ${progressOf(before).byId.get(id)?.name}, because its entrants changed.`;
    consequences.push({ type: "booking.clock_changed", summary, data: { match: id, before: booking } });
    return { ...kept, clock: [] };
  }

  const standing = facts.bookings.without(facts.bookings.all.filter(({ id }) => !facts.matches.get(id)));
  const bookings = standing.with(standing.all.map(settled).filter((booking) => booking !== standing.get(booking.id)));
  const court_rules = facts.court_rules.with(rulesFollowingDivisions(before, facts));
  const delays = facts.delays.with(delaysLettingGo(before, { ...facts, bookings }));
  const isSame = bookings === facts.bookings && court_rules === facts.court_rules && delays === facts.delays;
  return { facts: isSame ? facts : { ...facts, bookings, court_rules, delays }, consequences };
}
