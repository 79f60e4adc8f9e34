import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "csv-parse/sync";
import { toCsv } from "../../src/render/csv.ts";

const roundTrip = async (row) => parse(await toCsv([row]), { bom: true })[0];

test("text that a spreadsheet would run stays text", async () => {
  const cells = ["=1+1", "+44 20", "-x", "@SUM(A1)", " =1", "\tx", "＝1"];
  assert.deepEqual(
    await roundTrip(cells),
    cells.map((cell) => `'${cell}`),
  );
});

test("numbers stay numbers, and other values are spelled out", async () => {
  assert.deepEqual(await roundTrip([-3, 0, true, null, undefined, { a: [1] }]), [
    "-3",
    "0",
    "true",
    "",
    "",
    '{"a":[1]}',
  ]);
});

test("separators, quotes and line breaks stay inside their cell", async () => {
  assert.equal(await toCsv([["a,b", 'c"d', "e\nf", "g;=1", "é"]]), '\uFEFF"a,b","c""d","e\nf","g;=1",é\r\n');
});
