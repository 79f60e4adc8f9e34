import { entriesIn, type Seat } from "../draws/source.ts";
import { BadRequest } from "../refusal.ts";
import type { Facts } from "./facts/facts.ts";
import type { Match, Result } from "./facts/match.ts";
import { codeOf } from "./lookup.ts";

/** An alliance: entrants who share a score. */
interface Side {
  name: string;
  /** Empty for a match that is only scouted. */
  seats: Seat[];
  /** Null until the match has been played. */
  score: number | null;
}

interface Seated {
  match: Match;
  seats: readonly Seat[];
}

type Scores = Record<string, number>;

/** One side's part of a list that has an item for each slot. */
export function share<Item>(items: readonly Item[], { sides }: Match, side: number): Item[] {
  const size = Math.ceil(items.length / sides.length);
  return items.slice(side * size, (side + 1) * size);
}

/** Empty unless the match is between named sides. */
export function sidesOf({ results }: Pick<Facts, "results">, { match, seats }: Seated): Side[] {
  const scores = new Map(Object.entries(results.get(match.id)?.side_scores ?? {}));
  return match.sides.map((name, side) => ({ name, seats: share(seats, match, side), score: scores.get(name) ?? null }));
}

/** Checks scores that are given by side, and gives each entrant's by code. */
export function scoresOfMembers(facts: Facts, seated: Seated, scores: Scores): Scores {
  const sides = sidesOf(facts, seated);
  const given = new Map(Object.entries(scores));
  if (given.size !== sides.length || sides.some(({ name }) => !given.has(name))) {
    throw new BadRequest(`scores: give one score for each side of this match: ${seated.match.sides.join(", ")}.`);
  }
  return Object.fromEntries(
    sides.flatMap(({ name, seats }) => entriesIn(seats).map((entry) => [codeOf(facts, entry), given.get(name) ?? 0])),
  );
}

/** The plain result of a match between sides, whose slots name their entries. */
export function resultOfSides(match: Match, side_scores: Scores, recorded_at: string): Result {
  const lines = match.sides.flatMap((name, side) =>
    entriesIn(share(match.slots, match, side)).map((entry) => ({
      entry,
      score: side_scores[name] ?? 0,
      disqualified: false,
      absent: false,
      league_points: null,
    })),
  );
  return { id: match.id, outcome: "completed", lines, side_scores, winner: null, sheet: null, recorded_at };
}
