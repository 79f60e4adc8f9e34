import { leaderOf, type Pair, plus, type Side, setsWon, totalOf } from "./sets.ts";
import { type Collection, goalOf, type TieFormat, ungrouped, valueIn } from "./tie-format.ts";

/** A sub-match, as far as it has been played. */
export interface SubResult {
  collection: string;
  position: number;
  isOver: boolean;
  winner: Side | undefined;
  /** Only those that were finished. */
  sets: readonly Pair[];
  /** Games or points. */
  scored: Pair;
}

export interface TieScore {
  values: Pair;
  isDecided: boolean;
  /** Undefined while it is open, and when it is drawn. */
  winner: Side | undefined;
}

function sumOf(pairs: readonly Pair[]): Pair {
  const [a, b] = totalOf(pairs.map((games) => ({ games })));
  // Tenths would otherwise add up to just short of a goal.
  return [Number(a.toFixed(6)), Number(b.toFixed(6))];
}

function times([a, b]: Pair, value: number): Pair {
  return [a * value, b * value];
}

function paidTo(side: Side | undefined, value: number): Pair {
  return side === undefined ? [0, 0] : plus([0, 0], side, value);
}

/** Whoever has more than half of what there is, or else whoever leads at the end. */
function holderOfMost(won: Pair, total: number, isOver: boolean): Side | undefined {
  return isOver || Math.max(...won) > total / 2 ? leaderOf(won) : undefined;
}

function isPlayedOut(collections: readonly Collection[], results: readonly SubResult[]): boolean {
  return collections.every(
    ({ name, count }) => results.filter(({ collection, isOver }) => isOver && collection === name).length >= count,
  );
}

export function earnedIn(collection: Collection, results: readonly SubResult[]): Pair {
  const { name, count, match_value = 1, position_values, set_value, score_value, collection_value } = collection;
  const own = results.filter((result) => result.collection === name);
  if (collection_value !== undefined) {
    const won = sumOf(own.map(({ winner }) => paidTo(winner, 1)));
    return paidTo(holderOfMost(won, count, isPlayedOut([collection], own)), collection_value);
  }
  return sumOf(
    own.map(({ winner, position, sets, scored }) => {
      if (set_value !== undefined) return times(setsWon(sets.map((games) => ({ games }))), set_value);
      if (score_value !== undefined) return times(scored, score_value);
      return paidTo(winner, position_values?.[position - 1] ?? match_value);
    }),
  );
}

function valuesOf(format: TieFormat, results: readonly SubResult[]): Pair {
  const earned = (collections: readonly Collection[]): Pair =>
    sumOf(collections.map((each) => earnedIn(each, results)));
  const byGroups = (format.groups ?? []).map(({ name, value }) => {
    const members = format.collections.filter(({ group }) => group === name);
    return paidTo(holderOfMost(earned(members), valueIn(members), isPlayedOut(members, results)), value);
  });
  return sumOf([earned(ungrouped(format)), ...byGroups]);
}

/** The results are in the order that they finished, which matters only when both sides reach the goal. */
export function scoreTie(format: TieFormat, results: readonly SubResult[]): TieScore {
  const values = valuesOf(format, results);
  const goal = goalOf(format) ?? Infinity;
  if (Math.min(...values) >= goal) {
    const history = results.map((_, index) => valuesOf(format, results.slice(0, index + 1)));
    return { values, isDecided: true, winner: leaderOf(history.find((each) => Math.max(...each) >= goal) ?? values) };
  }
  const isDecided = Math.max(...values) >= goal || isPlayedOut(format.collections, results);
  return { values, isDecided, winner: isDecided ? leaderOf(values) : undefined };
}
