import { type Random, seededRandom, shuffle } from "../random.ts";
import { type Holders, keepApart, type Separation } from "./avoidance.ts";

/** Best first. The unrated follow by lot, and equal ratings keep the order given. */
export function byRating<Entrant>(
  entrants: readonly Entrant[],
  ratingOf: (entrant: Entrant) => number | undefined,
  best: "highest" | "lowest",
  random: Random,
): Entrant[] {
  const rated = entrants.map((entrant) => ({ entrant, rating: ratingOf(entrant) }));
  const sign = best === "highest" ? -1 : 1;
  return [
    ...rated.filter(({ rating }) => rating !== undefined).sort((a, b) => sign * ((a.rating ?? 0) - (b.rating ?? 0))),
    ...shuffle(
      rated.filter(({ rating }) => rating === undefined),
      random,
    ),
  ].map(({ entrant }) => entrant);
}

export interface SeedingRequest {
  /** Their numbers, best first. */
  entrants: readonly number[];
  /** This many keep their rank as their seed number. */
  seeds: number;
  /** What becomes of the others: drawn by lot, or left for the organiser to place. */
  unseeded: "lot" | "open";
  separation?: Separation | undefined;
  seed: number | string;
}

/** Chooses who holds each seed number of a draw. The format decides where those numbers stand. */
export function seedDraw({ entrants, seeds, unseeded, separation, seed }: SeedingRequest): Holders {
  const [seeded, others] = [entrants.slice(0, seeds), entrants.slice(seeds)];
  if (unseeded === "open") return [...seeded, ...others.map(() => null)];
  const random = seededRandom(seed);
  const drawn = [...seeded, ...shuffle(others, random)];
  return separation ? keepApart(drawn, [...drawn.keys()].slice(seeds), separation, random) : drawn;
}
