import { z } from "zod";
import { Attributes, Id, Name, Stamped } from "./fields.ts";

/** Whoever competes. Teams belong to the server; an entry puts one in a competition. */
export const Team = z.object({ id: Id, name: Name, attributes: Attributes, ...Stamped.shape });
export type Team = z.infer<typeof Team>;
