import { z } from "zod";
import { matchesOf } from "../derive/stage-matches.ts";
import { type StageProgress, seatCode } from "../derive/stage-progress.ts";
import { standingsOf } from "../derive/standings.ts";
import { Id } from "../facts/fields.ts";
import { StageType } from "../facts/period.ts";
import { Stage, StageOptions } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { requireStage } from "../lookup.ts";
import { ShownTime } from "./match-times.ts";
import type { Scene } from "./scene.ts";

export const StageView = Stage.pick({ id: true, slug: true, name: true, format: true })
  .extend({
    type: StageType,
    from: Id.nullable().describe("The stage whose standings seed it."),
    seeds: z.array(z.string().nullable()).describe("Codes, best first; ??? until the stage before has finished."),
    matches: z.int(),
    played: z.int(),
    finished: z.boolean(),
    tiebreaker: z.object({ start_time: ShownTime.nullable() }).optional(),
    ...StageOptions.shape,
  })
  .meta({ id: "Stage" });

export function requireShownStage(scene: Scene, key: string): StageProgress {
  const progress = scene.progress.stages.get(requireStage(scene.facts, key).id);
  if (!progress) throw new Error(`The stage ${key} has no progress.`);
  return progress;
}

export function viewStage(scene: Scene, key: string): z.infer<typeof StageView> {
  const { stage, seeds, matches, finished } = requireShownStage(scene, key);
  const { id, slug, name, format, intake, options } = stage;
  const [tiebreaker] = matchesOf(scene.facts, id, "tiebreaker");
  return {
    ...options,
    id,
    slug,
    name,
    format,
    type: formatOf(stage).type,
    from: intake.kind === "stage" ? intake.stage : null,
    seeds: seeds.map((seed) => seatCode(scene.facts, seed)),
    matches: matches.length,
    played: matches.filter(({ status }) => status === "done").length,
    finished,
    tiebreaker: tiebreaker && { start_time: tiebreaker.start_time },
  };
}

export const StandingView = z
  .object({
    place: z.int().describe("Entrants who cannot be separated share one."),
    code: z.string(),
    name: z.string(),
    out: z.boolean().optional().describe("In a knockout: has no match left to play."),
    played: z.int().optional(),
    league_points: z.number().optional(),
    game_points: z.number().optional(),
  })
  .meta({ id: "Standing" });

/** Of the stage that is named, or else of the last. Before there is any stage, everybody is level. */
export function viewStandings(scene: Scene, key: string | undefined): z.infer<typeof StandingView>[] {
  const { facts } = scene;
  const chosen = key ?? facts.stages.all.at(-1)?.id;
  const standings =
    chosen === undefined
      ? facts.entries.all.map(({ id }) => ({ entry: id, place: 1 }))
      : standingsOf(facts, requireShownStage(scene, chosen));
  return standings.map(({ entry, ...standing }) => {
    const { code, name } = facts.entries.require(entry);
    return { ...standing, code, name };
  });
}
