import { across, type Branches, firstOf, type Run } from "./branches.ts";
import { emptyTally, isReady, type Race, type Tally } from "./race.ts";

const EFFORT_BETWEEN_REPORTS = 2_000_000;

/** Is told the part of the outcomes that has been counted, and says whether to go on. */
type Watcher = (done: number) => boolean;

/** The players who can still come first, at one depth of the search. It is filled again for each visit. */
class Level {
  size = 0;
  /** How many outcomes this visit stands for. */
  outcomes = 0;
  readonly players: Int32Array;
  readonly scores: Float64Array;
  /** By player: the share that they have won in this visit. */
  readonly won: Float64Array;
  #next: Level | undefined;

  constructor(players: number) {
    this.players = new Int32Array(players);
    this.scores = new Float64Array(players);
    this.won = new Float64Array(players);
  }

  get next(): Level {
    this.#next ??= new Level(this.players.length);
    return this.#next;
  }

  scoresAlike(a: Run, b: Run): boolean {
    for (let index = 0; index < this.size; index++) {
      const player = this.players[index] ?? 0;
      if (a.gains[player] !== b.gains[player]) return false;
    }
    return true;
  }
}

/**
 * Counts who comes first in every outcome, without visiting most of them. Branches are decided largest first.
 * A player is dropped once no way of finishing lets them catch the leader, and when one is left, all the outcomes
 * below are theirs. Outcomes that change nothing among those who are left are visited once.
 */
class Count {
  readonly tally: Tally;
  isAbandoned = false;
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
    const top = new Level(race.scores.length);
    top.size = race.scores.length;
    top.players.set([...race.scores.keys()]);
    top.scores.set(race.scores);
    const firsts = (): Float64Array => tally.sole.map((sole, player) => sole + (tally.tied[player] ?? 0));
    const nothing: Run = { team: -1, gains: new Float64Array(top.size), opens: 0, weight: 1, twin: undefined };
    for (const run of branches.runs[0] ?? [nothing]) {
      const before = firsts();
      top.next.outcomes = tally.outcomes * run.weight;
      this.#follow(top, run, branches.roots & ~1, tally.byNextWin[run.team]);
      tally.byChampion[run.team]?.set(firsts().map((now, player) => now - (before[player] ?? 0)));
    }
    tally.share.set(top.won);
    this.#spreadUndecided();
  }

  /** What was won without deciding a game was won as often with one of its results as with the other. */
  #spreadUndecided(): void {
    const { share, byNextWin, nextWins, outcomes } = this.tally;
    for (const { sides } of this.race.contests.filter(isReady)) {
      const rows = sides.flatMap(({ index }) => byNextWin.slice(index, index + 1));
      const rest = share.map((all, player) => rows.reduce((left, row) => left - (row[player] ?? 0), all));
      for (const row of rows) row.set(row.map((won, player) => won + Math.max(0, rest[player] ?? 0) / 2));
      for (const { index } of sides) nextWins[index] = outcomes / 2;
    }
  }

  /** Plays out one run, and adds what is won below it to this level, and to `credited`. */
  #follow(level: Level, run: Run, open: number, credited: Float64Array | undefined): void {
    const { won, next } = level;
    const deciding = this.#prune(level, run.gains, open | run.opens);
    if (deciding === 0) this.#award(next);
    else this.#decide(next, deciding);
    for (let index = 0; index < next.size; index++) {
      const player = next.players[index] ?? 0;
      const share = next.won[player] ?? 0;
      won[player] = (won[player] ?? 0) + share;
      if (credited) credited[player] = (credited[player] ?? 0) + share;
    }
  }

  #decide(level: Level, open: number): void {
    const rest = open & (open - 1);
    const runs = this.branches.runs[firstOf(open)] ?? [];
    for (let index = 0; index < runs.length && !this.isAbandoned; index++) {
      const run = runs[index];
      if (!run) continue;
      const { twin, team, weight } = run;
      const isMerged = twin !== undefined && level.scoresAlike(run, twin);
      if (isMerged && team > twin.team) continue;
      level.next.outcomes = level.outcomes * weight * (isMerged ? 2 : 1);
      this.#follow(level, run, rest, twin && !isMerged ? this.tally.byNextWin[team] : undefined);
    }
  }

  /**
   * Fills the next level with those who can still catch the leader after these gains.
   * Gives the open branches that can still part them.
   */
  #prune({ size, players, scores, next }: Level, gains: Float64Array, open: number): number {
    let leader = 0;
    let lead = -1;
    for (let index = 0; index < size; index++) {
      const player = players[index] ?? 0;
      const score = (scores[index] ?? 0) + (gains[player] ?? 0);
      if (score <= lead) continue;
      leader = player;
      lead = score;
    }
    const { most, differs } = this.branches.spreadAgainst(leader);
    let deciding = 0;
    let left = 0;
    for (let index = 0; index < size; index++) {
      const player = players[index] ?? 0;
      const score = (scores[index] ?? 0) + (gains[player] ?? 0);
      const parting = open & (differs[player] ?? 0);
      if (score + across(parting, most, players.length, player) < lead) continue;
      deciding |= parting;
      next.players[left] = player;
      next.scores[left++] = score;
      next.won[player] = 0;
    }
    next.size = left;
    this.branches.effort += size;
    return deciding;
  }

  #award({ size, players, won, outcomes }: Level): void {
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

/** Undefined if the watcher calls it off. */
export function countOutcomes(race: Race, branches: Branches, watch: Watcher): Tally | undefined {
  const count = new Count(race, branches, watch);
  count.run();
  return count.isAbandoned ? undefined : count.tally;
}
