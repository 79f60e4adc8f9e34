import { rankBy } from "../order.ts";
import type { Resolution } from "./resolve.ts";
import { type DrawnMatch, entriesIn, type Place, type Source } from "./source.ts";

export interface KnockoutStanding {
  entry: string;
  place: number;
  /** Has no match left to play, and did not win the stage. */
  out: boolean;
}

/** Compared term by term, lowest first; one that runs out of terms comes first. */
type Exit = readonly number[];

/** Where winning every match from here leads, and the most matches that can lie between. */
interface Road {
  final: string;
  distance: number;
}

const WINNING: Exit = [0, 1];
const NEVER_IN = Number.MAX_SAFE_INTEGER;

function compareExits(a: Exit, b: Exit): number {
  const index = a.findIndex((term, each) => term !== b[each]);
  return index < 0 || index >= b.length ? a.length - b.length : (a[index] ?? 0) - (b[index] ?? 0);
}

function placesIn(source: Source): Place[] {
  if (source.kind !== "place") return [];
  return source.standby ? [source, source.standby] : [source];
}

/**
 * Reads from the links alone how good each way of leaving the draw is: the nearer a final the better, then the
 * higher the place. A side bracket, such as a third-place match, ranks where the best of those who drop into it would.
 */
class Ladder {
  readonly #roads = new Map<string, Road>();
  readonly #onward = new Set<string>();
  readonly #drops = new Map<string, Place[]>();
  readonly #bases = new Map<string, Exit>();

  constructor(matches: readonly DrawnMatch[]) {
    const links = matches
      .toReversed()
      .flatMap(({ id, slots }) => slots.flatMap(placesIn).map((from) => ({ from, id })));
    for (const { from, id } of links) {
      this.#onward.add(`${from.match} ${from.place}`);
      if (from.place === 1) this.#roads.set(from.match, { final: this.#roadOf(id).final, distance: 0 });
    }
    for (const { from, id } of links) {
      const [before, after] = [this.#roadOf(from.match), this.#roadOf(id)];
      if (before.final === after.final) before.distance = Math.max(before.distance, after.distance + 1);
      else if (!this.#drops.get(after.final)?.push(from)) this.#drops.set(after.final, [from]);
    }
  }

  leadsOn(match: string, place: number): boolean {
    return this.#onward.has(`${match} ${place}`);
  }

  leaving(match: string, place: number): Exit {
    const { final, distance } = this.#roadOf(match);
    return [...this.#baseOf(final), distance, place];
  }

  /** The best that somebody still playing here can do. */
  playing(match: string): Exit {
    return [...this.#baseOf(this.#roadOf(match).final), ...WINNING];
  }

  #roadOf(match: string): Road {
    return this.#roads.get(match) ?? { final: match, distance: 0 };
  }

  #baseOf(final: string): Exit {
    const known = this.#bases.get(final);
    if (known) return known;
    // Two brackets of a custom draw may feed each other; this ends the circle.
    this.#bases.set(final, []);
    const drops = (this.#drops.get(final) ?? []).map(({ match, place }) => this.leaving(match, place));
    const base = drops.sort(compareExits)[0] ?? [];
    this.#bases.set(final, base);
    return base;
  }
}

/** The place that an entry left a match in; undefined while the match, or a tie that matters, is unsettled. */
function placeIn(ladder: Ladder, match: string, resolution: Resolution, entry: string): number | undefined {
  const { status, seats, places, finish } = resolution;
  if (status !== "done" && status !== "skipped") return undefined;
  const position = finish?.placings.find((placing) => placing.entry === entry)?.position;
  const own = places.findIndex((seat) => seat.kind === "entry" && seat.entry === entry);
  if (own >= 0) return position ?? own + 1;
  if (position === undefined || places[position - 1]?.kind !== "undecided") return seats.length;
  return position === 1 || ladder.leadsOn(match, position) ? undefined : position;
}

/**
 * Every entrant once, best first, for any graph of matches, finished or not. Those who leave at the same point share
 * a place, and so do those still playing for the same title. Entrants with no match come last: by their places
 * in the stage before, if there was one, or else in the order given.
 */
export function knockoutStandings(
  matches: readonly DrawnMatch[],
  resolved: ReadonlyMap<string, Resolution>,
  entrants: readonly string[],
  placesBefore?: ReadonlyMap<string, number>,
): KnockoutStanding[] {
  const whole = matches.filter(({ parent_id }) => !parent_id);
  const ladder = new Ladder(whole);
  const latest = new Map<string, { match: string; resolution: Resolution }>();
  let seedsToCome = false;
  for (const { id, slots } of whole) {
    const resolution = resolved.get(id);
    if (!resolution) continue;
    for (const entry of entriesIn(resolution.seats)) latest.set(entry, { match: id, resolution });
    seedsToCome ||= slots.some(({ kind }, slot) => kind !== "place" && resolution.seats[slot]?.kind === "undecided");
  }

  const rows = entrants.map((entry, index) => {
    const last = latest.get(entry);
    // Nobody has been left out of a draw that is not there yet.
    if (whole.length === 0) return { entry, exit: [placesBefore?.get(entry) ?? 0], out: false };
    if (!last)
      return { entry, exit: [NEVER_IN, placesBefore ? (placesBefore.get(entry) ?? 0) : index], out: !seedsToCome };
    const place = placeIn(ladder, last.match, last.resolution, entry);
    if (place === undefined) return { entry, exit: ladder.playing(last.match), out: false };
    const exit = ladder.leaving(last.match, place);
    return { entry, exit, out: compareExits(exit, WINNING) !== 0 };
  });
  return rankBy(rows, (a, b) => compareExits(a.exit, b.exit)).map(({ item: { entry, out }, rank }) => ({
    entry,
    place: rank,
    out,
  }));
}
