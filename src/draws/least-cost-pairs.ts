import blossom from "edmonds-blossom-fixed";

export type Pair<Item> = [Item, Item];

/** What is wrong with a pair, gravest first, in whole numbers from 0; undefined forbids it. */
export type PairCosts<Item> = (a: Item, b: Item) => readonly number[] | undefined;

/** Pairs the first with the second, the third with the fourth, and so on. */
export function neighbours<Item>(items: readonly Item[]): Pair<Item>[] {
  return items.flatMap((item, index): Pair<Item>[] => {
    const next = items[index + 1];
    return index % 2 === 0 && next !== undefined ? [[item, next]] : [];
  });
}

/** Multipliers under which one unit of a cost outweighs all that a whole pairing can total in the lesser costs. */
function precedence(costs: readonly (readonly number[])[], pairs: number): number[] {
  const multipliers: number[] = [];
  let next = 1;
  for (let level = (costs[0]?.length ?? 0) - 1; level >= 0; level--) {
    multipliers.unshift(next);
    next *= 1 + pairs * costs.reduce((most, each) => Math.max(most, each[level] ?? 0), 0);
  }
  return multipliers;
}

/** The complete pairing with the least of the first cost, then of the second, and so on. Takes cubic time. */
export function leastCostPairs<Item>(items: readonly Item[], costsOf: PairCosts<Item>): Pair<Item>[] {
  const allowed = items.flatMap((a, from) =>
    items.flatMap((b, to) => {
      const costs = from < to ? costsOf(a, b) : undefined;
      return costs ? [{ from, to, costs }] : [];
    }),
  );
  const multipliers = precedence(
    allowed.map(({ costs }) => costs),
    items.length / 2,
  );
  const totals = allowed.map(({ costs }) =>
    costs.reduce((sum, cost, level) => sum + cost * (multipliers[level] ?? 0), 0),
  );
  const ceiling = totals.reduce((a, b) => Math.max(a, b), 0) + 1;
  const mates = blossom(
    allowed.map(({ from, to }, index) => [from, to, ceiling - (totals[index] ?? 0)]),
    true,
  );
  return items.flatMap((item, index): Pair<Item>[] => {
    const mate = (mates[index] ?? -1) > index ? items[mates[index] ?? -1] : undefined;
    return mate === undefined ? [] : [[item, mate]];
  });
}

interface Repair<Item> {
  costsOf: PairCosts<Item>;
  /** True for a pair to be got rid of if any complete pairing allows it. */
  isFaulty: (pair: Pair<Item>) => boolean;
  /** How many pairs are solved together at first. */
  window: number;
  /** Puts pairs in the order in which neighbours are the likeliest to exchange. */
  compare: (a: Pair<Item>, b: Pair<Item>) => number;
}

/**
 * Mends a pairing that would be the best but for its faulty pairs. Each is solved afresh with its neighbours, in a
 * window that doubles until it is clean. So a fault stays only if solving the whole field at once leaves it, while
 * a large field costs little more than its faults.
 */
export function repairPairs<Item>(ideal: readonly Pair<Item>[], repair: Repair<Item>): Pair<Item>[] {
  const pairs = ideal.toSorted(repair.compare);
  let size = repair.window;
  for (let at = pairs.findIndex(repair.isFaulty); at >= 0; at = pairs.findIndex(repair.isFaulty)) {
    const start = Math.max(0, Math.min(at - Math.floor(size / 2), pairs.length - size));
    const solved = leastCostPairs(pairs.slice(start, start + size).flat(), repair.costsOf).sort(repair.compare);
    if (size >= pairs.length) return solved;
    pairs.splice(start, size, ...solved);
    size = solved.some(repair.isFaulty) ? size * 2 : repair.window;
  }
  return pairs.sort(repair.compare);
}
