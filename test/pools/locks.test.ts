import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import { startPolls } from "../polls/scene.ts";
import { startApp, type TestApp } from "../support/app.ts";
import { ANYONE, LOCK, PREDICTIONS, startPool } from "./pool.ts";

const [CHALK, UPSETS, UNPLAYED] = ["W121E121FW", "W434E434FE", "WXXXEXXXFX"];

const causes = async (api: Pick<TestApp, "get">) => (await api.get("/pools/office")).locked_by;
const logged = ({ desk }: Pick<TestApp, "desk">, type: string) => desk.store.read.event.findMany({ where: { type } });

async function startCup(t: TestContext) {
  const api = await startApp(t);
  await api.enter("A", "B", "C", "D");
  await api.ok("POST", "/stages", { format: "single-elimination", slug: "cup" });
  await api.ok("POST", "/pools", { slug: "office", name: "Café" });
  const ada = await api.ok("POST", PREDICTIONS, { name: "Ada", bracket: "R121" });
  await api.ok("POST", PREDICTIONS, { name: "Bob", bracket: "R434" });
  return { ...api, ada };
}

test("clearing every result leaves a pool locked, until an admin reopens it", async (t) => {
  const api = await startPool(t);
  await api.predict("Ada", CHALK);
  await api.play("W1XXEXXXFX");
  await api.refused(409, /play has begun/, "PATCH", "/pools/office", { locked: false });
  assert.match((await api.play(UNPLAYED)).notices[0], /stays locked/);
  await api.ok("PATCH", "/pools/office", { name: "Renamed", locks_at: LOCK, locks_on_play: true });
  assert.deepEqual(await causes(api), ["kept"]);
  await api.refused(403, /is locked/, "POST", PREDICTIONS, { name: "Cy", bracket: CHALK }, ANYONE);

  const { locked, notices } = await api.ok("PATCH", "/pools/office", { locked: false });
  assert.deepEqual([locked, notices], [false, ["Reopened the pool Renamed, whose picks have been public."]]);
  assert.equal((await logged(api, "pool.reopened")).length, 1);
  await api.predict("Cy", CHALK);
});

test("a pool stays locked when the poll that locked it is cancelled", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  await api.ok("POST", "/stages", { format: "single-elimination" });
  await api.ok("POST", "/pools", { slug: "office" });
  await api.ok("POST", PREDICTIONS, { name: "Ada", bracket: "R1" });
  await api.post();
  assert.deepEqual(await causes(api), ["play"]);
  await api.ok("POST", "/polls/1/cancel");
  assert.deepEqual(await causes(api), ["kept"]);
});

test("a clock that is set back does not reopen a pool whose picks were shown, but a later lock time does", async (t) => {
  const api = await startPool(t);
  await api.predict("Ada", CHALK);
  api.setTime(LOCK);
  assert.equal((await api.get("/pools/office/leaderboard")).hidden, false);
  api.setTime("2030-02-28T13:00:00Z");
  await api.refused(403, /is locked/, "POST", PREDICTIONS, { name: "Cy", bracket: CHALK }, ANYONE);
  const { notices } = await api.ok("PATCH", "/pools/office", { locks_at: "2030-03-02T12:00:00Z" });
  assert.match(notices[0], /^Reopened/);
  assert.deepEqual((await api.ok("PATCH", "/pools/office", { locked: true })).locked_by, ["kept"]);
});

test("a write that voids picks says so in its answer and in the log, and an admin sees whose", async (t) => {
  const api = await startCup(t);
  assert.equal((await api.ok("PATCH", "/entries/A", { name: "Renamed" })).notices, undefined);
  const { notices } = await api.ok("PATCH", "/stages/cup/lines", { lines: [{ seed: 3, entry: "D" }] });
  assert.deepEqual(notices, ["Voided 3 picks in 1 prediction of the pool Café, because its draw has changed."]);
  assert.deepEqual(
    (await logged(api, "pool.picks_voided")).map(({ summary }) => summary),
    notices,
  );
  const { voided } = await api.ok("GET", "/pools/office");
  assert.deepEqual([voided.names, (await api.get("/pools/office")).voided], [["Bob"], undefined]);
  await api.ok("PATCH", "/stages/cup/lines", { lines: [{ seed: 4, entry: "D" }] });
  assert.equal((await api.ok("GET", "/pools/office")).voided, undefined);
});

test("an answer with no body has its notices in a header, and a pool that gets a new stage stays locked", async (t) => {
  const api = await startCup(t);
  await api.ok("PUT", "/knockout/bracket", { bracket: "R1XX" });
  const { status, headers } = await api.send("DELETE", "/stages/cup?cascade=clear");
  assert.equal(status, 204);
  assert.match(
    JSON.parse(String(headers["matchdesk-notices"]))[0],
    /^Voided 6 picks in 2 predictions of the pool Café/,
  );
  await api.ok("POST", "/stages", { format: "single-elimination", slug: "again" });
  assert.deepEqual((await api.ok("PATCH", "/pools/office", { stage: "again" })).locked_by, ["kept"]);
});

test("moving a pool to another stage says what it voids", async (t) => {
  const api = await startCup(t);
  await api.ok("POST", "/stages", { format: "single-elimination", slug: "plate", entries: ["A", "B"] });
  assert.match((await api.ok("PATCH", "/pools/office", { stage: "plate" })).notices[0], /^Voided 6 picks/);
});

test("once the tiebreak has its answer, chances part those who are level by it", async (t) => {
  const api = await startPool(t);
  for (const [name, tiebreak] of Object.entries({ Ada: 10, Bob: 14, Cy: 20 }))
    await api.predict(name, CHALK, { tiebreak });
  await api.predict("Di", UPSETS, { tiebreak: 12 });
  await api.play("W121E121FX");
  async function chances() {
    let answer = await api.get("/pools/office/chances");
    while (!answer.chances) answer = await api.get("/pools/office/chances");
    return answer.chances.map(({ name, share, best_rank }) => `${name} ${share.toFixed(2)} ${best_rank}`);
  }
  assert.deepEqual(await chances(), ["Ada 0.33 1", "Bob 0.33 1", "Cy 0.33 1", "Di 0.00 4"]);
  await api.ok("PATCH", "/pools/office", { tiebreak_answer: 12 });
  assert.deepEqual(await chances(), ["Ada 0.50 1", "Bob 0.50 1", "Cy 0.00 3", "Di 0.00 4"]);
});

test("regions with blank names are called by their ids", async (t) => {
  const regions = ["W", "E"].map((id) => ({ id, name: "", fullname: "" }));
  const { get } = await startPool(t, {}, { regions, bestOf: ["FT", "ET", "PK"] });
  assert.equal((await get("/matches")).matches[0].display_name, "Region W round 1, game 1 (#0)");
});
