import type { DrawnMatch, Source } from "./source.ts";

export const AUTOMATIC_CORNERS = 4;

function reverseBits(value: number, width: number): number {
  let reversed = 0;
  for (let bit = 0; bit < width; bit++) reversed = (reversed << 1) | ((value >> bit) & 1);
  return reversed;
}

/** The deal does not snake: with M matches, seed 1 meets seed M + 1. */
function firstRoundSlots(entrants: number, depth: number): Source[][] {
  const count = 2 ** depth;
  const slots = Array.from({ length: count }, (): Source[] => Array(AUTOMATIC_CORNERS).fill({ kind: "empty" }));
  for (let index = 0; index < entrants; index++) {
    const turn = index % count;
    const match = turn % 2 === 0 ? reverseBits(turn, depth) : count - 1 - reverseBits(turn - 1, depth);
    slots[match]?.splice(Math.floor(index / count), 1, { kind: "seed", seed: index + 1 });
  }
  return slots;
}

/** SRComp's automatic knockout: four to a match, the first two going on, and no byes. */
export function drawAutomatic(entrants: number): DrawnMatch[] {
  const depth = Math.max(0, Math.ceil(Math.log2(entrants / AUTOMATIC_CORNERS)));
  // Ids count back from the final, so a match keeps its id when a drop-out removes a round.
  const idOf = (round: number, index: number): string => `last-${2 ** (depth + 1 - round)}-match-${index + 1}`;
  const firstTwo = (round: number, index: number): Source[] =>
    [1, 2].map((place) => ({ kind: "place", match: idOf(round, index), place }));

  const matches = firstRoundSlots(entrants, depth).map((slots, index) => ({ id: idOf(1, index), round: 1, slots }));
  for (let round = 2; round <= depth + 1; round++) {
    for (let index = 0; index < 2 ** (depth + 1 - round); index++) {
      const slots = [...firstTwo(round - 1, 2 * index), ...firstTwo(round - 1, 2 * index + 1)];
      matches.push({ id: idOf(round, index), round, slots });
    }
  }
  return matches;
}
