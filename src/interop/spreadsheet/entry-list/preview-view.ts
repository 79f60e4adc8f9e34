import { z } from "zod";
import { Attributes } from "../../../competition/facts/fields.ts";
import { Role } from "./choices.ts";

const Details = z.object({ name: z.string(), attributes: Attributes, personal: Attributes });

const Offer = z.object({
  key: z.string().describe("Its part of the `person` option."),
  name: z.string(),
  candidates: z.array(z.object({ id: z.string(), name: z.string(), known_from: z.array(z.string()) })),
  chosen: z.string().optional(),
});

const Row = Details.extend({
  lines: z.array(z.int()),
  code: z.string().optional(),
  emoji: z.string().optional(),
  division: z.string(),
  members: z.array(Details),
  action: z.enum(["add", "update", "keep"]),
  changes: z.array(z.string()).describe("What an update changes."),
  repeats: z.enum(["row", "entry"]).optional().describe("What already has its name."),
  unconfirmed: z.int().optional().describe("Its name looks private, and goes in once this column is given its role."),
  known: z.array(Offer).describe("Those in it who may be known already."),
  problems: z.array(z.string()),
  notices: z.array(z.string()),
});

const Column = z.object({
  number: z.int(),
  heading: z.string(),
  key: z.string(),
  role: Role,
  is_public: z.boolean(),
  looks_personal: z.boolean(),
  examples: z.array(z.string()),
});

export const ListPreview = z
  .object({
    columns: z.array(Column),
    rows: z.array(Row).describe("In seed order."),
    has_header: z.boolean(),
    sheets: z.object({ names: z.array(z.string()), read: z.string() }).optional(),
    unsettled: z.array(z.enum(["decimal", "dates"])).describe("The options that would settle something ambiguous."),
    problems: z.array(z.string()).describe("Those of no one row. A list with any problem is refused."),
    notices: z.array(z.string()),
  })
  .meta({ id: "ListPreview" });
export type ListPreview = z.infer<typeof ListPreview>;
