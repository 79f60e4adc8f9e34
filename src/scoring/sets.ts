import { z } from "zod";
import { BadRequest } from "../refusal.ts";
import type { Race, SetRule } from "./format-code.ts";
import { isMatchTiebreak, type Rules, setRuleAfter } from "./rules.ts";

/** The top slot is side 0. */
export const Side = z.literal([0, 1]);
export type Side = z.infer<typeof Side>;
export const SIDES = [0, 1] as const;

const Tally = z.int().min(0).max(1_000_000_000);
export const Pair = z.tuple([Tally, Tally]);
export type Pair = z.infer<typeof Pair>;

/** `games` holds points in a sport that has no games. */
export const SetScore = z.object({ games: Pair, tiebreak: Pair.optional() });
export type SetScore = z.infer<typeof SetScore>;

export function otherSide(side: Side): Side {
  return side === 0 ? 1 : 0;
}

export function leaderOf([a, b]: Pair): Side | undefined {
  if (a === b) return undefined;
  return a > b ? 0 : 1;
}

export function plus([a, b]: Pair, side: Side, value = 1): Pair {
  return side === 0 ? [a + value, b] : [a, b + value];
}

export type Target = Race & { cap?: number | undefined; tiebreak?: { at: number } };

export function isWon({ to, lead, cap = Infinity }: Target, [a, b]: Pair): boolean {
  const most = Math.max(a, b);
  return most >= to && (Math.abs(a - b) >= lead || most >= cap);
}

/** Whether play can stand at this score. */
export function isOpen(target: Target, pair: Pair): boolean {
  const at = target.tiebreak?.at ?? Infinity;
  // A tiebreak that comes very early can be passed by, since the score need never be level there.
  const isPastTiebreak = at >= target.to - 1 && Math.min(...pair) >= at && Math.max(...pair) > at;
  return !isWon(target, pair) && !isPastTiebreak;
}

function endedInTiebreak({ tiebreak }: Pick<Target, "tiebreak">, pair: Pair): boolean {
  return Math.min(...pair) === tiebreak?.at && Math.max(...pair) === tiebreak.at + 1;
}

/** Whether play can end at this score. */
function isFinal(target: Target, pair: Pair): boolean {
  const leader = leaderOf(pair);
  if (leader === undefined) return false;
  return endedInTiebreak(target, pair) || (isWon(target, pair) && isOpen(target, plus(pair, leader, -1)));
}

export function targetOf(rules: Rules, rule: Exclude<SetRule, { kind: "timed" }>): Target {
  return rule.kind === "points" && !isMatchTiebreak(rules, rule) ? { ...rule, cap: rules.cap } : rule;
}

function tiebreakOf(rules: Rules, rule: SetRule): Race | undefined {
  if (rule.kind !== "points") return rule.tiebreak;
  return isMatchTiebreak(rules, rule) ? rule : undefined;
}

/** A match tiebreak may be given as 1-0 or by its points. */
function isWholeSet(rules: Rules, rule: SetRule, games: Pair): boolean {
  if (rule.kind === "timed") return !rule.tiebreak || leaderOf(games) !== undefined;
  return isFinal(targetOf(rules, rule), games) || (isMatchTiebreak(rules, rule) && games[0] + games[1] === 1);
}

function explain(rules: Rules, rule: SetRule): string {
  if (rule.kind === "timed") return "a level score goes to a tiebreak";
  const { to, lead, cap, tiebreak } = targetOf(rules, rule);
  const limit = tiebreak ? `, with a tiebreak at ${tiebreak.at}-all` : cap && `, or to ${cap}`;
  return `it goes to ${to} ${rule.kind} with a lead of ${lead}${limit ?? ""}`;
}

/** A programmer is told the format's code, which would mean nothing on a page. */
function breaksFormat({ code }: Rules, say: (format: string) => string): BadRequest {
  return new BadRequest({ forPrograms: say(code), forPeople: say("this format") });
}

function impossible(rules: Rules, played: number, games: Pair): BadRequest {
  const why = explain(rules, setRuleAfter(rules, played));
  return breaksFormat(
    rules,
    (format) => `${games.join("-")} is impossible in ${rules.unit} ${played + 1} of ${format}: ${why}.`,
  );
}

/** Checks a finished set that follows so many others, and gives it as it is kept. */
export function wholeSet(rules: Rules, played: number, { games, tiebreak }: SetScore): SetScore {
  const rule = setRuleAfter(rules, played);
  if (!isWholeSet(rules, rule, games)) throw impossible(rules, played, games);
  const [winner = 0, race] = [leaderOf(games), tiebreakOf(rules, rule)];
  if (isMatchTiebreak(rules, rule) && games[0] + games[1] > 1) return { games: plus([0, 0], winner), tiebreak: games };
  if (!tiebreak) return { games };
  const hadOne = rule.kind === "games" ? endedInTiebreak(rule, games) : Math.abs(games[0] - games[1]) === 1;
  if (!race || !hadOne)
    throw breaksFormat(rules, (format) => `A score of ${games.join("-")} has no tiebreak in ${format}.`);
  if (isFinal(race, tiebreak) && leaderOf(tiebreak) === winner) return { games, tiebreak };
  throw new BadRequest(
    `A tiebreak of ${tiebreak.join("-")} cannot give ${games.join("-")}: ` +
      `it goes to ${race.to} points with a lead of ${race.lead}, and its winner takes the ${rules.unit}.`,
  );
}

/** Checks the score of a set that is still being played. */
export function checkOpenSet(rules: Rules, played: number, games: Pair): void {
  const rule = setRuleAfter(rules, played);
  if (rule.kind !== "timed" && !isOpen(targetOf(rules, rule), games)) throw impossible(rules, played, games);
}

export function setsWon(sets: readonly SetScore[]): Pair {
  const wonBy = (side: Side): number => sets.filter(({ games }) => leaderOf(games) === side).length;
  return [wonBy(0), wonBy(1)];
}

export function totalOf(sets: readonly SetScore[]): Pair {
  return sets.reduce<Pair>(([a, b], { games }) => [a + games[0], b + games[1]], [0, 0]);
}

/** What decides the match: sets won, or the total score. */
export function matchScore(rules: Rules, sets: readonly SetScore[]): Pair {
  return rules.aggregate ? totalOf(sets) : setsWon(sets);
}

export function isMatchOver(rules: Rules, sets: readonly SetScore[]): boolean {
  const left = rules.sets - sets.length;
  const [a, b] = matchScore(rules, sets);
  if (left <= 0) return true;
  // A closing tiebreak is there only to split level totals.
  if (rules.aggregate) return left === 1 && isMatchTiebreak(rules, setRuleAfter(rules, sets.length)) && a !== b;
  return !rules.playsAll && Math.abs(a - b) > left;
}

function checkGoesOn(rules: Rules, sets: readonly SetScore[]): void {
  if (!isMatchOver(rules, sets)) return;
  throw breaksFormat(
    rules,
    (format) => `In ${format} the match was over after ${rules.unit} ${sets.length}. Leave out the rest.`,
  );
}

export function wholeSets(rules: Rules, given: readonly SetScore[]): SetScore[] {
  const sets: SetScore[] = [];
  for (const set of given) {
    checkGoesOn(rules, sets);
    sets.push(wholeSet(rules, sets.length, set));
  }
  return sets;
}

/** The sets without a last one that was left unfinished. */
export function finishedSets(rules: Rules, sets: readonly Pair[]): readonly Pair[] {
  const last = sets.at(-1);
  return !last || isWholeSet(rules, setRuleAfter(rules, sets.length - 1), last) ? sets : sets.slice(0, -1);
}

/** Checks the sets of a result. Only a match that was not played out may stop short. */
export function checkSets(rules: Rules, given: readonly Pair[], { playedOut }: { playedOut: boolean }): void {
  const whole = playedOut ? given : finishedSets(rules, given);
  const sets = wholeSets(
    rules,
    whole.map((games) => ({ games })),
  );
  const unfinished = given[whole.length];
  if (unfinished) {
    checkGoesOn(rules, sets);
    checkOpenSet(rules, sets.length, unfinished);
  }
  if (playedOut && !isMatchOver(rules, sets)) {
    const unfinished = `match is not over after ${rules.unit} ${sets.length}`;
    throw new BadRequest({
      forPrograms: `In ${rules.code} the ${unfinished}. Give the rest, or an outcome such as "retired" or "in_progress".`,
      forPeople: `The ${unfinished}. Give the rest, or say how it ended, such as by a retirement.`,
    });
  }
}
