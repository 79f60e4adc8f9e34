import { type Bracket, type Game, loserOf, type Play, type Win, type Wins } from "./bracket.ts";
import type { Tariff } from "./scoring.ts";

export const PICK_STATUSES = ["correct", "wrong", "eliminated", "open"] as const;

/** How one pick stands. Points are in whole units. */
interface Mark {
  status: (typeof PICK_STATUSES)[number];
  earned: number;
  remaining: number;
  hasBonus: boolean;
}

export interface Scorecard {
  score: number;
  remaining: number;
  /** For each round: correct picks, bonuses, and what they earned. */
  rounds: { correct: number; bonuses: number; earned: number }[];
}

/** A pick is correct when its team won that game, whoever it played. The bonus needs the opponent too. */
export function markPick(game: Game, pick: Win, picks: Wins, { results, over, out }: Play, tariff: Tariff): Mark {
  const result = results.get(game);
  const opponent = pick.length === undefined ? undefined : loserOf(game, picks);
  const worth = (hasBonus: boolean): number => tariff.points(game, pick.team) + (hasBonus ? tariff.bonus(game) : 0);
  if (result?.team === pick.team) {
    const hasBonus = opponent !== undefined && result.length === pick.length && loserOf(game, results) === opponent;
    return { status: "correct", earned: worth(hasBonus), remaining: 0, hasBonus };
  }
  if (over.has(game) || out.has(pick.team)) {
    return { status: over.has(game) ? "wrong" : "eliminated", earned: 0, remaining: 0, hasBonus: false };
  }
  return { status: "open", earned: 0, remaining: worth(opponent !== undefined && !out.has(opponent)), hasBonus: false };
}

export function scorecardOf(bracket: Bracket, picks: Wins, play: Play, tariff: Tariff): Scorecard {
  const rounds = Array.from({ length: bracket.rounds }, () => ({ correct: 0, bonuses: 0, earned: 0 }));
  const card = { score: 0, remaining: 0, rounds };
  for (const [game, pick] of picks) {
    const { status, earned, remaining, hasBonus } = markPick(game, pick, picks, play, tariff);
    const round = rounds[game.round - 1];
    card.score += earned;
    card.remaining += remaining;
    if (!round || status !== "correct") continue;
    round.correct++;
    round.bonuses += Number(hasBonus);
    round.earned += earned;
  }
  return card;
}
