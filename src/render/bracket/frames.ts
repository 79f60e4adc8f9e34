import type { Cells } from "./cells.ts";
import type { Branch, Node } from "./graph.ts";
import { HEADING_HEIGHT, type LayoutOptions, type Rectangle, TITLE_HEIGHT } from "./shapes.ts";

export interface Metrics extends LayoutOptions {
  header_height: number;
  row_height: number;
}

/** A section's place in the picture, and its boxes', before any mirroring. */
export interface Frame extends Rectangle {
  branch: Branch;
  /** Where its rounds' names go. */
  headings: number;
  boxes: Map<Node, Rectangle>;
}

export interface Arranged {
  branch: Branch;
  cells: Cells;
}

export function metricsOf(options: LayoutOptions): Metrics {
  const header_height = Math.round(0.3 * options.box_height);
  return { ...options, header_height, row_height: (options.box_height - header_height) / 2 };
}

export function largest<Item>(items: Iterable<Item>, measure: (item: Item) => number, least = 0): number {
  let most = least;
  for (const item of items) most = Math.max(most, measure(item));
  return most;
}

function frameAt({ branch, cells }: Arranged, [x, y]: [number, number], isTitled: boolean, metrics: Metrics): Frame {
  const { box_width, round_gap, box_gap, header_height, row_height } = metrics;
  const heightOf = ({ seated }: Node): number => header_height + row_height * Math.max(1, seated.seats.length);
  const tallest = largest(cells.keys(), heightOf);
  const headings = y + (isTitled && branch.name !== null ? TITLE_HEIGHT : 0);
  const boxes = new Map<Node, Rectangle>();
  for (const [node, { column, row }] of cells) {
    const height = heightOf(node);
    const top = headings + HEADING_HEIGHT + row * (tallest + box_gap) + (tallest - height) / 2;
    boxes.set(node, { x: x + column * (box_width + round_gap), y: top, width: box_width, height });
  }
  const width = largest(boxes.values(), (box) => box.x + box.width) - x;
  return { branch, x, y, width, height: largest(boxes.values(), (box) => box.y + box.height) - y, headings, boxes };
}

/** A bracket that only winners enter, such as a grand final, goes after the others rather than under them. */
function isFinale({ columns: [first = []] }: Branch): boolean {
  return (
    first.length > 0 && first.every(({ incoming }) => incoming.length > 0 && incoming.every((link) => !link.isDrop))
  );
}

function feedersOf({ columns: [first = []] }: Branch, placed: ReadonlyMap<Node, Rectangle>): Rectangle[] {
  return first.flatMap(({ incoming }) => incoming.flatMap(({ from }) => placed.get(from) ?? []));
}

/** Sections stack downwards, each as near to the round that feeds it as it can be without widening the picture. */
export function placeFrames(arranged: readonly Arranged[], metrics: Metrics): Frame[] {
  const { padding, round_gap, section_gap } = metrics;
  const isTitled = arranged.length > 1;
  const frames: Frame[] = [];
  const placed = new Map<Node, Rectangle>();
  let [right, top] = [padding, padding];

  function add(frame: Frame): void {
    frames.push(frame);
    for (const [node, box] of frame.boxes) placed.set(node, box);
    right = Math.max(right, frame.x + frame.width);
  }

  const finales = arranged.slice(1).filter(({ branch }) => metrics.layout !== "grid" && isFinale(branch));
  for (const each of arranged.filter((one) => !finales.includes(one))) {
    const { width, height } = frameAt(each, [0, 0], isTitled, metrics);
    const feeders = feedersOf(each.branch, placed).map((box) => box.x + box.width + round_gap);
    const x = feeders.length > 0 ? Math.max(padding, Math.min(...feeders, right - width)) : padding;
    add(frameAt(each, [x, top], isTitled, metrics));
    top += height + section_gap;
  }
  for (const each of finales) {
    const middles = feedersOf(each.branch, placed).map(({ y, height }) => y + height / 2);
    const { height, headings } = frameAt(each, [0, 0], isTitled, metrics);
    const middle = middles.length > 0 ? (Math.min(...middles) + Math.max(...middles)) / 2 : 0;
    const y = Math.max(padding, middle - (height + headings + HEADING_HEIGHT) / 2);
    add(frameAt(each, [right + round_gap, y], isTitled, metrics));
  }
  return frames;
}
