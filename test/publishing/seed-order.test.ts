import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import { listen } from "../live/listen.ts";
import { startApp, type TestApp } from "../support/app.ts";
import { at, CODES } from "../support/arena.ts";
import { walker } from "./walk.ts";

const LATER = at("09:00");

/** The entries come in one by one, best seed first, which is against the order of their names. */
async function startCup(t: TestContext, stage: object | null = {}) {
  const api = await startApp(t, { time: at("07:00") });
  for (const [index, code] of CODES.toReversed().entries()) {
    api.setTime(at(`07:1${index}`));
    await api.enter(code);
  }
  api.setTime(at("08:00"));
  if (stage) await api.ok("POST", "/stages", { format: "single-elimination", slug: "cup", ...stage });
  return api;
}

const codes = async (api: TestApp) => (await api.get("/entries")).entries.map(({ code }) => code);

const out = async (api: TestApp) => (await api.get("/standings")).standings.flatMap((row) => (row.out ? row.code : []));

async function playRound(api: TestApp, round: number) {
  for (const { id, teams, status } of (await api.ok("GET", `/matches?round=${round}`)).matches) {
    if (status === "ready") await api.ok("PUT", `/matches/${id}/result`, { winner: teams[0] });
  }
}

test("whatever hides a draw hides the order of the entries, until the seeding is named", async (t) => {
  const api = await startCup(t);
  const embargo = { embargo: LATER };
  for (const rules of [
    embargo,
    { draws: embargo },
    { divisions: { main: embargo } },
    { stages: { cup: embargo } },
    { stages: { cup: { round_limit: 0 } } },
  ]) {
    await api.ok("PUT", "/publication", rules);
    assert.deepEqual(await codes(api), CODES, JSON.stringify(rules));
  }
  await api.ok("PUT", "/publication", { draws: embargo, seeding: {} });
  assert.deepEqual(await codes(api), CODES.toReversed());
});

test("the order is hidden before the draw is made too", async (t) => {
  const api = await startCup(t, null);
  await api.ok("PUT", "/publication", { draws: { embargo: LATER } });
  assert.deepEqual(await codes(api), CODES);
});

test("under an embargo no public answer lists the entries in seed order, or says when each came in", async (t) => {
  const api = await startCup(t);
  const { team_id } = await api.ok("GET", "/entries/AAA");
  const walk = await walker(t, api, { code: ["AAA"], stage: ["cup"], slug: ["main"], id: [team_id] });
  const leaks = async () =>
    [...(await walk())]
      .filter(
        ([url, text]) =>
          (/T06:1\d:00/.test(text) && !url.includes("/events")) ||
          String([...new Set(text.match(/\b([A-H])\1\1\b/g))]) === String(CODES.toReversed()),
      )
      .map(([url]) => url);
  assert.ok((await leaks()).includes("/entries"));
  await api.ok("PUT", "/publication", { embargo: LATER });
  assert.deepEqual(await leaks(), []);
});

test("the seeds do not give away a hidden group, nor the random seed a hidden round", async (t) => {
  const api = await startCup(t, { format: "round-robin", groups: 2, seeding: { seeds: 0 }, random_seed: "lot" });
  const [, second] = (await api.get("/stages/cup")).bracket_names;
  await api.ok("PUT", "/publication", { stages: { cup: { brackets: { [second]: { embargo: LATER } } } } });
  assert.deepEqual((await api.get("/stages/cup")).seeds, []);
  await api.ok("PUT", "/publication", { stages: { cup: { round_limit: 1 } } });
  const { seeds, random_seed } = await api.get("/stages/cup");
  assert.deepEqual([seeds.length, random_seed], [8, undefined]);
});

test("with only the seeding published, everybody is level and nobody is out", async (t) => {
  const api = await startCup(t);
  await playRound(api, 1);
  await api.ok("PUT", "/publication", { mode: "staged", seeding: {} });
  assert.deepEqual(
    (await api.get("/standings")).standings.map(({ code, place, out }) => [code, place, out]),
    CODES.toReversed().map((code) => [code, 1, false]),
  );
  await api.ok("PATCH", "/publication", { stages: { cup: { round_limit: 1 } } });
  await playRound(api, 2);
  assert.equal((await out(api)).length, 4);
});

test("a loser whose second chance is unpublished is not out", async (t) => {
  const api = await startCup(t, { format: "double-elimination" });
  await playRound(api, 1);
  const [winners] = (await api.get("/stages/cup")).bracket_names;
  await api.ok("PUT", "/publication", { mode: "staged", stages: { cup: { brackets: { [winners]: {} } } } });
  assert.deepEqual(await out(api), []);
});

test("kept answers and rankings are hidden again when the clock is set back", async (t) => {
  const api = await startCup(t);
  for (const round of [1, 2, 3]) await playRound(api, round);
  await api.ok("PUT", "/rankings/season", { name: "Season", profiles: [{ positions: { 1: 7531 } }] });
  await api.ok("PUT", "/publication", { embargo: LATER });
  const seen = async () => [
    (await api.get("/matches")).matches.length,
    JSON.stringify(await api.get("/rankings/season/list")).includes("7531"),
  ];
  api.setTime(at("09:01"));
  assert.deepEqual(await seen(), [7, true]);
  api.setTime(at("08:59"));
  assert.deepEqual(await seen(), [0, false]);
});

test("a lapse is told even when it falls together with a write", async (t) => {
  const api = await startCup(t);
  await api.ok("PUT", "/publication", { embargo: LATER });
  const events = await listen(t, `${await api.listen()}/events`);
  await events.through("ready");
  api.setTime(LATER);
  await api.ok("POST", "/announcements", { text: "Welcome" });
  assert.ok((await events.through("tick")).at(-1).data.topics.includes("everything"));
});

test("a change to publishing that would be dropped is refused", async (t) => {
  const api = await startCup(t);
  const { id } = await api.get("/stages/cup");
  await api.refused(400, /stages\.cpu: there is none/, "PATCH", "/publication", { stages: { cpu: null } });
  await api.refused(400, /both its id and its slug/, "PUT", "/publication", {
    stages: { cup: { published: false }, [id]: {} },
  });
  await api.refused(400, /Give only one/, "PATCH", "/publication", {
    order_of_play: { dates: null, add_dates: ["2030-06-01"] },
  });
});
