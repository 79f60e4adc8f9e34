import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { importCompetition } from "../../src/competition/actions/import.ts";
import { readNative } from "../../src/interop/native/import.ts";
import { DAY_1, startCourts } from "../courts/event.ts";
import { startApp } from "../support/app.ts";
import { at, CODES, matchAt, starts } from "../support/arena.ts";

const EIGHT_MINUTES = { match_slots: { match: 360 } };
const placeOf = ({ num, arena, times }) => ({ num, arena, times });

/** Eight matches of A against B, five minutes apart from 10:00. */
async function startLeague(t, time, periods = [["10:00", "12:00"]]) {
  const api = await startApp(t, { time: at(time) });
  await api.enter("A", "B");
  await api.ok("POST", "/arenas", { name: "main" });
  const ids = [];
  for (const [start, end] of periods) {
    ids.push((await api.ok("POST", "/periods", { start_time: at(start), end_time: at(end) })).id);
  }
  await api.ok("POST", "/stages", { format: "league", matches: Array(8).fill({ teams: ["A", "B"] }) });
  return { ...api, period: `/periods/${ids[0]}` };
}

async function play(api, ...nums) {
  for (const num of nums) {
    for (const { id, teams } of (await api.get(`/matches?num=${num}`)).matches) {
      await api.ok("PUT", `/matches/${id}/result`, { winner: teams[0] });
    }
  }
}

const places = async (api, count) => (await api.get("/matches")).matches.slice(0, count).map(placeOf);

test("when slots go from 5 to 8 minutes, played matches and the one under way keep their times", async (t) => {
  const api = await startLeague(t, "10:22");
  await play(api, 0, 1, 2, 3);
  const before = await places(api, 5);
  await api.ok("PATCH", "/config", EIGHT_MINUTES);
  assert.deepEqual(await places(api, 5), before);
  assert.deepEqual((await starts(api)).slice(4), ["10:20", "10:25", "10:33", "10:41"]);
  assert.deepEqual((await api.get("/current")).matches.map(placeOf), [before[4]]);
  assert.deepEqual((await api.ok("GET", "/validation")).problems, []);

  await api.ok("POST", "/delays", { seconds: 60, at: "current" });
  assert.deepEqual((await starts(api)).slice(3), ["10:15", "10:21", "10:26", "10:34", "10:42"]);
  const copy = await startApp(t);
  await importCompetition(copy.desk, { name: "test" }, readNative(await api.ok("GET", "/export")));
  assert.deepEqual(await places(copy, 8), await places(api, 8));
});

test("a delay before the change of lengths counts once", async (t) => {
  const api = await startLeague(t, "10:13");
  await api.ok("POST", "/delays", { seconds: 120, at: at("10:05") });
  await play(api, 0, 1);
  await api.ok("PATCH", "/config", EIGHT_MINUTES);
  assert.deepEqual((await starts(api)).slice(0, 5), ["10:00", "10:07", "10:12", "10:17", "10:25"]);
  assert.equal((await api.get("/current")).delay, 120);
});

test("shorter slots at lunch pull nothing back into the morning", async (t) => {
  const api = await startLeague(t, "12:30", [
    ["10:00", "10:19"],
    ["14:00", "15:00"],
  ]);
  await play(api, 0, 1, 2);
  await api.ok("PATCH", "/config", { match_slots: { match: 60 } });
  assert.deepEqual((await starts(api)).slice(2), ["10:10", "10:15", "14:00", "14:03", "14:06", "14:09"]);
});

test("deleting or moving a period moves only what is still to play", async (t) => {
  const api = await startLeague(t, "10:09:59");
  await api.ok("POST", "/delays", { seconds: 30, at: at("10:05") });
  await play(api, 0, 1);
  await api.ok("PATCH", api.period, { start_time: at("11:00") });
  assert.deepEqual((await starts(api)).slice(0, 4), ["10:00", "10:05:30", "11:00", "11:05"]);
  const before = await places(api, 2);
  await api.ok("DELETE", api.period);
  assert.deepEqual([await places(api, 2), (await matchAt(api, 2)).times], [before, null]);
  await api.ok("POST", "/periods", { start_time: at("10:00"), end_time: at("12:00") });
  assert.deepEqual((await starts(api)).slice(0, 4), ["10:00", "10:05:30", "10:10:30", "10:15:30"]);
});

test("an event that is late in starting can still move its period", async (t) => {
  const api = await startLeague(t, "10:12");
  await api.ok("PATCH", "/config", EIGHT_MINUTES);
  await api.ok("PATCH", api.period, { start_time: at("10:30") });
  assert.deepEqual((await starts(api)).slice(0, 3), ["10:30", "10:38", "10:46"]);
});

test("a period on the wrong day can be put right after play has begun", async (t) => {
  const api = await startLeague(t, "08:00");
  await play(api, 0);
  await api.ok("PATCH", api.period, { start_time: at("08:00"), end_time: at("09:00") });
  assert.deepEqual((await starts(api)).slice(0, 3), ["10:00", "08:00", "08:05"]);
});

async function startKnockout(t) {
  const api = await startApp(t, { time: at("09:00") });
  await api.enter(...CODES);
  await api.ok("POST", "/arenas", { name: "M" });
  const { id } = await api.ok("POST", "/periods", { start_time: at("10:00"), end_time: at("18:00") });
  const round_spacing = { default: { nominal: 300, delay_flex: 120 } };
  await api.ok("POST", "/stages", { format: "single-elimination", round_spacing });
  return { ...api, period: `/periods/${id}` };
}

test("a played match keeps its arena as arenas are added, renamed and deleted, until it is corrected", async (t) => {
  const api = await startKnockout(t);
  const where = async () => (await places(api, 4)).map(({ num, arena }) => `${num}${arena}`).join(" ");
  await play(api, 0, 1);
  await api.ok("POST", "/arenas", { name: "A" });
  assert.deepEqual(
    [await where(), (await starts(api)).slice(0, 4)],
    ["0M 1M 2A 2M", ["10:00", "10:05", "10:10", "10:10"]],
  );
  await api.ok("PATCH", "/arenas/M", { name: "N" });
  assert.equal(await where(), "0N 1N 2A 2N");
  await api.ok("DELETE", "/arenas/N");
  assert.deepEqual([await where(), (await api.ok("GET", "/validation")).problems], ["0N 1N 2A 3A", []]);
  await api.ok("PATCH", `/matches/${(await matchAt(api, 1)).id}`, { arena: "A", start_time: at("09:30") });
  assert.deepEqual([await where(), (await starts(api))[1]], ["0N 1A 2A 3A", "09:30"]);
});

test("a booked match that is over keeps its court's name and its length", async (t) => {
  const { ids, book, ok, get } = await startCourts(t);
  await book(ids[0], { date: DAY_1, time: "09:00", court: "1" });
  await ok("PUT", `/matches/${ids[0]}/result`, { winner: "A" });
  const before = placeOf(await get(`/matches/${ids[0]}`));
  await ok("PATCH", "/court-rules", { timings: [{ average: 20 }] });
  await ok("DELETE", "/arenas/1");
  assert.deepEqual(placeOf(await get(`/matches/${ids[0]}`)), before);
  await book(ids[0], { court: "2" });
  assert.deepEqual(placeOf(await get(`/matches/${ids[0]}`)), { ...before, arena: "2" });
});

test("no run of changes moves a played match, or puts one slot on top of another", async (t) => {
  const step = fc.tuple(fc.constantFrom("play", "play", "lengths", "arena", "period", "delay"), fc.nat(9));
  const runs = fc.sample(fc.array(step, { minLength: 12, maxLength: 12 }), { seed: 5, numRuns: 8 });
  for (const steps of runs) {
    const api = await startKnockout(t);
    const played = new Map();
    for (const [index, [kind, size]] of steps.entries()) {
      const next = (await api.get("/matches")).matches.find(({ status }) => status === "ready");
      if (!next) break;
      if (kind === "play") {
        api.setTime(next.times.game.end);
        await play(api, next.num);
      }
      if (kind === "lengths") await api.ok("PATCH", "/config", { match_slots: { match: 60 * (size + 1) } });
      if (kind === "arena") await api.ok("POST", "/arenas", { name: `${size}${index}` });
      if (kind === "period") await api.ok("PATCH", api.period, { start_time: at(`10:0${size}`) });
      if (kind === "delay") await api.ok("POST", "/delays", { seconds: 50 * size, at: "next" });
      for (const match of (await api.get("/matches")).matches.filter(({ status }) => status === "done")) {
        assert.deepEqual(placeOf(match), played.get(match.id) ?? placeOf(match), JSON.stringify(steps));
        played.set(match.id, placeOf(match));
      }
      assert.deepEqual((await api.ok("GET", "/validation")).problems, [], JSON.stringify(steps));
    }
  }
});

test("a live match with no time is current", async (t) => {
  const api = await startApp(t);
  await api.enter("A", "B");
  await api.ok("POST", "/stages", { format: "single-elimination" });
  const { id } = await matchAt(api, 0);
  await api.ok("PUT", `/matches/${id}/result`, { outcome: "in_progress" });
  assert.deepEqual((await api.get("/current")).matches, [await matchAt(api, 0)]);
  await play(api, 0);
  assert.deepEqual((await api.get("/current")).matches, []);
});
