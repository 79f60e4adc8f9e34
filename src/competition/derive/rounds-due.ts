import type { Stage } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";

/** The most rounds that a stage of so many can be paired: those planned, or else until all could have met. */
export function roundLimit({ format, options }: Stage, entrants: number): number {
  const { rounds, legs = 1, arity = entrants } = options;
  const size = Math.min(entrants, arity);
  return rounds ?? (format === "ad-hoc" ? Infinity : legs * (size - 1 + (size % 2)));
}

/** The rounds that must have been paired before a stage can be finished. */
export function roundsDue(stage: Stage, entrants: number): number {
  if (!formatOf(stage).isPairedAsItGoes) return 0;
  return stage.options.rounds ?? (stage.options.open_ended ? Math.max(1, roundLimit(stage, entrants)) : 1);
}
