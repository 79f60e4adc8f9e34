import assert from "node:assert/strict";
import { test } from "node:test";
import { startTies } from "./event.ts";

const singles = (fields: object) => ({ name: "S", type: "singles", count: 3, ...fields });
const tieOf = (collections: object[], rest = {}) => ({ tie_format: { collections, ...rest } });

test("a college tie pays once for the doubles, ends at 4, and still counts what is played after", async (t) => {
  const { play, standing, matches, part, get, tie } = await startTies(t, { tie_format: "college" }, "ABCD");
  const order = ["Doubles 1", "Doubles 2", "Doubles 3", "Singles 1", "Singles 2", "Singles 3", "Singles 4"];
  const seen: string[] = [];
  for (const [index, label] of order.entries()) {
    await play(label, { winner: "ADAADAA"[index] });
    seen.push(await standing());
  }
  assert.deepEqual(seen, ["0-0 live", "0-0 live", "1-0 live", "2-0 live", "2-1 live", "3-1 live", "4-1 done"]);
  assert.equal((await matches()).findLast((match) => match.tie).teams[0], "A");
  assert.equal((await get(`/matches/${part("Singles 5")}`)).status, "skipped");

  await play("Singles 5", { winner: "D" });
  assert.equal(await standing(), "4-2 done");
  assert.equal((await get(`/matches/${tie.id}`)).winner, "A");
});

test("the Laver Cup's days are worth 1, 2 and 3, and 13 wins it", async (t) => {
  const { parts, ok, standing } = await startTies(t, { tie_format: "laver-cup" });
  for (const { id } of parts.slice(0, 8)) await ok("PUT", `/matches/${id}/result`, { winner: "A" });
  assert.equal(await standing(), "12-0 live");
  await ok("PUT", `/matches/${parts[8].id}/result`, { winner: "A" });
  assert.equal(await standing(), "15-0 done");
});

test("value is earned by position, by set or by game", async (t) => {
  const match_format = "SET3-S:6/TB7";
  const ways = [{ position_values: [5, 2, 1] }, { set_value: 2 }, { score_value: 1 }];
  const { play, standing } = await startTies(
    t,
    tieOf(ways.map((way, index) => singles({ name: "PSG"[index], match_format, ...way }))),
  );
  await play("P 2", { winner: "B" });
  assert.equal(await standing(), "0-2 live");
  await play("S 1", {
    outcome: "retired",
    winner: "B",
    sets: [
      [6, 4],
      [3, 1],
    ],
  });
  assert.equal(await standing(), "2-2 live", "the unfinished set earns nothing");
  await play("G 1", {
    sets: [
      [6, 4],
      [7, 5],
    ],
  });
  assert.equal(await standing(), "15-11 live");
});

test("an aggregate tie waits for every sub-match, and a level one moves nobody", async (t) => {
  const { play, standing, get, tie } = await startTies(t, tieOf([singles({ count: 2, score_value: 1 })]));
  await play("S 1", { scores: { A: 11, B: 2 } });
  assert.equal(await standing(), "11-2 live");
  await play("S 2", { scores: { A: 2, B: 11 } });
  assert.equal(await standing(), "13-13 done");
  assert.match((await get(`/matches/${tie.id}`)).notice, /ended level/);
});

test("a group pays its own value to whoever earns most in it", async (t) => {
  const collections = [singles({ group: "Day 1" }), singles({ name: "T", count: 1 })];
  const { play, standing } = await startTies(t, tieOf(collections, { groups: [{ name: "Day 1", value: 2 }] }));
  await play("S 1", { winner: "B" });
  assert.equal(await standing(), "0-0 live");
  await play("S 3", { winner: "B" });
  assert.equal(await standing(), "0-2 done");
});

test("the first side to a low goal keeps the tie when the other passes it", async (t) => {
  const { play, get, tie, setTime } = await startTies(t, tieOf([singles({})], { goal: 1 }));
  setTime("2030-01-01T10:00:00Z");
  await play("S 3", { winner: "B" });
  setTime("2030-01-01T11:00:00Z");
  await play("S 1", { winner: "A" });
  await play("S 2", { winner: "A" });
  assert.equal((await get(`/matches/${tie.id}`)).winner, "B");
});

test("a score set by hand stands until it is cleared", async (t) => {
  const { play, standing, ok, tie } = await startTies(t, { tie_format: "duo" });
  await play("Doubles 1", { winner: "A" });
  await ok("PUT", `/matches/${tie.id}/result`, { outcome: "in_progress", scores: { A: 0, B: 1 } });
  await play("Singles 1", { winner: "A" });
  assert.equal(await standing(), "0-1 live");
  await ok("DELETE", `/matches/${tie.id}/result`);
  assert.equal(await standing(), "2-0 done");
});

test("a correction that turns a tie is refused once the next tie has begun", async (t) => {
  const { play, matches, ok, refused, part } = await startTies(t, { tie_format: "duo" }, "ABC");
  const ready = async () => (await matches("status=ready")).filter(({ parent }) => parent);
  const [first, second] = await ready();
  for (const { id } of [first, second]) await ok("PUT", `/matches/${id}/result`, { winner: "B" });
  await play("Doubles 1", { winner: "A" });

  const error = await refused(409, /Final, Doubles/, "PUT", `/matches/${first.id}/result`, { winner: "C" });
  assert.deepEqual(
    error.details.blocking.map(({ id }) => id),
    [part("Doubles 1")],
  );
  await ok("PUT", `/matches/${first.id}/result?cascade=clear`, { winner: "C" });
  assert.equal((await ready()).length, 1);
});

test("a Swiss round of ties is paired again without waiting for dead rubbers", async (t) => {
  const { matches, ok, get } = await startTies(t, { format: "swiss", tie_format: "duo" }, "ABCD");
  for (const { id, teams, sub_match } of await matches()) {
    if (sub_match?.position === 1) await ok("PUT", `/matches/${id}/result`, { winner: teams[0] });
  }
  await ok("POST", "/stages/cup/rounds", {});
  assert.equal((await matches()).length, 16);
  assert.deepEqual(
    (await get("/standings")).standings.map(({ points }) => points),
    [1, 1, 0, 0],
  );
});

test("one collection's sub-matches share a time slot, on different courts", async (t) => {
  const { ok, matches } = await startTies(t, { tie_format: "duo" });
  for (const name of ["1", "2", "3"]) await ok("POST", "/arenas", { name });
  const placed = (await matches()).map(({ display_name, arena }) => `${display_name} ${arena}`);
  assert.deepEqual(placed, [
    "Final (#0) null",
    "Final, Doubles (#1) 1",
    "Final, Singles 1 (#2) 1",
    "Final, Singles 2 (#2) 2",
  ]);
});

test("a new tie format spares the ties that have begun", async (t) => {
  const { play, ok, refused, matches, tie } = await startTies(t, { tie_format: "duo" }, "ABCD");
  await play("Doubles 1", { winner: "A" });
  await ok("PATCH", "/stages/cup", { tie_format: "college" });
  const all = await matches();
  const sizes = all.filter((match) => match.tie).map(({ id }) => all.filter(({ parent }) => parent === id).length);
  assert.deepEqual(sizes, [3, 9, 9]);
  await refused(409, /has begun/, "PATCH", `/matches/${tie.id}`, { tie_format: "college" });
});

test("a tie format that cannot work is refused, naming the cause", async (t) => {
  const { refused, parts } = await startTies(t, { tie_format: "duo" });
  const stage = (cause: RegExp, fields: object) =>
    refused(400, cause, "POST", "/stages", { format: "round-robin", ...fields });
  await stage(/only one of/, tieOf([singles({ match_value: 1, set_value: 1 })]));
  await stage(/goal of 4, but only 3/, tieOf([singles({})], { goal: 4 }));
  await stage(/position_values/, tieOf([singles({ position_values: [1] })]));
  await stage(/different name/, tieOf([singles({}), singles({})]));
  await stage(/upper case/, tieOf([singles({ match_format: "set3-S:6" })]));
  await stage(/best_of/, { tie_format: "duo", best_of: 3 });
  await refused(400, /cannot be a tie/, "PATCH", `/matches/${parts[0].id}`, { tie_format: "duo" });
  await refused(409, /part of a team tie/, "DELETE", `/matches/${parts[0].id}`);
});

test("a team that withdraws in mid-tie loses it, and the sub-match on court, by walkover", async (t) => {
  const { ok, part, matches } = await startTies(t, { tie_format: "duo" });
  await ok("POST", `/matches/${part("Doubles 1")}/points`, { winner: "A" });
  await ok("PATCH", "/entries/A", { status: "withdrawn" });
  const ends = (await matches()).map(({ status, outcome, winner }) => (winner ? `${outcome} ${winner}` : status));
  assert.deepEqual(ends, ["walkover B", "walkover B", "skipped", "skipped"]);
});

test("an embargo hides scores, points and scorecards until it lapses", async (t) => {
  const { ok, get, send, setTime, part, tie } = await startTies(t, { tie_format: "duo" });
  const doubles = `/matches/${part("Doubles 1")}`;
  setTime("2030-01-01T10:00:00Z");
  await ok("POST", `${doubles}/points`, { winner: "A" });
  await ok("PUT", "/publication", { embargo: "2030-01-01T11:00:00Z" });
  const paths = [`${doubles}/score`, `${doubles}/points`, `${doubles}/statistics`, `/matches/${tie.id}/scorecard`];
  const seen = async () => [
    (await get("/scores")).scores.length,
    ...(await Promise.all(paths.map(async (path) => (await send("GET", path, undefined, { token: null })).status))),
  ];
  assert.deepEqual(await seen(), [0, 404, 404, 404, 404]);
  setTime("2030-01-01T11:00:00Z");
  assert.deepEqual(await seen(), [2, 200, 200, 200, 200]);
});
