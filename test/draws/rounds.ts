import assert from "node:assert/strict";

/** Players "1" to "n", best first, who have played nothing. */
export function fieldOf(size) {
  return Array.from({ length: size }, (_, index) => ({
    id: String(index + 1),
    points: 0,
    byes: 0,
    rating: 0,
    opponents: [],
    affiliations: [],
  }));
}

/** Checks that the round holds everybody once and that the bye is fair, then plays it at random. */
export function play(field, { pairs, bye }, random) {
  const seen = [...pairs.flat(), ...(bye === null ? [] : [bye])];
  assert.deepEqual(seen.toSorted(), field.map(({ id }) => id).sort());
  if (bye !== null) {
    assert.equal(field[bye - 1].byes, Math.min(...field.map(({ byes }) => byes)));
    field[bye - 1].byes++;
    field[bye - 1].points++;
  }
  for (const [a, b] of pairs) {
    const share = Math.floor(random() * 3) / 2;
    field[a - 1].opponents.push(b);
    field[b - 1].opponents.push(a);
    field[a - 1].points += share;
    field[b - 1].points += 1 - share;
  }
}

export function rematchesIn(field, pairs) {
  return pairs.flatMap(([a, b]) => field[a - 1].opponents.filter((id) => id === b)).length;
}

/** By brute force, every complete pairing whose bye goes to one of those with fewest. */
export function everyPairing(field) {
  if (field.length === 0) return [[]];
  const without = (...gone) => field.filter((player) => !gone.includes(player));
  if (field.length % 2 === 1) {
    const fewest = Math.min(...field.map(({ byes }) => byes));
    return field.filter(({ byes }) => byes === fewest).flatMap((player) => everyPairing(without(player)));
  }
  const [first, ...rest] = field;
  return rest.flatMap((other) => everyPairing(without(first, other)).map((pairs) => [[first.id, other.id], ...pairs]));
}
