import type { PlayType } from "./match-timing.ts";

/** Instants are in milliseconds. */
export interface Spot {
  date: string;
  start: number;
  end: number;
  courts: string[];
  /** False when only the date is known. The match is then taken to be over by `end`, and is in nobody's way. */
  isTimed: boolean;
}

/** A match as the courts see it, or a point that others wait for, such as a bye. Feeders are listed first. */
export interface Bout {
  id: string;
  /** Nobody reaches two bouts of one turn: the final and the match for third place, or the singles of a tie. */
  turn: string;
  /** Null for a team tie, whose sub-matches are what count towards a daily limit. */
  type: PlayType | null;
  /** In milliseconds. */
  average: number;
  recovery: number;
  /** Those known to be in it, and others who may be. */
  people: string[];
  maybe: string[];
  /** They need no rest, but cannot be in two places. */
  officials: string[];
  /** The bouts that must be over first. */
  after: string[];
  /** Those of them from which anybody may still come through. */
  from: string[];
  /** It is still to be played, or finished. */
  isDue: boolean;
  spot: Spot | undefined;
}

export type DailyLimits = Partial<Record<"singles" | "doubles" | "total", number>>;

/** The first limit that somebody's matches of one day go past. */
export function brokenLimit(types: readonly PlayType[], limits: DailyLimits): keyof DailyLimits | undefined {
  return (["singles", "doubles", "total"] as const).find(
    (name) => types.filter((type) => name === "total" || type === name).length > (limits[name] ?? Infinity),
  );
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}
