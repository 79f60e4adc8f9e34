import { across, type Branches, firstOf } from "./branches.ts";

/** Where a player stands part of the way through an outcome. */
interface Position {
  open: number;
  /** How many will finish above them, whatever happens. */
  above: number;
  /** Those who may or may not, and by how much each leads them. */
  rivals: number[];
  leads: number[];
  /** How likely those rivals are to stay ahead, added up. It only orders the search. */
  threat: number;
}

interface RankSearch {
  scores: readonly number[];
  player: number;
  /** No rank better than this is possible. */
  floor: number;
  /** The branches' effort at which to stop. */
  effortLimit: number;
}

/**
 * The best rank that a player has in any outcome, by branch and bound: a line is given up once as many rivals are
 * sure to finish above them as in the best outcome found. If the effort runs out, it is the best found by then.
 */
export function searchBestRank(branches: Branches, search: RankSearch): { rank: number; isProven: boolean } {
  const { scores, player, floor, effortLimit } = search;
  const { most, least } = branches.spreadAgainst(player);
  let best = Infinity;
  let isProven = true;

  function after(from: Position, open: number, gains: Float64Array): Position {
    const position: Position = { open, above: from.above, rivals: [], leads: [], threat: 0 };
    for (let index = 0; index < from.rivals.length; index++) {
      const rival = from.rivals[index] ?? 0;
      const lead = (from.leads[index] ?? 0) + (gains[rival] ?? 0) - (gains[player] ?? 0);
      const lowest = lead + across(open, least, branches.players, rival);
      const highest = lowest > 0 ? lowest : lead + across(open, most, branches.players, rival);
      if (lowest > 0) position.above++;
      if (lowest > 0 || highest <= 0) continue;
      position.rivals.push(rival);
      position.leads.push(lead);
      position.threat += highest / (highest - lowest);
    }
    branches.effort += from.rivals.length;
    return position;
  }

  function visit(position: Position): void {
    const { open, above, rivals } = position;
    if (above + 1 >= best || best === floor) return;
    if (rivals.length === 0) {
      best = above + 1;
    } else if (best < Infinity && branches.effort > effortLimit) {
      isProven = false;
    } else {
      const runs = branches.runs[firstOf(open)] ?? [];
      const next = runs.map(({ opens, gains }) => after(position, (open & (open - 1)) | opens, gains));
      for (const each of next.sort((a, b) => a.above + a.threat - b.above - b.threat)) visit(each);
    }
  }

  const leads = scores.map((score) => score - (scores[player] ?? 0));
  const start = { open: branches.roots, above: 0, rivals: [...scores.keys()], leads, threat: 0 };
  visit(after(start, branches.roots, new Float64Array(scores.length)));
  return { rank: best, isProven };
}
