import type { Rules } from "./rules.ts";
import { afterPoint, playAt, type Score } from "./score.ts";
import { isMatchOver, leaderOf, matchScore, type Pair, type SetScore, SIDES, type Side } from "./sets.ts";

export const CALLS = ["0", "15", "30", "40"];

/** The points of the game or tiebreak being played, as the umpire calls them. */
export function calledPoints(rules: Rules, score: Score): [string, string] {
  const [a, b] = score.points;
  if (playAt(rules, score).kind !== "game" || rules.game.consecutive) return [String(a), String(b)];
  const call = (own: number, other: number): string => CALLS[own] ?? (own > other ? "A" : "40");
  return [call(a, b), call(b, a)];
}

function joined([top, bottom]: readonly (string | number)[], reversed: boolean): string {
  return reversed ? `${bottom}-${top}` : `${top}-${bottom}`;
}

/** A tiebreak adds its loser's points, beside the loser's games. */
export function setText({ games, tiebreak }: SetScore, reversed = false): string {
  const texts = SIDES.map((side) =>
    tiebreak && leaderOf(tiebreak) !== side ? `${games[side]}(${tiebreak[side]})` : games[side],
  );
  return joined(texts, reversed);
}

/** Such as `6-4, 0-1 (15-0)`. Whatever stands at love-all is left out. */
export function scoreboardOf(rules: Rules, score: Score, reversed = false): string {
  const { sets, games, points } = score;
  const hasScore = (pair: Pair): boolean => pair[0] + pair[1] > 0;
  const game = hasScore(points) ? ` (${joined(calledPoints(rules, score), reversed)})` : "";
  const current = hasScore(games) || game || sets.length === 0 ? [joined(games, reversed) + game] : [];
  return [...sets.map((set) => setText(set, reversed)), ...current].join(", ");
}

export const STAKES = ["match", "set", "break", "game"] as const;

/** The most that a side would win with the next point. */
export function stakeFor(rules: Rules, score: Score, winner: Side): (typeof STAKES)[number] | undefined {
  const next = afterPoint(rules, score, { winner });
  if (isMatchOver(rules, next.sets) && leaderOf(matchScore(rules, next.sets)) === winner) return "match";
  if (next.sets.length > score.sets.length) return "set";
  if (playAt(rules, score).kind !== "game" || next.games[winner] === score.games[winner]) return undefined;
  return rules.serve === "tennis" && score.serve.side !== winner ? "break" : "game";
}
