import type { Scoring } from "../../scoring/rules.ts";
import { type Collection, type TieFormat, tieFormatFrom } from "../../scoring/tie-format.ts";
import type { Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";
import { layRules } from "../facts/match-rules.ts";

type Inputs = Pick<Facts, "stages" | "matches" | "point_logs">;

/** Undefined for a match that is no team tie. */
export function tieFormatOf({ stages }: Pick<Facts, "stages">, match: Match): TieFormat | undefined {
  if (match.parent_id || match.kind !== "regular" || (match.rules.best_of ?? 1) > 1) return undefined;
  const choice = match.rules.tie_format ?? stages.get(match.stage_id ?? "")?.options.tie_format;
  return choice ? tieFormatFrom(choice) : undefined;
}

export function collectionOf(facts: Inputs, { parent_id, sub_match }: Match): Collection | undefined {
  const tie = sub_match && facts.matches.get(parent_id ?? "");
  return tie ? tieFormatOf(facts, tie)?.collections.find(({ name }) => name === sub_match.collection) : undefined;
}

/** From the weakest: the stage's rules, the tie's or series', the collection's, the match's, and those of its log. */
export function scoringOf(facts: Inputs, match: Match): Scoring {
  const log = facts.point_logs.get(match.id);
  const {
    tie_format: _,
    best_of: _length,
    ...scoring
  } = layRules(
    facts.stages.get(match.stage_id ?? "")?.options,
    facts.matches.get(match.parent_id ?? "")?.rules,
    collectionOf(facts, match),
    match.rules,
    log?.phase === "undone" ? undefined : log?.scoring,
  );
  return scoring;
}
