import { groupBy } from "../group-by.ts";
import type { DrawnMatch, Source } from "./source.ts";

function seedsIn(matches: readonly DrawnMatch[]): number[] {
  const seeds = matches.flatMap(({ slots }) => slots.flatMap((source) => (source.kind === "seed" ? source.seed : [])));
  return [...new Set(seeds)].sort((a, b) => a - b);
}

/** The seeds of each group, by its name. */
export function seedsByGroup(matches: readonly DrawnMatch[]): Map<string, number[]> {
  const groups = groupBy(matches, ({ bracket }) => bracket ?? "");
  return new Map([...groups].map(([name, own]) => [name, seedsIn(own)]));
}

/**
 * A round robin with one more seed in a group. Its matches come after all the others, one to a round and against the
 * best seed last, so that no match already drawn changes its entrants, number or time.
 */
export function joinGroup(matches: readonly DrawnMatch[], group: string, seed: number, legs: number): DrawnMatch[] {
  const members = seedsByGroup(matches).get(group)?.toReversed() ?? [];
  const hasGroups = matches.some(({ bracket }) => bracket !== group);
  const last = matches.at(-1)?.round ?? 0;
  const added = Array.from({ length: legs * members.length }, (_, index): DrawnMatch => {
    const [leg, turn, round] = [Math.floor(index / members.length), index % members.length, last + index + 1];
    const pair = [members[turn] ?? 0, seed];
    return {
      id: `late-${seed}-${index + 1}`,
      round,
      bracket: group,
      name: `${hasGroups ? `${group} round` : "Round"} ${round}`,
      slots: ((leg + turn) % 2 === 0 ? pair : pair.toReversed()).map((each) => ({ kind: "seed", seed: each })),
    };
  });
  return [...matches, ...added];
}

/** A knockout with one more seed, in place of a bye of the match with this id. */
export function takeBye(matches: readonly DrawnMatch[], id: string, seed: number): DrawnMatch[] {
  const newcomer: Source = { kind: "seed", seed };
  return matches.map((match) => {
    const slot = match.id === id ? match.slots.findIndex(({ kind }) => kind === "bye") : -1;
    return slot < 0 ? match : { ...match, slots: match.slots.with(slot, newcomer) };
  });
}

/** The seeds must be those from 1 to `size`, or some entrant would be left out. */
export function holdsEverySeed(matches: readonly DrawnMatch[], size: number): boolean {
  return seedsIn(matches).length === size;
}
