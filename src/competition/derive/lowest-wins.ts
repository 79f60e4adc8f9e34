import type { Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";
import { partsOf } from "./series.ts";

/** The score of a series is its games won, so there the highest wins, however the games are decided. */
export function lowestWinsIn(facts: Pick<Facts, "stages" | "matches">, { id, stage_id }: Match): boolean {
  return facts.stages.get(stage_id ?? "")?.options.lowest_wins === true && partsOf(facts, id).length === 0;
}
