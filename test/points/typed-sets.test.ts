import assert from "node:assert/strict";
import { test } from "node:test";
import { readSets } from "../../web/competition/typed-sets.ts";

test("sets are read as players write them", () => {
  for (const [typed, games, tiebreak] of [
    ["6-4", [6, 4]],
    ["7-6(5)", [7, 6], [7, 5]],
    ["6 – 7 (10)", [6, 7], [10, 12]],
    ["6(3)-7", [6, 7], [3, 7]],
    ["6:7(10-8)", [6, 7], [8, 10]],
    ["[10-8]", [10, 8]],
    ["3-2-1", [3, 2, 1]],
  ]) {
    assert.deepEqual(readSets(typed), [{ games, ...(tiebreak && { tiebreak }) }], typed);
  }
  assert.equal(readSets("6-4, 6-7(2); 7-6 (0)").length, 3);
  for (const typed of ["6", "7-6(", "6-6(3)", "3-2-1(4)", "7(1)-6(2)"])
    assert.throws(() => readSets(typed), /not a set/);
});
