import { z } from "zod";
import { entriesIn } from "../../draws/source.ts";
import { readWording } from "../../wording.ts";
import { absentQualifier } from "../derive/absent-qualifiers.ts";
import { championOf, winnersOf } from "../derive/champion.ts";
import { matchesOf } from "../derive/stage-matches.ts";
import { type StageProgress, seatCode } from "../derive/stage-progress.ts";
import { tieAtCut } from "../derive/ties.ts";
import { Id } from "../facts/fields.ts";
import { StageType } from "../facts/period.ts";
import { Stage, StageOptions } from "../facts/stage.ts";
import { StoredStage } from "../facts/stored.ts";
import { formatOf } from "../formats.ts";
import { requireStage } from "../lookup.ts";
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
    winners: z.array(z.string()).describe("Who came first. Empty while a match that decides it is open or unpaired."),
    champion: z
      .string()
      .nullable()
      .describe("Its one winner, unless they go on to a later stage or it is a side event."),
    bracket_names: z.array(z.string()).describe("Its brackets or groups, in the order they start."),
    notice: z.string().optional().describe("What the organiser must do before it can be filled."),
    plain_notice: z.string().optional().describe("The same for somebody who is no programmer."),
    tie_order: z.array(z.string()).optional(),
    rebuy_answers: z.record(z.string(), z.boolean()).optional(),
    tiebreaker: z.object({ start_time: ShownTime.nullable() }).optional(),
    flight: z.int().optional(),
    ...DrawReport.shape,
    ...StageOptions.shape,
    round_spacing: StoredStage.shape.options.shape.round_spacing,
  })
  .meta({ id: "Stage" });

export const ChangedStage = z
  .object({
    ...StageView.shape,
    notices: z.array(z.string()).optional().describe("What else the write did, or could not do."),
  })
  .meta({ id: "ChangedStage" });

function noticeOf(scene: Scene, progress: StageProgress): { notice?: string; plain_notice?: string } {
  const tie = tieAtCut(scene.facts, scene.progress, progress);
  const { description, plain } = readWording(
    tie ?? { message: absentQualifier(scene.facts, scene.progress, progress) },
  );
  return plain ? { notice: description, plain_notice: plain } : {};
}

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
  const {
    rulings: { tie_order, order_across_groups = [], rebuys } = {},
    lines: _,
    late: _late,
    edition: _edition,
    ...options
  } = stage.options;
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
    winners: winnersOf(scene.facts, scene.progress, progress).flatMap(codesOf),
    champion: scene.facts.entries.get(championOf(scene.facts, scene.progress, progress) ?? "")?.code ?? null,
    bracket_names: [...new Set(matches.flatMap(({ match }) => match.bracket ?? []))],
    ...noticeOf(scene, progress),
    tie_order: tie_order && [...new Set([...tie_order, ...order_across_groups])].flatMap(codesOf),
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
