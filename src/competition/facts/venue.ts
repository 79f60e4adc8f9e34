import { z } from "zod";
import { Staging } from "./competition.ts";
import { Colour, Id, Listed, Name, Text } from "./fields.ts";

export const MAX_CORNERS = 64;

export const Arena = Listed.extend({ name: Name, display_name: Text, colour: Colour.nullable() });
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
