import { searchBestRank } from "./best-rank.ts";
import { Branches, MOST_BRANCHES } from "./branches.ts";
import { countOutcomes } from "./count.ts";
import type { Race, Tally } from "./race.ts";
import { sampleOutcomes } from "./sample.ts";

/** Effort is counted in sums, not seconds, so that whether an answer is exact does not depend on the machine. */
const COUNTING_EFFORT = 2e9;
const RANKING_EFFORT = 2e8;
const SAMPLING_EFFORT = 1e9;
const SAMPLES = { least: 2000, most: 200_000 };
/** The part of the progress that counting stands for; ranks take the rest. */
const COUNTING_PART = 0.9;

export interface Reckoning extends Tally {
  exact: boolean;
  /** A rank that is not proven can be reached, but a better one may be too. */
  bestRanks: { rank: number; isProven: boolean }[];
}

type Report = (done: number) => void;

function reckonExactly(race: Race, effort: number, report: Report): Reckoning | undefined {
  const branches = new Branches(race);
  const tally = countOutcomes(race, branches, (done) => {
    report(done * COUNTING_PART);
    // A count that is well behind the pace is given up early. The slack allows for a slow start.
    return branches.effort < effort * Math.min(1, 0.05 + 1.5 * done);
  });
  if (!tally) return undefined;

  const { scores } = race;
  const end = branches.effort + RANKING_EFFORT;
  const bestRanks = scores.map((_, player) => {
    if ((tally.share[player] ?? 0) > 0) return { rank: 1, isProven: true };
    report(COUNTING_PART + ((1 - COUNTING_PART) * player) / scores.length);
    const effortLimit = branches.effort + (end - branches.effort) / Math.min(4, scores.length - player);
    return searchBestRank(branches, { scores, player, floor: 2, effortLimit });
  });
  return { ...tally, exact: true, bestRanks };
}

function reckonBySampling(race: Race, report: Report): Reckoning {
  const affordable = Math.floor(SAMPLING_EFFORT / (race.scores.length * (race.contests.length + 32)));
  const samples = Math.max(SAMPLES.least, Math.min(SAMPLES.most, affordable));
  const { tally, bestRanks } = sampleOutcomes(race, samples, report);
  return { ...tally, exact: false, bestRanks: bestRanks.map((rank) => ({ rank, isProven: rank === 1 })) };
}

/** Every player's chances: exact if that takes no more than the effort allowed, and otherwise sampled. */
export function reckon(race: Race, report: Report = () => undefined, effort = COUNTING_EFFORT): Reckoning {
  let shown = 0;
  const show: Report = (done) => {
    shown = done;
    report(done);
  };
  const exact = race.contests.length <= MOST_BRANCHES ? reckonExactly(race, effort, show) : undefined;
  return exact ?? reckonBySampling(race, (done) => report(shown + (1 - shown) * done));
}
