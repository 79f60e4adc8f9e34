import { z } from "zod";

export const Seconds = z
  .number()
  .min(0)
  .max(31 * 24 * 3600);

const Gap = z
  .strictObject({
    nominal: Seconds.describe("The gap when all is on time."),
    delay_flex: Seconds.default(0).describe("How much of it may be given up to recover a delay."),
  })
  .refine((gap) => gap.delay_flex <= gap.nominal, { path: ["delay_flex"], error: "must not exceed nominal" });
export type Gap = z.infer<typeof Gap>;

export const RoundSpacing = z.strictObject({
  default: Gap,
  overrides: z
    .record(z.string().regex(/^-?[1-9]\d*$/, "must be a whole number other than 0"), Gap)
    .refine((gaps) => new Set(Object.keys(gaps).map((key) => Math.sign(Number(key)))).size < 2, {
      error: "must count either from the first round (1, 2) or from the final (-1, -2), not both",
    })
    .default({})
    .describe("Key k is the gap after round k; key -k is the gap with k rounds left, so -1 precedes the final."),
});
export type RoundSpacing = z.infer<typeof RoundSpacing>;

export function gapAfter(spacing: RoundSpacing, roundsPlayed: number, rounds: number): Gap {
  return spacing.overrides[roundsPlayed] ?? spacing.overrides[roundsPlayed - rounds] ?? spacing.default;
}
