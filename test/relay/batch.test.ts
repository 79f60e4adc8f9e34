import assert from "node:assert/strict";
import { test } from "node:test";
import { startApp } from "../support/app.ts";
import { resultPath, startArena } from "../support/arena.ts";

const post = (path: string, body: unknown) => ({ method: "POST", path, body });

test("each step sees what the steps before it did", async (t) => {
  const api = await startApp(t);
  const { results } = await api.ok("POST", "/batch", {
    steps: [
      post("/competitions", { slug: "cup", name: "Cup" }),
      post("/competitions/cup/entries", [{ name: "Ann" }, { name: "Bob" }]),
      post("/competitions/cup/stages", { format: "single-elimination" }),
      post("/arenas", { name: "A" }),
      { method: "DELETE", path: "/arenas/A" },
    ],
  });
  assert.deepEqual(
    results.map(({ status }) => status),
    [201, 201, 201, 201, 204],
  );
  assert.deepEqual((await api.get("/competitions/cup/matches")).matches[0].teams, ["ANN", "BOB"]);
});

test("a failed step is named, and undoes those before it", async (t) => {
  const api = await startApp(t);
  const before = [await api.get("/state"), await api.ok("GET", "/directory/audit")];
  const steps = [post("/entries", { name: "Ann", code: "A" }), post("/entries", { name: "Abe", code: "A" })];
  const error = await api.refused(409, /^steps\[1\] \(POST \/entries\) failed.*A is taken/, "POST", "/batch", {
    steps,
  });
  assert.equal(error.details.step, 1);
  assert.deepEqual([await api.get("/state"), await api.ok("GET", "/directory/audit")], before);
  assert.deepEqual((await api.get("/directory/teams")).teams, []);
});

test("steps run under the batch's mount, with the caller's own rights", async (t) => {
  const api = await startApp(t);
  await api.ok("POST", "/competitions", { slug: "cup", name: "Cup" });
  const sending = { token: await api.tokenFor("scorer", "cup") };
  const delay = post("/delays", { seconds: 5 });
  for (const step of [post("/entries", { name: "Ann" }), post("/comp-api/delays", { seconds: 5 })]) {
    await api.refused(403, /^steps\[1\]/, "POST", "/competitions/cup/batch", { steps: [delay, step] }, sending);
  }
  await api.ok("POST", "/competitions/cup/batch", { steps: [delay] }, sending);
  assert.equal((await api.get("/competitions/cup/delays")).delays.length, 1);
});

test("a write that cannot be undone is refused before any step runs", async (t) => {
  const api = await startApp(t);
  for (const path of [
    "/polls",
    "/session",
    "/batch",
    "/competitions/main/batch",
    "/entries/../batch",
    "/entries/%2E%2e/session",
  ]) {
    await api.refused(400, /cannot be in a batch/, "POST", "/batch", { steps: [post(path, {})] });
  }
});

test("a batch honours its Idempotency-Key, and each step its if_match and cascade", async (t) => {
  const api = await startArena(t);
  const path = await resultPath(api, 0);
  const if_match = (await api.send("GET", path.replace("/result", ""))).headers.etag;
  const body = {
    steps: [
      post("/delays", { seconds: 5 }),
      { method: "PUT", path: `${path}?cascade=clear`, body: { winner: "AAA" }, if_match },
    ],
  };
  const sending = { headers: { "idempotency-key": "1" } };
  assert.deepEqual(await api.ok("POST", "/batch", body, sending), await api.ok("POST", "/batch", body, sending));
  await api.refused(412, /^steps\[1\]/, "POST", "/batch", body);
  assert.equal((await api.get("/delays")).delays.length, 1);
});

test("a batch can plan a league on another thread, and make flights", async (t) => {
  const api = await startApp(t);
  const entries = Array.from({ length: 12 }, (_, rank) => ({ name: `Team ${rank}`, attributes: { rank } }));
  const flights = { flights: 3, rating: "rank", stage: { format: "single-elimination" } };
  await api.ok("POST", "/batch", {
    steps: [
      post("/entries", entries),
      post("/stages", { format: "league", appearances: 4 }),
      post("/flights", flights),
    ],
  });
  assert.equal((await api.get("/entries")).entries.length, 12);
  assert.equal((await api.get("/matches")).matches.length, 24 + 9);
});

test("a preview in a batch is refused, and holds up no later write", async (t) => {
  const api = await startApp(t);
  const entering = post("/entries", [{ name: "Ann" }, { name: "Bob" }]);
  await api.refused(400, /^steps\[1\].*preview cannot be in a batch/, "POST", "/batch", {
    steps: [entering, post("/stages/preview", { format: "single-elimination" })],
  });
  await api.ok("POST", "/batch", { steps: [entering] });
});
