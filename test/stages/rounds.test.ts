import assert from "node:assert/strict";
import { test } from "node:test";
import { startApp } from "../support/app.ts";
import { codes, startEvent } from "./event.ts";

const boards = (matches) =>
  matches
    .filter(({ status }) => status !== "skipped")
    .map(({ teams }) => teams.join("v"))
    .join(" ");
const NEXT = ["POST", "/stages/swiss/rounds"] as const;

test("a Swiss stage starts with a round, pairs the next on results, and ranks by Buchholz", async (t) => {
  const event = await startEvent(t, 5, { format: "swiss" });
  assert.equal(boards(await event.matches()), "T1vT3 T4vT2");
  const { details } = await event.refused(409, /and 1 more have no result/, ...NEXT);
  assert.equal(details.blocking.length, 2);

  await event.playOut();
  const round = await event.ok(...NEXT);
  assert.deepEqual([round.round, boards(round.matches), round.byes, round.rematches], [2, "T2vT1 T3vT5", ["T4"], []]);
  await event.playOut();
  assert.deepEqual(
    (await event.standings()).map((row) => [row.code, row.place, row.points, row.buchholz, row.sonneborn_berger]),
    [
      ["T1", 1, 2, 2, 2],
      ["T2", 2, 1, 3, 1],
      ["T3", 2, 1, 3, 1],
      ["T4", 4, 1, 1, 0],
      ["T5", 4, 1, 1, 0],
    ],
  );
});

test("rounds stop when all have met, unless more are asked for, and then rematches are reported", async (t) => {
  const event = await startEvent(t, 4, { format: "swiss" });
  for (const _ of [2, 3]) {
    await event.playOut();
    assert.deepEqual((await event.ok(...NEXT)).rematches, []);
  }
  await event.playOut();
  await event.refused(409, /PATCH it with rounds: 4/, ...NEXT);
  await event.ok("PATCH", "/stages/swiss", { rounds: 4 });
  assert.equal((await event.ok(...NEXT)).rematches.length, 2);
});

test("only the last round can be removed, and only while unplayed", async (t) => {
  const event = await startEvent(t, 4, { format: "swiss" });
  await event.playOut();
  const first = await event.ok(...NEXT);
  await event.refused(409, /Remove round 2 first/, "DELETE", "/stages/swiss/rounds/1");
  await event.ok("DELETE", "/stages/swiss/rounds/2");
  await event.refused(409, /has a result/, "DELETE", "/stages/swiss/rounds/1");
  assert.equal(boards((await event.ok(...NEXT)).matches), boards(first.matches));
});

test("those who withdraw or are absent are not paired, and keep their place in the table", async (t) => {
  const event = await startEvent(t, 6, { format: "swiss" });
  await event.playOut();
  await event.withdraw("T1");
  assert.equal(boards((await event.ok(...NEXT, { absent: ["T6"] })).matches), "T2vT3 T4vT5");
  assert.equal((await event.standings()).length, 6);
});

test("a knockout fed by a Swiss stage waits for all the planned rounds", async (t) => {
  const event = await startEvent(
    t,
    8,
    { format: "swiss", rounds: 2 },
    { format: "single-elimination", from: "swiss", top: 2 },
  );
  await event.playOut();
  assert.equal(await event.seedsOf("knockout"), "??? ???");
  await event.ok(...NEXT);
  await event.playOut("stage=swiss");
  assert.equal(await event.seedsOf("knockout"), "T1 T2");
});

test("a large field is paired off the main thread, to the same rule", async (t) => {
  const event = await startEvent(t, 130, { format: "swiss" });
  assert.deepEqual((await event.matches()).at(-1).teams, ["T65", "T130"]);
});

test("level-based rounds pair like ratings, part teammates, and follow results if asked", async (t) => {
  const api = await startApp(t);
  const players = { A: [10, "x"], B: [11, "x"], C: [12, "y"], D: [30, "z"] };
  await api.ok(
    "POST",
    "/entries",
    Object.entries(players).map(([code, [rating, club]]) => ({ code, name: code, attributes: { rating, club } })),
  );
  await api.ok("POST", "/stages", { format: "level-based", slug: "plain" });
  await api.ok("POST", "/stages", { format: "level-based", slug: "apart", seeding: { avoid: { paths: ["club"] } } });
  assert.equal(boards((await api.get("/matches?stage=plain")).matches), "DvC BvA");
  assert.equal(boards((await api.get("/matches?stage=apart")).matches), "DvB CvA");
  await api.ok("POST", "/stages/apart/rounds");
  assert.deepEqual((await api.ok("POST", "/stages/apart/rounds")).teammates, [["B", "A"]]);

  await api.ok("PATCH", "/stages/plain", { rating_step: 20 });
  for (const { id, teams } of (await api.get("/matches?stage=plain")).matches) {
    await api.ok("PUT", `/matches/${id}/result`, { winner: teams[1] });
  }
  assert.equal(boards((await api.ok("POST", "/stages/plain/rounds")).matches), "CvA DvB");
});

test("eight unrated players get seven rounds without a rematch, or fourteen over two legs", async (t) => {
  const event = await startEvent(t, 8, { format: "level-based", slug: "social" });
  const next = ["POST", "/stages/social/rounds"] as const;
  for (let round = 2; round <= 7; round++) assert.deepEqual((await event.ok(...next)).rematches, []);
  await event.refused(409, /has 7 rounds/, ...next);
  await event.ok("PATCH", "/stages/social", { legs: 2 });
  for (let round = 8; round <= 14; round++) await event.ok(...next);
  assert.equal((await event.matches()).length, 56);
});

test("ad hoc rounds are filled by hand, and nobody plays twice in one", async (t) => {
  const event = await startEvent(t, 4, { format: "ad-hoc" });
  const [first, second] = await event.matches("status=waiting");
  await event.ok("PATCH", `/matches/${first.id}`, { teams: ["T1", "T4"] });
  await event.refused(400, /T4, already plays/, "PATCH", `/matches/${second.id}`, { teams: ["T4", "T2"] });
  await event.enter("T5");
  await event.ok("POST", "/stages/rounds/rounds", { matches: [{ teams: ["T5", "T4"] }] });
  await event.playOut();
  assert.deepEqual((await event.standings()).map(({ code }) => code).sort(), codes(5));
});

test("a drawn stage takes no further rounds", async (t) => {
  const event = await startEvent(t, 4, { format: "single-elimination" });
  await event.refused(409, /not paired round by round/, "POST", "/stages/knockout/rounds");
});
