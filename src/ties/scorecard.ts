import { z } from "zod";
import { clearResult } from "../competition/actions/results.ts";
import { playersIn, subResultsOf, type TiePart } from "../competition/derive/team-ties.ts";
import type { Draft } from "../competition/draft.ts";
import { Id } from "../competition/facts/fields.ts";
import { SubMatch } from "../competition/facts/match-rules.ts";
import { type Scene, sceneOf } from "../competition/views/scene.ts";
import { entriesIn } from "../draws/source.ts";
import { readScores, ScoreView } from "../points/score-view.ts";
import { BadRequest } from "../refusal.ts";
import { Collection, goalOf } from "../scoring/tie-format.ts";
import { earnedIn, scoreTie } from "../scoring/tie-score.ts";
import type { Database } from "../store/store.ts";
import { partsIn, requireTie, type Tie } from "./tie.ts";

const Values = z.array(z.number());
const Player = z.object({ code: z.string(), borrowed: z.boolean().describe("They are no member of this team.") });

const Line = z.object({
  position: z.int(),
  players: z.array(z.array(Player)),
  order_of_finish: z.int().optional(),
  score: ScoreView,
});

export const Scorecard = z
  .object({
    ...ScoreView.pick({ match: true, status: true, teams: true, winner: true, outcome: true }).shape,
    scores: Values.describe("The tie's score."),
    by_hand: z.boolean().describe("The tie has a result of its own, which its sub-matches do not change."),
    earned: Values.describe("What the sub-matches add up to."),
    goal: z.number().optional().describe("Without one, the higher total wins."),
    collections: z.array(z.object({ ...Collection.shape, earned: Values, matches: z.array(Line) })),
  })
  .meta({ id: "Scorecard" });
export type Scorecard = z.infer<typeof Scorecard>;

function viewPlayers({ facts }: Scene, { seated }: Tie, part: TiePart): z.infer<typeof Player>[][] {
  return seated.seats.map((seat) => {
    if (seat.kind !== "entry") return [];
    const { members } = facts.entries.require(seat.entry);
    return playersIn(facts, part, seat.entry).map(({ id, code }) => ({ code, borrowed: !members.includes(id) }));
  });
}

export async function viewScorecard(db: Database, scene: Scene, id: string): Promise<Scorecard> {
  const { facts, progress } = scene;
  const tie = requireTie(scene, id);
  const { seated, format, parts } = tie;
  const scores = await readScores(db, scene, [id, ...parts.map((part) => part.id)]);
  const results = subResultsOf(facts, id, entriesIn(seated.seats), (part) => progress.byId.get(part));
  const earned = scoreTie(format, results).values;
  const linesOf = (collection: Collection): z.infer<typeof Line>[] =>
    partsIn(tie, collection).flatMap((part) => {
      const { position, order_of_finish } = part.sub_match;
      const score = scores.find(({ match }) => match === part.id);
      const players = viewPlayers(scene, tie, part);
      return score ? { position, players, order_of_finish: order_of_finish ?? undefined, score } : [];
    });
  return {
    match: id,
    status: seated.status,
    teams: scores[0]?.teams ?? [],
    winner: scores[0]?.winner,
    outcome: seated.finish?.outcome,
    scores: scores[0]?.scores ?? earned,
    by_hand: seated.finish !== undefined && !seated.automatic,
    earned,
    goal: goalOf(format),
    collections: format.collections.map((each) => ({
      ...each,
      earned: earnedIn(each, results),
      matches: linesOf(each),
    })),
  };
}

export const OrderOfFinish = z
  .record(Id, SubMatch.shape.order_of_finish)
  .meta({ description: "By sub-match id; null takes a place away.", example: { "5f0c1a2b3c4d5e6f70819203": 1 } });

function placeInOrder(draft: Draft, parts: readonly TiePart[], placeOf: (part: TiePart) => number | null): void {
  const changed = parts.filter((part) => placeOf(part) !== part.sub_match.order_of_finish);
  draft.put(
    "matches",
    changed.map((part) => ({
      ...part,
      sub_match: { ...part.sub_match, order_of_finish: placeOf(part) },
      updated_at: draft.now,
    })),
  );
}

/** Places are counted within a collection. */
export function setOrderOfFinish(draft: Draft, id: string, order: z.infer<typeof OrderOfFinish>): void {
  const tie = requireTie(sceneOf(draft.facts, "admin"), id);
  const stranger = Object.keys(order).find((key) => !tie.parts.some((part) => part.id === key));
  if (stranger) throw new BadRequest(`${stranger} is no sub-match of ${tie.seated.name}. Its scorecard lists them.`);
  const placeOf = (part: TiePart): number | null =>
    part.id in order ? (order[part.id] ?? null) : part.sub_match.order_of_finish;
  for (const collection of tie.format.collections) {
    const places = partsIn(tie, collection).flatMap((part) => placeOf(part) ?? []);
    const shared = places.find((each, index) => places.indexOf(each) < index);
    if (shared) throw new BadRequest(`Two of ${collection.name} would finish in place ${shared}. Give each its own.`);
  }
  placeInOrder(draft, tie.parts, placeOf);
  draft.announce("tie.ordered", `Recorded the order of finish in ${tie.seated.name}.`, { match: id, after: order });
}

/** Clears every score and point, and keeps the line-ups. */
export function resetScorecard(draft: Draft, id: string): void {
  const { seated, parts } = requireTie(sceneOf(draft.facts, "admin"), id);
  draft.remove(
    "point_logs",
    parts.filter((part) => draft.facts.point_logs.get(part.id)),
  );
  for (const match of [seated.match, ...parts]) if (draft.facts.results.get(match.id)) clearResult(draft, match.id);
  placeInOrder(draft, parts, () => null);
  draft.announce("tie.reset", `Reset the scorecard of ${seated.name}.`, { match: id });
}
