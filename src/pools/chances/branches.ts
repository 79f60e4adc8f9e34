import { isReady, type Race } from "./race.ts";

/** A set of branches is the bits of one number. */
export const MAX_BRANCHES = 31;
const MAX_SPREAD_BYTES = 128 * 1024 * 1024;

/** One team coming through a branch, which decides every game on its way. */
export interface Run {
  team: number;
  /** What each player earns from those games. */
  gains: Float64Array;
  /** The branches that its opponents come from, which are still open. */
  opens: number;
  /** The part of the branch's outcomes in which it happens. */
  weight: number;
  /** The run of its first opponent, if that is known. The two leave the same branches open. */
  twin?: Run;
}

/** By branch, then player: the most and the least that the player can gain there on one rival. */
interface Spread {
  most: Float64Array;
  least: Float64Array;
  /** By player: the branches where either is not 0. */
  differs: Int32Array;
}

export function firstOf(set: number): number {
  return 31 - Math.clz32(set & -set);
}

/** The total over a set of branches, in a spread's column for one player. */
export function across(set: number, table: Float64Array, players: number, player: number): number {
  let total = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) total += table[firstOf(rest) * players + player] ?? 0;
  return total;
}

/**
 * A race seen from the top down. A branch is a contest with all that feeds it. Choosing who wins a branch leaves
 * smaller branches that have no game in common, so each is scored by itself and their bounds simply add up.
 * Branches are numbered largest first, which is the order in which to decide them.
 */
export class Branches {
  readonly players: number;
  readonly runs: Run[][];
  /** The branches that feed no other. */
  readonly roots: number;
  /** How many sums have been worked out, by this and by the searches over it. */
  effort = 0;
  readonly #spreads: (Spread | undefined)[];
  /** The rivals whose spreads are kept, oldest first. */
  readonly #measured: number[] = [];

  constructor({ scores, contests }: Race) {
    this.players = scores.length;
    const sizes: number[] = [];
    for (const { sides } of contests) {
      sizes.push(sides.reduce((size, { kind, index }) => size + (kind === "team" ? 1 : (sizes[index] ?? 0)), 0));
    }
    const order = [...contests.keys()].sort((a, b) => (sizes[b] ?? 0) - (sizes[a] ?? 0) || b - a);
    const bits = contests.map((_, index) => 1 << order.indexOf(index));
    const nothing = new Float64Array(this.players);
    const runs: Run[][] = [];
    let roots = bits.reduce((all, bit) => all | bit, 0);

    for (const contest of contests) {
      const feeders = contest.sides.map(({ kind, index }) => (kind === "contest" ? (bits[index] ?? 0) : 0));
      const own = contest.sides.flatMap(({ kind, index }, side) => {
        const below = kind === "team" ? [{ team: index, gains: nothing, opens: 0, weight: 1 }] : (runs[index] ?? []);
        roots &= ~(feeders[side] ?? 0);
        return below.map(({ team, gains: earlier, opens, weight }): Run => {
          const gains = earlier.slice();
          for (const { points, backers } of contest.stakes.filter((stake) => stake.team === team)) {
            for (const player of backers) gains[player] = (gains[player] ?? 0) + points;
          }
          return { team, gains, opens: opens | (feeders[1 - side] ?? 0), weight: weight / 2, twin: undefined };
        });
      });
      for (const { sides } of contests.filter(isReady)) {
        const [top, bottom] = sides.map(({ index }) => own.find(({ team }) => team === index));
        if (top && bottom) [top.twin, bottom.twin] = [bottom, top];
      }
      runs.push(own);
    }
    this.runs = order.map((index) => runs[index] ?? []);
    this.roots = roots;
    this.#spreads = scores.map(() => undefined);
  }

  spreadAgainst(rival: number): Spread {
    return this.#spreads[rival] ?? this.#measure(rival);
  }

  #measure(rival: number): Spread {
    const { players, runs } = this;
    const most = new Float64Array(runs.length * players).fill(-Infinity);
    const least = new Float64Array(runs.length * players).fill(Infinity);
    const differs = new Int32Array(players);
    for (let branch = runs.length - 1; branch >= 0; branch--) {
      for (const { gains, opens } of runs[branch] ?? []) {
        for (let player = 0, cell = branch * players; player < players; player++, cell++) {
          const gain = (gains[player] ?? 0) - (gains[rival] ?? 0);
          most[cell] = Math.max(most[cell] ?? 0, gain + across(opens, most, players, player));
          least[cell] = Math.min(least[cell] ?? 0, gain + across(opens, least, players, player));
        }
        this.effort += players;
      }
      for (let player = 0, cell = branch * players; player < players; player++, cell++) {
        if (most[cell] !== 0 || least[cell] !== 0) differs[player] = (differs[player] ?? 0) | (1 << branch);
      }
    }
    if (this.#measured.push(rival) * 2 * most.byteLength > MAX_SPREAD_BYTES) {
      this.#spreads[this.#measured.shift() ?? rival] = undefined;
    }
    const spread = { most, least, differs };
    this.#spreads[rival] = spread;
    return spread;
  }
}
