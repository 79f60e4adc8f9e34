import { BadRequest } from "../refusal.ts";
import { type Bracket, DrawSheet, type Line, seededLines, seedLine } from "./draw-sheet.ts";
import { canBePlayed, knockOut, MAIN } from "./knockout.ts";
import { checkEntrants, checkRange } from "./limits.ts";
import type { DrawnMatch } from "./source.ts";
import { bracketSize, standardOrder } from "./standard-order.ts";

/** A knockout among the losers of one round of the bracket above it. Give the round, or a place that they play for. */
export interface Playoff {
  round?: number;
  place?: number;
  /** By default the range of places, such as "5-8". */
  name?: string;
  playoffs?: Playoff[] | "all";
}

export interface SingleEliminationOptions {
  third_place?: boolean;
  /** With "all", every place is played off. */
  playoffs?: Playoff[] | "all";
  /** Stops the knockout when so many are left. */
  qualifiers?: number;
}

/** The losers of one round, and the places that they share. */
interface Fallen {
  round: number;
  first: number;
  last: number;
}

function takes({ round, place = 0 }: Playoff, fallen: Fallen): boolean {
  return round === fallen.round || (fallen.first <= place && place <= fallen.last);
}

/** The rounds of a bracket of so many lines that leave enough losers for a playoff. `top` is its winner's place. */
function fallenIn(lines: number, top: number): Fallen[] {
  return Array.from({ length: Math.log2(lines) - 1 }, (_, index) => {
    const count = lines / 2 ** (index + 1);
    return { round: index + 1, first: top + count, last: top + 2 * count - 1 };
  });
}

function checkPlayoffs(playoffs: Playoff[] | "all" = [], lines: number, top: number): void {
  if (playoffs === "all") return;
  const open = fallenIn(lines, top);
  for (const playoff of playoffs) {
    const fallen = open.find((each) => takes(playoff, each));
    if (fallen) {
      checkPlayoffs(playoff.playoffs, fallen.last - fallen.first + 1, fallen.first);
      continue;
    }
    const wanted = playoff.round === undefined ? `place ${playoff.place}` : `the losers of round ${playoff.round}`;
    const choices = open.map(({ round, first, last }) => `round ${round} (places ${first}-${last})`).join(", ");
    const remedy = choices ? `Choose from ${choices}.` : "The bracket above it is a single match, so leave it out.";
    throw new BadRequest(`playoffs: there can be no playoff for ${wanted}. ${remedy}`);
  }
}

/** Draws a bracket for the places from `top` down, then the playoffs that hang from it. */
function drawTree(sheet: DrawSheet, bracket: Bracket, lines: Line[], top: number, playoffs: Playoff[] | "all"): void {
  const { losers } = knockOut(sheet, bracket, lines);
  for (const fallen of fallenIn(lines.length, top)) {
    const playoff: Playoff | undefined =
      playoffs === "all" ? { playoffs } : playoffs.find((each) => takes(each, fallen));
    const entrants = losers[fallen.round - 1] ?? [];
    if (!playoff || !canBePlayed(entrants)) continue;
    const range = `${fallen.first}-${fallen.last}`;
    const side = { key: `places-${range}`, name: playoff.name ?? range, title: playoff.name ?? `Places ${range}` };
    drawTree(sheet, side, entrants, fallen.first, playoff.playoffs ?? []);
    if (range === "3-4" && playoff.name === undefined) sheet.nameLast(side, "Third place");
  }
}

/** One section for each qualifier, with the seeds dealt across the sections and back. */
function drawQualifying(entrants: number, qualifiers: number): DrawnMatch[] {
  const sections = standardOrder(bracketSize(qualifiers)).filter((section) => section <= qualifiers);
  const ranks = standardOrder(bracketSize(entrants / qualifiers));
  const lines = sections.flatMap((section) =>
    ranks.map((rank) =>
      seedLine(rank % 2 === 1 ? (rank - 1) * qualifiers + section : rank * qualifiers + 1 - section, entrants),
    ),
  );
  const sheet = new DrawSheet();
  knockOut(sheet, { ...MAIN, title: "Qualifying", endsEarly: true }, lines, { until: qualifiers });
  return sheet.matches();
}

export function singleElimination(entrants: number, options: SingleEliminationOptions = {}): DrawnMatch[] {
  const { third_place = false, playoffs, qualifiers = 1 } = options;
  checkEntrants(entrants);
  checkRange("qualifiers", qualifiers, [1, entrants - 1], `with ${entrants} entrants`);
  if (qualifiers > 1) {
    if (!third_place && !playoffs) return drawQualifying(entrants, qualifiers);
    throw new BadRequest({
      message: "A knockout that stops at its qualifiers has no playoffs.",
      forPrograms: "Leave out third_place and playoffs.",
      forPeople: "Leave them out.",
    });
  }
  checkPlayoffs(playoffs, bracketSize(entrants), 1);
  const sheet = new DrawSheet();
  const wanted = playoffs === "all" ? playoffs : [...(playoffs ?? []), ...(third_place ? [{ place: 3 }] : [])];
  drawTree(sheet, MAIN, seededLines(entrants), 1, wanted);
  return sheet.matches();
}

const COMPASS: Playoff[] = [
  {
    round: 1,
    name: "West",
    playoffs: [
      { round: 1, name: "South", playoffs: [{ round: 1, name: "Southeast" }] },
      { round: 2, name: "Southwest" },
    ],
  },
  { round: 2, name: "North", playoffs: [{ round: 1, name: "Northwest" }] },
  { round: 3, name: "Northeast" },
];

/** Up to eight brackets, named for the points of the compass. East decides the title. */
export function compass(entrants: number): DrawnMatch[] {
  checkEntrants(entrants);
  const sheet = new DrawSheet();
  const east = { ...MAIN, name: "East", title: "East" };
  drawTree(sheet, east, seededLines(entrants), 1, COMPASS);
  return sheet.matches();
}
