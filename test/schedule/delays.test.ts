import assert from "node:assert/strict";
import { test } from "node:test";
import { DAY_1, DAY_2, startCourts } from "../courts/event.ts";
import { at, finish, matchAt, playLeague, startArena, starts } from "../support/arena.ts";

const LEAGUE = "?type=league";
const names = (matches) => matches.map(({ display_name }) => display_name);
const codes = (problems) => problems.map(({ code }) => code);

/** The league's four matches fill their period exactly. */
async function startFull(t, time) {
  const api = await startArena(t, { time: at(time) });
  await api.ok("PATCH", `/periods/${(await api.get("/periods")).periods[0].id}`, { max_end_time: null });
  return api;
}

test("a delay in a full period names the matches and teams that it drops, as its preview did", async (t) => {
  const api = await startFull(t, "10:02");
  const [delay, state] = [{ seconds: 180, at: "next" }, await api.get("/state")];
  const preview = await api.ok("POST", "/delays/preview", delay);
  assert.deepEqual([await api.get("/state"), await api.get("/delays")], [state, { delays: [] }]);

  const { effect } = await api.ok("POST", "/delays", delay);
  assert.deepEqual(effect, preview.effect);
  assert.deepEqual([effect.moved[0].from, effect.moved[0].to], [at("10:06"), at("10:09")]);
  assert.deepEqual(effect.dropped[0].teams, ["EEE", "FFF", "GGG", "HHH"]);
  assert.equal(
    effect.summary,
    "Matches moved: 2, from Match 1. Dropped for lack of time: Match 3 (EEE, FFF, GGG, HHH). Matches renumbered: 3.",
  );
});

test("a period that runs over drops nothing, and is as it was once the delay is taken back", async (t) => {
  const api = await startFull(t, "10:02");
  const { id, effect } = await api.ok("POST", "/delays", { seconds: 180, at: "next", run_over: true });
  await api.ok("POST", "/delays", { seconds: 60, at: at("10:18"), run_over: true });
  assert.deepEqual([effect.dropped, effect.renumbered, effect.warnings], [[], 0, []]);
  assert.deepEqual(await starts(api, LEAGUE), ["10:00", "10:08", "10:13", "10:19"]);
  api.setTime(at("10:18:30"));
  assert.equal((await api.get("/current")).delay, 240);

  const preview = await api.ok("POST", `/delays/${id}/deletion/preview`);
  assert.deepEqual(names(preview.effect.moved), ["Match 1", "Match 2", "Match 3"]);
  await api.ok("DELETE", `/delays/${id}`);
  assert.deepEqual(await starts(api, LEAGUE), ["10:00", "10:05", "10:10", "10:15"]);
});

test("running over into the next period is a warning", async (t) => {
  const api = await startFull(t, "10:12");
  const { effect } = await api.ok("POST", "/delays", { seconds: 223 * 60, at: "next", run_over: true });
  assert.deepEqual(codes(effect.warnings), ["matches-overlap"]);
});

test("the next match is the first whose game has not started, and the current one has no result", async (t) => {
  const api = await startArena(t, { time: at("10:05:15") });
  const first = async (when) =>
    (await api.ok("POST", "/delays/preview", { seconds: 60, at: when })).effect.moved[0].display_name;
  assert.equal(await first("next"), "Match 1");
  api.setTime(at("10:09:30"));
  assert.deepEqual([await first("current"), await first("next")], ["Match 1", "Match 2"]);
  await finish(api, 1, "EEE FFF GGG HHH");
  assert.equal(await first("current"), "Match 2");
});

test("time is made up only between games, and never into the past", async (t) => {
  const api = await startArena(t, { time: at("10:02") });
  const making = (seconds) => ["POST", "/delays", { seconds, at: "next" }] as const;
  const { details } = await api.refused(409, /Match 1 before Match 0 has ended. At most 2 min/, ...making(-150));
  assert.deepEqual(details.nearest, { seconds: -120 });
  api.setTime(at("10:05:15"));
  await api.refused(409, /Match 1 in the past. At most 45 s/, ...making(-60));
  const { id } = await api.ok(...making(-45));
  await api.refused(409, /in the past/, "PATCH", `/delays/${id}`, { seconds: -46 });
  assert.deepEqual(await starts(api, LEAGUE), ["10:00", "10:04:15", "10:09:15", "10:14:15"]);
});

test("every write to the schedule says what it moved, or that it moved nothing", async (t) => {
  const api = await startArena(t, { time: at("10:07") });
  const said = async (...request) => (await api.ok(...request)).effect.summary;
  const period = `/periods/${(await api.get("/periods")).periods[1].id}`;
  await finish(api, 0, "AAA BBB CCC DDD");
  assert.equal(await said("POST", "/delays", { seconds: 60, at: at("12:00") }), "It moves no match.");
  assert.equal(
    await said("POST", "/periods", [{ start_time: at("18:00"), end_time: at("19:00") }]),
    "It moves no match.",
  );
  assert.equal(await said("PATCH", period, { start_time: at("14:10") }), "Matches moved: 3, from Semi 1 (#4).");
  assert.match(await said("POST", "/delays/preview", { seconds: 60, at: at("10:00") }), /played among them: 1\./);
  assert.match(await said("PATCH", "/config", { match_slots: { post: 0 } }), /from Match 3\. .* as they were: 2\./);
});

test("a tiebreaker keeps its time through the knockout's delays, and moves when it is the next match", async (t) => {
  const api = await startArena(t, { time: at("13:00") });
  await api.ok("PUT", "/tiebreaker", { start_time: at("16:00") });
  await playLeague(api);
  await api.ok("POST", "/delays", { seconds: 60, at: "next" });
  for (const num of [4, 5]) await finish(api, num, (await matchAt(api, num)).teams.join(" "));
  const { id, teams } = await matchAt(api, 6);
  await api.ok("PUT", `/matches/${id}/result`, { scores: Object.fromEntries(teams.map((code) => [code, 1])) });
  await api.ok("POST", "/delays", { seconds: 120, at: "next" });
  assert.deepEqual((await starts(api)).slice(6), ["14:11", "16:02"]);
});

/** Semi-finals at 09:00 on both courts, and the final at 12:00. */
async function startCourtDay(t, time) {
  const api = await startCourts(t, { time: at(time) });
  await api.plan();
  for (const [index, when] of ["09:00", "09:00", "12:00"].entries()) await api.book(api.ids[index], { time: when });
  return { ...api, times: async () => (await api.matches()).map(({ booking }) => booking.time).join(" ") };
}

test("on a court day a delay moves the bookings that have not started, and takes them back with it", async (t) => {
  const { ok, ids, mark, times } = await startCourtDay(t, "08:00");
  const { id, effect } = await ok("POST", "/delays", { seconds: 1800, at: at("09:00") });
  assert.deepEqual([await times(), effect.moved.length], ["09:30 09:30 12:30", 3]);
  await ok("PATCH", `/delays/${id}`, { seconds: 90, at: at("09:10") });
  assert.equal(await times(), "09:00 09:00 12:02");
  await mark(ids[0], "start", "09:00");
  await ok("POST", "/delays", { seconds: 600, at: "next" });
  assert.equal(await times(), "09:00 09:10 12:12");
  await ok("DELETE", `/delays/${id}`);
  assert.equal(await times(), "09:00 09:10 12:10");
});

test("a delay holds up one court and one day, and lets go of a match that is booked afresh", async (t) => {
  const { ok, ids, book, times, refused } = await startCourtDay(t, "08:00");
  await book(ids[2], { date: DAY_2, court: "2" });
  const { id, courts } = await ok("POST", "/delays", { seconds: 600, at: "next", courts: ["2"] });
  assert.deepEqual([await times(), courts], ["09:00 09:10 12:00", ["2"]]);
  await book(ids[1], { time: "15:00" });
  await ok("DELETE", `/delays/${id}`);
  assert.equal(await times(), "09:00 15:00 12:00");
  assert.equal((await book(ids[1], { time: "15:00" })).effect.summary, "It moves no match.");
  await refused(400, /no court 9/, "POST", "/delays", { seconds: 60, courts: ["9"] });
  await refused(400, /would move .* to 2030-06-02/, "POST", "/delays", { seconds: 36_000 });
});

test("bookings are not brought into the past, or on top of a match on their court", async (t) => {
  const { refused, times, setTime } = await startCourtDay(t, "08:00");
  await refused(409, /Final .* before Semi.* At most 90 min/, "POST", "/delays", { seconds: -6000, at: at("11:00") });
  setTime(at("08:45"));
  await refused(409, /in the past. At most 15 min/, "POST", "/order-of-play/shift", { date: DAY_1, minutes: -20 });
  assert.equal(await times(), "09:00 09:00 12:00");
});

test("delaying one court warns when somebody who may reach two matches would be in both", async (t) => {
  const { ok, ids, book, matches } = await startCourts(t, { time: at("08:00") });
  await ok("POST", "/stages", { format: "custom", name: "Friendly", matches: [{ teams: ["A", "B"] }] });
  await book(ids[2], { date: DAY_1, time: "15:00", court: "1" });
  await book((await matches())[3].id, { date: DAY_1, time: "12:00", court: "2" });
  const { effect } = await ok("POST", "/delays/preview", { seconds: 7200, courts: ["2"] });
  assert.deepEqual(codes(effect.warnings), ["may-be-in-two-places"]);
  const shifted = await ok("POST", "/order-of-play/shift", { date: DAY_1, minutes: 120, courts: ["2"] });
  assert.deepEqual(shifted, { moved: 1, warnings: effect.warnings });
});
