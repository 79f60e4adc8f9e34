import { z } from "zod";

export const ScaleName = z.enum(["elo", "utr", "ntrp", "dupr", "wtn"]);
export type ScaleName = z.infer<typeof ScaleName>;

interface Scale {
  worst: number;
  best: number;
  /** Where the unrated start. */
  start: number;
  decimals: number;
}

export const SCALES: Record<ScaleName, Scale> = {
  elo: { worst: 0, best: 3000, start: 1500, decimals: 0 },
  utr: { worst: 1, best: 16, start: 6, decimals: 2 },
  ntrp: { worst: 1, best: 7, start: 3, decimals: 1 },
  dupr: { worst: 2, best: 8, start: 3.5, decimals: 3 },
  wtn: { worst: 40, best: 1, start: 23, decimals: 2 },
};

/** A win by somebody who leads by more than this share of the scale's top says nothing new. */
const FOREGONE_GAP = 0.125;

type WinnerFirst<Value> = readonly [winner: Value, loser: Value];

export interface Margin {
  sets_won: WinnerFirst<number>;
  best_of: number;
}

export function toElo(scale: ScaleName, rating: number): number {
  const { worst, best } = SCALES[scale];
  return ((rating - worst) / (best - worst)) * SCALES.elo.best;
}

function fromElo(scale: ScaleName, elo: number): number {
  const { worst, best } = SCALES[scale];
  return worst + (elo / SCALES.elo.best) * (best - worst);
}

export function roundedOn(scale: ScaleName, rating: number): number {
  return Number(rating.toFixed(SCALES[scale].decimals));
}

export function meanOf(ratings: readonly number[]): number {
  return ratings.reduce((a, b) => a + b, 0) / ratings.length;
}

/** Both sides' ratings after a match. Partners play at their mean, and move by the same amount. */
export function ratingsAfter(
  scale: ScaleName,
  before: WinnerFirst<readonly number[]>,
  { sets_won, best_of }: Margin,
): WinnerFirst<readonly number[]> {
  const [winner, loser] = [meanOf(before[0]), meanOf(before[1])];
  const lead = toElo(scale, winner) - toElo(scale, loser);
  const surprise = 1 / (1 + 10 ** (lead / 400));
  const stake = (sets: number): number => (best_of / (sets_won[0] + sets_won[1])) * (250 / (sets + 5) ** 0.4);
  const [gain, loss] = [stake(sets_won[0]) * surprise, stake(sets_won[1]) * surprise];

  const { worst, best } = SCALES[scale];
  const isForegone = lead + gain + loss > 0 && Math.abs(winner - loser) > FOREGONE_GAP * Math.max(worst, best);
  const moved = (ratings: readonly number[], change: number): number[] =>
    ratings.map((rating) => roundedOn(scale, fromElo(scale, toElo(scale, rating) + change)));
  const after = [moved(before[0], gain), moved(before[1], -loss)] as const;
  return isForegone || after.flat().some((rating) => rating < 0) ? before : after;
}
