import assert from "node:assert/strict";
import { test } from "node:test";
import { startCourt } from "./court.ts";

test("points, games and sets mix, and the match is live from the first", async (t) => {
  const { add, play, get, match, status } = await startCourt(t);
  assert.equal(await status(), "ready");
  await add({ kind: "set", games: [7, 6], tiebreak: [7, 5] });
  const score = await play("dA");
  assert.equal(score.scoreboard, "7-6(5), 0-1 (15-0)");
  assert.equal(score.server, "A");
  assert.equal(await status(), "live");
  assert.equal((await get(`${match}/score?reversed=true`)).scoreboard, "6(5)-7, 1-0 (0-15)");
  assert.deepEqual((await get("/scores")).scores, [score]);
});

test("undo and redo move any number of entries, and a new entry empties the redo list", async (t) => {
  const { play, ok, refused, match, status } = await startCourt(t);
  const move = async (verb: string, body?: object) => (await ok("POST", `${match}/points/${verb}`, body)).scoreboard;
  await play("AADA");
  assert.equal(await move("undo"), "0-0 (30-15)");
  assert.equal(await move("redo"), "0-0 (40-15)");
  await refused(409, /only 4 to undo/, "POST", `${match}/points/undo`, { count: 5 });
  assert.equal(await move("undo", { count: 4 }), "0-0");
  assert.equal(await status(), "ready");
  assert.equal(await move("redo", { count: 2 }), "0-0 (30-0)");
  await play("A");
  await refused(409, /nothing to redo/, "POST", `${match}/points/redo`);
});

test("an edit replays what follows, as far as a hard boundary", async (t) => {
  const { play, ok, refused, match, get } = await startCourt(t);
  const change = async (number: number, body: object) =>
    (await ok("PATCH", `${match}/points/${number}`, body)).scoreboard;
  assert.equal((await play("AAAAD")).scoreboard, "1-0 (0-15)");
  assert.equal(await change(1, { winner: "D" }), "0-0 (40-30)");
  await change(1, { winner: "A" });

  await refused(400, /end of a game/, "PATCH", `${match}/points/3`, { boundary: true });
  await change(4, { boundary: true });
  assert.equal(await change(1, { winner: "D" }), "1-0 (0-15)");
  assert.equal((await get(`${match}/points`)).points[2].scoreboard, "0-0 (30-15)");
  assert.equal(await change(4, { boundary: false }), "0-0 (40-30)");
  assert.equal((await ok("DELETE", `${match}/points/1`)).scoreboard, "0-0 (40-15)");
});

test("an edit that would end the match before a later point is refused", async (t) => {
  const { toMatchPoint, play, refused, match } = await startCourt(t);
  await toMatchPoint();
  await play("DD");
  await refused(409, /entry 3 impossible/, "PATCH", `${match}/points/2`, { winner: "A" });
});

test("statistics count a match or one set, and the public does not see notes", async (t) => {
  const { add, get, ok, match } = await startCourt(t);
  await add({ winner: "D", server: "D", result: "Ace", notes: "New balls" });
  await add({ winner: "A", result: "double_fault" });
  await add({ winner: "A", result: "winner", rally: 12 });
  await add({ winner: "A", penalty: true });
  await add({ kind: "set", games: [6, 2] });
  await add({ winner: "D", result: "unforced_error" });

  const { A, D } = (await get(`${match}/statistics`)).statistics;
  assert.deepEqual([A.points_won, A.winners, A.unforced_errors, A.longest_run, A.service_points], [3, 1, 1, 3, 0]);
  assert.deepEqual([D.aces, D.winners, D.double_faults, D.service_points, D.service_points_won], [1, 1, 1, 4, 2]);
  assert.equal((await get(`${match}/statistics?set=2`)).statistics.A.points_won, 0);
  assert.equal((await get(`${match}/points`)).points[0].notes, undefined);
  assert.equal((await ok("GET", `${match}/points`)).points[0].notes, "New balls");
});

test("timed periods are decided on their total, even by the side that won fewer", async (t) => {
  const { add, get, match, final } = await startCourt(t, { match_format: "SET3XA-S:T10P" });
  for (const [winner, value] of [
    ["D", 5],
    ["A", 1],
    ["A", 2],
  ]) {
    await add({ winner, value });
    await add({ kind: "end_period" });
  }
  assert.equal((await get(`${match}/score`)).scoreboard, "0-5, 1-0, 2-0");
  assert.deepEqual((await get(match)).scores.game, { A: 3, D: 5 });
  assert.equal((await get(final)).teams[0], "D");
});

test("what cannot happen is refused, naming the cause, and changes nothing", async (t) => {
  const { refused, match, final, status } = await startCourt(t);
  const entry = (cause: RegExp, body: object) => refused(400, cause, "POST", `${match}/points`, body);
  await entry(/B is not playing. Choose A or D/, { winner: "B" });
  await entry(/who won the point/, {});
  await entry(/3-1 is impossible in set 1/, { kind: "set", games: [3, 1] });
  await entry(/9-1 is impossible/, { kind: "set", games: [9, 1] });
  await entry(/tiebreak of 7-6/, { kind: "set", games: [7, 6], tiebreak: [7, 6] });
  await entry(/not by the clock/, { kind: "end_period" });
  await entry(/only a timed period/, { winner: "A", value: 2 });
  await entry(/games: an entry of the kind point/, { winner: "A", games: [6, 0] });
  await entry(/cannot stand at A-15/, { kind: "start", points: ["A", 15] });
  await refused(409, /known yet/, "POST", `${final}/points`, { winner: "A" });
  await refused(400, /match_format: .*not a set/, "PATCH", "/stages/cup", { match_format: "SET3-S:6/TB" });
  await refused(401, /./, "POST", `${match}/points`, { winner: "A" }, { token: null });
  assert.equal(await status(), "ready");
});

test("a request repeated with its key counts once, even when the repeats overlap", async (t) => {
  const { ok, match, scoreboard } = await startCourt(t);
  const tap = (key: string) => ok("POST", `${match}/points`, { winner: "A" }, { headers: { "idempotency-key": key } });
  const [first, ...repeats] = await Promise.all([tap("1"), tap("1"), tap("2"), tap("1")]);
  assert.deepEqual(repeats[2], first);
  assert.equal(await scoreboard(), "0-0 (30-0)");
});

test("a point leaves the schedule's answers cached, unless it changes the match's status", async (t) => {
  const { app, get, play, add, toMatchPoint } = await startCourt(t);
  async function staysCachedThrough(write: () => Promise<unknown>) {
    await get("/matches");
    await write();
    const hits = app.answers.hits;
    await get("/matches");
    return app.answers.hits > hits;
  }
  assert.equal(await staysCachedThrough(toMatchPoint), false);
  assert.equal(await staysCachedThrough(() => play("DDDDD")), true);
  assert.equal(await staysCachedThrough(() => add({ kind: "set", games: [5, 7] })), true);
  assert.equal(await staysCachedThrough(() => add({ kind: "set", games: [6, 0] })), false);
});
