import { z } from "zod";
import { forBoth } from "../plain-issue.ts";
import { BadRequest } from "../refusal.ts";
import { term } from "../wording.ts";

/** Points are added as whole ten-thousandths, so that sums never drift. */
export const UNITS_PER_POINT = 10_000;
const MAX_ROUNDS = 64;
const MAX_SEEDS = 4096;

const Amount = z
  .number()
  .min(0)
  .max(100_000_000)
  .refine((points) => Number(points.toFixed(4)) === points, "must have at most 4 decimals");
const PerRound = z.array(Amount).min(1).max(MAX_ROUNDS);
const Rows = z.array(z.array(Amount).min(1).max(MAX_SEEDS)).min(1).max(MAX_ROUNDS);

/** What a correct pick in a pool earns. */
export const PickPoints = z
  .strictObject({
    per_pick: Amount.describe("The same in every round."),
    per_round: PerRound,
    per_seed: Rows.describe("For each round, one number for each seed of the winner."),
    bonus: PerRound.describe("For each round: added when the opponent and the length are right too."),
  })
  .partial()
  .refine(
    ({ per_pick, per_round, per_seed }) => [per_pick, per_round, per_seed].filter((n) => n !== undefined).length === 1,
    forBoth(
      term(
        "needs exactly one of per_pick, per_round and per_seed",
        "needs points by the pick, by the round or by the seed, and only one of those",
      ),
    ),
  )
  .meta({ id: "PickPoints", example: { per_round: [1, 2, 4] } });
export type PickPoints = z.infer<typeof PickPoints>;

/** Also bracket.club's bare shapes: a number, a number for each round, or a row for each round. */
export const PickPointsInput = z.union([PickPoints, Amount, PerRound, Rows]);
export type PickPointsInput = z.infer<typeof PickPointsInput>;

/** The size of the bracket that points are for. */
export interface Extent {
  rounds: number;
  seeds: number;
  hasLengths: boolean;
}

function isFlat(list: number[] | number[][]): list is number[] {
  return list.every((item) => typeof item === "number");
}

function spelledOut(input: PickPointsInput, { seeds, hasLengths }: Extent, field: string): PickPoints {
  if (typeof input === "number") return { per_pick: input };
  if (!Array.isArray(input)) return input;
  if (isFlat(input)) return { per_round: input };
  if (!hasLengths || input.some(({ length }) => length !== 2)) return { per_seed: input };
  if (seeds === 2) {
    throw new BadRequest({
      message: `${field}: these pairs could be seeds or bonuses.`,
      forPrograms: "Write per_seed, or per_round and bonus.",
      forPeople: "Say which.",
    });
  }
  return { per_round: input.map(([points = 0]) => points), bonus: input.map(([, bonus = 0]) => bonus) };
}

/** Refuses points that do not fit the bracket. */
export function readPickPoints(input: PickPointsInput, extent: Extent, field: string): PickPoints {
  const points = spelledOut(input, extent, field);
  const { per_round, per_seed, bonus } = points;
  const misfit = [per_round, per_seed, bonus].find((list) => list && list.length !== extent.rounds);
  if (misfit) throw new BadRequest(`${field}: give points for each of ${extent.rounds} rounds, not ${misfit.length}.`);
  const short = per_seed?.findIndex(({ length }) => length < extent.seeds) ?? -1;
  if (short >= 0) throw new BadRequest(`${field}: round ${short + 1} needs points for each of ${extent.seeds} seeds.`);
  if (bonus && !extent.hasLengths)
    throw new BadRequest({
      message: `${field}: a bonus needs series.`,
      forPrograms: "Leave it out, or set best_of.",
      forPeople: "Leave it out, or play the stage as series.",
    });
  return points;
}
