import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { pairSwiss } from "../../src/draws/swiss.ts";
import { seededRandom } from "../../src/random.ts";
import { everyPairing, fieldOf, play, rematchesIn } from "./rounds.ts";

const boards = (round) => round.pairs.map((pair) => pair.join("v")).join(" ");

test("the first round sets the top half against the bottom half, and the last sits out", () => {
  assert.equal(boards(pairSwiss(fieldOf(8))), "1v5 2v6 3v7 4v8");
  assert.deepEqual([boards(pairSwiss(fieldOf(5))), pairSwiss(fieldOf(5)).bye], ["1v3 2v4", "5"]);
});

test("an odd score group sends its lowest rated down", () => {
  const field = fieldOf(6).map((player, index) => ({ ...player, points: index < 3 ? 1 : 0 }));
  assert.equal(boards(pairSwiss(field)), "1v2 3v4 5v6");
});

test("a rematch is mended inside the score group when it can be", () => {
  const field = fieldOf(8).map((player, index) => ({ ...player, points: index < 4 ? 1 : 0 }));
  field[0].opponents.push("3");
  field[2].opponents.push("1");
  assert.equal(boards(pairSwiss(field)), "1v4 2v3 5v7 6v8");
});

test("no complete pairing has fewer rematches, and nobody has a second bye before all have had one", () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 10 }), fc.nat(), (size, seed) => {
      const [field, random] = [fieldOf(size), seededRandom(seed)];
      for (let number = 0; number <= size; number++) {
        const round = pairSwiss(field);
        const fewest = Math.min(...everyPairing(field).map((pairs) => rematchesIn(field, pairs)));
        assert.equal(rematchesIn(field, round.pairs), fewest);
        assert.equal(round.rematches.length > 0, fewest > 0);
        play(field, round, random);
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("large fields play many rounds without a rematch, nearly all on equal points", () => {
  for (const [size, rounds] of [
    [67, 30],
    [301, 11],
    [2048, 11],
  ]) {
    const [field, random] = [fieldOf(size), seededRandom(size)];
    for (let number = 0; number < rounds; number++) {
      const round = pairSwiss(field);
      assert.equal(rematchesIn(field, round.pairs), 0);
      const uneven = round.pairs.filter(([a, b]) => field[a - 1].points !== field[b - 1].points);
      if (size > 100) assert.ok(uneven.length <= new Set(field.map(({ points }) => points)).size);
      play(field, round, random);
    }
  }
});
