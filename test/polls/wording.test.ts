import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { answerTexts, championText } from "../../src/polls/wording.ts";

test("long names that start alike keep the part that tells them apart", () => {
  const stem = "The Lord of the Rings, the extended collector's edition: ";
  assert.deepEqual(answerTexts([`${stem}The Two Towers`, `${stem}The Return of the King`, "Up"]), [
    "The Lord of the Rin… Two Towers",
    "The Lord of the Rin… Return of the King",
    "Up",
  ]);
});

test("a name of 55 is left alone, and a longer one is cut between whole characters", () => {
  const family = "👨‍👩‍👧";
  assert.deepEqual(answerTexts(["a".repeat(55), family.repeat(7)]), ["a".repeat(55), `${family.repeat(6)}…`]);
});

test("any names give answers that fit and differ", () => {
  const piece = fc.constantFrom("a", "b", " ", "\n", "🍋", "e\u0301", "x".repeat(30), "\u0301".repeat(60), "1. ");
  const names = fc.array(fc.string({ unit: piece, minLength: 1 }), { minLength: 2, maxLength: 10 });
  const property = fc.property(fc.string({ unit: piece }), names, (stem, tails) => {
    const texts = answerTexts(tails.map((tail) => stem + tail));
    assert.equal(new Set(texts).size, tails.length);
    assert.ok(texts.every((text) => text.length >= 1 && text.length <= 55 && text.isWellFormed()));
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test("a champion's name is neither a mention, a link nor markdown", () => {
  const text = championText({ name: "@everyone <@1> *a* https://b", title: "Cup" }, "12345678");
  assert.equal(
    text,
    "🏆 **@\u200beveryone \\<@\u200b1\\> \\*a\\* https\\://b** is the champion of Cup!\n-# [12345678]",
  );
});
