import assert from "node:assert/strict";
import { test } from "node:test";
import { startTies } from "../ties/event.ts";
import { startEvent } from "./event.ts";

const SERIES = { format: "single-elimination", best_of: 3 };

async function startSeries(t) {
  const api = await startEvent(t, 2, SERIES);
  const games = await api.matches();
  const parts = games.filter(({ parent }) => parent).map(({ id }) => `/matches/${id}/result`);
  return { ...api, parts, whole: `/matches/${games.find(({ parent }) => parent).parent}/result` };
}

test("a score that does not finish a series ends it only if the winner is named", async (t) => {
  const { refused, ok, get, whole } = await startSeries(t);
  for (const T2 of [0, 1]) await refused(400, /does not finish/, "PUT", whole, { scores: { T1: 1, T2 } });
  await ok("PUT", whole, { scores: { T1: 1, T2: 0 }, winner: "T1" });
  assert.deepEqual((await get("/awards")).awards.first, ["T1"]);
});

test("a series cannot be given to the side that lost its games, except by default", async (t) => {
  const { refused, ok, get, whole, parts } = await startSeries(t);
  for (const game of parts.slice(0, 2)) await ok("PUT", game, { winner: "T2" });
  await refused(409, /T2 has won 2 of the games/, "PUT", whole, { scores: { T1: 2, T2: 0 } });
  await refused(409, /T2 has won 2 of the games/, "PUT", whole, { winner: "T1" });
  await ok("PUT", whole, { winner: "T1", outcome: "defaulted" });
  assert.deepEqual((await get("/awards")).awards.first, ["T1"]);
});

test("a team tie takes no more than its sub-matches are worth", async (t) => {
  const { refused, ok, tie, standing } = await startTies(t, { tie_format: "duo" });
  await refused(400, /only 3 can be won/, "PUT", `/matches/${tie.id}/result`, { scores: { A: 7, B: 0 } });
  await ok("PUT", `/matches/${tie.id}/result`, { scores: { A: 2, B: 1 } });
  assert.equal(await standing(), "2-1 done");
});

test("a match that the lowest score wins takes no points", async (t) => {
  const api = await startEvent(t, 2, { format: "single-elimination", lowest_wins: true });
  const [{ id }] = await api.matches();
  await api.refused(409, /not scored by points/, "POST", `/matches/${id}/points`, { winner: "T1" });
});
