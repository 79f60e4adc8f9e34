import { z } from "zod";
import { BadRequest, Conflict } from "../../refusal.ts";
import { Points } from "../../scoring/match-points.ts";
import { progressOf } from "../derive/progress.ts";
import { countsIn, tableRulesOf } from "../derive/table-rules.ts";
import type { ExternalPoints } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import { Code, Name, Text } from "../facts/fields.ts";
import { followsSrcomp, hasTable } from "../formats.ts";
import { codeOf, entryIdFor, findStage } from "../lookup.ts";
import { collection } from "./collection.ts";

function stageIdFor(facts: Facts, key: string): string {
  const stage = findStage(facts, key);
  if (!stage) throw new BadRequest(`stage: there is no stage ${key}.`);
  if (!hasTable(stage))
    throw new BadRequest(`stage: ${stage.name} is a knockout, and has no table to count points in.`);
  return stage.id;
}

/** Points may be given before there is any stage. In an SRComp knockout they part teams that finish level. */
function checkCounted(facts: Facts, row: ExternalPoints): void {
  const { name, division } = facts.entries.require(row.entry);
  const stages = [...progressOf(facts).stages.values()].filter(({ stage }) => stage.division === division);
  if (!row.stage_id && stages.length === 0) return;
  const own = stages
    .filter(({ stage, entrants }) => (row.stage_id ?? stage.id) === stage.id && entrants.includes(row.entry))
    .map(({ stage }) => stage);
  const tables = own.filter(hasTable);
  const open = tables.filter((stage) => !tableRulesOf(facts, stage).annulled?.includes(row.entry));
  if (open.some((stage) => countsIn(stage, row)) || (tables.length === 0 && own.some(followsSrcomp))) return;
  if (open[0]) {
    throw new Conflict(`${open[0].name} counts only points that are given for it. Name it as their stage.`, {
      nearest: { stage: open[0].slug },
    });
  }
  if (tables[0]) throw new Conflict(`${name} has withdrawn, and nothing of theirs counts in ${tables[0].name}.`);
  const where = facts.stages.get(row.stage_id ?? "")?.name ?? "any league, group or Swiss";
  throw new Conflict(`${name} is not in ${where}, so these points would count nowhere.`);
}

export const externalPoints = collection({
  table: "external_points",
  noun: "external_points",
  Input: z
    .strictObject({
      team: Code,
      league_points: Points.describe("Added to the points that a table goes by. Negative for a penalty."),
      game_points: Points.optional().describe("Added to the score."),
      label: Text.optional(),
      stage: Name.nullish().describe("The id or slug of the only stage that they count in. By default, every table."),
    })
    .meta({ example: { team: "ASH", league_points: 4, label: "Design challenge" } }),
  keyOf: ({ id }) => id,
  label: (facts, { entry, league_points }) => `of ${codeOf(facts, entry)} (${league_points})`,
  toFields: ({ facts }, { team, league_points, game_points = 0, label = "", stage }) => ({
    entry: entryIdFor(facts, team, "team"),
    league_points,
    game_points,
    label,
    stage_id: stage ? stageIdFor(facts, stage) : null,
  }),
  toInput: (facts, { entry, league_points, game_points, label, stage_id }) => ({
    team: codeOf(facts, entry),
    league_points,
    game_points,
    label,
    stage: facts.stages.get(stage_id ?? "")?.slug,
  }),
  follow: ({ facts }, { before, after }) => {
    const counted = ["entry", "stage_id", "league_points", "game_points"] as const;
    if (after && counted.some((field) => after[field] !== before?.[field])) checkCounted(facts, after);
  },
});
