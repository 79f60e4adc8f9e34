import { z } from "zod";
import { Day, Hour } from "../../schedule/wall-time.ts";
import { Staging } from "./competition.ts";
import { Colour, Id, Listed, Name, Text } from "./fields.ts";

export const MAX_CORNERS = 64;

const Opening = z
  .strictObject({ date: Day, opens: Hour, closes: Hour })
  .refine(({ opens, closes }) => opens < closes, "must close after it opens; the day ends at 24:00");
type Opening = z.infer<typeof Opening>;

function areApart(hours: readonly Opening[]): boolean {
  const spans = hours.map(({ date, opens, closes }) => [date + opens, date + closes]).sort();
  return spans.every(([opens = ""], index) => (spans[index - 1]?.[1] ?? "") <= opens);
}

export const Arena = Listed.extend({
  name: Name,
  display_name: Text,
  colour: Colour.nullable(),
  venue: Name.nullable(),
  hours: z
    .array(Opening)
    .max(1000)
    .refine(areApart, "must not overlap")
    .describe("With opening hours it is a court: matches are booked onto it, and the timetable deals it none."),
});
export type Arena = z.infer<typeof Arena>;

export const Corner = Listed.extend({ number: z.int().min(0).max(MAX_CORNERS), colour: Colour.nullable() });
export type Corner = z.infer<typeof Corner>;

export const Shepherd = Listed.extend({
  name: Name,
  colour: Colour.nullable(),
  /** Seconds before a match that this shepherd starts fetching its teams. */
  signal: Staging.shape.signal_teams,
});
export type Shepherd = z.infer<typeof Shepherd>;

export const Location = Listed.extend({
  name: Name,
  display_name: Text,
  description: Text,
  shepherd_id: Id.nullable(),
  entries: z.array(Id),
});
export type Location = z.infer<typeof Location>;
