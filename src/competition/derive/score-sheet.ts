import type { Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";
import type { ScoreSheet } from "../facts/score-sheet.ts";

/** The sheet of a match's stage, or else the general one. */
export function sheetFor({ score_sheets }: Pick<Facts, "score_sheets">, match: Match): ScoreSheet | undefined {
  const forStage = (id: string | null): ScoreSheet | undefined =>
    score_sheets.all.find(({ stage_id }) => stage_id === id);
  return forStage(match.stage_id) ?? forStage(null);
}
