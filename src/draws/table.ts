/**
 * Every table, of a league, a group or a Swiss, is made in three steps: `meetingsIn` says what each result earns,
 * adjustments are added to that, and tie-breaks part those who are then level.
 */
import { groupBy } from "../group-by.ts";
import { type Parting, type Step, tiersOf } from "./ranking.ts";
import { balanceOf, type EarningRules, type Meeting, sum } from "./tally.ts";
import {
  type Contest,
  CRITERIA,
  type Criterion,
  scoresRecorded,
  type TieBreak,
  USUAL_TIE_BREAKS,
} from "./tie-breaks.ts";

/** Points, and perhaps a score, given or taken away outside any match. */
export interface Adjustment {
  entry: string;
  points: number;
  score?: number;
}

export interface TableRules extends EarningRules {
  adjustments?: readonly Adjustment[];
  /** Tried in order on entrants who are level. */
  tie_breaks?: readonly TieBreak[];
  /** Fixes the `lot` tie-break. */
  random_seed?: number | string;
  /** The organiser's order for entrants whom nothing else separates. */
  tie_order?: readonly string[];
  /** Divides wins or points by matches, to compare entrants from groups of different sizes. */
  per_match?: boolean;
  /** Leaves sums of decimals as the machine adds them, as SRComp does. Otherwise those equal on paper are equal. */
  unrounded?: boolean;
}

export interface TableRow {
  entry: string;
  place: number;
  /** Walkovers are won and lost, but not played. */
  played: number;
  won: number;
  drawn: number;
  lost: number;
  /** What the table goes by. Where that is matches won, a win is one point and a draw none. */
  points: number;
  /** The part of them that came from adjustments, if any did. */
  external_points?: number;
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
  decided_by: Parting["by"] | null;
  tie_break?: Parting;
}

type Totals = Omit<TableRow, "entry" | "place" | "decided_by">;

function goesByWins({ points, whole_matches }: TableRules): boolean {
  return !points && !whole_matches;
}

/** Where the lowest wins, the lowest total always has a say. */
function tieBreaksOf({ tie_breaks, whole_matches, lowest_wins }: TableRules): readonly TieBreak[] {
  if (!lowest_wins) return tie_breaks ?? (whole_matches ? ["score_for"] : USUAL_TIE_BREAKS);
  const listed = tie_breaks ?? (whole_matches ? [] : ["head_to_head"]);
  return listed.includes("score_for") ? listed : [...listed, "score_for"];
}

function totalsOf(
  meetings: readonly Meeting[],
  adjustments: readonly Adjustment[],
  rules: TableRules,
  round: (figure: number) => number,
): Totals {
  const count = (result: Meeting["result"]): number => sum(meetings, (each) => Number(each.result === result));
  const [won, drawn, lost] = [count("won"), count("drawn"), count("lost")];
  const [sets_won, sets_lost] = balanceOf(meetings, "sets");
  const [games_won, games_lost] = balanceOf(meetings, "games");
  const [scored, conceded] = balanceOf(meetings, "score");
  const earned = goesByWins(rules) ? won : sum(meetings, ({ points }) => points);
  const external_points = round(sum(adjustments, ({ points }) => points));
  return {
    played: sum(meetings, ({ outcome }) => Number(!outcome.endsWith("walkover"))),
    won,
    drawn,
    lost,
    points: round(sum(adjustments, ({ points }) => points, earned)),
    sets_won,
    sets_lost,
    games_won,
    games_lost,
    score_for: round(sum(adjustments, ({ score = 0 }) => score, scored)),
    score_against: round(conceded),
    ...(external_points !== 0 && { external_points }),
  };
}

function stepsOf(rules: TableRules, pointsOf: (entry: string) => number): Step[] {
  const { tie_order = [], per_match, lowest_wins } = rules;
  const annulled = new Set(rules.annulled);
  const ruled = new Map(tie_order.map((entry, index) => [entry, tie_order.length - index]));
  const tieBreak = (name: TieBreak): Step[] => {
    const criterion: Criterion = CRITERIA[name];
    const step = { name, ...criterion };
    return lowest_wins && step.scores ? [{ name: "scores_recorded", ...scoresRecorded(step.scores) }, step] : [step];
  };
  return [
    { name: null, figure: (entry) => Number(!annulled.has(entry)) },
    {
      name: null,
      figure: (entry, _, { meetingsOf }) => pointsOf(entry) / (per_match ? Math.max(1, meetingsOf(entry).length) : 1),
    },
    ...tieBreaksOf(rules).flatMap(tieBreak),
    { name: "organiser", figure: (entry) => ruled.get(entry) ?? 0, isHidden: true },
  ];
}

/** One table, best first. Entrants are given best seed first, and those still level share a place. */
export function rankTable(
  meetings: ReadonlyMap<string, readonly Meeting[]>,
  entrants: readonly string[],
  rules: TableRules = {},
): TableRow[] {
  const round = (figure: number): number =>
    rules.unrounded || Number.isInteger(figure) ? figure : Number(figure.toPrecision(12));
  const annulled = new Set(rules.annulled);
  const adjustments = groupBy(
    rules.adjustments?.filter(({ entry }) => !annulled.has(entry)) ?? [],
    ({ entry }) => entry,
  );
  const meetingsOf = (entry: string): readonly Meeting[] => meetings.get(entry) ?? [];
  const totals = new Map(
    entrants.map((entry) => [entry, totalsOf(meetingsOf(entry), adjustments.get(entry) ?? [], rules, round)]),
  );
  const nothing = totalsOf([], [], rules, round);
  const totalsFor = (entry: string): Totals => totals.get(entry) ?? nothing;
  const seeds = new Map(entrants.map((entry, index) => [entry, index + 1]));
  const contest: Contest = {
    meetingsOf,
    // The tie-breaks of a table that goes by wins count a draw as half of one.
    pointsOf: (entry) => totalsFor(entry).points + (goesByWins(rules) ? totalsFor(entry).drawn / 2 : 0),
    scoreOf: (entry) => totalsFor(entry).score_for,
    seedOf: (entry) => seeds.get(entry) ?? 0,
    lot: rules.random_seed ?? 0,
    lowestWins: rules.lowest_wins ?? false,
  };
  const steps = stepsOf(rules, (entry) => totalsFor(entry).points);
  const shown = tieBreaksOf(rules).filter((name) => name === "buchholz" || name === "sonneborn_berger");
  const strengthOf = (entry: string): object =>
    Object.fromEntries(shown.map((name) => [name, round(CRITERIA[name].figure(entry, new Set(), contest))]));

  const rows: TableRow[] = [];
  for (const { entries, decided_by = null, parting } of tiersOf([...entrants], { steps, contest, round })) {
    const place = rows.length + 1;
    const explained = { decided_by, ...(parting && { tie_break: parting }) };
    for (const entry of entries) rows.push({ entry, place, ...totalsFor(entry), ...strengthOf(entry), ...explained });
  }
  return rows;
}
