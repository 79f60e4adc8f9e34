import assert from "node:assert/strict";
import { test } from "node:test";
import { startApp } from "../support/app.ts";
import { at, matchAt, startArena, starts } from "../support/arena.ts";

const LEAGUE = "?type=league";
const numbers = (matches: { num: number }[]) => matches.map(({ num }) => num);

test("a delay during a slot moves the following slots of that period only", async (t) => {
  const api = await startArena(t, { time: at("10:06") });
  await api.ok("POST", "/delays", { seconds: 90 });
  assert.deepEqual(await starts(api), ["10:00", "10:05", "10:11:30", "10:16:30", "14:00", "14:05", "14:10"]);
  assert.equal((await api.get("/current")).delay, 90);
});

test("a delay of the current match moves it and all later ones, however often it is repeated", async (t) => {
  const api = await startArena(t, { time: at("10:05:30") });
  await api.ok("POST", "/delays", { seconds: 60, at: "current" });
  assert.deepEqual(await starts(api, LEAGUE), ["10:00", "10:06", "10:11", "10:16"]);
  await api.ok("POST", "/delays", { seconds: 60, at: "current" });
  assert.deepEqual(await starts(api, LEAGUE), ["10:00", "10:07", "10:12", "10:17"]);
  api.setTime(at("20:00"));
  await api.refused(409, /no match is under way/, "POST", "/delays", { seconds: 60, at: "current" });
});

test("a match with its own start time moves only when it is the one being delayed", async (t) => {
  const api = await startArena(t, { time: at("14:31") });
  await api.ok("PATCH", `/matches/${(await matchAt(api, 6)).id}`, { start_time: at("14:30") });
  await api.ok("POST", "/delays", { seconds: 60, at: at("14:00") });
  assert.deepEqual(await starts(api, "?type=knockout"), ["14:01", "14:06", "14:30"]);
  await api.ok("POST", "/delays", { seconds: 120, at: "current" });
  assert.deepEqual(await starts(api, "?type=knockout"), ["14:01", "14:06", "14:32"]);
});

test("a delay can be changed and taken back", async (t) => {
  const api = await startArena(t);
  const { id } = await api.ok("POST", "/delays", { seconds: 60, at: at("10:10") });
  await api.ok("PATCH", `/delays/${id}`, { seconds: 120 });
  assert.deepEqual(await starts(api, LEAGUE), ["10:00", "10:05", "10:12", "10:17"]);
  await api.ok("DELETE", `/delays/${id}`);
  assert.deepEqual(await starts(api, LEAGUE), ["10:00", "10:05", "10:10", "10:15"]);
});

test("a knockout that a delay pushes past its period is still served, with a warning", async (t) => {
  const api = await startArena(t);
  await api.ok("POST", "/delays", { seconds: 3600, at: at("14:05") });
  assert.deepEqual(await starts(api, "?type=knockout"), ["14:00", "15:05", "15:10"]);
  assert.deepEqual(
    (await api.get("/validation")).problems.map(({ code }) => code),
    ["period-overrun"],
  );
});

test("moving a period or changing the slot length moves its matches", async (t) => {
  const api = await startArena(t);
  const { id } = (await api.get("/periods")).periods[1];
  const moved = await api.ok("PATCH", `/periods/${id}`, { start_time: at("13:05") });
  assert.equal(moved.start_time, "Sat, 01 Jun 2030 12:05:00 GMT");
  const { config } = await api.ok("PATCH", "/config", { match_slots: { match: 120 } });
  assert.deepEqual(config.match_slots, { pre: 60, match: 120, post: 60, total: 240 });
  assert.deepEqual(await starts(api, "?type=knockout"), ["13:05", "13:09", "13:13"]);
  await api.refused(400, /total: must be pre \+ match \+ post, which is 240/, "PATCH", "/config", {
    match_slots: { total: 1 },
  });
  await api.refused(400, /end_time: must not be before/, "PATCH", `/periods/${id}`, { end_time: at("09:00") });
  await api.refused(400, /start_time: must be a time with an offset/, "PATCH", `/periods/${id}`, {
    start_time: "2030-06-01T10:00",
  });
});

test("slots stay evenly spaced across a clock change, and /current follows the time zone", async (t) => {
  const api = await startApp(t, { time: "2030-10-27T00:59:59.500Z" });
  await api.ok("PATCH", "/competitions/main", { timezone: "Europe/London" });
  await api.enter("A", "B");
  await api.ok("POST", "/periods", { start_time: "2030-10-27T01:55:00+01:00", end_time: "2030-10-27T02:00:00Z" });
  await api.ok("POST", "/stages", { format: "league", matches: [1, 2, 3].map(() => ({ teams: ["A", "B"] })) });
  assert.deepEqual(await starts(api), ["01:55", "02:00", "02:05"]);
  assert.equal((await api.get("/current")).time, "2030-10-27T01:59:59.500000+01:00");
  api.setTime("2030-10-27T01:00:00Z");
  assert.equal((await api.get("/current")).time, "2030-10-27T01:00:00+00:00");
});

test("a kept /current says the same as a fresh one on both sides of every boundary", async (t) => {
  const api = await startArena(t, { time: at("09:00") });
  await api.ok("PATCH", "/config", { match_slots: { pre: 50, post: 70 }, staging: { opens: 280, closes: 95 } });
  await api.ok("POST", "/delays", { seconds: 15, at: at("10:02:10") });
  const seen = new Set<string>();
  for (let ms = Date.parse(at("09:55")); ms <= Date.parse(at("10:12")); ms += 5000) {
    for (const time of [ms - 1, ms, ms + 1].map((each) => new Date(each).toISOString())) {
      api.setTime(time);
      const { time: _, ...live } = await api.get("/current");
      assert.deepEqual({ ...live, time: _ }, await api.get(`/current?at=${time}`));
      seen.add(JSON.stringify(live));
    }
  }
  assert.ok(seen.size > 10);
});

test("a slot's end is not part of it, but the moment that staging closes is", async (t) => {
  const api = await startArena(t);
  const current = (time: string) => api.get(`/current?at=${encodeURIComponent(at(time))}`);
  assert.deepEqual(numbers((await current("10:05")).matches), [1]);
  assert.deepEqual(numbers((await current("10:04")).staging_matches), [1]);
  assert.deepEqual(numbers((await current("10:04:01")).staging_matches), []);
  assert.deepEqual(numbers((await current("10:01:59")).shepherding_matches), []);
  assert.deepEqual(numbers((await current("10:02")).shepherding_matches), [1]);
});
