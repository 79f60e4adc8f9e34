import { across, type Branches, firstOf, type Run } from "./branches.ts";
import { emptyTally, isReady, type Race, type Tally } from "./race.ts";

const EFFORT_BETWEEN_REPORTS = 2_000_000;

/** Is told the part of the outcomes that has been counted, and says whether to go on. */
export type Watcher = (done: number) => boolean;

/** The players who can still come first, at one depth of the search. Rows are filled again for each visit. */
interface Level {
  size: number;
  players: Int32Array;
  scores: Float64Array;
  /** By player: the share that they have won in this visit. */
  won: Float64Array;
}

/**
 * Counts who comes first in every outcome, without visiting most of them. Branches are decided largest first.
 * A player is dropped once no way of finishing lets them catch the leader, and when one is left, all the outcomes
 * below are theirs. Outcomes that change nothing among those who are left are visited once.
 */
class Count {
  readonly tally: Tally;
  isAbandoned = false;
  readonly #levels: Level[] = [];
  #done = 0;
  #nextReport = EFFORT_BETWEEN_REPORTS;

  constructor(
    readonly race: Race,
    readonly branches: Branches,
    readonly watch: Watcher,
  ) {
    this.tally = emptyTally(race, 2 ** race.contests.length);
  }

  /** The first branch is taken apart here, where wins can be put down to its champion. */
  run(): void {
    const { tally, branches, race } = this;
    const top = this.#level(0);
    top.size = race.scores.length;
    top.players.set([...race.scores.keys()]);
    top.scores.set(race.scores);
    if (branches.roots === 0) this.#visit(0, 0, 1);
    const firsts = (): Float64Array => tally.sole.map((sole, player) => sole + (tally.tied[player] ?? 0));
    for (const run of branches.runs[0] ?? []) {
      const before = firsts();
      this.#follow(0, run, branches.roots & ~1, tally.outcomes * run.weight, tally.byNextWin[run.team]);
      tally.byChampion[run.team] = firsts().map((now, player) => now - (before[player] ?? 0));
    }
    tally.share.set(top.won);
    this.#spreadUndecided();
  }

  /** What was won without deciding a game was won as often with one of its results as with the other. */
  #spreadUndecided(): void {
    const { share, byNextWin, nextWins, outcomes } = this.tally;
    for (const { sides } of this.race.contests.filter(isReady)) {
      const rows = sides.map(({ index }) => byNextWin[index] ?? share);
      const rest = share.map((all, player) => rows.reduce((left, row) => left - (row[player] ?? 0), all));
      for (const row of rows) row.set(row.map((won, player) => won + Math.max(0, rest[player] ?? 0) / 2));
      for (const { index } of sides) nextWins[index] = outcomes / 2;
    }
  }

  #level(depth: number): Level {
    const { players } = this.branches;
    this.#levels[depth] ??= {
      size: 0,
      players: new Int32Array(players),
      scores: new Float64Array(players),
      won: new Float64Array(players),
    };
    return this.#levels[depth];
  }

  /** Plays out one run, and adds what is won below it to this level, and to `credited`. */
  #follow(depth: number, run: Run, open: number, outcomes: number, credited: Float64Array | undefined): void {
    const { size, players, scores, won } = this.#level(depth);
    const next = this.#level(depth + 1);
    for (let index = 0; index < size; index++) {
      const player = players[index] ?? 0;
      next.players[index] = player;
      next.scores[index] = (scores[index] ?? 0) + (run.gains[player] ?? 0);
      next.won[player] = 0;
    }
    next.size = size;
    this.#visit(depth + 1, open | run.opens, outcomes);
    for (let index = 0; index < next.size; index++) {
      const player = next.players[index] ?? 0;
      won[player] = (won[player] ?? 0) + (next.won[player] ?? 0);
      if (credited) credited[player] = (credited[player] ?? 0) + (next.won[player] ?? 0);
    }
  }

  #visit(depth: number, open: number, outcomes: number): void {
    if (this.isAbandoned) return;
    const level = this.#level(depth);
    const deciding = this.#prune(level, open);
    if (deciding === 0) {
      this.#award(level, outcomes);
      return;
    }
    const rest = deciding & (deciding - 1);
    for (const run of this.branches.runs[firstOf(deciding)] ?? []) {
      const { twin, team, weight } = run;
      if (!twin || !scoreAlike(level, run, twin)) {
        this.#follow(depth, run, rest, outcomes * weight, twin && this.tally.byNextWin[team]);
      } else if (team < twin.team) {
        this.#follow(depth, run, rest, 2 * outcomes * weight, undefined);
      }
    }
  }

  /** Drops those who cannot catch the leader, and gives the open branches that can still part those who are left. */
  #prune(level: Level, open: number): number {
    const { size, players, scores } = level;
    const everybody = this.branches.players;
    let first = 0;
    for (let index = 1; index < size; index++) if ((scores[index] ?? 0) > (scores[first] ?? 0)) first = index;
    const [leader, lead] = [players[first] ?? 0, scores[first] ?? 0];
    const { most, least } = this.branches.spreadAgainst(leader);
    let deciding = 0;
    level.size = 0;
    for (let index = 0; index < size; index++) {
      const player = players[index] ?? 0;
      const score = scores[index] ?? 0;
      if (player !== leader && score + across(open, most, everybody, player) < lead) continue;
      players[level.size] = player;
      scores[level.size++] = score;
      for (let rest = player === leader ? 0 : open & ~deciding; rest !== 0; rest &= rest - 1) {
        const cell = firstOf(rest) * everybody + player;
        if (most[cell] !== 0 || least[cell] !== 0) deciding |= rest & -rest;
      }
    }
    this.branches.effort += size;
    return deciding;
  }

  #award({ size, players, won }: Level, outcomes: number): void {
    const firsts = size === 1 ? this.tally.sole : this.tally.tied;
    for (let index = 0; index < size; index++) {
      const player = players[index] ?? 0;
      firsts[player] = (firsts[player] ?? 0) + outcomes;
      won[player] = outcomes / size;
    }
    this.#done += outcomes;
    if (this.branches.effort < this.#nextReport) return;
    this.#nextReport = this.branches.effort + EFFORT_BETWEEN_REPORTS;
    this.isAbandoned = !this.watch(this.#done / this.tally.outcomes);
  }
}

function scoreAlike({ size, players }: Level, a: Run, b: Run): boolean {
  for (let index = 0; index < size; index++) {
    const player = players[index] ?? 0;
    if (a.gains[player] !== b.gains[player]) return false;
  }
  return true;
}

/** Undefined if the watcher calls it off. */
export function countOutcomes(race: Race, branches: Branches, watch: Watcher): Tally | undefined {
  const count = new Count(race, branches, watch);
  count.run();
  return count.isAbandoned ? undefined : count.tally;
}
