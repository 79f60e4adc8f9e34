import assert from "node:assert/strict";
import { test } from "node:test";
import { offThread } from "../../src/off-thread.ts";
import { planLeague } from "../../src/schedule/league-planner.ts";

test("another thread gives the same answer, and one failure does not stop the next call", async () => {
  const request = { teams: 12, arenas: 1, corners: 4, appearances: 2, seed: 1 };
  await assert.rejects(offThread("schedule/league-planner", { planLeague }, { ...request, teams: 1 }));
  assert.deepEqual(await offThread("schedule/league-planner", { planLeague }, request), planLeague(request));
});
