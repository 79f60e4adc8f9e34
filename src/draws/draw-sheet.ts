import type { DrawnMatch, Source } from "./source.ts";
import { bracketSize, standardOrder } from "./standard-order.ts";

/** A slot's source, with what a format needs to know of it while drawing. */
export interface Line {
  source: Source;
  /** The round that decides who stands on it; 0 for a seed. */
  after: number;
  /** Nobody will ever stand on it. */
  hollow: boolean;
}

export interface Bracket {
  /** Begins the id of each of its matches. */
  key: string;
  name: string;
  /** Begins the name of each of its matches. The bracket that decides a plain knockout needs none. */
  title?: string;
  /** Its last round sends several entrants on, so it has no final. */
  endsEarly?: boolean;
}

const BYE_LINE: Line = { source: { kind: "bye" }, after: 0, hollow: true };

export function seedLine(seed: number, entrants: number): Line {
  return seed > entrants ? BYE_LINE : { source: { kind: "seed", seed }, after: 0, hollow: false };
}

/** The first round's lines, in standard order. */
export function seededLines(entrants: number): Line[] {
  return standardOrder(bracketSize(entrants)).map((seed) => seedLine(seed, entrants));
}

/** The same lines, open only to entrants who meet a condition. */
export function onlyIf(
  lines: readonly Line[],
  terms: Pick<Extract<Source, { kind: "place" }>, "if" | "standby">,
): Line[] {
  return lines.map((line) => (line.source.kind === "place" ? { ...line, source: { ...line.source, ...terms } } : line));
}

/** Rounds that halve the field down to one match are quarter-finals, semi-finals and a final. */
function roundNames(bracket: Bracket, rounds: readonly DrawnMatch[][]): string[] {
  const endings = bracket.endsEarly ? [] : ["final", "semi-final", "quarter-final"];
  const named = endings.findIndex((_, back) => rounds[rounds.length - 1 - back]?.length !== 2 ** back);
  return rounds.map((_, index) => {
    const ending = endings.slice(0, named < 0 ? undefined : named)[rounds.length - 1 - index];
    const words = ending ?? `round ${index + 1}`;
    return bracket.title ? `${bracket.title} ${words}` : words.charAt(0).toUpperCase() + words.slice(1);
  });
}

/** Collects a format's matches round by round, and gives each its id, name and place in the playing order. */
export class DrawSheet {
  readonly #rounds = new Map<Bracket, DrawnMatch[][]>();

  /**
   * Adds a round, as early as its lines allow, in which each run of `width` lines is a match.
   * Returns the lines that it gives: the first place of every match, then the second places, and so on.
   */
  round(bracket: Bracket, lines: readonly Line[], width: number, notBefore = 1): Line[][] {
    const rounds = this.#rounds.get(bracket) ?? [];
    this.#rounds.set(bracket, rounds);
    const round = lines.reduce((earliest, { after }) => Math.max(earliest, after + 1), notBefore);
    const drawn: DrawnMatch[] = [];
    const prefix = `${bracket.key}-${rounds.push(drawn)}-`;
    const places = Array.from({ length: width }, (): Line[] => []);

    for (let top = 0; top < lines.length; top += width) {
      const id = prefix + (drawn.length + 1);
      const slots = new Array<Source>(width);
      let present = 0;
      for (let slot = 0; slot < width; slot++) {
        const line = lines[top + slot] ?? BYE_LINE;
        slots[slot] = line.source;
        if (!line.hollow) present++;
      }
      drawn.push({ id, round, bracket: bracket.name, name: null, slots });
      for (let place = 1; place <= width; place++) {
        places[place - 1]?.push({ source: { kind: "place", match: id, place }, after: round, hollow: place > present });
      }
    }
    return places;
  }

  /** Adds a round in which each line meets its neighbour. */
  pairs(bracket: Bracket, lines: readonly Line[], notBefore?: number): { winners: Line[]; losers: Line[] } {
    const [winners = [], losers = []] = this.round(bracket, lines, 2, notBefore);
    return { winners, losers };
  }

  /** Adds a round in which each newcomer, in the top slot, meets a survivor. */
  feed(bracket: Bracket, newcomers: readonly Line[], survivors: readonly Line[]): { winners: Line[]; losers: Line[] } {
    const lines: Line[] = [];
    for (const newcomer of newcomers) lines.push(newcomer, survivors[lines.length / 2] ?? BYE_LINE);
    return this.pairs(bracket, lines);
  }

  /** Gives the match drawn last in a bracket a name of its own. */
  nameLast(bracket: Bracket, name: string): void {
    const match = this.#rounds.get(bracket)?.at(-1)?.at(-1);
    if (match) match.name = name;
  }

  /** Every match in playing order. Within a round the brackets keep their order, but the first one's final is last. */
  matches(): DrawnMatch[] {
    const rounds: DrawnMatch[][] = [];
    for (const [bracket, own] of this.#rounds) {
      for (const [index, name] of roundNames(bracket, own).entries()) {
        const matches = own[index] ?? [];
        const stem = name.endsWith("inal") ? `${name} ` : `${name} match `;
        let number = 1;
        for (const match of matches) match.name ??= matches.length > 1 ? stem + number++ : name;
        rounds.push(matches);
      }
    }
    const final = [...this.#rounds.values()][0]?.at(-1);
    const order = (round: DrawnMatch[]): number => (round[0]?.round ?? 0) + (round === final ? 0.5 : 0);
    return ([] as DrawnMatch[]).concat(...rounds.sort((a, b) => order(a) - order(b)));
  }
}
