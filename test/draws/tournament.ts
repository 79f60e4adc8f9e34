import { knockoutStandings, play } from "../../src/draws/index.ts";
import { entriesIn } from "../../src/draws/source.ts";
import { seededRandom, shuffle } from "../../src/random.ts";

/** Entrants named for their seeds: "1", "2"… */
const field = (count) => Array.from({ length: count }, (_, index) => String(index + 1));

export const bySeed = (entrants) => ({ order: entrants.toSorted((a, b) => a - b) });

export function byLot(seed) {
  const random = seededRandom(seed);
  return (entrants) => ({ order: shuffle(entrants, random) });
}

/** A draw in play, for tests to score and inspect. */
export class Tournament {
  results = {};

  constructor(matches, count, options = {}) {
    this.matches = matches;
    this.entrants = field(count);
    this.options = options;
  }

  get resolved() {
    return play(this.matches, this.entrants, this.results, this.options);
  }

  get standings() {
    return knockoutStandings(this.matches, this.resolved, this.entrants);
  }

  /** Places as "entrant:place", best first. */
  get places() {
    return this.standings.map(({ entry, place }) => `${entry}:${place}`).join(" ");
  }

  withStatus(status) {
    const { resolved } = this;
    return this.matches
      .map((match) => ({ ...match, ...resolved.get(match.id), entrants: entriesIn(resolved.get(match.id).seats) }))
      .filter((match) => match.status === status);
  }

  /** Who is in a match, such as "4 bye" or "1 undecided". */
  seats(id) {
    return this.resolved
      .get(id)
      .seats.map((seat) => seat.entry ?? seat.kind)
      .join(" ");
  }

  win(winners) {
    for (const [id, winner] of Object.entries(winners)) this.results[id] = { winner };
    return this;
  }

  /** Scores every ready match until none is left. `onWave` sees each set of matches that were ready together. */
  playOut(decide = bySeed, onWave = () => {}) {
    for (let ready = this.withStatus("ready"); ready.length > 0; ready = this.withStatus("ready")) {
      onWave(ready);
      for (const match of ready) this.results[match.id] = decide(match.entrants, match);
    }
    return this;
  }
}
