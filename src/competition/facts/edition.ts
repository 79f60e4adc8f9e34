import { z } from "zod";
import { MAX_ENTRANTS } from "../../draws/limits.ts";
import { PickPoints } from "../../scoring/pick-points.ts";
import { Name, Time } from "./fields.ts";

/** X stands for an undecided game in a bracket string, so no id may hold one. */
export const RegionId = z.string().regex(/^[A-WYZ]{1,8}$/, "must be 1 to 8 capital letters other than X");

const Region = z.object({ id: RegionId, name: Name, fullname: Name });

/** What a published knockout says of itself beyond its matches, for bracket strings and pools. */
export const Edition = z.object({
  /** From the top of the draw down. */
  regions: z.array(Region).min(1).max(64),
  /** The seeds of one region, from top to bottom. */
  order: z.array(z.int().min(1)).max(MAX_ENTRANTS),
  final: Region.extend({ championship_name: Name.nullable() }),
  /** The ways that a game can end, such as on penalties, where picks may name one. */
  endings: z.array(Name).max(9),
  scoring: z.record(z.string(), PickPoints),
  locks: Time.nullable(),
  complete: Time.nullable(),
});
export type Edition = z.infer<typeof Edition>;
