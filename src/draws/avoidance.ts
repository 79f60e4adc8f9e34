import { type Random, randomBelow } from "../random.ts";
import type { DrawnMatch } from "./source.ts";

/** A part of a draw whose members may meet by its `round`: a match on the way to the title, or a group. */
export interface Block {
  id: string;
  round: number;
}

/** Entrants that share something and could not be kept apart. */
interface Clash {
  shared: string;
  entrants: number[];
}

export interface Separation {
  /** For each seed number in turn, the blocks that its line is in, smallest first. */
  blocks: readonly (readonly Block[])[];
  /** By entrant number, what each should not share with those near it, such as a club. */
  affiliations: readonly (readonly string[])[];
  /** Keep apart for this many rounds; by default, for as long as possible. */
  rounds?: number | undefined;
}

/** The number of the entrant who holds each seed number; null while a line is open. */
export type Holders = (number | null)[];

const STEPS_PER_LINE = 300;
const FEWEST_STEPS = 20_000;
/** A meeting counts this many times more than one a round later. */
const URGENCY = 8;

function firstMatches(matches: readonly DrawnMatch[], seeds: number): (DrawnMatch | undefined)[] {
  const first = Array.from({ length: seeds }, (): DrawnMatch | undefined => undefined);
  for (const match of matches) {
    for (const source of match.slots)
      if (source.kind === "seed" && source.seed <= seeds) first[source.seed - 1] ??= match;
  }
  return first;
}

/** The matches that each seed plays if it keeps winning. It reads the links, so it suits any knockout. */
export function knockoutBlocks(matches: readonly DrawnMatch[], seeds: number): Block[][] {
  const blocks = new Map<string, Block>();
  const next = new Map<string, string>();
  for (const [index, { id, slots }] of matches.entries()) {
    const feeders = slots.flatMap((source) => (source.kind === "place" && source.place === 1 ? [source.match] : []));
    for (const feeder of feeders) if (!next.has(feeder)) next.set(feeder, id);
    const rounds = feeders.map((feeder) => blocks.get(feeder)?.round ?? 0);
    blocks.set(id, { id: String(index), round: 1 + (rounds.length > 0 ? Math.max(...rounds) : 0) });
  }
  function from(id: string | undefined): Block[] {
    const block = blocks.get(id ?? "");
    return block ? [block, ...from(next.get(id ?? ""))] : [];
  }
  return firstMatches(matches, seeds).map((match) => from(match?.id));
}

export function groupBlocks(matches: readonly DrawnMatch[], seeds: number): Block[][] {
  return firstMatches(matches, seeds).map((match) => [{ id: match?.bracket ?? "", round: 1 }]);
}

/** Exchanges the entrants on the movable lines (counted from 0) until those who share something are well spread. */
export function keepApart(
  initial: Readonly<Holders>,
  movable: readonly number[],
  { blocks, affiliations, rounds = Infinity }: Separation,
  random: Random,
): Holders {
  const holders = [...initial];
  const tallies = new Map(blocks.flat().map(({ id }) => [id, new Map<string, number>()]));
  const talliesOf = blocks.map((own) =>
    own.flatMap(({ id, round }) => {
      const tally = tallies.get(id);
      return tally && round <= rounds ? [{ tally, weight: URGENCY ** -round }] : [];
    }),
  );

  /** Adds or removes a line's holder, and gives the change in the weighted number of clashing pairs. */
  function count(line: number, change: 1 | -1): number {
    let cost = 0;
    for (const shared of affiliations[holders[line] ?? -1] ?? []) {
      for (const { tally, weight } of talliesOf[line] ?? []) {
        const before = tally.get(shared) ?? 0;
        tally.set(shared, before + change);
        cost += weight * (change > 0 ? before : 1 - before);
      }
    }
    return cost;
  }

  function exchange(a: number, b: number): number {
    const saved = count(a, -1) + count(b, -1);
    [holders[a], holders[b]] = [holders[b] ?? null, holders[a] ?? null];
    return saved + count(a, 1) + count(b, 1);
  }

  for (const line of holders.keys()) count(line, 1);
  const anyLine = (): number => movable[randomBelow(movable.length, random)] ?? 0;
  // Exchanges that change nothing are kept too: they are the way out of a dead end, and they keep the draw a lot.
  for (let step = Math.max(FEWEST_STEPS, STEPS_PER_LINE * movable.length); step > 0; step--) {
    const [a, b] = [anyLine(), anyLine()];
    if (a !== b && exchange(a, b) > 0) exchange(a, b);
  }
  return holders;
}

/** Those who share something and can still meet within the rounds asked for, or else in the first. */
export function clashesIn(holders: Readonly<Holders>, { blocks, affiliations, rounds = 1 }: Separation): Clash[] {
  const together = new Map<string, Clash>();
  for (const [line, entrant] of holders.entries()) {
    const block = blocks[line]?.findLast(({ round }) => round <= rounds);
    if (!block || entrant === null) continue;
    for (const shared of affiliations[entrant] ?? []) {
      const key = JSON.stringify([block.id, shared]);
      const clash = together.get(key) ?? { shared, entrants: [] };
      clash.entrants.push(entrant);
      together.set(key, clash);
    }
  }
  return [...together.values()].filter(({ entrants }) => entrants.length > 1);
}
