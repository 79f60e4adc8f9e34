import { z } from "zod";

const Place = z.object({ match: z.string(), place: z.int().min(1) });
export type Place = z.infer<typeof Place>;

/** A slot's play-if condition, judged on the entrant's record in the stage. One who fails it leaves a bye. */
const Condition = z
  .object({
    max_losses: z.int().min(0),
    max_wins: z.int().min(0).describe("Byes and walkovers are not counted."),
    opted_in: z.literal(true),
  })
  .partial();
export type Condition = z.infer<typeof Condition>;

/** Where a slot's occupant comes from. Seeds and places count from 1. */
export const Source = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("entry"), entry: z.string() }),
  z.object({ kind: z.literal("seed"), seed: z.int().min(1) }),
  z.object({
    kind: z.literal("place"),
    ...Place.shape,
    if: Condition.optional(),
    standby: Place.optional().describe(
      "Steps in for one who fails the condition, unless an earlier slot has called on them.",
    ),
  }),
  z.object({ kind: z.enum(["bye", "empty", "open"]) }),
]);
export type Source = z.infer<typeof Source>;

/** Who stands in a slot, given the results so far. */
export type Seat =
  /** One who `concedes` withdrew on losing, and gives up every match that they drop into. */
  | { kind: "entry"; entry: string; concedes?: true }
  /** A `forfeit` is the gap that a double walkover or default leaves: whoever meets it wins in that way. */
  | { kind: "bye"; forfeit?: "walkover" | "defaulted" }
  | { kind: "undecided" | "empty" };

export const UNDECIDED: Seat = { kind: "undecided" };
export const BYE: Seat = { kind: "bye" };
export const EMPTY: Seat = { kind: "empty" };

export function seatFor(entry: string): Seat {
  return { kind: "entry", entry };
}

export function isSameSeat(a: Seat, b: Seat | undefined): boolean {
  if (a.kind === "entry") return b?.kind === "entry" && a.entry === b.entry && a.concedes === b.concedes;
  return a.kind === "bye" ? b?.kind === "bye" && a.forfeit === b.forfeit : a.kind === b?.kind;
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
  /** The series that it is a game of. A series is listed ahead of its games, and they share its seats. */
  parent_id?: string | null;
}

/** The same source, with the matches that it refers to under other ids. */
export function relinked(source: Source, idOf: (id: string) => string): Source {
  if (source.kind !== "place") return source;
  const { match, standby } = source;
  return { ...source, match: idOf(match), ...(standby && { standby: { ...standby, match: idOf(standby.match) } }) };
}
