import { isDeepStrictEqual } from "node:util";
import { clearResult, type ResultInput, recordResult, requirePlayable } from "../competition/actions/results.ts";
import { lowestWinsIn } from "../competition/derive/lowest-wins.ts";
import { scoringOf } from "../competition/derive/match-rules.ts";
import { partsOf } from "../competition/derive/series.ts";
import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import { setsIn } from "../competition/derive/team-ties.ts";
import type { Draft } from "../competition/draft.ts";
import type { Verb } from "../competition/event-types.ts";
import type { Facts } from "../competition/facts/facts.ts";
import type { PointLog } from "../competition/facts/point-log.ts";
import { codeOf } from "../competition/lookup.ts";
import { entriesIn } from "../draws/source.ts";
import { Conflict } from "../refusal.ts";
import { replay, scoreAfter } from "../scoring/replay.ts";
import { type Rules, rulesFrom } from "../scoring/rules.ts";
import type { Score } from "../scoring/score.ts";
import { scoreboardOf } from "../scoring/scoreboard.ts";
import { isMatchOver } from "../scoring/sets.ts";
import { type Log, readLog, writeLog } from "./log.ts";

/** A match that is open for scoring, and its log as it stands. */
export interface Turn {
  draft: Draft;
  seated: SeatedMatch;
  /** Codes, top slot first. */
  teams: string[];
  rules: Rules;
  log: Log;
}

/** A series or a team tie is scored through its parts. */
export function hasParts(facts: Facts, id: string): boolean {
  return partsOf(facts, id).length > 0;
}

export async function openTurn(draft: Draft, id: string): Promise<Turn> {
  const { facts } = draft;
  const seated = requirePlayable(facts, id);
  const teams = entriesIn(seated.seats).map((entry) => codeOf(facts, entry));
  if (teams.length !== 2 || seated.match.sides.length > 0) {
    throw new Conflict(`Only a match between two entries is scored by points. Enter the result of ${seated.name}.`);
  }
  if (hasParts(facts, id)) {
    throw new Conflict(`${seated.name} is made of other matches, which name it as their parent. Score those.`);
  }
  if (lowestWinsIn(facts, seated.match)) {
    throw new Conflict(`The lowest score wins ${seated.name}, so it is not scored by points. Enter its result.`);
  }
  const rules = rulesFrom(scoringOf(facts, seated.match));
  return { draft, seated, teams, rules, log: await readLog(draft.change.db, id) };
}

/** Whether the match has been settled by something other than these points: by hand, or by a withdrawal. */
export function isOverruled({ status, finish, seats }: SeatedMatch, rules: Rules, { sets }: Score): boolean {
  if (status !== "done" && status !== "cancelled") return false;
  if (finish?.outcome !== "completed" || !isMatchOver(rules, sets)) return true;
  return !isDeepStrictEqual(
    setsIn(finish, entriesIn(seats)),
    sets.map(({ games }) => games),
  );
}

export function checkIsOpen({ seated, rules, log }: Turn): void {
  if (seated.status === "live" || !isOverruled(seated, rules, scoreAfter(replay(rules, log.entries)))) return;
  const remedy = seated.automatic ? "Accept the withdrawn entry again" : "Clear that result";
  throw new Conflict(`${seated.name} has a result that did not come from its points. ${remedy} to go on scoring.`);
}

/** While play goes on the result has no score, so that only the first point and the last change the facts. */
function keepResultInStep({ draft, seated }: Turn, phase: PointLog["phase"], { sets }: Score): void {
  const { id } = seated.match;
  const result = draft.facts.results.get(id);
  if (phase === "undone") {
    if (result) clearResult(draft, id);
    return;
  }
  const games = phase === "finished" ? sets.map((set) => set.games) : [];
  const wanted: ResultInput = phase === "finished" ? { outcome: "completed", sets: games } : { outcome: "in_progress" };
  const standing = seated.finish && setsIn(seated.finish, entriesIn(seated.seats));
  if (result?.outcome !== wanted.outcome || !isDeepStrictEqual(standing, games)) recordResult(draft, id, wanted);
}

/** Stores the log, with the result that follows from its score. `deed` is such as ["scored", "Point to ASH"]. */
export async function commit(turn: Turn, log: Log, score: Score, deed: [Verb<"point">, string]): Promise<Log> {
  const { draft, seated, rules } = turn;
  const { id } = seated.match;
  const progress = isMatchOver(rules, score.sets) ? "finished" : "playing";
  const phase = log.entries.length > 0 ? progress : "undone";
  const scoring = { match_format: rules.code, point_cap: rules.cap ?? 0, serve_rule: rules.serve };
  const head: PointLog = { id, scoring, phase };
  if (!isDeepStrictEqual(head, draft.facts.point_logs.get(id))) draft.put("point_logs", head);

  const scoreboard = scoreboardOf(rules, score);
  const data = { match: id, teams: turn.teams, scoreboard, entries: log.entries.length };
  draft.announce(`point.${deed[0]}`, `${deed[1]} in ${seated.name}: ${scoreboard}.`, data);
  keepResultInStep(turn, phase, score);
  await draft.change.flush();
  await writeLog(draft.change.db, id, log);
  return log;
}
