import { z } from "zod";
import { SECOND } from "../../schedule/moment.ts";
import { ClockState, clockState, timeSpent } from "../../schedule/stopwatch.ts";
import { Booking } from "../facts/booking.ts";
import type { Facts } from "../facts/facts.ts";

export const BookingView = z
  .object({
    ...Booking.pick({ date: true, time: true, modifier: true, venue: true, order: true, home_side: true }).shape,
    courts: z.array(z.string()).describe("Arenas' names. Only a team tie holds more than one."),
    clock: z.object({
      state: ClockState,
      marks: Booking.shape.clock,
      seconds: z.number().describe("Played up to the last mark, without stoppages."),
      duration: z.string().nullable().describe("The same as hh:mm:ss, once the match has ended."),
    }),
    officials: z.array(z.object({ code: z.string(), name: z.string(), type: z.string() })),
  })
  .meta({ id: "Booking" });
export type BookingView = z.infer<typeof BookingView>;

function asDuration(seconds: number): string {
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
}

export function viewBooking({ arenas, entries }: Facts, booking: Booking): BookingView {
  const { date, time, modifier, order, home_side, clock } = booking;
  const courts = booking.courts.flatMap((id) => arenas.get(id) ?? []);
  const [state, seconds] = [clockState(clock), timeSpent(clock, "running") / SECOND];
  return {
    date,
    time,
    modifier,
    venue: courts[0] ? courts[0].venue : booking.venue,
    courts: courts.map(({ name }) => name),
    order,
    home_side,
    clock: { state, marks: clock, seconds, duration: state === "ended" ? asDuration(seconds) : null },
    officials: booking.officials.flatMap(({ entry, type }) => {
      const official = entries.get(entry);
      return official ? { code: official.code, name: official.name, type } : [];
    }),
  };
}
