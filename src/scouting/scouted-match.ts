import { isDeepStrictEqual } from "node:util";
import { clearResult } from "../competition/actions/results.ts";
import type { Draft } from "../competition/draft.ts";
import type { Match, Result } from "../competition/facts/match.ts";
import { type MatchNumber, matchNumberName, matchNumberText } from "./match-number.ts";
import { ALLIANCES } from "./position.ts";

/** It is between red and blue, and in no draw: scouts keep it, where organisers keep the others. */
export function isScouted({ stage_id, sides }: Match): boolean {
  return stage_id === null && isDeepStrictEqual(sides, [...ALLIANCES]);
}

export function scoutedFields(
  id: string,
  number: MatchNumber | undefined,
): Pick<Match, "stage_id" | "sides" | "key" | "name"> {
  const names = number ? { key: matchNumberText(number), name: matchNumberName(number) } : { key: id, name: null };
  return { stage_id: null, sides: [...ALLIANCES], ...names };
}

/** Gives a scouted match this result, or none. */
export function scoreMatch(draft: Draft, match: Match, after: Result | undefined): void {
  const before = draft.facts.results.get(match.id);
  if (!after) {
    if (before) clearResult(draft, match.id);
    return;
  }
  draft.put("results", after);
  const scores = ALLIANCES.map((alliance) => `${alliance} ${after.side_scores?.[alliance]}`).join(", ");
  const summary = `${before ? "Corrected" : "Recorded"} ${match.name ?? "a match"}: ${scores}.`;
  draft.announce("result.recorded", summary, { match: match.id, before, after });
}
