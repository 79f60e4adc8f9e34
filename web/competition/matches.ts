import type { Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";

export type Match = Schemas["Match"];
export type TimedMatch = Match & { times: NonNullable<Match["times"]> };

/** Stands in `teams` for an entrant who is not yet known. */
export const UNKNOWN = "???";

export function isPlayable({ status }: Match): boolean {
  return status !== "skipped" && status !== "cancelled";
}

export function isTimed(match: Match): match is TimedMatch {
  return match.times !== null;
}

export function codesIn({ teams }: Match): string[] {
  return teams.flatMap((code) => (code === null || code === UNKNOWN ? [] : code));
}

/** Every match that has been or will be played, in playing order. */
export function useMatches(): Match[] {
  return useRead("GET /matches").matches.filter(isPlayable);
}

export function isOnAt({ status, times }: Match, now: number): boolean {
  if (status === "live") return true;
  return times !== null && Date.parse(times.slot.start) <= now && now < Date.parse(times.slot.end);
}

export function isOverAt({ times }: Match, now: number): boolean {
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

/** Nobody has won a match in which everybody is level. */
export function hasWon({ scores }: Match, code: string): boolean {
  const ranks = scores?.ranking ?? {};
  return ranks[code] === 1 && Object.values(ranks).some((rank) => rank !== 1);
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
