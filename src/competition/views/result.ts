import { z } from "zod";
import type { Line } from "../../scoring/match-points.ts";
import { ResultInput, requireResult } from "../actions/results.ts";
import { Timestamp } from "../facts/fields.ts";
import { Outcome } from "../facts/match.ts";
import { codeOf } from "../lookup.ts";
import { viewSets } from "./match-result.ts";
import { requireShownMatch } from "./matches.ts";
import type { Scene } from "./scene.ts";

export const ResultView = z
  .object({ ...ResultInput.shape, outcome: Outcome, recorded_at: Timestamp })
  .meta({ id: "Result" });

/** A result in the words that it is entered in, so that a form can be filled from it. */
export function viewResult(scene: Scene, id: string): z.infer<typeof ResultView> {
  const { facts } = scene;
  const { lines, side_scores, winner, outcome, sheet, recorded_at } = requireResult(
    facts,
    requireShownMatch(scene, id).match.id,
  );
  const codesWhere = (flag: "disqualified" | "absent"): string[] =>
    lines.filter((line) => line[flag]).map(({ entry }) => codeOf(facts, entry));
  const byCode = (field: keyof Pick<Line, "score" | "league_points">): Record<string, number> | undefined => {
    const pairs = lines.flatMap((line) => (line[field] === null ? [] : [[codeOf(facts, line.entry), line[field]]]));
    return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
  };
  const ranked = lines.filter(({ rank }) => rank !== undefined).sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
  return {
    outcome,
    scores: side_scores ?? byCode("score"),
    winner: winner === null ? undefined : codeOf(facts, winner),
    sets: viewSets(facts, lines),
    order: ranked.length > 0 ? ranked.map(({ entry }) => codeOf(facts, entry)) : undefined,
    loser_concedes: lines.some(({ concedes }) => concedes) || undefined,
    disqualified: codesWhere("disqualified"),
    absent: codesWhere("absent"),
    league_points: byCode("league_points"),
    sheet: scene.audience === "public" ? undefined : (sheet ?? undefined),
    recorded_at,
  };
}
