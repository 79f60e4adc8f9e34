import type { Adjustment, TableRules } from "../../draws/table.ts";
import type { ExternalPoints } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";
import type { Stage } from "../facts/stage.ts";
import { formatOf, hasTable } from "../formats.ts";
import { withdrawnOf } from "./withdrawals.ts";

function takesAdjustments(stage: Stage): boolean {
  return stage.options.adjustments ?? formatOf(stage).standings === "league";
}

/** Points that name no stage count in every table that takes them. */
export function countsIn(stage: Stage, { stage_id }: Pick<ExternalPoints, "stage_id">): boolean {
  return hasTable(stage) && (stage_id ? stage_id === stage.id : takesAdjustments(stage));
}

/** Why its stage's table takes no notice of points that are set on a match or its result; undefined if it does. */
export function whyPointsUncounted({ stages }: Pick<Facts, "stages">, match: Match): string | undefined {
  const stage = stages.get(match.stage_id ?? "");
  if (!stage || !hasTable(stage)) return undefined;
  const whole = match.sub_match ? "team tie" : "series";
  if (match.parent_id)
    return `The table of ${stage.name} counts a ${whole} once, so points on a part of it earn nothing.`;
  const paysByPlace = stage.format === "league" && !stage.options.points;
  if (paysByPlace || takesAdjustments(stage)) return undefined;
  return `The table of ${stage.name} takes no adjustments, so a match's own points earn nothing in it.`;
}

export function adjustmentOf({ entry, league_points, game_points }: ExternalPoints): Adjustment {
  return { entry, points: league_points, score: game_points };
}

function annulledIn(facts: Pick<Facts, "entries">, { options }: Stage): string[] {
  if (options.withdrawn_results !== "annul") return [];
  return withdrawnOf(facts).filter((entry) => !options.rulings?.results_kept?.includes(entry));
}

/** How a stage's table is made, whatever its format. */
export function tableRulesOf(facts: Pick<Facts, "entries" | "external_points">, stage: Stage): TableRules {
  const { points, tie_breaks, lowest_wins, best_of = 1, random_seed = stage.id, rulings } = stage.options;
  const isLeague = formatOf(stage).standings === "league";
  return {
    points,
    tie_breaks,
    random_seed,
    tie_order: rulings?.tie_order,
    whole_matches: isLeague,
    // The score of a series is its games won, however those are decided.
    lowest_wins: lowest_wins && best_of === 1,
    annulled: annulledIn(facts, stage),
    adjustments: facts.external_points.all.filter((row) => countsIn(stage, row)).map(adjustmentOf),
    awarded_points: takesAdjustments(stage),
    unrounded: isLeague && !points && !tie_breaks && !lowest_wins,
  };
}
