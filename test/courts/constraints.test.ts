import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { startApp } from "../support/app.ts";
import { hours } from "./event.ts";

const MINUTE = 60_000;
/** The clocks go forward on the second day. */
const DATES = ["2030-03-30", "2030-03-31", "2030-04-01"];
const PINNED = { date: DATES[1], time: "10:00", court: "0" };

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

const between = (min: number, max: number) => fc.integer({ min, max });
const events = fc.noBias(
  fc.record({
    players: between(4, 7),
    stages: fc.constantFrom(...STAGES),
    courts: fc.array(fc.tuple(between(0, 9), between(12, 23)), { minLength: 1, maxLength: 4 }),
    lastDay: fc.constantFrom(...DATES.slice(1)),
    notBefore: between(0, 14),
    average: between(20, 120),
    rests: fc.record({ singles: fc.nat(60), doubles: fc.nat(60) }),
    limits: fc.record({ singles: between(1, 5), doubles: between(1, 2), total: between(2, 6) }),
    hasRounds: fc.boolean(),
    winners: fc.array(fc.nat(1), { minLength: 8, maxLength: 8 }),
  }),
);

const hour = (number: number) => `${String(number).padStart(2, "0")}:00`;
const onTheWall = (time: number) => new Date(time).toLocaleString("sv", { timeZone: "Europe/London" });

/** The same people, whose codes are letters, play singles, doubles and a team tie. Gives the match booked by hand. */
async function setUp(ok, { players, stages, courts, lastDay, average, rests, limits }) {
  const open = courts.map(([from, to]) => DATES.map((date) => hours(date, hour(from), hour(to))));
  const timings = Object.entries(rests).map(([type, recovery]) => ({ type, average, recovery }));
  await ok(
    "POST",
    "/arenas",
    open.map((own, name) => ({ name: `${name}`, hours: own })),
  );
  await ok("PATCH", "/court-rules", { last_day: lastDay, daily_limits: limits, timings });
  await ok("POST", "/divisions", [{ name: "Singles" }, { name: "Doubles" }, { name: "Teams" }]);
  await ok(
    "POST",
    "/entries",
    [..."ABCDEFG".slice(0, players)].map((code) => ({ code, name: code })),
  );
  const groups = (division, codes) => codes.map((code) => ({ code, division, members: [...code] }));
  await ok("POST", "/entries", [
    ...groups("doubles", ["AB", "CD", "EF"].slice(0, players / 2)),
    ...groups("teams", ["AC", "BD"]),
    { code: "UMPIRE", name: "Umpire", status: "official" },
  ]);
  for (const stage of stages) await ok("POST", "/stages", stage);
  await ok("POST", "/stages", { format: "single-elimination", slug: "pairs", division: "doubles" });
  await ok("POST", "/stages", { format: "single-elimination", slug: "ties", division: "teams", tie_format: "duo" });

  const { matches } = await ok("GET", "/matches?status=ready");
  await ok("POST", `/matches/${matches.find(({ tie }) => tie).id}/line-ups`);
  const lone = matches.filter(({ id }) => !matches.some(({ parent }) => parent === id));
  for (const { id } of lone.slice(0, 2)) await ok("PUT", `/matches/${id}/officials/UMPIRE`);
  const [pinned] = (await ok("GET", "/matches?stage=pairs&status=ready")).matches;
  await ok("PUT", `/matches/${pinned.id}/booking`, PINNED);
  return pinned.id;
}

/** Courts, dates and officials, which do not depend on who wins. */
function checkPlaces(booked, { courts, lastDay, notBefore, average }) {
  const [lastOnCourt, umpire] = [new Map(), { freeAt: 0 }];
  for (const { arena, start, end, booking } of booked) {
    const [opens, closes] = courts[arena].map((number) => `${booking.date} ${hour(number)}:00`);
    assert.ok(end - start === average * MINUTE && opens <= onTheWall(start) && onTheWall(end) <= closes);
    assert.ok(booking.date <= lastDay && `${DATES[0]} ${hour(notBefore)}` <= onTheWall(start));
    const before = lastOnCourt.get(arena + booking.date) ?? { end: 0, order: 0 };
    assert.ok(before.end <= start && booking.order === before.order + 1);
    lastOnCourt.set(arena + booking.date, { end, order: booking.order });
    if (booking.officials.length === 0) continue;
    assert.ok(umpire.freeAt <= start, "the umpire is on one court at a time");
    umpire.freeAt = end;
  }
}

/** Plays the matches in their booked order, checking feeders, rest and limits. Gives how many were played. */
async function playOut(ok, booked, { stages, rests, limits, winners }) {
  const [restedAt, played] = [new Map(), [] as string[][]];
  let count = 0;
  for (const { id, start, end, booking } of booked) {
    const { status, teams, sub_match } = await ok("GET", `/matches/${id}`);
    // A sub-match may be played even when its tie is decided.
    if (status === "skipped" && !sub_match) continue;
    assert.ok(sub_match || status === "ready", "its feeders are all over by now");
    const people = sub_match ? Object.values(sub_match.players).flat() : [...teams.join("")];
    const type = people.length === 4 ? "doubles" : "singles";
    for (const person of people) {
      assert.ok((restedAt.get(person) ?? 0) <= start, `${person} has rested`);
      restedAt.set(person, end + rests[type] * MINUTE);
      played.push([person + booking.date, type]);
      const today = played.filter(([key]) => key === person + booking.date);
      assert.ok(today.length <= limits.total && today.filter(([, own]) => own === type).length <= limits[type]);
    }
    // In a group the earlier letter wins, so that nobody is level at the cut.
    const isGroup = stages.length > 1 && type === "singles";
    await ok("PUT", `/matches/${id}/result`, { winner: isGroup ? teams.toSorted()[0] : teams[winners[count % 8]] });
    count++;
  }
  return count;
}

test("an automatic schedule breaks no rule, whoever goes on to win", async (t) => {
  const api = await startApp(t, { time: "2030-01-01T00:00:00Z" });
  const tally = { events: 0, played: 0, left_out: 0 };

  async function holds(event) {
    const slug = `event-${tally.events++}`;
    const ok = (method, path, body?) => api.ok(method, `/competitions/${slug}${path}`, body);
    await api.ok("POST", "/competitions", { slug, name: slug, timezone: "Europe/London" });
    const pinned = await setUp(ok, event);
    const wish = { date: DATES[1], courts: [`${event.courts.length - 1}`] };
    const rounds = (await ok("GET", "/stages")).stages.map(({ slug }) => ({
      stage: slug,
      ...(slug === "ties" && wish),
    }));
    const { scheduled, unscheduled } = await ok("POST", "/order-of-play", {
      not_before: `${DATES[0]}T${hour(event.notBefore)}:00Z`,
      rounds: event.hasRounds ? rounds.reverse() : undefined,
    });

    const { matches } = await ok("GET", "/matches");
    const due = matches.filter(
      ({ id, status }) => status !== "skipped" && !matches.some(({ parent }) => parent === id),
    );
    const listed = [...scheduled, ...unscheduled].map(({ match }) => match);
    assert.deepEqual([pinned, ...listed].sort(), due.map(({ id }) => id).sort());
    assert.deepEqual((await ok("GET", "/validation")).problems, []);
    const booked = matches
      .filter(({ times }) => times)
      .map((match) => ({ ...match, start: Date.parse(match.times.game.start), end: Date.parse(match.times.game.end) }))
      .sort((a, b) => a.start - b.start);
    for (const { id, arena, sub_match, booking } of booked) {
      const { date, time, courts } = booking;
      if (id === pinned) assert.deepEqual({ date, time, court: arena }, PINNED);
      if (sub_match && event.hasRounds) assert.deepEqual({ date, courts }, wish);
    }
    checkPlaces(booked, event);
    tally.played += await playOut(ok, booked, event);
    tally.left_out += unscheduled.length;
  }

  await fc.assert(fc.asyncProperty(events, holds), { seed: 9, numRuns: 25, endOnFailure: true });
  t.diagnostic(JSON.stringify(tally));
  assert.ok(tally.played > 150 && tally.left_out > 10);
});
