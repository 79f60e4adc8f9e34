import assert from "node:assert/strict";
import { test } from "node:test";
import { requestPoll } from "../../src/polls/request.ts";
import { startEvent } from "../stages/event.ts";

const fields = [{ key: "goals", label: "Goals", kind: "counter", points: 1 }];
const TWO = /Two officials must agree/;

/** Four entrants in these stages, with a sheet for two officials on the named stage, or on all. */
async function event(t, stage, ...stages) {
  const server = await startEvent(t, 4, ...stages);
  await server.ok("POST", "/score-sheets", { name: "game", officials: 2, fields, stage });
  const official = async (name) => ({ token: (await server.ok("POST", "/tokens", { name, role: "scorer" })).token });
  return { ...server, ann: await official("Ann"), bo: await official("Bo") };
}

test("one scorer cannot decide a match by its poll, by points or in a batch", async (t) => {
  const { desk, matches, refused, ann, ok } = await event(t, null, { format: "single-elimination" });
  const [{ id }] = await matches();
  await refused(403, TWO, "POST", `/matches/${id}/points`, { winner: "T1" }, ann);
  const steps = [{ method: "PUT", path: `/matches/${id}/result`, body: { outcome: "walkover", winner: "T1" } }];
  await refused(403, TWO, "POST", "/batch", { steps }, ann);
  await desk.edit({ name: "test" }, undefined, (draft) =>
    requestPoll(draft, { match_id: id, channel_id: "123456789012345678", hours: 1 }),
  );
  await refused(403, TWO, "POST", "/polls/1/decide", { winner: "T1" }, ann);
  assert.equal((await ok("GET", `/matches/${id}`)).winner ?? null, null);
  await ok("POST", "/polls/1/decide", { winner: "T4" });
  assert.equal((await ok("GET", `/matches/${id}`)).winner, "T4");
});

test("one scorer cannot swap or clear an agreed result by correcting a match of an earlier stage", async (t) => {
  const { matches, refused, ann, ok, playOut } = await event(
    t,
    "final",
    { format: "single-elimination", slug: "semis", qualifiers: 2 },
    { format: "single-elimination", slug: "final", from: "semis" },
  );
  await playOut();
  const [semi] = await matches("stage=semis");
  for (const cascade of ["swap", "clear"]) {
    await refused(
      403,
      /would change its result/,
      "PUT",
      `/matches/${semi.id}/result?cascade=${cascade}`,
      { winner: "T4" },
      ann,
    );
  }
  assert.equal((await matches("stage=final"))[0].winner, "T1");
  await ok("PUT", `/matches/${semi.id}/result`, { scores: { T1: 3, T4: 1 } }, ann);
});

test("one scorer cannot decide a team tie's sub-match, or reset its scorecard", async (t) => {
  const tie_format = { collections: [{ name: "Singles", type: "singles", count: 3 }] };
  const { matches, refused, ann, ok } = await event(t, null, { format: "single-elimination", tie_format });
  const [{ id }] = await matches();
  const part = (await ok("GET", `/matches/${id}/scorecard`)).collections[0].matches[0].score.match;
  await refused(403, TWO, "PUT", `/matches/${part}/result`, { winner: "T1" }, ann);
  await ok("PUT", `/matches/${part}/result`, { winner: "T1" });
  await refused(403, TWO, "DELETE", `/matches/${id}/scorecard`, undefined, ann);
});

test("a correction that two officials agree on may clear what it re-seats", async (t) => {
  const { matches, ann, bo, ok, playOut } = await event(t, null, { format: "single-elimination" });
  await playOut();
  const [semi] = await matches();
  const sheet = { teams: { T1: {}, T4: { values: { goals: 1 } } } };
  for (const official of [ann, bo]) await ok("PUT", `/matches/${semi.id}/sheet?cascade=clear`, sheet, official);
  const { teams, status } = (await matches()).at(-1);
  assert.deepEqual([teams, status], [["T4", "T2"], "ready"]);
});
