import { z } from "zod";
import { MAX_MEMBERS } from "./entry.ts";
import { Attributes, Count, Id, Name, Stamped } from "./fields.ts";

/** Whoever competes. Teams belong to the server; an entry puts one in a competition. */
export const Team = z.object({
  id: Id,
  name: Name,
  /** As robotics teams have; unique on the server. */
  number: Count.min(1).nullable(),
  /** The teams that are its people. */
  members: z.array(Id).max(MAX_MEMBERS),
  attributes: Attributes,
  ...Stamped.shape,
});
export type Team = z.infer<typeof Team>;
