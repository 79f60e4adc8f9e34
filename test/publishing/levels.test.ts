import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import { listen } from "../live/listen.ts";
import { startApp, type TestApp } from "../support/app.ts";
import { at, CODES, finish, playLeague, startArena } from "../support/arena.ts";
import { startTies } from "../ties/event.ts";

const numbers = async (api: TestApp) => (await api.get("/matches")).matches.map(({ num }) => num);
const codes = async (api: TestApp) => (await api.get("/entries")).entries.map(({ code }) => code);

async function startCup(t: TestContext, stage: object = {}) {
  const api = await startApp(t, { time: at("08:00") });
  await api.enter(...CODES.toReversed());
  await api.ok("POST", "/stages", { format: "single-elimination", slug: "cup", ...stage });
  return api;
}

test("an embargo hides every draw and match from the public and scouts, and lapses by itself", async (t) => {
  const api = await startArena(t, { time: at("08:00") });
  await api.get("/matches");
  await api.ok("PUT", "/publication", { embargo: at("09:00") });
  const seenBy = async (role: string) =>
    (await api.ok("GET", "/matches", undefined, { token: await api.tokenFor(role) })).matches.length;
  assert.deepEqual([await seenBy("scout"), await seenBy("scorer")], [0, 7]);
  assert.deepEqual([await numbers(api), await api.get("/knockout"), await codes(api)], [[], { rounds: [] }, CODES]);
  assert.deepEqual((await api.get(`/current?at=${encodeURIComponent(at("10:01"))}`)).matches, []);

  api.setTime(at("08:59:59.999"));
  assert.deepEqual(await numbers(api), []);
  api.setTime(at("09:00"));
  assert.equal((await numbers(api)).length, 7);
  await api.refused(400, /embargo: must be a time with an offset/, "PUT", "/publication", {
    embargo: "2030-06-01T09:00",
  });
});

test("both streams tell their listeners when an embargo lapses", async (t) => {
  const api = await startCup(t);
  await api.ok("PUT", "/publication", { embargo: at("08:00:00.050") });
  const address = await api.listen();
  const [srcomp, events] = [await listen(t, `${address}/stream`), await listen(t, `${address}/events`)];
  assert.deepEqual((await srcomp.through("knockouts")).at(-1).data, []);
  await events.through("ready");
  api.setTime(at("08:01"));
  assert.equal((await srcomp.through("knockouts")).at(-1).data.length, 3);
  assert.deepEqual((await events.through("tick")).at(-1).data.topics, ["everything"]);
});

test("a staged competition shows each thing only once it is named", async (t) => {
  const api = await startArena(t);
  const publish = (patch: object) => api.ok("PATCH", "/publication", patch);
  await publish({ mode: "staged" });
  assert.deepEqual([await codes(api), await numbers(api), (await api.get("/directory/teams")).teams], [[], [], []]);
  await publish({ participants: {} });
  assert.deepEqual([await codes(api), await numbers(api)], [CODES, []]);
  await publish({ stages: { league: {} } });
  const [first] = (await api.get("/matches")).matches;
  assert.deepEqual([await numbers(api), first.times, first.arena], [[0, 1, 2, 3], null, null]);
  const { visible } = await publish({ order_of_play: {} });
  assert.equal((await api.get("/matches")).matches[0].times.slot.start, at("10:00"));
  assert.deepEqual(
    visible.stages.map(({ matches }) => matches),
    [
      { shown: 4, of: 4 },
      { shown: 0, of: 3 },
    ],
  );
  await publish({ draws: { published: false } });
  assert.deepEqual(await numbers(api), []);
  assert.equal((await api.ok("PUT", "/publication", {})).mode, "staged");
});

test("a visible stage keeps its true numbers, times and teams while the one before it is hidden", async (t) => {
  const api = await startArena(t);
  await playLeague(api);
  const essence = ({ rounds }) => rounds.flat().map(({ num, teams, times }) => ({ num, teams, times }));
  const whole = essence(await api.get("/knockout"));
  await api.ok("PUT", "/publication", { stages: { league: { published: false } } });
  assert.deepEqual(essence(await api.get("/knockout")), whole);
  assert.deepEqual((await api.get("/teams/AAA")).scores, { league: 0, game: 0 });
  assert.equal((await api.get("/matches")).last_scored, null);
});

test("a round limit hides later rounds with their results, and crowns nobody early", async (t) => {
  const api = await startArena(t);
  await playLeague(api);
  await finish(api, 4, "AAA BBB CCC DDD");
  await finish(api, 5, "EEE FFF GGG HHH");
  const { id } = await finish(api, 6, "FFF AAA EEE BBB");
  await api.ok("PUT", "/publication", { stages: { knockout: { round_limit: 1 } } });
  assert.equal((await api.get("/knockout")).rounds.length, 1);
  assert.equal((await api.get("/awards")).awards.first, undefined);
  assert.deepEqual(
    (await api.get("/standings")).standings.filter(({ place }) => place === 1).map(({ code }) => code),
    ["AAA", "EEE", "BBB", "FFF"],
  );
  await api.refused(404, /no match/, "GET", `/matches/${id}/result`, undefined, { token: null });
  await api.ok("PATCH", "/publication", { stages: { knockout: { round_limit: 2 } } });
  assert.deepEqual((await api.get("/awards")).awards.first, ["FFF"]);
});

test("one bracket of a stage can be published alone", async (t) => {
  const api = await startCup(t, { format: "double-elimination" });
  const [winners] = (await api.get("/stages/cup")).bracket_names;
  await api.ok("PUT", "/publication", { mode: "staged", stages: { cup: { brackets: { [winners]: {} } } } });
  assert.deepEqual([...new Set((await api.get("/matches")).matches.map(({ bracket }) => bracket))], [winners]);
  await api.refused(400, /brackets: it has no Typo/, "PATCH", "/publication", {
    stages: { cup: { brackets: { Typo: {} } } },
  });
});

test("seeding can come before the draw or after it, and never gives away a lot", async (t) => {
  const api = await startCup(t, { seeding: { seeds: 2 } });
  await api.ok("PUT", "/publication", { mode: "staged", seeding: {} });
  const stage = await api.get("/stages/cup");
  assert.deepEqual([stage.seeds, stage.matches, stage.random_seed], [["HHH", "GGG"], 0, undefined]);

  await api.ok("PUT", "/publication", { draws: {} });
  assert.deepEqual([(await api.get("/stages/cup")).seeds, await codes(api)], [[], CODES]);
  for (const path of ["/matches", "/bracket"]) assert.doesNotMatch(JSON.stringify(await api.get(path)), /"seed":\d/);
  assert.deepEqual((await api.get("/matches")).matches[0].teams, (await api.ok("GET", "/matches")).matches[0].teams);
});

test("the order of play is published by date, and a date can be added", async (t) => {
  const api = await startArena(t);
  const { id } = (await api.get("/periods")).periods[1];
  await api.ok("PATCH", `/periods/${id}`, {
    start_time: "2030-06-02T00:30:00+01:00",
    end_time: "2030-06-02T02:00:00+01:00",
  });
  const timed = async () => (await api.get("/matches")).matches.filter(({ times }) => times).length;
  await api.ok("PATCH", "/publication", { order_of_play: { dates: ["2030-06-01"] } });
  assert.deepEqual([await timed(), (await numbers(api)).length, (await api.get("/periods")).periods.length], [4, 7, 1]);
  await api.ok("PATCH", "/publication", { order_of_play: { add_dates: ["2030-06-02"] } });
  assert.equal(await timed(), 7);
  await api.ok("PATCH", "/publication", { order_of_play: { dates: ["2030-06-02"] } });
  assert.equal(await timed(), 3);
});

test("a stage stays hidden when it is renamed or drawn again, and a misspelt one is refused", async (t) => {
  const api = await startCup(t);
  await api.refused(400, /stages\.cpu: there is none/, "PUT", "/publication", {
    stages: { cpu: { published: false } },
  });
  await api.refused(400, /there is no mian/, "PUT", "/publication", { order_of_play: { divisions: ["mian"] } });
  await api.ok("PUT", "/publication", { stages: { cup: { published: false } } });
  await api.ok("PATCH", "/stages/cup", { slug: "plate" });
  assert.deepEqual(await numbers(api), []);
  await api.ok("DELETE", "/stages/plate");
  await api.ok("POST", "/stages", { format: "single-elimination", slug: "plate" });
  assert.deepEqual(await numbers(api), []);
});

test("personal details are private unless listed, for members of pairs too", async (t) => {
  const api = await startApp(t);
  const personal = { nationality: "NZL", phone: "555" };
  await api.ok("POST", "/entries", {
    code: "P",
    name: "Pair",
    members: ["Ann", "Bo"].map((name) => ({ name, personal })),
  });
  const shown = async () => (await api.get("/entries/P")).members[0].personal;
  assert.deepEqual(await shown(), { nationality: "NZL" });
  await api.ok("PUT", "/publication", { personal_fields: [] });
  assert.equal(await shown(), undefined);
});

test("scouts neither find a withheld team nor make its double, until another competition shows it", async (t) => {
  const api = await startApp(t);
  const { id } = await api.ok("POST", "/directory/teams", { name: "Poofs", number: 254 });
  await api.ok("POST", "/entries", { team_id: id });
  await api.ok("PUT", "/publication", { mode: "staged" });
  await api.ok("POST", "/competitions", { slug: "other", name: "Other" });
  const [scout, own, other] = [
    await api.tokenFor("scout"),
    await api.tokenFor("scorer", "main"),
    await api.tokenFor("scorer", "other"),
  ];
  const statusFor = async (token) => (await api.send("GET", "/scouting/teams/254", undefined, { token })).status;
  assert.deepEqual([await statusFor(scout), await statusFor(own), await statusFor(other)], [404, 200, 404]);
  assert.equal((await api.send("POST", "/scouting/teams", { number: 254 }, { token: scout })).status, 422);
  await api.ok("POST", "/competitions/other/entries", { team_id: id });
  assert.equal(await statusFor(scout), 200);
});

test("a borrowed player shows with the tie, and a follower takes its bookings by date", async (t) => {
  const { ok, get, listen, part } = await startTies(t, { tie_format: "duo" });
  const [first, second] = [`/matches/${part("Singles 1")}`, `/matches/${part("Singles 2")}`];
  await ok("POST", "/entries", { code: "G", name: "Guest", status: "alternate" });
  await ok("PUT", `${first}/players/A`, { players: ["G"] });
  await ok("PUT", `${first}/booking`, { date: "2030-06-01", time: "10:00" });
  await ok("PUT", `${second}/booking`, { date: "2030-06-02", time: "10:00" });
  await ok("PUT", "/publication", { mode: "staged", draws: {}, order_of_play: { dates: ["2030-06-01"] } });
  const copy = await startApp(t, { allowPrivateAddresses: true });
  await copy.ok("POST", "/follows", { url: await listen(), default: true });
  for (const read of [get, copy.get]) {
    const { sub_match, booking } = await read(first);
    assert.deepEqual([sub_match.players.A, booking.time, (await read(second)).times], [["G"], "10:00", null]);
  }
});

test("a follower gets only what is published, at its true times", async (t) => {
  const source = await startArena(t);
  await playLeague(source);
  await source.ok("PUT", "/publication", { stages: { league: { round_limit: 0 }, knockout: { round_limit: 1 } } });
  const copy = await startApp(t, { allowPrivateAddresses: true });
  await copy.ok("POST", "/follows", { url: await source.listen(), default: true });
  const essence = ({ matches }) => matches.map(({ id, teams, times }) => ({ id, teams: teams.toSorted(), times }));
  assert.deepEqual(essence(await copy.ok("GET", "/matches")), essence(await source.get("/matches")));
  assert.equal((await copy.ok("GET", "/export")).results.length, 0);
});
