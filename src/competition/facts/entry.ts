import { z } from "zod";
import { Points } from "../../scoring/match-points.ts";
import { Attributes, Code, Id, Listed, Name, Stamped, Text, Timestamp } from "./fields.ts";

export const EntryStatus = z.enum(["accepted", "withdrawn"]);

export const Image = z.object({
  /** SHA-256 of the bytes, in hex. */
  digest: z.string().regex(/^[0-9a-f]{64}$/),
  media_type: z.enum(["image/png", "image/jpeg", "image/gif", "image/webp"]),
  updated_at: Timestamp,
});
export type Image = z.infer<typeof Image>;

export const Entry = Listed.extend({
  team_id: Id,
  code: Code,
  name: Name,
  emoji: Text.min(1).max(32).nullable(),
  status: EntryStatus,
  rookie: z.boolean(),
  /** The last match number that the entry is there for. */
  dropped_out_after: z.int().min(-1).max(1_000_000_000).nullable(),
  image: Image.nullable(),
  attributes: Attributes,
  /** Contacts, birth dates and the like: shown to admins only. */
  personal: Attributes,
  ...Stamped.shape,
});
export type Entry = z.infer<typeof Entry>;

/** League points earned outside any match. */
export const ExternalPoints = Listed.extend({ entry: Id, label: Text, league_points: Points, game_points: Points });
export type ExternalPoints = z.infer<typeof ExternalPoints>;

/** An award given by the organiser. It overrides a computed one of the same name. */
export const Award = Listed.extend({ name: Name, entries: z.array(Id) });
export type Award = z.infer<typeof Award>;

export function isAvailable(entry: Entry, num: number): boolean {
  return entry.dropped_out_after === null || num <= entry.dropped_out_after;
}
