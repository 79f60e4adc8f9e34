import { z } from "zod";
import { Id, Timestamp } from "../../src/competition/facts/fields.ts";
import { Form } from "../../src/scouting/frecon/item.ts";
import { type Collection, type Field, MODELS } from "../../src/scouting/frecon/models.ts";
import { labelOf } from "../../src/scouting/frecon/values.ts";
import { MatchNumber } from "../../src/scouting/match-number.ts";
import { Position } from "../../src/scouting/position.ts";

const EXAMPLE_ID = "56d91a2f8c1e4b0007a10001";

const TYPES: Partial<Record<Field["type"], { schema: z.ZodType; example: unknown }>> = {
  text: { schema: z.string(), example: "Lakeside" },
  team_number: { schema: z.int().min(1), example: 4242 },
  score: { schema: z.number(), example: 0 },
  match_number: { schema: z.union([z.string(), MatchNumber]), example: "qm7" },
  position: { schema: z.union([z.string(), Position]), example: "r1" },
};

export const FormQuery = z.looseObject({
  _form: Form.optional().describe("How match numbers and positions are written; by default, as the server is set."),
});

export const FILTERING = {
  description: "Every other key of the query is a filter, such as `match.number=qm7` or `team.number=4242`.",
};

export const BulkAnswer = z
  .array(z.tuple([z.int(), z.string()]))
  .meta({ id: "ScoutingBulkAnswer", description: "For each object sent: its status, and its answer as JSON text." });

/** A model as it is shown, created and changed. Any other key is a custom attribute. */
export function schemasOf(collection: Collection): Record<"View" | "Creation" | "Patch", z.ZodType> {
  const { singular } = MODELS[collection];
  const fields = Object.entries(MODELS[collection].fields).map(([name, { type, required }]) => ({
    name,
    required,
    ...(TYPES[type] ?? { schema: Id, example: EXAMPLE_ID }),
  }));
  const shape = (wrap: (field: (typeof fields)[number]) => z.ZodType): Record<string, z.ZodType> =>
    Object.fromEntries(fields.map((field) => [field.name, wrap(field)]));
  const stamps = z.object({ _id: Id, created_at: Timestamp, updated_at: Timestamp });
  const example = Object.fromEntries(fields.flatMap((each) => (each.required ? [[each.name, each.example]] : [])));

  const given = shape(({ schema, required }) => (required ? schema : schema.nullish()));
  const one = z.looseObject({ ...stamps.partial().shape, ...given }).meta({ id: `New${labelOf(singular)}ForScouting` });
  return {
    View: z
      .looseObject({ ...stamps.shape, ...shape(({ schema }) => schema.nullable()) })
      .meta({ id: `Scouting${labelOf(singular)}` }),
    Creation: z.union([one, z.array(one)]).meta({ example }),
    Patch: z
      .looseObject(given)
      .partial()
      .meta({ example: { checked_by: "Sam" } }),
  };
}
