import { z } from "zod";
import { rankBy } from "../order.ts";

export const Points = z.number().min(-1e12).max(1e12);

/** One entrant's part in a result. */
export const Line = z.object({
  entry: z.string(),
  /** Game points; null when only a winner was named. */
  score: Points.nullable(),
  disqualified: z.boolean(),
  absent: z.boolean(),
  /** Set when the match's own rule does not give the points awarded. */
  league_points: Points.nullable(),
  /** Games won in each set. */
  sets: z.array(Points).max(99).optional(),
  /** The finishing position, when the scorer gave the order. It outranks the score. */
  rank: z.int().min(1).optional(),
  /** Withdrew on losing, and so gives up any match that they drop into. */
  concedes: z.literal(true).optional(),
});
export type Line = z.infer<typeof Line>;

/** What a match pays. With nothing set, Z corners pay 2Z for first place, and 2 less for each place below. */
export const Worth = z.object({
  weight: z
    .number()
    .min(0)
    .max(1e6)
    .optional()
    .describe("Multiplies the points for each place, or for a win, draw and loss."),
  points: z
    .array(Points)
    .max(64)
    .optional()
    .describe("League points by place, first place first. Entrants who tie share the mean of their places."),
  points_by_finish: z
    .record(z.string().regex(/^(\d+|x)(,(\d+|x))*$/), z.array(Points).max(64))
    .optional()
    .describe("Exact points for whole finishes, best first, with x for an entrant who is out: {'1,1,3,x': [5,5,1,0]}."),
});
export type Worth = z.infer<typeof Worth>;

export interface Placing extends Pick<Line, "entry" | "score" | "sets" | "concedes"> {
  /** Disqualified or absent. */
  out: boolean;
  position: number;
  /** League points. */
  points: number;
  /** The scorer gave those points. */
  awarded?: true;
}

type Position = Pick<Placing, "out" | "position">;

function isOut(line: Line): boolean {
  return line.disqualified || line.absent;
}

/** The key of `points_by_finish` for these positions, which are listed best first. */
export function finishKey(positions: readonly Position[]): string {
  return positions.map(({ out, position }) => (out ? "x" : position)).join(",");
}

function pointsByPlace(own: Position, all: readonly Position[], worth: Worth, corners: number): number {
  if (own.out) return 0;
  const sharing = all.filter(({ position }) => position === own.position).length;
  let total = 0;
  for (let place = own.position; place < own.position + sharing; place++) {
    total += worth.points ? (worth.points[place - 1] ?? 0) : 2 * (corners - place + 1);
  }
  return (total / sharing) * (worth.weight ?? 1);
}

/** What a match pays one entrant, where its table would pay `usual` for that result. */
export function pointsWorth(own: Placing, all: readonly Placing[], worth: Worth, usual: number): number {
  const exact = worth.points_by_finish?.[finishKey(all)]?.[all.findIndex(({ entry }) => entry === own.entry)];
  return exact ?? (worth.points ? pointsByPlace(own, all, worth, all.length) : usual * (worth.weight ?? 1));
}

/** Positions and league points in one match, best first. Entrants who are out share the last position. */
export function placeLines(
  result: { lines: readonly Line[]; winner: string | null; lowest_wins?: boolean },
  worth: Worth,
  corners: number,
): Placing[] {
  const won = (line: Line): number => Number(line.entry === result.winner);
  const byScore = (a: Line, b: Line): number =>
    result.lowest_wins
      ? Number(a.score === null) - Number(b.score === null) || (a.score ?? 0) - (b.score ?? 0)
      : (b.score ?? 0) - (a.score ?? 0);
  const ranked = rankBy(result.lines, (a, b) =>
    isOut(a) || isOut(b)
      ? Number(isOut(a)) - Number(isOut(b))
      : won(b) - won(a) || (a.rank ?? 0) - (b.rank ?? 0) || byScore(a, b),
  ).map(({ item, rank }) => ({ line: item, out: isOut(item), position: rank }));

  const exact = worth.points_by_finish?.[finishKey(ranked)];
  return ranked.map((own, index) => ({
    entry: own.line.entry,
    // Whoever is out is stored with a score of 0, which would read as the best time.
    score: result.lowest_wins && own.out ? own.line.score || null : own.line.score,
    ...(own.line.sets && { sets: own.line.sets }),
    ...(own.line.concedes && { concedes: true }),
    ...(own.line.league_points !== null && { awarded: true }),
    out: own.out,
    position: own.position,
    points: own.line.league_points ?? exact?.[index] ?? pointsByPlace(own, ranked, worth, corners),
  }));
}
