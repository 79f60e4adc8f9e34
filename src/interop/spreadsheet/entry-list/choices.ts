import { z } from "zod";

/** What a column can become. */
export const Role = z.enum([
  ...["name", "given_name", "family_name", "member", "code", "team_number", "seed", "rating", "birth_date"],
  ...["emoji", "division", "status", "rookie", "team_id", "public", "private", "skip"],
] as const);
export type Role = z.infer<typeof Role>;

const ColumnChoice = z
  .string()
  .max(1000)
  .regex(new RegExp(`.:(${Role.options.join("|")})$`), `must be HEADING:ROLE, with one of ${Role.options.join(", ")}`)
  .meta({ example: "Club:public" });

/** A query gives one value as it is, and several as a list. */
function oneOrMore<Item extends z.ZodType>(item: Item): z.ZodUnion<[Item, z.ZodArray<Item>]> {
  return z.union([item, z.array(item).max(1000)]);
}

/** What the sender of a list may settle, where the reader would otherwise judge. */
export const ReadingChoices = z
  .object({
    name_column: z.string().max(1000).describe("The column of names, by its heading or its number from 1."),
    column: oneOrMore(ColumnChoice).describe(`HEADING:ROLE, or NUMBER:ROLE. Roles: ${Role.options.join(", ")}.`),
    header: z.stringbool().describe("Whether the first row holds headings."),
    unrecognised: z.enum(["public", "private"]).describe("By default public, except in a form's export."),
    decimal: z.enum(["point", "comma"]).describe("The decimal mark of numbers such as 2,150."),
    dates: z.enum(["day-first", "month-first"]).describe("The order of dates such as 03/04/2014."),
    sheet: z.string().max(100).describe("A workbook's sheet. By default, the first with a column of names."),
    omit: oneOrMore(z.string().regex(/^\d{1,7}$/, "must be a line's number")).describe("Lines to leave out."),
    pasted: z.stringbool().describe("Without a header, commas belong to names, and an emoji may come first."),
  })
  .partial();
export type ReadingChoices = z.infer<typeof ReadingChoices>;

const PersonChoice = z
  .string()
  .regex(/^\d{1,7}(\.\d{1,3})?:([0-9a-f]{24}|listed|new|namesake)$/, "must be such as 3:new or 3.2:TEAM_ID")
  .meta({ example: "3:new" });

/** What the sender of a list may settle about those who are entered or known already. */
export const EnteringChoices = z
  .object({
    division: z.string(),
    duplicates: z.enum(["skip", "update"]).describe("What becomes of those already entered, with a notice for each."),
    shuffle: z.stringbool().describe("Enters them in a random order."),
    match_known: z.stringbool().describe("A name that is known from another division or competition is that person."),
    person: oneOrMore(PersonChoice).describe(
      "Who is on one line of a sheet: LINE:TEAM_ID, or LINE:new. LINE.2 is its second member. LINE:namesake allows a repeat.",
    ),
  })
  .partial();
export type EnteringChoices = z.infer<typeof EnteringChoices>;
