import { z } from "zod";
import { MatchView } from "../competition/views/matches.ts";
import type { Scene } from "../competition/views/scene.ts";
import type { Database } from "../store/store.ts";
import { readScores, ScoreView } from "./score-view.ts";

const LogSummary = ScoreView.pick({ scoreboard: true, entries: true, undone: true });

export const MatchWithPoints = z.object({
  ...MatchView.shape,
  point_log: LogSummary.optional().describe("Where its points stand, so that the match's ETag changes with each one."),
});
export type MatchWithPoints = z.infer<typeof MatchWithPoints>;

export async function withPoints(db: Database, scene: Scene, view: MatchView): Promise<MatchWithPoints> {
  const [score] = scene.facts.point_logs.get(view.id) ? await readScores(db, scene, [view.id]) : [];
  return score ? { ...view, point_log: LogSummary.parse(score) } : view;
}
