import assert from "node:assert/strict";
import { test } from "node:test";
import * as draws from "../../src/draws/index.ts";
import { groupsFor } from "../../src/draws/round-robin.ts";
import { byLot, Tournament } from "./tournament.ts";

const COUNTS = {
  "single elimination": [draws.singleElimination, [3, 7, 15, 31, 63]],
  "third place": [(n) => draws.singleElimination(n, { third_place: true }), [4, 8, 16, 32, 64]],
  "double, no reset": [(n) => draws.doubleElimination(n, { grand_final: "single" }), [6, 14, 30, 62, 126]],
  "last chance": [draws.lastChance, [6, 14, 30, 62, 126]],
  "double with reset": [draws.doubleElimination, [7, 15, 31, 63, 127]],
  triple: [draws.tripleElimination, [11, 23, 47, 95, 191]],
  "first-round consolation": [draws.consolation, [4, 10, 22, 46, 94]],
  rebuy: [draws.rebuy, [6, 13, 27, 55, 111]],
  "first-match consolation": [(n) => draws.consolation(n, { consolation: "first-match" }), [4, 12, 26, 54, 110]],
  "feed-in consolation": [(n) => draws.consolation(n, { consolation: "feed-in" }), [4, 13, 29, 61, 125]],
  compass: [draws.compass, [4, 12, 32, 72, 152]],
  "every place": [(n) => draws.singleElimination(n, { playoffs: "all" }), [4, 12, 32, 80, 192]],
  "one group": [(n) => draws.roundRobin(n, { groups: 1 }), [6, 28, 120, 496, 2016]],
  "double round robin": [(n) => draws.roundRobin(n, { groups: 1, legs: 2 }), [12, 56, 240, 992, 4032]],
  "groups of four": [draws.roundRobin, [6, 12, 24, 48, 96]],
};

for (const [name, [draw, counts]] of Object.entries(COUNTS)) {
  test(`${name} has the known number of matches for 4 to 64 entrants`, () => {
    assert.deepEqual(
      [4, 8, 16, 32, 64].map((count) => draw(count).length),
      counts,
    );
  });
}

function countBy(matches, key) {
  const counts = {};
  for (const match of matches) counts[match[key]] = (counts[match[key]] ?? 0) + 1;
  return counts;
}

const firstRound = (matches) =>
  matches.filter(({ round }) => round === 1).map(({ slots }) => slots.map((slot) => slot.seed ?? slot.kind).join("v"));

test("seeds are placed in standard order, and byes go to the best", () => {
  assert.equal(firstRound(draws.singleElimination(16)).join(" "), "1v16 8v9 4v13 5v12 2v15 7v10 3v14 6v11");
  assert.equal(firstRound(draws.singleElimination(5)).join(" "), "1vbye 4v5 2vbye 3vbye");
});

test("matches are named for their round, and the final comes after the third-place match", () => {
  const names = (matches) => matches.map(({ name }) => name);
  assert.deepEqual(names(draws.singleElimination(4, { third_place: true })), [
    "Semi-final 1",
    "Semi-final 2",
    "Third place",
    "Final",
  ]);
  assert.deepEqual(names(draws.doubleElimination(4)).slice(2), [
    "Losers' round 1",
    "Winners' final",
    "Losers' final",
    "Grand final",
    "Grand final reset",
  ]);
});

test("the drop order puts off the first rematch to losers' round 3, 4, 5 and 7", () => {
  const earliest = [8, 16, 32, 64].map((count) => {
    const rounds = Array.from({ length: 60 }, (_, seed) => {
      const met = new Set();
      const done = new Tournament(draws.doubleElimination(count), count).playOut(byLot(seed)).withStatus("done");
      const rematch = done.find(({ entrants }) => met.size === met.add(entrants.toSorted().join()).size);
      return rematch?.bracket === "Losers" ? Number(rematch.id.split("-")[1]) : Infinity;
    });
    return Math.min(...rounds);
  });
  assert.deepEqual(earliest, [3, 4, 5, 7]);
});

test("a feed-in consolation stops taking losers after the round asked for", () => {
  const count = (feed_rounds) => draws.consolation(32, { consolation: "feed-in", feed_rounds }).length;
  assert.deepEqual([count(3), count(4)], [58, 60]);
});

test("a staggered draw has no byes, and its best seeds enter last", () => {
  const perRound = (count) => Object.values(countBy(draws.staggered(count), "round")).join();
  assert.deepEqual([6, 11, 12].map(perRound), ["2,2,1", "4,2,2,1,1", "4,4,2,1"]);
  const entersIn = (seed) => draws.staggered(11).find(({ slots }) => slots.some((slot) => slot.seed === seed)).round;
  assert.deepEqual([1, 2, 3, 4].map(entersIn), [5, 3, 3, 1]);
});

test("a compass of 32 has eight brackets, and one of five omits those that nobody could play", () => {
  const sizes = { East: 31, West: 15, North: 7, Northeast: 3, South: 7, Southwest: 3, Northwest: 3, Southeast: 3 };
  assert.deepEqual(countBy(draws.compass(32), "bracket"), sizes);
  assert.deepEqual(countBy(draws.compass(5), "bracket"), { East: 7, North: 1 });
});

test("playoffs are picked by round or by place, and may have their own", () => {
  const matches = draws.singleElimination(16, {
    playoffs: [
      { place: 6, playoffs: [{ round: 1 }] },
      { round: 1, name: "Plate" },
    ],
  });
  assert.deepEqual(countBy(matches, "bracket"), { Main: 15, Plate: 7, "5-8": 3, "7-8": 1 });
});

test("groups are dealt as a snake unless asked to be straight", () => {
  const dealt = (deal) => groupsFor(12, { groups: 3, deal }).map(({ seeds }) => seeds.join());
  assert.deepEqual(dealt(), ["1,6,7,12", "2,5,8,11", "3,4,9,10"]);
  assert.equal(dealt("straight")[0], "1,4,7,10");
});

test("the top two seeds of a group meet in its last round", () => {
  for (const count of [3, 4, 5, 6, 7]) {
    const matches = draws.roundRobin(count);
    assert.equal(matches.find(({ slots }) => slots.every(({ seed }) => seed <= 2)).round, matches.at(-1).round);
  }
});

test("sixteen in matches of four: seeds are spread, and two who go on together are parted", () => {
  const matches = draws.doubleEliminationHeats(16, { per_match: 4 });
  assert.deepEqual(firstRound(matches), ["1v8v9v16", "2v7v10v15", "3v6v11v14", "4v5v12v13"]);
  for (const { slots } of matches.filter(({ round }) => round === 2)) {
    assert.equal(new Set(slots.map(({ match }) => match)).size, 4);
  }
  assert.deepEqual(countBy(matches, "bracket"), { Winners: 7, Losers: 6, Finals: 1 });
});

test("an impossible draw is refused with the nearest that would work", () => {
  assert.throws(() => draws.singleElimination(1), /2 to 4096 entrants, and this one has 1/);
  assert.throws(() => draws.singleElimination(8, { qualifiers: 8 }), /Try 7/);
  assert.throws(() => draws.singleElimination(16, { playoffs: [{ round: 4 }] }), /round 3 \(places 3-4\)/);
  assert.throws(() => draws.roundRobin(11, { group_size: 5 }), /group_size of 4 or 6/);
  assert.throws(() => draws.roundRobin(7, { groups: 4 }), /Try 3/);
  assert.throws(() => draws.doubleEliminationHeats(16, { per_match: 4, advance: 3 }), /Try 2/);
  assert.throws(
    () => draws.roundRobin(4096, { groups: 1 }),
    ({ details }) => draws.roundRobin(4096, details.nearest).length > 40_000,
  );
});
