import { isDeepStrictEqual } from "node:util";
import { BadRequest, Conflict } from "../../refusal.ts";
import { progressOf } from "../derive/progress.ts";
import { matchesOf } from "../derive/stage-matches.ts";
import type { Draft } from "../draft.ts";
import { derived, type Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";
import { layRules } from "../facts/match-rules.ts";
import type { Stage } from "../facts/stage.ts";
import { followsSrcomp } from "../formats.ts";

const begunOf = derived(["results", "matches"], ({ results, matches }): Set<string> => {
  const played = results.all.flatMap(({ id, outcome }) => (outcome === "to_be_played" ? [] : (matches.get(id) ?? [])));
  return new Set(played.flatMap(({ id, parent_id }) => [id, parent_id ?? id]));
});

/** A series or a tie has begun once any match of it has. */
export function hasBegun(facts: Facts, match: Match): boolean {
  return begunOf(facts).has(match.id);
}

export function checkHoldsTies(stage: Stage | undefined): void {
  const { per_match = 2, best_of = 1 } = stage?.options ?? {};
  if (!stage || followsSrcomp(stage) || stage.format === "rolling" || per_match > 2) {
    throw new BadRequest("tie_format: needs a stage of two a match, such as a round-robin, a swiss or a knockout.");
  }
  if (best_of > 1) throw new BadRequest("tie_format: a tie cannot also be a series. Leave out best_of.");
}

/** For a match whose own rules are being set. */
export function checkMatchRules(facts: Facts, before: Match, after: Match): void {
  if (isDeepStrictEqual(before.rules, after.rules)) return;
  if (after.rules.tie_format) {
    if (after.sub_match) throw new BadRequest("tie_format: a sub-match cannot be a tie. Set it on its parent.");
    checkHoldsTies(facts.stages.get(after.stage_id ?? ""));
  }
  if (!hasBegun(facts, before)) return;
  const name = progressOf(facts).byId.get(before.id)?.name ?? "This match";
  throw new Conflict(`${name} has begun, so its format is fixed. Clear its result first.`);
}

/** When a stage's rules change, the matches that have begun keep the ones that they were played under. */
export function keepRulesOfBegun(draft: Draft, before: Stage, after: Stage): void {
  const { facts } = draft;
  const old = layRules(before.options);
  if (isDeepStrictEqual(old, layRules(after.options))) return;
  const begun = matchesOf(facts, before.id).filter((match) => !match.parent_id && hasBegun(facts, match));
  draft.put(
    "matches",
    begun.map((match) => ({ ...match, rules: layRules(old, match.rules) })),
  );
}
