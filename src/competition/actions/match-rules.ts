import { isDeepStrictEqual } from "node:util";
import { BadRequest, Conflict } from "../../refusal.ts";
import { scoringOf, tieFormatOf } from "../derive/match-rules.ts";
import { progressOf } from "../derive/progress.ts";
import { bestOfIn, partsOf, whyNoSeries } from "../derive/series.ts";
import { matchesOf } from "../derive/stage-matches.ts";
import type { Draft } from "../draft.ts";
import type { Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";
import { layRules } from "../facts/match-rules.ts";
import type { PointLog } from "../facts/point-log.ts";
import type { Stage } from "../facts/stage.ts";
import { Table } from "../facts/table.ts";
import { followsSrcomp } from "../formats.ts";

function hasResult(facts: Facts, { id }: Match): boolean {
  return (facts.results.get(id)?.outcome ?? "to_be_played") !== "to_be_played";
}

/** A series or a tie has begun once any match of it has. */
export function hasBegun(facts: Facts, match: Match): boolean {
  return [match, ...partsOf(facts, match.id)].some((each) => hasResult(facts, each));
}

/** A running clock or an open poll has no result yet, but belongs to the match as it is. */
export function isLengthFixed(facts: Facts, match: Match): boolean {
  const { byId } = progressOf(facts);
  return (
    hasBegun(facts, match) || [match, ...partsOf(facts, match.id)].some(({ id }) => byId.get(id)?.status === "live")
  );
}

export function checkHoldsTies(stage: Stage | undefined): void {
  const { per_match = 2, best_of = 1, best_of_final = 1 } = stage?.options ?? {};
  if (!stage || followsSrcomp(stage) || stage.format === "rolling" || per_match > 2) {
    throw new BadRequest("tie_format: needs a stage of two a match, such as a round-robin, a swiss or a knockout.");
  }
  if (Math.max(best_of, best_of_final) > 1)
    throw new BadRequest({
      message: "tie_format: a tie cannot also be a series.",
      forPrograms: "Leave out best_of.",
      forPeople: "Make it a single match first.",
    });
}

function checkCanBeTie(stage: Stage | undefined, match: Match): void {
  if (match.sub_match) throw new BadRequest("tie_format: a sub-match cannot be a tie. Set it on its parent.");
  checkHoldsTies(stage);
  if (match.parent_id || (match.rules.best_of ?? 1) > 1) {
    throw new BadRequest({
      message: "tie_format: a tie cannot also be a series.",
      forPrograms: "Leave out best_of.",
      forPeople: "Make it a single match first.",
    });
  }
  if (match.kind !== "regular") throw new BadRequest(`tie_format: a ${match.kind} cannot be a team tie.`);
}

/** For a match whose own rules are being set. One that has begun may only be given those that it already follows. */
export function checkMatchRules(facts: Facts, before: Match, after: Match): void {
  if (isDeepStrictEqual(before.rules, after.rules)) return;
  const stage = facts.stages.get(after.stage_id ?? "");
  const name = progressOf(facts).byId.get(before.id)?.name ?? "This match";
  if (stage?.options.lowest_wins && (after.rules.tie_format || after.rules.match_format))
    throw new BadRequest(`The lowest score wins in ${stage.name}, so ${name} cannot be in sets or be a team tie.`);
  if (after.rules.tie_format) checkCanBeTie(stage, after);
  if ((after.rules.best_of ?? 1) > 1 && after.rules.best_of !== before.rules.best_of) {
    const isTie = tieFormatOf(facts, { ...after, rules: layRules(after.rules, { best_of: null }) });
    const reason = isTie ? "is a team tie" : whyNoSeries(stage, after);
    if (reason) throw new BadRequest(`best_of: ${name} ${reason}, so cannot be a series.`);
  }
  if (bestOfIn(facts, before) !== bestOfIn(facts, after) && isLengthFixed(facts, before)) {
    throw new Conflict(`best_of: ${name} has begun, so its length is fixed.`);
  }
  // A point log outranks a match's rules, and would hide the change.
  const unlogged = { ...facts, point_logs: Table.of<PointLog>() };
  const formatOf = (match: Match): unknown => [scoringOf(unlogged, match), tieFormatOf(facts, match)];
  if (!hasBegun(facts, before) || isDeepStrictEqual(formatOf(before), formatOf(after))) return;
  throw new Conflict(`${name} has begun, so its format is fixed. Clear its result first.`);
}

/** When a stage's rules change, the matches that have begun keep the ones that they were played under. */
export function keepRulesOfBegun(draft: Draft, original: Facts, before: Stage, after: Stage): void {
  const { facts } = draft;
  const [old, current] = [before, after].map(({ options }) => layRules(options, { best_of: null }));
  const isRescored = !isDeepStrictEqual(old, current);
  const kept = matchesOf(facts, before.id).flatMap((match) => {
    const earlier = original.matches.get(match.id);
    if (match.parent_id || !earlier) return [];
    const best_of = bestOfIn(original, earlier);
    const scoring = isRescored && hasBegun(original, earlier) ? old : undefined;
    const length = best_of !== bestOfIn(facts, match) && isLengthFixed(original, earlier) ? { best_of } : undefined;
    return scoring || length ? { ...match, rules: layRules(scoring, match.rules, length) } : [];
  });
  draft.put("matches", kept);
}
