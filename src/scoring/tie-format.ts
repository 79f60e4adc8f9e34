import { z } from "zod";
import { forBoth } from "../plain-issue.ts";
import { term } from "../wording.ts";
import { Scoring } from "./rules.ts";

export const MAX_SUB_MATCHES = 64;

const Value = z.number().min(0).max(1000);
const Label = z
  .string()
  .trim()
  .min(1)
  .max(60)
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, "must be plain text");

const WAYS_TO_EARN = ["match_value", "position_values", "set_value", "score_value", "collection_value"] as const;

/** Some sub-matches of one kind, such as the six singles of a college tie. */
export const Collection = z
  .strictObject({
    name: Label,
    type: z.enum(["singles", "doubles"]),
    count: z.int().min(1).max(MAX_SUB_MATCHES),
    ...Scoring.shape,
    gender: z.enum(["female", "male", "mixed"]).optional(),
    category: Label.optional().describe("An age code such as U18 is checked; anything else is a label."),
    group: Label.optional().describe("Such as a day."),
    match_value: Value.optional().describe("For each sub-match won. By default, 1."),
    position_values: z.array(Value).max(MAX_SUB_MATCHES).optional().describe("Or a value for each position."),
    set_value: Value.optional().describe("Or for each set won."),
    score_value: Value.optional().describe("Or for each game or point scored."),
    collection_value: Value.optional().describe("Or once, for winning most of them."),
  })
  .refine(
    (collection) => WAYS_TO_EARN.filter((way) => collection[way] !== undefined).length <= 1,
    `takes only one of ${WAYS_TO_EARN.join(", ")}`,
  )
  .refine(
    ({ position_values, count }) => (position_values?.length ?? count) === count,
    forBoth(term("needs as many position_values as its count", "needs one value for each position")),
  );
export type Collection = z.infer<typeof Collection>;

const Shape = z.strictObject({
  collections: z.array(Collection).min(1).max(MAX_SUB_MATCHES).describe("In playing order."),
  groups: z
    .array(z.strictObject({ name: Label, value: Value }))
    .max(MAX_SUB_MATCHES)
    .optional()
    .describe("Groups that pay one value, in place of their collections', to the side that earns most in them."),
  goal: z
    .union([z.number().positive(), z.literal("aggregate")])
    .optional()
    .describe("By default, more than half of the total; or aggregate, where sets or scores earn value."),
});
export type TieFormat = z.infer<typeof Shape>;

/** All that can be earned in these; infinite where that depends on how many sets or games are played. */
export function valueIn(collections: readonly Collection[]): number {
  return collections.reduce((total, each) => {
    if (each.set_value !== undefined || each.score_value !== undefined) return Infinity;
    const byPosition = each.position_values?.reduce((a, b) => a + b, 0);
    return total + (each.collection_value ?? byPosition ?? each.count * (each.match_value ?? 1));
  }, 0);
}

/** The collections that pay for themselves, and not through a group. */
export function ungrouped({ collections, groups = [] }: TieFormat): Collection[] {
  return collections.filter(({ group }) => !groups.some(({ name }) => name === group));
}

export function totalValue(format: TieFormat): number {
  return (format.groups ?? []).reduce((total, { value }) => total + value, valueIn(ungrouped(format)));
}

/** Undefined where the higher total wins, once all are played. */
export function goalOf(format: TieFormat): number | undefined {
  const { goal = Math.floor(totalValue(format) / 2) + 1 } = format;
  return goal === "aggregate" || goal === Infinity ? undefined : goal;
}

function faultIn(format: TieFormat): string | undefined {
  const { collections, groups = [], goal } = format;
  const hasRepeats = (named: readonly { name: string }[]): boolean =>
    new Set(named.map(({ name }) => name)).size < named.length;
  if (hasRepeats(collections) || hasRepeats(groups)) return "needs a different name for each collection and each group";
  if (collections.reduce((total, { count }) => total + count, 0) > MAX_SUB_MATCHES) {
    return `holds at most ${MAX_SUB_MATCHES} sub-matches`;
  }
  const empty = groups.find(({ name }) => !collections.some(({ group }) => group === name));
  if (empty) return `has no collection in the group ${empty.name}`;
  const total = totalValue(format);
  return typeof goal === "number" && goal > total ? `has a goal of ${goal}, but only ${total} can be won` : undefined;
}

export const TieFormat = Shape.superRefine((format, context) => {
  const message = faultIn(format);
  if (message) context.addIssue({ code: "custom", message });
}).meta({ id: "TieFormat" });

const WITH_MATCH_TIEBREAK = "SET3-S:6/TB7-F:TB10";

function laverDay(day: number): Collection[] {
  const shared = { group: `Day ${day}`, match_value: day, match_format: WITH_MATCH_TIEBREAK };
  return [
    { name: `Day ${day} singles`, type: "singles", count: 3, ...shared },
    { name: `Day ${day} doubles`, type: "doubles", count: 1, ...shared },
  ];
}

const Preset = z.enum(["college", "duo", "laver-cup"]);

const PRESETS: Record<z.infer<typeof Preset>, TieFormat> = {
  college: {
    collections: [
      { name: "Doubles", type: "doubles", count: 3, match_format: "SET1-S:6/TB7", collection_value: 1 },
      { name: "Singles", type: "singles", count: 6, match_format: "SET3-S:6/TB7" },
    ],
  },
  duo: {
    collections: [
      { name: "Doubles", type: "doubles", count: 1, match_format: "SET1-S:8/TB7" },
      { name: "Singles", type: "singles", count: 2, match_format: WITH_MATCH_TIEBREAK },
    ],
  },
  "laver-cup": { collections: [1, 2, 3].flatMap(laverDay) },
};

export const TieChoice = z
  .union([Preset, TieFormat])
  .describe("Makes a match a team tie of singles and doubles sub-matches.");

export function tieFormatFrom(choice: z.infer<typeof TieChoice>): TieFormat {
  return typeof choice === "string" ? PRESETS[choice] : choice;
}
