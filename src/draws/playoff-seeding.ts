import { bracketSize, standardOrder } from "./standard-order.ts";

interface GroupPlace {
  group: string | null;
  place: number;
}

/** No line number needs more than the low 13 bits of 32, so costs stay exact. */
const UNUSED_BITS = 19;

/** Past this many groups nobody is exchanged once placed, which keeps the largest draws quick. */
const MAX_GROUPS_REFINED = 64;

/** Seeds that are to be dealt to the finishers in one place, given the lines that their group-mates already hold. */
function dealTier(
  tier: readonly GroupPlace[],
  lines: readonly number[],
  held: Map<string | null, number[]>,
): GroupPlace[] {
  // Two lines meet in the round of the highest bit in which they differ, and each round sooner costs four times more.
  const cost = ({ group }: GroupPlace, line: number): number =>
    (held.get(group) ?? []).reduce((total, other) => total + 4 ** (Math.clz32(line ^ other) - UNUSED_BITS), 0);

  const waiting = [...tier];
  const dealt = lines.flatMap((line) => {
    const costs = waiting.map((finisher) => cost(finisher, line));
    return waiting.splice(costs.indexOf(Math.min(...costs)), 1).map((finisher) => ({ finisher, line }));
  });
  for (let improving = tier.length <= MAX_GROUPS_REFINED; improving; ) {
    improving = false;
    for (const a of dealt) {
      for (const b of dealt) {
        if (cost(a.finisher, b.line) + cost(b.finisher, a.line) >= cost(a.finisher, a.line) + cost(b.finisher, b.line))
          continue;
        [a.finisher, b.finisher, improving] = [b.finisher, a.finisher, true];
      }
    }
  }
  for (const { finisher, line } of dealt) held.set(finisher.group, [...(held.get(finisher.group) ?? []), line]);
  return dealt.map(({ finisher }) => finisher);
}

/**
 * Orders the finishers of a group stage as seeds of a knockout, after `ahead` direct entrants: higher places first,
 * and within a place so that those from one group meet as late as possible.
 */
export function seedPlayoff(finishers: readonly GroupPlace[], ahead = 0): GroupPlace[] {
  const lineOf = new Map(standardOrder(bracketSize(ahead + finishers.length)).map((seed, line) => [seed, line]));
  const held = new Map<string | null, number[]>();
  const seeded: GroupPlace[] = [];
  for (const place of [...new Set(finishers.map((finisher) => finisher.place))].sort((a, b) => a - b)) {
    const tier = finishers.filter((finisher) => finisher.place === place);
    const lines = tier.map((_, index) => lineOf.get(ahead + seeded.length + index + 1) ?? 0);
    seeded.push(...dealTier(tier, lines, held));
  }
  return seeded;
}
