import type { Pair } from "./least-cost-pairs.ts";

/** What pairing a round needs to know of an entrant's earlier rounds. */
export interface Contender {
  id: string;
  /** Once for each meeting. */
  opponents: readonly string[];
  /** Rounds sat out. */
  byes: number;
}

export interface PairedRound {
  /** Top board first. In each the better entrant is first, unless sides are being alternated. */
  pairs: Pair<string>[];
  /** Who sits out, when the number is odd. */
  bye: string | null;
  /** Those of the pairs that have met before. No complete pairing was without one. */
  rematches: Pair<string>[];
}

/** A contender's place in the order of pairing. With an odd number, a last one with no contender stands for the bye. */
export interface Ranked<Who extends Contender> {
  rank: number;
  who?: Who;
}

export function ranked<Who extends Contender>(contenders: readonly Who[]): Ranked<Who>[] {
  const field = contenders.map((who, rank) => ({ rank, who }));
  return field.length % 2 === 0 ? field : [...field, { rank: field.length }];
}

export function inRankOrder<Item extends { rank: number }>([a, b]: Pair<Item>): Pair<Item> {
  return a.rank < b.rank ? [a, b] : [b, a];
}

export function timesMet(a: Contender | undefined, b: Contender | undefined): number {
  return a && b ? a.opponents.reduce((count, id) => count + Number(id === b.id), 0) : 0;
}

export function roundOf(solved: readonly Pair<Ranked<Contender>>[]): PairedRound {
  const round: PairedRound = { pairs: [], bye: null, rematches: [] };
  for (const [{ who: a }, { who: b }] of solved.map(inRankOrder).sort(([x], [y]) => x.rank - y.rank)) {
    if (a && b) round.pairs.push([a.id, b.id]);
    else round.bye = a?.id ?? null;
    if (a && b && timesMet(a, b) > 0) round.rematches.push([a.id, b.id]);
  }
  return round;
}
