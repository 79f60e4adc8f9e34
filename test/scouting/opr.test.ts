import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { leastSquares } from "../../src/scouting/least-squares.ts";
import { startScouting } from "./season.ts";
import { loadTba, tbaMatch } from "./tba.ts";

/** Team n is worth 10 n. */
const QUALIFICATIONS = [
  tbaMatch("qm1", "1 2", "3 4", 30, 70),
  tbaMatch("qm2", "1 3", "2 4", 40, 60),
  tbaMatch("qm3", "1 4", "2 3", 50, 50),
];
const ratings = async (api, query = "") =>
  (await api.ok("GET", `/opr${query}`)).ratings
    .map(({ code, opr, determined }) => `${code}=${opr}${determined ? "" : "?"}`)
    .join(" ");

test("OPR finds each team's worth from qualification scores alone", async (t) => {
  const { api } = await startScouting(t);
  await loadTba(api, [[...QUALIFICATIONS, tbaMatch("qm4", "1 2", "3 4"), tbaMatch("f1m1", "1 2", "3 4", 500, 0)]]);
  assert.equal(await ratings(api), "4=40 3=30 2=20 1=10");
  assert.match(await ratings(api, "?matches=all"), /^2=/);
  const [{ dpr, ccwm, matches }] = (await api.ok("GET", "/opr")).ratings;
  assert.deepEqual([dpr, ccwm, matches], [10, 30, 3]);
  assert.deepEqual(
    (await api.ok("GET", "/pick-list?exclude=4")).picks.map(({ score }) => score),
    [30, 20, 10],
  );
  assert.match(await api.ok("GET", "/opr?format=csv"), /\n1,4,Team 4,3,40,10,30,true\r/);
});

test("partners who cannot yet be told apart share their score, and are marked", async (t) => {
  const { api } = await startScouting(t);
  assert.equal(await ratings(api), "");
  await loadTba(api, [[tbaMatch("qm1", "1 2", "3", 30, 70)]]);
  assert.equal(await ratings(api), "3=70 1=15? 2=15?");
});

test("without line-ups, records say who played; replays stand, and half-scouted alliances are left out", async (t) => {
  const { api, make } = await startScouting(t);
  await loadTba(api, [[1, 2, 3, 4].map((team_number) => ({ team_number }))]);
  const competition_id = api.desk.directory.defaultId;
  const played = [
    "qm1r1 30 70 1234",
    "qm1 999 1 1234",
    "qm2 40 60 1324",
    "qm3 50 50 1423",
    "qm4 30 70 1",
    "pm1 1 999 1234",
  ];
  for (const [number, red_score, blue_score, teams] of played.map((line) => line.split(" "))) {
    const { _id: match_id } = await make("matches", { number, competition_id, red_score, blue_score });
    await make(
      "records",
      [...teams].map((team_number, index) => ({ match_id, team_number, position: ["r1", "r2", "b1", "b2"][index] })),
    );
  }
  assert.equal(await ratings(api), "4=40 3=30 2=20 1=10");
  assert.equal((await api.ok("GET", "/opr")).incomplete, 2);
});

test("for any schedule, each team's errors sum to zero, which is what makes a fit the best", () => {
  const alliance = fc.tuple(fc.uniqueArray(fc.nat(39), { minLength: 1, maxLength: 3 }), fc.nat(300));
  const property = fc.property(fc.array(alliance, { maxLength: 160, size: "max" }), (alliances) => {
    const fit = leastSquares(
      alliances.map(([teams]) => teams),
      alliances.map(([, score]) => score),
      40,
    );
    const errors = new Array(40).fill(0);
    for (const [teams, score] of alliances) {
      for (const team of teams) errors[team] += score - teams.reduce((sum, each) => sum + fit[each], 0);
    }
    assert.ok(errors.every((error) => Math.abs(error) < 1e-6) && fit.every((value) => Math.abs(value) < 1e6));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
