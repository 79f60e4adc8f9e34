import { type Random, seededRandom, shuffle } from "../random.ts";
import { type Clash, clashesIn, type Holders, keepApart, type Separation } from "./avoidance.ts";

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
  /** Best first. */
  entrants: readonly string[];
  /** This many keep their rank as their seed number. */
  seeds: number;
  /** What becomes of the others: drawn by lot, or left for the organiser to place. */
  unseeded: "lot" | "open";
  separation?: Separation | undefined;
  seed: number | string;
}

export interface Seeding {
  holders: Holders;
  clashes: Clash[];
}

/** Chooses who holds each seed number of a draw. The format decides where those numbers stand. */
export function seedDraw({ entrants, seeds, unseeded, separation, seed }: SeedingRequest): Seeding {
  const random = seededRandom(seed);
  const others = unseeded === "lot" ? shuffle(entrants.slice(seeds), random) : entrants.slice(seeds).map(() => null);
  const drawn = [...entrants.slice(0, seeds), ...others];
  if (!separation) return { holders: drawn, clashes: [] };
  const movable = unseeded === "lot" ? [...entrants.keys()].slice(seeds) : [];
  const holders = keepApart(drawn, movable, separation, random);
  return { holders, clashes: clashesIn(holders, separation) };
}
