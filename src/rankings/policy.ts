import { z } from "zod";
import { AttributePath, Where } from "../attribute-path.ts";
import { Count, Name, Slug } from "../competition/facts/fields.ts";
import { FormatName } from "../competition/facts/stage.ts";
import { forBoth } from "../plain-issue.ts";
import { ScaleName } from "../scoring/ratings.ts";
import { term } from "../wording.ts";
import { Level, Ordinal, PointValue } from "./point-value.ts";

export const Day = z.iso.date("must be a date, such as 2030-06-01");
export const EventType = z.enum(["singles", "doubles", "team"]);
export type EventType = z.infer<typeof EventType>;
export const Gender = z.enum(["female", "male", "mixed"]);
export const Age = Name.max(20).describe("A division's age code, such as U18.");
export const StageRole = z.enum(["qualifying", "preliminary", "main", "playoff", "consolation"]);
export type StageRole = z.infer<typeof StageRole>;
export const Component = z.enum(["position", "per_win", "bonus", "quality"]);
export type Component = z.infer<typeof Component>;

function anyOf<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  return z.array(item).min(1, "must list something, or be left out").max(100);
}

const Limits = z
  .strictObject({
    event_types: anyOf(EventType),
    formats: anyOf(FormatName),
    draw_sizes: anyOf(Count.min(2)),
    max_draw_size: Count.min(2),
    stages: anyOf(StageRole).describe("Without this, any stage but qualifying and consolation."),
    levels: anyOf(z.union([Level, z.int()], "must be a name or a whole number")),
    flights: anyOf(Count.min(1)),
    from: Day.describe("For competitions that end on this day or later."),
    until: Day.describe("For competitions that end on this day or earlier."),
    divisions: anyOf(Slug),
    genders: anyOf(Gender),
    ages: anyOf(Age),
    participation: z.enum(["first", "later"]).describe("Whether it is the entrant's first stage in the draw."),
  })
  .partial()
  .refine(({ from = "", until = from }) => from <= until, { path: ["until"], error: "must not be before from" });
export type Limits = z.infer<typeof Limits>;

const Profile = z
  .strictObject({
    name: Name,
    when: Limits,
    priority: z.int().min(-1_000_000).max(1_000_000),
    positions: z.record(Ordinal, PointValue).describe("By the worst place that each value covers: 1, 2, 4, 8."),
    require_win: z.boolean().describe("No position or bonus points without a win in the draw."),
    per_win: PointValue,
    max_wins: Count.describe("The most wins in a draw that per_win pays for."),
    bonuses: z.array(z.strictObject({ places: anyOf(Count.min(1)), points: PointValue })).max(100),
  })
  .partial()
  .refine(
    ({ positions, per_win, bonuses }) => (positions ?? per_win ?? bonuses) !== undefined,
    forBoth(term("needs positions, per_win or bonuses", "needs points for places or for wins, or bonuses")),
  );
export type Profile = z.infer<typeof Profile>;

const Band = z
  .strictObject({ from: Count.min(1), to: Count.min(1), points: PointValue })
  .refine(({ from, to }) => from <= to, { path: ["to"], error: "must not be below from" });

const QualityWins = z
  .strictObject({
    bands: anyOf(Band).describe("By the rank of the beaten opponent."),
    ranking: z
      .union([z.enum(["start", "latest"]), z.strictObject({ path: AttributePath })], "must be start, latest or {path}")
      .optional()
      .describe("This policy's list before the competition (the default), its latest, or a rank kept with the entry."),
    cap: PointValue.optional(),
    include_forfeits: z.boolean().optional().describe("Also pays for walkovers and defaults."),
  })
  .superRefine(({ bands }, context) => {
    for (const [index, { from, to }] of bands.entries()) {
      const other = bands.slice(0, index).findIndex((band) => band.from <= to && from <= band.to);
      if (other < 0) continue;
      const { error, params } = forBoth(term(`overlaps bands[${other}]`, `overlaps band ${other + 1}`));
      context.addIssue({ code: "custom", path: ["bands", index], message: error, params });
    }
  });
export type QualityWins = z.infer<typeof QualityWins>;

const Bucket = z.strictObject({
  name: Name,
  event_types: anyOf(EventType).optional(),
  components: anyOf(Component).optional(),
  best: Count.optional().describe("How many results count. 0, the default, keeps all."),
  max_per_level: z.record(Level, Count).optional(),
});
export type Bucket = z.infer<typeof Bucket>;

export const TieBreak = z.enum(["highest_result", "most_results", "most_wins"]);
export type TieBreak = z.infer<typeof TieBreak>;

const ListRules = z
  .strictObject({
    rolling_days: z.int().min(1).max(36_600).describe("How long a result counts. By default, for ever."),
    buckets: z.array(Bucket).min(1, "must list something, or be left out").max(20),
    min_results: Count.describe("Those with fewer counting results are flagged."),
    tie_breaks: z.array(TieBreak).max(TieBreak.options.length),
  })
  .partial()
  .superRefine(({ buckets = [] }, context) => {
    for (const [index, { name }] of buckets.entries()) {
      if (buckets.findIndex((other) => other.name === name) === index) continue;
      context.addIssue({ code: "custom", path: ["buckets", index, "name"], message: "is taken by an earlier bucket" });
    }
  });
export type ListRules = z.infer<typeof ListRules>;

export const RatingRules = z.strictObject({
  scale: ScaleName,
  path: AttributePath.optional().describe("Where an entry's own rating is. By default, attributes.rating."),
});

export const MAX_LISTED = 1000;

export const PolicyFields = z.strictObject({
  name: Name,
  competitions: z.array(Slug).max(MAX_LISTED).optional().describe("Those that count. By default, all but the samples."),
  where: Where.optional().describe("Filters on a competition's attributes, each `path:value`."),
  profiles: z.array(Profile).max(200).optional(),
  pair_points: z.enum(["each", "half", "pair"]).optional().describe("By default, in full to each member."),
  quality_wins: QualityWins.optional(),
  list: ListRules.optional(),
  ratings: RatingRules.optional(),
});

const Ignored = z.string().optional().describe("Ignored, so that a policy can be sent back as it was read.");

export const Policy = PolicyFields.extend({ slug: Ignored, updated_at: Ignored })
  .refine(({ profiles = [], quality_wins, ratings }) => profiles.length > 0 || quality_wins || ratings, {
    path: ["profiles"],
    error: "must hold a profile, unless the policy has ratings or quality wins",
  })
  .meta({
    example: {
      name: "Club season",
      profiles: [{ positions: { 1: 500, 2: 300, 4: 180 }, per_win: 20 }],
      list: { rolling_days: 365, buckets: [{ name: "Best six", best: 6 }], tie_breaks: ["highest_result"] },
      ratings: { scale: "elo" },
    },
  });
export type Policy = z.infer<typeof PolicyFields>;
