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
  /** The team tie or series that it is part of. */
  parent?: string | null;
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

/** By bout, everybody who is in it or may yet reach it. */
export function possiblePlayers(bouts: readonly Bout[]): Map<string, ReadonlySet<string>> {
  const byBout = new Map<string, ReadonlySet<string>>();
  for (const bout of bouts) {
    const possible = new Set([...bout.people, ...bout.maybe]);
    for (const id of new Set(bout.from)) for (const person of byBout.get(id) ?? []) possible.add(person);
    byBout.set(bout.id, possible);
  }
  return byBout;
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
