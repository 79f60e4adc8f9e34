import assert from "node:assert/strict";
import { test } from "node:test";
import { seedPlayoff } from "../../src/draws/playoff-seeding.ts";
import { bracketSize, standardOrder } from "../../src/draws/standard-order.ts";

function finishers(groups, places) {
  return Array.from({ length: groups * places }, (_, index) => ({
    group: `${index % groups}`,
    place: 1 + Math.floor(index / groups),
  }));
}

/** Whether the draw, cut into so many equal sections, has no two group-mates in one. */
function areApart(seeded, sections) {
  const order = standardOrder(bracketSize(seeded.length));
  const spots = seeded.map(
    ({ group }, seed) => `${group} ${Math.floor((order.indexOf(seed + 1) * sections) / order.length)}`,
  );
  return new Set(spots).size === seeded.length;
}

test("a group's winner and runner-up are in different halves, with winners seeded first", () => {
  for (const groups of [2, 3, 4, 5, 6, 7, 8, 12, 16, 100]) {
    const seeded = seedPlayoff(finishers(groups, 2));
    assert.ok(areApart(seeded, 2), `${groups} groups`);
    assert.deepEqual(seeded.slice(0, groups), finishers(groups, 1));
  }
});

test("four from each group are in different quarters", () => {
  for (const groups of [2, 4, 8, 16]) assert.ok(areApart(seedPlayoff(finishers(groups, 4)), 4), `${groups} groups`);
});
