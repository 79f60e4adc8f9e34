import { rankBy } from "../order.ts";
import type { Resolution } from "./resolve.ts";
import { type DrawnMatch, entriesIn } from "./source.ts";

export interface KnockoutStanding {
  entry: string;
  place: number;
  /** Has no match left to play, and did not win the stage. */
  out: boolean;
}

/** Compared term by term, lowest first; one that runs out of terms comes first. */
type Finish = readonly number[];

/** Where winning every match from here leads, and how many matches lie beyond this one. */
interface Road {
  final: string;
  distance: number;
}

const STILL_IN = -1;
const NEVER_IN = Number.MAX_SAFE_INTEGER;

function compareFinishes(a: Finish, b: Finish): number {
  const index = a.findIndex((term, each) => term !== b[each]);
  return index < 0 || index >= b.length ? a.length - b.length : (a[index] ?? 0) - (b[index] ?? 0);
}

/**
 * Reads from the links alone how good each way of leaving the draw is: the nearer a final the better, then the
 * higher the place. A side bracket, such as a third-place match, ranks where the best of those who drop into it would.
 */
class Ladder {
  readonly #roads = new Map<string, Road>();
  readonly #onward = new Set<string>();
  readonly #drops = new Map<string, { match: string; place: number }[]>();
  readonly #bases = new Map<string, Finish>();

  constructor(matches: readonly DrawnMatch[]) {
    for (const { id, slots } of matches.toReversed()) {
      const { final, distance } = this.#roadOf(id);
      for (const source of slots) {
        if (source.kind !== "place") continue;
        this.#onward.add(`${source.match} ${source.place}`);
        if (source.place === 1) this.#roads.set(source.match, { final, distance: distance + 1 });
      }
    }
    for (const { id, slots } of matches) {
      const { final } = this.#roadOf(id);
      const drops = this.#drops.get(final) ?? [];
      this.#drops.set(final, drops);
      for (const source of slots) {
        if (source.kind === "place" && this.#roadOf(source.match).final !== final) drops.push(source);
      }
    }
  }

  leadsOn(match: string, place: number): boolean {
    return this.#onward.has(`${match} ${place}`);
  }

  leaving(match: string, place: number): Finish {
    const { final, distance } = this.#roadOf(match);
    return [...this.#baseOf(final), distance, place];
  }

  playing(match: string): Finish {
    return [...this.#baseOf(this.#roadOf(match).final), STILL_IN];
  }

  #roadOf(match: string): Road {
    return this.#roads.get(match) ?? { final: match, distance: 0 };
  }

  #baseOf(final: string): Finish {
    const known = this.#bases.get(final);
    if (known) return known;
    // Two brackets of a custom draw may feed each other; this ends the circle.
    this.#bases.set(final, []);
    const drops = (this.#drops.get(final) ?? []).map(({ match, place }) => this.leaving(match, place));
    const base = drops.sort(compareFinishes)[0] ?? [];
    this.#bases.set(final, base);
    return base;
  }
}

/** The place that an entry took in a match; undefined while the match, or a tie that matters, is unsettled. */
function placeIn(ladder: Ladder, match: string, { status, seats, places }: Resolution, entry: string): number | undefined {
  const own = places.findIndex((seat) => seat.kind === "entry" && seat.entry === entry);
  if (own >= 0) return own + 1;
  if (status !== "done" && status !== "skipped") return undefined;
  const shared = places.flatMap((seat, index) => (seat.kind === "undecided" ? [index + 1] : []));
  if (shared.some((place) => place === 1 || ladder.leadsOn(match, place))) return undefined;
  return shared[0] ?? seats.length;
}

/**
 * Every entrant once, best first, for any graph of matches, finished or not. Those who leave at the same point share
 * a place, and so do those still playing for the same title. Entrants with no match come last, in the order given.
 */
export function knockoutStandings(
  matches: readonly DrawnMatch[],
  resolved: ReadonlyMap<string, Resolution>,
  entrants: readonly string[],
): KnockoutStanding[] {
  const ladder = new Ladder(matches);
  const latest = new Map<string, { match: string; resolution: Resolution }>();
  let seedsToCome = false;
  for (const { id, slots } of matches) {
    const resolution = resolved.get(id);
    if (!resolution) continue;
    for (const entry of entriesIn(resolution.seats)) latest.set(entry, { match: id, resolution });
    seedsToCome ||= slots.some(({ kind }, slot) => kind !== "place" && resolution.seats[slot]?.kind === "undecided");
  }

  const rows = entrants.map((entry, index) => {
    const last = latest.get(entry);
    if (!last) return { entry, finish: [NEVER_IN, index], out: !seedsToCome };
    const place = placeIn(ladder, last.match, last.resolution, entry);
    if (place === undefined) return { entry, finish: ladder.playing(last.match), out: false };
    const finish = ladder.leaving(last.match, place);
    return { entry, finish, out: compareFinishes(finish, [0, 1]) !== 0 };
  });
  return rankBy(rows, (a, b) => compareFinishes(a.finish, b.finish)).map(({ item: { entry, out }, rank }) => ({
    entry,
    place: rank,
    out,
  }));
}
