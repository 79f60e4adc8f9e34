import assert from "node:assert/strict";
import { test } from "node:test";
import { seededRandom, shuffle } from "../../src/random.ts";

test("a seed gives the order that stored draws rely on", () => {
  assert.deepEqual(shuffle([1, 2, 3, 4, 5, 6], seededRandom(7)), [5, 1, 4, 6, 2, 3]);
});

test("neighbouring seeds give every order about equally often", () => {
  const counts = new Map();
  for (let seed = 0; seed < 6000; seed++) {
    const order = shuffle(["a", "b", "c"], seededRandom(seed)).join("");
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  assert.equal(counts.size, 6);
  for (const count of counts.values()) assert.ok(Math.abs(count - 1000) < 100, `${count} of 6,000`);
});
