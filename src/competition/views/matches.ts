import { z } from "zod";
import { MATCH_STATUSES } from "../../draws/resolve.ts";
import { EMPTY } from "../../draws/source.ts";
import { NotFound } from "../../refusal.ts";
import { Worth } from "../../scoring/match-points.ts";
import { scoringOf } from "../derive/match-rules.ts";
import { gamesOf, partsOf } from "../derive/series.ts";
import { matchesOf } from "../derive/stage-matches.ts";
import { type SeatedMatch, seatCode } from "../derive/stage-progress.ts";
import { subMatchesOf } from "../derive/team-ties.ts";
import { loneFixture, timetableOf } from "../derive/timetable.ts";
import { derived } from "../facts/facts.ts";
import { Id } from "../facts/fields.ts";
import type { Match } from "../facts/match.ts";
import { knockoutStage } from "../lookup.ts";
import { BookingView, viewBooking } from "./booking.ts";
import { FinishView, viewFinish } from "./match-result.ts";
import { offsetsFor, TimesView, viewTimes } from "./match-times.ts";
import type { Scene } from "./scene.ts";
import { SideView, viewSides } from "./sides.ts";
import { SlotView, viewSlots } from "./slots.ts";
import { SubMatchView, viewSubMatch } from "./sub-match.ts";

export const MatchType = z.enum(["league", "knockout", "tiebreaker"]);
export const MatchView = z
  .object({
    id: Id.describe("Never changes, unlike the number."),
    num: z.int(),
    display_name: z.string(),
    type: MatchType,
    stage: Id.nullable(),
    parent: Id.optional().describe("The series or team tie that it is part of."),
    round: z.int(),
    bracket: z.string().optional(),
    status: z.enum(MATCH_STATUSES),
    arena: z.string().nullable(),
    teams: z.array(z.string().nullable()).describe("By corner: a code, null if empty, or ??? if not yet known."),
    slots: z.array(SlotView).optional().describe("Where the entrants come from, unless the match simply lists them."),
    sides: z.array(SideView).optional().describe("The alliances, in a match that has them."),
    times: TimesView.nullable(),
    booking: BookingView.optional().describe("Its date, court, clock and officials, once it has any."),
    ...FinishView.shape,
    ...Worth.shape,
    match_format: z.string().optional().describe("Its own, or the one that it inherits."),
    best_of: z.int().optional().describe("For a series: the most games that it can have."),
    tie: z.literal(true).optional().describe("It is a team tie, which has a scorecard."),
    sub_match: SubMatchView.optional(),
    attributes: z.record(z.string(), z.unknown()).optional(),
  })
  .meta({ id: "Match" });
export type MatchView = z.infer<typeof MatchView>;

function buildView(scene: Scene, seated: SeatedMatch): MatchView {
  const { facts } = scene;
  const { match, corners, start } = seated;
  const isTie = subMatchesOf(facts, match.id).length > 0;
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
    // A series or a tie takes no slot, but shows the arena that it has been given for its parts.
    arena: seated.arena ?? (partsOf(facts, match.id).length > 0 ? match.arena : null),
    teams: Array.from({ length }, (_, corner) => seatCode(facts, corners[corner] ?? EMPTY)),
    slots: viewSlots(scene, seated),
    sides: viewSides(facts, seated),
    times: start && viewTimes(offsetsFor(facts, seated), start),
    booking: seated.booking && viewBooking(facts, seated.booking),
    ...viewFinish(scene, seated),
    ...match.worth,
    match_format: isTie ? undefined : scoringOf(facts, match).match_format,
    best_of: gamesOf(facts, match.id).length || undefined,
    tie: isTie || undefined,
    sub_match: viewSubMatch(facts, seated),
    attributes: Object.keys(match.attributes).length > 0 ? match.attributes : undefined,
  };
}

const viewsOf = derived(
  ["entries", "corners", "shepherds", "competition"],
  () => new WeakMap<SeatedMatch, MatchView>(),
);

/**
 * A match that a write leaves alone keeps its view, which is frozen so that its JSON can be kept too. One that is
 * waiting does not, because the labels of its slots depend on other matches.
 */
export function viewMatch(scene: Scene, seated: SeatedMatch): MatchView {
  if (seated.seats.some(({ kind }) => kind === "undecided")) return buildView(scene, seated);
  const views = viewsOf(scene.facts);
  const view = views.get(seated) ?? Object.freeze(buildView(scene, seated));
  views.set(seated, view);
  return view;
}

export function requireShownMatch({ progress }: Scene, id: string): SeatedMatch {
  const seated = progress.byId.get(id);
  if (!seated)
    throw new NotFound({
      message: `There is no match with the id ${id}.`,
      forPrograms: "GET /matches gives each match's id.",
    });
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
  const listed = new Set(scene.progress.matches);
  for (const { id } of stage ? matchesOf(scene.facts, stage.id) : []) {
    const seated = scene.progress.byId.get(id);
    if (!seated || !listed.has(seated) || (bracket !== undefined && seated.match.bracket !== bracket)) continue;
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
