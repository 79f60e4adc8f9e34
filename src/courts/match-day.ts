import { z } from "zod";
import { peopleOf, sidesOf } from "../competition/derive/on-court.ts";
import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import type { Draft } from "../competition/draft.ts";
import { type Booking, MAX_CLOCK_MARKS, MAX_OFFICIALS } from "../competition/facts/booking.ts";
import { isCompetitor } from "../competition/facts/entry.ts";
import { Name, Time } from "../competition/facts/fields.ts";
import { requireEntry } from "../competition/lookup.ts";
import { entriesIn } from "../draws/source.ts";
import { BadRequest, Conflict, NotFound } from "../refusal.ts";
import { formatMoment, momentIn, SECOND, spokenTime, storedMoment } from "../schedule/moment.ts";
import { ClockEvent, clockState, NEXT_EVENTS } from "../schedule/stopwatch.ts";
import { isOnTheClock, TimeOfDay, wallMoment, wallTime } from "../schedule/wall-time.ts";
import { dayTerm, term, worded } from "../wording.ts";
import { announceBooking, openBooking } from "./bookings.ts";

export const ClockInput = z
  .strictObject({
    event: ClockEvent,
    at: z
      .union([TimeOfDay, Time])
      .optional()
      .describe("An instant, or a time of day on the date of the last mark or the booking. By default, now."),
  })
  .meta({ example: { event: "start" } });

export const OfficialInput = z
  .strictObject({ type: Name.optional().describe("By default, chair umpire.") })
  .nullish()
  .meta({ example: { type: "chair umpire" } });

function instantOf({ facts, change }: Draft, { clock, date }: Booking, at: string | undefined): number {
  const { timezone } = facts.competition;
  if (at === undefined) return Math.floor(change.scheduleTime / SECOND) * SECOND;
  if (at.includes("T")) return Date.parse(at);
  const last = clock.at(-1);
  const day = (!last && date) || wallTime(timezone, last ? Date.parse(last.at) : change.scheduleTime).date;
  if (!isOnTheClock(timezone, day, at))
    throw new BadRequest(worded`at: the clocks never show ${at} on ${dayTerm(day)}.`);
  return wallMoment(timezone, day, at).ms;
}

/** A sub-match may be played after its tie is decided. */
function checkCanStart({ name, status, seats, match, finish }: SeatedMatch): void {
  if (status === "waiting") throw new Conflict(`${name} cannot start, because it is waiting for an earlier match.`);
  const isSpare = status === "skipped" && match.sub_match && entriesIn(seats).length === 2;
  if (!isSpare && (status === "skipped" || status === "cancelled")) {
    throw new Conflict(`${name} cannot start, because it is ${status}.`);
  }
  if (finish?.outcome.endsWith("walkover")) throw new Conflict(`${name} cannot start, because it is a walkover.`);
}

/** A match that starts with no date or time takes that day's date, so that it shows as current. */
export function markClock(draft: Draft, id: string, { event, at }: z.infer<typeof ClockInput>): void {
  const { seated, before } = openBooking(draft.facts, id);
  const { timezone } = draft.facts.competition;
  const state = clockState(before.clock);
  if (!NEXT_EVENTS[state].includes(event)) {
    const remedy =
      state === "ended"
        ? term(`DELETE /matches/${id}/clock takes that back`, "Take that back first")
        : `It can ${NEXT_EVENTS[state].join(" or ")}`;
    throw new Conflict(
      worded`event: ${seated.name} cannot ${event}, as its clock is ${state.replace("_", " ")}. ${remedy}.`,
    );
  }
  if (event === "start") checkCanStart(seated);
  if (event !== "end" && before.clock.length >= MAX_CLOCK_MARKS - 1) {
    throw new BadRequest(`event: a clock holds at most ${MAX_CLOCK_MARKS} marks, so this one can only end.`);
  }
  const ms = instantOf(draft, before, at);
  if (!(ms >= 0 && ms < Date.UTC(2999, 0))) throw new BadRequest("at: must be in the years 1970 to 2998.");
  const mark = { event, at: formatMoment(momentIn(timezone, ms)) };
  const last = before.clock.at(-1);
  if (last && ms < Date.parse(last.at)) {
    const [given, latest] = [mark, last].map((each) => term(each.at, spokenTime(timezone, storedMoment(each.at))));
    throw new BadRequest(worded`at: ${given} is before the ${last.event} at ${latest}. Give a later time.`);
  }
  const date = before.date ?? (seated.start ? null : wallTime(timezone, ms).date);
  draft.put("bookings", { ...before, date, clock: [...before.clock, mark] });
  const summary = `Marked the ${event} of ${seated.name} at ${spokenTime(timezone, storedMoment(mark.at))}.`;
  announceBooking(draft, "clock_changed", summary, before);
}

export function takeBackMark(draft: Draft, id: string): void {
  const { seated, before } = openBooking(draft.facts, id);
  const last = before.clock.at(-1);
  if (!last) throw new Conflict(`The clock of ${seated.name} has not started, so there is nothing to take back.`);
  draft.put("bookings", { ...before, clock: before.clock.slice(0, -1) });
  announceBooking(draft, "clock_changed", `Took back the ${last.event} of ${seated.name}.`, before);
}

/** The code is a person's, in any division, or that of a pair or team for all who play for it. */
export function setCheckIn(draft: Draft, id: string, code: string, way: "in" | "out"): void {
  const { facts } = draft;
  const { seated, before } = openBooking(facts, id);
  const { id: entryId, team_id, name } = requireEntry(facts, code);
  const people = sidesOf(facts, seated)
    .flatMap(([entrant, own]) => own.filter((person) => entrant === entryId || person.team_id === team_id))
    .map((person) => person.id);
  if (people.length === 0) {
    const where = seated.match.sub_match ? "the line-up of " : "";
    throw new Conflict(`${name} is not in ${where}${seated.name}, so cannot be checked ${way}.`);
  }
  const others = before.checked_in.filter((person) => !people.includes(person));
  draft.put("bookings", { ...before, checked_in: way === "in" ? [...others, ...people] : others });
  const data = { match: id, before, after: draft.facts.bookings.get(id) };
  draft.announce(`check_in.${way === "in" ? "made" : "undone"}`, `Checked ${name} ${way} for ${seated.name}.`, data);
}

export function assignOfficial(draft: Draft, id: string, code: string, type = "chair umpire"): void {
  const { facts } = draft;
  const { seated, before } = openBooking(facts, id);
  const official = requireEntry(facts, code);
  const competes = facts.entries.all
    .filter(isCompetitor)
    .some((entry) => peopleOf(facts, entry.id).some(({ team_id }) => team_id === official.team_id));
  if (competes) throw new Conflict(`${official.name} is a competitor, so cannot officiate. Choose somebody else.`);
  if (official.status !== "official") {
    throw new Conflict({
      message: `${official.name} is not an official. Officials are entries with the status official.`,
      remedies: ["edit_entries"],
    });
  }
  const officials = [...before.officials.filter(({ entry }) => entry !== official.id), { entry: official.id, type }];
  if (officials.length > MAX_OFFICIALS) throw new BadRequest(`A match has at most ${MAX_OFFICIALS} officials.`);
  draft.put("bookings", { ...before, officials });
  announceBooking(draft, "officials_changed", `Made ${official.name} ${type} of ${seated.name}.`, before);
}

export function releaseOfficial(draft: Draft, id: string, code: string): void {
  const { seated, before } = openBooking(draft.facts, id);
  const { id: entryId, name } = requireEntry(draft.facts, code);
  const officials = before.officials.filter(({ entry }) => entry !== entryId);
  if (officials.length === before.officials.length) throw new NotFound(`${name} is no official of ${seated.name}.`);
  draft.put("bookings", { ...before, officials });
  announceBooking(draft, "officials_changed", `Took ${name} off ${seated.name}.`, before);
}
