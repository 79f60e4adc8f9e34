import { leastCostPairs, neighbours, type Pair, type PairCosts, repairPairs } from "./least-cost-pairs.ts";
import {
  type Contender,
  inRankOrder,
  type PairedRound,
  type Ranked,
  ranked,
  roundOf,
  timesMet,
} from "./paired-round.ts";

export interface LevelPlayer extends Contender {
  rating: number;
  /** Players who share one of these are teammates. */
  affiliations: readonly string[];
}

interface LevelRound extends PairedRound {
  /** Those of the pairs that are teammates. */
  teammates: Pair<string>[];
}

type Player = Ranked<LevelPlayer>;

/** Fields of up to this many players are solved whole. */
const WHOLE_FIELD = 256;
/** A larger field is solved this many pairs at a time, in rating order. */
const BLOCK = 64;
/** Rating costs are counted in this many steps, which keeps every sum exact in floating point. */
const STEPS = 2 ** 26;

function areTeammates(a: LevelPlayer | undefined, b: LevelPlayer | undefined): boolean {
  return a?.affiliations.some((each) => b?.affiliations.includes(each)) ?? false;
}

/** The round, from 0, in which two of an even number meet when all play all. */
function roundRobinRound(upper: number, lower: number, size: number): number {
  return (lower === size - 1 ? 2 * upper : upper + lower) % (size - 1);
}

function levelCosts(players: readonly LevelPlayer[], fewestByes: number): PairCosts<Player> {
  const spread = (players[0]?.rating ?? 0) - (players.at(-1)?.rating ?? 0);
  const size = players.length + (players.length % 2);
  return (...pair) => {
    const [upper, lower] = inRankOrder(pair);
    // With no gap to go by, keeping to a round robin's order means that no round leaves a later one a rematch.
    const level =
      spread === 0
        ? roundRobinRound(upper.rank, lower.rank, size)
        : Math.round(STEPS * (((upper.who?.rating ?? 0) - ((lower.who ?? upper.who)?.rating ?? 0)) / spread) ** 2);
    if (!lower.who) return upper.who?.byes === fewestByes ? [0, 0, level] : undefined;
    return [timesMet(upper.who, lower.who), Number(areTeammates(upper.who, lower.who)), level];
  };
}

/**
 * Pairs players of like rating: fewest rematches, then fewest teammate pairs, then the least sum of squared rating
 * gaps. With an odd number, one of those who have rested least rests. Equal ratings keep the order given.
 */
export function pairByLevel(given: readonly LevelPlayer[]): LevelRound {
  const players = given.toSorted((a, b) => b.rating - a.rating);
  const field = ranked(players);
  const fewestByes = players.reduce((fewest, { byes }) => Math.min(fewest, byes), Infinity);
  const costsOf = levelCosts(players, fewestByes);

  function solveInBlocks(): Pair<Player>[] {
    const resting = players.length % 2 === 1 ? field.findLast(({ who }) => who?.byes === fewestByes) : undefined;
    const order = resting ? field.filter((player) => player !== resting).toSpliced(-1, 0, resting) : field;
    const compare = (a: Pair<Player>, b: Pair<Player>): number => inRankOrder(a)[1].rank - inRankOrder(b)[1].rank;
    const ideal = neighbours(order);
    const blocks = Array.from({ length: Math.ceil(ideal.length / BLOCK) }, (_, index) =>
      leastCostPairs(ideal.slice(index * BLOCK, (index + 1) * BLOCK).flat(), costsOf),
    );
    return repairPairs(blocks.flat(), {
      costsOf,
      isFaulty: ([a, b]) => timesMet(a.who, b.who) > 0,
      window: BLOCK,
      compare,
    });
  }

  const solved = field.length <= WHOLE_FIELD ? leastCostPairs(field, costsOf) : solveInBlocks();
  const round = roundOf(solved);
  const byId = new Map(players.map((player) => [player.id, player]));
  return { ...round, teammates: round.pairs.filter(([a, b]) => areTeammates(byId.get(a), byId.get(b))) };
}
