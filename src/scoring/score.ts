import { z } from "zod";
import { BadRequest } from "../refusal.ts";
import type { SetRule } from "./format-code.ts";
import { isMatchTiebreak, type Rules, setRuleAfter } from "./rules.ts";
import { isSideOut, openedBy, Serve, type Stretch, serveAfterGames, serveAfterRally } from "./serve.ts";
import { isWon, leaderOf, Pair, plus, SetScore, type Side, type Target, targetOf, wholeSet } from "./sets.ts";

/** Where a match stands. */
export const Score = z.object({
  /** Those that are finished. */
  sets: z.array(SetScore).max(99),
  /** In the set being played; its points, in a sport that has no games. */
  games: Pair,
  /** In the game or tiebreak being played. */
  points: Pair,
  /** A timed period ended level, and its tiebreak is being played. */
  overtime: z.boolean(),
  serve: Serve,
});
export type Score = z.infer<typeof Score>;

export const LOVE_ALL: Score = { sets: [], games: [0, 0], points: [0, 0], overtime: false, serve: openedBy(0) };

/** What the next point counts towards: a `game`, a `tiebreak`, or in `plain` points the set itself. */
export type Play = { rule: SetRule } & (
  | { kind: "game" | "tiebreak"; target: Target }
  | { kind: "plain"; target: Target | undefined }
);

function gameTarget({ game }: Rules, rule: SetRule): Target {
  if (game.consecutive) return { to: game.consecutive, lead: 1 };
  const deuce = rule.kind === "games" && rule.noAd ? 1 : game.decisiveDeuce;
  // The Nth deuce comes at N + 2 points each.
  return { to: 4, lead: 2, cap: deuce && deuce + 3 };
}

export function playAt(rules: Rules, { sets, games, overtime }: Score): Play {
  const rule = setRuleAfter(rules, sets.length);
  if (rule.kind === "points") {
    return { rule, kind: isMatchTiebreak(rules, rule) ? "tiebreak" : "plain", target: targetOf(rules, rule) };
  }
  const isTiebreak = rule.kind === "timed" ? overtime : games.every((won) => won === rule.tiebreak?.at);
  if (isTiebreak && rule.tiebreak) return { rule, kind: "tiebreak", target: rule.tiebreak };
  if (rule.kind === "timed" && rule.counts === "points") return { rule, kind: "plain", target: undefined };
  return { rule, kind: "game", target: gameTarget(rules, rule) };
}

export function stretchOf({ kind, target }: Play, { games, points }: Score): Stretch {
  return { points: kind === "plain" ? games : points, to: kind === "game" ? undefined : (target?.to ?? Infinity) };
}

function closeSet({ sets }: Score, set: SetScore, serve: Serve): Score {
  return { ...LOVE_ALL, sets: [...sets, set], serve };
}

function closeGame(rules: Rules, score: Score, { kind, rule }: Play, winner: Side, tiebreak?: Pair): Score {
  const games = plus(score.games, winner);
  const serve = serveAfterGames(rules.serve, score.serve, winner);
  if (kind === "tiebreak") return closeSet(score, { games, ...(tiebreak && { tiebreak }) }, serve);
  if (rule.kind === "games" && isWon(rule, games)) return closeSet(score, { games }, serve);
  return { ...score, games, points: [0, 0], serve };
}

interface Rally {
  winner: Side;
  value?: number | undefined;
  /** It was awarded, not played. */
  penalty?: boolean | undefined;
}

function counted(rules: Rules, score: Score, play: Play, { winner, value = 1 }: Rally): Score {
  if (play.kind === "plain") return { ...score, games: plus(score.games, winner, value) };
  if (play.kind === "tiebreak" || !rules.game.consecutive) return { ...score, points: plus(score.points, winner) };
  return { ...score, points: plus([0, 0], winner, score.points[winner] + 1) };
}

export function afterPoint(rules: Rules, before: Score, rally: Rally): Score {
  const { winner, value = 1, penalty } = rally;
  const play = playAt(rules, before);
  if (value !== 1 && play.target) throw new BadRequest("value: only a timed period has points worth more than 1.");
  const scores = penalty || !isSideOut(rules.serve) || winner === before.serve.side;
  const score = scores ? counted(rules, before, play, rally) : before;
  const stretch = stretchOf(play, score);
  if (play.target && isWon(play.target, stretch.points)) {
    if (play.kind !== "plain") return closeGame(rules, score, play, winner, score.points);
    return closeSet(score, { games: score.games }, serveAfterGames(rules.serve, score.serve, winner));
  }
  if (penalty && isSideOut(rules.serve)) return score;
  return { ...score, serve: serveAfterRally(rules.serve, score.serve, winner, stretch) };
}

export function afterGame(rules: Rules, score: Score, winner: Side): Score {
  const play = playAt(rules, score);
  if (play.kind !== "plain") return closeGame(rules, score, play, winner);
  throw new BadRequest(`${rules.code} counts points, not games. Add a point or a whole set.`);
}

/** The set that is being played, if one is, ends with this score. */
export function afterSet(rules: Rules, score: Score, given: SetScore): Score {
  const set = wholeSet(rules, score.sets.length, given);
  const { games } = set;
  if (games[0] < score.games[0] || games[1] < score.games[1]) {
    throw new BadRequest(
      `This ${rules.unit} stands at ${score.games.join("-")}, so it cannot end ${games.join("-")}. Undo first.`,
    );
  }
  const gamesAdded = games[0] + games[1] - score.games[0] - score.games[1];
  const changes = playAt(rules, score).kind === "plain" ? 1 : gamesAdded;
  return closeSet(score, set, serveAfterGames(rules.serve, score.serve, leaderOf(games), changes));
}

/** A game that is unfinished when time runs out does not count. */
export function afterPeriod(rules: Rules, score: Score): Score {
  const { rule, kind } = playAt(rules, score);
  if (rule.kind !== "timed" || score.overtime) {
    throw new BadRequest(`In ${rules.code} this ${rules.unit} now ends by its score, not by the clock.`);
  }
  const leader = leaderOf(score.games);
  const isBetweenGames = kind === "game" && score.points[0] + score.points[1] === 0;
  const serve = serveAfterGames(rules.serve, score.serve, leader, isBetweenGames ? 0 : 1);
  if (leader === undefined && rule.tiebreak) return { ...score, points: [0, 0], overtime: true, serve };
  return closeSet(score, { games: score.games }, serve);
}
