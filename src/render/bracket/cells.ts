import type { Branch, Node } from "./graph.ts";

/** A place in a section, in columns and rows. A row may be a fraction. */
export interface Cell {
  column: number;
  row: number;
}
export type Cells = Map<Node, Cell>;

/** Each column stacks from the top. */
export function gridCells({ columns }: Branch): Cells {
  return new Map(columns.flatMap((nodes, column) => nodes.map((node, row) => [node, { column, row }])));
}

/** Where the best of a match go next in the same bracket. Having one at most is what makes any graph a forest. */
function parentOf({ outgoing, branch }: Node): Node | undefined {
  const onward = outgoing.filter(({ to, isDrop }) => !isDrop && to.branch === branch);
  return onward.sort((a, b) => a.place - b.place)[0]?.to;
}

function childrenOf(node: Node): Node[] {
  return [...new Set(node.incoming.map(({ from }) => from))].filter((from) => parentOf(from) === node);
}

function rootsOf({ columns }: Branch): Node[] {
  return columns.toReversed().flatMap((nodes) => nodes.filter((node) => !parentOf(node)));
}

/**
 * Each leaf has a row to itself, and every other match is centred on its feeders. Two matches of one column have no
 * leaf in common, so they cannot overlap. It keeps its own stack, since a ladder is as deep as it has entrants.
 */
function forestCells(roots: readonly Node[]): Cells {
  const cells: Cells = new Map();
  const stack = roots.toReversed();
  let leaves = 0;
  for (let node = stack.at(-1); node; node = stack.at(-1)) {
    const children = childrenOf(node);
    const [first, last] = [children[0], children.at(-1)].map((child) => child && cells.get(child));
    if (children.length > 0 && !first) {
      stack.push(...children.toReversed());
      continue;
    }
    cells.set(node, { column: node.column, row: first && last ? (first.row + last.row) / 2 : leaves++ });
    stack.pop();
  }
  return cells;
}

export function eliminationCells(branch: Branch): Cells {
  return forestCells(rootsOf(branch));
}

function middleRow(cells: Cells, nodes: readonly Node[]): number {
  const rows = nodes.map((node) => cells.get(node)?.row ?? 0);
  return (Math.min(...rows) + Math.max(...rows)) / 2;
}

/** The top half runs from the left and the bottom half from the right. Undefined unless the last match has two halves. */
export function twoSidedCells(branch: Branch): Cells | undefined {
  const [final, ...others] = rootsOf(branch);
  const feeders = final ? childrenOf(final) : [];
  if (!final || feeders.length < 2) return undefined;
  const split = Math.ceil(feeders.length / 2);
  const halves = [feeders.slice(0, split), feeders.slice(split)].map((roots) => {
    const own = forestCells(roots);
    return { own, middle: middleRow(own, roots) };
  });
  const row = Math.max(...halves.map(({ middle }) => middle));
  const cells: Cells = new Map([[final, { column: final.column, row }]]);
  let bottom = row;
  for (const [side, { own, middle }] of halves.entries()) {
    for (const [node, cell] of own) {
      const column = side === 0 ? cell.column : 2 * final.column - cell.column;
      cells.set(node, { column, row: cell.row + row - middle });
      bottom = Math.max(bottom, cell.row + row - middle);
    }
  }
  for (const [node, cell] of forestCells(others)) cells.set(node, { ...cell, row: cell.row + bottom + 1 });
  return cells;
}
