import { knockoutSlots } from "../../schedule/knockout-slots.ts";
import { sizeLeague } from "../../schedule/league-size.ts";
import { formatMoment, momentIn, storedMoment } from "../../schedule/moment.ts";
import { MINUTE } from "../../schedule/wall-time.ts";
import { MAIN_DIVISION } from "../facts/division.ts";
import { isCompetitor, isPlaceable } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import { newMatch } from "../facts/match.ts";
import type { Period, StageType } from "../facts/period.ts";
import type { Stage } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { type Spans, spansOf } from "./placement.ts";
import { timetableOf } from "./timetable.ts";

/** Suggested times are multiples of this. */
const STEP = 5 * MINUTE;
export const BETWEEN_STAGES = 15 * MINUTE;
const NEVER = "2999-01-01T00:00:00+00:00";
const TITLES = { league: "League", knockout: "Knockout" } as const;

export interface PeriodSuggestions {
  /** The kinds of stage that are not drawn yet, and whose size is therefore a guess. */
  assumed: StageType[];
  /** New periods, and changed ones under their own ids. */
  periods: Period[];
}

function roundedUp(ms: number): number {
  return Math.ceil(ms / STEP) * STEP;
}

/** Stands in for a stage that is yet to be drawn. */
function withBlankStage(facts: Facts, type: StageType, slots: number): Facts {
  const stage: Stage = {
    id: type,
    position: facts.stages.nextPosition,
    slug: type,
    name: TITLES[type],
    division: MAIN_DIVISION,
    format: type === "league" ? "league" : "custom",
    intake: { kind: "everyone" },
    size: 0,
    options: { advancement: "srcomp" },
  };
  const { created_at } = facts.competition;
  const matches = Array.from({ length: slots }, (_, position) => {
    const id = `${type} ${position}`;
    return newMatch({ id, key: id, position, stage_id: stage.id, time_slot: position, created_at });
  });
  return { ...facts, stages: facts.stages.with([stage]), matches: facts.matches.with(matches) };
}

/** Before any draw, a league of the usual size is assumed, and after a planned league a knockout of everybody. */
function withAssumedStages(initial: Facts): { facts: Facts; assumed: StageType[] } {
  const { stages, periods, entries } = initial;
  const teams = entries.all.filter((entry) => isCompetitor(entry) && isPlaceable(entry)).length;
  const field = { teams, corners: Math.max(2, initial.corners.size), arenas: initial.arenas.size || 1 };
  const slots = new Map<StageType, number>();
  if (teams >= 2 && stages.size === 0 && periods.size === 0) {
    const { sizes, arenas } = sizeLeague({ ...field, seed: 0 });
    slots.set("league", Math.ceil(sizes.length / arenas));
  }
  const hasLeague = slots.has("league") || stages.all.some(({ format }) => format === "league");
  if (teams >= 2 && hasLeague && !stages.all.some((stage) => formatOf(stage).type === "knockout")) {
    slots.set("knockout", knockoutSlots(field));
  }
  const facts = [...slots].reduce((each, [type, count]) => withBlankStage(each, type, count), initial);
  return { facts, assumed: [...slots.keys()] };
}

/** Of the matches that the periods decide, and that are still to be played. */
function spansIn(facts: Facts, type: StageType): Spans[] {
  return timetableOf(facts)
    .stages.filter(({ stage }) => formatOf(stage).type === type)
    .flatMap(({ fixtures }) => fixtures)
    .filter(
      ({ match }) => match.start_time === null && !facts.results.get(match.id) && !facts.bookings.get(match.id)?.date,
    )
    .flatMap((fixture) => spansOf(facts, fixture) ?? []);
}

function latest(spans: readonly Spans[], moment: keyof Spans): number {
  return spans.reduce((last, each) => Math.max(last, each[moment]), -Infinity);
}

function lacksRoom(facts: Facts, type: StageType): boolean {
  return timetableOf(facts).stages.some(
    ({ stage, fixtures, unfit }) =>
      formatOf(stage).type === type && (unfit.length > 0 || fixtures.some(({ overruns }) => overruns)),
  );
}

/** The least change that gives one kind of stage room: a new period, or its last one made later or longer. */
function periodFor(facts: Facts, type: StageType, now: number): Period | undefined {
  const text = (ms: number): string => formatMoment(momentIn(facts.competition.timezone, ms));
  const [own, shared] = [type, null].map((kept) => facts.periods.all.filter((period) => period.type === kept));
  const last = own?.at(-1) ?? shared?.at(-1);
  const leagueEnd = type === "knockout" ? latest(spansIn(facts, "league"), "slotEnd") : -Infinity;
  const opens = text(roundedUp(Math.max(leagueEnd, now) + BETWEEN_STAGES));
  const isEarly = own?.length === 1 && last !== undefined && storedMoment(last.start_time).ms < leagueEnd;
  if (last && !isEarly && !lacksRoom(facts, type)) return undefined;

  const blank = { id: `new ${type}`, position: facts.periods.nextPosition, type, description: TITLES[type] };
  const start_time = last && !isEarly ? last.start_time : opens;
  const endless = { ...(last ?? blank), start_time, end_time: NEVER, max_end_time: null };
  const lastStart = latest(spansIn({ ...facts, periods: facts.periods.with([endless]) }, type), "slotStart");
  if (lastStart === -Infinity) return undefined;
  const end = Math.max(roundedUp(lastStart), storedMoment(start_time).ms, last ? storedMoment(last.end_time).ms : 0);
  const keepsMaxEnd = last?.max_end_time && storedMoment(last.max_end_time).ms >= end;
  return { ...endless, end_time: text(end), max_end_time: keepsMaxEnd ? last.max_end_time : null };
}

/** Asks the timetable itself, so that delays, gaps and played matches count. A day on courts needs no periods. */
export function suggestPeriods(initial: Facts, now: number): PeriodSuggestions {
  const isOnCourts = initial.arenas.size > 0 && initial.arenas.all.every(({ hours }) => hours.length > 0);
  if (isOnCourts) return { assumed: [], periods: [] };
  let { facts, assumed } = withAssumedStages(initial);
  for (const type of ["league", "knockout"] as const) {
    const period = periodFor(facts, type, now);
    if (period) facts = { ...facts, periods: facts.periods.with([period]) };
  }
  return { assumed, periods: facts.periods.all.filter((period) => period !== initial.periods.get(period.id)) };
}
