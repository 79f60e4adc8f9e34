import { z } from "zod";
import { RoundSpacing } from "../../schedule/round-spacing.ts";
import { DrawOptions, TableOptions } from "./draw-options.ts";
import { Edition } from "./edition.ts";
import { Count, Id, Listed, Name, Slug } from "./fields.ts";
import { RulesPatch } from "./match-rules.ts";
import { Lines, SeedingOptions } from "./seeding-options.ts";

export const FormatName = z.enum([
  "league",
  "automatic",
  "custom",
  "round-robin",
  "swiss",
  "level-based",
  "ad-hoc",
  "single-elimination",
  "double-elimination",
  "triple-elimination",
  "consolation",
  "rebuy",
  "last-chance",
  "staggered",
  "compass",
  "rolling",
]);
export type FormatName = z.infer<typeof FormatName>;

/** A line that goes to a place in a group, or with no group to a place in the whole stage before. */
export const Qualifier = z.object({
  group: Name.nullable(),
  place: Count.min(1),
  /** Who the organiser has put there instead, such as a lucky loser. */
  entry: Id.optional(),
});
export type Qualifier = z.infer<typeof Qualifier>;

/** Who plays in a stage, best seed first. */
export const Intake = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("everyone") }),
  z.object({ kind: z.literal("entries"), entries: z.array(Id), reserved: Count.optional() }),
  z.object({
    kind: z.literal("stage"),
    stage: Id,
    /** Without these it follows the standings, whoever is level, as SRComp's knockouts do. */
    qualifiers: z.array(Qualifier).optional(),
    /** Seeded ahead of the qualifiers. */
    direct: z.array(Id).optional(),
    /** The qualifiers' lines stay empty until the organiser places them. */
    held: z.boolean().optional(),
    /** Places overall are counted a place from each group at a time, even where group-mates are level. */
    by_place: z.boolean().optional(),
    /** Group-mates who would open against each other change lines. */
    apart: z.boolean().optional(),
  }),
]);
export type Intake = z.infer<typeof Intake>;

export const StageOptions = z
  .object({
    advancement: z
      .enum(["srcomp", "standard"])
      .describe("srcomp: ties go by league position and absent teams can go on. standard: a tie moves nobody."),
    arity: z.int().min(1).max(4096).describe("The most entrants that qualify."),
    round_spacing: RoundSpacing,
    single_arena: z
      .strictObject({ rounds: Count, arenas: z.array(Name).max(64) })
      .describe("Plays the last rounds in these arenas only."),
    brackets: z.array(z.strictObject({ name: Name, display_name: Name })).max(64),
    round_names: z.record(z.string().regex(/^[1-9]\d*$/), Name).describe("By round number, from 1."),
    decides_title: z.boolean().describe("False for a side event, which the awards pass over."),
    lowest_wins: z.boolean().describe("The lowest score or time wins, in matches and in tables. No time comes last."),
    ...DrawOptions.shape,
    ...TableOptions.shape,
    ...SeedingOptions.shape,
    ...RulesPatch.shape,
  })
  .partial();
export type StageOptions = z.infer<typeof StageOptions>;

/** What the organiser has decided about particular entries while the stage runs. */
export const Rulings = z
  .object({
    tie_order: z.array(Id),
    /** For those who have the same place in different groups. Without it, `tie_order` serves for them too. */
    order_across_groups: z.array(Id),
    rebuys: z.record(Id, z.boolean()),
    /** Those who withdrew too late for their results to be annulled. */
    results_kept: z.array(Id),
  })
  .partial();
export type Rulings = z.infer<typeof Rulings>;

export const Stage = Listed.extend({
  slug: Slug,
  name: Name,
  division: Slug,
  format: FormatName,
  intake: Intake,
  /** How many entrants its matches were drawn for; 0 when the organiser listed the matches. */
  size: Count,
  options: StageOptions.extend({
    rulings: Rulings.optional(),
    lines: Lines.optional(),
    /** For each late entrant, who hold the last seeds: the group that they joined, or the match whose bye they took. */
    late: z.array(Name).optional(),
    flight: Count.optional(),
    edition: Edition.optional(),
  }),
});
export type Stage = z.infer<typeof Stage>;
