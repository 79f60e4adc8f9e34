import { z } from "zod";
import { scoringOf } from "../competition/derive/match-rules.ts";
import { type SeatedMatch, seatCode } from "../competition/derive/stage-progress.ts";
import { setsIn } from "../competition/derive/team-ties.ts";
import { Id } from "../competition/facts/fields.ts";
import { Outcome } from "../competition/facts/match.ts";
import { codeOf } from "../competition/lookup.ts";
import { requireShownMatch } from "../competition/views/matches.ts";
import type { Scene } from "../competition/views/scene.ts";
import { winnerOf } from "../draws/outcome.ts";
import { MATCH_STATUSES } from "../draws/resolve.ts";
import { entriesIn } from "../draws/source.ts";
import { NotFound } from "../refusal.ts";
import { boardOf } from "../scoring/board.ts";
import { replay, type Step, scoreAfter } from "../scoring/replay.ts";
import { type Rules, rulesFrom, ServeRule } from "../scoring/rules.ts";
import { STAKES, setText } from "../scoring/scoreboard.ts";
import { isMatchOver, type Pair } from "../scoring/sets.ts";
import type { Database } from "../store/store.ts";
import { EMPTY_LOG, type Log, readLogs } from "./log.ts";
import { hasParts, isOverruled } from "./scoring-turn.ts";

const Numbers = z.array(z.number());

const CurrentView = z.object({
  kind: z.enum(["game", "tiebreak", "plain"]).describe("With plain points there are no games, and `games` has those."),
  games: Numbers,
  points: z.array(z.string()).optional().describe("As they are called."),
  minutes: z.int().optional().describe("The length of a period that ends by the clock."),
  stakes: z.array(z.enum(STAKES).nullable()).describe("What each would win with the next point."),
});

export const ScoreView = z
  .object({
    match: Id,
    status: z.enum(MATCH_STATUSES),
    teams: z.array(z.string()).describe("Every pair of numbers is in this order. A bye is an empty text."),
    scoreboard: z.string().meta({ example: "6-4, 0-1 (15-0)" }),
    sets: z.array(z.object({ games: Numbers, tiebreak: Numbers.optional() })),
    current: CurrentView.optional().describe("The set being played, while points can be added."),
    scores: Numbers.optional().describe("For a series, a team tie, or a result without sets."),
    server: z.string().optional().describe("Who serves the next point."),
    second_server: z.boolean().optional().describe("In side-out doubles."),
    winner: z.string().optional(),
    outcome: Outcome.optional(),
    match_format: z.string(),
    serve_rule: ServeRule,
    point_cap: z.int().optional(),
    unit: z.string().describe("What the format calls a set."),
    entries: z.int().describe("How many the log holds, and so how many can be undone."),
    undone: z.int().describe("How many can be redone."),
    overruled: z.boolean().describe("The result did not come from the log, which is closed while it stands."),
  })
  .meta({ id: "Score" });
export type ScoreView = z.infer<typeof ScoreView>;

/** A match's log as a scene shows it. */
export interface Replayed {
  seated: SeatedMatch;
  teams: string[];
  rules: Rules;
  log: Log;
  steps: Step[];
}

function isBetweenTwo({ seats, match }: SeatedMatch): boolean {
  return seats.filter(({ kind }) => kind !== "empty").length === 2 && match.sides.length === 0;
}

export function replayed(scene: Scene, id: string, log: Log): Replayed {
  const { facts } = scene;
  const seated = requireShownMatch(scene, id);
  if (!isBetweenTwo(seated)) throw new NotFound(`${seated.name} is not between two entries, so has no such score.`);
  const teams = seated.seats.flatMap((seat) => (seat.kind === "empty" ? [] : (seatCode(facts, seat) ?? "")));
  const rules = rulesFrom(scoringOf(facts, seated.match));
  return { seated, teams, rules, log, steps: replay(rules, log.entries) };
}

type Facing = <Item>(pair: readonly Item[]) => Item[];
type Board = Pick<ScoreView, "scoreboard" | "sets" | "scores">;

/** Undefined for a result that has no score, such as a retirement that leaves the points as they stood. */
function boardOfResult({ finish, seats }: SeatedMatch, face: Facing): Board | undefined {
  if (!finish) return undefined;
  const entrants = entriesIn(seats);
  const sets = setsIn(finish, entrants).map((games) => ({ games: face(games) as Pair }));
  if (sets.length > 0) return { sets, scoreboard: sets.map((set) => setText(set)).join(", ") };
  const scores = face(entrants.flatMap((id) => finish.placings.find(({ entry }) => entry === id)?.score ?? []));
  return scores.length === 2 ? { sets, scores, scoreboard: scores.join("-") } : undefined;
}

export function viewScore({ facts }: Scene, shown: Replayed, reversed = false): ScoreView {
  const { seated, teams, rules, log, steps } = shown;
  const face: Facing = (pair) => (reversed ? pair.toReversed() : [...pair]);
  const score = scoreAfter(steps);
  const overruled = isOverruled(seated, rules, score);
  const isOpen = !overruled && !isMatchOver(rules, score.sets) && !hasParts(facts, seated.match.id);
  const byHand = overruled || steps.length === 0 ? boardOfResult(seated, face) : undefined;
  const winner = winnerOf(seated.finish);
  return {
    match: seated.match.id,
    status: seated.status,
    teams: face(teams),
    ...boardOf(rules, score, { teams, isOpen, reversed }),
    ...byHand,
    winner: winner && codeOf(facts, winner),
    outcome: seated.finish?.outcome,
    match_format: rules.code,
    serve_rule: rules.serve,
    point_cap: rules.cap,
    unit: rules.unit,
    entries: log.entries.length,
    undone: log.undone.length,
    overruled,
  };
}

/** Only the logs that the scene has are read. */
export async function readScores(db: Database, scene: Scene, ids: readonly string[]): Promise<ScoreView[]> {
  const logged = ids.filter((id) => scene.facts.point_logs.get(id));
  const logs = await readLogs(db, logged);
  return ids.map((id) => viewScore(scene, replayed(scene, id, logs.get(id) ?? EMPTY_LOG)));
}

/** Every match between two that is under way. */
export function viewLiveScores(db: Database, scene: Scene): Promise<ScoreView[]> {
  const live = scene.progress.matches.filter((seated) => seated.status === "live" && isBetweenTwo(seated));
  const ids = live.map(({ match }) => match.id);
  return readScores(db, scene, ids);
}
