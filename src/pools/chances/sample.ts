import { type Random, seededRandom } from "../../random.ts";
import { type Contest, emptyTally, isReady, type Race, type Tally } from "./race.ts";

const SAMPLES_BETWEEN_REPORTS = 1000;

interface Sample {
  tally: Tally;
  /** The best that each player was seen to reach. */
  bestRanks: number[];
}

/** Plays a race out, again and again. */
class Playthrough {
  readonly winners: Int32Array;
  readonly scores: Float64Array;
  /** By contest, then team. */
  readonly #stakes: Map<number, Contest["stakes"]>[];

  constructor(readonly race: Race) {
    this.winners = new Int32Array(race.contests.length);
    this.scores = new Float64Array(race.scores.length);
    this.#stakes = race.contests.map(
      ({ stakes }) => new Map(stakes.map(({ team }) => [team, stakes.filter((stake) => stake.team === team)])),
    );
  }

  backs(player: number, contest: number, team: number): boolean {
    return this.#stakes[contest]?.get(team)?.some(({ backers }) => backers.includes(player)) ?? false;
  }

  play(choose: (contest: number, top: number, bottom: number) => number): void {
    const { race, winners, scores } = this;
    const teamOn = (side: Contest["sides"][number] | undefined): number =>
      (side?.kind === "contest" ? winners[side.index] : side?.index) ?? 0;
    scores.set(race.scores);
    race.contests.forEach(({ sides }, contest) => {
      const winner = choose(contest, teamOn(sides[0]), teamOn(sides[1]));
      winners[contest] = winner;
      for (const { points, backers } of this.#stakes[contest]?.get(winner) ?? []) {
        for (const player of backers) scores[player] = (scores[player] ?? 0) + points;
      }
    });
  }
}

function add(column: Float64Array | undefined, index: number, amount: number): void {
  if (column) column[index] = (column[index] ?? 0) + amount;
}

/** A random outcome is almost never a player's best, so each is also ranked where their own picks come true. */
function ranksAtBest(playthrough: Playthrough, random: Random): number[] {
  return playthrough.race.scores.map((_, player) => {
    playthrough.play((contest, top, bottom) => {
      if (playthrough.backs(player, contest, top)) return top;
      return playthrough.backs(player, contest, bottom) || random() < 0.5 ? bottom : top;
    });
    const own = playthrough.scores[player] ?? 0;
    return playthrough.scores.reduce((rank, score) => rank + Number(score > own), 1);
  });
}

/** Counts outcomes drawn at random, or each one once if there are no more. The same race gives the same figures. */
export function sampleOutcomes(race: Race, most: number, report: (done: number) => void): Sample {
  const samples = Math.min(most, 2 ** race.contests.length);
  const isWhole = samples === 2 ** race.contests.length;
  const random = seededRandom("chances");
  const playthrough = new Playthrough(race);
  const { winners, scores } = playthrough;
  const tally = emptyTally(race, samples);
  const bestRanks = ranksAtBest(playthrough, random);
  const ready = race.contests.flatMap((contest, index) => (isReady(contest) ? index : []));

  for (let sample = 1; sample <= samples; sample++) {
    playthrough.play((contest, top, bottom) => ((isWhole ? (sample >> contest) & 1 : random() < 0.5) ? top : bottom));
    const sorted = scores.toSorted().reverse();
    const level = sorted.lastIndexOf(sorted[0] ?? 0) + 1;
    for (const contest of ready) add(tally.nextWins, winners[contest] ?? 0, 1);
    scores.forEach((score, player) => {
      if (score >= (sorted[(bestRanks[player] ?? 1) - 2] ?? Infinity)) bestRanks[player] = sorted.indexOf(score) + 1;
      if (score !== sorted[0]) return;
      add(level === 1 ? tally.sole : tally.tied, player, 1);
      add(tally.share, player, 1 / level);
      add(tally.byChampion[winners.at(-1) ?? -1], player, 1);
      for (const contest of ready) add(tally.byNextWin[winners[contest] ?? 0], player, 1 / level);
    });
    if (sample % SAMPLES_BETWEEN_REPORTS === 0) report(sample / samples);
  }
  return { tally, bestRanks };
}

/** How far a sampled share may be from the true one, 95 times in 100: the far end of its Wilson interval. */
export function marginOf(share: number, samples: number): number {
  const z = 1.96;
  const pull = z ** 2 / samples;
  const centre = (share + pull / 2) / (1 + pull);
  return Math.abs(centre - share) + (z * Math.sqrt((share * (1 - share) + pull / 4) / samples)) / (1 + pull);
}
