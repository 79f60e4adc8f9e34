import { type Random, seededRandom, shuffle } from "../random.ts";
import { BadRequest } from "../refusal.ts";
import { seedLine } from "./draw-sheet.ts";
import type { DrawnMatch } from "./source.ts";
import { bracketSize, standardOrder } from "./standard-order.ts";

/** In 32 lines, `tennis` puts seeds 5 to 8 on lines 5, 13, 20 and 28; `tennis-cluster` on 8, 16, 17 and 25. */
type TennisStyle = "tennis" | "tennis-cluster";

function clustered(lines: number): number[] {
  if (lines <= 8) return standardOrder(lines);
  return clustered(lines / 2).flatMap((seed, index) =>
    index % 2 === 0 ? [seed, lines + 1 - seed] : [lines + 1 - seed, seed],
  );
}

/**
 * The seed on each line, from the top: 1 first, 2 last, and each later block (3–4, 5–8, …) by lot on its own lines.
 * A seed's first opponent moves with it, so byes still go to the best seeds.
 */
export function tennisOrder(lines: number, style: TennisStyle, random: Random): number[] {
  const drawn = [1, 2];
  while (drawn.length < lines / 2)
    drawn.push(
      ...shuffle(
        drawn.map((_, index) => drawn.length + index + 1),
        random,
      ),
    );
  const redrawn = (seed: number): number => drawn[seed - 1] ?? seed;
  const opponent = (seed: number): number => lines + 1 - seed;

  const order = (style === "tennis-cluster" ? clustered(lines) : standardOrder(lines)).map((seed) =>
    seed <= lines / 2 ? redrawn(seed) : opponent(redrawn(opponent(seed))),
  );
  return [...order.slice(0, lines / 2), ...order.slice(lines / 2).reverse()];
}

/** A bracket drawn in standard order, with its first round's lines rearranged. */
export function inTennisOrder(
  matches: readonly DrawnMatch[],
  entrants: number,
  style: TennisStyle,
  seed: number | string,
): DrawnMatch[] {
  const lines = bracketSize(entrants);
  const opening = matches.filter(({ slots }) => slots.some(({ kind }) => kind === "seed"));
  const standing = opening.map(({ slots }) => slots.map((source) => (source.kind === "seed" ? source.seed : 0)));
  const standard = standardOrder(lines).map((each) => (each > entrants ? 0 : each));
  if (standing.length !== lines / 2 || standing.join() !== standard.join()) {
    throw new BadRequest(`seeding.order: ${style} needs one bracket of pairs that all start together. Use standard.`);
  }
  const sources = tennisOrder(lines, style, seededRandom(`${seed} lines`)).map(
    (each) => seedLine(each, entrants).source,
  );
  const slotsOf = new Map(opening.map((match, index) => [match, sources.slice(2 * index, 2 * index + 2)]));
  return matches.map((match) => ({ ...match, slots: slotsOf.get(match) ?? match.slots }));
}
