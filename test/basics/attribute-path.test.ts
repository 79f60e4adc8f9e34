import assert from "node:assert/strict";
import { test } from "node:test";
import { AttributePath, filterWhere, valuesAt, WhereFilter } from "../../src/attribute-path.ts";

const pair = { seed: 0, paid: true, at: "10:30", members: [{ nation: "FR" }, { nation: ["ES", "FR"] }, {}] };

test("empty names and indices are not paths", () => {
  for (const path of ["", ".a", "a.", "a..b", "a[0]"]) assert.equal(AttributePath.safeParse(path).success, false, path);
  assert.equal(AttributePath.parse("a.b c"), "a.b c");
  for (const filter of ["seed", ":1", "a..b:1"]) assert.equal(WhereFilter.safeParse(filter).success, false, filter);
});

test("a path fans out over arrays", () => {
  assert.deepEqual(valuesAt(pair, "members.nation"), ["FR", "ES"]);
});

test("unknown and inherited names yield nothing", () => {
  for (const path of ["members.nope.nation", "constructor.name", "members.length", "at.length", "members"]) {
    assert.deepEqual(valuesAt(pair, path), [], path);
  }
});

test("every filter must match a whole value, of any type", () => {
  assert.deepEqual(filterWhere([pair], ["seed:0", "paid:true", "at:10:30", "members.nation:ES"]), [pair]);
  assert.deepEqual(filterWhere([pair], ["seed:0", "at:10"]), []);
  assert.deepEqual(filterWhere([pair], "seed:"), []);
});
