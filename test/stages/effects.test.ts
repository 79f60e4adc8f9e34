import assert from "node:assert/strict";
import { test } from "node:test";
import { startEvent } from "./event.ts";

type Event = Awaited<ReturnType<typeof startEvent>>;

const points = async (event: Event) => (await event.standings()).map((row) => `${row.code}:${row.points}`).join(" ");
const FOOTBALL = { points: { win: 3, draw: 1, loss: 0 } };

async function seriesFinal(t, ...games: [number, number][]) {
  const event = await startEvent(t, 2, { format: "single-elimination", best_of: games.length });
  await event.ok("PUT", "/tiebreaker", { start_time: null });
  for (const [index, [T1, T2]] of games.entries())
    await event.score(`Final, game ${index + 1}`, { scores: { T1, T2 } });
  return event;
}

test("a series final that is level gets its tiebreaker, although its last game had a winner", async (t) => {
  const event = await seriesFinal(t, [1, 0], [0, 1]);
  assert.deepEqual((await event.get("/stages/knockout")).winners, []);
  assert.equal((await event.named("Final")).notice, undefined);
  await event.score("Tiebreaker", { winner: "T2" });
  assert.equal((await event.get("/stages/knockout")).champion, "T2");
});

test("a series final that is won gets none, although its last game was level", async (t) => {
  const event = await seriesFinal(t, [1, 0], [1, 1]);
  assert.deepEqual(await event.matches("type=tiebreaker"), []);
  assert.equal((await event.get("/stages/knockout")).champion, "T1");
});

test("a table takes no tiebreaker", async (t) => {
  const { send } = await startEvent(t, 2, { format: "round-robin", slug: "s" });
  assert.equal((await send("PUT", "/tiebreaker?stage=s", { start_time: null })).status, 409);
});

for (const stage of [{ format: "round-robin" }, { format: "swiss" }, { format: "league", appearances: 1 }]) {
  test(`a match's weight and points, and a result's own, count in a ${stage.format} table`, async (t) => {
    const event = await startEvent(t, 2, { ...stage, ...FOOTBALL });
    const path = `/matches/${(await event.matches())[0].id}`;
    await event.ok("PUT", `${path}/result`, { winner: "T1" });
    assert.equal((await event.ok("PATCH", path, { weight: 2 })).notices, undefined);
    assert.equal(await points(event), "T1:6 T2:0");
    await event.ok("PATCH", path, { points: [5, 2] });
    assert.equal(await points(event), "T1:10 T2:4");
    await event.ok("PATCH", path, { points_by_finish: { "1,2": [7, 6] } });
    assert.equal(await points(event), "T1:7 T2:6");
    await event.ok("PUT", `${path}/result`, { winner: "T1", league_points: { T2: 9 } });
    assert.equal(await points(event), "T2:9 T1:7");
  });
}

test("a series' weight counts, and points on one of its games are said not to", async (t) => {
  const event = await startEvent(t, 2, { format: "round-robin", best_of: 3, ...FOOTBALL });
  const [series, first, second] = await event.matches();
  await event.ok("PATCH", `/matches/${series.id}`, { weight: 2 });
  const weighted = await event.send("PATCH", `/matches/${first.id}`, { weight: 5 });
  const awarded = await event.send("PUT", `/matches/${first.id}/result`, { winner: "T1", league_points: { T1: 9 } });
  for (const { headers } of [weighted, awarded]) assert.match(headers["matchdesk-notices"], /counts a series once/);
  await event.ok("PUT", `/matches/${second.id}/result`, { winner: "T1" });
  assert.equal(await points(event), "T1:6 T2:0");
});

test("a table that takes no adjustments says that a weight earns nothing", async (t) => {
  const event = await startEvent(t, 2, { format: "round-robin", adjustments: false });
  const { headers } = await event.send("PATCH", `/matches/${(await event.matches())[0].id}`, { weight: 2 });
  assert.match(headers["matchdesk-notices"], /takes no adjustments/);
  await event.playOut();
  assert.equal(await points(event), "T1:1 T2:0");
});

for (const format of ["swiss", "level-based", "league"]) {
  test(`a ${format} says that new entries or seeding leave its matches alone`, async (t) => {
    const { ok, matches } = await startEvent(t, 6, { format, slug: "s" });
    const pairings = async () => (await matches()).map(({ teams }) => teams);
    const before = await pairings();
    for (const patch of [{ entries: ["T4", "T3", "T2", "T1"] }, { seeding: { by: "lot" } }, { random_seed: 5 }])
      assert.match((await ok("PATCH", "/stages/s", patch)).notices[0], /stay as they are/);
    assert.equal((await ok("PATCH", "/stages/s", { name: "Other" })).notices, undefined);
    assert.deepEqual(await pairings(), before);
  });
}

test("an option that could never count is refused", async (t) => {
  const { send, get } = await startEvent(t, 8);
  for (const [field, stage] of [
    ["advancement", { format: "league", advancement: "standard" }],
    ["advancement", { format: "rolling", advancement: "srcomp" }],
    ["arity", { format: "rolling", arity: 4 }],
    ["arity", { format: "custom", arity: 4 }],
    ["match_format", { format: "single-elimination", per_match: 4, match_format: "SET3-S:6/TB7" }],
    ["seeding.rating", { format: "swiss", seeding: { by: "lot", rating: "rating" } }],
    ["seeding.sort", { format: "swiss", seeding: { sort: "ascending" } }],
    ["seeding.avoid", { format: "rolling", seeding: { avoid: { team: true } } }],
    ["seeding.avoid.rounds", { format: "round-robin", seeding: { avoid: { team: true, rounds: 2 } } }],
  ] as const) {
    const answer = await send("POST", "/stages", stage);
    assert.equal(answer.body.error?.description.split(":")[0], field);
  }
  assert.deepEqual((await get("/stages")).stages, []);
});

test("a Swiss cannot be given fewer rounds than it has", async (t) => {
  const { ok, send, playOut } = await startEvent(t, 4, { format: "swiss" });
  await playOut();
  await ok("POST", "/stages/swiss/rounds", {});
  assert.match((await send("PATCH", "/stages/swiss", { rounds: 1 })).body.error.description, /already has 2/);
});

test("a stage says what its field is too small for, and when it draws nothing by lot", async (t) => {
  const { ok } = await startEvent(t, 3);
  const make = async (options) => (await ok("POST", "/stages", { format: "single-elimination", ...options })).notices;
  assert.match((await make({ entries: ["T1", "T2"], third_place: true }))[0], /no match for third place/);
  assert.match((await make({ seeding: { seeds: 3 } }))[0], /takes 2 seeds/);
  assert.match((await ok("PATCH", "/stages/knockout", { random_seed: 1 })).notices[0], /Nothing in Knockout/);
});

test("null takes an option back to its default", async (t) => {
  const knockout = { format: "consolation", consolation: "feed-in", feed_rounds: 2, seeding: { by: "lot" } };
  const { ok, seedsOf } = await startEvent(t, 8, knockout, { format: "swiss", rounds: 3, ...FOOTBALL });
  const plain = await ok("PATCH", "/stages/knockout", { consolation: null, feed_rounds: null, seeding: null });
  assert.deepEqual([plain.consolation, plain.feed_rounds], [undefined, undefined]);
  assert.equal(await seedsOf("knockout"), "T1 T2 T3 T4 T5 T6 T7 T8");
  const swiss = await ok("PATCH", "/stages/swiss", { rounds: null, points: null });
  assert.deepEqual([swiss.rounds, swiss.points], [undefined, { win: 1, draw: 0.5, loss: 0 }]);
});

test("a stage says who qualifies for it, and which lines are open", async (t) => {
  const { ok } = await startEvent(t, 8, { format: "round-robin", slug: "groups" });
  const gold = await ok("POST", "/stages", { format: "single-elimination", from: "groups", places: [1, 2] });
  assert.deepEqual([gold.places, gold.top, gold.qualifier_lines], [[1, 2], undefined, 4]);
  const best = await ok("PATCH", `/stages/${gold.id}`, { from: "groups", top: 3, hold_qualifiers: true });
  assert.deepEqual([best.places, best.top, best.hold_qualifiers], [undefined, 3, true]);
  const byHand = await ok("POST", "/stages", { format: "compass", seeding: { placement: "seeds-only" } });
  assert.deepEqual(byHand.open_lines, [3, 4, 5, 6, 7, 8]);
});
