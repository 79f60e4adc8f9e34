import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import { DAY_1, DAY_2, startCourts } from "../courts/event.ts";
import { startApp } from "../support/app.ts";
import { at, CODES } from "../support/arena.ts";
import { sightings, walker } from "./walk.ts";

const PRIVATE = "SECRET-PRIVATE";
const LATER = at("23:00");

/** Each case has rules, and the secrets that they hide. Every one of those must show while there is no rule. */
async function checkCases(t: TestContext, api, values, cases: Record<string, [object, string[]]>, never = [PRIVATE]) {
  const walk = await walker(t, api, values);
  const open = await walk();
  assert.deepEqual(sightings(open, never), []);
  for (const [name, [rules, secrets]] of Object.entries(cases)) {
    await t.test(name, async () => {
      const unseen = secrets.filter((secret) => sightings(open, [secret]).length === 0);
      assert.deepEqual(unseen, [], "Each must show while it is published.");
      await api.ok("PUT", "/publication", { mode: "open", ...rules });
      assert.deepEqual(sightings(await walk(), [...never, ...secrets]), []);
    });
  }
}

test("no public route or stream gives away what a played cup with a pool holds back", async (t) => {
  const api = await startApp(t, { time: at("10:02") });
  const entries = CODES.map((code) => ({ code, name: `Name of ${code}`, personal: { phone: PRIVATE } }));
  await api.ok("POST", "/entries", entries);
  await api.ok("POST", "/arenas", { name: "main" });
  await api.ok("POST", "/shepherds", { name: "North" });
  await api.ok("POST", "/locations", { name: "pits", shepherd: "North", teams: CODES });
  await api.ok("POST", "/periods", { start_time: at("10:01:07"), end_time: at("12:00") });
  const stage = await api.ok("POST", "/stages", { format: "single-elimination", slug: "cup", name: "SECRET-CUP" });
  await api.ok("POST", "/pools", { slug: "office", name: "Office" });
  const policy = { name: "Season", profiles: [{ positions: { 1: 7531 } }], ratings: { scale: "elo" } };
  await api.ok("PUT", "/rankings/season", policy);
  const { team_id } = await api.ok("GET", "/entries/AAA");
  const robot = await api.ok("POST", `/directory/teams/${team_id}/robots`, { name: "SECRET-ROBOT" });
  const played: string[][] = [];
  for (const { id } of (await api.ok("GET", "/matches")).matches) {
    const [[winner, loser], score] = [(await api.ok("GET", `/matches/${id}`)).teams, 98_765_430 + played.length];
    await api.ok("PUT", `/matches/${id}/result`, { scores: { [winner]: score, [loser]: 1 } });
    played.push([id, String(score)]);
  }
  const record = await api.ok("POST", "/records", { match: played[6][0], entry: "AAA", notes: "SECRET-RECORD" });

  const values = {
    id: [team_id, robot.id, record.id, played[0][0], played[6][0]],
    code: ["AAA"],
    stage: [stage.id, "cup"],
    slug: ["main"],
    pool: ["office"],
    policy: ["season"],
    team: [team_id],
    name: ["pits", "North", "main"],
    at: [at("10:31:30")],
  };
  // The policy is public. What gives the title away is an award of its points, or a rating that counts three wins.
  const title = ['"points":7531', '"won":3'];
  const draw = [stage.id, stage.name, "10:01:07", "SECRET-RECORD", ...title, ...played.flat()];
  await checkCases(t, api, values, {
    "an embargo": [{ embargo: LATER }, draw],
    "a staged competition": [{ mode: "staged" }, [...draw, "Name of", '"AAA"', team_id, robot.name]],
    "a round limit": [
      { stages: { cup: { round_limit: 1 } } },
      ["10:31:07", "SECRET-RECORD", ...title, ...played.slice(4).flat()],
    ],
    "an unpublished order of play": [
      { order_of_play: { embargo: LATER } },
      ["10:01:07", "10:31:07", "09:01:07", "T090"],
    ],
  });
});

test("nor what a tournament of booked ties, scored point by point, holds back", async (t) => {
  const api = await startCourts(t, { players: "", stage: null, time: `${DAY_1}T10:00:00+01:00` });
  const squads = [..."ABCD"].map((code) => ({
    code,
    name: `Club ${code}`,
    members: [1, 2].map((number) => ({ name: `Player ${code}${number}`, personal: { born: PRIVATE } })),
  }));
  await api.ok("POST", "/entries", [
    ...squads,
    { code: "U", name: "Una Umpire", status: "official" },
    { code: "G", name: "Gus Guest", status: "alternate" },
  ]);
  const stage = await api.ok("POST", "/stages", { format: "single-elimination", slug: "cup", tie_format: "duo" });
  const idsIn = async (round) => (await api.get(`/matches?round=${round}`)).matches.map(({ id }) => id);
  const [[semi, played], [final, scored]] = [await idsIn(1), await idsIn(2)];
  await api.book(played, { date: DAY_1, time: "08:13", court: "1" });
  await api.ok("POST", `/matches/${played}/points`, { kind: "start", games: [4, 1], points: [30, 15] });
  for (const { id, tie, teams } of (await api.get("/matches?round=1")).matches) {
    if (!tie && id !== played) await api.ok("PUT", `/matches/${id}/result`, { winner: teams[0] });
  }
  await api.ok("POST", `/matches/${final}/line-ups`);
  await api.ok("PUT", `/matches/${scored}/players/A`, { players: ["G"] });
  await api.book(final, { date: DAY_2, time: "17:23", courts: ["1", "2"] });
  await api.book(scored, { date: DAY_2, time: "17:24", modifier: "not_before", court: "2" });
  await api.ok("PUT", `/matches/${scored}/officials/U`, { type: "SECRET-DUTY" });
  await api.ok("PUT", `/matches/${scored}/check-ins/G`);
  await api.mark(scored, "start", "17:37");
  await api.ok("POST", `/matches/${scored}/points`, { kind: "start", games: [5, 2] });
  await api.ok("POST", `/matches/${scored}/points`, { winner: "A", result: "secret_shot", notes: PRIVATE });

  const values = {
    id: [semi, played, final, scored],
    code: ["A", "G", "U"],
    stage: ["cup"],
    slug: ["main"],
    name: ["2"],
    date: [DAY_1, DAY_2],
    at: [`${DAY_2}T17:40:00+01:00`],
  };
  const secondDay = ["17:23", "17:24", "17:37", "T1637", "not_before", "SECRET-DUTY"];
  const lastRound = [...secondDay, final, scored, "5-2 (15-0)", "secret_shot"];
  const draw = [...lastRound, stage.id, semi, played, "08:13", "4-1 (30-15)"];
  const limited = { mode: "staged", stages: { cup: { round_limit: 1 } }, order_of_play: {} };
  const cases = {
    "an embargo": [{ embargo: LATER }, draw],
    "a staged competition": [{ mode: "staged" }, [...draw, "Club A", "Club B", "Player A1", "Una Umpire", "Gus Guest"]],
    "only its first round": [limited, [...lastRound, "Una Umpire", "Gus Guest"]],
    "only its first day": [{ order_of_play: { dates: [DAY_1] } }, secondDay],
    "an embargo on the order of play": [{ order_of_play: { embargo: LATER } }, [...secondDay, "08:13"]],
  };
  await checkCases(t, api, values, cases, [PRIVATE, '"checked_in":["', '"check_in']);
});
