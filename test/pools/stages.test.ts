import assert from "node:assert/strict";
import { test } from "node:test";
import { readBracketData } from "../../src/interop/bracket-data/file.ts";
import { startApp } from "../support/app.ts";
import { eventually } from "../support/eventually.ts";
import { tournament } from "./brackets.ts";
import { ANYONE, PREDICTIONS, startPool } from "./pool.ts";

async function plainPool(t: Parameters<typeof startApp>[0], codes: string, options: object = {}) {
  const app = await startApp(t);
  await app.enter(...codes);
  await app.ok("POST", "/stages", { format: "single-elimination", ...options });
  await app.ok("POST", "/pools", { slug: "office" });
  const { games } = await app.get("/pools/office/games");
  const picksOf = (winners: string) => Object.fromEntries([...winners].map((code, at) => [games[at].match, code]));
  return { ...app, games, picksOf };
}

test("byes and the match for third place need no pick, and an impossible pick names its game", async (t) => {
  const { games, picksOf, ok, refused, get } = await plainPool(t, "ABCDE", { third_place: true });
  assert.deepEqual(
    games.map(({ name }) => name),
    ["Quarter-final 2", "Semi-final 1", "Semi-final 2", "Final"],
  );
  const add = (picks: object) => ["POST", PREDICTIONS, { name: "Ada", picks }, ANYONE] as const;
  const { details } = await refused(400, /^Semi-final 1: E cannot win.* between A and D/, ...add(picksOf("DEBE")));
  assert.equal(details.match, games[1].match);
  await refused(400, /^Final: the pick is missing/, ...add(picksOf("DAB")));
  await refused(400, /nope is no game/, ...add({ ...picksOf("DABA"), nope: "A" }));
  assert.equal((await ok(...add(picksOf("DABA")))).bracket, "R4121");

  await ok("PUT", `/matches/${games[0].match}/result`, { scores: { D: 2, E: 1 } });
  assert.deepEqual(await get("/knockout/bracket"), { bracket: "R4XXX" });
  const [{ score, remaining }] = (await get("/pools/office/leaderboard")).leaderboard;
  assert.deepEqual([score, remaining], [10, 80]);
});

test("a large bracket writes its seeds at one width, and too many outcomes are sampled", async (t) => {
  const { ok, get } = await startApp(t);
  await ok(
    "POST",
    "/entries",
    Array.from({ length: 40 }, (_, index) => ({ name: `T${index + 1}`, code: `T${index + 1}` })),
  );
  await ok("POST", "/stages", { format: "single-elimination" });
  await ok("POST", "/pools", { slug: "office", locks_at: "2000-01-01T00:00:00Z" });
  const { games } = await get("/pools/office/games");
  for (const side of [0, 1]) {
    const picks: Record<string, string> = {};
    for (const { match, sides } of games) picks[match] = sides[side].team ?? picks[sides[side].from];
    const { bracket } = await ok("POST", PREDICTIONS, { name: `Side ${side}`, picks });
    assert.match(bracket, /^R\d{78}$/);
    await ok("POST", PREDICTIONS, { name: `Copy ${side}`, bracket });
  }
  const { exact, error, open_games, chances } = await eventually(async () => {
    const answer = await get("/pools/office/chances");
    assert.ok(answer.chances, `at ${answer.progress}`);
    return answer;
  });
  assert.deepEqual([exact, open_games, chances[0].sole_first], [false, 39, 0]);
  assert.ok(error > 0 && error < 0.005);
});

test("a stage that stops at its qualifiers has a pool with no champion", async (t) => {
  const { ok, picksOf } = await plainPool(t, "ABCD", { qualifiers: 2 });
  await ok("POST", PREDICTIONS, { name: "Ada", picks: picksOf("AB") });
  assert.equal((await ok("GET", "/pools/office/leaderboard")).leaderboard[0].champion, null);
  assert.equal((await ok("GET", "/pools/office/final-four")).outcomes.length, 4);
});

test("a withdrawal and a double walkover take teams out", async (t) => {
  const { ok, games, picksOf } = await plainPool(t, "ABCDE");
  await ok("POST", PREDICTIONS, { name: "Ada", picks: picksOf("DABA") });
  const standing = async () => {
    const [{ score, remaining }] = (await ok("GET", "/pools/office/leaderboard")).leaderboard;
    return [score, remaining];
  };
  await ok("PATCH", "/entries/A", { status: "withdrawn" });
  assert.deepEqual(await standing(), [0, 30]);
  await ok("PUT", `/matches/${games[2].match}/result`, { outcome: "double_walkover" });
  assert.deepEqual(await standing(), [0, 10]);
  assert.equal((await ok("GET", "/pools/office/final-four")).outcomes.length, 2);
});

test("a line can be picked before it is known who holds it", async (t) => {
  const { ok, enter, get } = await startApp(t);
  await enter(..."AB");
  const group = await ok("POST", "/stages", { format: "round-robin" });
  await ok("POST", "/stages", { format: "single-elimination", from: group.id });
  await ok("POST", "/pools", { slug: "office" });
  const { id } = await ok("POST", PREDICTIONS, { name: "Ada", bracket: "R1" }, ANYONE);
  const [match] = (await get(`/matches?stage=${group.id}`)).matches;
  await ok("PUT", `/matches/${match.id}/result`, { winner: "B" });
  assert.equal((await ok("GET", `${PREDICTIONS}/${id}`)).picks[0].winner, "B");
});

test("other formats are refused, and a pool outlives its stage", async (t) => {
  const { ok, refused, get, picksOf } = await plainPool(t, "ABCD");
  const { id } = await ok("POST", PREDICTIONS, { name: "Ada", picks: picksOf("ABA") });
  await ok("DELETE", "/stages/knockout");
  assert.deepEqual(await get("/pools"), { pools: [] });
  assert.match((await ok("GET", "/pools/office")).notice, /has been deleted/);
  for (const format of ["double-elimination", "round-robin"]) {
    const { slug } = await ok("POST", "/stages", { format });
    await refused(409, /is not a single elimination/, "POST", "/pools", { slug: "other", stage: slug });
    await ok("DELETE", `/stages/${slug}`);
  }
  await ok("POST", "/stages", { format: "single-elimination" });
  await ok("PATCH", "/pools/office", { stage: "knockout" });
  assert.equal((await ok("GET", `${PREDICTIONS}/${id}`)).complete, false);
  await refused(409, /taken by another pool/, "POST", "/pools", { slug: "office" });
});

test("a bracket string sets, corrects and clears results, and keeps the scores that agree with it", async (t) => {
  const { play, ok, get, refused } = await startPool(t);
  const [{ match }] = (await get("/pools/office/games")).games;
  await ok("PUT", `/matches/${match}/result`, { scores: { W1: 70, W4: 60 } });
  for (const bracket of ["W121E121FW", "W131E434FE", "W1XXEXXXFX"]) assert.deepEqual(await play(bracket), { bracket });
  assert.deepEqual((await get(`/matches/${match}/result`)).scores, { W1: 70, W4: 60 });
  await refused(400, /West round 2, game 1: .* before both sides/, "PUT", "/knockout/bracket", {
    bracket: "W1X1EXXXFX",
  });
  await refused(401, /scorer/, "PUT", "/knockout/bracket", { bracket: "WXXXEXXXFX" }, ANYONE);
});

test("a series has the length of the games played, or of the string", async (t) => {
  const { play, ok, get } = await startPool(t, {}, { bestOf: 3 });
  const games = (await get("/matches")).matches.filter(({ display_name }) =>
    /^West round 1, series 1, game/.test(display_name),
  );
  for (const [index, winner] of ["W1", "W4", "W1"].entries())
    await ok("PUT", `/matches/${games[index].id}/result`, { winner });
  assert.deepEqual(await get("/knockout/bracket"), { bracket: "W13XXEXXXFX" });
  for (const bracket of ["W4222XEXXXFX", "WXXXEXXXFX"]) assert.deepEqual(await play(bracket), { bracket });
  assert.equal((await get("/pools/office")).locked, false);
});

test("the way that a game ended earns a bonus", async (t) => {
  const scoring = { cup: [12, 25, 50].map((points) => [points, 3]) };
  const { predict, play, board } = await startPool(t, { scoring: "cup" }, { bestOf: ["FT", "ET", "PK"], scoring });
  await predict("Ada", "W132111E112111FW1");
  await play("W1322XEXXXFX");
  assert.deepEqual(await board("score", "bonus"), [[27, [1, 0, 0]]]);
});

test("the derived data is served, and picks survive the renaming of a play-in line", async (t) => {
  const { get, load, predict, ok } = await startPool(t);
  const { constants, order, empty, regions, locks } = await get("/knockout/bracket/data");
  assert.deepEqual([constants.all_ids, order, empty], [["W", "E", "F"], [1, 4, 2, 3], "WXXXEXXXFX"]);
  assert.deepEqual([regions[0].same_side_as, Date.parse(locks)], ["E", Date.UTC(2030, 2, 1, 12)]);
  await predict("Ada", "W424E121FW");
  assert.equal((await load()).outcome, "unchanged");
  await load({ teams: { ...tournament(["W", "E"], 4).teams, W: ["A", "B", "C", "Belmont"] } });
  assert.equal((await ok("GET", "/pools/office/leaderboard")).leaderboard[0].champion.name, "Belmont");
});

test("a year is merged over its defaults index by index, and a misfit is refused", () => {
  const read = (year: unknown) =>
    readBracketData(tournament(["W", "E"], 4, { scoring: { own: [1, 2, 3] } }), year, "It");
  const { edition } = read({ scoring: { own: [5] }, regions: [{ name: "Far West" }] });
  assert.deepEqual(edition.scoring.own, { per_round: [5, 2, 3] });
  assert.deepEqual(
    edition.regions.map(({ id, name }) => id + name),
    ["WFar West", "EEast"],
  );
  assert.throws(() => read({ order: [1, 1] }), /the seed 4 is missing/);
  assert.throws(() => read({ teams: { N: [] } }), /teams.N: there is no such region/);
  assert.throws(() => read({ teams: { W: [..."ABCDE"] } }), /teams.W: list 4 teams, as order does, not 5/);
  assert.throws(() => read({ finalRegion: { id: "W" } }), /the id W is used twice/);
  assert.throws(() => read({ bestOf: 4 }), /bestOf/);
  assert.throws(() => read({ scoring: { other: [1] } }), /scoring.other: give points for each of 3 rounds/);
});

test("a pool on a followed knockout stays here, and is scored by the other server's results", async (t) => {
  const source = await startPool(t);
  const { ok, get } = await startApp(t, { allowPrivateAddresses: true, time: "2030-02-28T12:00:00Z" });
  await ok("POST", "/follows", { url: await source.listen(), slug: "copy", default: true });
  await ok("POST", "/pools", { slug: "family" });
  await ok("POST", "/pools/family/predictions", { name: "Ada", bracket: "W121E121FW" }, ANYONE);
  await source.play("W12XE4XXFX");
  await ok("POST", "/follows/copy/check");
  assert.deepEqual(
    (await get("/pools")).pools.map(({ slug }) => slug),
    ["family"],
  );
  assert.equal((await get("/pools/family/leaderboard")).leaderboard[0].score, 20);
});

test("a pool waits, unlisted, until the whole of its draw is published", async (t) => {
  const { ok, get, refused, predict, setTime } = await startPool(t);
  await ok("PUT", "/publication", { stages: { knockout: { round_limit: 1 } } });
  assert.deepEqual(await get("/pools"), { pools: [] });
  await ok("PUT", "/publication", { embargo: "2030-03-01T00:00:00Z" });
  await refused(404, /no pool office/, "POST", PREDICTIONS, { name: "Ada", bracket: "W121E121FW" }, ANYONE);
  setTime("2030-03-01T00:00:00Z");
  await predict("Ada", "W121E121FW");
  assert.equal((await get("/pools")).pools[0].predictions, 1);
});
