import type { MatchStatus } from "../../draws/resolve.ts";
import { type Moment, momentIn, SECOND } from "../../schedule/moment.ts";
import { timeSpent } from "../../schedule/stopwatch.ts";
import { MINUTE, wallMoment } from "../../schedule/wall-time.ts";
import type { Booking } from "../facts/booking.ts";
import { derived, type Facts } from "../facts/facts.ts";
import { LENGTH_PARTS, timingOf } from "./match-length.ts";
import { type Fixture, type StageTimetable, TIMETABLE_PARTS, timetableOf } from "./timetable.ts";

const PARTS = ["bookings", ...TIMETABLE_PARTS, ...LENGTH_PARTS] as const;
type Inputs = Pick<Facts, (typeof PARTS)[number]>;

/** Reading a time in a zone is slow, and a write leaves nearly every booking as it was. */
const startsOf = derived(["competition"], () => new WeakMap<Booking, Moment | null>());

/** When it really started, or else when it is due. */
function startOf(facts: Inputs, booking: Booking): Moment | null {
  const known = startsOf(facts).get(booking);
  if (known !== undefined) return known;
  const { timezone } = facts.competition;
  const { date, time, clock } = booking;
  const due = date && time ? wallMoment(timezone, date, time) : null;
  const start = clock[0] ? momentIn(timezone, Date.parse(clock[0].at)) : due;
  startsOf(facts).set(booking, start);
  return start;
}

/** A match with a date takes its court, start and length from its booking. It keeps its number wherever it goes. */
export function withBooking(facts: Inputs, fixture: Fixture): Fixture {
  const booking = facts.bookings.get(fixture.match.id);
  if (!booking) return fixture;
  if (booking.date === null) return { ...fixture, booking };
  const { clock, courts } = booking;
  const pin = fixture.match.pin?.court;
  const minutes = pin?.minutes ?? timingOf(facts, fixture.match, courts.length).average;
  const running = timeSpent(clock, "running");
  const played = clock.at(-1)?.event === "end" ? running : Math.max(running, minutes * MINUTE);
  // It has no time before or after its game, which is as long as the match itself.
  const slot = { pre: 0, match: (played + timeSpent(clock, "stopped")) / SECOND, post: 0 };
  return {
    ...fixture,
    booking,
    placedBy: "booking",
    arena: pin?.arena ?? facts.arenas.get(courts[0] ?? "")?.name ?? null,
    start: startOf(facts, booking),
    timing: { slot, staging: facts.competition.timing.staging },
    period: undefined,
    overruns: false,
  };
}

/** A stage with no bookings is the very same object, so what was worked out from it serves again. */
export const bookedStagesOf = derived(PARTS, (facts): StageTimetable[] => {
  const booked = new Set(facts.bookings.all.map(({ id }) => facts.matches.get(id)?.stage_id));
  return timetableOf(facts).stages.map((each) =>
    booked.has(each.stage.id) ? { ...each, fixtures: each.fixtures.map((one) => withBooking(facts, one)) } : each,
  );
});

/** A match is live from when its clock starts until it has a result. A sub-match plays on after its tie is won. */
export function statusWithClock({ booking, match }: Fixture, status: MatchStatus): MatchStatus {
  if (!booking?.clock.length) return status;
  const playsOn = status === "skipped" && match.sub_match !== null && booking.clock.at(-1)?.event !== "end";
  return status === "ready" || playsOn ? "live" : status;
}
