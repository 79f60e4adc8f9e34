import { z } from "zod";
import { checkMadeUpTime } from "../competition/actions/check-made-up-time.ts";
import { movableMatches, moveBookings } from "../competition/actions/move-bookings.ts";
import type { Draft } from "../competition/draft.ts";
import { Name } from "../competition/facts/fields.ts";
import { Conflict } from "../refusal.ts";
import { Day, TimeOfDay, wallMoment } from "../schedule/wall-time.ts";
import { dayTerm, spokenDay, worded } from "../wording.ts";
import { courtNamed } from "./rules.ts";

export const ShiftInput = z
  .strictObject({
    date: Day,
    minutes: z.int().min(-1440).max(1440).describe("Negative to bring them forward."),
    from: TimeOfDay.optional().describe("Leaves alone the matches that are due before this."),
    courts: z.array(Name).max(1000).optional().describe("By default, all."),
  })
  .meta({ example: { date: "2030-06-01", minutes: 30 } });

/** Moves a day's bookings as a delay does, but leaves periods alone and keeps no delay to take back. Gives how many. */
export function shiftDay(draft: Draft, { date, minutes, from = "00:00", courts }: z.infer<typeof ShiftInput>): number {
  const { facts } = draft;
  const chosen = courts?.map((name, index) => courtNamed(facts, name, `courts[${index}]`).id);
  const earliest = wallMoment(facts.competition.timezone, date, from).ms;
  const candidates = chosen?.length === 0 ? [] : movableMatches(facts, chosen);
  const moved = candidates.filter(({ booking, start }) => booking.date === date && start.ms >= earliest);
  if (moved.length === 0) throw new Conflict(worded`No match with a time is still to start there on ${dayTerm(date)}.`);
  if (minutes === 0) return 0;
  moveBookings(
    draft,
    moved.map((seated) => [seated, minutes]),
  );
  if (minutes < 0) checkMadeUpTime(facts, draft.facts, draft.change.scheduleTime);
  draft.announce(
    "booking.shifted",
    `Moved ${moved.length} of the matches of ${spokenDay(date)} by ${minutes} minutes.`,
    {
      matches: moved.map(({ match }) => match.id),
      minutes,
    },
  );
  return moved.length;
}
