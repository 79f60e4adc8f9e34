import { z } from "zod";
import { matchName, requireMatch } from "../competition/actions/matches.ts";
import { checkChronology } from "../competition/actions/move-bookings.ts";
import { courtRulesOf } from "../competition/derive/match-length.ts";
import { needsCourt } from "../competition/derive/on-court.ts";
import { progressOf } from "../competition/derive/progress.ts";
import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import { subMatchesOf } from "../competition/derive/team-ties.ts";
import type { Draft } from "../competition/draft.ts";
import type { Verb } from "../competition/event-types.ts";
import { Booking, blankBooking, type Placement, UNPLACED } from "../competition/facts/booking.ts";
import type { Facts } from "../competition/facts/facts.ts";
import { Name } from "../competition/facts/fields.ts";
import { BadRequest, Conflict } from "../refusal.ts";
import { isOnTheClock, wallMoment } from "../schedule/wall-time.ts";
import { dayTerm, spokenDay, worded } from "../wording.ts";
import { Grid } from "./grid.ts";
import { checkDay, courtNamed, courtsAt } from "./rules.ts";

const { date, time, modifier, venue, order, home_side } = Booking.shape;

export const BookingInput = z
  .strictObject({
    date,
    time,
    modifier: modifier.describe("`not_before` qualifies the time. Each of the others replaces it."),
    venue,
    court: Name.nullable().describe("An arena's name."),
    courts: z.array(Name).max(32).describe("For a team tie that holds several."),
    order: order.describe("On its court that day, from 1. By default by its time, or else last."),
    home_side: home_side.describe("1 or 2, in the order of the match's teams."),
    strict: z.boolean().describe("Refuses to put a match before one that feeds it; by default, as the rules say."),
  })
  .partial()
  .meta({ example: { date: "2030-06-01", time: "10:00", court: "A", order: 1 } });
export type BookingInput = z.infer<typeof BookingInput>;

/** A match that can have a booking, with the one that it has or a blank one. */
export function openBooking(facts: Facts, id: string): { seated: SeatedMatch; before: Booking } {
  const match = requireMatch(facts, id);
  const seated = progressOf(facts).byId.get(id);
  if (!seated) throw new Conflict(`The ${matchName(facts, match)} is not in the timetable, so cannot be booked.`);
  if (subMatchesOf(facts, id).length === 0 && facts.matches.all.some(({ parent_id }) => parent_id === id)) {
    throw new Conflict(`${seated.name} is a series. Book each of its games instead.`);
  }
  return { seated, before: facts.bookings.get(id) ?? blankBooking(id) };
}

export function announceBooking(draft: Draft, verb: Verb<"booking">, summary: string, before: Booking): void {
  const match = before.id;
  draft.announce(`booking.${verb}`, summary, { match, before, after: draft.facts.bookings.get(match) });
}

/** A new time takes the place of a word that stood in for one, and the other way round. */
function timeIn(old: Placement, input: BookingInput): Pick<Placement, "time" | "modifier"> {
  const keepsModifier = old.modifier === "not_before" ? input.time !== null : !input.time;
  const { time = old.time, modifier = keepsModifier ? old.modifier : null } = input;
  if (modifier === "not_before" && !time)
    throw new BadRequest({
      forPrograms: "time: is needed with not_before.",
      forPeople: 'is needed with "Not before".',
    });
  if (modifier === null || modifier === "not_before") return { time, modifier };
  if (input.time)
    throw new BadRequest({
      forPrograms: `time: cannot go with ${modifier}, which replaces it. Use not_before.`,
      forPeople: 'cannot go with that choice, which replaces it. Choose "Not before" to keep a time.',
    });
  return { time: null, modifier };
}

function courtsIn(
  facts: Facts,
  { match }: SeatedMatch,
  old: Placement,
  input: BookingInput,
): Pick<Placement, "courts" | "venue"> {
  if (input.court !== undefined && input.courts) throw new BadRequest("courts: give either court or courts.");
  const names = input.courts ?? (input.court === undefined ? undefined : [input.court ?? []].flat());
  const atVenue = input.venue ? courtsAt(facts, input.venue, "venue").map(({ id }) => id) : undefined;
  const courts = names
    ? [...new Set(names)].map((name) => courtNamed(facts, name, input.courts ? "courts" : "court").id)
    : old.courts.filter((id) => atVenue?.includes(id) ?? true);
  const elsewhere = courts.find((id) => atVenue && !atVenue.includes(id));
  if (elsewhere) throw new BadRequest(`court: ${facts.arenas.require(elsewhere).name} is not at ${input.venue}.`);
  if (courts.length > 1 && subMatchesOf(facts, match.id).length === 0) {
    throw new BadRequest("courts: only a team tie can hold more than one.");
  }
  const { venue = old.venue } = input;
  return { courts, venue: courts.length > 0 ? null : venue };
}

function placementOf(facts: Facts, seated: SeatedMatch, old: Placement, input: BookingInput): Placement {
  const { date = old.date } = input;
  if (date === null) {
    const { home_side: _, strict: __, ...placing } = input;
    const stray = Object.entries(placing).find(([, value]) => [value ?? []].flat().length > 0);
    if (stray)
      throw new BadRequest({
        forPrograms: `date: is needed with ${stray[0]}.`,
        forPeople: "is needed with a court, a time or an order.",
      });
    return UNPLACED;
  }
  checkDay(facts, date, "date");
  const { time, modifier } = timeIn(old, input);
  const { timezone } = facts.competition;
  if (time && !isOnTheClock(timezone, date, time)) {
    throw new BadRequest(
      worded`time: the clocks of ${timezone} never show ${time} on ${dayTerm(date)}. Choose another time.`,
    );
  }
  const { courts, venue } = courtsIn(facts, seated, old, input);
  if (input.order && courts.length === 0) throw new BadRequest("order: needs a court.");
  const staysPut = date === old.date && courts.join() === old.courts.join() && (!time || time === old.time);
  const { order = staysPut ? old.order : null } = input;
  return { date, time, modifier, venue, courts, order };
}

/** `replace` starts from no booking at all, and `amend` from the one that the match has. */
export function book(draft: Draft, id: string, input: BookingInput, way: "replace" | "amend"): void {
  const { facts } = draft;
  const { seated, before } = openBooking(facts, id);
  const old = way === "amend" ? before : { ...UNPLACED, home_side: null };
  const placement = placementOf(facts, seated, old, input);
  const { date, time, courts } = placement;
  if (date && !needsCourt(seated)) throw new Conflict(`${seated.name} will not be played, so needs no court.`);

  const { home_side = old.home_side, strict = courtRulesOf(facts).strict_chronology } = input;
  const grid = new Grid(draft);
  const start = date && time ? wallMoment(facts.competition.timezone, date, time).ms : undefined;
  grid.put({ ...before, ...placement, home_side }, start);
  grid.save();
  if (strict) checkChronology(facts, draft.facts);

  const where = [
    date && spokenDay(date),
    time,
    ...courts.map((court) => facts.arenas.require(court).display_name),
  ].filter(Boolean);
  const summary = date ? `Booked ${seated.name} for ${where.join(", ")}.` : `Left ${seated.name} without a date.`;
  announceBooking(draft, "changed", summary, before);
}
