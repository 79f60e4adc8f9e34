import assert from "node:assert/strict";
import { test } from "node:test";
import { startApp, type TestApp } from "../support/app.ts";
import { at } from "../support/arena.ts";
import { listen } from "./listen.ts";

const CODES = [..."ABCDEFGHIJ"];

/** Ten teams play five league matches, and then a single elimination of sixteen lines, six of them byes. */
async function leagueThenByes(t) {
  const api = await startApp(t, { time: at("09:00") });
  await api.enter(...CODES);
  await api.ok("POST", "/arenas", { name: "main" });
  const matches = [0, 2, 4, 6, 8].map((first) => ({ teams: CODES.slice(first, first + 2) }));
  await api.ok("POST", "/stages", { format: "league", matches });
  await api.ok("POST", "/stages", { format: "single-elimination", from: "league" });
  return api;
}

const addPeriod = (api: TestApp) =>
  api.ok("POST", "/periods", { description: "Day", start_time: at("10:00"), end_time: at("16:00") });
const nums = (matches) => matches.map(({ num }) => num);

test("SRComp's screens get only the matches with times, under the same numbers", async (t) => {
  const api = await leagueThenByes(t);
  await addPeriod(api);
  const { matches } = await api.get("/matches");
  const timed = matches.filter(({ times }) => times !== null);
  assert.deepEqual([matches.length, timed.length], [20, 14]);
  assert.deepEqual((await api.get("/comp-api/matches")).matches, timed);
  assert.deepEqual((await api.get("/comp-api/matches?type=knockout&limit=2")).matches, timed.slice(5, 7));

  const { rounds } = await api.get("/comp-api/knockout");
  assert.deepEqual(rounds.flat(), timed.slice(5));
  assert.equal((await api.get("/knockout")).rounds[0].length, 8);
  const stream = await listen(t, `${await api.listen()}/stream`);
  assert.deepEqual((await stream.through("knockouts")).at(-1).data, rounds);

  const bye = matches.find(({ times }) => times === null);
  assert.equal((await api.get(`/comp-api/matches/${bye.id}`)).num, bye.num);
});

test("a competition with no times is listed whole, until it has some", async (t) => {
  const api = await leagueThenByes(t);
  assert.deepEqual(await api.get("/comp-api/matches"), await api.get("/matches"));
  const [first, second] = (await api.get("/matches")).matches;
  await api.ok("PUT", `/matches/${second.id}/result`, { outcome: "in_progress" });
  await api.ok("PATCH", `/matches/${first.id}`, { start_time: at("10:00") });
  assert.deepEqual(nums((await api.get("/comp-api/matches")).matches), [0]);
  assert.deepEqual(nums((await api.get("/current")).matches), [1]);
  assert.deepEqual((await api.get("/comp-api/current")).matches, []);
  const stream = await listen(t, `${await api.listen()}/stream`);
  assert.deepEqual((await stream.through("match")).at(-1).data, []);
});
