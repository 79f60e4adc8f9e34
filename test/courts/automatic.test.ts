import assert from "node:assert/strict";
import { test } from "node:test";
import { timingFor } from "../../src/schedule/match-timing.ts";
import { startTies } from "../ties/event.ts";
import { DAY_1, DAY_2, hours, startCourts } from "./event.ts";

const timesOf = ({ scheduled }) => scheduled.map(({ time }) => time);
const reasonsOf = ({ unscheduled }) => unscheduled.map(({ reason }) => reason);

test("eight players fill two courts, and the daily limit leaves the final out", async (t) => {
  const { ok, get, plan, problems } = await startCourts(t, { players: "ABCDEFGH", open: [hours(DAY_1)] });
  const preview = await ok("POST", "/order-of-play/preview", {});
  assert.deepEqual(timesOf(preview), ["08:00", "08:00", "09:30", "09:30", "11:00", "12:00"]);
  assert.match(preview.unscheduled[0].message, /past the daily limit of 2 singles/);
  assert.ok((await get("/matches")).matches.every(({ times }) => times === null));

  assert.deepEqual(await plan(), preview);
  await ok("PATCH", "/court-rules", { daily_limits: {} });
  assert.deepEqual(timesOf(await plan()), ["14:30"]);
  assert.deepEqual(await problems(), []);
});

test("it says why each match did not fit", async (t) => {
  const { ids, book, plan, ok } = await startCourts(t, { open: [hours(DAY_1, "08:00", "11:00")] });
  const preview = (body) => ok("POST", "/order-of-play/preview", body).then(reasonsOf);
  assert.deepEqual(await preview({}), ["feeder_too_late"]);
  assert.deepEqual(await preview({ not_before: "2030-06-01T10:00:00+01:00" }), [
    "courts_full",
    "courts_full",
    "feeder_not_scheduled",
  ]);
  await book(ids[2], { date: DAY_1, time: "09:30", court: "1" });
  assert.deepEqual(reasonsOf(await plan()), ["next_match_too_early", "next_match_too_early"]);
  assert.deepEqual(timesOf(await plan({ replace: true })), ["08:00", "08:00"]);
});

test("rounds go where the organiser says, and the final shares a time with the match for third", async (t) => {
  const { plan } = await startCourts(t, { stage: { third_place: true } });
  const rounds = [
    { stage: "cup", round: 2, date: DAY_2 },
    { stage: "cup", round: 1, courts: ["2"] },
  ];
  assert.deepEqual(
    (await plan({ rounds })).scheduled.map(({ date, time, courts }) => `${date} ${time} ${courts}`),
    [`${DAY_1} 08:00 2`, `${DAY_1} 09:30 2`, `${DAY_2} 08:00 1`, `${DAY_2} 08:00 2`],
  );
});

test("it plans from now, around a match that is running over", async (t) => {
  const { ids, book, mark, plan } = await startCourts(t, { time: "2030-06-01T11:02:00+01:00" });
  await book(ids[0], { date: DAY_1, court: "1" });
  await mark(ids[0], "start", "08:00");
  assert.deepEqual(timesOf(await plan()), ["11:05", "13:35"]);
});

test("an official's matches follow each other, with no rest between", async (t) => {
  const { ids, ok, plan } = await startCourts(t);
  await ok("POST", "/entries", { name: "Una", code: "U", status: "official" });
  for (const id of ids.slice(0, 2)) await ok("PUT", `/matches/${id}/officials/U`);
  assert.deepEqual(timesOf(await plan()), ["08:00", "09:30", "12:00"]);
});

test("matches keep their true length when the clocks go back", async (t) => {
  const { ok, plan } = await startCourts(t, { players: "ABCDEFGH", open: [hours("2030-10-27", "00:00", "03:00")] });
  await ok("PATCH", "/court-rules", { timings: [{ average: 60 }] });
  assert.deepEqual(timesOf(await plan({ courts: ["1"] })), ["00:00", "01:00", "01:00+00:00", "02:00"]);
});

test("a tie's singles are played at once, after its doubles and a rest", async (t) => {
  const { ok } = await startTies(t, { tie_format: "duo" });
  await ok(
    "POST",
    "/arenas",
    ["1", "2", "3"].map((name) => ({ name, hours: [hours(DAY_1)] })),
  );
  await ok("PATCH", "/court-rules", { timings: [{ average: 60, recovery: 15 }] });
  assert.deepEqual(timesOf(await ok("POST", "/order-of-play", {})), ["08:00", "09:15", "09:15"]);
});

test("a large draw is planned while other writes go ahead", async (t) => {
  const { ok, plan } = await startCourts(t, { players: "", stage: null });
  await ok(
    "POST",
    "/entries",
    Array.from({ length: 128 }, (_, index) => ({ name: `P${index}` })),
  );
  await ok("POST", "/stages", { format: "single-elimination" });
  const finished: string[] = [];
  const [{ scheduled, unscheduled }] = await Promise.all([
    plan().finally(() => finished.push("plan")),
    ok("PATCH", "/competitions/main", { name: "Open" }).then(() => finished.push("write")),
  ]);
  assert.deepEqual([finished, scheduled.length, unscheduled.length], [["write", "plan"], 32, 95]);
});

test("the most specific timing applies, figure by figure", () => {
  const kind = { match_format: "SET3-S:4/TB7", type: "doubles", category: "junior", division: "u14" } as const;
  assert.deepEqual(timingFor(kind, []), { average: 60, recovery: 60 });
  assert.deepEqual(timingFor({ ...kind, match_format: undefined, category: "wheelchair" }, []), {
    average: 120,
    recovery: 60,
  });
  const rules = [
    { division: "u14", average: 50 },
    { type: "doubles", category: "junior", average: 70, recovery: 20 },
    { recovery: 45 },
    { type: "singles", recovery: 5 },
  ] as const;
  assert.deepEqual(timingFor(kind, rules), { average: 50, recovery: 20 });
});
