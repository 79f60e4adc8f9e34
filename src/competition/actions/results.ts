import { z } from "zod";
import { entriesIn } from "../../draws/source.ts";
import { BadRequest, Conflict, NotFound } from "../../refusal.ts";
import { type Line, Points } from "../../scoring/match-points.ts";
import { progressOf } from "../derive/progress.ts";
import type { SeatedMatch } from "../derive/stage-progress.ts";
import type { Draft } from "../draft.ts";
import type { Facts } from "../facts/facts.ts";
import { Attributes, Code } from "../facts/fields.ts";
import { Outcome, type Result } from "../facts/match.ts";
import { MAX_CORNERS } from "../facts/venue.ts";
import { codeOf } from "../lookup.ts";
import { matchName, requireMatch } from "./matches.ts";

const Codes = z.array(Code).max(MAX_CORNERS);

export const ResultInput = z
  .strictObject({
    scores: z.record(Code, Points).describe("Game points by code. The highest wins."),
    winner: Code.describe("Enough by itself, and settles a tie for first place."),
    outcome: Outcome,
    disqualified: Codes,
    absent: Codes,
    league_points: z.record(Code, Points).describe("Replaces the points that these entries' places would earn."),
    sheet: Attributes.describe("The raw observations behind the scores, kept for the record."),
  })
  .partial()
  .meta({ example: { scores: { ASH: 9, BAY: 6 }, absent: ["CAM"] } });
export type ResultInput = z.infer<typeof ResultInput>;

function requirePlayable(facts: Facts, id: string): SeatedMatch {
  const match = requireMatch(facts, id);
  const seated = progressOf(facts).byId.get(id);
  if (!seated) throw new Conflict(`The match ${match.key} is not in the timetable. GET /validation says why.`);
  if (seated.status === "skipped")
    throw new Conflict(`${seated.name} is a bye or is not needed, so it takes no result.`);
  if (seated.seats.some(({ kind }) => kind === "undecided")) {
    throw new Conflict(`Not everybody in ${seated.name} is known yet. Enter the results that it waits for first.`);
  }
  return seated;
}

function checkCodes(input: ResultInput, codes: readonly string[], name: string): void {
  const named = {
    scores: Object.keys(input.scores ?? {}),
    winner: input.winner === undefined ? [] : [input.winner],
    disqualified: input.disqualified ?? [],
    absent: input.absent ?? [],
    league_points: Object.keys(input.league_points ?? {}),
  };
  for (const [field, given] of Object.entries(named)) {
    const stranger = given.find((code) => !codes.includes(code));
    if (stranger) throw new BadRequest(`${field}: ${stranger} is not in ${name}, which has ${codes.join(", ")}.`);
  }
}

function checkDecides(lines: readonly (Line & { code: string })[], { scores, winner }: ResultInput): void {
  const standing = lines.filter(({ disqualified, absent }) => !disqualified && !absent);
  if (!scores && winner === undefined && standing.length > 1) throw new BadRequest("Give scores, a winner, or both.");
  const unscored = scores && standing.find(({ score }) => score === null);
  if (unscored) throw new BadRequest(`scores: ${unscored.code} has no score. Give one, or list it as absent.`);
  if (winner === undefined) return;
  const own = standing.find(({ code }) => code === winner);
  if (!own) throw new BadRequest(`winner: ${winner} is disqualified or absent, so cannot win.`);
  const better = standing.find(({ score }) => (score ?? 0) > (own.score ?? 0));
  if (better) throw new BadRequest(`winner: ${winner} scored less than ${better.code}. Correct one or the other.`);
}

function resultFor({ facts, now }: Draft, { match, seats, name }: SeatedMatch, input: ResultInput): Result {
  const [scores, points] = [input.scores, input.league_points].map((byCode) => new Map(Object.entries(byCode ?? {})));
  const lines = entriesIn(seats).map((entry) => {
    const code = codeOf(facts, entry);
    const disqualified = input.disqualified?.includes(code) ?? false;
    const absent = input.absent?.includes(code) ?? false;
    const score = scores?.get(code) ?? (input.scores && (disqualified || absent) ? 0 : null);
    return { code, entry, score, disqualified, absent, league_points: points?.get(code) ?? null };
  });
  checkCodes(
    input,
    lines.map(({ code }) => code),
    name,
  );
  checkDecides(lines, input);
  return {
    id: match.id,
    outcome: input.outcome ?? "completed",
    lines: lines.map(({ code: _, ...line }) => line),
    winner: lines.find(({ code }) => code === input.winner)?.entry ?? null,
    sheet: input.sheet ?? null,
    recorded_at: now,
  };
}

function summarise(facts: Facts, { lines, winner }: Result): string {
  const scores = lines.flatMap(({ entry, score }) => (score === null ? [] : `${codeOf(facts, entry)} ${score}`));
  return [...scores, ...(winner ? [`${codeOf(facts, winner)} won`] : [])].join(", ") || "no scores";
}

export function recordResult(draft: Draft, id: string, input: ResultInput): void {
  const seated = requirePlayable(draft.facts, id);
  const before = draft.facts.results.get(id);
  const after = resultFor(draft, seated, input);
  draft.put("results", after);
  const summary = `${before ? "Corrected" : "Recorded"} ${seated.name}: ${summarise(draft.facts, after)}.`;
  draft.announce("result.recorded", summary, { match: id, before, after });
}

export function requireResult(facts: Facts, id: string): Result {
  const match = requireMatch(facts, id);
  const result = facts.results.get(id);
  if (!result) throw new NotFound(`${matchName(facts, match)} has no result.`);
  return result;
}

export function clearResult(draft: Draft, id: string): void {
  const { facts } = draft;
  const before = requireResult(facts, id);
  const match = requireMatch(facts, id);
  draft.remove("results", before);
  // A stray exists only to hold its score sheet.
  if (match.kind === "stray") draft.remove("matches", match);
  draft.announce("result.cleared", `Cleared the result of ${matchName(facts, match)}.`, { match: id, before });
}
