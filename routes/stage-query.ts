import { z } from "zod";
import type { Facts } from "../src/competition/facts/facts.ts";
import { knockoutStage } from "../src/competition/lookup.ts";
import { NotFound } from "../src/refusal.ts";

export const DivisionQuery = z.object({ division: z.string().max(64).optional().describe("A division's slug.") });

/** For a route about one stage. */
export const StageQuery = DivisionQuery.extend({
  stage: z.string().optional().describe("A stage's id or slug; by default, the last of the division."),
});

/** The knockout that a query means, or undefined for the usual one. */
export function knockoutIn(facts: Facts, { stage, division }: z.infer<typeof StageQuery>): string | undefined {
  if (stage !== undefined || division === undefined) return stage;
  const found = knockoutStage(facts, undefined, division);
  if (!found)
    throw new NotFound({
      message: `The division ${division} has no knockout.`,
      forPrograms: "Add one with POST /stages.",
      reason: "no_stage",
      remedies: ["edit_stages"],
    });
  return found.id;
}
