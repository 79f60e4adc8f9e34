import type { SeatedMatch, StageProgress } from "../../competition/derive/stage-progress.ts";
import { FINALS } from "../../draws/double-elimination.ts";
import { isTaken, type Place } from "../../draws/source.ts";

export interface Link {
  from: Node;
  to: Node;
  slot: number;
  place: number;
  /** It carries a loser, rather than somebody who goes on. */
  isDrop: boolean;
}

export interface Node {
  seated: SeatedMatch;
  branch: Branch;
  column: number;
  label: string;
  isBye: boolean;
  incoming: Link[];
  outgoing: Link[];
}

/** The matches of one bracket or group. */
export interface Branch {
  name: string | null;
  columns: Node[][];
}

function sourcesOf({ match }: SeatedMatch): (Place & { slot: number })[] {
  return match.slots.flatMap((source, slot) => (source.kind === "place" ? { ...source, slot } : []));
}

function connect(from: Node | undefined, to: Node, slot: number, place: number): void {
  if (!from) return;
  const link = { from, to, slot, place, isDrop: false };
  from.outgoing.push(link);
  to.incoming.push(link);
}

function linkUp(node: Node, earlier: ReadonlyMap<string, Node>): void {
  const { match, type, seats } = node.seated;
  for (const { match: id, slot, place } of sourcesOf(node.seated)) connect(earlier.get(id), node, slot, place);
  for (const [slot, source] of match.slots.entries()) {
    const standby = source.kind === "place" ? source.standby : undefined;
    const from = standby && earlier.get(standby.match);
    const isCalled = from?.outgoing.some(({ place }) => place === standby?.place);
    if (standby && !isCalled) connect(from, node, slot, standby.place);
  }
  if (type !== "tiebreaker") return;
  const final = [...earlier.values()].at(-1);
  for (const [slot, seat] of seats.entries()) if (isTaken(seat)) connect(final, node, slot, 1);
}

/**
 * Whoever leaves the winner's road has dropped: to another bracket, or from a match of two to any other match. Where
 * a graph names no brackets, it shows when the bottom half of a match goes to another round than its winner does.
 */
function markDrops({ outgoing, seated, branch }: Node): void {
  const onward = outgoing.find(({ place }) => place === 1)?.to;
  for (const link of outgoing) {
    if (link.place === 1 || link.to === onward) continue;
    const isParted = branch.name === null && link.to.seated.match.round !== onward?.seated.match.round;
    const isLower = seated.seats.length === 2 || (isParted && link.place > seated.seats.length / 2);
    link.isDrop = isLower || link.to.branch !== (onward?.branch ?? branch);
  }
}

/** A column for each round, and a later one for a match that shares its feeder's round. */
function fillColumns(branch: Branch, nodes: readonly Node[]): void {
  const roundOf = ({ seated }: Node): number => (seated.type === "tiebreaker" ? Infinity : seated.match.round);
  const rounds = [...new Set(nodes.map(roundOf))].sort((a, b) => a - b);
  const columnOf = new Map(rounds.map((round, column) => [round, column]));
  for (const node of nodes) {
    const after = node.incoming.map(({ from }) => (from.branch === branch ? from.column + 1 : 0));
    node.column = Math.max(columnOf.get(roundOf(node)) ?? 0, ...after);
    while (branch.columns.length <= node.column) branch.columns.push([]);
    branch.columns[node.column]?.push(node);
  }
}

function initialsOf(name: string | null): string {
  return (name?.match(/(?<![\p{L}\p{N}])\p{L}|\p{N}+|(?<=\p{N})-/gu) ?? []).join("").toUpperCase();
}

/** Such as W-R1-M1. Brackets that share their initials keep their whole names. */
function addLabels(branches: readonly Branch[]): void {
  const initials = branches.map(({ name }) => initialsOf(name));
  for (const [index, { name, columns }] of branches.entries()) {
    const short = initials[index] ?? "";
    const prefix = initials.indexOf(short) === initials.lastIndexOf(short) ? short : name;
    for (const [column, nodes] of columns.entries()) {
      for (const [row, node] of nodes.entries()) {
        node.label = `${branches.length > 1 && prefix ? `${prefix}-` : ""}R${column + 1}-M${row + 1}`;
      }
    }
  }
}

/**
 * SRComp keeps a grand final in the upper bracket. A match that takes the winner of a bracket drawn below its own
 * goes with the finals instead, so that the line to it can run forwards.
 */
function bracketOf(
  seated: SeatedMatch,
  earlier: ReadonlyMap<string, Node>,
  order: readonly (string | null)[],
): string | null {
  const own = order.indexOf(seated.match.bracket);
  const feeders = sourcesOf(seated).flatMap(({ match, place }) => (place === 1 && earlier.get(match)) || []);
  return own >= 0 && feeders.some(({ branch }) => order.indexOf(branch.name) > own)
    ? FINALS.name
    : seated.match.bracket;
}

/** A stage's matches and the ways between them. A series is one match, whatever its games. */
export function graphOf({ matches }: Pick<StageProgress, "matches">, tiebreaker?: SeatedMatch): Branch[] {
  const nodes = new Map<string, Node>();
  const branches = new Map<string | null, { branch: Branch; own: Node[] }>();
  const order: (string | null)[] = [];
  for (const seated of tiebreaker ? [...matches, tiebreaker] : matches) {
    if (seated.match.parent_id) continue;
    const name =
      seated === tiebreaker ? ([...nodes.values()].at(-1)?.branch.name ?? null) : bracketOf(seated, nodes, order);
    if (!branches.has(name)) order.push(name);
    const { branch, own } = branches.get(name) ?? { branch: { name, columns: [] }, own: [] };
    branches.set(name, { branch, own });
    const isBye = seated.status === "skipped";
    const node: Node = { seated, branch, column: 0, label: "", isBye, incoming: [], outgoing: [] };
    linkUp(node, nodes);
    nodes.set(seated.match.id, node);
    own.push(node);
  }
  for (const node of nodes.values()) markDrops(node);
  for (const { branch, own } of branches.values()) fillColumns(branch, own);
  const all = [...branches.values()].map(({ branch }) => branch);
  addLabels(all);
  return all;
}

/** The same link from the match that really decides it. Undefined if nobody comes, or they come from no match. */
export function pastByes(link: Link): Link | undefined {
  let found: Link | undefined = link;
  while (found?.from.isBye) {
    const { from, place, isDrop }: Link = found;
    const slot: number = place === 1 ? from.seated.seats.findIndex(isTaken) : -1;
    const earlier: Link | undefined = from.incoming.find((each) => each.slot === slot);
    found = earlier && { ...earlier, to: link.to, slot: link.slot, isDrop: isDrop || earlier.isDrop };
  }
  return found;
}
