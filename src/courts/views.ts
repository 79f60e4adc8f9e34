import { z } from "zod";
import { timingOf } from "../competition/derive/match-length.ts";
import { collectionOf } from "../competition/derive/match-rules.ts";
import { type DatedMatch, matchesByDate, sidesOf, spotsOf } from "../competition/derive/on-court.ts";
import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import { blankBooking } from "../competition/facts/booking.ts";
import { Id } from "../competition/facts/fields.ts";
import { codeOf } from "../competition/lookup.ts";
import { courtProblems, fullName, limitName, personName } from "../competition/validation/courts.ts";
import { Problem } from "../competition/validation/problem.ts";
import { BookingView, viewBooking } from "../competition/views/booking.ts";
import { ShownTime } from "../competition/views/match-times.ts";
import { MatchView, requireShownMatch, viewMatch } from "../competition/views/matches.ts";
import type { Scene } from "../competition/views/scene.ts";
import type { CourtPlan, Hindrance } from "../schedule/court-planner.ts";
import { formatMoment, momentIn } from "../schedule/moment.ts";
import { Day, Hour } from "../schedule/wall-time.ts";
import { isCompetitionDay } from "./rules.ts";

const CheckIn = z
  .object({
    ready: z.boolean().describe("Everybody in the match is known, and has checked in."),
    people: z.array(z.object({ code: z.string(), name: z.string(), team: z.string(), checked_in: z.boolean() })),
  })
  .meta({ id: "CheckIn", description: "Not shown to the public." });

function viewCheckIn({ facts, audience }: Scene, seated: SeatedMatch): z.infer<typeof CheckIn> | undefined {
  if (audience === "public") return undefined;
  const sides = sidesOf(facts, seated);
  const people = sides.flatMap(([entrant, own]) =>
    own.map(({ id, code, name }) => {
      const checked_in = seated.booking?.checked_in.includes(id) ?? false;
      return { code, name, team: codeOf(facts, entrant), checked_in };
    }),
  );
  const size = collectionOf(facts, seated.match)?.type === "doubles" ? 2 : 1;
  const isKnown =
    sides.length > 0 &&
    seated.seats.every(({ kind }) => kind !== "undecided") &&
    sides.every(([, own]) => own.length >= size);
  return { ready: isKnown && people.every(({ checked_in }) => checked_in), people };
}

export const MatchBookingView = z
  .object({
    ...BookingView.shape,
    match: Id,
    average: z.int().describe("Minutes that it is expected to last."),
    recovery: z.int().describe("Minutes that its players then rest."),
    check_in: CheckIn.optional(),
    warnings: z.array(Problem).optional().describe("The rules that it has a part in breaking. Not for the public."),
  })
  .meta({ id: "MatchBooking" });

export function viewMatchBooking(scene: Scene, id: string): z.infer<typeof MatchBookingView> {
  const seated = requireShownMatch(scene, id);
  const { booking = blankBooking(id), match } = seated;
  const problems = scene.audience === "public" ? undefined : courtProblems(scene);
  return {
    ...viewBooking(scene.facts, booking),
    match: id,
    ...timingOf(scene.facts, match, booking.courts.length),
    check_in: viewCheckIn(scene, seated),
    warnings: problems?.filter(({ matches }) => matches.includes(id)).map(({ problem }) => problem),
  };
}

const Cell = z
  .object({
    match: MatchView,
    expected: ShownTime.nullable().describe("Its start; with no time of its own, when the match before should end."),
    check_in: CheckIn.optional(),
  })
  .meta({ id: "Cell" });

const CourtDay = z.object({
  name: z.string(),
  display_name: z.string(),
  venue: z.string().nullable(),
  hours: z.array(z.object({ opens: Hour, closes: Hour })),
  cells: z.array(Cell).describe("In order on court."),
});

export const OrderOfPlay = z
  .object({
    dates: z.array(Day).describe("Every date with a match or an open court, whatever date is asked for."),
    days: z.array(z.object({ date: Day, courts: z.array(CourtDay), without_court: z.array(Cell) })),
  })
  .meta({ id: "OrderOfPlay" });

export function viewOrderOfPlay(scene: Scene, only: string | undefined): z.infer<typeof OrderOfPlay> {
  const { facts, progress } = scene;
  const [byDate, spots] = [matchesByDate(progress), spotsOf(facts, progress)];
  const open = facts.arenas.all.flatMap(({ hours }) => hours.map(({ date }) => date));
  const dates = [...new Set([...byDate.keys(), ...open.filter((date) => isCompetitionDay(facts, date))])].sort();

  function cellOf(seated: DatedMatch): z.infer<typeof Cell> {
    const spot = spots.get(seated.match.id);
    const expected = spot?.isTimed ? formatMoment(momentIn(facts.competition.timezone, spot.start)) : null;
    return { match: viewMatch(scene, seated), expected, check_in: viewCheckIn(scene, seated) };
  }

  const days = (only === undefined ? dates : [only]).map((date) => {
    const matches = byDate.get(date) ?? [];
    const courts = facts.arenas.all.map(({ id, name, display_name, venue, hours }) => ({
      name,
      display_name,
      venue,
      hours: hours.filter((each) => each.date === date).map(({ opens, closes }) => ({ opens, closes })),
      cells: matches.filter(({ booking }) => booking.courts.includes(id)).map(cellOf),
    }));
    return {
      date,
      courts: courts.filter(({ hours, cells }) => hours.length + cells.length > 0),
      without_court: matches.filter(({ booking }) => booking.courts.length === 0).map(cellOf),
    };
  });
  return { dates, days };
}

const Named = z.object({ match: Id, display_name: z.string() });

export const PlanView = z
  .object({
    scheduled: z.array(Named.extend(BookingView.pick({ date: true, time: true, courts: true, order: true }).shape)),
    unscheduled: z.array(
      Named.extend({
        reason: z.enum([
          "courts_full",
          "players_busy",
          "feeder_not_scheduled",
          "feeder_too_late",
          "next_match_too_early",
          "daily_limit",
        ]),
        message: z.string(),
      }),
    ),
  })
  .meta({ id: "CourtPlan" });

function explain(scene: Scene, hindrance: Hindrance): string {
  switch (hindrance.reason) {
    case "courts_full":
      return "No court is free for long enough. Add opening hours or courts.";
    case "players_busy":
      return "Whenever a court is free, somebody who could be in it is playing, resting or officiating.";
    case "feeder_not_scheduled":
      return `It waits for ${fullName(scene, hindrance.other)}, which is not scheduled.`;
    case "feeder_too_late":
      return `No court is free once ${fullName(scene, hindrance.other)} is over and its players have rested.`;
    case "next_match_too_early":
      return `It cannot be over in time for ${fullName(scene, hindrance.other)}, which it leads to.`;
    case "daily_limit":
      return `It could take ${personName(scene.facts, hindrance.person)} past ${limitName(scene.facts, hindrance.limit)}.`;
  }
}

export function viewPlan(scene: Scene, { placed, left }: CourtPlan): z.infer<typeof PlanView> {
  const named = (id: string): z.infer<typeof Named> => ({ match: id, display_name: fullName(scene, id) });
  return {
    scheduled: placed
      .toSorted((a, b) => a.spot.start - b.spot.start)
      .map(({ id }) => {
        const { date, time, courts, order } = viewBooking(scene.facts, scene.facts.bookings.require(id));
        return { ...named(id), date, time, courts, order };
      }),
    unscheduled: left.map((each) => ({ ...named(each.id), reason: each.reason, message: explain(scene, each) })),
  };
}
