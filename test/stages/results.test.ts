import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { startApp } from "../support/app.ts";
import { startEvent } from "./event.ts";

const blockingOf = ({ details }) => details.blocking.map(({ display_name }) => display_name.replace(/ \(#.*/, ""));

async function playedConsolation(t) {
  const event = await startEvent(t, 4, { format: "consolation" });
  await event.playOut("round=1");
  await event.score("Final", { scores: { T1: 5, T2: 3 } });
  await event.score("Consolation final", { scores: { T4: 2, T3: 1 } });
  return event;
}

test("a score can always be corrected, but not a winner once a later match is played", async (t) => {
  const event = await playedConsolation(t);
  await event.score("Semi-final 1", { scores: { T1: 9, T4: 0 } });
  const path = await event.resultPath("Semi-final 1");
  for (const request of [
    ["PUT", path, { winner: "T4" }],
    ["DELETE", path],
  ]) {
    assert.deepEqual(blockingOf(await event.refused(409, /cascade=clear/, ...request)), ["Consolation final", "Final"]);
  }
  assert.equal((await event.named("Semi-final 1")).winner, "T1");
});

test("a swap keeps each later score with its slot", async (t) => {
  const event = await playedConsolation(t);
  await event.ok("PUT", await event.resultPath("Semi-final 1", "?cascade=swap"), { winner: "T4" });
  assert.deepEqual((await event.named("Final")).scores.game, { T4: 5, T2: 3 });
  assert.equal(await event.places(), "T4:1 T2:2 T1:3 T3:4");
});

test("clearing takes every result that depends on the change, and no other", async (t) => {
  const event = await startEvent(t, 8, { format: "single-elimination" });
  await event.playOut();
  await event.ok("PUT", await event.resultPath("Quarter-final 1", "?cascade=clear"), { winner: "T8" });
  assert.deepEqual(
    (await event.matches("round=2..")).map(({ status }) => status),
    ["ready", "done", "waiting"],
  );
});

test("a correction that makes a played reset or third game unnecessary is refused, and cannot be swapped", async (t) => {
  const event = await startEvent(t, 2, { format: "single-elimination", best_of: 3 });
  for (const [game, winner] of ["T1", "T2", "T1"].entries()) await event.score(`Final, game ${game + 1}`, { winner });
  assert.deepEqual((await event.named("Final")).scores.game, { T1: 2, T2: 1 });
  const path = await event.resultPath("Final, game 2");
  await event.refused(409, /game 3/, "PUT", path, { winner: "T1" });
  await event.refused(409, /would not be needed/, "PUT", `${path}?cascade=swap`, { winner: "T1" });
  await event.ok("PUT", `${path}?cascade=clear`, { winner: "T1" });
  assert.equal((await event.named("Final, game 3")).status, "skipped");
  await event.refused(409, /not needed/, "PUT", await event.resultPath("Final, game 3"), { winner: "T1" });
});

test("a result with sets and an outcome reads back as it was entered", async (t) => {
  const event = await startEvent(t, 2, { format: "single-elimination" });
  const match = await event.score("Final", { outcome: "RETIRED", winner: "T2", sets: [[6, 4], { T1: 2, T2: 0 }] });
  assert.deepEqual([match.status, match.outcome, match.winner], ["done", "retired", "T2"]);
  const { recorded_at: _, ...entered } = await event.get(await event.resultPath("Final"));
  assert.deepEqual(entered.sets, [
    { T1: 6, T2: 4 },
    { T1: 2, T2: 0 },
  ]);
  assert.deepEqual(await event.score("Final", entered), match);
});

test("a match under way is live with a partial score, and is not the last scored", async (t) => {
  const event = await startEvent(t, 2, { format: "single-elimination" });
  const { status, scores, partial_scores } = await event.score("Final", {
    outcome: "suspended",
    scores: { T1: 3, T2: 1 },
  });
  assert.deepEqual([status, scores, partial_scores], ["live", undefined, { T1: 3, T2: 1 }]);
  assert.equal((await event.get("/matches")).last_scored, null);
});

test("a level match moves nobody, and the organiser is told what to do", async (t) => {
  const event = await startEvent(t, 4, { format: "single-elimination" });
  const { notice } = await event.score("Semi-final 1", { scores: { T1: 1, T4: 1 } });
  assert.match(notice, /Replay it, or enter its result again with a winner/);
  assert.equal(await event.teamsIn("Final"), "??? ???");
  await event.refused(409, /Not everybody/, "PUT", await event.resultPath("Final"), { winner: "T1" });
});

test("a withdrawal turns the remaining matches into walkovers, and can be undone", async (t) => {
  const event = await startEvent(t, 4, { format: "double-elimination" });
  await event.score("Winners' semi-final 2", { winner: "T2" });
  const before = await event.matches();
  await event.withdraw("T1");
  const walkovers = (await event.matches("team=T1")).map(({ outcome, winner }) => `${outcome} ${winner}`);
  assert.deepEqual(walkovers, ["walkover T4", "walkover T3"]);
  await event.ok("PATCH", "/entries/T1", { status: "accepted" });
  assert.deepEqual(await event.matches(), before);
});

test("an automatic walkover is worked out again after a correction, and blocks nothing", async (t) => {
  const event = await startEvent(t, 4, { format: "single-elimination" });
  await event.score("Semi-final 1", { outcome: "double-walkover" });
  await event.score("Semi-final 2", { winner: "T2" });
  await event.score("Semi-final 2", { winner: "T3" });
  assert.equal((await event.named("Final")).winner, "T3");
  await event.refused(409, /double walkover/, "PUT", await event.resultPath("Final"), { winner: "T3" });
});

test("a match of four goes ahead without one who has withdrawn", async (t) => {
  const event = await startEvent(t, 4, { format: "single-elimination", per_match: 4 });
  await event.withdraw("T1");
  await event.score("Final", { scores: { T2: 1, T3: 3, T4: 2 } });
  assert.equal(await event.places(), "T3:1 T4:2 T2:3 T1:4");
});

test("after any run of results, corrections and withdrawals, a restarted server shows the same", async (t) => {
  const stages = [{ format: "triple-elimination" }, { format: "consolation", consolation: "first-match", best_of: 3 }];
  for (const [seed, stage] of stages.entries()) {
    const event = await startEvent(t, 6, stage);
    for (const [pick, kind] of fc.sample(fc.tuple(fc.nat(), fc.nat(19)), { seed, numRuns: 60, unbiased: true })) {
      const [ready, done] = [await event.matches("status=ready"), await event.matches("status=done")];
      const pool = kind < 15 && ready.length > 0 ? ready : [...done, ...ready];
      const { id, teams } = pool[pick % pool.length];
      const winner = teams[(pick >> 8) % 2] ?? "T1";
      const path = `/matches/${id}/result?cascade=${kind % 2 ? "clear" : "swap"}`;
      const request = {
        0: ["PUT", path, { outcome: "double_walkover" }],
        18: ["PATCH", `/entries/${winner}`, { status: "withdrawn" }],
        19: ["DELETE", path],
      };
      assert.ok((await event.send(...(request[kind] ?? ["PUT", path, { winner }]))).status < 500);
    }
    const restarted = await startApp(t, { url: event.databaseUrl });
    for (const path of ["/matches", "/standings"]) assert.deepEqual(await restarted.get(path), await event.get(path));
    const { problems } = await event.ok("GET", "/validation");
    assert.deepEqual(
      problems.filter(({ level }) => level === "error"),
      [],
    );
  }
});

test("a withdrawal from a league gives walkovers with their points, and coming back undoes them", async (t) => {
  const matches = [{ teams: ["T1", "T2"] }, { teams: ["T1", "T3"] }, { teams: ["T1", "T2", "T3"] }];
  const event = await startEvent(t, 3, { format: "league", matches });
  const [first, , last] = await event.matches();
  const table = async () => (await event.standings()).map((row) => `${row.code} ${row.league_points} ${row.played}`);
  await event.ok("PUT", `/matches/${first.id}/result`, { winner: "T1" });
  await event.withdraw("T1");
  assert.deepEqual(
    (await event.matches()).map(({ status, winner }) => `${status} ${winner}`),
    ["done T1", "done T3", "ready undefined"],
  );
  await event.ok("PUT", `/matches/${last.id}/result`, { scores: { T2: 1, T3: 2 } });
  assert.deepEqual(await table(), ["T3 10 1", "T2 6 2", "T1 4 2"]);
  await event.ok("PATCH", "/entries/T1", { status: "accepted" });
  assert.deepEqual(await table(), ["T3 6 1", "T2 6 2", "T1 4 2"]);
});

test("a withdrawal from an SRComp knockout sends the opponent on", async (t) => {
  const matches = [
    { key: "semi", teams: [{ seed: 2 }, { seed: 3 }] },
    { teams: [{ seed: 1 }, { match: "semi", place: 1 }] },
  ];
  const event = await startEvent(t, 3, { format: "custom", advancement: "srcomp", matches });
  await event.withdraw("T2");
  assert.equal(await event.teamsIn("Final"), "T1 T3");
  await event.withdraw("T1");
  assert.deepEqual((await event.get("/awards")).awards.first, ["T3"]);
});

test("a match that has one entrant twice takes no result, and no set has fewer than no games", async (t) => {
  const matches = [{ key: "semi", teams: ["T1", "T2"] }, { teams: ["T1", { match: "semi", place: 1 }] }];
  const event = await startEvent(t, 2, { format: "custom", matches });
  await event.refused(400, /sets/, "PUT", await event.resultPath("Semi 1"), { sets: [[-1, 4]] });
  await event.score("Semi 1", { winner: "T1" });
  await event.refused(409, /T1 is in Final .* twice/, "PUT", await event.resultPath("Final"), { winner: "T1" });
});

test("a level or abandoned final has no podium, and a tiebreaker settles it", async (t) => {
  const event = await startEvent(t, 2, { format: "single-elimination" });
  for (const result of [{ outcome: "abandoned" }, { scores: { T1: 1, T2: 1 } }]) {
    await event.score("Final", result);
    assert.deepEqual((await event.get("/awards")).awards, { rookie: [] });
  }
  assert.match((await event.named("Final")).notice, /ended level/);
  await event.ok("PUT", "/tiebreaker", { start_time: "2030-06-01T10:00:00Z" });
  await event.score("Tiebreaker", { winner: "T2" });
  assert.equal((await event.named("Final")).notice, undefined);
  assert.deepEqual((await event.get("/validation")).problems, []);
  assert.deepEqual((await event.get("/awards")).awards, { first: ["T2"], second: ["T1"], rookie: [] });
  assert.deepEqual(
    (await event.standings()).map(({ out }) => out),
    [false, true],
  );
});
