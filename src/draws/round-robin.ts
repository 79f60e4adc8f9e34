import { BadRequest } from "../refusal.ts";
import { term, worded } from "../wording.ts";
import { deal } from "./deal.ts";
import { checkEntrants, checkRange, MAX_MATCHES } from "./limits.ts";
import type { DrawnMatch } from "./source.ts";

export interface RoundRobinOptions {
  groups?: number;
  /** The largest group; the others are at most one smaller. */
  group_size?: number;
  /** How often each pair meets. Sides are swapped each time. */
  legs?: number;
  deal?: "snake" | "straight";
}

interface Group {
  name: string;
  seeds: number[];
}

const USUAL_SIZE = 4;
const MAX_LEGS = 8;

/** A to Z, then AA, AB… */
function letters(index: number): string {
  return (index >= 26 ? letters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

function groupsOfSize(entrants: number, size: number): number {
  checkRange("group_size", size, [2, Math.max(2, size)], "in a round robin");
  const works = (each: number): boolean => {
    const count = Math.ceil(entrants / each);
    return Math.ceil(entrants / count) === each && entrants >= 2 * count;
  };
  if (size >= entrants || works(size)) return Math.ceil(entrants / size);
  const sizes = Array.from({ length: entrants - 1 }, (_, index) => index + 2).filter(works);
  const nearest = sizes.sort((a, b) => Math.abs(a - size) - Math.abs(b - size)).slice(0, 2);
  throw new BadRequest(
    worded`${entrants} entrants do not make groups of ${size} and ${size - 1} that can all play. Try a ${term("group_size")} of ${nearest.join(" or ")}.`,
    { nearest: { group_size: nearest[0] } },
  );
}

/** Unless told otherwise, groups of four; a field too small for two of those plays as one group. */
export function groupsFor(entrants: number, options: RoundRobinOptions = {}): Group[] {
  checkEntrants(entrants);
  const { groups, group_size } = options;
  if (groups !== undefined && group_size !== undefined)
    throw new BadRequest({
      forPrograms: "Give groups or group_size, not both.",
      forPeople: "Give the number of groups or their size, not both.",
    });
  const usual = entrants < 2 * USUAL_SIZE ? 1 : Math.ceil(entrants / USUAL_SIZE);
  const count = group_size === undefined ? (groups ?? usual) : groupsOfSize(entrants, group_size);
  checkRange("groups", count, [1, Math.floor(entrants / 2)], `with ${entrants} entrants`);
  const seeds = Array.from({ length: entrants }, (_, index) => index + 1);
  return deal(seeds, count, options.deal).map((own, index) => ({ name: `Group ${letters(index)}`, seeds: own }));
}

/**
 * The circle method, by positions in the group. One position stays put while the others turn, and in an odd group it
 * is the rest. Everybody has the top slot as often as not, give or take one, and the top two seeds meet last.
 */
function circleRounds(size: number): [number, number][][] {
  const turning = size % 2 === 0 ? size - 1 : size;
  const position = (spot: number): number => ((spot + turning) % turning) + size - turning;
  return Array.from({ length: turning }, (_, round) => {
    const pivot = size % 2 === 0 ? turning - 1 - round : ((size + 1) / 2 + turning - 1 - round) % turning;
    const pairs: [number, number][] = [];
    if (size % 2 === 0) pairs.push(round % 2 === 0 ? [0, position(pivot)] : [position(pivot), 0]);
    for (let step = 1; 2 * step < turning; step++) {
      const [ahead, behind] = [position(pivot + step), position(pivot - step)];
      pairs.push(step % 2 === 0 ? [ahead, behind] : [behind, ahead]);
    }
    return pairs;
  });
}

function checkLength(entrants: number, groups: readonly Group[], legs: number): void {
  const matches = groups.reduce((sum, { seeds }) => sum + (legs * seeds.length * (seeds.length - 1)) / 2, 0);
  if (matches <= MAX_MATCHES) return;
  const enough = Math.ceil(entrants / Math.floor((2 * MAX_MATCHES) / (legs * entrants)));
  throw new BadRequest(
    `That round robin has ${matches} matches, and a stage holds at most ${MAX_MATCHES}. Try ${enough} groups, or the swiss format.`,
    { nearest: { groups: enough } },
  );
}

export function roundRobin(entrants: number, options: RoundRobinOptions = {}): DrawnMatch[] {
  const { legs = 1 } = options;
  const groups = groupsFor(entrants, options);
  checkRange("legs", legs, [1, MAX_LEGS], "in a round robin");
  checkLength(entrants, groups, legs);

  const matches = groups.flatMap(({ name, seeds }, group) => {
    const rounds = circleRounds(seeds.length);
    const everyLeg = Array.from({ length: legs }, (_, leg) =>
      rounds.map((pairs) => pairs.map((pair) => (leg % 2 === 0 ? pair : pair.toReversed()))),
    );
    return everyLeg.flat().flatMap((pairs, round) =>
      pairs.map(
        (pair, index): DrawnMatch => ({
          id: `group-${letters(group).toLowerCase()}-${round + 1}-${index + 1}`,
          round: round + 1,
          bracket: name,
          name: `${groups.length > 1 ? `${name} round` : "Round"} ${round + 1}${pairs.length > 1 ? ` match ${index + 1}` : ""}`,
          slots: pair.map((position) => ({ kind: "seed", seed: seeds[position] ?? 0 })),
        }),
      ),
    );
  });
  return matches.sort((a, b) => a.round - b.round);
}
