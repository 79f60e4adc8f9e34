/** Gives the next number from 0 up to, but not including, 1. */
export type Random = () => number;

/** Mixes the seed's text into a 32-bit word, so that neighbouring seeds start far apart. */
function hashSeed(text: string, start: number): number {
  let hash = start;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/**
 * The same seed gives the same numbers on every machine (the SFC32 generator). Not for secrets.
 * Stored draws are reproduced from their seeds, so the sequence must never change.
 */
export function seededRandom(seed: number | string): Random {
  let a = hashSeed(String(seed), 0x243f6a88);
  let b = hashSeed(String(seed), 0x13198a2e);
  let c = hashSeed(String(seed), 0x299f31d0);
  let counter = 1;

  function next(): number {
    const word = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + word) | 0;
    return (word >>> 0) / 2 ** 32;
  }

  for (let round = 0; round < 12; round++) next();
  return next;
}

/** A whole number from 0 to `bound - 1`. */
export function randomBelow(bound: number, random: Random): number {
  return Math.floor(random() * bound);
}

/** A copy in which every order is equally likely. */
export function shuffle<Item>(items: readonly Item[], random: Random): Item[] {
  return items
    .map((item) => ({ item, lot: random() }))
    .sort((a, b) => a.lot - b.lot)
    .map(({ item }) => item);
}
