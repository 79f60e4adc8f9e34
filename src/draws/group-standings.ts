import { balanceOf, type Meeting, sum } from "./tally.ts";
import { type Contest, CRITERIA, type Criterion, type TieBreak, USUAL_TIE_BREAKS } from "./tie-breaks.ts";

export interface TableRules {
  /** With these the table goes by points; without, by matches won. */
  points?: { win: number; draw: number; loss: number };
  /** Tried in order on entrants who are level. */
  tie_breaks?: readonly TieBreak[];
  /** Fixes the `lot` tie-break. */
  random_seed?: number | string;
  /** The organiser's order for entrants whom nothing else separates. */
  tie_order?: readonly string[];
  /** Divides wins or points by matches, to compare entrants from groups of different sizes. */
  per_match?: boolean;
}

export interface TableRow {
  entry: string;
  place: number;
  /** Walkovers are won and lost, but not played. */
  played: number;
  won: number;
  drawn: number;
  lost: number;
  points: number;
  sets_won: number;
  sets_lost: number;
  games_won: number;
  games_lost: number;
  score_for: number;
  score_against: number;
  /** These two are given when they are among the tie-breaks. */
  buchholz?: number;
  sonneborn_berger?: number;
  /** The tie-break that last parted it from an entrant it was level with; null if none was needed, or none could. */
  decided_by: TieBreak | "organiser" | null;
}

type Step = [name: TableRow["decided_by"], criterion: Criterion];

interface Tier {
  entries: string[];
  decided_by: TableRow["decided_by"];
}

const CHESS_POINTS = { win: 1, draw: 0.5, loss: 0 };

function split(entries: readonly string[], criterion: Criterion, contest: Contest): string[][] {
  const tied = new Set(entries);
  const byMerit = new Map<number, string[]>();
  for (const entry of entries) {
    // Sums of decimals that are equal on paper must be equal here.
    const merit = Number(criterion(entry, tied, contest).toPrecision(12));
    if (!byMerit.get(merit)?.push(entry)) byMerit.set(merit, [entry]);
  }
  return [...byMerit].sort(([a], [b]) => b - a).map(([, level]) => level);
}

/** Each smaller set starts again from the first criterion, so a pair that is left is settled by its own match. */
function tiersOf(tier: Tier, steps: readonly Step[], contest: Contest): Tier[] {
  if (tier.entries.length < 2) return [tier];
  for (const [name, criterion] of steps) {
    const parts = split(tier.entries, criterion, contest);
    if (parts.length > 1) return parts.flatMap((entries) => tiersOf({ entries, decided_by: name }, steps, contest));
  }
  return [{ ...tier, decided_by: null }];
}

function recordOf(
  meetings: readonly Meeting[],
  { win, draw, loss }: typeof CHESS_POINTS,
): Omit<TableRow, "entry" | "place" | "decided_by"> {
  const count = (result: Meeting["result"]): number => sum(meetings, (each) => Number(each.result === result));
  const [won, drawn, lost] = [count("won"), count("drawn"), count("lost")];
  const [sets_won, sets_lost] = balanceOf(meetings, "sets");
  const [games_won, games_lost] = balanceOf(meetings, "games");
  const [score_for, score_against] = balanceOf(meetings, "score");
  const played = sum(meetings, ({ opponent, outcome }) => Number(opponent !== null && !outcome.endsWith("walkover")));
  const points = won * win + drawn * draw + lost * loss;
  return { played, won, drawn, lost, points, sets_won, sets_lost, games_won, games_lost, score_for, score_against };
}

/** The table of one group, best first. Entrants are given best seed first, and those still level share a place. */
export function groupStandings(
  meetings: ReadonlyMap<string, readonly Meeting[]>,
  entrants: readonly string[],
  rules: TableRules = {},
): TableRow[] {
  const { points, tie_breaks = USUAL_TIE_BREAKS, random_seed = 0, tie_order = [] } = rules;
  const meetingsOf = (entry: string): readonly Meeting[] => meetings.get(entry) ?? [];
  const records = new Map(entrants.map((entry) => [entry, recordOf(meetingsOf(entry), points ?? CHESS_POINTS)]));
  const seeds = new Map(entrants.map((entry, index) => [entry, index + 1]));
  const contest: Contest = {
    meetingsOf,
    pointsOf: (entry) => records.get(entry)?.points ?? 0,
    seedOf: (entry) => seeds.get(entry) ?? 0,
    lot: random_seed,
  };
  const ruled = new Map(tie_order.map((entry, index) => [entry, tie_order.length - index]));
  const total: Criterion = points ? CRITERIA.points : CRITERIA.wins;
  const mean: Criterion = (entry, ...rest) => total(entry, ...rest) / Math.max(1, meetingsOf(entry).length);
  const steps: Step[] = [
    [null, rules.per_match ? mean : total],
    ...tie_breaks.map((name): Step => [name, CRITERIA[name]]),
    ["organiser", (entry) => ruled.get(entry) ?? 0],
  ];

  const shown = tie_breaks.filter((name) => name === "buchholz" || name === "sonneborn_berger");
  const strengthOf = (entry: string): object =>
    Object.fromEntries(shown.map((name) => [name, CRITERIA[name](entry, new Set(), contest)]));

  const rows: TableRow[] = [];
  for (const { entries, decided_by } of tiersOf({ entries: [...entrants], decided_by: null }, steps, contest)) {
    const place = rows.length + 1;
    for (const entry of entries)
      rows.push({
        entry,
        place,
        ...(records.get(entry) ?? recordOf([], CHESS_POINTS)),
        ...strengthOf(entry),
        decided_by,
      });
  }
  return rows;
}
