import type { Source } from "../../draws/source.ts";
import type { Game, LeaguePlan } from "../../schedule/league-figures.ts";
import type { Fixture } from "./timetable.ts";

/** A league's matches as they were planned, by time slot, with the ids of their entries. */
export function planOf(fixtures: readonly Fixture[]): LeaguePlan<string> {
  const slots = new Map<number, Game<string>[]>();
  const entryIn = (source: Source): string | null => (source.kind === "entry" ? source.entry : null);
  for (const { num, match } of fixtures) slots.set(num, [...(slots.get(num) ?? []), match.slots.map(entryIn)]);
  return [...slots.values()];
}
