import { winnerOf } from "../../draws/outcome.ts";
import { whyImpossible } from "../../draws/series.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import { totalValue } from "../../scoring/tie-format.ts";
import { tieFormatOf } from "../derive/match-rules.ts";
import { progressOf } from "../derive/progress.ts";
import { gamesOf } from "../derive/series.ts";
import type { SeatedMatch } from "../derive/stage-progress.ts";
import { subMatchesOf } from "../derive/team-ties.ts";
import type { Facts } from "../facts/facts.ts";
import type { Result } from "../facts/match.ts";

function scoresIn({ lines }: Result): number[] {
  return lines.map(({ score }) => score ?? 0);
}

function sumOf(numbers: readonly number[]): number {
  return numbers.reduce((a, b) => a + b, 0);
}

function checkTieScore(facts: Facts, { match, name }: SeatedMatch, result: Result): void {
  const format = subMatchesOf(facts, match.id).length > 0 && tieFormatOf(facts, match);
  const scores = scoresIn(result);
  // Tenths would otherwise add up to just over the total.
  if (!format || sumOf(scores) <= totalValue(format) + 1e-6) return;
  throw new BadRequest(`scores: ${scores.join("-")} is impossible in ${name}: only ${totalValue(format)} can be won.`);
}

function checkSeriesScore(facts: Facts, { match, name }: SeatedMatch, result: Result): void {
  const games = gamesOf(facts, match.id).length;
  const wins = scoresIn(result);
  const reason = games > 0 && whyImpossible(games, wins);
  if (!reason) return;
  throw new BadRequest(
    `scores: ${wins.join("-")} is impossible in ${name}, a best of ${games}: ${reason}. A game's own score goes on that game.`,
  );
}

/** The score of a series or a team tie is what its parts could add up to. */
export function checkParentScore(facts: Facts, seated: SeatedMatch, result: Result): void {
  checkSeriesScore(facts, seated, result);
  checkTieScore(facts, seated, result);
}

/** A series that is said to have been played out must agree with its games. Naming the winner cuts one short. */
export function checkSeriesPlayedOut(facts: Facts, { match, name }: SeatedMatch, result: Result): void {
  const games = gamesOf(facts, match.id);
  const isPlayedOut = result.outcome === "completed" && !result.lines.some((line) => line.absent || line.disqualified);
  if (games.length === 0 || !isPlayedOut) return;
  const { byId } = progressOf(facts);
  const played = games.flatMap(({ id }) => byId.get(id) ?? []).filter(({ status }) => status === "done");
  const winners = played.map(({ finish }) => winnerOf(finish));
  const wonBy = (entry: string | undefined): number => winners.filter((winner) => winner === entry).length;

  const wronged = result.lines.find(({ entry, score }) =>
    score === null ? entry !== result.winner && wonBy(entry) > games.length / 2 : score < wonBy(entry),
  );
  if (wronged) {
    const { name: winner } = facts.entries.require(wronged.entry);
    throw new Conflict(`${winner} has won ${wonBy(wronged.entry)} of the games of ${name}. Correct those instead.`);
  }
  const [top = 0, bottom = 0] = scoresIn(result);
  const left = games.length - top - bottom - wonBy(undefined);
  if (result.winner !== null || result.lines.every(({ score }) => score === null)) return;
  if (left <= 0 || Math.abs(top - bottom) > left) return;
  throw new BadRequest(
    `scores: ${top}-${bottom} does not finish ${name}, a best of ${games.length}. Score its games, or name the winner to cut it short.`,
  );
}
