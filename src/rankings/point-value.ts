import { z } from "zod";
import { Name } from "../competition/facts/fields.ts";

const Amount = z.number().min(0).max(1_000_000_000);

/** A key that is a place, a flight or a size. */
export const Ordinal = z.string().regex(/^[1-9]\d{0,5}$/, "must be a whole number from 1");

export const Level = Name.max(64);

type Table = Record<string, PointValue>;

export type PointValue =
  number | { by_level?: Table; by_flight?: Table; by_size?: Table; from_size?: Table; default?: PointValue };

interface Circumstances {
  level: string | undefined;
  flight: number | undefined;
  draw_size: number;
}

function varying(inner: z.ZodType<PointValue>, id: string): z.ZodType<PointValue> {
  const tables = z
    .strictObject({
      by_level: z.record(Level, inner),
      by_flight: z.record(Ordinal, inner),
      by_size: z.record(Ordinal, inner).describe("For a draw of exactly this size."),
      from_size: z.record(Ordinal, inner).describe("For one of this size or larger."),
      default: inner,
    })
    .partial();
  const forPrograms = "must be a number, or hold by_level, by_flight, by_size, from_size or default";
  return z
    .union([Amount, tables], forPrograms)
    .meta({ id, description: "Points: a number, or the first of these tables that has a value." });
}

/** Three deep, so that one value can vary by level, flight and size at once. */
export const PointValue = varying(varying(varying(Amount, "InnermostPointValue"), "InnerPointValue"), "PointValue");

function at(table: Table | undefined, key: string | number | undefined): PointValue | undefined {
  return table && key !== undefined && Object.hasOwn(table, key) ? table[key] : undefined;
}

export function amountOf(value: PointValue | undefined, circumstances: Circumstances): number | undefined {
  if (typeof value !== "object") return value;
  const { level, flight, draw_size } = circumstances;
  // Keys that are whole numbers come in ascending order.
  const threshold = Object.keys(value.from_size ?? {}).findLast((size) => Number(size) <= draw_size);
  return [
    at(value.by_level, level),
    at(value.by_flight, flight),
    at(value.by_size, draw_size),
    at(value.from_size, threshold),
    value.default,
  ]
    .map((inner) => amountOf(inner, circumstances))
    .find((amount) => amount !== undefined);
}

/** Without the dust of binary fractions, so that equal totals are level. */
export function tidy(points: number): number {
  return Math.round(points * 1e6) / 1e6;
}

export function sumOf(points: readonly number[]): number {
  return tidy(points.reduce((a, b) => a + b, 0));
}
