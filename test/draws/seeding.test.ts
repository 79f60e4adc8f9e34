import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { clashesIn } from "../../src/draws/avoidance.ts";
import { readAgeCode, reasonsAgainst } from "../../src/draws/eligibility.ts";
import { splitIntoFlights } from "../../src/draws/flights.ts";
import { byRating, seedDraw } from "../../src/draws/seeding.ts";
import { seedsAllowed } from "../../src/draws/seeds-count.ts";
import { standardOrder } from "../../src/draws/standard-order.ts";
import { tennisOrder } from "../../src/draws/tennis-order.ts";
import { seededRandom } from "../../src/random.ts";

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

test("tennis order puts each block of seeds on its own lines, by lot", () => {
  const thirds = new Set();
  for (const seed of upTo(20)) {
    for (const [style, expected] of Object.entries({ tennis: [5, 13, 20, 28], "tennis-cluster": [8, 16, 17, 25] })) {
      const order = tennisOrder(32, style, seededRandom(seed));
      const linesOf = (...seeds) => upTo(32).filter((line) => seeds.includes(order[line - 1]));
      assert.deepEqual([linesOf(1), linesOf(2), linesOf(3, 4), linesOf(5, 6, 7, 8)], [[1], [32], [9, 24], expected]);
      thirds.add(order.indexOf(3));
    }
  }
  assert.equal(thirds.size, 2);
});

test("in tennis order the best seed meets the worst, so byes follow seed order", () => {
  for (const lines of [2, 4, 8, 64, 256]) {
    const order = tennisOrder(lines, "tennis-cluster", seededRandom(lines));
    assert.equal(new Set(order).size, lines);
    assert.ok(order.every((seed, line) => seed + order[line ^ 1] === lines + 1));
  }
});

test("the number of seeds follows the entrants and the size of the draw", () => {
  const counts = [seedsAllowed(2, 2), seedsAllowed(11, 16), seedsAllowed(23, 32), seedsAllowed(24, 32)];
  assert.deepEqual(counts, [0, 2, 4, 8]);
});

test("the unrated follow the rated, and a rating of 0 is a rating", () => {
  const ratings = { a: 0, c: 7, d: -1 };
  assert.deepEqual(
    byRating([..."abcd"], (id) => ratings[id], "highest", seededRandom(1)),
    [..."cadb"],
  );
  assert.deepEqual(
    byRating([..."abcd"], (id) => ratings[id], "lowest", seededRandom(1)),
    [..."dacb"],
  );
});

function bracketBlocks(lines) {
  const order = standardOrder(lines);
  return upTo(lines).map((seed) =>
    upTo(Math.log2(lines)).map((round) => ({ id: `${round}:${order.indexOf(seed) >> round}`, round })),
  );
}

function drawNations(lines, nations, more) {
  const entrants = upTo(lines).map((seed) => seed - 1);
  const affiliations = entrants.map((id) => [`nation ${id % nations}`]);
  const separation = { blocks: bracketBlocks(lines), affiliations };
  const holders = seedDraw({ entrants, seeds: 0, unseeded: "lot", separation, seed: 1, ...more });
  return { holders, clashes: clashesIn(holders, separation) };
}

test("compatriots are spread perfectly when they can be, and seeds stay on their lines", () => {
  const shapes = fc.constantFrom([16, 4], [32, 4], [32, 8], [64, 16]);
  fc.assert(
    fc.property(shapes, fc.nat(), ([lines, nations], seed) => {
      const { holders, clashes } = drawNations(lines, nations, { seeds: 4, seed });
      const byLine = standardOrder(lines).map((number) => holders[number - 1] % nations);
      for (let line = 0; line < lines; line += nations) {
        assert.equal(new Set(byLine.slice(line, line + nations)).size, nations);
      }
      assert.deepEqual([holders.slice(0, 4), new Set(holders).size, clashes], [[0, 1, 2, 3], lines, []]);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("clashes that cannot be avoided are reported, and the draw is still made", () => {
  assert.deepEqual(
    drawNations(4, 1).clashes.map(({ shared, entrants }) => [shared, entrants.length]),
    [
      ["nation 0", 2],
      ["nation 0", 2],
    ],
  );
});

test("ten entrants split into three flights in three ways", () => {
  const split = (method) => splitIntoFlights(upTo(10), 3, method).join(" ");
  assert.equal(split("level"), "1,2,3,4 5,6,7,8 9,10");
  assert.equal(split("waterfall"), "1,4,7,10 2,5,8 3,6,9");
  assert.equal(split("shuttle"), "1,6,7 2,5,8 3,4,9,10");
});

test("age codes differ by which side the letter is on", () => {
  assert.deepEqual(["U18", "18U", "O35", "35O", "8O-U12", "C50-70", "U18U", "18"].map(readAgeCode), [
    { max: 17 },
    { max: 18 },
    { min: 36 },
    { min: 35 },
    { min: 8, max: 11 },
    { min: 50, max: 70, combined: true },
    undefined,
    undefined,
  ]);
});

const days = { first_day: "2026-06-01", last_day: "2026-06-07" };
const born = (birth_date, more) => ({ name: "Ann", birth_date, ...more });

test("age must be in range on both the first day and the last", () => {
  assert.equal(reasonsAgainst([born("2008-06-04")], { age: { max: 17, ...days } }).length, 1);
  assert.deepEqual(reasonsAgainst([born("2008-06-08")], { age: { max: 17, ...days } }), []);
  assert.equal(reasonsAgainst([born("2008-06-04")], { age: { min: 18, ...days } }).length, 1);
});

test("a combined age binds pairs, not individuals", () => {
  const age = { ...readAgeCode("C50-70"), ...days };
  assert.deepEqual(reasonsAgainst([born("2006-01-01")], { age }), []);
  assert.match(reasonsAgainst([born("2006-01-01"), born("2006-01-01")], { age })[0], /total 40 .* minimum of 50/);
});

test("every reason is listed", () => {
  const pair = [born(undefined, { gender: "female", rating: 9 }), born("2010-01-01", { name: "Bo", gender: "female" })];
  assert.deepEqual(
    reasonsAgainst(pair, { gender: "mixed", age: { max: 17, ...days }, rating: { name: "utr", max: 8 } }),
    [
      "a mixed entry needs a female and a male member",
      "Ann has no birth date",
      "Ann is rated 9, above the maximum of 8",
      "Bo has no utr",
    ],
  );
});
