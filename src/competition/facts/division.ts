import { z } from "zod";
import { AttributePath } from "../../attribute-path.ts";
import { readAgeCode } from "../../draws/eligibility.ts";
import { Listed, Name, Slug } from "./fields.ts";

/** Where entries and stages are in a competition that has no divisions. */
export const MAIN_DIVISION = "main";

export const USUAL_RATING_PATH = "attributes.rating";

const Bounds = z.strictObject({ min: z.number(), max: z.number() }).partial();

function isInOrder({ min = -Infinity, max = Infinity }: z.infer<typeof Bounds>): boolean {
  return min <= max;
}

const AgeCode = z
  .string()
  .max(20)
  .refine((code) => readAgeCode(code) !== undefined, "must be such as U18, 18U, O35, 35O, 8O-U12 or C50-70");

export const Entrants = z.enum(["singles", "pairs", "squads"]);
export type Entrants = z.infer<typeof Entrants>;

/** What a division asks of those who enter. Whatever is given is checked. */
export const Eligibility = z
  .strictObject({
    entrants: Entrants.describe("Singles have no members, and pairs two: `Ana Silva / Bo Lind` is read as a pair."),
    gender: z.enum(["female", "male", "mixed"]),
    age: z.union([AgeCode, Bounds.refine(isInOrder, "min must not be above max")]),
    first_day: z.iso.date().describe("Ages must be in range from this day. By default, that of the first period."),
    last_day: z.iso.date().describe("And until this one. By default, that of the last period."),
    rating: Bounds.extend({ path: AttributePath.optional() }).refine(isInOrder, "min must not be above max"),
  })
  .partial()
  .refine(
    ({ first_day = "", last_day = first_day }) => first_day <= last_day,
    "the first day must not be after the last",
  );
export type Eligibility = z.infer<typeof Eligibility>;

/** A part of a competition with its own entries and stages, which name it by its slug. */
export const Division = Listed.extend({ slug: Slug, name: Name, eligibility: Eligibility });
export type Division = z.infer<typeof Division>;
