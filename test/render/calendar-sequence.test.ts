import assert from "node:assert/strict";
import { test } from "node:test";
import { importCompetition } from "../../src/competition/actions/import.ts";
import { readNative } from "../../src/interop/native/import.ts";
import { startApp, type TestApp } from "../support/app.ts";
import { at, startArena } from "../support/arena.ts";

const sequenceAt = async (api: TestApp) => Number(/SEQUENCE:(\d+)/.exec(await api.get("/teams/AAA/calendar.ics"))?.[1]);
const bringIn = (api: TestApp, document: unknown) =>
  importCompetition(api.desk, { name: "test" }, readNative(document), { force: true });
const delay = (api: TestApp) => api.ok("POST", "/delays", { seconds: 30, at: at("10:02") });

test("a calendar's sequence carries on through an export, a return, and the import of an older file", async (t) => {
  const [home, away] = [await startArena(t), await startApp(t)];
  const [early, first] = [await home.ok("GET", "/export"), await sequenceAt(home)];
  await bringIn(away, early);
  assert.equal(await sequenceAt(away), first);
  assert.equal((await bringIn(away, early)).outcome, "unchanged");

  for (let count = 0; count < 3; count++) await delay(away);
  assert.equal(await sequenceAt(away), first + 3);
  await bringIn(home, await away.ok("GET", "/export"));
  assert.equal(await sequenceAt(home), first + 3);
  await bringIn(away, early);
  assert.equal(await sequenceAt(away), first + 4);
});

test("an export that holds no sequence starts above any that it can have had", async (t) => {
  const [home, away] = [await startArena(t), await startApp(t)];
  const { sequence, ...older } = await home.ok("GET", "/export");
  await bringIn(away, older);
  assert.ok((await sequenceAt(away)) > sequence);
});
