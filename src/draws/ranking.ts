import type { Contest, Criterion, TieBreak } from "./tie-breaks.ts";

/** What puts an entrant ahead of the next one below, with whom it was level. */
export interface Parting {
  by: TieBreak | "organiser";
  ahead_of: string;
  /** What was compared: its own figure, then the other's. A lot and the organiser's order have none. */
  figures?: [own: number, other: number];
}

export interface Step extends Criterion {
  /** Null for what the table goes by, which breaks no tie. */
  name: Parting["by"] | null;
}

/** Entrants who share a place. */
export interface Tier {
  entries: string[];
  /** The tie-break that left its one entrant alone. */
  decided_by?: Parting["by"];
  parting?: Parting;
}

interface Ranking {
  steps: readonly Step[];
  contest: Contest;
  /** Applied to each figure before it is compared. */
  round: (figure: number) => number;
}

function split(entries: readonly string[], step: Step, { contest, round }: Ranking): [number, string[]][] {
  const tied = new Set(entries);
  const byFigure = new Map<number, string[]>();
  for (const entry of entries) {
    const figure = round(step.figure(entry, tied, contest));
    if (!byFigure.get(figure)?.push(entry)) byFigure.set(figure, [entry]);
  }
  const isLowestBest = (step.best === "lowest") !== Boolean(step.scores && contest.lowestWins);
  return [...byFigure].sort(([a], [b]) => (isLowestBest ? a - b : b - a));
}

/** Best first. Each smaller set starts again from the first step, so a pair that is left is settled by its own match. */
export function tiersOf(entries: string[], ranking: Ranking): Tier[] {
  for (const step of entries.length > 1 ? ranking.steps : []) {
    const parts = split(entries, step, ranking);
    if (parts.length < 2) continue;
    const ranked = parts.map(([figure, level]) => ({ figure, tiers: tiersOf(level, ranking), size: level.length }));
    return ranked.flatMap(({ figure, tiers, size }, index) => {
      const [last, below] = [tiers.at(-1), ranked[index + 1]];
      const ahead_of = below?.tiers[0]?.entries[0];
      if (step.name === null || !last) return tiers;
      if (size === 1) last.decided_by = step.name;
      if (below && ahead_of !== undefined)
        last.parting = { by: step.name, ahead_of, ...(!step.isHidden && { figures: [figure, below.figure] }) };
      return tiers;
    });
  }
  return [{ entries }];
}
