import assert from "node:assert/strict";
import { test } from "node:test";
import { PRESETS } from "../../src/presets/presets.ts";
import { addSamples } from "../../src/samples/samples.ts";
import { startApp } from "../support/app.ts";

test("there is a sample of each kind, under way and without errors, and the live arena is the default", async (t) => {
  const api = await startApp(t, { time: "2030-06-01T22:30:00Z" });
  await addSamples(api.desk);
  const samples = (await api.get("/competitions")).competitions.filter(({ sample }) => sample);
  const kindOf = (slug: string) => PRESETS.find((preset) => preset.slug === slug)?.name;
  assert.deepEqual(
    new Set(samples.map(({ preset }) => kindOf(preset))),
    new Set(PRESETS.flatMap(({ name, stages }) => (stages.length > 0 ? name : []))),
  );
  assert.equal(samples.find((each) => each.default).slug, "sample-live");

  const next: Record<string, string> = {};
  for (const { slug, get } of samples) {
    assert.equal((await api.ok("GET", `${get}/validation`)).errors, 0, slug);
    const [{ steps }] = (await api.ok("GET", `${get}/checklist`)).divisions;
    next[slug] = steps.find(({ state }) => state === "next")?.title ?? steps.at(-1).kind;
  }
  assert.deepEqual(next, {
    "sample-club": "Enter the results of Knockout",
    "sample-finished": "champion",
    "sample-groups": "Enter the results of Groups",
    "sample-knockout": "Enter the results of Knockout",
    "sample-live": "Enter the results of League",
    "sample-polls": "Post the next poll",
    "sample-pool": "Enter the results of Knockout",
    "sample-swiss": "Pair round 2",
  });
});
