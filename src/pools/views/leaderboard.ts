import { z } from "zod";
import { Id } from "../../competition/facts/fields.ts";
import { compareText } from "../../order.ts";
import { titleGame } from "../bracket.ts";
import { payOut, potOf } from "../payouts.ts";
import { ranksOf } from "../ranks.ts";
import { inPoints } from "../scoring.ts";
import type { Player, PoolTable } from "./table.ts";

const PerRound = z.array(z.number()).nullable();

export const ScoreView = z.object({
  score: z.number().nullable(),
  remaining: z.number().nullable().describe("What the picks that can still come true are worth."),
  max_possible: z.number().nullable(),
  rounds: PerRound.describe("Correct picks in each round."),
  bonus: PerRound.describe("Series bonuses in each round."),
  round_points: PerRound,
  tiebreak: z.int().nullable(),
});

export const HIDDEN_SCORE: z.infer<typeof ScoreView> = {
  score: null,
  remaining: null,
  max_possible: null,
  rounds: null,
  bonus: null,
  round_points: null,
  tiebreak: null,
};

export function viewScore({ score, remaining, rounds, prediction }: Player): z.infer<typeof ScoreView> {
  return {
    score: inPoints(score),
    remaining: inPoints(remaining),
    max_possible: inPoints(score + remaining),
    rounds: rounds.map(({ correct }) => correct),
    bonus: rounds.map(({ bonuses }) => bonuses),
    round_points: rounds.map(({ earned }) => inPoints(earned)),
    tiebreak: prediction.tiebreak,
  };
}

const Row = ScoreView.extend({
  rank: z.int().nullable(),
  id: Id,
  name: z.string(),
  late: z.boolean().describe("An admin made or changed it after the lock."),
  champion: z.object({ code: z.string(), name: z.string(), alive: z.boolean() }).nullable(),
  payout: z.number().nullable().describe("What it would be paid if the pool ended now."),
}).meta({ id: "LeaderboardRow" });
type Row = z.infer<typeof Row>;

export const LeaderboardView = z.object({
  leaderboard: z.array(Row),
  hidden: z.boolean().describe("Until the lock, all that depends on a pick is null, and rows are in entry order."),
  games: z.int(),
  games_played: z.int(),
  teams_left: z.int(),
  pot: z.number(),
});

function hiddenRows({ players, knockout }: PoolTable): Row[] {
  // Before any game is over, everybody's score is known without their picks.
  const start = knockout.play.over.size === 0 ? { rank: 1, score: 0 } : { rank: null };
  return players.map(({ prediction: { id, name, late } }) => ({
    ...HIDDEN_SCORE,
    ...start,
    id,
    name,
    late,
    champion: null,
    payout: null,
  }));
}

function rankedRows({ pool, players, knockout: { bracket, play } }: PoolTable): Row[] {
  const contenders = players.map(({ score, prediction }) => ({ score, guess: prediction.tiebreak }));
  const ranks = ranksOf(contenders, pool.tiebreak_answer);
  const payouts = payOut(pool, ranks);
  const final = titleGame(bracket);
  const rows = players.map((player, index) => {
    const { id, name, late } = player.prediction;
    const team = final && player.picks.get(final)?.team;
    const champion = team ? { code: team.code, name: team.name, alive: !play.out.has(team) } : null;
    return { ...viewScore(player), rank: ranks[index] ?? 1, id, name, late, champion, payout: payouts[index] ?? 0 };
  });
  return rows.sort(
    (a, b) => a.rank - b.rank || (b.max_possible ?? 0) - (a.max_possible ?? 0) || compareText(a.name, b.name),
  );
}

export function viewLeaderboard(table: PoolTable): z.infer<typeof LeaderboardView> {
  const { bracket, play } = table.knockout;
  return {
    leaderboard: table.isRevealed ? rankedRows(table) : hiddenRows(table),
    hidden: !table.isRevealed,
    games: bracket.games.length,
    games_played: play.over.size,
    teams_left: bracket.teams.length - play.out.size,
    pot: potOf(table.pool, table.players.length),
  };
}
