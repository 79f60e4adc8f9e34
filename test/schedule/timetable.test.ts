import assert from "node:assert/strict";
import { test } from "node:test";
import { knockoutSlots } from "../../src/schedule/knockout-slots.ts";
import { leagueFigures } from "../../src/schedule/league-figures.ts";
import { planLeague } from "../../src/schedule/league-planner.ts";
import { sizeLeague } from "../../src/schedule/league-size.ts";
import { startCourts } from "../courts/event.ts";
import { startApp } from "../support/app.ts";
import { at, startArena } from "../support/arena.ts";

async function startHall(t, teams) {
  const api = await startApp(t, { time: at("09:00") });
  await api.ok("PATCH", "/competitions/main", { timezone: "Europe/London" });
  await api.enter(...Array.from({ length: teams }, (_, index) => `T${index}`));
  await api.ok("POST", "/arenas", { name: "main" });
  await api.ok("POST", "/corners", [{}, {}, {}, {}]);
  return api;
}

/** Takes the suggestion, and gives its times. */
async function adopt({ ok }) {
  const { suggested_periods } = await ok("GET", "/timetable");
  for (const { id, ...period } of suggested_periods)
    await ok(id ? "PATCH" : "POST", id ? `/periods/${id}` : "/periods", period);
  return suggested_periods.map(({ start_time, end_time }) => `${start_time.slice(11, 16)}-${end_time.slice(11, 16)}`);
}

const warnings = async ({ ok }) => (await ok("GET", "/timetable")).warnings;

test("by default nobody plays two matches running, wherever the field is large enough", () => {
  for (const [teams, corners, arenas] of [
    [9, 4, 1],
    [12, 4, 2],
    [16, 4, 2],
    [5, 2, 1],
    [6, 2, 2],
    [8, 2, 4],
  ]) {
    const { rest } = leagueFigures(planLeague({ teams, corners, arenas, seed: 1 }));
    assert.ok(rest.least >= 1, `${teams} teams, ${corners} corners, ${arenas} arenas`);
  }
});

test("every arena is used when time is short, or no rest is asked for", () => {
  const arenas = (more) => sizeLeague({ teams: 12, corners: 4, arenas: 2, seed: 1, ...more }).arenas;
  assert.deepEqual([arenas({ slots: 12 }), arenas({ slots: 11 }), arenas({ rest: 0 })], [1, 2, 2]);
});

test("a knockout's slots follow its rounds", () => {
  const slots = (teams, corners, arenas) => knockoutSlots({ teams, corners, arenas });
  assert.deepEqual([slots(12, 4, 1), slots(12, 4, 2), slots(4, 4, 1), slots(6, 2, 1), slots(2, 2, 1)], [7, 4, 1, 5, 1]);
});

test("a league that shares its period leaves the knockout room", async (t) => {
  const api = await startHall(t, 12);
  await api.ok("POST", "/periods", { start_time: at("10:00"), end_time: at("12:00") });
  assert.equal((await api.ok("POST", "/stages", { format: "league" })).figures.slots, 15);
  await api.ok("POST", "/stages", { format: "automatic" });
  assert.deepEqual(
    [(await api.ok("GET", "/validation")).problems, await warnings(api), await adopt(api)],
    [[], [], []],
  );
});

test("the periods suggested before any draw hold the usual league and its knockout", async (t) => {
  const api = await startHall(t, 12);
  assert.deepEqual(await adopt(api), ["09:15-10:10", "10:30-11:00"]);
  const { figures } = await api.ok("POST", "/stages", { format: "league" });
  await api.ok("POST", "/stages", { format: "automatic" });
  assert.deepEqual([figures.appearances.least, await warnings(api), await adopt(api)], [4, [], []]);
  assert.deepEqual((await api.ok("GET", "/validation")).problems, []);
});

test("periods that are too short are named, and the suggestion mends them", async (t) => {
  const api = await startHall(t, 12);
  await api.ok("POST", "/stages", { format: "league" });
  await api.ok("POST", "/periods", { type: "league", start_time: at("10:00"), end_time: at("10:30") });
  assert.deepEqual(await warnings(api), [
    "League does not fit: 5 matches will not be played.",
    "The periods leave no room for a knockout after the league.",
  ]);
  await api.ok("POST", "/stages", { format: "automatic" });
  assert.equal((await warnings(api))[1], "Knockout has no period, so its matches have no times.");
  await api.ok("POST", "/periods", { type: "knockout", start_time: at("10:30"), end_time: at("10:50") });
  assert.deepEqual((await warnings(api)).slice(1), [
    "Knockout does not fit: 2 matches would start after its last period has ended.",
    "Knockout starts before the league has ended.",
  ]);
  assert.deepEqual([await adopt(api), await warnings(api)], [["10:00-10:55", "11:15-11:45"], []]);
});

test("a day on courts is offered no periods", async (t) => {
  assert.deepEqual(await adopt(await startCourts(t)), []);
});

test("deleting a period says what became of its matches", async (t) => {
  const api = await startArena(t);
  const { headers } = await api.send("DELETE", `/periods/${(await api.get("/periods")).periods[1].id}`);
  assert.match(headers["matchdesk-notices"], /Left without a time: 3\./);
});
