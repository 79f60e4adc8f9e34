import { z } from "zod";
import { rankWithLeague } from "../../draws/advancement.ts";
import { OUTCOMES, winnerOf } from "../../draws/outcome.ts";
import { MATCH_STATUSES } from "../../draws/resolve.ts";
import { EMPTY } from "../../draws/source.ts";
import { NotFound } from "../../refusal.ts";
import { type Placing, Worth } from "../../scoring/match-points.ts";
import { leagueRowOf } from "../derive/league.ts";
import { matchesOf } from "../derive/stage-matches.ts";
import { type SeatedMatch, seatCode } from "../derive/stage-progress.ts";
import { tieInMatch } from "../derive/ties.ts";
import { loneFixture, timetableOf } from "../derive/timetable.ts";
import type { Facts } from "../facts/facts.ts";
import { Id } from "../facts/fields.ts";
import { type Match, Outcome } from "../facts/match.ts";
import { followsSrcomp } from "../formats.ts";
import { codeOf, knockoutStage } from "../lookup.ts";
import { TimesView, viewTimes } from "./match-times.ts";
import type { Scene } from "./scene.ts";
import { SlotView, viewSlots } from "./slots.ts";

export const MatchType = z.enum(["league", "knockout", "tiebreaker"]);
const ByCode = z.record(z.string(), z.number());

const ScoresView = z.object({
  game: ByCode.describe("Empty when only a winner was named."),
  league: ByCode.optional().describe("League points, in a league."),
  normalised: ByCode.optional().describe("The same, outside a league."),
  ranking: ByCode,
});

export const MatchView = z
  .object({
    id: Id.describe("Never changes, unlike the number."),
    num: z.int(),
    display_name: z.string(),
    type: MatchType,
    stage: Id.nullable(),
    parent: Id.optional().describe("The series that it is a game of. A series is listed too, with no arena or time."),
    round: z.int(),
    bracket: z.string().optional(),
    status: z.enum(MATCH_STATUSES),
    arena: z.string().nullable(),
    teams: z.array(z.string().nullable()).describe("By corner: a code, null if empty, or ??? if not yet known."),
    slots: z.array(SlotView).optional().describe("Where the entrants come from, unless the match simply lists them."),
    times: TimesView.nullable(),
    scores: ScoresView.optional(),
    outcome: Outcome.optional(),
    winner: z.string().optional(),
    sets: z.array(ByCode).optional(),
    partial_scores: ByCode.optional().describe("The score of a match that is under way, or was abandoned."),
    notice: z.string().optional().describe("What the organiser must do before the draw can go on."),
    ...Worth.shape,
    attributes: z.record(z.string(), z.unknown()).optional(),
  })
  .meta({ id: "Match" });
export type MatchView = z.infer<typeof MatchView>;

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

function viewScores(scene: Scene, seated: SeatedMatch): z.infer<typeof ScoresView> | undefined {
  const { finish } = seated;
  if (!finish || !OUTCOMES[finish.outcome].decides) return undefined;
  const { placings } = finish;
  const byCode = (pairs: [string, number][]): Record<string, number> =>
    Object.fromEntries(pairs.map(([entry, value]) => [codeOf(scene.facts, entry), value]));
  return {
    game: gameScores(scene.facts, placings),
    [seated.type === "league" ? "league" : "normalised"]: byCode(placings.map(({ entry, points }) => [entry, points])),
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

function viewFinish(scene: Scene, seated: SeatedMatch): Partial<MatchView> {
  const { finish } = seated;
  if (!finish) return {};
  const scores = viewScores(scene, seated);
  const isPartial = !scores && finish.placings.some(({ score }) => score !== null);
  const winner = winnerOf(finish);
  return {
    scores,
    outcome: finish.outcome,
    winner: winner && codeOf(scene.facts, winner),
    sets: viewSets(scene.facts, finish.placings),
    partial_scores: isPartial ? gameScores(scene.facts, finish.placings) : undefined,
    notice: tieInMatch(seated),
  };
}

export function viewMatch(scene: Scene, seated: SeatedMatch): MatchView {
  const { facts } = scene;
  const { match, corners, start } = seated;
  const length = Math.max(corners.length, facts.corners.size);
  return {
    id: match.id,
    num: seated.num,
    display_name: seated.name,
    type: seated.type,
    stage: match.stage_id,
    parent: match.parent_id ?? undefined,
    round: match.round,
    bracket: match.bracket ?? undefined,
    status: seated.status,
    arena: seated.arena,
    teams: Array.from({ length }, (_, corner) => seatCode(facts, corners[corner] ?? EMPTY)),
    slots: viewSlots(scene, seated),
    times: start && viewTimes(facts, start),
    ...viewFinish(scene, seated),
    ...match.worth,
    attributes: Object.keys(match.attributes).length > 0 ? match.attributes : undefined,
  };
}

export function requireShownMatch({ progress }: Scene, id: string): SeatedMatch {
  const seated = progress.byId.get(id);
  if (!seated) throw new NotFound(`There is no match with the id ${id}. GET /matches gives each match's id.`);
  return seated;
}

export function viewMatchById(scene: Scene, id: string): MatchView {
  return viewMatch(scene, requireShownMatch(scene, id));
}

/** For the answer to a write: a match that the timetable has no room for is shown waiting, with no time. */
export function viewPlannedMatch(scene: Scene, match: Match): MatchView {
  const shown = scene.progress.byId.get(match.id);
  if (shown) return viewMatch(scene, shown);
  const unfit = timetableOf(scene.facts).stages.flatMap((stage) => stage.unfit);
  const fixture = unfit.find((each) => each.match.id === match.id) ?? loneFixture(match, "tiebreaker", -1);
  const seats = match.slots.map((source) => (source.kind === "entry" ? source : EMPTY));
  return viewMatch(scene, { ...fixture, status: "waiting", seats, corners: seats, places: [] });
}

/** Each round in the order of the draw, top to bottom, with byes in their places. */
export function viewKnockout(scene: Scene, stageKey?: string, bracket?: string): MatchView[][] {
  const stage = knockoutStage(scene.facts, stageKey);
  const rounds = new Map<number, MatchView[]>();
  for (const { id } of stage ? matchesOf(scene.facts, stage.id) : []) {
    const seated = scene.progress.byId.get(id);
    if (!seated || (bracket !== undefined && seated.match.bracket !== bracket)) continue;
    const round = rounds.get(seated.match.round) ?? [];
    round.push(viewMatch(scene, seated));
    rounds.set(seated.match.round, round);
  }
  return [...rounds.values()];
}

/** Undefined unless the final is tied and a tiebreaker has been provided for. */
export function viewTiebreaker(scene: Scene, stageKey?: string): MatchView | undefined {
  const stage = knockoutStage(scene.facts, stageKey);
  const seated = scene.progress.matches.findLast(
    ({ type, match }) => type === "tiebreaker" && match.stage_id === stage?.id,
  );
  return seated && viewMatch(scene, seated);
}
