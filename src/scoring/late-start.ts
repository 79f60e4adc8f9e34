import { BadRequest } from "../refusal.ts";
import type { Rules } from "./rules.ts";
import { LOVE_ALL, type Play, playAt, type Score, stretchOf } from "./score.ts";
import { CALLS } from "./scoreboard.ts";
import { servedBy } from "./serve.ts";
import { checkOpenSet, isMatchOver, isOpen, type Pair, type SetScore, type Side, wholeSets } from "./sets.ts";

/** The score when the scorer arrives. Points are counted, or called as 15, 30, 40 and A. */
interface Start {
  sets?: SetScore[] | undefined;
  games?: Pair | undefined;
  points?: [number | string, number | string] | undefined;
  server?: Side | undefined;
}

function countOf(rules: Rules, { kind }: Play, given: NonNullable<Start["points"]>): Pair {
  const calls = given.map((each) => [...CALLS, "A"].indexOf(String(each).toUpperCase().replace("AD", "A")));
  const isCalled = kind === "game" && !rules.game.consecutive && !calls.includes(-1);
  const [a = NaN, b = NaN] = isCalled ? calls : given.map(Number);
  if ([a, b].every((count) => Number.isInteger(count) && count >= 0 && count < 1e6)) return [a, b];
  throw new BadRequest(`points: ${given.join("-")} is not a score here. Give the points that each has won.`);
}

export function startingScore(rules: Rules, start: Start): Score {
  const sets = wholeSets(rules, start.sets ?? []);
  if (isMatchOver(rules, sets)) throw new BadRequest("sets: those finish the match. Enter them as its result instead.");
  const begun = { ...LOVE_ALL, sets, games: start.games ?? LOVE_ALL.games };
  const play = playAt(rules, begun);
  const points = countOf(rules, play, start.points ?? [0, 0]);
  if ((play.kind === "plain" ? start.points : play.rule.kind === "points") && begun.games.some(Boolean)) {
    throw new BadRequest(`games: this ${rules.unit} is counted in points alone. Leave games out.`);
  }
  const score = play.kind === "plain" ? { ...begun, games: start.points ? points : begun.games } : { ...begun, points };
  checkOpenSet(rules, sets.length, score.games);
  const isBrokenRun = play.kind === "game" && rules.game.consecutive && points.every(Boolean);
  if (play.kind !== "plain" && (isBrokenRun || !isOpen(play.target, points))) {
    throw new BadRequest(`points: a ${play.kind} of ${rules.code} cannot stand at ${start.points?.join("-")}.`);
  }
  return { ...score, serve: servedBy(rules.serve, score.serve, start.server ?? 0, stretchOf(play, score)) };
}
