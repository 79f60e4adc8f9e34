import { z } from "zod";
import { AttributePath } from "../../attribute-path.ts";
import { MAX_ENTRANTS } from "../../draws/limits.ts";
import { ScaleName } from "../../scoring/ratings.ts";
import { Code, Count } from "./fields.ts";

const Avoidance = z
  .strictObject({
    paths: z
      .array(z.union([AttributePath, z.strictObject({ path: AttributePath, prefix: z.int().min(1).max(200) })]))
      .max(8)
      .describe("Keeps apart those who share a value at one of these, or its first `prefix` characters."),
    team: z.boolean().describe("Keeps apart the entries of one directory team, and the members of one."),
    lists: z.array(z.array(Code).max(MAX_ENTRANTS)).max(256).describe("Keeps apart those on one list of codes."),
    rounds: z.int().min(1).max(12).describe("For so many rounds. By default, for as long as possible."),
  })
  .partial();
export type Avoidance = z.infer<typeof Avoidance>;

export const Seeding = z
  .strictObject({
    by: z.enum(["position", "rating", "lot"]).describe("How entrants are ranked. By default, as they are listed."),
    rating: AttributePath.describe("Where an entry's rating is. By default, attributes.rating."),
    sort: z.enum(["descending", "ascending"]).describe("Ascending suits a ranking, in which 1 is best."),
    order: z.enum(["standard", "tennis", "tennis-cluster"]).describe("Which lines the seeds stand on."),
    seeds: Count.describe("How many keep their rank; the rest are drawn by lot."),
    limit: z.boolean().describe("False lets seeds exceed the usual number for the size of the draw."),
    placement: z.enum(["automatic", "seeds-only", "manual"]).describe("The last two leave lines open to fill by hand."),
    avoid: Avoidance,
  })
  .partial()
  .meta({ id: "Seeding" });
export type Seeding = z.infer<typeof Seeding>;

/** The options that decide who meets whom. */
export const SeedingOptions = z.object({
  seeding: Seeding,
  rounds: z.int().min(1).max(1000).describe("How many rounds there will be. The stage is unfinished until then."),
  open_ended: z
    .boolean()
    .describe(
      "By default a stage with no `rounds` goes on until it is given some, or all have met. If false, it is finished whenever its latest round is.",
    ),
  rating_step: z
    .number()
    .min(0)
    .max(1_000_000)
    .describe("Added to a rating for each win, and taken off for each loss."),
  rating_scale: ScaleName.describe("Pairs on ratings that the competition's results have moved, on this scale."),
});

/** For each seed number, who holds it, as an index into the stage's intake; null while its line is open. */
export const Lines = z.array(Count.nullable());
export type Lines = z.infer<typeof Lines>;
