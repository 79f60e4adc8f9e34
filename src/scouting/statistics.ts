import { z } from "zod";
import type { Attributes } from "../competition/facts/fields.ts";
import { groupBy } from "../group-by.ts";
import { compareText } from "../order.ts";

export const Statistics = z
  .object({
    kind: z.enum(["number", "yes_no"]).describe("Yes counts as 1 and no as 0, so that the mean is a rate."),
    count: z.int().describe("The matches that have a value. Several scouts' values for one match are averaged."),
    mean: z.number(),
    median: z.number(),
    best: z.number().describe("The highest."),
    worst: z.number().describe("The lowest."),
    trend: z.number().nullable().describe("The least-squares change from one match to the next; null for one match."),
  })
  .meta({ id: "Statistics" });
export type Statistics = z.infer<typeof Statistics>;

/** Anything larger is an identifier rather than a measurement, and its sums would lose digits. */
const LARGEST = 1e15;
const DECIMAL = /^[+-]?\d+(\.\d+)?$/;
const ANSWERS = new Map(Object.entries({ yes: true, true: true, no: false, false: false }));

/** Each value that is not an object, under its dotted path. */
export function leavesOf(attributes: Attributes, prefix = ""): [path: string, value: unknown][] {
  return Object.entries(attributes).flatMap(([key, value]): [string, unknown][] =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? leavesOf(value as Attributes, `${prefix}${key}.`)
      : [[`${prefix}${key}`, value]],
  );
}

/** Forms send text, so "3" and "yes" count too. */
function measurementIn(value: unknown): number | boolean | undefined {
  if (typeof value === "boolean") return value;
  if (typeof value === "number") return Math.abs(value) < LARGEST ? value : undefined;
  if (typeof value !== "string") return undefined;
  const text = value.trim().toLowerCase();
  return DECIMAL.test(text) ? measurementIn(Number(text)) : ANSWERS.get(text);
}

function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function trendOf(values: readonly number[]): number | null {
  if (values.length < 2) return null;
  const middle = (values.length - 1) / 2;
  const covariance = meanOf(values.map((value, index) => (index - middle) * value));
  return covariance / meanOf(values.map((_, index) => (index - middle) ** 2));
}

/** Six decimals: enough for any scout, and equal figures compare as equal. */
export function tidy(value: number): number {
  return Number(value.toFixed(6)) + 0;
}

function statisticsOf(values: readonly number[], kind: Statistics["kind"]): Statistics {
  const sorted = values.toSorted((a, b) => a - b);
  const trend = trendOf(values);
  return {
    kind,
    count: values.length,
    mean: tidy(meanOf(values)),
    median: tidy(meanOf(sorted.slice(Math.floor((values.length - 1) / 2), Math.floor(values.length / 2) + 1))),
    best: tidy(sorted.at(-1) ?? 0),
    worst: tidy(sorted[0] ?? 0),
    trend: trend === null ? null : tidy(trend),
  };
}

/** Every numeric or yes/no attribute of one team's records, which are in playing order. */
export function summarise(
  records: readonly { match_id: string; attributes: Attributes }[],
): Record<string, Statistics> {
  const readings = records.flatMap(({ match_id, attributes }) =>
    leavesOf(attributes).flatMap(([path, leaf]) => {
      const value = measurementIn(leaf);
      return value === undefined ? [] : { path, match_id, value };
    }),
  );
  const paths = [...groupBy(readings, ({ path }) => path)].sort(([a], [b]) => compareText(a, b));
  return Object.fromEntries(
    paths.map(([path, own]) => {
      const matches = [...groupBy(own, ({ match_id }) => match_id).values()];
      const values = matches.map((seen) => meanOf(seen.map(({ value }) => Number(value))));
      return [path, statisticsOf(values, own.every(({ value }) => typeof value === "boolean") ? "yes_no" : "number")];
    }),
  );
}
