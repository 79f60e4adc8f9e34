import { z } from "zod";
import { boutsOf } from "../competition/derive/bouts.ts";
import { courtRulesOf } from "../competition/derive/match-length.ts";
import { openingsOf } from "../competition/derive/on-court.ts";
import { progressOf } from "../competition/derive/progress.ts";
import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import type { Draft } from "../competition/draft.ts";
import { blankBooking, UNPLACED } from "../competition/facts/booking.ts";
import type { Facts } from "../competition/facts/facts.ts";
import { Count, Name, Time } from "../competition/facts/fields.ts";
import { findStage } from "../competition/lookup.ts";
import type { Job } from "../competition/workings.ts";
import { BadRequest, Conflict } from "../refusal.ts";
import type { Bout } from "../schedule/bouts.ts";
import { type CourtPlan, type CourtProblem, planCourts, type Window, type Wish } from "../schedule/court-planner.ts";
import { Day, MINUTE, wallTime } from "../schedule/wall-time.ts";
import { Grid } from "./grid.ts";
import { checkDay, courtNamed, courtsAt, isCompetitionDay } from "./rules.ts";

const MAX_MATCHES = 5000;
const MAX_WINDOWS = 5000;
/** The present is rounded up to this, which gives tidy times, and the same question for as long as it is worked on. */
const TICK = 5 * MINUTE;

const Where = z
  .strictObject({ courts: z.array(Name).min(1).max(1000).describe("Arenas' names."), venue: Name })
  .partial();

const Round = Where.extend({
  stage: Name.describe("Its id or slug."),
  round: Count.min(1).optional().describe("By default, all of its rounds in turn."),
  date: Day.optional(),
});

export const ScheduleInput = Where.extend({
  dates: z.array(Day).min(1).max(1000).describe("By default, every date on which a court is open."),
  rounds: z.array(Round).min(1).max(500).describe("In the order to take them. By default, all first rounds first."),
  not_before: Time.describe("By default now, unless every date has passed."),
  replace: z.boolean().describe("Also plans afresh the matches on those dates and courts that have not started."),
})
  .partial()
  .meta({ example: { rounds: [{ stage: "knockout", round: 1, date: "2030-06-01" }, { stage: "knockout" }] } });
export type ScheduleInput = z.infer<typeof ScheduleInput>;

const PLANNING: Job<CourtProblem, CourtPlan> = {
  module: "schedule/court-planner",
  name: "planCourts",
  work: planCourts,
  isQuick: ({ bouts, windows }) => bouts.length <= 100 && windows.length <= 100,
};

function courtsIn(facts: Facts, { courts, venue }: z.infer<typeof Where>, prefix: string): string[] | undefined {
  const named = courts?.map((name, index) => courtNamed(facts, name, `${prefix}courts[${index}]`).id);
  const there = venue === undefined ? undefined : courtsAt(facts, venue, `${prefix}venue`).map(({ id }) => id);
  return named?.filter((id) => there?.includes(id) ?? true) ?? there;
}

function windowsFor({ facts, change }: Draft, input: ScheduleInput): Window[] {
  for (const [index, date] of (input.dates ?? []).entries()) checkDay(facts, date, `dates[${index}]`);
  const courts = courtsIn(facts, input, "");
  const all = [...openingsOf(facts)]
    .filter(([court]) => courts?.includes(court) ?? true)
    .flatMap(([court, days]) =>
      [...days].flatMap(([date, spans]) => spans.map(([opens, closes]) => ({ court, date, opens, closes }))),
    )
    .filter(({ date }) => input.dates?.includes(date) ?? isCompetitionDay(facts, date));
  if (all.length === 0)
    throw new Conflict({
      message: "No court is open then. Give the arenas opening hours first.",
      remedies: ["edit_court_rules"],
    });
  if (all.length > MAX_WINDOWS) {
    throw new BadRequest(`dates: one run fills at most ${MAX_WINDOWS} openings of courts. Choose fewer dates.`);
  }
  const now = Math.ceil(change.scheduleTime / TICK) * TICK;
  const today = wallTime(facts.competition.timezone, now).date;
  const present = all.some(({ date }) => date >= today) ? now : -Infinity;
  const earliest = input.not_before === undefined ? present : Date.parse(input.not_before);
  return all
    .map((window) => ({ ...window, opens: Math.max(window.opens, earliest) }))
    .sort((a, b) => a.opens - b.opens);
}

/** What the organiser asks for a match; undefined for one that is to be left alone. */
function wishMaker(facts: Facts, input: ScheduleInput): (seated: SeatedMatch) => Wish | undefined {
  const rounds = input.rounds?.map((round, index) => {
    const stage = findStage(facts, round.stage);
    if (!stage)
      throw new BadRequest({
        message: `rounds[${index}].stage: there is no stage ${round.stage}.`,
        forPrograms: "GET /stages lists them.",
      });
    if (round.date) checkDay(facts, round.date, `rounds[${index}].date`);
    return { ...round, index, stage: stage.id, courts: courtsIn(facts, round, `rounds[${index}].`) };
  });
  const { matches } = progressOf(facts);
  const wholes = new Set(matches.map(({ match }) => match.parent_id));
  const courts = courtsIn(facts, input, "");

  return ({ match, status, booking = blankBooking(match.id) }) => {
    const { id, stage_id, round, parent_id } = match;
    if (!["waiting", "ready"].includes(status) || wholes.has(id) || facts.bookings.get(parent_id ?? "")?.date)
      return undefined;
    const asked = rounds?.find((each) => each.stage === stage_id && round === (each.round ?? round));
    const isInRange =
      (!booking.date || (input.dates?.includes(booking.date) ?? true)) &&
      booking.courts.every((court) => courts?.includes(court) ?? true);
    const isFixed = booking.time !== null || booking.modifier !== null || booking.order !== null;
    if ((rounds && !asked) || !isInRange || (isFixed && !input.replace)) return undefined;
    // A date or venue that a match has been given on its own is kept to.
    const { date, venue } = isFixed ? UNPLACED : booking;
    const there =
      venue === null ? undefined : facts.arenas.all.filter((arena) => arena.venue === venue).map((arena) => arena.id);
    return {
      id,
      priority: asked?.index ?? round,
      date: asked?.date ?? date ?? undefined,
      courts: asked?.courts ?? there,
    };
  };
}

/** A match that is running over holds its court, and its players, at least until now. */
function asItStands({ facts, change }: Draft, bout: Bout): Bout {
  const seated = progressOf(facts).byId.get(bout.id);
  if (!bout.spot || seated?.status !== "live" || seated.booking?.clock.at(-1)?.event === "end") return bout;
  return {
    ...bout,
    spot: { ...bout.spot, end: Math.max(bout.spot.end, Math.ceil(change.scheduleTime / TICK) * TICK) },
  };
}

export function scheduleCourts(draft: Draft, input: ScheduleInput): CourtPlan {
  const { timezone } = draft.facts.competition;
  const windows = windowsFor(draft, input);
  const wishes = progressOf(draft.facts)
    .matches.map(wishMaker(draft.facts, input))
    .filter((wish) => wish !== undefined);
  if (wishes.length > MAX_MATCHES) {
    throw new BadRequest(`rounds: one run places at most ${MAX_MATCHES} matches, not ${wishes.length}. Choose fewer.`);
  }
  const before = draft.facts.bookings;
  const cleared = wishes.flatMap(({ id }) => before.get(id) ?? []).map((booking) => ({ ...booking, ...UNPLACED }));
  draft.put("bookings", cleared);

  const { facts } = draft;
  const bouts = boutsOf(facts, progressOf(facts)).map((bout) => asItStands(draft, bout));
  const limits = courtRulesOf(facts).daily_limits;
  const plan = draft.change.workings.answer(PLANNING, { bouts, wishes, windows, limits });

  const grid = new Grid(draft);
  for (const { id, spot } of plan.placed.toSorted((a, b) => a.spot.start - b.spot.start)) {
    const booking = facts.bookings.get(id) ?? blankBooking(id);
    grid.put({ ...booking, ...wallTime(timezone, spot.start), courts: spot.courts }, spot.start);
  }
  grid.save();
  const unmoved = plan.left.flatMap(({ id }) => before.get(id) ?? []);
  draft.put(
    "bookings",
    unmoved.filter(({ time, modifier, order }) => !time && !modifier && !order),
  );
  if (draft.facts.bookings !== before) {
    const summary = `Scheduled ${plan.placed.length} of ${wishes.length} matches on the courts.`;
    draft.announce("booking.scheduled", summary, { input, matches: plan.placed.map(({ id }) => id) });
  }
  return plan;
}
