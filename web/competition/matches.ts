import type { Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";

export type Match = Schemas["Match"];
export type TimedMatch = Match & { times: NonNullable<Match["times"]> };

/** Stands in `teams` for an entrant who is not yet known. */
export const UNKNOWN = "???";

/** Everybody in it is known, and it has no result yet. */
export function isScorable({ status }: Match): boolean {
  return status === "ready" || status === "live";
}

/** It has been played, or never will be. */
export function isOver({ status }: Match): boolean {
  return status === "done" || status === "cancelled";
}

export function isTimed(match: Match): match is TimedMatch {
  return match.times !== null;
}

export function codesIn({ teams }: Match): string[] {
  return teams.flatMap((code) => (code === null || code === UNKNOWN ? [] : code));
}

/** One entrant has nobody to play. A game or a sub-match that was not needed is skipped too, but is no bye. */
export function isBye(match: Match): boolean {
  return match.status === "skipped" && !match.parent && codesIn(match).length === 1 && !match.teams.includes(UNKNOWN);
}

/** Who is to come to a corner, such as "Winner of Semi 1". */
export function awaitedIn({ slots = [] }: Match, corner: number): string | undefined {
  const isShuffled = slots.some((slot) => slot.corner !== undefined);
  return (isShuffled ? slots.find((slot) => slot.corner === corner) : slots[corner])?.label;
}

export function whyOut({ disqualified, absent }: Match, code: string): string | undefined {
  if (disqualified?.includes(code)) return "Disqualified";
  return absent?.includes(code) ? "Absent" : undefined;
}

/** A stage's matches as people count them: no byes, none that were not needed, and a series or a tie as one. */
export function useMatchCounts(stage: string): { matches: number; played: number } {
  const own = useRead("GET /matches").matches.filter(
    (match) => match.stage === stage && !match.parent && match.status !== "skipped" && match.status !== "cancelled",
  );
  return { matches: own.length, played: own.filter(({ status }) => status === "done").length };
}

/** A match keeps its number wherever it is booked. One with no time comes after the match before it on its court. */
function inBookedOrder(matches: readonly Match[]): Match[] {
  const lastStarts = new Map<string, number>();
  return matches
    .toSorted((a, b) => (a.booking?.order ?? 0) - (b.booking?.order ?? 0))
    .map((match) => {
      const { booking, times, arena } = match;
      const date = booking?.date ?? times?.slot.start.slice(0, 10) ?? "9999";
      const following = arena === null ? Number.MAX_SAFE_INTEGER : (lastStarts.get(date + arena) ?? 0);
      const start = times ? Date.parse(times.slot.start) : following;
      lastStarts.set(date + arena, start);
      return { match, date, start };
    })
    .sort((a, b) => a.date.localeCompare(b.date) || a.start - b.start)
    .map(({ match }) => match);
}

/** Every match that has been or will be played, in playing order. A series is there as its games. */
export function useMatches({ withCancelled = false } = {}): Match[] {
  const { matches } = useRead("GET /matches");
  const real = matches.filter(({ status }) => status !== "skipped" && (withCancelled || status !== "cancelled"));
  const series = new Set(real.map(({ parent }) => parent));
  const played = real.filter(({ id }) => !series.has(id));
  return played.some(({ booking }) => booking?.date) ? inBookedOrder(played) : played;
}

export function isOnAt({ status, times, booking }: Match, now: number): boolean {
  if (status === "live") return true;
  if (booking?.date && status !== "ready") return false;
  return times !== null && Date.parse(times.slot.start) <= now && now < Date.parse(times.slot.end);
}

/** A booked match's time is only an estimate, so it is still to come for as long as it has not been played. */
export function isOverAt({ times, booking, status }: Match, now: number): boolean {
  if (booking?.date && status !== "done") return false;
  return times !== null && Date.parse(times.slot.end) <= now;
}

/** A match that has no time comes next as soon as its entrants are known. */
export function nowAndNext(matches: readonly Match[], now: number): Record<"on" | "next" | "done", Match[]> {
  const off = matches.filter((match) => !isOnAt(match, now));
  const toCome = off.filter((match) => match.status !== "done" && !isOverAt(match, now));
  return {
    on: matches.filter((match) => isOnAt(match, now)),
    next: toCome.filter((match) => isTimed(match) || codesIn(match).length > 0),
    done: off.filter(({ status }) => status === "done").reverse(),
  };
}

/** The whole of an alliance wins together. */
export function hasWon({ winner, sides, scores, lowest_wins }: Match, code: string | null): boolean {
  if (!scores || code === null) return false;
  const own = sides?.find(({ teams }) => teams.includes(code));
  if (!own || !sides) return winner === code;
  const merit = ({ score }: typeof own): number => (lowest_wins ? -1 : 1) * (score ?? 0);
  return own.score !== null && sides.every((other) => other === own || merit(other) < merit(own));
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return [...groups];
}
