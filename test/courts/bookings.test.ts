import assert from "node:assert/strict";
import { test } from "node:test";
import { importCompetition } from "../../src/competition/actions/import.ts";
import { readNative } from "../../src/interop/native/import.ts";
import { startTies } from "../ties/event.ts";
import { DAY_1, DAY_2, hours, startCourts } from "./event.ts";

const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

test("a booked match shows everywhere with its own length, and keeps its number", async (t) => {
  const { ids, book, get, matches, problems } = await startCourts(t);
  const numbers = (await matches()).map(({ num }) => num);
  await book(ids[1], { date: DAY_1, time: "10:00", court: "1" });
  await book(ids[0], { date: DAY_1, time: "10:02", court: "2", home_side: 2 });

  const { arena, times, booking } = await get(`/matches/${ids[1]}`);
  assert.deepEqual([arena, booking.venue, booking.order], ["1", "Park", 1]);
  assert.deepEqual(times.game, { start: "2030-06-01T10:00:00+01:00", end: "2030-06-01T11:30:00+01:00" });
  assert.equal((await get("/current?at=2030-06-01T10:29:00Z")).matches.length, 2);
  assert.equal((await get("/current?at=2030-06-01T10:31:00Z")).matches.length, 1);
  assert.match(await get("/schedule.csv"), /Court 1,[^,]*,2030-06-01T10:00:00\+01:00,2030-06-01T11:30:00\+01:00/);
  assert.deepEqual(await problems(), []);
  assert.deepEqual(
    (await matches()).map(({ num }) => num),
    numbers,
  );
});

test("a taken cell, a date outside the competition and an unknown court are refused", async (t) => {
  const { ids, book, ok, refused } = await startCourts(t);
  await ok("PATCH", "/court-rules", { first_day: DAY_1, last_day: DAY_2 });
  await book(ids[0], { date: DAY_1, time: "10:00", court: "1", order: 1 });
  const put = (status, reason, body) => refused(status, reason, "PUT", `/matches/${ids[1]}/booking`, body);

  const { details } = await put(409, /\(#0\) is match 1 on Court 1/, { date: DAY_1, court: "1", order: 1 });
  assert.equal(details.occupant.id, ids[0]);
  await put(409, /is at 10:00 on Court 1/, { date: DAY_1, court: "1", time: "10:00" });
  await put(400, /outside the competition, which ends on 2030-06-02/, { date: "2030-06-03" });
  await put(400, /no court 9/, { date: DAY_1, court: "9" });
  await put(400, /date: is needed with time/, { time: "10:00" });
  await put(400, /only a team tie/, { date: DAY_1, courts: ["1", "2"] });
  await refused(409, /is booked for 2030-06-01/, "PATCH", "/court-rules", { first_day: DAY_2 });
});

test("a match with no order goes in by its time, and one with no time follows the match before", async (t) => {
  const { ids, book, get } = await startCourts(t);
  await book(ids[0], { date: DAY_1, time: "12:00", court: "1" });
  await book(ids[1], { date: DAY_1, time: "09:00", court: "1" });
  await book(ids[2], { date: DAY_1, modifier: "followed_by", court: "1" });
  const { cells } = (await get(`/order-of-play?date=${DAY_1}`)).days[0].courts[0];
  assert.deepEqual(
    cells.map(({ match, expected }) => [match.id, match.booking.order, expected.slice(11, 16)]),
    [
      [ids[1], 1, "09:00"],
      [ids[0], 2, "12:00"],
      [ids[2], 3, "13:30"],
    ],
  );
});

test("not-before qualifies a time, and followed-by replaces it", async (t) => {
  const { ids, book, refused } = await startCourts(t);
  const when = async (body) => book(ids[0], body).then(({ time, modifier }) => [time, modifier]);
  assert.deepEqual(await when({ date: DAY_1, time: "18:00", modifier: "not_before" }), ["18:00", "not_before"]);
  assert.deepEqual(await when({ modifier: "followed_by" }), [null, "followed_by"]);
  assert.deepEqual(await when({ modifier: "rain_delay" }), [null, "rain_delay"]);
  await refused(400, /needed with not_before/, "PATCH", `/matches/${ids[0]}/booking`, { modifier: "not_before" });
  assert.deepEqual(await when({ time: "19:00" }), ["19:00", null]);
});

test("a match before its feeder is a warning, or refused in strict mode from either end", async (t) => {
  const { ids, book, ok, refused, problems } = await startCourts(t);
  await book(ids[0], { date: DAY_2 });
  assert.deepEqual(codesOf(await book(ids[2], { date: DAY_1 })), ["anachronism"]);
  assert.deepEqual(await problems(), ["anachronism"]);
  await ok("PATCH", "/court-rules", { strict_chronology: true });
  await book(ids[0], { date: DAY_1, time: "10:00" });
  await refused(409, /which feeds it/, "PATCH", `/matches/${ids[2]}/booking`, { time: "09:00" });
  await refused(409, /which feeds it/, "PATCH", `/matches/${ids[0]}/booking`, { date: DAY_2 });
  assert.deepEqual(codesOf(await book(ids[2], { time: "12:00" })), ["too-soon-after-feeder"]);
  assert.deepEqual(codesOf(await book(ids[2], { time: "12:30" })), []);
});

test("booking by hand warns of limits, rest, overlaps and closed courts, across divisions", async (t) => {
  const { book, ok, matches } = await startCourts(t, { players: "AB" });
  await ok("POST", "/divisions", { name: "Doubles" });
  const members = [
    ["A", { name: "X" }],
    ["B", { name: "Y" }],
  ];
  await ok(
    "POST",
    "/entries",
    members.map((pair) => ({ division: "doubles", members: pair })),
  );
  await ok("POST", "/stages", { format: "single-elimination", division: "doubles" });
  const [singles, doubles] = (await matches()).map(({ id }) => id);
  await book(singles, { date: DAY_1, time: "10:00", court: "1" });
  const warned = async (body) => [...new Set(codesOf(await book(doubles, { date: DAY_1, ...body })))];

  assert.deepEqual(await warned({ time: "11:00", court: "1" }), ["court-overlap", "player-in-two-places"]);
  assert.deepEqual(await warned({ time: "12:00" }), ["short-rest"]);
  assert.deepEqual(await warned({ time: "19:00" }), ["court-closed"]);
  await ok("PATCH", "/court-rules", { daily_limits: { total: 1 } });
  assert.deepEqual(await warned({ time: "12:30" }), ["daily-limit"]);
  assert.equal((await ok("GET", `/matches/${doubles}/booking`)).recovery, 30);
});

test("the clock leaves out stoppages, refuses what is out of order, and makes the match live", async (t) => {
  const { ids, book, mark, ok, get, refused } = await startCourts(t);
  const clock = `/matches/${ids[0]}/clock`;
  await book(ids[0], { date: DAY_1, time: "14:00", court: "1" });
  await refused(409, /cannot stop.*It can start/, "POST", clock, { event: "stop" });
  await refused(409, /waiting for an earlier match/, "POST", `/matches/${ids[2]}/clock`, { event: "start" });
  await mark(ids[0], "start", "14:05");
  assert.deepEqual(
    (await get("/current?at=2030-06-01T19:00:00Z")).matches.map(({ status }) => status),
    ["live"],
  );
  await refused(400, /before the start/, "POST", clock, { event: "stop", at: "14:00" });
  await mark(ids[0], "stop", "14:45");
  await mark(ids[0], "resume", "15:30");
  assert.equal((await mark(ids[0], "end", "16:15")).clock.duration, "01:25:00");
  assert.equal((await get(`/matches/${ids[0]}`)).times.game.end, "2030-06-01T16:15:00+01:00");
  assert.deepEqual((await get("/current?at=2030-06-01T19:00:00Z")).matches, []);
  assert.equal((await ok("DELETE", clock)).clock.state, "running");
});

test("a booked match is current from its first point to its result, whatever its time", async (t) => {
  const { ids, book, ok, get, refused } = await startCourts(t, { time: `${DAY_1}T10:30:00+01:00` });
  const current = async () => (await get("/current")).matches.map(({ id }) => ids.indexOf(id));
  await book(ids[0], { date: DAY_1, time: "10:00", court: "1" });
  await book(ids[1], { date: DAY_1, modifier: "followed_by", court: "1" });
  assert.deepEqual(await current(), [0]);
  await ok("PUT", `/matches/${ids[0]}/result`, { winner: "A", outcome: "walkover" });
  await refused(409, /is a walkover/, "POST", `/matches/${ids[0]}/clock`, { event: "start" });
  assert.deepEqual(await current(), []);
  await ok("POST", `/matches/${ids[1]}/points`, { winner: "B" });
  assert.deepEqual(await current(), [1]);
  await book(ids[1], { time: "15:00" });
  assert.deepEqual(await current(), [1]);
  await ok("PUT", `/matches/${ids[1]}/result`, { winner: "B", outcome: "retired" });
  assert.deepEqual(await current(), []);
});

test("one instant is one time however it is written, and times that go against the order are a warning", async (t) => {
  const { ids, book, refused } = await startCourts(t);
  await book(ids[0], { date: DAY_1, time: "12:00", court: "1" });
  const same = { date: DAY_1, time: "12:00+01:00", court: "1" };
  await refused(409, /is at 12:00 on Court 1/, "PUT", `/matches/${ids[1]}/booking`, same);
  assert.deepEqual(codesOf(await book(ids[1], { ...same, time: "09:00", order: 2 })), ["out-of-order"]);
});

test("a match may run from one opening into the next, if there is no gap", async (t) => {
  const open = [hours(DAY_1, "12:00", "14:00"), hours(DAY_1, "08:00", "12:00"), hours(DAY_1, "14:30", "18:00")];
  const { ids, book } = await startCourts(t, { open });
  assert.deepEqual(codesOf(await book(ids[0], { date: DAY_1, time: "11:30", court: "1" })), []);
  assert.deepEqual(codesOf(await book(ids[0], { time: "13:30" })), ["court-closed"]);
});

test("a skipped hour is refused, and a repeated one can be told apart", async (t) => {
  const { ids, book, get, refused } = await startCourts(t);
  await refused(400, /never show 01:30/, "PUT", `/matches/${ids[0]}/booking`, { date: "2030-03-31", time: "01:30" });
  const startOf = async (time) => {
    await book(ids[0], { date: "2030-10-27", time });
    return (await get(`/matches/${ids[0]}`)).times.game.start;
  };
  assert.equal(await startOf("01:30"), "2030-10-27T01:30:00+01:00");
  assert.equal(await startOf("01:30+00:00"), "2030-10-27T01:30:00+00:00");
});

test("check-in is for those in the match, and officials are never competitors", async (t) => {
  const { ids, ok, get, refused } = await startCourts(t);
  const match = `/matches/${ids[0]}`;
  await refused(409, /B is not in/, "PUT", `${match}/check-ins/B`);
  assert.equal((await ok("PUT", `${match}/check-ins/A`)).check_in.ready, false);
  assert.equal((await ok("PUT", `${match}/check-ins/D`)).check_in.ready, true);
  assert.equal((await get(`${match}/booking`)).check_in, undefined);
  assert.equal((await ok("DELETE", `${match}/check-ins/A`)).check_in.ready, false);

  await ok("POST", "/entries", { name: "Una", code: "U", status: "official" });
  await refused(409, /B is a competitor/, "PUT", `${match}/officials/B`, {});
  await ok("PUT", `${match}/officials/U`);
  assert.deepEqual((await get(match)).booking.officials, [{ code: "U", name: "Una", type: "chair umpire" }]);
  await ok("DELETE", "/entries/U");
  assert.deepEqual((await ok("GET", "/export")).bookings[0].officials, []);
});

test("a booking follows its court's name, outlives the court, and goes with its match", async (t) => {
  const { ids, book, ok, get } = await startCourts(t);
  await book(ids[0], { date: DAY_1, time: "10:00", court: "1" });
  await ok("PATCH", "/arenas/1", { name: "Centre" });
  assert.equal((await get(`/matches/${ids[0]}`)).arena, "Centre");
  await ok("DELETE", "/arenas/Centre");
  const { time, courts, order } = await get(`/matches/${ids[0]}/booking`);
  assert.deepEqual([time, courts, order], ["10:00", [], null]);
  await ok("DELETE", "/stages/cup");
  assert.deepEqual((await ok("GET", "/export")).bookings, []);
});

test("a match redrawn as a bye gives up its cell, and new entrants get a fresh clock", async (t) => {
  const { ids, book, mark, ok, get } = await startCourts(t);
  await book(ids[0], { date: DAY_1, court: "1", order: 1 });
  await mark(ids[0], "start", "09:00");
  await ok("PATCH", "/stages/cup", { entries: [..."ABC"] });
  assert.equal((await get(`/matches/${ids[0]}`)).status, "skipped");
  await book(ids[1], { date: DAY_1, court: "1", order: 1 });
  await ok("PATCH", "/stages/cup", { entries: [..."ABCD"] });
  const { status, booking } = await get(`/matches/${ids[0]}`);
  assert.deepEqual([status, booking.date, booking.clock.state], ["ready", null, "not_started"]);
});

test("a tie holds several courts, which only its own sub-matches may share", async (t) => {
  const { tie, part, ok, refused, matches } = await startTies(t, { tie_format: "duo" }, "ABCD");
  await ok(
    "POST",
    "/arenas",
    ["1", "2"].map((name) => ({ name, hours: [hours(DAY_1)] })),
  );
  const held = await ok("PUT", `/matches/${tie.id}/booking`, { date: DAY_1, time: "09:00", courts: ["1", "2"] });
  const other = (await matches()).find((match) => match.tie && match.teams.includes("B"));
  const cell = { date: DAY_1, court: "2", order: held.order };
  await refused(409, /is match 1 on 2/, "PUT", `/matches/${other.id}/booking`, cell);
  assert.deepEqual((await ok("PUT", `/matches/${part("Doubles 1")}/booking`, cell)).warnings, []);
});

test("a shift moves what has not started", async (t) => {
  const { ids, book, mark, ok, matches } = await startCourts(t);
  for (const [index, time] of ["09:00", "10:30", "14:00"].entries()) await book(ids[index], { date: DAY_1, time });
  await mark(ids[0], "start", "09:00");
  assert.deepEqual(await ok("POST", "/order-of-play/shift", { date: DAY_1, minutes: 45 }), { moved: 2 });
  assert.deepEqual(
    (await matches()).map(({ booking }) => booking.time),
    ["09:00", "11:15", "14:45"],
  );
});

test("the public sees only the dates that are published", async (t) => {
  const { ids, book, ok, get } = await startCourts(t);
  await book(ids[0], { date: DAY_1, modifier: "followed_by", court: "1" });
  await book(ids[1], { date: DAY_2, time: "17:25", court: "2" });
  await ok("PUT", "/publication", { order_of_play: { dates: [DAY_1] } });
  assert.deepEqual(
    (await get("/order-of-play")).days.map(({ courts }) => courts.flatMap(({ cells }) => cells).length),
    [1, 0],
  );
  for (const path of ["/matches", `/matches/${ids[1]}/booking`, "/published", "/validation"]) {
    assert.doesNotMatch(JSON.stringify(await get(path)), /17:25/);
  }
});

test("bookings, hours and rules survive export and import", async (t) => {
  const { ids, book, mark, ok, desk } = await startCourts(t);
  await ok("PATCH", "/court-rules", { last_day: DAY_2, timings: [{ type: "singles", average: 45 }] });
  await book(ids[0], { date: DAY_1, time: "10:00", court: "2" });
  await mark(ids[0], "start", "10:10");
  await ok("PUT", `/matches/${ids[0]}/check-ins/A`);
  const actor = { name: "test", role: "admin" } as const;
  await importCompetition(desk, actor, readNative(await ok("GET", "/export")), { slug: "copy" });
  const withoutIds = async (path) => JSON.stringify(await ok("GET", path)).replace(/[0-9a-f]{24}/g, "");
  for (const path of ["/order-of-play", "/court-rules"]) {
    assert.equal(await withoutIds(`/competitions/copy${path}`), await withoutIds(path));
  }
});
