import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { FORMATS } from "../../src/competition/formats.ts";
import { sceneOf } from "../../src/competition/views/scene.ts";
import { randomBelow, seededRandom } from "../../src/random.ts";
import { layOut } from "../../src/render/bracket/layout.ts";
import { LayoutOptions } from "../../src/render/bracket/shapes.ts";
import { startApp } from "../support/app.ts";

/** Any graph at all: matches of two to five, each slot a new seed or any place that is still free. */
function randomGraph(entrants, seed) {
  const random = seededRandom(String(seed));
  const free = Array.from({ length: entrants }, (_, index) => ({ seed: index + 1 }));
  const matches = [];
  while (free.length >= 2 && matches.length < 40) {
    const size = Math.min(free.length, 2 + randomBelow(4, random));
    const teams = Array.from({ length: size }, () => free.splice(randomBelow(free.length, random), 1)[0]);
    const key = `m${matches.length}`;
    matches.push({ key, teams, bracket: ["Upper", "Lower", null][randomBelow(3, random)] });
    for (let place = 1 + randomBelow(size, random); place > 0; place--) free.push({ match: key, place });
  }
  return { format: "custom", matches };
}

const STAGES = [
  ...Object.entries(FORMATS).flatMap(([format, { draw }]) => (draw ? [() => ({ format })] : [])),
  () => ({ format: "single-elimination", playoffs: "all" }),
  () => ({ format: "single-elimination", qualifiers: 3 }),
  () => ({ format: "single-elimination", third_place: true, best_of: 3 }),
  () => ({ format: "single-elimination", per_match: 5, advance: 2 }),
  () => ({ format: "double-elimination", per_match: 4 }),
  () => ({ format: "consolation", consolation: "feed-in" }),
  () => ({ format: "round-robin", groups: 2 }),
  randomGraph,
];

const options = fc.record({
  layout: fc.constantFrom("auto", "elimination", "grid", "two-sided"),
  rtl: fc.constantFrom("true", "false"),
  byes: fc.constantFrom("skip", "show"),
  box_height: fc.integer({ min: 40, max: 240 }),
  box_gap: fc.constantFrom(0, 20),
  round_gap: fc.constantFrom(24, 80),
});

const SLACK = 1e-6;
const overlap = (a, b) =>
  a.x + SLACK < b.x + b.width &&
  b.x + SLACK < a.x + a.width &&
  a.y + SLACK < b.y + b.height &&
  b.y + SLACK < a.y + a.height;
const holds = (outer, { x, y, width = 0, height = 0 }, slack = 0.01) =>
  outer.x - slack <= x &&
  outer.y - slack <= y &&
  x + width <= outer.x + outer.width + slack &&
  y + height <= outer.y + outer.height + slack;

function assertApart(rectangles) {
  for (const [index, a] of rectangles.entries()) {
    const other = rectangles.slice(0, index).find((b) => overlap(a, b));
    assert.equal(other, undefined, `${a.label ?? a.name} overlaps ${other?.label ?? other?.name}`);
  }
}

function checkLayout(layout, matches) {
  const boxes = layout.sections.flatMap((section) => section.boxes);
  const byId = new Map(boxes.map((box) => [box.id, box]));
  assert.deepEqual(boxes.map(({ id }) => id).sort(), matches.map(({ match }) => match.id).sort());
  assert.equal(new Set(boxes.map(({ label }) => label)).size, boxes.length);
  assertApart(boxes);
  assertApart(layout.sections);
  for (const section of layout.sections) {
    assert.ok(holds({ x: 0, y: 0, ...layout }, section));
    for (const box of section.boxes) assert.ok(holds(section, box) && section.rounds[box.round].x === box.x);
  }
  for (const { from, to, path } of [...layout.connectors, ...layout.drops]) {
    const numbers = path.match(/-?[\d.]+/g).map(Number);
    const isInside = numbers.every((value, index) => value >= 0 && value <= (index % 2 ? layout.height : layout.width));
    assert.ok(isInside, `${path} leaves the picture`);
    assert.ok(holds(byId.get(from), { x: numbers[0], y: numbers[1] }), `${path} starts away from its match`);
    assert.ok(holds(byId.get(to), { x: numbers.at(-2), y: numbers.at(-1) }), `${path} ends away from its match`);
  }
}

test("in every format and layout, each match has one box, no boxes overlap, and lines join their matches", async (t) => {
  const { ok, enter, desk } = await startApp(t);
  const codes = Array.from({ length: 40 }, (_, index) => `T${index}`);
  await enter(...codes);
  const sizes = fc.oneof(fc.integer({ min: 4, max: 9 }), fc.integer({ min: 10, max: codes.length }));
  for (const [index, stageFor] of STAGES.entries()) {
    const property = fc.asyncProperty(sizes, fc.nat(), fc.array(options, { minLength: 8 }), async (size, seed, all) => {
      const { id } = await ok("POST", "/stages", { ...stageFor(size, seed), entries: codes.slice(0, size) });
      const scene = sceneOf((await desk.read()).facts, "public");
      await ok("DELETE", `/stages/${id}`);
      const { stage, matches } = scene.progress.stages.get(id);
      for (const each of all) {
        const shown = matches.filter(
          ({ match, status }) => !match.parent_id && (each.byes === "show" || status !== "skipped"),
        );
        checkLayout(layOut(scene, stage, LayoutOptions.parse(each)), shown);
      }
    });
    await fc.assert(property, { seed: 11 + index, numRuns: stageFor === randomGraph ? 20 : 3 });
  }
});
