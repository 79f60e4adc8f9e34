import { type DrawnMatch, EMPTY, type Seat, type Source, seatFor, UNDECIDED } from "./source.ts";

export const MATCH_STATUSES = ["waiting", "ready", "live", "done", "skipped", "cancelled"] as const;
export type MatchStatus = (typeof MATCH_STATUSES)[number];

export interface Verdict {
  status: MatchStatus;
  /** Who takes each place, first place first. */
  places: Seat[];
}

export interface Resolution extends Verdict {
  /** One for each slot. */
  seats: Seat[];
}

/** A stage's rule for who goes on from a match. */
export type Advancement<Match extends DrawnMatch> = (match: Match, seats: Seat[]) => Verdict;

/** Seats every match of a stage from its seeds and results. Every format goes through here. */
export function resolve<Match extends DrawnMatch>(
  matches: readonly Match[],
  seeds: readonly Seat[],
  advance: Advancement<Match>,
): Map<string, Resolution> {
  const resolved = new Map<string, Resolution>();

  function seatOf(source: Source): Seat {
    switch (source.kind) {
      case "entry":
        return seatFor(source.entry);
      case "seed":
        return seeds[source.seed - 1] ?? EMPTY;
      case "place":
        return resolved.get(source.match)?.places[source.place - 1] ?? EMPTY;
      case "open":
        return UNDECIDED;
      default:
        return { kind: source.kind };
    }
  }

  for (const match of matches) {
    const seats = match.slots.map(seatOf);
    const { status, places } = advance(match, seats);
    resolved.set(match.id, { seats, status, places });
  }
  return resolved;
}
