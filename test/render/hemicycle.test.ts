import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { newId } from "../../src/competition/facts/fields.ts";
import { answersFor, newPoll } from "../../src/polls/request.ts";
import { drawHemicycle } from "../../src/render/hemicycle.ts";
import { rowCapacities, seating } from "../../src/render/hemicycle-seats.ts";
import { startApp } from "../support/app.ts";

/** Each wedge's hover text, and how many seats it has. */
const wedges = (svg) =>
  [...svg.matchAll(/<g class="[\w-]+"><title>(.*?)<\/title>(.*?)<\/g>/g)].map(([, title, seats]) => [
    title,
    seats.split("<circle").length - 1,
  ]);

test("one to six rows hold 1, 11, 31, 61, 100 and 147 seats", () => {
  const totals = [1, 2, 3, 4, 5, 6].map((rows) => rowCapacities(rows).reduce((a, b) => a + b));
  assert.deepEqual(totals, [1, 11, 31, 61, 100, 147]);
  assert.deepEqual(rowCapacities(5), [14, 17, 20, 23, 26]);
});

test("everybody gets a seat inside the half circle, and no seats overlap", () => {
  const property = fc.property(fc.nat(250), (count) => {
    const { seats, radius } = seating(count);
    assert.equal(seats.length, count);
    for (const [index, { x, y }] of seats.entries()) {
      assert.ok(y >= radius - 1e-9 && Math.hypot(x, y) + radius <= 1 + 1e-9);
      assert.ok(seats.slice(0, index).every((other) => Math.hypot(other.x - x, other.y - y) > 1.9 * radius));
    }
  });
  fc.assert(property, { seed: 3, numRuns: 60 });
});

test("a million votes are shared out over five thousand seats", () => {
  const groups = [
    { name: "Yes", count: 750_000 },
    { name: "No", count: 250_000 },
  ];
  const seats = wedges(drawHemicycle({ title: "Vote", unit: "votes", groups }, "auto")).map(([, count]) => count);
  assert.deepEqual(seats, [3750, 1250]);
});

test("entrants are grouped by an attribute, largest first, and never by a personal detail", async (t) => {
  const { ok, get } = await startApp(t);
  const clubs = ["Oak", "Elm", "Oak", undefined];
  await ok(
    "POST",
    "/entries",
    clubs.map((club, index) => ({ name: `P${index}`, attributes: { club }, personal: { age: 9 } })),
  );
  assert.deepEqual(wedges(await get("/hemicycle.svg?by=club")), [
    ["Oak: 2", 2],
    ["Elm: 1", 1],
    ["Not given: 1", 1],
  ]);
  assert.deepEqual(wedges(await ok("GET", "/hemicycle.svg?by=personal.age")), [["Not given: 4", 4]]);
});

test("a poll has a seat for each vote, and none until it is counted", async (t) => {
  const { enter, desk, get, refused } = await startApp(t);
  await enter("Ham", "Figs");
  await desk.edit({ name: "test" }, undefined, (draft) => {
    const answers = answersFor(draft.facts.entries.all);
    const terms = { match_id: newId(), question: "Which?", hours: 1, created_at: draft.now };
    const counted = answers.map((answer, index) => ({ ...answer, votes: [7, 5][index] }));
    draft.put("polls", newPoll({ ...terms, id: newId(), number: 1, status: "closed", answers: counted }));
    draft.put("polls", newPoll({ ...terms, id: newId(), number: 2, status: "open", answers }));
    draft.announce("poll.requested", "Two polls.");
  });
  assert.deepEqual(wedges(await get("/polls/1/hemicycle.svg")), [
    ["Ham: 7", 7],
    ["Figs: 5", 5],
  ]);
  assert.match(await get("/polls/2/hemicycle.svg"), /not counted yet/);
  await refused(404, /no poll 3/, "GET", "/polls/3/hemicycle.svg");
});
