import { z } from "zod";
import { BadRequest } from "../../refusal.ts";
import { spokenTime, storedMoment } from "../../schedule/moment.ts";
import { MINUTE, wallTime } from "../../schedule/wall-time.ts";
import type { Draft } from "../draft.ts";
import type { Facts } from "../facts/facts.ts";
import { Name, Time } from "../facts/fields.ts";
import { Delay } from "../facts/period.ts";
import { checkMadeUpTime } from "./check-made-up-time.ts";
import { collection } from "./collection.ts";
import { delayStart } from "./delay-start.ts";
import { movableMatches, moveBookings } from "./move-bookings.ts";

const DelayInput = z
  .strictObject({
    seconds: Delay.shape.seconds.describe("Negative to make up time. Bookings move by whole minutes, rounded up."),
    at: z
      .union([Time, z.enum(["now", "current", "next"])])
      .optional()
      .describe(
        "What starts then or later moves: slots of the same period, and bookings of the same day. " +
          "`current` also moves the match under way.",
      ),
    moves_fixed_times: z
      .boolean()
      .optional()
      .describe("Whether matches with a start time of their own move too. By default, only for `current` and `next`."),
    run_over: z
      .boolean()
      .optional()
      .describe("Lets the period run that much longer. By default, as in SRComp, slots that no longer fit leave it."),
    courts: z.array(Name).max(1000).optional().describe("Holds up only the matches that are booked on these."),
  })
  .meta({ example: { seconds: 90, at: "current" } });

function courtIds({ arenas }: Facts, names: readonly string[]): string[] {
  return [...new Set(names)].map((name) => {
    const court = arenas.all.find((arena) => arena.name === name);
    if (!court)
      throw new BadRequest({ message: `courts: there is no court ${name}.`, forPrograms: "GET /arenas lists them." });
    return court.id;
  });
}

/** A court that has been deleted is known only by its id. */
export function courtNames({ arenas }: Facts, { courts }: Delay): string[] {
  return courts.map((id) => arenas.get(id)?.name ?? id);
}

/** By match, how far a delay has moved its booking. */
function minutesMoved(delay: Delay | undefined): (id: string) => number {
  const { seconds = 0, bookings = [] } = delay ?? {};
  const moved = new Set(bookings);
  return (id) => (moved.has(id) ? Math.sign(seconds) * Math.ceil(Math.abs(seconds) / 60) : 0);
}

/** A delay that is being changed is judged by the times that there would be without it. */
function bookingsFrom(facts: Facts, at: string, courts: readonly string[], old: Delay | undefined): string[] {
  const from = storedMoment(at).ms;
  const { date } = wallTime(facts.competition.timezone, from);
  const already = minutesMoved(old);
  return movableMatches(facts, courts)
    .filter(({ match, booking, start }) => booking.date === date && start.ms - already(match.id) * MINUTE >= from)
    .map(({ match }) => match.id);
}

/** The timetable works delays in by itself. Bookings hold their own times, so they are moved, and moved back. */
function follow(draft: Draft, { before, after }: { before?: Delay; after?: Delay }): void {
  const { facts } = draft;
  const [was, is] = [minutesMoved(before), minutesMoved(after)];
  const moves = movableMatches(facts).map((seated) => [seated, is(seated.match.id) - was(seated.match.id)] as const);
  moveBookings(draft, moves);
  if (!after || after.seconds >= 0) return;
  const undelayed = { ...facts, delays: before ? facts.delays.with([before]) : facts.delays.without([after]) };
  checkMadeUpTime(undelayed, draft.facts, draft.change.scheduleTime);
}

export const delays = collection({
  table: "delays",
  noun: "delay",
  Input: DelayInput,
  keyOf: ({ id }) => id,
  label: ({ competition }, { seconds, at }) =>
    `of ${seconds} s at ${spokenTime(competition.timezone, storedMoment(at))}`,
  toFields(draft, input, old) {
    const { seconds, at: when = "now", run_over = false } = input;
    const { moves_fixed_times = when === "current" || when === "next" } = input;
    const courts = courtIds(draft.facts, input.courts ?? []);
    const at = delayStart(draft, when, courts);
    return { seconds, at, moves_fixed_times, run_over, courts, bookings: bookingsFrom(draft.facts, at, courts, old) };
  },
  toInput(facts, delay) {
    const { seconds, at, moves_fixed_times, run_over } = delay;
    return { seconds, at, moves_fixed_times, run_over, courts: courtNames(facts, delay) };
  },
  follow,
});
