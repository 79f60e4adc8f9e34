import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import { at, finish, matchAt, playLeague, resultPath, startArena } from "../support/arena.ts";

async function finishedEvent(t: TestContext) {
  const api = await startArena(t);
  await playLeague(api);
  await finish(api, 4, "AAA BBB CCC DDD");
  await finish(api, 5, "EEE FFF GGG HHH");
  await finish(api, 6, "AAA EEE BBB FFF");
  return api;
}

const UPSET = { scores: { CCC: 9, BBB: 7, AAA: 5, DDD: 3 } };

test("a correction that sends the same teams on is taken as it is", async (t) => {
  const api = await finishedEvent(t);
  await finish(api, 4, "AAA BBB DDD CCC", { top: 30 });
  assert.equal((await matchAt(api, 6)).status, "done");
});

test("a correction that would re-seat a played match is refused, naming it", async (t) => {
  const api = await finishedEvent(t);
  const before = await api.get("/matches");
  const error = await api.refused(
    409,
    /Final \(#6\) has been played.*cascade=clear/,
    "PUT",
    await resultPath(api, 4),
    UPSET,
  );
  assert.deepEqual(
    error.details.blocking.map(({ num }) => num),
    [6],
  );
  assert.deepEqual(await api.get("/matches"), before);
});

test("clearing a league result is blocked by every knockout match that follows from it", async (t) => {
  const api = await finishedEvent(t);
  const error = await api.refused(409, /have been played/, "DELETE", await resultPath(api, 0));
  assert.deepEqual(
    error.details.blocking.map(({ num }) => num),
    [4, 5, 6],
  );
});

test("cascade=clear discards the later results, and the audit trail keeps them", async (t) => {
  const api = await finishedEvent(t);
  await api.ok("PUT", `${await resultPath(api, 4)}?cascade=clear`, UPSET);
  const final = await matchAt(api, 6);
  assert.deepEqual([final.status, final.teams], ["ready", ["CCC", "EEE", "BBB", "FFF"]]);
  const [cleared] = (await api.ok("GET", "/audit?type=result.cleared")).events;
  assert.deepEqual(cleared.data.before.lines.map(({ score }) => score).sort(), [3, 5, 7, 9]);
});

test("cascade=swap keeps each later score with its slot", async (t) => {
  const api = await finishedEvent(t);
  await api.ok("PUT", `${await resultPath(api, 4)}?cascade=swap`, UPSET);
  assert.deepEqual((await matchAt(api, 6)).scores.game, { CCC: 9, EEE: 7, BBB: 5, FFF: 3 });
});

test("a swap with nobody to swap in is refused", async (t) => {
  const api = await finishedEvent(t);
  await api.refused(409, /cascade=clear/, "DELETE", `${await resultPath(api, 4)}?cascade=swap`);
});

test("every kind of write is held to the same rule", async (t) => {
  const api = await finishedEvent(t);
  await api.refused(409, /been played/, "POST", "/external-points", { team: "HHH", league_points: 99 });
  await api.refused(409, /been played/, "PATCH", "/entries/AAA", { dropped_out_after: 0 });
  await api.refused(409, /been played/, "PATCH", "/stages/knockout", { arity: 4 });
  await api.refused(409, /been played/, "PATCH", `/matches/${(await matchAt(api, 0)).id}`, { teams: ["AAA", "HHH"] });
  await api.refused(409, /has a result/, "DELETE", "/stages/knockout");
});

test("a delay never pushes a played match out of the timetable", async (t) => {
  const api = await startArena(t);
  await finish(api, 3, "EEE FFF GGG HHH");
  await api.refused(409, /Match 3.*Extend the period/, "POST", "/delays?cascade=clear", {
    seconds: 660,
    at: at("10:00"),
  });
});

test("a result stays with its match when the numbers change", async (t) => {
  const api = await startArena(t);
  await api.ok("DELETE", "/stages/knockout");
  await api.ok("POST", "/stages", { format: "custom", entries: ["AAA", "BBB"], matches: [{ teams: ["AAA", "BBB"] }] });
  const { id } = await finish(api, 4, "BBB AAA");
  await api.ok("POST", "/delays", { seconds: 660, at: at("10:00") });
  const moved = await api.get(`/matches/${id}`);
  assert.deepEqual([moved.num, moved.scores.game], [3, { BBB: 9, AAA: 7 }]);
});
