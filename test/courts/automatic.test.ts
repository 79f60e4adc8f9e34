import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { timingFor } from "../../src/schedule/match-timing.ts";
import { startApp } from "../support/app.ts";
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

const STAGES = [
  [{ format: "single-elimination", third_place: true }],
  [{ format: "single-elimination", best_of: 3 }],
  [{ format: "double-elimination" }],
  [{ format: "consolation" }],
  [{ format: "compass" }],
  [{ format: "round-robin" }],
  [
    { format: "round-robin", slug: "groups" },
    { format: "single-elimination", from: "groups" },
  ],
];

const events = fc.record({
  players: fc.integer({ min: 4, max: 7 }),
  stages: fc.constantFrom(...STAGES),
  courts: fc.array(fc.tuple(fc.integer({ min: 0, max: 9 }), fc.integer({ min: 12, max: 23 })), {
    minLength: 1,
    maxLength: 4,
  }),
  average: fc.integer({ min: 20, max: 120 }),
  rests: fc.record({ singles: fc.nat(60), doubles: fc.nat(60) }),
  limits: fc.record({
    singles: fc.integer({ min: 1, max: 5 }),
    doubles: fc.integer({ min: 1, max: 2 }),
    total: fc.integer({ min: 2, max: 6 }),
  }),
  winners: fc.array(fc.nat(1), { minLength: 8, maxLength: 8 }),
});

test("an automatic schedule breaks no rule, whoever goes on to win", async (t) => {
  const api = await startApp(t, { time: "2030-01-01T00:00:00Z" });
  const MINUTE = 60_000;
  // The clocks go forward on the second day.
  const dates = ["2030-03-30", "2030-03-31", "2030-04-01"];
  const hour = (number) => `${String(number).padStart(2, "0")}:00`;
  const onTheWall = (time) => new Date(time).toLocaleString("sv", { timeZone: "Europe/London" });
  let [runs, checked] = [0, 0];

  async function holds({ players, stages, courts, average, rests, limits, winners }) {
    const slug = `event-${runs++}`;
    const ok = (method, path, body?) => api.ok(method, `/competitions/${slug}${path}`, body);
    await api.ok("POST", "/competitions", { slug, name: slug, timezone: "Europe/London" });
    const open = courts.map(([from, to]) => dates.map((date) => hours(date, hour(from), hour(to))));
    await ok(
      "POST",
      "/arenas",
      open.map((own, name) => ({ name: `${name}`, hours: own })),
    );
    const timings = Object.entries(rests).map(([type, recovery]) => ({ type, average, recovery }));
    await ok("PATCH", "/court-rules", { daily_limits: limits, timings });
    await ok("POST", "/divisions", [{ name: "Singles" }, { name: "Doubles" }]);
    const codes = [..."ABCDEFG"].slice(0, players);
    await ok(
      "POST",
      "/entries",
      codes.map((code) => ({ code, name: code })),
    );
    const pairs = ["AB", "CD", "EF"].slice(0, Math.floor(players / 2));
    await ok(
      "POST",
      "/entries",
      pairs.map((code) => ({ code, division: "doubles", members: [...code] })),
    );
    for (const stage of stages) await ok("POST", "/stages", stage);
    await ok("POST", "/stages", { format: "single-elimination", division: "doubles" });

    const { scheduled, unscheduled } = await ok("POST", "/order-of-play", {});
    const { matches } = await ok("GET", "/matches");
    const due = matches.filter(
      ({ id, status }) => status !== "skipped" && !matches.some(({ parent }) => parent === id),
    );
    assert.deepEqual([...scheduled, ...unscheduled].map(({ match }) => match).sort(), due.map(({ id }) => id).sort());
    assert.deepEqual((await ok("GET", "/validation")).problems, []);

    const booked = matches
      .filter(({ times }) => times)
      .sort((a, b) => Date.parse(a.times.game.start) - Date.parse(b.times.game.start));
    const [lastOnCourt, restedAt, played] = [new Map(), new Map(), [] as string[][]];
    for (const [index, { id, arena, times, booking }] of booked.entries()) {
      const [start, end] = [Date.parse(times.game.start), Date.parse(times.game.end)];
      const [opens, closes] = courts[arena].map((number) => `${booking.date} ${hour(number)}:00`);
      assert.ok(end - start === average * MINUTE && opens <= onTheWall(start) && onTheWall(end) <= closes);
      const before = lastOnCourt.get(arena + booking.date) ?? { end: 0, order: 0 };
      assert.ok(before.end <= start && booking.order === before.order + 1);
      lastOnCourt.set(arena + booking.date, { end, order: booking.order });

      const { status, teams } = await ok("GET", `/matches/${id}`);
      if (status === "skipped") continue;
      assert.equal(status, "ready", "its feeders are all over by now");
      const type = teams[0].length === 2 ? "doubles" : "singles";
      for (const person of teams.join("")) {
        assert.ok((restedAt.get(person) ?? 0) <= start);
        restedAt.set(person, end + rests[type] * MINUTE);
        played.push([person + booking.date, type]);
        const today = played.filter(([key]) => key === person + booking.date);
        assert.ok(today.length <= limits.total && today.filter(([, own]) => own === type).length <= limits[type]);
      }
      // In a group the earlier letter wins, so that nobody is level at the cut.
      const isGroup = stages.length > 1 && type === "singles";
      await ok("PUT", `/matches/${id}/result`, { winner: isGroup ? teams.toSorted()[0] : teams[winners[index % 8]] });
      checked++;
    }
  }

  await fc.assert(fc.asyncProperty(events, holds), { seed: 9, numRuns: 25, endOnFailure: true });
  assert.ok(checked > 150, `only ${checked} matches were played`);
});
