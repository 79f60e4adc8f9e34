import { z } from "zod";
import { clashesIn } from "../../draws/avoidance.ts";
import { seedsKept } from "../../draws/seeds-count.ts";
import { entriesIn } from "../../draws/source.ts";
import { LeagueFigures, leagueFigures } from "../../schedule/league-figures.ts";
import { planOf } from "../derive/league-plan.ts";
import { separationIn } from "../derive/seeded-field.ts";
import type { StageProgress } from "../derive/stage-progress.ts";
import type { Facts } from "../facts/facts.ts";
import { formatOf } from "../formats.ts";
import { codeOf } from "../lookup.ts";

/** What a stage's view says of how well it was drawn or planned. */
export const DrawReport = z
  .object({
    seeded: z.int().describe("How many of the seeds were ranked, not drawn by lot."),
    clashes: z
      .array(z.object({ shared: z.string(), entries: z.array(z.string()) }))
      .describe("Entrants that seeding.avoid could not keep apart."),
    figures: LeagueFigures,
  })
  .partial();

function clashesOf(facts: Facts, { stage, seeds }: StageProgress): z.infer<typeof DrawReport>["clashes"] {
  const separation = formatOf(stage).isPairedAsItGoes ? undefined : separationIn(facts, stage, seeds);
  return (
    separation &&
    clashesIn([...seeds.keys()], separation).map(({ shared, entrants }) => ({
      shared,
      entries: entriesIn(entrants.flatMap((index) => seeds[index] ?? [])).map((id) => codeOf(facts, id)),
    }))
  );
}

export function reportDraw(facts: Facts, progress: StageProgress): z.infer<typeof DrawReport> {
  const { stage, seeds, matches } = progress;
  const { seeding, arity } = stage.options;
  return {
    seeded: seeding && seedsKept(seeds.slice(0, arity).length, seeding),
    clashes: clashesOf(facts, progress),
    figures: stage.format === "league" ? leagueFigures(planOf(matches), entriesIn(seeds)) : undefined,
  };
}
