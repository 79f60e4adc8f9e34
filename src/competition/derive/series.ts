import { groupBy } from "../../group-by.ts";
import { derived, type Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";
import type { Stage } from "../facts/stage.ts";
import { followsSrcomp, formatOf } from "../formats.ts";
import { tieFormatOf } from "./match-rules.ts";
import { matchesOf } from "./stage-matches.ts";

type Inputs = Pick<Facts, "matches" | "stages">;

export function isGame({ parent_id, sub_match }: Match): boolean {
  return parent_id !== null && sub_match === null;
}

const partsByParentOf = derived(["matches"], (facts) => {
  const stages = new Set(facts.matches.all.flatMap(({ parent_id, stage_id }) => (parent_id ? [stage_id] : [])));
  const parts = [...stages].flatMap((id) => matchesOf(facts, id).filter(({ parent_id }) => parent_id));
  return groupBy(parts, ({ parent_id }) => parent_id);
});

/** The games of a series, or the sub-matches of a team tie, in playing order. */
export function partsOf(facts: Pick<Facts, "matches">, id: string): readonly Match[] {
  return partsByParentOf(facts).get(id) ?? [];
}

/** In playing order; none for a match that is no series. */
export function gamesOf(facts: Pick<Facts, "matches">, id: string): Match[] {
  return partsOf(facts, id).filter(isGame);
}

/** Those that decide a drawn knockout: its grand finals if it has any, or else the last of its main bracket. */
const finalsOf = derived(["matches", "stages"], (facts): Set<string> => {
  const finals = facts.stages.all.flatMap(({ id, options }) => {
    const whole = options.best_of_final ? matchesOf(facts, id).filter(({ parent_id }) => !parent_id) : [];
    const grand = whole.filter(({ key }) => key.startsWith("finals-"));
    return grand.length > 0 ? grand : (whole.findLast(({ key }) => /^(main|winners)-/.test(key)) ?? []);
  });
  return new Set(finals.map(({ id }) => id));
});

/** Why a match cannot be played as a series, to follow its name; undefined if it can. */
export function whyNoSeries(stage: Stage | undefined, match: Match): string | undefined {
  if (match.parent_id) return `is part of a ${match.sub_match ? "team tie" : "series"}`;
  if (!stage || match.kind !== "regular") return "is outside its draw's rounds";
  if (followsSrcomp(stage) || stage.format === "rolling") return `is in ${stage.name}, which has only single matches`;
  // A drawn bye keeps its games, because a late entrant can take its place.
  const taken = match.slots.filter(({ kind }) => kind !== "empty" && (kind !== "bye" || formatOf(stage).draw));
  return taken.length === 2 && match.sides.length === 0 ? undefined : "is not a match between two";
}

/** The most games that a match is to have: by its own rule, or else by its stage's. */
export function bestOfIn(facts: Inputs, match: Match): number {
  const stage = facts.stages.get(match.stage_id ?? "");
  const { best_of = 1, best_of_final } = stage?.options ?? {};
  const games = match.rules.best_of ?? (best_of_final && finalsOf(facts).has(match.id) ? best_of_final : best_of);
  return games === 1 || whyNoSeries(stage, match) || tieFormatOf(facts, match) ? 1 : games;
}
