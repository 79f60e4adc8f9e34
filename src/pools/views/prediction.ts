import { z } from "zod";
import { Id, Stamped } from "../../competition/facts/fields.ts";
import type { Game, Win } from "../bracket.ts";
import { markPick, PICK_STATUSES } from "../scorecard.ts";
import { inPoints } from "../scoring.ts";
import { BracketText, partsOf, writeBracket } from "../strings/notation.ts";
import { HIDDEN_SCORE, ScoreView, viewScore } from "./leaderboard.ts";
import type { Player, PoolTable } from "./table.ts";

export const PredictionSummary = z
  .object({
    id: Id,
    name: z.string(),
    late: z.boolean().describe("An admin made or changed it after the lock."),
    muted: z.boolean().optional().describe("Shown to admins."),
    hidden: z.boolean().describe("Until the lock, all that depends on a pick is null, unless it is your own."),
    complete: z.boolean().nullable().describe("False if the draw has changed, and some picks no longer fit it."),
    bracket: BracketText.nullable(),
    ...ScoreView.shape,
    ...Stamped.shape,
  })
  .meta({ id: "PredictionSummary" });

const PickView = z.object({
  match: Id,
  winner: z.string(),
  length: z.int().nullable(),
  status: z.enum(PICK_STATUSES).describe("eliminated: the game is undecided, but this team is already out."),
  should_be: z.string().nullable().describe("Who really won, if the pick is wrong."),
  length_correct: z.boolean().describe("The winner, the opponent and the length are all right."),
  points: z.number(),
  remaining: z.number(),
});

export const PredictionView = PredictionSummary.extend({ picks: z.array(PickView).nullable() }).meta({
  id: "Prediction",
});

export function viewSummary(table: PoolTable, player: Player, isOwn = false): z.infer<typeof PredictionSummary> {
  const { id, name, late, muted, created_at, updated_at } = player.prediction;
  const { bracket } = table.knockout;
  const known = { id, name, late, muted: table.isAdmin ? muted : undefined, created_at, updated_at };
  if (!table.isRevealed && !isOwn) return { ...known, ...HIDDEN_SCORE, hidden: true, complete: null, bracket: null };
  return {
    ...known,
    ...viewScore(player),
    hidden: false,
    complete: player.picks.size === bracket.games.length,
    bracket: writeBracket(bracket, player.picks),
  };
}

export function viewPrediction(table: PoolTable, player: Player, isOwn: boolean): z.infer<typeof PredictionView> {
  const { bracket, play } = table.knockout;
  const summary = viewSummary(table, player, isOwn);

  function viewPick(game: Game, pick: Win): z.infer<typeof PickView> {
    const { status, earned, remaining, hasBonus } = markPick(game, pick, player.picks, play, table.tariff);
    return {
      match: game.id,
      winner: pick.team.code,
      length: pick.length ?? null,
      status,
      should_be: status === "wrong" ? (play.results.get(game)?.team.code ?? null) : null,
      length_correct: hasBonus,
      points: inPoints(earned),
      remaining: inPoints(remaining),
    };
  }

  if (summary.hidden) return { ...summary, picks: null };
  const picks = partsOf(bracket)
    .flatMap(({ games }) => games)
    .flatMap((game) => {
      const pick = player.picks.get(game);
      return pick ? viewPick(game, pick) : [];
    });
  return { ...summary, picks };
}
