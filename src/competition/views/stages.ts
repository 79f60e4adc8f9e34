import { z } from "zod";
import { entriesIn } from "../../draws/source.ts";
import { TIE_BREAKS } from "../../draws/tie-breaks.ts";
import { matchesOf } from "../derive/stage-matches.ts";
import { type StageProgress, seatCode } from "../derive/stage-progress.ts";
import { standingsOf } from "../derive/standings.ts";
import { tieAtCut } from "../derive/ties.ts";
import { isCompetitor } from "../facts/entry.ts";
import { Id } from "../facts/fields.ts";
import { StageType } from "../facts/period.ts";
import { Stage, StageOptions } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { divisionFor, requireStage, stagesIn } from "../lookup.ts";
import { DrawReport, reportDraw } from "./draw-report.ts";
import { ShownTime } from "./match-times.ts";
import { MatchView, viewMatch } from "./matches.ts";
import type { Scene } from "./scene.ts";

export const StageView = Stage.pick({ id: true, slug: true, name: true, division: true, format: true })
  .extend({
    type: StageType,
    from: Id.nullable().describe("The stage whose standings seed it."),
    seeds: z.array(z.string().nullable()).describe("Codes, best first; ??? until the stage before has finished."),
    unplaced: z.array(z.string()).optional().describe("Seeds of a planned league who are in none of its matches."),
    matches: z.int(),
    played: z.int(),
    finished: z.boolean(),
    bracket_names: z.array(z.string()).describe("Its brackets or groups, in the order they start."),
    notice: z.string().optional().describe("What the organiser must do before it can be filled."),
    tie_order: z.array(z.string()).optional(),
    rebuy_answers: z.record(z.string(), z.boolean()).optional(),
    tiebreaker: z.object({ start_time: ShownTime.nullable() }).optional(),
    flight: z.int().optional(),
    ...DrawReport.shape,
    ...StageOptions.shape,
  })
  .meta({ id: "Stage" });

export function requireShownStage(scene: Scene, key: string): StageProgress {
  const progress = scene.progress.stages.get(requireStage(scene.facts, key).id);
  if (!progress) throw new Error(`The stage ${key} has no progress.`);
  return progress;
}

function unplacedIn({ facts }: Scene, { stage, seeds, matches, withheld }: StageProgress): string[] | undefined {
  if (stage.format !== "league" || matches.length === 0 || withheld) return undefined;
  const placed = new Set(matches.flatMap(({ match }) => entriesIn(match.slots)));
  const codes = entriesIn(seeds).flatMap((id) => (placed.has(id) ? [] : facts.entries.require(id).code));
  return codes.length > 0 ? codes : undefined;
}

export function viewStage(scene: Scene, key: string): z.infer<typeof StageView> {
  const progress = requireShownStage(scene, key);
  const { stage, seeds, matches, finished } = progress;
  const { id, slug, name, division, format, intake } = stage;
  const { rulings: { tie_order, rebuys } = {}, lines: _, late: _late, edition: _edition, ...options } = stage.options;
  const codesOf = (entry: string): string[] => [scene.facts.entries.get(entry)?.code ?? []].flat();
  const [tiebreaker] = matchesOf(scene.facts, id, "tiebreaker");
  return {
    ...options,
    ...reportDraw(scene.facts, progress),
    id,
    slug,
    name,
    division,
    format,
    type: formatOf(stage).type,
    from: intake.kind === "stage" ? intake.stage : null,
    seeds: seeds.map((seed) => seatCode(scene.facts, seed)),
    unplaced: unplacedIn(scene, progress),
    matches: matches.length,
    played: matches.filter(({ status }) => status === "done").length,
    finished,
    bracket_names: [...new Set(matches.flatMap(({ match }) => match.bracket ?? []))],
    notice: tieAtCut(scene.facts, scene.progress, progress),
    tie_order: tie_order?.flatMap(codesOf),
    rebuy_answers:
      rebuys &&
      Object.fromEntries(
        Object.entries(rebuys).flatMap(([entry, answer]) => codesOf(entry).map((code) => [code, answer])),
      ),
    tiebreaker: tiebreaker && { start_time: tiebreaker.start_time },
  };
}

export const StagePreview = z.object({ stage: StageView, matches: z.array(MatchView) });

export function viewPreview(scene: Scene, key: string): z.infer<typeof StagePreview> {
  const matches = requireShownStage(scene, key).matches.map((seated) => viewMatch(scene, seated));
  return { stage: viewStage(scene, key), matches };
}

const TABLE_COLUMNS = [
  "won",
  "drawn",
  "lost",
  "points",
  "sets_won",
  "sets_lost",
  "games_won",
  "games_lost",
  "score_for",
  "score_against",
  "buchholz",
  "sonneborn_berger",
];

export const StandingView = z
  .object({
    place: z.int().describe("Entrants who cannot be separated share one."),
    code: z.string(),
    name: z.string(),
    out: z.boolean().optional().describe("In a knockout: has no match left to play, and did not win."),
    played: z.int().optional(),
    league_points: z.number().optional(),
    game_points: z.number().optional(),
    group: z.string().optional(),
    group_place: z
      .int()
      .optional()
      .describe("With several groups, `place` ranks the winners, then the runners-up, and so on."),
    ...Object.fromEntries(TABLE_COLUMNS.map((column) => [column, z.number().optional()])),
    decided_by: z
      .enum([...TIE_BREAKS, "organiser"])
      .nullish()
      .describe("The tie-break that parted it from those it was level with."),
  })
  .meta({ id: "Standing" });

/** Of the stage that is named, or else of a division's last. Before there is any stage, everybody is level. */
export function viewStandings(
  scene: Scene,
  key: string | undefined,
  division?: string,
): z.infer<typeof StandingView>[] {
  const { facts } = scene;
  const chosen = key ?? stagesIn(facts, division).at(-1)?.id;
  const standings =
    chosen === undefined
      ? facts.entries.all
          .filter((entry) => isCompetitor(entry) && entry.division === divisionFor(facts, division))
          .map(({ id }) => ({ entry: id, place: 1 }))
      : standingsOf(facts, requireShownStage(scene, chosen));
  return standings.map(({ entry, ...standing }) => {
    const { code, name } = facts.entries.require(entry);
    return { ...standing, code, name };
  });
}
