import { searchBestRank } from "./best-rank.ts";
import { Branches, MAX_BRANCHES } from "./branches.ts";
import { countOutcomes } from "./count.ts";
import type { Race, Tally } from "./race.ts";
import { sampleOutcomes } from "./sample.ts";

/** Effort is counted in sums, not seconds, so that whether an answer is exact does not depend on the machine. */
const USUAL_EFFORT = { counting: 2e9, ranking: 2e8, sampling: 1.6e9 };
const SAMPLES = { least: 2000, most: 200_000 };
/** The progress that has been made when each step ends. */
const STEP_ENDS = { counting: 0.85, ranking: 0.95 };

/** A rank that is not proven can be reached, but a better one may be too. */
interface BestRank {
  rank: number;
  isProven: boolean;
}

export interface Reckoning extends Tally {
  exact: boolean;
  bestRanks: BestRank[];
}

type Report = (done: number) => void;
type Effort = typeof USUAL_EFFORT;

function searchRanks(
  { scores }: Race,
  branches: Branches,
  { share }: Tally,
  effort: number,
  report: Report,
): BestRank[] {
  const end = branches.effort + effort;
  return scores.map((_, player) => {
    if ((share[player] ?? 0) > 0) return { rank: 1, isProven: true };
    if (branches.effort >= end) return { rank: scores.length, isProven: false };
    report(player / scores.length);
    // One hard case may take a quarter of what is left, so that it cannot starve the rest.
    const effortLimit = branches.effort + (end - branches.effort) / 4;
    return searchBestRank(branches, { scores, player, floor: 2, effortLimit });
  });
}

function reckonExactly(race: Race, effort: Effort, report: Report): Reckoning | undefined {
  const { counting, ranking } = STEP_ENDS;
  const branches = new Branches(race);
  const tally = countOutcomes(race, branches, (done) => {
    report(done * counting);
    // A count that is well behind the pace is given up early. The slack allows for a slow start.
    return branches.effort < effort.counting * Math.min(1, 0.05 + 1.5 * done);
  });
  const reportRanking: Report = (done) => report(counting + (ranking - counting) * done);
  return (
    tally && { ...tally, exact: true, bestRanks: searchRanks(race, branches, tally, effort.ranking, reportRanking) }
  );
}

function reckonBySampling(race: Race, effort: Effort, report: Report): Reckoning {
  const affordable = Math.floor(effort.sampling / (race.scores.length * (race.contests.length + 32)));
  const { tally, bestRanks } = sampleOutcomes(
    race,
    Math.max(SAMPLES.least, Math.min(SAMPLES.most, affordable)),
    report,
  );
  const exact = tally.outcomes === 2 ** race.contests.length;
  return { ...tally, exact, bestRanks: bestRanks.map((rank) => ({ rank, isProven: exact || rank === 1 })) };
}

/**
 * Every player's chances: exact if that takes no more than the effort allowed, and otherwise sampled.
 * A sample also improves any best rank that the search could not settle.
 */
export function reckon(race: Race, report: Report = () => undefined, limits: Partial<Effort> = {}): Reckoning {
  const effort = { ...USUAL_EFFORT, ...limits };
  let shown = 0;
  const show: Report = (done) => {
    shown = done;
    report(done);
  };
  const counted = race.contests.length <= MAX_BRANCHES ? reckonExactly(race, effort, show) : undefined;
  if (counted?.bestRanks.every(({ isProven }) => isProven)) return counted;
  const sampled = reckonBySampling(race, effort, (done) => report(shown + (1 - shown) * done));
  if (!counted) return sampled;
  const bestRanks = counted.bestRanks.map((searched, player) => {
    const seen = sampled.bestRanks[player] ?? searched;
    const rank = Math.min(searched.rank, seen.rank);
    return { rank, isProven: searched.isProven || seen.isProven || rank === 2 };
  });
  return { ...counted, bestRanks };
}
