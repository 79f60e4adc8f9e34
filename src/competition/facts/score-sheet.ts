import { z } from "zod";
import { Id, Listed, Name, Slug, Timestamp } from "./fields.ts";
import { MAX_CORNERS } from "./venue.ts";

export const MAX_COUNT = 100_000;
const MAX_FIELDS = 40;

const Limit = z.int().min(0).max(MAX_COUNT);

const FieldKey = z
  .string()
  .regex(/^[a-z][a-z0-9_]{0,31}$/, "must be a lower-case letter, then up to 31 more, digits or _");

/** One thing that an official counts or ticks for each team. */
export const SheetField = z
  .strictObject({
    key: FieldKey,
    label: Name,
    kind: z.enum(["counter", "flag"]),
    points: z.number().min(-10_000).max(10_000).describe("For each one counted, or for a flag that is set."),
    min: Limit.optional().describe("For a counter: the least that a team who is there can have."),
    max: Limit.optional().describe("For a counter: the most that one team can have."),
    match_max: Limit.optional().describe("The most for all teams together; for a flag, how many can have it."),
  })
  .meta({ id: "SheetField" });
export type SheetField = z.infer<typeof SheetField>;

export const ScoreSheet = Listed.extend({
  name: Slug,
  /** Null for every match whose stage has no sheet of its own. */
  stage_id: Id.nullable(),
  officials: z.int().min(1).max(2).describe("With 2, nothing is recorded until two different officials agree."),
  fields: z.array(SheetField).min(1).max(MAX_FIELDS),
});
export type ScoreSheet = z.infer<typeof ScoreSheet>;

export const SheetLine = z.object({
  entry: Id,
  values: z.record(FieldKey, z.union([z.number(), z.boolean()])),
  absent: z.boolean(),
  disqualified: z.boolean(),
});
export type SheetLine = z.infer<typeof SheetLine>;

/** One official's sheet, kept until another agrees with it. */
export const Submission = Listed.extend({
  match: Id,
  official: Name,
  lines: z.array(SheetLine).max(MAX_CORNERS),
  winner: Id.nullable(),
  /** When the result that it would correct was recorded. It lapses if that result changes in any other way. */
  corrects: Timestamp.nullable(),
});
export type Submission = z.infer<typeof Submission>;
