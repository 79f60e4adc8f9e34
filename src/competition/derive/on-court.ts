import { entriesIn } from "../../draws/source.ts";
import { addTo, type Spot } from "../../schedule/bouts.ts";
import type { Span } from "../../schedule/diaries.ts";
import { SECOND } from "../../schedule/moment.ts";
import { wallMoment } from "../../schedule/wall-time.ts";
import { membersOf } from "../entry-attributes.ts";
import type { Booking } from "../facts/booking.ts";
import type { Entry } from "../facts/entry.ts";
import { derived, type Facts } from "../facts/facts.ts";
import type { Progress } from "./progress.ts";
import type { SeatedMatch } from "./stage-progress.ts";
import { playersIn } from "./team-ties.ts";

export type DatedMatch = SeatedMatch & { booking: Booking & { date: string } };

/** A person in several divisions has an entry in each, and the same `team_id` in all. */
export function peopleOf(facts: Pick<Facts, "entries">, entryId: string): Entry[] {
  const entry = facts.entries.require(entryId);
  return entry.members.length > 0 ? membersOf(facts, entry) : [entry];
}

/** By entrant, the people known to be playing: in a sub-match, those of the line-up. */
export function sidesOf(facts: Pick<Facts, "entries">, { match, seats }: SeatedMatch): [string, Entry[]][] {
  return entriesIn(seats).map((id) => [id, match.sub_match ? playersIn(facts, match, id) : peopleOf(facts, id)]);
}

export function isDue({ status }: SeatedMatch): boolean {
  return status === "waiting" || status === "ready" || status === "live";
}

/** False for a match that is settled without play. Its booking is kept, in case that is undone, but holds nothing. */
export function needsCourt({ status, finish, booking }: SeatedMatch): boolean {
  if (booking?.clock.length) return true;
  return status !== "skipped" && finish?.outcome !== "cancelled" && !finish?.outcome.endsWith("walkover");
}

/** It has been played, or is being played. A walkover never was. */
export function hasBegun(seated: SeatedMatch): boolean {
  const { status, finish, automatic } = seated;
  return status === "live" || (finish !== undefined && !automatic && needsCourt(seated));
}

export function isDated(seated: SeatedMatch): seated is DatedMatch {
  return seated.placedBy === "booking";
}

/** The matches that hold a place, by date, in order on court. */
export function matchesByDate({ matches }: Progress): Map<string, DatedMatch[]> {
  const byDate = new Map<string, DatedMatch[]>();
  const orderOf = ({ booking }: DatedMatch): number => booking.order ?? Number.MAX_SAFE_INTEGER;
  const startOf = ({ start }: DatedMatch): number => start?.ms ?? Number.MAX_SAFE_INTEGER;
  const dated = matches.filter(isDated).sort((a, b) => orderOf(a) - orderOf(b) || startOf(a) - startOf(b));
  for (const seated of dated.filter(needsCourt)) addTo(byDate, seated.booking.date, seated);
  return byDate;
}

/** An opening that starts as another ends is the same one. */
function joined(spans: readonly Span[]): Span[] {
  const whole: Span[] = [];
  for (const [opens, closes] of spans.toSorted(([a], [b]) => a - b)) {
    const [from = opens] = (whole.at(-1)?.[1] === opens && whole.pop()) || [];
    whole.push([from, closes]);
  }
  return whole;
}

/** Each court's opening hours as instants, by its id and then the date. */
export const openingsOf = derived(["arenas", "competition"], ({ arenas, competition: { timezone } }) => {
  const instants = new Map<string, number>();
  function at(date: string, hour: string): number {
    const instant = instants.get(date + hour) ?? wallMoment(timezone, date, hour).ms;
    instants.set(date + hour, instant);
    return instant;
  }
  return new Map(
    arenas.all.map(({ id, hours }) => {
      const byDate = new Map<string, Span[]>();
      for (const { date, opens, closes } of hours) addTo(byDate, date, [at(date, opens), at(date, closes)]);
      return [id, new Map([...byDate].map(([date, spans]) => [date, joined(spans)]))];
    }),
  );
});

/** A result that came in early ends the match, if its clock has not. */
function endOf({ results }: Facts, seated: DatedMatch, start: number): number {
  const end = start + Math.round((seated.timing?.slot.match ?? 0) * SECOND);
  const recorded = Date.parse(results.get(seated.match.id)?.recorded_at ?? "");
  const endedEarly = !isDue(seated) && seated.booking.clock.at(-1)?.event !== "end" && start < recorded;
  return endedEarly ? Math.min(end, recorded) : end;
}

/** Where each booked match is expected. One with no time of its own follows the match before it on its court. */
export function spotsOf(facts: Facts, progress: Progress): Map<string, Spot> {
  const spots = new Map<string, Spot>();
  for (const [date, matches] of matchesByDate(progress)) {
    const midnight = wallMoment(facts.competition.timezone, date, "24:00").ms;
    const freeAt = new Map<string, number>();
    for (const seated of matches) {
      const { courts } = seated.booking;
      const { id, parent_id } = seated.match;
      const tie = spots.get(parent_id ?? "");
      const isWithinTie = tie?.isTimed && tie.date === date && courts.every((court) => tie.courts.includes(court));
      function nextOn(court: string): number {
        const opens = openingsOf(facts)
          .get(court)
          ?.get(date)
          ?.map(([from]) => from);
        return (
          freeAt.get(isWithinTie ? parent_id + court : court) ??
          (isWithinTie ? tie.start : opens ? Math.min(...opens) : -Infinity)
        );
      }
      const start = seated.start?.ms ?? Math.max(...courts.map(nextOn));
      if (start === -Infinity) {
        spots.set(id, { date, start: midnight, end: midnight, courts: [], isTimed: false });
        continue;
      }
      const end = endOf(facts, seated, start);
      // The tie holds these courts for its sub-matches.
      spots.set(id, { date, start, end, courts: isWithinTie ? [] : courts, isTimed: true });
      for (const court of courts) freeAt.set(isWithinTie ? parent_id + court : court, end);
    }
  }
  return spots;
}
