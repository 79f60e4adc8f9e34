import { z } from "zod";
import { PlayType } from "../../schedule/match-timing.ts";
import { ClockEvent } from "../../schedule/stopwatch.ts";
import { Day, TimeOfDay } from "../../schedule/wall-time.ts";
import { FormatCode } from "../../scoring/format-code.ts";
import { Id, Name, Slug, Time } from "./fields.ts";

export const MAX_CLOCK_MARKS = 200;
export const MAX_OFFICIALS = 20;

/** `not_before` qualifies a time, and each of the others stands in for one. */
const TimeModifier = z.enum([
  "not_before",
  "followed_by",
  "next_available",
  "after_rest",
  "to_be_announced",
  "rain_delay",
]);

/** Where and when a match is played. Without a date it has none of the rest, and the timetable decides. */
export const Placement = z.object({
  date: Day.nullable(),
  time: TimeOfDay.nullable(),
  modifier: TimeModifier.nullable(),
  /** For a match that has no court yet. */
  venue: Name.nullable(),
  /** Arenas. Only a team tie holds more than one. */
  courts: z.array(Id).max(32),
  order: z.int().min(1).max(999).nullable(),
});
export type Placement = z.infer<typeof Placement>;

export const UNPLACED: Placement = { date: null, time: null, modifier: null, venue: null, courts: [], order: null };

export const Booking = Placement.extend({
  /** The match's id. */
  id: Id,
  /** A slot, from 1. */
  home_side: z.int().min(1).max(2).nullable(),
  clock: z.array(z.object({ event: ClockEvent, at: Time })).max(MAX_CLOCK_MARKS),
  /** The entries of people. */
  checked_in: z.array(Id),
  officials: z.array(z.object({ entry: Id, type: Name })).max(MAX_OFFICIALS),
});
export type Booking = z.infer<typeof Booking>;

export function blankBooking(id: string): Booking {
  return { ...UNPLACED, id, home_side: null, clock: [], checked_in: [], officials: [] };
}

const Most = z.int().min(0).max(1000);
const Minutes = z.int().min(0).max(1440);

const TimingOverride = z
  .strictObject({
    match_format: FormatCode,
    type: PlayType,
    category: Name,
    division: Slug,
    average: Minutes.min(1).describe("Minutes that a match lasts."),
    recovery: Minutes.describe("Minutes that its players rest afterwards."),
  })
  .partial()
  .refine(({ average, recovery }) => (average ?? recovery) !== undefined, "must give an average or a recovery")
  .meta({ example: { average: 90, recovery: 30 } });

export const CourtRules = z.object({
  /** The competition's id. */
  id: Id,
  first_day: Day.nullable(),
  last_day: Day.nullable(),
  strict_chronology: z.boolean().describe("Refuses to put a match before one that feeds it."),
  daily_limits: z
    .strictObject({ singles: Most, doubles: Most, total: Most })
    .partial()
    .describe("Matches a day for each person. One that is left out is no limit."),
  timings: z.array(TimingOverride).max(200).describe("The most specific that fits a match applies."),
  categories: z.record(Slug, Name).describe("By division: junior, wheelchair, adult or a name of your own."),
});
export type CourtRules = z.infer<typeof CourtRules>;

export const USUAL_COURT_RULES: Omit<CourtRules, "id"> = {
  first_day: null,
  last_day: null,
  strict_chronology: false,
  daily_limits: { singles: 2, doubles: 2, total: 3 },
  timings: [],
  categories: {},
};
