import assert from "node:assert/strict";
import { test } from "node:test";
import { importCompetition } from "../../src/competition/actions/import.ts";
import { readNative } from "../../src/interop/native/import.ts";
import { codes, startEvent } from "./event.ts";

const FOOTBALL = { points: { win: 3, draw: 1, loss: 0 }, tie_breaks: ["score_difference", "score_for"] };
const everyPair = (count: number) =>
  codes(count).flatMap((first, index, all) => all.slice(index + 1).map((second) => ({ teams: [first, second] })));

/** Every format that has a table, with each of so many meeting every other. */
const tablesOf = (count: number) => ({
  group: { format: "round-robin" },
  league: { format: "league", matches: everyPair(count) },
  swiss: { format: "swiss", matches: everyPair(count).map((match, index) => ({ ...match, round: index + 1 })) },
});

type Event = Awaited<ReturnType<typeof startEvent>>;

/** Each result as "T1 2-0 T2". */
async function play(event: Event, ...results: string[]) {
  const matches = await event.matches();
  for (const [first, score, second] of results.map((result) => result.split(" "))) {
    const { id } = matches.find(({ teams }) => teams.includes(first) && teams.includes(second));
    const [own, other] = score.split("-").map(Number);
    await event.ok("PUT", `/matches/${id}/result`, { scores: { [first]: own, [second]: other } });
  }
}

const column = async (event: Event, field: string, stage?: string) =>
  (await event.standings(stage)).map((row) => `${row.code}:${row[field]}`).join(" ");

for (const [kind, stage] of Object.entries(tablesOf(3))) {
  test(`a ${kind} can go by points, then score difference, and gives the figures`, async (t) => {
    const event = await startEvent(t, 3, { ...stage, ...FOOTBALL });
    await play(event, "T1 0-0 T2", "T1 1-0 T3", "T2 6-1 T3");
    assert.equal(await column(event, "points"), "T2:4 T1:4 T3:0");
    const [first, second] = await event.standings();
    assert.deepEqual(first.tie_break, { by: "score_difference", ahead_of: "T1", figures: [5, 1] });
    assert.deepEqual([second.decided_by, second.tie_break], ["score_difference", undefined]);
  });

  test(`external points count in a ${kind}, until they are deleted`, async (t) => {
    const event = await startEvent(t, 3, { ...stage, ...FOOTBALL });
    await play(event, "T1 1-0 T2", "T1 1-0 T3", "T2 1-0 T3");
    const { id } = await event.ok("POST", "/external-points", { team: "T1", league_points: -4, game_points: 5 });
    assert.equal(await column(event, "points"), "T2:3 T1:2 T3:0");
    const { external_points, score_for } = (await event.standings())[1];
    assert.deepEqual([external_points, score_for], [-4, 7]);
    await event.ok("DELETE", `/external-points/${id}`);
    assert.equal(await column(event, "points"), "T1:6 T2:3 T3:0");
  });

  test(`a ${kind} can annul the matches of somebody who withdraws`, async (t) => {
    const event = await startEvent(t, 3, { ...stage, ...FOOTBALL, slug: "table" });
    await play(event, "T1 2-0 T2", "T2 1-0 T3");
    await event.withdraw("T1");
    assert.equal(await column(event, "points"), "T1:3 T2:3 T3:3");
    await event.ok("PATCH", "/stages/table", { withdrawn_results: "annul" });
    const rows = (await event.standings()).map((row) => [row.code, row.place, row.points, row.lost, row.withdrawn]);
    assert.deepEqual(rows, [
      ["T2", 1, 3, 0, undefined],
      ["T3", 2, 0, 1, undefined],
      ["T1", 3, 0, 0, true],
    ]);
    await event.ok("PATCH", "/entries/T1", { status: "accepted" });
    assert.equal(await column(event, "points"), "T1:3 T2:3 T3:0");
  });

  test(`in a ${kind} where the lowest wins, the quickest of those level leads`, async (t) => {
    const event = await startEvent(t, 3, { ...stage, lowest_wins: true });
    await play(event, "T1 63.1-64 T2", "T2 61.2-63.9 T3", "T3 60.1-70 T1");
    assert.equal(await event.places(), "T3:1 T2:2 T1:3");
    assert.deepEqual((await event.standings())[0].tie_break.figures, [124, 125.2]);
  });
}

test("a group goes by the points that it shows, so four draws beat a win and a draw", async (t) => {
  const event = await startEvent(t, 5, { format: "round-robin" });
  await play(event, "T1 1-0 T3", "T1 0-0 T2", "T1 0-1 T4", "T1 0-1 T5", "T2 0-0 T3", "T2 0-0 T4", "T2 0-0 T5");
  const points = (await event.standings()).map((row) => row.points);
  assert.deepEqual([points, (await event.standings())[0].code], [[2, 1.5, 1.5, 1.5, 0.5], "T2"]);
});

test("three who are level can be parted by their matches among themselves alone", async (t) => {
  const event = await startEvent(t, 4, { format: "round-robin", slug: "group", ...FOOTBALL });
  await play(event, "T1 3-3 T2", "T2 2-2 T3", "T3 0-0 T1", "T1 1-0 T4", "T2 2-1 T4", "T3 9-0 T4");
  const by = async (...tie_breaks: string[]) => {
    await event.ok("PATCH", "/stages/group", { tie_breaks });
    return event.places();
  };
  assert.equal(await by("score_difference", "score_for"), "T3:1 T2:2 T1:3 T4:4");
  assert.equal(await by("tied_points", "tied_score_difference"), "T1:1 T2:1 T3:1 T4:4");
  assert.equal(await by("tied_points", "tied_score_difference", "tied_score_for"), "T2:1 T1:2 T3:3 T4:4");
  assert.equal(await by("score_against"), "T3:1 T1:2 T2:3 T4:4");
  await play(event, "T1 2-0 T2", "T2 5-0 T3", "T3 1-0 T1");
  assert.equal(await by("tied_score_difference"), "T2:1 T1:2 T3:3 T4:4");
  await play(event, "T1 0-1 T2", "T1 0-0 T3", "T1 9-0 T4", "T2 0-0 T3", "T2 0-1 T4", "T3 0-0 T4");
  assert.equal(await by("score_difference"), "T1:1 T2:2 T4:3 T3:4");
  assert.equal(await by("tied_points"), "T1:1 T2:1 T4:1 T3:4");
  await play(event, "T1 0-0 T4", "T1 9-0 T3");
  assert.equal(await by("tied_points"), "T4:1 T2:2 T1:3 T3:4");
});

test("a league's matches, its table and its teams agree on what a win earns", async (t) => {
  const event = await startEvent(t, 3, { ...tablesOf(3).league, ...FOOTBALL });
  await play(event, "T1 0-0 T2", "T1 1-0 T3", "T2 6-1 T3");
  const { teams } = await event.get("/teams");
  assert.deepEqual([teams.T2.league_pos, teams.T1.league_pos, teams.T1.scores.league], [1, 2, 4]);
  assert.deepEqual((await event.matches())[1].scores.league, { T1: 3, T3: 0 });
});

test("a group counts the points that a scorer gave in a result", async (t) => {
  const event = await startEvent(t, 2, { format: "round-robin", ...FOOTBALL });
  await event.playOut("", () => ({ scores: { T1: 20, T2: 18 }, league_points: { T2: 1 } }));
  assert.equal(await column(event, "points"), "T1:3 T2:1");
});

test("external points that would count nowhere are refused", async (t) => {
  const event = await startEvent(t, 4, { format: "single-elimination" });
  const give = (more: object) => ["POST", "/external-points", { team: "T4", league_points: 1, ...more }] as const;
  await event.refused(409, /T4 is not in any league, group or Swiss/, ...give({}));
  await event.refused(400, /is a knockout/, ...give({ stage: "knockout" }));
  await event.ok("POST", "/stages", {
    format: "round-robin",
    slug: "group",
    entries: ["T1", "T2"],
    adjustments: false,
  });
  await event.refused(409, /not in Round robin/, ...give({ stage: "group" }));
  await event.refused(409, /only points that are given for it/, ...give({ team: "T2" }));
  await event.ok(...give({ team: "T2", stage: "group" }));
  assert.equal(await event.places("group"), "T2:1 T1:2");
});

test("external points for one stage leave the others alone, and go with it", async (t) => {
  const event = await startEvent(t, 2, { format: "round-robin", slug: "first" }, { format: "swiss", slug: "second" });
  await event.ok("POST", "/external-points", { team: "T2", league_points: 1, stage: "second" });
  assert.deepEqual([await event.places("first"), await event.places("second")], ["T1:1 T2:1", "T2:1 T1:2"]);
  await event.ok("DELETE", "/stages/second");
  assert.deepEqual(await event.get("/external-points"), { external_points: [] });
});

test("somebody who withdraws once the knockout has begun keeps their group results", async (t) => {
  const groups = { format: "round-robin", slug: "groups", groups: 1, withdrawn_results: "annul" };
  const event = await startEvent(t, 5, groups, { format: "single-elimination", from: "groups", top: 4 });
  await event.playOut("stage=groups");
  await event.score("Semi-final 2", { winner: "T2" });
  await event.withdraw("T1");
  assert.deepEqual([await event.seedsOf("knockout"), await event.teamsIn("Final")], ["T1 T2 T3 T4", "T4 T2"]);
});

test("a tie can be ordered again, and those who are not named stay where they were", async (t) => {
  const event = await startEvent(t, 3, { ...tablesOf(3).league, slug: "table" });
  const order = async (...entries: string[]) => {
    await event.ok("PUT", "/stages/table/tie-order", { entries });
    return event.places();
  };
  assert.equal(await order("T3", "T1", "T2"), "T3:1 T1:2 T2:3");
  assert.equal(await order("T1", "T3"), "T1:1 T3:2 T2:3");
  assert.equal(await order("T2"), "T2:1 T1:2 T3:3");
  assert.equal(await order(), "T3:1 T2:1 T1:1");
});

test("the lowest time wins a knockout, a heat and each game of a series", async (t) => {
  const timed = { format: "single-elimination", lowest_wins: true };
  const event = await startEvent(t, 4, { ...timed, slug: "heat", per_match: 4 });
  const path = await event.resultPath("Final");
  const scores = { T1: 63.9, T2: 61.2, T3: 62 };
  await event.refused(400, /T1 scored more than T2 \(63.9 to 61.2\)/, "PUT", path, {
    scores,
    absent: ["T4"],
    winner: "T1",
  });
  await event.refused(400, /one score or time/, "PUT", path, { sets: [[1, 2, 3, 4]] });
  await event.ok("PUT", path, { scores, absent: ["T4"], winner: "T2" });
  assert.deepEqual([await event.places(), (await event.named("Final")).scores.game], ["T2:1 T3:2 T1:3 T4:4", scores]);

  await event.ok("POST", "/stages", { ...timed, slug: "series", best_of: 3, entries: ["T1", "T2"] });
  assert.equal(await event.playOut("stage=series", () => ({ scores: { T1: 63.9, T2: 61.2 } })), 2);
  assert.equal(await event.places("series"), "T2:1 T1:2");
  await event.ok("POST", "/stages", { ...timed, slug: "whole", best_of: 3, entries: ["T1", "T2"] });
  const whole = (await event.matches("stage=whole")).find(({ parent }) => !parent);
  assert.equal((await event.ok("PUT", `/matches/${whole.id}/result`, { scores: { T1: 2, T2: 1 } })).winner, "T1");
  await event.refused(400, /lowest_wins/, "POST", "/stages", { ...timed, match_format: "SET3-S:6/TB7" });
});

test("in a time trial, whoever has no time comes last", async (t) => {
  const runs = codes(4).map((code) => ({ teams: [code] }));
  const byTime = { points: { win: 0, draw: 0, loss: 0 }, lowest_wins: true };
  const event = await startEvent(t, 4, { format: "league", matches: runs, ...byTime });
  const results = [{ scores: { T1: 50 }, disqualified: ["T1"] }, { scores: { T2: 63.9 } }, { scores: { T3: 61.2 } }];
  for (const [index, { id }] of (await event.matches()).slice(0, 3).entries())
    await event.ok("PUT", `/matches/${id}/result`, results[index]);
  assert.equal(await event.places(), "T3:1 T2:2 T4:3 T1:3");
});

test("a group stored with no points keeps going by wins, and shows points that agree", async (t) => {
  const event = await startEvent(t, 5, { format: "round-robin" });
  await play(event, "T1 1-0 T3", "T1 0-0 T2", "T2 0-0 T3", "T2 0-0 T4", "T2 0-0 T5");
  await event.ok("POST", "/external-points", { team: "T5", league_points: 9 });
  const file = await event.ok("GET", "/export");
  file.stages[0].options = {};
  await importCompetition(event.desk, { name: "test" }, readNative(file), { slug: "old" });
  const { standings } = await event.get("/competitions/old/standings");
  assert.deepEqual([standings[0].code, standings.map(({ points }) => points)], ["T1", [1, 0, 0, 0, 0]]);
});
