import { withdrawnOf } from "./derive/withdrawals.ts";
import type { Facts } from "./facts/facts.ts";
import type { Stage } from "./facts/stage.ts";

function nextHasBegun({ stages, matches, results }: Facts, { id }: Stage): boolean {
  return results.all.some((result) => {
    const intake = stages.get(matches.get(result.id)?.stage_id ?? "")?.intake;
    return intake?.kind === "stage" && intake.stage === id;
  });
}

/** Once the next stage has begun, a withdrawal annuls nothing in the table that seeded it. */
export function keepResultsOfLateLeavers(original: Facts, facts: Facts): Facts {
  if (original.entries === facts.entries) return facts;
  const earlier = new Set(withdrawnOf(original));
  const leaving = withdrawnOf(facts).filter((entry) => !earlier.has(entry));
  if (leaving.length === 0) return facts;
  const changed = facts.stages.all
    .filter(({ options }) => options.withdrawn_results === "annul")
    .flatMap((stage) => {
      const { rulings = {} } = stage.options;
      const kept = (rulings.results_kept ?? []).filter((entry) => earlier.has(entry));
      const results_kept = nextHasBegun(original, stage) ? [...kept, ...leaving] : kept;
      if (results_kept.length === 0 && !rulings.results_kept) return [];
      return { ...stage, options: { ...stage.options, rulings: { ...rulings, results_kept } } };
    });
  return { ...facts, stages: facts.stages.with(changed) };
}
