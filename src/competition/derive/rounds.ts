import type { Pair } from "../../draws/least-cost-pairs.ts";
import { entriesIn } from "../../draws/source.ts";
import type { SeatedMatch, StageProgress } from "./stage-progress.ts";

interface Round {
  round: number;
  matches: SeatedMatch[];
  /** Who meets whom. A match that was called off is no meeting. */
  pairs: Pair<string>[];
  /** Those of the pairs that met in an earlier round. */
  rematches: Pair<string>[];
  byes: string[];
}

export function roundsOf({ matches }: Pick<StageProgress, "matches">): Round[] {
  const rounds = new Map<number, Round>();
  const firstMet = new Map<string, number>();
  for (const seated of matches) {
    const number = seated.match.round;
    const round = rounds.get(number) ?? { round: number, matches: [], pairs: [], rematches: [], byes: [] };
    rounds.set(number, round);
    round.matches.push(seated);
    if (seated.status === "cancelled" || seated.match.parent_id) continue;

    const entries = entriesIn(seated.seats);
    if (seated.status === "skipped" && entries.length === 1) round.byes.push(...entries);
    for (const pair of entries.flatMap((a, index) => entries.slice(index + 1).map((b): Pair<string> => [a, b]))) {
      const key = pair.toSorted().join();
      const first = firstMet.get(key) ?? number;
      firstMet.set(key, first);
      round.pairs.push(pair);
      if (first < number) round.rematches.push(pair);
    }
  }
  return [...rounds.values()];
}
