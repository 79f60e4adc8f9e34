import { deal } from "./deal.ts";
import { FINALS, LOSERS, WINNERS } from "./double-elimination.ts";
import { type Bracket, DrawSheet, type Line, seedLine } from "./draw-sheet.ts";
import { MAIN } from "./knockout.ts";
import { checkEntrants, checkRange } from "./limits.ts";
import type { DrawnMatch } from "./source.ts";

export interface HeatOptions {
  /** How many play in a match. */
  per_match: number;
  /** How many of them go on; by default half. */
  advance?: number;
}

type Shape = Required<HeatOptions>;

const MAX_PER_MATCH = 64;
const EMPTY_CORNER: Line = { source: { kind: "empty" }, after: 0, hollow: true };

export function advanceOf({ per_match, advance }: HeatOptions): number {
  return advance ?? Math.floor(per_match / 2);
}

function haveMet(a: Line, b: Line): boolean {
  return a !== b && a.source.kind === "place" && b.source.kind === "place" && a.source.match === b.source.match;
}

/** Parts those who come from the same match, by exchanging lines of about the same strength. */
function separate(matches: Line[][]): void {
  const isFree = (line: Line, match: Line[], leaving: Line): boolean =>
    match.every((other) => other === leaving || !haveMet(line, other));
  for (const [index, match] of matches.entries()) {
    for (const [row, line] of match.entries()) {
      if (!match.slice(0, row).some((other) => haveMet(line, other))) continue;
      const nearby = [1, -1, 2, -2, 3, -3].map((step) => matches[index + step] ?? []);
      const other = nearby.find((each) => each[row] && isFree(line, each, each[row]) && isFree(each[row], match, line));
      if (other) match.splice(row, 1, ...other.splice(row, 1, line));
    }
  }
}

/** The next field on the way down to `goal`: the largest smaller one that full matches can bring down to it. */
function nextField(field: number, goal: number, { per_match, advance }: Shape): number {
  const before = (size: number): number => Math.floor(size / advance) * per_match + (size % advance);
  let size = goal;
  while (before(size) < field) size = before(size);
  return size;
}

/** Plays one round towards `goal`. Only as many play as must; the best of the field sit it out. */
function playRound(sheet: DrawSheet, bracket: Bracket, field: Line[], goal: number, shape: Shape): [Line[], Line[]] {
  const { per_match, advance } = shape;
  const leaving = field.length - nextField(field.length, goal, shape);
  const count = Math.ceil(leaving / (per_match - advance));
  const resting = Math.max(0, field.length - leaving - count * advance);
  const matches = deal(field.slice(resting), count);
  separate(matches);
  const lines = matches.flatMap((match) => filled(match, per_match));
  const places = sheet.round(bracket, lines, per_match);
  const byPlace = (from: number, to: number): Line[] =>
    places
      .slice(from, to)
      .flat()
      .filter(({ hollow }) => !hollow);
  return [[...field.slice(0, resting), ...byPlace(0, advance)], byPlace(advance, per_match)];
}

function filled(lines: readonly Line[], corners: number): Line[] {
  return Array.from({ length: corners }, (_, corner) => lines[corner] ?? EMPTY_CORNER);
}

function seeds(entrants: number): Line[] {
  return Array.from({ length: entrants }, (_, index) => seedLine(index + 1, entrants));
}

function shapeOf(entrants: number, options: HeatOptions, mostAdvancing: number, format: string): Shape {
  const shape = { per_match: options.per_match, advance: advanceOf(options) };
  checkEntrants(entrants);
  checkRange("per_match", shape.per_match, [2, MAX_PER_MATCH], "in a knockout");
  checkRange("advance", shape.advance, [1, mostAdvancing], `in a ${format} with ${shape.per_match} in a match`);
  return shape;
}

/** Single elimination with several in a match and the top few going on. */
export function singleEliminationHeats(entrants: number, options: HeatOptions): DrawnMatch[] {
  const shape = shapeOf(entrants, options, options.per_match - 1, "single elimination");
  const sheet = new DrawSheet();
  let field = seeds(entrants);
  while (field.length > shape.per_match) [field] = playRound(sheet, MAIN, field, shape.per_match, shape);
  sheet.round(MAIN, filled(field, shape.per_match), shape.per_match);
  return sheet.matches();
}

/** Those who miss the cut drop to a lower bracket, and are out when they miss it there. Both send their best to one final. */
export function doubleEliminationHeats(entrants: number, options: HeatOptions): DrawnMatch[] {
  const shape = shapeOf(entrants, options, Math.floor(options.per_match / 2), "double elimination");
  const sheet = new DrawSheet();
  let upper = seeds(entrants);
  let lower: Line[] = [];
  const thinLower = (goal: number): void => {
    while (lower.length > goal) [lower] = playRound(sheet, LOSERS, lower, goal, shape);
  };

  while (upper.length > shape.advance) {
    const [stayed, dropped] = playRound(sheet, WINNERS, upper, shape.advance, shape);
    thinLower(Math.max(dropped.length, shape.advance));
    [upper, lower] = [stayed, [...dropped, ...lower]];
  }
  thinLower(shape.advance);
  sheet.round(FINALS, filled([...upper, ...lower], shape.per_match), shape.per_match);
  return sheet.matches();
}
