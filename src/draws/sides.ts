import type { Pair } from "./least-cost-pairs.ts";

/** For each match played, oldest first: 0 for the first side, 1 for the second. */
export type Sides = readonly number[];

/** How many more times on the first side than on the second. */
function balanceOf(sides: Sides): number {
  return sides.reduce((sum, side) => sum + (side === 0 ? 1 : -1), 0);
}

/** Whether this side would be a third running, or a third more than of the other. */
function isTooMany(sides: Sides, side: number): boolean {
  return (sides.at(-1) === side && sides.at(-2) === side) || balanceOf(sides) * (side === 0 ? 1 : -1) >= 2;
}

function faultsIn(first: Sides, second: Sides): number {
  return Number(isTooMany(first, 0)) + Number(isTooMany(second, 1));
}

/** Whether one of the two must have a side too often, whichever way round they play. */
export function sidesClash(a: Sides, b: Sides): boolean {
  return faultsIn(a, b) > 0 && faultsIn(b, a) > 0;
}

/** Positive if `a` had the first side more recently than `b`, in the last round in which they differed. */
function lastDifference(a: Sides, b: Sides): number {
  for (let back = 1; back <= Math.min(a.length, b.length); back++) {
    if (a.at(-back) !== b.at(-back)) return a.at(-back) === 0 ? 1 : -1;
  }
  return 0;
}

/**
 * Turns a pair, given better placed first, so that the first side goes to whoever is due it: by the limits, then by
 * having had it less, then less recently. Between equals, the better placed alternates. In a first round
 * the boards do, or all the favourites would be due the same side ever after.
 */
export function withSides<Player>(
  [a, b]: Pair<Player>,
  board: number,
  sidesOf: (player: Player) => Sides,
): Pair<Player> {
  const [upper, lower] = [sidesOf(a), sidesOf(b)];
  const lean =
    faultsIn(upper, lower) - faultsIn(lower, upper) ||
    balanceOf(upper) - balanceOf(lower) ||
    lastDifference(upper, lower) ||
    (upper.length > 0 ? Number(upper.at(-1) === 0) : board % 2);
  return lean > 0 ? [b, a] : [a, b];
}
