interface Contender {
  score: number;
  guess: number;
}

/** Ranks run 1, 1, 3, and come in the order given. On equal scores the nearer guess wins, once the answer is known. */
export function ranksOf(contenders: readonly Contender[], answer: number | null): number[] {
  const miss = ({ guess }: Contender): number => (answer === null ? 0 : Math.abs(guess - answer));
  const compare = (a: Contender, b: Contender): number => b.score - a.score || miss(a) - miss(b);
  const sorted = [...contenders.entries()].sort(([, a], [, b]) => compare(a, b));
  const ranks = contenders.map(() => 1);
  for (const [position, [index, contender]] of sorted.entries()) {
    const [above = index, better = contender] = sorted[position - 1] ?? [];
    ranks[index] = compare(better, contender) === 0 ? (ranks[above] ?? 1) : position + 1;
  }
  return ranks;
}
