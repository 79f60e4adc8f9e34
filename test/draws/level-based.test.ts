import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { pairByLevel } from "../../src/draws/level-based.ts";
import { seededRandom } from "../../src/random.ts";
import { everyPairing, fieldOf, play, rematchesIn } from "./rounds.ts";

function costsOf(field, pairs) {
  const players = pairs.map(([a, b]) => [field[a - 1], field[b - 1]]);
  return [
    rematchesIn(field, pairs),
    players.filter(([a, b]) => a.affiliations[0] === b.affiliations[0]).length,
    players.reduce((sum, [a, b]) => sum + (a.rating - b.rating) ** 2, 0),
  ];
}

test("a round has the fewest rematches, then the fewest teammates, then the least rating cost", () => {
  const player = fc.record({ rating: fc.integer({ min: 1000, max: 2400 }), club: fc.constantFrom("a", "b", "c") });
  fc.assert(
    fc.property(fc.array(player, { minLength: 2, maxLength: 10, size: "max" }), (given) => {
      fc.pre(new Set(given.map(({ rating }) => rating)).size > 1);
      const field = fieldOf(given.length).map((each, index) => ({
        ...each,
        rating: given[index].rating,
        affiliations: [given[index].club],
      }));
      for (let number = 0; number < field.length; number++) {
        const round = pairByLevel(field);
        const [best] = everyPairing(field)
          .map((pairs) => costsOf(field, pairs))
          .sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
        assert.deepEqual(costsOf(field, round.pairs), best);
        assert.equal(round.teammates.length, best[1]);
        play(field, round, seededRandom(0));
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("unrated players all meet once before any meet again", () => {
  for (let size = 2; size <= 16; size++) {
    const field = fieldOf(size);
    for (let number = 0; number < size - 1 + (size % 2); number++) {
      const round = pairByLevel(field);
      assert.deepEqual(round.rematches, [], `round ${number + 1} of ${size}`);
      play(field, round, seededRandom(0));
    }
  }
});

test("a field too large to solve whole still has no rematch", () => {
  const random = seededRandom(1);
  const field = fieldOf(259).map((player) => ({ ...player, rating: random() * 40 }));
  for (let number = 0; number < 5; number++) {
    const round = pairByLevel(field);
    assert.equal(rematchesIn(field, round.pairs), 0);
    play(field, round, random);
  }
});
