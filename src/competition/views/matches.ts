import { z } from "zod";
import { rankWithLeague } from "../../draws/advancement.ts";
import { MATCH_STATUSES } from "../../draws/resolve.ts";
import { EMPTY } from "../../draws/source.ts";
import { NotFound } from "../../refusal.ts";
import { type Placing, Worth } from "../../scoring/match-points.ts";
import { leagueRowOf, placingsIn } from "../derive/league.ts";
import { type SeatedMatch, seatCode } from "../derive/stage-progress.ts";
import { loneFixture, timetableOf } from "../derive/timetable.ts";
import { Id } from "../facts/fields.ts";
import type { Match } from "../facts/match.ts";
import { followsSrcomp } from "../formats.ts";
import { codeOf, knockoutStage } from "../lookup.ts";
import { TimesView, viewTimes } from "./match-times.ts";
import type { Scene } from "./scene.ts";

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
    round: z.int(),
    bracket: z.string().optional(),
    status: z.enum(MATCH_STATUSES),
    arena: z.string().nullable(),
    teams: z.array(z.string().nullable()).describe("By corner: a code, null if empty, or ??? if not yet known."),
    times: TimesView.nullable(),
    scores: ScoresView.optional(),
    ...Worth.shape,
    attributes: z.record(z.string(), z.unknown()).optional(),
  })
  .meta({ id: "Match" });
export type MatchView = z.infer<typeof MatchView>;

/** Before the last round of an SRComp knockout, the ranking shows who goes on. */
function ranksIn({ facts, progress }: Scene, { match, type }: SeatedMatch, placings: Placing[]): [string, number][] {
  const own = progress.stages.get(match.stage_id ?? "");
  if (type !== "knockout" || !own || !followsSrcomp(own.stage) || own.matches.at(-1)?.match.round === match.round) {
    return placings.map(({ entry, position }) => [entry, position]);
  }
  return rankWithLeague(placings, (entry) => leagueRowOf(facts, entry)).map(({ item, rank }) => [item.entry, rank]);
}

function viewScores(scene: Scene, seated: SeatedMatch): z.infer<typeof ScoresView> | undefined {
  const placings = placingsIn(scene.facts, seated.match);
  if (!placings) return undefined;
  const byCode = (pairs: [string, number][]): Record<string, number> =>
    Object.fromEntries(pairs.map(([entry, value]) => [codeOf(scene.facts, entry), value]));
  return {
    game: byCode(placings.flatMap(({ entry, score }): [string, number][] => (score === null ? [] : [[entry, score]]))),
    [seated.type === "league" ? "league" : "normalised"]: byCode(placings.map(({ entry, points }) => [entry, points])),
    ranking: byCode(ranksIn(scene, seated, placings)),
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
    round: match.round,
    bracket: match.bracket ?? undefined,
    status: seated.status,
    arena: seated.arena,
    teams: Array.from({ length }, (_, corner) => seatCode(facts, corners[corner] ?? EMPTY)),
    times: start && viewTimes(facts, start),
    scores: viewScores(scene, seated),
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
  return viewMatch(scene, { ...fixture, status: "waiting", seats, corners: seats });
}

export function viewKnockout(scene: Scene, stageKey?: string): MatchView[][] {
  const stage = knockoutStage(scene.facts, stageKey);
  const rounds = new Map<number, MatchView[]>();
  for (const seated of scene.progress.stages.get(stage?.id ?? "")?.matches ?? []) {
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
