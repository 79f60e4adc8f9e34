import { z } from "zod";
import { sheetFor } from "../competition/derive/score-sheet.ts";
import type { Facts } from "../competition/facts/facts.ts";
import { Id } from "../competition/facts/fields.ts";
import type { ScoreSheet, Submission } from "../competition/facts/score-sheet.ts";
import { codeOf } from "../competition/lookup.ts";
import { requireShownMatch } from "../competition/views/matches.ts";
import { viewResult } from "../competition/views/result.ts";
import type { Scene } from "../competition/views/scene.ts";
import { entriesIn } from "../draws/source.ts";
import { Difference, differencesAmong, submissionsFor } from "./agreement.ts";
import { ScoreSheetView, viewScoreSheet } from "./declarations.ts";
import { inputOf, resultOf, SheetInput } from "./filling.ts";
import { recordedSheet, requireSheet } from "./submissions.ts";

const Standing = z.object({
  status: z.enum(["blank", "awaiting", "disputed", "recorded"]),
  officials: z.array(z.string()).describe("Those whose sheets are waiting, or else those who agreed the result."),
});

export const MatchSheetView = Standing.extend({
  sheet: ScoreSheetView,
  codes: z.array(z.string()).describe("The teams, by corner."),
  mine: SheetInput.nullable().describe("The caller's own sheet, while it waits."),
  recorded: SheetInput.nullable(),
  scores: z.record(z.string(), z.number()).nullable().describe("From the caller's own sheet, or else as recorded."),
  differences: z.array(Difference).describe("Shown to admins, and to officials who have handed in their own."),
}).meta({ id: "MatchSheet" });

export const PendingView = Standing.extend({ match: Id, name: z.string() });

function standingOf(facts: Facts, id: string, sheet: ScoreSheet, waiting: Submission[]): z.infer<typeof Standing> {
  if (waiting.length > 0) {
    const status = differencesAmong(facts, sheet, waiting).length > 0 ? "disputed" : "awaiting";
    return { status, officials: waiting.map(({ official }) => official) };
  }
  const result = facts.results.get(id);
  const officials = Standing.shape.officials.catch([]).parse(result?.sheet?.officials);
  return { status: result ? "recorded" : "blank", officials };
}

/** An official sees nothing of another's sheet before handing in their own, so that the two counts are independent. */
export function viewMatchSheet(scene: Scene, id: string, official: string): z.infer<typeof MatchSheetView> {
  const { facts, audience } = scene;
  const { match, corners } = requireShownMatch(scene, id);
  const sheet = requireSheet(facts, match);
  const waiting = submissionsFor(facts, id);
  const mine = waiting.find((each) => each.official === official);
  const scored = mine ? resultOf(facts, sheet, mine, []) : facts.results.get(id) && viewResult(scene, id);
  return {
    ...standingOf(facts, id, sheet, waiting),
    sheet: viewScoreSheet(facts, sheet),
    codes: entriesIn(corners).map((entry) => codeOf(facts, entry)),
    mine: mine ? inputOf(facts, mine) : null,
    recorded: recordedSheet(facts, id) ?? null,
    scores: scored?.scores ?? null,
    differences: mine || audience === "admin" ? differencesAmong(facts, sheet, waiting) : [],
  };
}

export function viewPending({ facts, progress }: Scene): z.infer<typeof PendingView>[] {
  return [...new Set(facts.submissions.all.map(({ match }) => match))].flatMap((id) => {
    const seated = progress.byId.get(id);
    const sheet = seated && sheetFor(facts, seated.match);
    const waiting = submissionsFor(facts, id);
    return sheet && waiting.length > 0
      ? { match: id, name: seated.name, ...standingOf(facts, id, sheet, waiting) }
      : [];
  });
}
