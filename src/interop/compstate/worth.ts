import { finishKey, type Line, placeLines, Worth } from "../../scoring/match-points.ts";

/** One way for a match to end, best first. */
export type Finish = { position: number; out: boolean }[];

/** The number of finishes doubles with each corner, so beyond this many teams only some ties are tried. */
export const MAX_EXHAUSTIVE_CORNERS = 8;

/** The positions that `count` teams can take, with every pattern of ties. */
function tiePatterns(count: number): number[][] {
  if (count === 0) return [[]];
  return tiePatterns(count - 1).flatMap((earlier) => [
    [...earlier, count],
    ...earlier.slice(-1).map((last) => [...earlier, last]),
  ]);
}

function someTiePatterns(count: number): number[][] {
  const sharingFirst = (tied: number): number[] => Array.from({ length: count }, (_, at) => (at < tied ? 1 : at + 1));
  return [1, 2, count].map(sharingFirst);
}

/** Every finish in an arena: any number of teams, any of them tied, and any of them out. */
export function finishesOf(corners: number): Finish[] {
  const isExhaustive = corners <= MAX_EXHAUSTIVE_CORNERS;
  const finishes: Finish[] = [];
  for (let placed = 0; placed <= corners; placed++) {
    const mostOut = Math.min(corners - placed, isExhaustive ? corners : 1);
    for (const positions of isExhaustive ? tiePatterns(placed) : someTiePatterns(placed)) {
      for (let out = placed === 0 ? 1 : 0; out <= mostOut; out++) {
        finishes.push([
          ...positions.map((position) => ({ position, out: false })),
          ...Array.from({ length: out }, () => ({ position: placed + 1, out: true })),
        ]);
      }
    }
  }
  return finishes;
}

function pointsUnder(worth: Worth, finish: Finish, corners: number): number[] {
  const lines = finish.map(
    ({ position, out }, index): Line => ({
      entry: String(index),
      score: -position,
      disqualified: out,
      absent: false,
      league_points: null,
    }),
  );
  return placeLines({ lines, winner: null }, worth, corners).map(({ points }) => points);
}

/** The simplest worth that pays what the ranker does for each finish. */
export function simplestWorth(payouts: readonly { finish: Finish; points: number[] }[], corners: number): Worth {
  const missedBy = (worth: Worth): typeof payouts =>
    payouts.filter(({ finish, points }) => pointsUnder(worth, finish, corners).some((due, at) => due !== points[at]));

  const isOutright = (finish: Finish): boolean => finish.every(({ position, out }, at) => !out && position === at + 1);
  const points = payouts.findLast(({ finish }) => isOutright(finish))?.points ?? [];
  const weight = (points[0] ?? 0) / (2 * corners);
  const scaled: Worth[] = [{}, ...(Worth.safeParse({ weight }).success ? [{ weight }] : [])];

  const paysPlaces = (worth: Worth): boolean => !missedBy(worth).some(({ finish }) => isOutright(finish));
  const worth = scaled.find(paysPlaces) ?? { points };
  const missed = missedBy(worth);
  if (missed.length === 0) return worth;
  return {
    ...worth,
    points_by_finish: Object.fromEntries(missed.map((each) => [finishKey(each.finish), each.points])),
  };
}
