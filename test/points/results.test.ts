import assert from "node:assert/strict";
import { test } from "node:test";
import { importCompetition } from "../../src/competition/actions/import.ts";
import { readNative } from "../../src/interop/native/import.ts";
import { startCourt } from "./court.ts";

test("match point records the result and moves the winner on, and undoing it takes both back", async (t) => {
  const { toMatchPoint, play, get, ok, refused, match, final, status } = await startCourt(t);
  assert.deepEqual((await toMatchPoint()).current.stakes, ["match", null]);
  assert.equal((await play("A")).winner, "A");
  assert.deepEqual((await get(match)).sets, [
    { A: 6, D: 4 },
    { A: 6, D: 0 },
  ]);
  assert.equal((await get(final)).teams[0], "A");
  await refused(409, /match is over/, "POST", `${match}/points`, { winner: "D" });

  await ok("POST", `${match}/points/undo`);
  assert.equal(await status(), "live");
  assert.equal((await get(final)).teams[0], "???");
});

async function finalUnderWay(t) {
  const court = await startCourt(t);
  await court.toMatchPoint();
  await court.play("A");
  await court.ok("PUT", `${court.other}/result`, { winner: "B" });
  await court.play("AA", court.final);
  return court;
}

test("match point cannot be undone under a match that has begun, unless that is cleared", async (t) => {
  const { ok, refused, match, final, scoreboard, status, desk } = await finalUnderWay(t);
  const { details } = await refused(409, /Final/, "POST", `${match}/points/undo`);
  assert.equal(`/matches/${details.blocking[0].id}`, final);
  assert.equal(await scoreboard(), "6-4, 6-0");

  await ok("POST", `${match}/points/undo?cascade=clear`);
  assert.deepEqual([await status(final), await scoreboard(final)], ["waiting", "0-0"]);
  assert.equal(await desk.store.read.pointList.count(), 1);
});

test("a swap leaves the points with their slot", async (t) => {
  const { ok, play, other, final } = await finalUnderWay(t);
  await ok("PUT", `${other}/result?cascade=swap`, { winner: "C" });
  const { teams, scoreboard } = await play("C", final);
  assert.deepEqual([teams, scoreboard], [["A", "C"], "0-0 (30-15)"]);
});

test("a result by hand closes the log, and clearing it lets the scoring go on", async (t) => {
  const { play, ok, get, refused, match, status } = await startCourt(t);
  await play("aaD");
  await ok("PUT", `${match}/result`, { outcome: "retired", winner: "D" });
  const { scoreboard, winner, overruled, current } = await get(`${match}/score`);
  assert.deepEqual([scoreboard, winner, overruled, current], ["2-0 (0-15)", "D", true, undefined]);
  await refused(409, /did not come from its points/, "POST", `${match}/points`, { winner: "A" });
  await refused(409, /did not come from its points/, "POST", `${match}/points/undo`);
  await ok("PATCH", `${match}/points/3`, { result: "ace" });

  await ok("DELETE", `${match}/result`);
  assert.equal(await status(), "live");
  assert.equal((await play("D")).scoreboard, "2-0 (0-30)");
});

test("a suspended match goes on with its next point, and a withdrawal closes it", async (t) => {
  const { play, ok, refused, match } = await startCourt(t);
  await play("A");
  await ok("PUT", `${match}/result`, { outcome: "suspended" });
  assert.equal((await play("A")).outcome, "in_progress");
  await ok("PATCH", "/entries/A", { status: "withdrawn" });
  await refused(409, /withdrawn/, "POST", `${match}/points`, { winner: "A" });
});

test("clearing the log's own result, or deleting its match, discards the log", async (t) => {
  const { play, ok, refused, match, scoreboard, status, desk } = await startCourt(t);
  await play("a");
  await ok("DELETE", `${match}/result`);
  assert.deepEqual([await status(), await scoreboard()], ["ready", "0-0"]);
  await play("a");
  await ok("DELETE", `${match}/points`);
  assert.equal(await status(), "ready");
  await play("a");
  await refused(409, /has a result/, "DELETE", "/stages/cup");
  await ok("DELETE", "/stages/cup?cascade=clear");
  assert.equal(await desk.store.read.pointList.count(), 0);
});

test("sets entered by hand are held to the match's format", async (t) => {
  const { ok, refused, match, other } = await startCourt(t, { match_format: "SET3-S:6/TB7-F:TB10" });
  const result = (text: string, fields = {}) => ({
    sets: text.split(" ").map((set) => set.split("-").map(Number)),
    ...fields,
  });
  const refusal = (cause: RegExp, body: object) => refused(400, cause, "PUT", `${match}/result`, body);
  await refusal(/6-5 is impossible in set 2/, result("6-0 6-5"));
  await refusal(/not over after set 1/, result("6-0"));
  await refusal(/was over after set 2/, result("6-0 6-0 10-0"));
  await refusal(/6-3 is impossible in set 3/, result("6-0 0-6 6-3"));
  await refusal(/8-2 is impossible/, result("8-2", { outcome: "retired", winner: "A" }));
  await refusal(/whole numbers/, result("6-0 6-0.5"));
  await ok("PUT", `${match}/result`, result("6-0 2-3", { outcome: "retired", winner: "D" }));
  await ok("PUT", `${match}/result`, result("7-6 5-7 12-10"));
  await ok("PATCH", other, { match_format: "SET1-S:8/TB7" });
  await ok("PUT", `${other}/result`, result("9-8"));
});

test("a new format reaches only the matches that have not begun", async (t) => {
  const { play, ok, get, refused, match, other, final } = await startCourt(t);
  const formats = async () => (await get("/matches")).matches.map(({ match_format }) => match_format);
  await play("a");
  await ok("PATCH", "/stages/cup", { match_format: "SET1-S:6/TB7" });
  await ok("PATCH", other, { start_time: "2030-06-01T10:00:00Z" });
  await ok("PATCH", final, { start_time: "2030-06-02T10:00:00Z" });
  await ok("PUT", "/match-format", { match_format: "SET1-S:TB10", dates: ["2030-06-02"] });
  assert.deepEqual(await formats(), ["SET3-S:6/TB7", "SET1-S:6/TB7", "SET1-S:TB10"]);
  await refused(409, /has begun/, "PATCH", match, { match_format: "T20" });
});

test("an umpire who began under the wrong format changes it, and the points are replayed", async (t) => {
  const { play, ok, refused, match, status } = await startCourt(t, {});
  await play("AAADDDA");
  await refused(409, /entry 3 impossible/, "PATCH", `${match}/score`, { match_format: "SET1-S:TB2" });
  assert.equal((await ok("PATCH", `${match}/score`, { match_format: "SET1-S:1NOADWB1" })).scoreboard, "1-0");
  assert.equal(await status(), "done");
});

test("a series is scored through its games", async (t) => {
  const { get, refused, add } = await startCourt(t, { best_of: 3, match_format: "SET1-S:TB11" });
  const [game] = (await get("/matches?status=ready")).matches;
  await refused(409, /made of other matches/, "POST", `/matches/${game.parent}/points`, { winner: "A" });
  await add({ kind: "set", games: [11, 3] }, `/matches/${game.id}`);
  assert.equal((await get(`/matches/${game.parent}`)).status, "live");
});

test("a log, its boundaries and its redo list survive export and import", async (t) => {
  const { play, add, ok, get, match, desk } = await startCourt(t);
  await add({ kind: "game", winner: "A", boundary: true });
  await play("DDA");
  await ok("POST", `${match}/points/undo`);
  await importCompetition(desk, { name: "test" }, readNative(await ok("GET", "/export")), { slug: "copy" });

  const [{ id }] = (await get("/competitions/copy/matches")).matches;
  const copy = `/competitions/copy/matches/${id}`;
  assert.deepEqual(await get(`${copy}/points`), await get(`${match}/points`));
  assert.equal((await ok("POST", `${copy}/points/redo`)).scoreboard, "1-0 (15-30)");
});
