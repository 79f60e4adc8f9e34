import type { Metrics } from "./frames.ts";
import type { Link } from "./graph.ts";
import type { Rectangle } from "./shapes.ts";

type Point = [x: number, y: number];

const CORNER_RADIUS = 8;
/** How far a drop keeps from the boxes, which is also clear of the connectors in the middle of the gap. */
const DROP_MARGIN = 11;

interface Ends {
  from: Rectangle;
  to: Rectangle;
  /** The top of the section that it goes to. */
  sectionTop: number;
}

function middleOfRows({ y, height }: Rectangle, { header_height }: Metrics): number {
  return y + (header_height + height) / 2;
}

/** Through the gaps between boxes, to wherever the other match is. */
function detour({ from, to, sectionTop }: Ends, [start, end]: [number, number], metrics: Metrics): Point[] {
  const [out, back] = [from.x + from.width + DROP_MARGIN, to.x - DROP_MARGIN];
  const isNextColumn = back > out && back - out < metrics.round_gap;
  // It crosses columns in the gap above the section, or else in the gap above the box.
  const across =
    sectionTop > start ? sectionTop - metrics.section_gap / 2 : to.y - Math.min(metrics.box_gap / 2, DROP_MARGIN);
  const between: Point[] = isNextColumn
    ? [[back, start]]
    : [
        [out, start],
        [out, across],
        [back, across],
      ];
  return [[from.x + from.width, start], ...between, [back, end], [to.x, end]];
}

/**
 * How far across the gap a connector turns. Where a match sends its entrants to several others the lines cross, so
 * neighbouring matches turn in different lanes.
 */
function laneOf({ from, to }: Link): number {
  if (from.outgoing.every((other) => other.isDrop || other.to === to)) return 0.5;
  return 0.28 + 0.15 * ((from.branch.columns[from.column]?.indexOf(from) ?? 0) % 4);
}

/** Across to the middle of the last gap, then up or down, then across to the slot. Level boxes get a single line. */
export function route(link: Link, ends: Ends, metrics: Metrics): Point[] {
  const { slot, isDrop } = link;
  const { from, to } = ends;
  const start = middleOfRows(from, metrics);
  const end = to.y + metrics.header_height + (slot + 0.5) * metrics.row_height;
  if (isDrop) return detour(ends, [start + metrics.row_height / 2, end], metrics);
  const isForward = to.x > from.x;
  if (!isForward && link.from.branch !== link.to.branch) return detour(ends, [start, end], metrics);
  const [leaves, arrives] = isForward ? [from.x + from.width, to.x] : [from.x, to.x + to.width];
  if (Math.abs(start - middleOfRows(to, metrics)) < 0.5) {
    return [
      [leaves, start],
      [arrives, start],
    ];
  }
  const turn = arrives + (isForward ? -1 : 1) * metrics.round_gap * laneOf(link);
  return [
    [leaves, start],
    [turn, start],
    [turn, end],
    [arrives, end],
  ];
}

function written([x, y]: Point): string {
  return `${Math.round(x * 100) / 100} ${Math.round(y * 100) / 100}`;
}

function nearCorner([x, y]: Point, [toX, toY]: Point): Point {
  const step = (gap: number): number => Math.sign(gap) * Math.min(CORNER_RADIUS, Math.abs(gap) / 2);
  return [x + step(toX - x), y + step(toY - y)];
}

/** An SVG path along level and upright lines, with rounded corners. */
export function pathThrough(points: readonly Point[]): string {
  const steps = points.map((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after) return `${before ? "L" : "M"}${written(point)}`;
    return `L${written(nearCorner(point, before))}Q${written(point)} ${written(nearCorner(point, after))}`;
  });
  return steps.join("");
}
