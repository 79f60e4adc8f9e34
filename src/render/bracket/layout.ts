import type { Stage } from "../../competition/facts/stage.ts";
import { formatOf } from "../../competition/formats.ts";
import { codeOf } from "../../competition/lookup.ts";
import type { Scene } from "../../competition/views/scene.ts";
import { requireShownStage } from "../../competition/views/stages.ts";
import { cardMaker, roundName, sectionName } from "./cards.ts";
import { eliminationCells, gridCells, twoSidedCells } from "./cells.ts";
import { type Arranged, type Frame, largest, type Metrics, metricsOf, placeFrames } from "./frames.ts";
import { type Branch, graphOf, type Node, pastByes } from "./graph.ts";
import type { Card, Connector, Layout, LayoutOptions, Section } from "./shapes.ts";
import { pathThrough, route } from "./wires.ts";

interface Canvas extends Metrics {
  isShown(node: Node): boolean;
  /** Where something of this width goes once the picture is mirrored, if it is. */
  mirrored(x: number, width?: number): number;
}

export function stageGraph(scene: Scene, stage: Stage): Branch[] {
  const tiebreaker = scene.progress.matches.findLast(
    ({ type, match }) => type === "tiebreaker" && match.stage_id === stage.id,
  );
  return graphOf(requireShownStage(scene, stage.id), tiebreaker);
}

function arrange(branches: Branch[], stage: Stage, { layout }: LayoutOptions): [Layout["layout"], Arranged[]] {
  const isLinked = branches.some(({ columns }) => columns.flat().some(({ incoming }) => incoming.length > 0));
  const isTree = formatOf(stage).type === "knockout" && (isLinked || branches[0]?.columns.length === 1);
  if (layout === "grid" || (layout === "auto" && !isTree)) {
    return ["grid", branches.map((branch) => ({ branch, cells: gridCells(branch) }))];
  }
  // A final in the middle has no free side for a connector to leave by.
  const [main] = branches;
  const leadsOn = main?.columns.at(-1)?.some(({ outgoing }) => outgoing.length > 0);
  const halves = layout === "two-sided" && main && !leadsOn ? twoSidedCells(main) : undefined;
  const cellsOf = (branch: Branch): Arranged["cells"] => (branch === main && halves) || eliminationCells(branch);
  return [halves ? "two-sided" : "elimination", branches.map((branch) => ({ branch, cells: cellsOf(branch) }))];
}

function sectionOf(frame: Frame, stage: Stage, cardOf: (node: Node) => Card, canvas: Canvas): Section {
  const { branch, y, width, height, headings } = frame;
  const shown = [...frame.boxes].filter(([node]) => canvas.isShown(node));
  shown.sort(([a, one], [b, other]) => a.column - b.column || one.x - other.x || one.y - other.y);
  const columns = new Map(shown.map(([node, box]) => [box.x, node.column]));
  const roundAt = new Map([...columns.keys()].map((x, index) => [x, index]));
  return {
    name: headings > y ? sectionName(stage, branch) : null,
    x: canvas.mirrored(frame.x, width),
    y,
    width,
    height,
    rounds: [...columns].map(([x, column]) => ({
      name: roundName(stage, branch, column),
      x: canvas.mirrored(x, canvas.box_width),
      y: headings,
      width: canvas.box_width,
    })),
    boxes: shown.map(([node, box]) => ({
      ...cardOf(node),
      ...box,
      x: canvas.mirrored(box.x, box.width),
      round: roundAt.get(box.x) ?? 0,
    })),
  };
}

function wiresOf({ facts }: Scene, frames: readonly Frame[], canvas: Canvas): Pick<Layout, "connectors" | "drops"> {
  const boxes = new Map(frames.flatMap((frame) => [...frame.boxes]));
  const wires = { connectors: [] as Connector[], drops: [] as Connector[] };
  for (const frame of frames) {
    for (const [node, to] of frame.boxes) {
      for (const direct of canvas.isShown(node) ? node.incoming : []) {
        const link = canvas.byes === "skip" ? pastByes(direct) : direct;
        const from = link && boxes.get(link.from);
        if (!link || !from || (link.isDrop && !canvas.drops)) continue;
        const points = route(link, { from, to, sectionTop: frame.y }, canvas);
        const seat = node.seated.seats[link.slot];
        const came =
          seat?.kind === "entry" &&
          link.from.seated.seats.some((each) => each.kind === "entry" && each.entry === seat.entry);
        wires[link.isDrop ? "drops" : "connectors"].push({
          from: link.from.seated.match.id,
          to: node.seated.match.id,
          slot: link.slot,
          code: came ? codeOf(facts, seat.entry) : null,
          path: pathThrough(points.map(([x, y]) => [canvas.mirrored(x), y])),
        });
      }
    }
  }
  return wires;
}

/** Where every box and line of a stage goes. It works from the slots' sources alone, so it serves every format. */
export function layOut(scene: Scene, stage: Stage, options: LayoutOptions): Layout {
  const isShown = ({ isBye }: Node): boolean => !isBye || options.byes === "show";
  const branches = stageGraph(scene, stage).filter(({ columns }) => columns.some((nodes) => nodes.some(isShown)));
  const [layout, arranged] = arrange(branches, stage, options);
  const metrics = metricsOf({ ...options, layout });
  const frames = placeFrames(arranged, metrics);
  const width = largest(frames, (frame) => frame.x + frame.width, options.box_width) + options.padding;
  const height = largest(frames, (frame) => frame.y + frame.height, options.box_height) + options.padding;
  const canvas: Canvas = { ...metrics, isShown, mirrored: (x, own = 0) => (options.rtl ? width - x - own : x) };
  const cardOf = cardMaker(scene, stage);
  return {
    layout,
    width,
    height,
    header_height: metrics.header_height,
    row_height: metrics.row_height,
    sections: frames.map((frame) => sectionOf(frame, stage, cardOf, canvas)),
    ...wiresOf(scene, frames, canvas),
  };
}
