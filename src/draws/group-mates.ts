interface Finisher {
  group: string;
  /** In the group. */
  place: number;
}

/**
 * Reorders finishers, listed best first, so that no two of a group share an opening match, where that can be done.
 * `matches` has the indexes of those who open against each other. Only those who would clash move, and they exchange
 * with the nearest who finished in the same place, or else with the nearest; a bye changes hands last of all.
 */
export function keepGroupMatesApart<Item extends Finisher>(
  finishers: readonly Item[],
  matches: readonly (readonly number[])[],
): Item[] {
  const order = [...finishers];
  const matchOf = new Map(matches.flatMap((lines) => (lines.length > 1 ? lines.map((line) => [line, lines]) : [])));
  const matesOf = (line: number): number[] =>
    (matchOf.get(line) ?? []).filter((other) => other !== line && order[other]?.group === order[line]?.group);
  const exchange = (a: number, b: number): void => {
    const [first, second] = [order[a], order[b]];
    if (first && second) [order[a], order[b]] = [second, first];
  };
  const helps = (a: number, b: number): boolean => {
    const before = matesOf(a).length + matesOf(b).length;
    exchange(a, b);
    const after = matesOf(a).length + matesOf(b).length;
    exchange(a, b);
    return after < before;
  };
  const upset = (a: number, b: number): number =>
    order.length * (2 * Number(!matchOf.has(b)) + Number(order[a]?.place !== order[b]?.place)) + Math.abs(a - b);

  for (const line of [...order.keys()].reverse()) {
    const mates = matesOf(line);
    if (mates.length === 0) continue;
    const options = [line, ...mates].flatMap((a) => order.map((_, b) => ({ a, b, upset: upset(a, b) })));
    const best = options.sort((x, y) => x.upset - y.upset).find(({ a, b }) => helps(a, b));
    if (best) exchange(best.a, best.b);
  }
  return order;
}
