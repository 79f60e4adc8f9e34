import { z } from "zod";

/** Where a slot's occupant comes from. Seeds and places count from 1. */
export const Source = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("entry"), entry: z.string() }),
  z.object({ kind: z.literal("seed"), seed: z.int().min(1) }),
  z.object({ kind: z.literal("place"), match: z.string(), place: z.int().min(1) }),
  z.object({ kind: z.enum(["bye", "empty", "open"]) }),
]);
export type Source = z.infer<typeof Source>;

/** Who stands in a slot, given the results so far. */
export type Seat = { kind: "entry"; entry: string } | { kind: "undecided" | "bye" | "empty" };

export const UNDECIDED: Seat = { kind: "undecided" };
export const BYE: Seat = { kind: "bye" };
export const EMPTY: Seat = { kind: "empty" };

export function seatFor(entry: string): Seat {
  return { kind: "entry", entry };
}

export function entriesIn(seats: readonly (Seat | Source)[]): string[] {
  return seats.flatMap((seat) => (seat.kind === "entry" ? [seat.entry] : []));
}

/** True for a seat that somebody holds, or will hold. */
export function isTaken(seat: Seat): boolean {
  return seat.kind === "entry" || seat.kind === "undecided";
}

/**
 * A match as a format returns it. Formats list matches in playing order, feeders first.
 * The id is a key unique in the stage, which `place` sources refer to.
 */
export interface DrawnMatch {
  id: string;
  /** Playing order, from 1. */
  round: number;
  slots: Source[];
  bracket?: string | null;
  name?: string | null;
}
