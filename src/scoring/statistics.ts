import { z } from "zod";
import type { Step } from "./replay.ts";
import type { Side } from "./sets.ts";

export const Statistics = z
  .object({
    points_won: z.int(),
    service_points: z.int(),
    service_points_won: z.int(),
    aces: z.int(),
    double_faults: z.int(),
    winners: z.int().describe("Aces included."),
    forced_errors: z.int(),
    unforced_errors: z.int(),
    longest_run: z.int().describe("Of points won in a row."),
  })
  .meta({ id: "PointStatistics" });
export type Statistics = z.infer<typeof Statistics>;

/** Other systems write double_fault as Double Fault. */
export function resultLabel(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/[-\s]+/g, "_");
}

/** A whole game or set hides who won its points, so it ends a run. */
function longestRun(steps: readonly Step[], side: Side): number {
  let [run, longest] = [0, 0];
  for (const { entry } of steps) {
    if (entry.kind !== "end_period") run = entry.kind === "point" && entry.winner === side ? run + 1 : 0;
    longest = Math.max(longest, run);
  }
  return longest;
}

/** Errors and double faults count against whoever lost the point. A penalty point is nobody's service point. */
export function statisticsFor(all: readonly Step[], side: Side): Statistics {
  const steps = all.filter(({ fault }) => !fault);
  const points = steps.flatMap(({ entry, before }) =>
    entry.kind === "point"
      ? { result: entry.result, won: entry.winner === side, served: before.serve.side === side && !entry.penalty }
      : [],
  );
  const labelled = (outcome: "won" | "lost", ...labels: string[]): number =>
    points.filter(({ won, result = "" }) => won === (outcome === "won") && labels.includes(result)).length;
  return {
    points_won: points.filter(({ won }) => won).length,
    service_points: points.filter(({ served }) => served).length,
    service_points_won: points.filter(({ won, served }) => won && served).length,
    aces: labelled("won", "ace"),
    double_faults: labelled("lost", "double_fault"),
    winners: labelled("won", "winner", "ace"),
    forced_errors: labelled("lost", "forced_error"),
    unforced_errors: labelled("lost", "unforced_error"),
    longest_run: longestRun(steps, side),
  };
}
