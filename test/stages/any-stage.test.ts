import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { startEvent } from "./event.ts";

const small = fc.integer({ min: 0, max: 5 });
const some = (options) => fc.record(options, { requiredKeys: [] });
const stageOf = (format, options = {}) => some(options).map((chosen) => ({ format, ...chosen }));

const formats = fc.oneof(
  stageOf("single-elimination", {
    third_place: fc.boolean(),
    playoffs: fc.constantFrom("all", [{ round: 1 }], [{ place: 5 }]),
  }),
  stageOf("single-elimination", { qualifiers: small }),
  stageOf("single-elimination", { per_match: small, advance: small }),
  stageOf("double-elimination", { per_match: small, grand_final: fc.constantFrom("none", "single", "reset") }),
  stageOf("consolation", { consolation: fc.constantFrom("first-match", "feed-in", "voluntary"), feed_rounds: small }),
  stageOf("round-robin", { groups: small, legs: fc.constantFrom(1, 2), tie_breaks: fc.constant(["lot"]) }),
  stageOf("round-robin", { group_size: small }),
  ...["triple-elimination", "rebuy", "last-chance", "staggered", "compass"].map((format) =>
    stageOf(format, { arity: small }),
  ),
);
const cuts = fc.oneof(some({ places: fc.constantFrom([1], [1, 2], [2, 3]) }), some({ top: small }));

test("any two stages are either refused with a reason, or play to their end or to a tie that is reported", async (t) => {
  const event = await startEvent(t, 7);
  let made = 0;
  for (const [first, second, cut] of fc.sample(fc.tuple(formats, formats, cuts), {
    seed: 5,
    numRuns: 50,
    unbiased: true,
  })) {
    const slugs = [];
    for (const stage of [
      { ...first, slug: "first" },
      { ...second, ...cut, slug: "second", from: "first" },
    ]) {
      const { status, body } = await event.send("POST", "/stages", stage);
      assert.ok(
        status === 201 || (status === 400 && /\.$/.test(body.error.description)),
        JSON.stringify([stage, body]),
      );
      if (status === 201) slugs.unshift(stage.slug);
    }
    await event.playOut();
    for (const slug of slugs) {
      const { finished, notice } = await event.get(`/stages/${slug}`);
      const ranked = (await event.standings(slug)).map(({ code }) => code);
      assert.ok((finished || notice) && new Set(ranked).size === ranked.length, JSON.stringify([first, second, cut]));
      await event.ok("DELETE", `/stages/${slug}?cascade=clear`);
      made++;
    }
  }
  assert.ok(made > 20, `only ${made} stages were made`);
});
