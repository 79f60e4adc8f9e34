import { z } from "zod";
import { Points } from "../../scoring/match-points.ts";
import { MAIN_DIVISION } from "./division.ts";
import { Attributes, Code, Id, Listed, Name, Slug, Stamped, Text, Timestamp } from "./fields.ts";

export const MAX_ENTRIES = 10_000;
export const MAX_MEMBERS = 100;

/** The statuses that a draw takes. They differ only in how the entry earned its place. */
const PLACEABLE = [
  "accepted",
  "confirmed",
  "organiser_acceptance",
  "wildcard",
  "qualifier",
  "lucky_loser",
  "special_exempt",
  "junior_exempt",
] as const;

/** A `member` plays as part of a pair or team, and is `ungrouped` once that is dissolved. An `official` never plays. */
export const EntryStatus = z.enum([
  ...PLACEABLE,
  "registered",
  "alternate",
  "feed_in",
  "ungrouped",
  "unpaired",
  "member",
  "official",
  "withdrawn",
]);

export const Image = z.object({
  /** SHA-256 of the bytes, in hex. */
  digest: z.string().regex(/^[0-9a-f]{64}$/),
  media_type: z.enum(["image/png", "image/jpeg", "image/gif", "image/webp"]),
  updated_at: Timestamp,
});
export type Image = z.infer<typeof Image>;

export const Entry = Listed.extend({
  team_id: Id,
  /** One of its team's robots. */
  robot_id: Id.nullable(),
  code: Code,
  name: Name,
  emoji: Text.min(1).max(32).nullable(),
  division: Slug,
  status: EntryStatus,
  withdrawn_at: Timestamp.nullable(),
  /** When it arrived at the event: shown to admins only. */
  checked_in_at: Timestamp.nullable(),
  /** The entries of the people in a pair or team. */
  members: z.array(Id).max(MAX_MEMBERS),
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
export const ExternalPoints = Listed.extend({
  entry: Id,
  label: Text,
  league_points: Points,
  game_points: Points,
  /** The only stage that they count in. If null, every table that takes adjustments. */
  stage_id: Id.nullable(),
});
export type ExternalPoints = z.infer<typeof ExternalPoints>;

/** An award given by the organiser. It overrides a computed one of the same name. */
export const Award = Listed.extend({ name: Name, entries: z.array(Id) });
export type Award = z.infer<typeof Award>;

export function isAvailable(entry: Entry, num: number): boolean {
  return entry.dropped_out_after === null || num <= entry.dropped_out_after;
}

export function isPlaceable({ status }: Entry): boolean {
  return PLACEABLE.some((placeable) => placeable === status);
}

/** True for an entry that plays, or did: not for a member, or one that is waiting for a place. */
export function isCompetitor(entry: Entry): boolean {
  return isPlaceable(entry) || entry.status === "withdrawn";
}

export function newEntry(
  given: Pick<Entry, "id" | "position" | "team_id" | "code" | "name"> & Partial<Entry>,
  now: string,
): Entry {
  return {
    robot_id: null,
    emoji: null,
    division: MAIN_DIVISION,
    status: "accepted",
    withdrawn_at: given.status === "withdrawn" ? now : null,
    checked_in_at: null,
    members: [],
    rookie: false,
    dropped_out_after: null,
    image: null,
    attributes: {},
    personal: {},
    created_at: now,
    updated_at: now,
    ...given,
  };
}

/** A Discord server's own emoji is an id, which only Discord can draw. */
export function drawable(emoji: string | null): string | null {
  return emoji === null || /\w{2}/.test(emoji) ? null : emoji;
}
