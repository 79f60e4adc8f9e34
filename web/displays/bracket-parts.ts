import type { Box, Layout } from "../bracket/layout.ts";

/** More than this on one screen could not be read across a hall. */
const MOST_ROUNDS = 3;
const MOST_LINES = 14;

export interface Placed {
  box: Box;
  column: number;
  /** A match that others feed is midway between them, so this may be a fraction. */
  row: number;
}

/** One screenful of a draw. */
export interface Part {
  section: string | null;
  rounds: string[];
  rows: number;
  boxes: Placed[];
}

type Section = Layout["sections"][number];
type Feeders = (box: Box) => Box[];

function isOpen({ status }: Box): boolean {
  return status === "ready" || status === "live";
}

function rowsOf(placed: readonly Placed[]): number {
  return Math.max(0, ...placed.map(({ row }) => row + 1));
}

function lowered(placed: readonly Placed[], rows: number): Placed[] {
  return placed.map((each) => ({ ...each, row: each.row + rows }));
}

/** A match, last, after all that lead to it. If they are too many for a screen, the trees that it comes apart into. */
function treesOf(box: Box, feedersOf: Feeders, from: number, mostRows: number): Placed[][] {
  const own = { box, column: box.round - from, row: 0 };
  const feeders = feedersOf(box);
  const trees = feeders.flatMap((feeder) => treesOf(feeder, feedersOf, from, mostRows));
  if (trees.length > feeders.length || trees.reduce((sum, tree) => sum + rowsOf(tree), 0) > mostRows) {
    return [...trees, [own]];
  }
  const stacked: Placed[] = [];
  for (const tree of trees) stacked.push(...lowered(tree, rowsOf(stacked)));
  const rows = stacked.filter((each) => feeders.includes(each.box)).map(({ row }) => row);
  return [[...stacked, { ...own, row: ((rows[0] ?? 0) + (rows.at(-1) ?? 0)) / 2 }]];
}

/** Each tree goes as high as it can under those before it, on the same screen if there is room. */
function packed(trees: readonly Placed[][], mostRows: number): Placed[][] {
  const screens: Placed[][] = [];
  for (const tree of trees) {
    const last = screens.at(-1) ?? [];
    const drop = Math.max(
      0,
      ...tree.map(({ column, row }) => rowsOf(last.filter((each) => each.column === column)) - row),
    );
    if (last.length > 0 && drop + rowsOf(tree) <= mostRows) last.push(...lowered(tree, drop));
    else screens.push([...tree]);
  }
  return screens;
}

function partsFrom(section: Section, from: number, { connectors }: Layout): Part[] {
  const boxes = section.boxes.filter(({ round }) => from <= round && round < from + MOST_ROUNDS);
  boxes.sort((a, b) => a.y - b.y || a.round - b.round);
  const ids = new Set(boxes.map(({ id }) => id));
  const onward = new Map(connectors.filter(({ to }) => ids.has(to)).map((wire) => [wire.from, wire.to]));
  const feedersOf: Feeders = (box) => boxes.filter(({ id }) => onward.get(id) === box.id);
  const mostRows = Math.max(1, Math.floor(MOST_LINES / (1 + Math.max(2, ...boxes.map(({ slots }) => slots.length)))));
  const trees = boxes.filter(({ id }) => !onward.has(id)).flatMap((root) => treesOf(root, feedersOf, from, mostRows));
  return packed(trees, mostRows).map((own) => ({
    section: section.name,
    rounds: section.rounds.slice(from, 1 + Math.max(...own.map(({ box }) => box.round))).map(({ name }) => name),
    rows: rowsOf(own),
    boxes: own,
  }));
}

/** The fewest runs of rounds that hold all of these, each by its first round. */
function runsHolding(boxes: readonly Box[], rounds: number): number[] {
  const starts: number[] = [];
  for (const round of boxes.map((box) => box.round).sort((a, b) => a - b)) {
    if (round < (starts.at(-1) ?? -Infinity) + MOST_ROUNDS) continue;
    starts.push(Math.max(0, Math.min(round, rounds - MOST_ROUNDS)));
  }
  return starts;
}

/** The screenfuls with a match that can be played; or else that of the last result; or else those of the first round. */
export function partsOf(layout: Layout): Part[] {
  const all = layout.sections.flatMap(({ boxes }) => boxes);
  const latest = all.filter(({ status }) => status === "done").sort((a, b) => b.num - a.num);
  const choices = [all.filter(isOpen), latest.slice(0, 1), all.filter(({ round }) => round === 0)];
  const wanted = new Set(choices.find(({ length }) => length > 0));
  return layout.sections.flatMap((section) => {
    const own = section.boxes.filter((box) => wanted.has(box));
    return runsHolding(own, section.rounds.length)
      .flatMap((from) => partsFrom(section, from, layout))
      .filter(({ boxes }) => boxes.some(({ box }) => wanted.has(box)));
  });
}
