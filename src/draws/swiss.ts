import { type Pair, type PairCosts, repairPairs } from "./least-cost-pairs.ts";
import {
  type Contender,
  inRankOrder,
  type PairedRound,
  type Ranked,
  ranked,
  roundOf,
  timesMet,
} from "./paired-round.ts";
import { type Sides, sidesClash, withSides } from "./sides.ts";

export interface SwissPlayer extends Contender {
  points: number;
  /** The side taken in each match so far. Without these, the better placed always has the first. */
  sides?: Sides;
}

type Player = Ranked<SwissPlayer>;

/** Fields of up to this many boards are solved whole. */
const WHOLE_FIELD = 32;
const WINDOW = 12;

/** Players on equal points, best group first. */
function scoreGroups(field: readonly Player[]): Player[][] {
  const groups: Player[][] = [];
  for (const player of field) {
    const group = groups.at(-1);
    if (group && group[0]?.who?.points === player.who?.points) group.push(player);
    else groups.push([player]);
  }
  return groups;
}

/** Each group's top half meets its bottom half. An odd group sends its last down, to meet the first of the next. */
function idealPairs(groups: readonly Player[][]): Pair<Player>[] {
  const pairs: Pair<Player>[] = [];
  let floater: Player | undefined;
  for (const group of groups) {
    const rest = [...group];
    const host = floater && rest.shift();
    if (floater && host) pairs.push([floater, host]);
    floater = rest.length % 2 === 1 ? rest.pop() : undefined;
    const bottom = rest.splice(rest.length / 2);
    for (const [index, player] of rest.entries()) pairs.push([player, bottom[index] ?? player]);
  }
  return pairs;
}

function swissCosts(field: readonly Player[], groups: readonly Player[][], fewestByes: number): PairCosts<Player> {
  const groupOf = new Map(groups.flatMap((members, index) => members.map((player) => [player, { index, members }])));
  return (...pair) => {
    const [upper, lower] = inRankOrder(pair);
    if (!lower.who) return upper.who?.byes === fewestByes ? [0, field.length - upper.rank, 0, 0, 0] : undefined;

    const { index = 0, members = [] } = groupOf.get(upper) ?? {};
    const gap = (groupOf.get(lower)?.index ?? 0) - index;
    const distance = lower.rank - upper.rank;
    const rematches = timesMet(upper.who, lower.who);
    const end = (members.at(-1)?.rank ?? 0) + 1;
    if (gap > 0) return [rematches, 0, gap ** 2, end - upper.rank, distance];
    const half = Math.floor(members.length / 2);
    const crossesHalves = upper.rank < end - half && lower.rank >= end - half;
    return [rematches, 0, 0, 0, Math.abs(distance - half) + (crossesHalves ? 0 : half)];
  };
}

function clashes([a, b]: Pair<Player>): boolean {
  return sidesClash(a.who?.sides ?? [], b.who?.sides ?? []);
}

/** The two pairs with players on equal points exchanged, if that leaves neither a rematch nor a clash of sides. */
function exchanged(own: Pair<Player>, other: Pair<Player>): Pair<Player>[] | undefined {
  const [[a, b], [c, d]] = [inRankOrder(own), inRankOrder(other)];
  const ways: [Player, Player, Player, Player][] = [
    [a, b, c, d],
    [b, a, d, c],
    [a, b, d, c],
    [b, a, c, d],
  ];
  return ways
    .filter(([, leaves, host, joins]) => host.who && joins.who && leaves.who?.points === joins.who.points)
    .map(([stays, leaves, host, joins]): Pair<Player>[] => [
      [stays, joins],
      [host, leaves],
    ])
    .find((pairs) => pairs.every((pair) => !clashes(pair) && timesMet(pair[0].who, pair[1].who) === 0));
}

/** Parts two who both need the same side, by an exchange with the nearest board that allows one. */
function withoutClashes(solved: readonly Pair<Player>[]): Pair<Player>[] {
  const pairs = [...solved];
  for (const [board, own] of pairs.entries()) {
    if (!clashes(own)) continue;
    for (const near of [...pairs.keys()].sort((a, b) => Math.abs(a - board) - Math.abs(b - board)).slice(1)) {
      const [mended, other] = exchanged(own, pairs[near] ?? own) ?? [];
      if (!mended || !other) continue;
      [pairs[board], pairs[near]] = [mended, other];
      break;
    }
  }
  return pairs;
}

/**
 * Pairs one Swiss round of players listed best rated first. In order of importance: fewest rematches; the bye to the
 * lowest placed of those with fewest byes; equal points; sides that alternate; the lowest rated sent down; top half
 * against bottom half.
 */
export function pairSwiss(players: readonly SwissPlayer[]): PairedRound {
  const field = ranked(players.toSorted((a, b) => b.points - a.points));
  const fewestByes = players.reduce((fewest, { byes }) => Math.min(fewest, byes), Infinity);
  const bye = field.find(({ who }) => !who);
  const resting = bye && field.findLast(({ who }) => who?.byes === fewestByes);
  const ideal = idealPairs(scoreGroups(field.filter((player) => player !== bye && player !== resting)));
  if (bye && resting) ideal.push([resting, bye]);

  const depth = ([a, b]: Pair<Player>): number => a.rank + b.rank;
  const solved = repairPairs(ideal, {
    costsOf: swissCosts(field, scoreGroups(field), fewestByes),
    isFaulty: ([a, b]) => timesMet(a.who, b.who) > 0,
    window: ideal.length <= WHOLE_FIELD ? WHOLE_FIELD : WINDOW,
    compare: (a, b) => depth(a) - depth(b),
  });
  const round = roundOf(withoutClashes(solved));
  if (players.every(({ sides }) => !sides)) return round;
  const byId = new Map(players.map((player) => [player.id, player]));
  const pairs = round.pairs.map((pair, board) => withSides(pair, board, (id) => byId.get(id)?.sides ?? []));
  return { ...round, pairs, rematches: pairs.filter(([a, b]) => timesMet(byId.get(a), byId.get(b)) > 0) };
}
