import { z } from "zod";
import type { Facts } from "./facts/facts.ts";

/** A point in a competition's log. */
export const Mark = z.object({
  revision: z
    .int()
    .min(0)
    .max(2 ** 31 - 1),
  digest: z.string().regex(/^[0-9a-f]{0,40}$/),
});
export type Mark = z.infer<typeof Mark>;

/** Where a competition came from, if it was not set up by hand. */
export const Origin = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("sample") }),
  z.object({
    kind: z.literal("import"),
    source: z.string(),
    /** The version of the source, where it has one. */
    state: z.string().optional(),
    mark: Mark.optional(),
    /** How far its sequence is ahead of its revision, for what happened to it on other servers. */
    head_start: z.int().optional(),
    /** It has changes that importing again would discard. */
    edited: z.boolean(),
  }),
]);
export type Origin = z.infer<typeof Origin>;

export interface Version {
  /** Counts the competition's events. */
  revision: number;
  /** 40 hex digits, new with every write; SRComp's clients watch it. */
  state: string;
}

/** What is known of a competition without loading it. */
export interface Listing extends Version {
  id: string;
  slug: string;
  name: string;
  timezone: string;
  preset: string | null;
  origin: Origin | null;
}

/** One committed version of a competition. It never changes; a write makes a new one. */
export interface Snapshot extends Version {
  origin: Origin | null;
  facts: Facts;
}

export function listingOf({ facts, revision, state, origin }: Snapshot): Listing {
  const { id, slug, name, timezone, preset } = facts.competition;
  return { id, slug, name, timezone, preset, revision, state, origin };
}

/** Rises with every change. Unlike the revision it goes along in an export, because calendars ignore a lower one. */
export function sequenceOf({ revision, origin }: Pick<Snapshot, "revision" | "origin">): number {
  return revision + headStartOf(origin);
}

export function headStartOf(origin: Origin | null): number {
  return (origin?.kind === "import" && origin.head_start) || 0;
}

export function isSameVersion(a: Version | undefined, b: Version | undefined): boolean {
  return a !== undefined && a.revision === b?.revision && a.state === b.state;
}
