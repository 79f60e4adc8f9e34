import assert from "node:assert/strict";
import { test } from "node:test";
import { codes, startEvent } from "./event.ts";

/** For seven entrants, when every favourite wins: the stage, the matches played and the places in seed order. */
const STAGES = [
  [{ format: "single-elimination" }, 6, "1 2 3 3 5 5 5"],
  [{ format: "single-elimination", third_place: true }, 7, "1 2 3 4 5 5 5"],
  [{ format: "single-elimination", playoffs: "all" }, 9, "1 2 3 4 5 6 7"],
  [{ format: "single-elimination", per_match: 4 }, 3, "1 2 3 4 5 5 7"],
  [{ format: "single-elimination", best_of: 3 }, 12, "1 2 3 3 5 5 5"],
  [{ format: "double-elimination" }, 12, "1 2 3 4 5 5 7"],
  [{ format: "double-elimination", grand_final: "none" }, 11, "1 2 3 4 5 5 7"],
  [{ format: "double-elimination", per_match: 4 }, 6, "1 2 3 4 5 6 7"],
  [{ format: "triple-elimination" }, 18, "1 2 3 4 5 6 7"],
  [{ format: "consolation" }, 8, "1 2 3 3 5 6 7"],
  [{ format: "consolation", consolation: "feed-in" }, 11, "1 2 3 4 5 5 7"],
  [{ format: "last-chance" }, 12, "1 2 3 4 5 5 7"],
  [{ format: "staggered" }, 6, "1 2 3 4 4 6 6"],
  [{ format: "compass" }, 9, "1 2 3 4 5 6 7"],
  [{ format: "round-robin" }, 21, "1 2 3 4 5 6 7"],
];

for (const [stage, played, places] of STAGES) {
  test(`${JSON.stringify(stage)} plays to its standings`, async (t) => {
    const event = await startEvent(t, 7, stage);
    assert.equal(await event.playOut(), played);
    const standings = await event.standings();
    assert.equal(
      codes(7)
        .map((code) => standings.find((row) => row.code === code).place)
        .join(" "),
      places,
    );
    assert.deepEqual(
      [(await event.get("/stages")).stages[0].finished, (await event.get("/awards")).awards.first],
      [true, ["T1"]],
    );
  });
}

test("a match says where its entrants come from, looking through byes", async (t) => {
  const event = await startEvent(t, 7, { format: "double-elimination" });
  const bye = await event.named("Winners' quarter-final 1");
  assert.deepEqual([bye.status, bye.teams, bye.slots], ["skipped", ["T1", null], [{ seed: 1 }, { bye: true }]]);
  const lower = await event.named("Losers' round 2 match 1");
  assert.deepEqual(
    lower.slots.map(({ label }) => label),
    ["Loser of Winners' semi-final 2", "Loser of Winners' quarter-final 2"],
  );
  assert.deepEqual([lower.slots[0].match, lower.slots[0].place], [(await event.named("Winners' semi-final 2")).id, 2]);
  const { rounds } = await event.get("/knockout?bracket=Losers");
  assert.deepEqual(
    rounds.map((round) => round.length),
    [2, 2, 1, 1],
  );
});

test("a draw is not disturbed by a late entry until the organiser draws it again", async (t) => {
  const event = await startEvent(t, 4, { format: "single-elimination" });
  await event.enter("T5");
  assert.equal((await event.matches()).length, 3);
  await event.ok("PATCH", "/stages/knockout", { entries: codes(5) });
  assert.equal(await event.teamsIn("Quarter-final 2"), "T4 T5");
});

test("a third-place match can be added after the semi-finals, and a played one is not dropped", async (t) => {
  const event = await startEvent(t, 4, { format: "single-elimination" });
  await event.playOut("round=1");
  await event.ok("PATCH", "/stages/knockout", { third_place: true });
  await event.score("Third place", { winner: "T4" });
  await event.refused(409, /Third place .* would be removed/, "PATCH", "/stages/knockout", { third_place: false });
});

test("a preview shows the draw and stores nothing", async (t) => {
  const event = await startEvent(t, 5);
  const { state } = await event.get("/state");
  const { stage, matches } = await event.ok("POST", "/stages/preview", { format: "single-elimination" });
  assert.deepEqual([stage.seeds, matches[1].teams], [codes(5), ["T4", "T5"]]);
  assert.deepEqual([(await event.get("/stages")).stages, (await event.get("/state")).state], [[], state]);
});

test("an impossible stage is refused with the nearest that would work, and nothing is stored", async (t) => {
  const event = await startEvent(t, 11);
  const refused = (reason, stage) => event.refused(400, reason, "POST", "/stages", stage);
  await refused(/no such option.*single-elimination/, { format: "double-elimination", third_place: true });
  await refused(/this one has 1/, { format: "compass", entries: ["T1"] });
  await refused(/Try 10/, { format: "single-elimination", qualifiers: 11 });
  await refused(/needs two in a match/, { format: "single-elimination", per_match: 4, best_of: 3 });
  await refused(/there is one final/, { format: "double-elimination", per_match: 4, grand_final: "reset" });
  await refused(/set consolation to "feed-in"/, { format: "consolation", feed_rounds: 2 });
  await refused(/also give from/, { format: "staggered", places: [1] });
  await refused(/srcomp has no byes/, { format: "rebuy", advancement: "srcomp" });
  const { details } = await refused(/group_size of 4 or 6/, { format: "round-robin", group_size: 5 });
  assert.deepEqual((await event.get("/stages")).stages, []);
  await event.ok("POST", "/stages", { format: "round-robin", ...details.nearest });
});

test("a rebuy on request waits for each answer", async (t) => {
  const event = await startEvent(t, 4, { format: "rebuy", rebuys: "on-request" });
  assert.equal(await event.playOut(), 3);
  for (const [code, rebuy] of [
    ["T2", false],
    ["T3", false],
    ["T4", true],
  ]) {
    await event.ok("PUT", `/stages/knockout/rebuys/${code}`, { rebuy });
  }
  assert.equal(await event.teamsIn("Grand final"), "T1 T4");
  assert.equal(await event.playOut(), 1);
  await event.refused(409, /Grand final/, "PUT", "/stages/knockout/rebuys/T3", { rebuy: true });
});

test("by default every eligible loser takes their rebuy", async (t) => {
  const event = await startEvent(t, 8, { format: "rebuy" });
  assert.equal(await event.playOut(), 13);
  assert.equal(await event.places(), "T1:1 T3:2 T2:3 T4:3 T5:5 T6:5 T7:7 T8:7");
});

test("a voluntary consolation is drawn among the eligible who ask, and takes no award", async (t) => {
  const event = await startEvent(t, 8, { format: "consolation", consolation: "voluntary" });
  await event.score("Quarter-final 1", { outcome: "walkover", winner: "T1" });
  assert.equal(await event.playOut(), 6);
  const eligible = async (query) => (await event.get(`/stages/knockout/consolation?${query}`)).eligible.join(" ");
  assert.deepEqual(
    [await eligible(""), await eligible("unplayed=true"), await eligible("max_wins=1")],
    ["T5 T6 T7", "T5 T6 T7 T8", "T3 T4 T5 T6 T7"],
  );
  await event.refused(400, /not eligible: T3/, "POST", "/stages/knockout/consolation", { entries: ["T3", "T5"] });
  await event.ok("POST", "/stages/knockout/consolation", { entries: ["T5", "T7"] });
  await event.playOut();
  assert.deepEqual([await event.places(), (await event.get("/awards")).awards.first], ["T5:1 T7:2", ["T1"]]);
});

test("a lot tie-break stores its seed, which gives the same order in another stage", async (t) => {
  const stage = { format: "round-robin", tie_breaks: ["lot"] };
  const event = await startEvent(t, 7, { ...stage, slug: "first" });
  const { random_seed } = await event.get("/stages/first");
  await event.ok("POST", "/stages", { ...stage, random_seed });
  assert.equal(await event.places(), await event.places("first"));
});

test("a custom stage ranks everybody that it names, even a late entry", async (t) => {
  const event = await startEvent(t, 2, {
    format: "custom",
    matches: [{ key: "semi", teams: [{ seed: 1 }, { seed: 2 }] }],
  });
  await event.enter("T3");
  await event.ok("POST", "/matches", { stage: "knockout", teams: ["T3", { match: "semi", place: 1 }] });
  await event.playOut();
  assert.equal(await event.places(), "T1:1 T3:2 T2:3");
});

test("an automatic knockout keeps its four corners, and a body of the wrong type is told the right ones", async (t) => {
  const event = await startEvent(t, 4, { format: "automatic" });
  await event.ok("POST", "/corners", [{}, {}, {}, {}]);
  await event.refused(409, /drawn for 4 corners/, "POST", "/corners", {});
  await event.refused(400, /expected (object or array|array or object)/, "POST", "/entries");
});
