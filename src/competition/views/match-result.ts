import { z } from "zod";
import { rankWithLeague } from "../../draws/advancement.ts";
import { type Finish, OUTCOMES, winnerOf } from "../../draws/outcome.ts";
import { meetingsIn, sum } from "../../draws/tally.ts";
import type { Placing } from "../../scoring/match-points.ts";
import { leagueRowOf, withSides } from "../derive/league.ts";
import { lowestWinsIn } from "../derive/lowest-wins.ts";
import type { SeatedMatch } from "../derive/stage-progress.ts";
import { tableRulesOf } from "../derive/table-rules.ts";
import { tieToSettle } from "../derive/ties.ts";
import type { Facts } from "../facts/facts.ts";
import { Outcome } from "../facts/match.ts";
import { followsSrcomp } from "../formats.ts";
import { codeOf } from "../lookup.ts";
import type { Scene } from "./scene.ts";

export const WAYS_OUT = ["disqualified", "absent"] as const;
type Out = (typeof WAYS_OUT)[number];

const ByCode = z.record(z.string(), z.number());

const ScoresView = z.object({
  game: ByCode.describe("Empty when only a winner was named."),
  league: ByCode.optional().describe("League points, in a league."),
  normalised: ByCode.optional().describe("The same, outside a league."),
  ranking: ByCode,
});

/** The part of a match that its result gives. */
export const FinishView = z.object({
  scores: ScoresView.optional(),
  outcome: Outcome.optional(),
  winner: z.string().optional(),
  disqualified: z.array(z.string()).optional(),
  absent: z.array(z.string()).optional(),
  lowest_wins: z.literal(true).optional().describe("The lowest score or time wins it."),
  sets: z.array(ByCode).optional(),
  partial_scores: ByCode.optional().describe("The score of a match that is under way, or was abandoned."),
  notice: z.string().optional().describe("What the organiser must do before the draw can go on."),
});

/** Before the last round of an SRComp knockout, the ranking shows who goes on. */
function ranksIn(
  { facts, progress }: Scene,
  { match, type }: SeatedMatch,
  placings: readonly Placing[],
): [string, number][] {
  const own = progress.stages.get(match.stage_id ?? "");
  if (type !== "knockout" || !own || !followsSrcomp(own.stage) || own.matches.at(-1)?.match.round === match.round) {
    return placings.map(({ entry, position }) => [entry, position]);
  }
  return rankWithLeague(placings, (entry) => leagueRowOf(facts, entry)).map(({ item, rank }) => [item.entry, rank]);
}

function gameScores(facts: Facts, placings: readonly Placing[]): Record<string, number> {
  return Object.fromEntries(
    placings.flatMap(({ entry, score }) => (score === null ? [] : [[codeOf(facts, entry), score]])),
  );
}

/** By place, unless its league has `points` for winning, drawing and losing. */
function pointsIn(facts: Facts, { match }: SeatedMatch, finish: Finish): [string, number][] {
  const stage = facts.stages.get(match.stage_id ?? "");
  if (stage?.format !== "league" || !stage.options.points)
    return finish.placings.map(({ entry, points }) => [entry, points]);
  const entrants = finish.placings.map(({ entry }) => entry);
  const meetings = meetingsIn([withSides(match, finish)], entrants, tableRulesOf(facts, stage));
  return [...meetings].map(([entry, own]) => [entry, sum(own, ({ points }) => points)]);
}

function viewScores(scene: Scene, seated: SeatedMatch): z.infer<typeof ScoresView> | undefined {
  const { finish } = seated;
  if (!finish || !OUTCOMES[finish.outcome].decides) return undefined;
  const { placings } = finish;
  const byCode = (pairs: [string, number][]): Record<string, number> =>
    Object.fromEntries(pairs.map(([entry, value]) => [codeOf(scene.facts, entry), value]));
  return {
    game: gameScores(scene.facts, placings),
    [seated.type === "league" ? "league" : "normalised"]: byCode(pointsIn(scene.facts, seated, finish)),
    ranking: byCode(ranksIn(scene, seated, placings)),
  };
}

export function viewSets(
  facts: Facts,
  lines: readonly Pick<Placing, "entry" | "sets">[],
): Record<string, number>[] | undefined {
  return lines[0]?.sets?.map((_, set) =>
    Object.fromEntries(lines.map(({ entry, sets }) => [codeOf(facts, entry), sets?.[set] ?? 0])),
  );
}

/** Why an entrant took no place in a match, if its result says. */
export function whyOut(facts: Facts, { match, finish }: SeatedMatch, entry: string): Out | undefined {
  if (!finish?.placings.some((placing) => placing.entry === entry && placing.out)) return undefined;
  const line = facts.results.get(match.id)?.lines.find((each) => each.entry === entry);
  return WAYS_OUT.find((way) => line?.[way]);
}

function codesOut(facts: Facts, seated: SeatedMatch, way: Out): string[] | undefined {
  const out = seated.finish?.placings.filter(({ entry }) => whyOut(facts, seated, entry) === way) ?? [];
  return out.length > 0 ? out.map(({ entry }) => codeOf(facts, entry)) : undefined;
}

export function viewFinish(scene: Scene, seated: SeatedMatch): z.infer<typeof FinishView> {
  const { finish } = seated;
  const lowest_wins = lowestWinsIn(scene.facts, seated.match) || undefined;
  if (!finish) return { lowest_wins };
  const scores = viewScores(scene, seated);
  const isPartial = !scores && finish.placings.some(({ score }) => score !== null);
  const winner = winnerOf(finish);
  return {
    scores,
    lowest_wins,
    outcome: finish.outcome,
    winner: winner && codeOf(scene.facts, winner),
    disqualified: codesOut(scene.facts, seated, "disqualified"),
    absent: codesOut(scene.facts, seated, "absent"),
    sets: viewSets(scene.facts, finish.placings),
    partial_scores: isPartial ? gameScores(scene.facts, finish.placings) : undefined,
    notice: tieToSettle(scene.facts, scene.progress, seated),
  };
}
