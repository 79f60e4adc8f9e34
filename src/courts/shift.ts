import { z } from "zod";
import { courtRulesOf } from "../competition/derive/match-length.ts";
import { isDue, matchesByDate } from "../competition/derive/on-court.ts";
import { progressOf } from "../competition/derive/progress.ts";
import type { Draft } from "../competition/draft.ts";
import { Name } from "../competition/facts/fields.ts";
import { BadRequest, Conflict } from "../refusal.ts";
import { Day, MINUTE, TimeOfDay, wallMoment, wallTime } from "../schedule/wall-time.ts";
import { checkChronology } from "./bookings.ts";
import { courtNamed } from "./rules.ts";

export const ShiftInput = z
  .strictObject({
    date: Day,
    minutes: z.int().min(-1440).max(1440).describe("Negative to bring them forward."),
    from: TimeOfDay.optional().describe("Leaves alone the matches that are due before this."),
    courts: z.array(Name).max(1000).optional().describe("By default, all."),
  })
  .meta({ example: { date: "2030-06-01", minutes: 30 } });

/** Moves a day's matches that have a time and have not started, as after rain. Gives how many. */
export function shiftDay(draft: Draft, { date, minutes, from = "00:00", courts }: z.infer<typeof ShiftInput>): number {
  const { facts } = draft;
  const { timezone } = facts.competition;
  const chosen = courts?.map((name, index) => courtNamed(facts, name, `courts[${index}]`).id);
  const earliest = wallMoment(timezone, date, from).ms;
  const moved = (matchesByDate(progressOf(facts)).get(date) ?? []).flatMap((seated) => {
    const { booking, start, status, name } = seated;
    if (!start || start.ms < earliest || !isDue(seated) || status === "live") return [];
    if (chosen && !booking.courts.some((court) => chosen.includes(court))) return [];
    const next = wallTime(timezone, start.ms + minutes * MINUTE);
    if (next.date !== date) throw new BadRequest(`minutes: would move ${name} to ${next.date}. Book it there first.`);
    return { ...booking, time: next.time };
  });
  if (moved.length === 0) throw new Conflict(`No match with a time is still to start there on ${date}.`);
  draft.put("bookings", moved);
  if (courtRulesOf(facts).strict_chronology) checkChronology(facts, draft.facts);
  draft.announce("booking.shifted", `Moved ${moved.length} of the matches of ${date} by ${minutes} minutes.`, {
    matches: moved.map(({ id }) => id),
    minutes,
  });
  return moved.length;
}
