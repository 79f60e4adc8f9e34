import { z } from "zod";
import { OUTCOMES } from "../../draws/outcome.ts";
import { readReport } from "../../draws/report.ts";
import { entriesIn } from "../../draws/source.ts";
import { BadRequest, Conflict, NotFound } from "../../refusal.ts";
import { type Line, Points } from "../../scoring/match-points.ts";
import { type Rules, rulesFrom } from "../../scoring/rules.ts";
import { checkSets, Pair } from "../../scoring/sets.ts";
import { term, worded } from "../../wording.ts";
import { lowestWinsIn } from "../derive/lowest-wins.ts";
import { scoringOf, tieFormatOf } from "../derive/match-rules.ts";
import { progressOf } from "../derive/progress.ts";
import { partsOf } from "../derive/series.ts";
import type { SeatedMatch } from "../derive/stage-progress.ts";
import { whyPointsUncounted } from "../derive/table-rules.ts";
import type { Draft } from "../draft.ts";
import type { Facts } from "../facts/facts.ts";
import { Attributes, Code } from "../facts/fields.ts";
import { Outcome, type Result } from "../facts/match.ts";
import { MAX_CORNERS } from "../facts/venue.ts";
import { followsSrcomp } from "../formats.ts";
import { codeOf, requireEntry } from "../lookup.ts";
import { scoresOfMembers } from "../sides.ts";
import { checkParentScore, checkSeriesPlayedOut } from "./check-parent-result.ts";
import { matchName, requireMatch } from "./matches.ts";

const Codes = z.array(Code).max(MAX_CORNERS);

const ByCode = z.record(Code, Points);
const Games = Points.min(0);

/** Other systems write these as DOUBLE_WALKOVER or double-walkover. */
const AnyOutcome = z.preprocess(
  (text) => (typeof text === "string" ? text.toLowerCase().replace(/[- ]/g, "_") : text),
  Outcome,
);

export const ResultInput = z
  .strictObject({
    scores: ByCode.describe(
      "Game points by code, or by side in a match between alliances. The highest wins, unless the stage has lowest_wins.",
    ),
    winner: Code.describe("Enough by itself, and settles a tie for first place."),
    outcome: AnyOutcome.describe("By default, completed."),
    sets: z
      .array(z.union([z.record(Code, Games), z.array(Games).max(MAX_CORNERS)]))
      .min(1)
      .max(99)
      .describe("Games won in each set, by code or top slot first. Whoever wins most sets wins."),
    order: Codes.describe("The whole finishing order, which settles ties in a match of more than two."),
    disqualified: Codes,
    absent: Codes,
    loser_concedes: z.boolean().describe("The loser also gives up any match that they drop into."),
    league_points: ByCode.describe("Replaces the points that these entries' places would earn."),
    sheet: Attributes.describe("The raw observations behind the scores, kept for the record."),
  })
  .partial()
  .meta({ example: { scores: { ASH: 9, BAY: 6 }, absent: ["CAM"] } });
export type ResultInput = z.infer<typeof ResultInput>;

export function requirePlayable(facts: Facts, id: string): SeatedMatch {
  const match = requireMatch(facts, id);
  const seated = progressOf(facts).byId.get(id);
  if (!seated)
    throw new Conflict({
      message: `The match ${match.key} is not in the timetable.`,
      forPrograms: "GET /validation says why.",
    });
  const isDeadRubber = match.sub_match !== null && entriesIn(seated.seats).length === 2;
  if (seated.status === "skipped" && !isDeadRubber)
    throw new Conflict(`${seated.name} is a bye or is not needed, so it takes no result.`);
  if (seated.seats.some(({ kind }) => kind === "undecided")) {
    throw new Conflict({
      message: `Not everybody in ${seated.name} is known yet. Enter the results that it waits for first.`,
      reason: "results_missing",
    });
  }
  const twice = entriesIn(seated.seats).find((entry, index, all) => all.indexOf(entry) !== index);
  if (twice) throw new Conflict(`${codeOf(facts, twice)} is in ${seated.name} twice. Change the match's teams first.`);
  if (seated.seats.some((seat) => seat.kind === "bye") && entriesIn(seated.seats).length < 2) {
    throw new Conflict(
      `${seated.name} is decided by a double walkover or default before it. Correct that result instead.`,
    );
  }
  return seated;
}

/** In a match of several that goes ahead without them, those who have withdrawn need no score. */
function withdrawnIn(facts: Facts, { seats, automatic }: SeatedMatch, input: ResultInput): string[] {
  const scored = [...Object.keys(input.scores ?? {}), ...(input.order ?? []), input.winner];
  const entries = automatic ? [] : entriesIn(seats).map((id) => facts.entries.require(id));
  return entries.length > 2
    ? entries.flatMap(({ code, status }) => (status === "withdrawn" && !scored.includes(code) ? code : []))
    : [];
}

/** Undefined where sets are free: there is no format, or it is not a match between two. */
function rulesForSets(facts: Facts, { match, seats }: SeatedMatch): Rules | undefined {
  const scoring = scoringOf(facts, match);
  return scoring.match_format && entriesIn(seats).length === 2 && !tieFormatOf(facts, match)
    ? rulesFrom(scoring)
    : undefined;
}

function checkSetsOf(rules: Rules, [top, bottom]: readonly Line[], outcome: Result["outcome"]): void {
  const sets = z.array(Pair).safeParse(top?.sets?.map((games, set) => [games, bottom?.sets?.[set]]));
  if (!sets.success) throw new BadRequest(`sets: ${rules.code} is scored in whole numbers, from 0.`);
  const isPlayedOut = outcome === "completed" && ![top, bottom].some((line) => line?.absent || line?.disqualified);
  checkSets(rules, sets.data, { playedOut: isPlayedOut });
}

function resultFor({ facts, now }: Draft, seated: SeatedMatch, input: ResultInput): Result {
  const stage = facts.stages.get(seated.match.stage_id ?? "");
  const bySrcomp = stage !== undefined && followsSrcomp(stage);
  if (bySrcomp && input.outcome?.startsWith("double_")) {
    throw new BadRequest(
      worded`outcome: ${stage.name} follows SRComp's rule, which has no ${term(String(input.outcome))}. List them as absent.`,
    );
  }
  const absent = [...(input.absent ?? []), ...withdrawnIn(facts, seated, input)];
  const codes = entriesIn(seated.seats).map((entry) => codeOf(facts, entry));
  const side_scores = seated.match.sides.length > 0 ? (input.scores ?? null) : null;
  const scores = side_scores ? scoresOfMembers(facts, seated, side_scores) : input.scores;
  const rules = rulesForSets(facts, seated);
  const report = {
    ...input,
    scores,
    absent,
    aggregate: rules?.aggregate,
    lowest_wins: lowestWinsIn(facts, seated.match),
  };
  const { outcome, lines, winner } = readReport(report, codes, seated.name);
  if (rules && input.sets) checkSetsOf(rules, lines, outcome);
  const points = new Map(Object.entries(input.league_points ?? {}));
  const stranger = [...points.keys()].find((code) => !codes.includes(code));
  if (stranger)
    throw new BadRequest(`league_points: ${stranger} is not in ${seated.name}, which has ${codes.join(", ")}.`);
  return {
    id: seated.match.id,
    outcome,
    lines: lines.map((line) => ({
      ...line,
      entry: requireEntry(facts, line.entry).id,
      score: line.score ?? (input.scores ? 0 : null),
      league_points: points.get(line.entry) ?? null,
    })),
    side_scores,
    winner: winner === null ? null : requireEntry(facts, winner).id,
    sheet: input.sheet ?? null,
    recorded_at: now,
  };
}

function summarise(facts: Facts, { lines, side_scores, winner, outcome }: Result): string {
  const scores = side_scores
    ? Object.entries(side_scores).map((pair) => pair.join(" "))
    : lines.flatMap(({ entry, score }) => (score === null ? [] : `${codeOf(facts, entry)} ${score}`));
  const how = outcome === "completed" ? [] : [outcome.replaceAll("_", " ")];
  return [...scores, ...(winner ? [`${codeOf(facts, winner)} won`] : []), ...how].join(", ") || "no scores";
}

/** By match id. All are seated as they stand now, so none may wait for another. */
export function recordResults(draft: Draft, inputs: ReadonlyMap<string, ResultInput>): void {
  const results = [...inputs].map(([id, input]) => {
    const seated = requirePlayable(draft.facts, id);
    const before = draft.facts.results.get(id);
    const after = resultFor(draft, seated, input);
    checkParentScore(draft.facts, seated, after);
    const summary = `${before ? "Corrected" : "Recorded"} ${seated.name}: ${summarise(draft.facts, after)}.`;
    draft.announce("result.recorded", summary, { match: id, before, after });
    const uncounted = input.league_points && whyPointsUncounted(draft.facts, seated.match);
    if (uncounted) draft.change.notices.push(uncounted);
    return after;
  });
  draft.put("results", results);
}

export function recordResult(draft: Draft, id: string, input: ResultInput): void {
  recordResults(draft, new Map([[id, input]]));
}

/** A scorer's word on how a match stands is refused where its parts, or a withdrawal, say otherwise. */
export function reportResult(draft: Draft, id: string, input: ResultInput): void {
  const before = draft.facts;
  recordResult(draft, id, input);
  const { facts } = draft;
  checkSeriesPlayedOut(before, requirePlayable(before, id), facts.results.require(id));
  const { outcome } = facts.results.require(id);
  const seated = progressOf(facts).byId.get(id);
  if (!seated || !["ready", "live"].includes(OUTCOMES[outcome].status)) return;
  const parts = partsOf(facts, id).filter((part) => facts.results.get(part.id));
  if (!seated.automatic && (outcome !== "to_be_played" || parts.length === 0)) return;
  const cause =
    seated.finish?.outcome === "walkover"
      ? "is a walkover, because somebody in it has withdrawn or conceded. Undo that first"
      : `follows the results of its ${parts[0]?.sub_match ? "sub-matches" : "games"}. Clear or correct those first`;
  throw new Conflict(`outcome: ${seated.name} ${cause}.`);
}

export function requireResult(facts: Facts, id: string): Result {
  const match = requireMatch(facts, id);
  const result = facts.results.get(id);
  if (!result) throw new NotFound(`${matchName(facts, match)} has no result.`);
  return result;
}

export function clearResults(draft: Draft, ids: readonly string[]): void {
  const { facts } = draft;
  const results = ids.map((id) => requireResult(facts, id));
  draft.remove("results", results);
  for (const before of results) {
    const match = requireMatch(facts, before.id);
    // A stray exists only to hold its score sheet.
    if (match.kind === "stray") draft.remove("matches", match);
    draft.announce("result.cleared", `Cleared the result of ${matchName(facts, match)}.`, { match: match.id, before });
  }
}

export function clearResult(draft: Draft, id: string): void {
  clearResults(draft, [id]);
}
