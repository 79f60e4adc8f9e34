import { z } from "zod";
import { RoundSpacing } from "../../schedule/round-spacing.ts";
import { Count, Id, Listed, Name, Slug } from "./fields.ts";

export const FormatName = z.enum(["league", "automatic", "custom"]);
export type FormatName = z.infer<typeof FormatName>;

/** Who plays in a stage, best seed first. */
export const Intake = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("everyone") }),
  z.object({ kind: z.literal("entries"), entries: z.array(Id) }),
  z.object({ kind: z.literal("stage"), stage: Id }),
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
  })
  .partial();
export type StageOptions = z.infer<typeof StageOptions>;

export const Stage = Listed.extend({
  slug: Slug,
  name: Name,
  format: FormatName,
  intake: Intake,
  /** How many entrants its matches were drawn for; 0 when the organiser listed the matches. */
  size: Count,
  options: StageOptions,
});
export type Stage = z.infer<typeof Stage>;
