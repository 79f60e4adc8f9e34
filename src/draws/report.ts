import { BadRequest } from "../refusal.ts";
import type { Line } from "../scoring/match-points.ts";
import { term, worded } from "../wording.ts";
import { OUTCOMES, type Outcome } from "./outcome.ts";

type ByEntrant = Readonly<Record<string, number>>;

/** A result as a scorer gives it. */
export interface Report {
  outcome?: Outcome;
  winner?: string;
  /** The highest wins, unless the lowest does. */
  scores?: ByEntrant;
  /** Games won in each set, by entrant or in slot order. Whoever wins most sets wins. */
  sets?: readonly (ByEntrant | readonly number[])[];
  /** Everybody who finished, first place first. It settles level scores in a match of more than two. */
  order?: readonly string[];
  disqualified?: readonly string[];
  absent?: readonly string[];
  /** The loser has withdrawn, and gives up any match that they drop into. */
  loser_concedes?: boolean;
  /** The total over the sets decides, not the number of them won. */
  aggregate?: boolean;
  /** The scores are times, faults or strokes. */
  lowest_wins?: boolean;
}

interface Reading {
  outcome: Outcome;
  lines: Line[];
  winner: string | null;
}

function isList(set: ByEntrant | readonly number[]): set is readonly number[] {
  return Array.isArray(set);
}

function valueFor(values: ByEntrant | undefined, entrant: string): number | undefined {
  return values && Object.hasOwn(values, entrant) ? values[entrant] : undefined;
}

function checkNames(
  { winner, scores = {}, sets = [], order, disqualified, absent }: Report,
  entrants: readonly string[],
  match: string,
): void {
  const inSets = sets.flatMap((set) => (isList(set) ? [] : Object.keys(set)));
  const named = {
    winner: winner === undefined ? [] : [winner],
    scores: Object.keys(scores),
    sets: inSets,
    order,
    disqualified,
    absent,
  };
  for (const [field, names] of Object.entries(named)) {
    const stranger = names?.find((name) => !entrants.includes(name));
    if (stranger === undefined) continue;
    throw new BadRequest(`${field}: ${stranger} is not in ${match}, whose codes are ${entrants.join(", ")}.`);
  }
}

/** For each set, the games of each entrant in slot order. */
function readSets({ sets = [] }: Report, entrants: readonly string[]): number[][] {
  return sets.map((set, index) => {
    const games = isList(set) ? [...set] : entrants.flatMap((entrant) => valueFor(set, entrant) ?? []);
    if (games.length === entrants.length) return games;
    throw new BadRequest(`sets: set ${index + 1} needs one number for each of ${entrants.join(", ")}.`);
  });
}

function setsWon(sets: readonly number[][], slot: number): number {
  return sets.filter((games) => games.every((other, each) => each === slot || other < (games[slot] ?? 0))).length;
}

function totalIn(sets: readonly number[][], slot: number): number {
  return sets.reduce((total, games) => total + (games[slot] ?? 0), 0);
}

function checkFields(report: Report, outcome: Outcome, playing: readonly string[]): void {
  const { winner, scores, order } = report;
  const { decides, scored } = OUTCOMES[outcome];
  if (!scored && (scores || report.sets))
    throw new BadRequest(worded`The outcome ${term(outcome)} has no score. Leave out scores and sets.`);
  if (report.lowest_wins && report.sets)
    throw new BadRequest("sets: the lowest score wins this match, so give one score or time for each entrant instead.");
  if (!decides && (winner !== undefined || order || report.loser_concedes)) {
    throw new BadRequest(
      worded`The outcome ${term(outcome)} has no winner. Leave out ${term("winner, order and loser_concedes", "the winner")}.`,
    );
  }
  if (winner !== undefined && !playing.includes(winner)) {
    throw new BadRequest(`winner: ${winner} is absent, disqualified or withdrawn, and so cannot win.`);
  }
  const unscored = scores && playing.find((entrant) => valueFor(scores, entrant) === undefined);
  if (unscored !== undefined) throw new BadRequest(`scores: ${unscored} has no score. Give one, or list it as absent.`);
  if (order && (new Set(order).size < order.length || playing.some((entrant) => !order.includes(entrant)))) {
    throw new BadRequest(`order: list each of ${playing.join(", ")} once, first place first.`);
  }
  if (order && winner !== undefined && order[0] !== winner)
    throw new BadRequest(`order: put the winner, ${winner}, first.`);
}

/** Whoever is named ahead of another must not have scored less. */
function checkAgainstScore(
  named: readonly string[],
  playing: readonly string[],
  merit: (entrant: string) => number,
  lowestWins = false,
): void {
  const [comparison, sign] = lowestWins ? ["more", -1] : ["less", 1];
  for (const [index, ahead] of named.entries()) {
    const better = playing.find((other) => !named.slice(0, index).includes(other) && merit(other) > merit(ahead));
    if (better === undefined) continue;
    throw new BadRequest(
      `${ahead} scored ${comparison} than ${better} (${sign * merit(ahead)} to ${sign * merit(better)}), so cannot finish ahead. ` +
        `Correct one or the other, or give the outcome "retired" or "defaulted".`,
    );
  }
}

function impliedOutcome({ scores, sets, absent = [] }: Report, entrants: readonly string[]): Outcome {
  return !scores && !sets && entrants.length === 2 && new Set(absent).size === 1 ? "walkover" : "completed";
}

/** Checks a report against the entrants of its match, listed top slot first, and gives the lines to keep. */
export function readReport(report: Report, entrants: readonly string[], match = "this match"): Reading {
  const { scores, order, disqualified = [], absent = [], outcome = impliedOutcome(report, entrants) } = report;
  const playing = entrants.filter((entrant) => !disqualified.includes(entrant) && !absent.includes(entrant));
  checkNames(report, entrants, match);
  checkFields(report, outcome, playing);
  const sets = readSets(report, entrants);
  const inSets = (entrant: string): number | undefined =>
    sets.length > 0 ? (report.aggregate ? totalIn : setsWon)(sets, entrants.indexOf(entrant)) : undefined;
  const sign = report.lowest_wins ? -1 : 1;
  const merit = (entrant: string): number => sign * (inSets(entrant) ?? valueFor(scores, entrant) ?? 0);

  let winner = report.winner ?? order?.find((entrant) => playing.includes(entrant));
  const isScored = outcome === "completed" && (scores !== undefined || sets.length > 0);
  if (OUTCOMES[outcome].decides && winner === undefined && !isScored && playing.length > 1) {
    if (outcome === "completed") throw new BadRequest("Give scores, a winner, or both; or else sets, or an order.");
    throw new BadRequest(worded`The outcome ${term(outcome)} needs a winner, from among ${playing.join(", ")}.`);
  }
  if (isScored) {
    const named = order?.filter((entrant) => playing.includes(entrant)) ?? (winner === undefined ? [] : [winner]);
    checkAgainstScore(named, playing, merit, report.lowest_wins);
  }
  const ahead = playing.filter((entrant) => playing.every((other) => merit(other) <= merit(entrant)));
  const leader = winner ?? (ahead.length === 1 ? ahead[0] : undefined);
  // Sets outrank points, so a winner on sets is kept by name.
  if (isScored && sets.length > 0) winner = leader;
  if (report.loser_concedes && (leader === undefined || entrants.length > 2)) {
    throw new BadRequest({
      forPrograms: "loser_concedes needs a match with one winner and one loser. Withdraw the entry instead.",
      forPeople: "Only the one loser of a match can concede. Withdraw the entry instead.",
    });
  }

  const lines = entrants.map(
    (entry, slot): Line => ({
      entry,
      score: valueFor(scores, entry) ?? inSets(entry) ?? null,
      disqualified: disqualified.includes(entry),
      absent: absent.includes(entry),
      league_points: null,
      ...(sets.length > 0 && { sets: sets.map((games) => games[slot] ?? 0) }),
      ...(order?.includes(entry) && { rank: order.indexOf(entry) + 1 }),
      ...(report.loser_concedes && entry !== leader && { concedes: true }),
    }),
  );
  return { outcome, lines, winner: winner ?? null };
}
