import { z } from "zod";
import type { Parting } from "../../draws/ranking.ts";
import { TIE_BREAKS } from "../../draws/tie-breaks.ts";
import { QUALIFICATIONS, qualifyingMarks } from "../derive/qualifying-marks.ts";
import { type Standing, standingsOf } from "../derive/standings.ts";
import { isCompetitor } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import { codeOf, divisionFor, stagesIn } from "../lookup.ts";
import type { Scene } from "./scene.ts";
import { requireShownStage } from "./stages.ts";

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

const DecidedBy = z.enum([...TIE_BREAKS, "organiser"]);

const TieBreakView = z
  .object({
    by: DecidedBy,
    ahead_of: z.string().describe("The code of the next entrant below."),
    figures: z
      .array(z.number())
      .optional()
      .describe("Its own, then the other's. A lot and the organiser's order have none."),
  })
  .meta({ id: "TieBreak" });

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
    external_points: z.number().optional().describe("The part of its points that was given outside matches."),
    decided_by: DecidedBy.nullish().describe("The tie-break that parted it from those it was level with."),
    tie_break: TieBreakView.optional().describe("What puts it ahead of the next entrant, who has as many points."),
    tie_break_across_groups: TieBreakView.optional().describe(
      "The same among those with its place in other groups, who have as many points a match.",
    ),
    qualifies_for: z.string().optional().describe("The slug of the stage that it goes on to."),
    qualification: z
      .enum(QUALIFICATIONS)
      .optional()
      .describe("provisional: it would go on if the stage ended now. tied: it is level across the cut."),
    withdrawn: z.literal(true).optional(),
  })
  .meta({ id: "Standing" });
type StandingView = z.infer<typeof StandingView>;

function viewTieBreak(facts: Facts, parting: Parting): z.infer<typeof TieBreakView> {
  return { ...parting, ahead_of: codeOf(facts, parting.ahead_of) };
}

function viewStanding(facts: Facts, { entry, tie_break, tie_break_across_groups, ...figures }: Standing): StandingView {
  const { code, name, status } = facts.entries.require(entry);
  return {
    ...figures,
    code,
    name,
    tie_break: tie_break && viewTieBreak(facts, tie_break),
    tie_break_across_groups: tie_break_across_groups && viewTieBreak(facts, tie_break_across_groups),
    withdrawn: status === "withdrawn" || undefined,
  };
}

/** Of the stage that is named, or else of a division's last. Before there is any stage, everybody is level. */
export function viewStandings(scene: Scene, key: string | undefined, division?: string): StandingView[] {
  const { facts, progress } = scene;
  const chosen = key ?? stagesIn(facts, division).at(-1)?.id;
  if (chosen === undefined) {
    return facts.entries.all
      .filter((entry) => isCompetitor(entry) && entry.division === divisionFor(facts, division))
      .map(({ id }) => viewStanding(facts, { entry: id, place: 1 }));
  }
  const stage = requireShownStage(scene, chosen);
  const marks = qualifyingMarks(facts, progress, stage);
  return standingsOf(facts, stage).map((row) => ({ ...viewStanding(facts, row), ...marks.get(row.entry) }));
}
