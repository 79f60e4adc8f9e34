import assert from "node:assert/strict";
import { test } from "node:test";
import { startEvent } from "./event.ts";

const GROUP = { format: "round-robin", slug: "group" };
const FINAL = { format: "single-elimination", slug: "final", from: "group", top: 2 };

test("an entrant who leaves the list of teams, but not the draw, is said to have a match to play", async (t) => {
  const api = await startEvent(t, 4, GROUP);
  for (const [code, patch] of [
    ["T1", { status: "alternate" }],
    ["T2", { dropped_out_after: -1 }],
  ]) {
    const { notices } = await api.ok("PATCH", `/entries/${code}`, patch);
    assert.match(notices.join(), new RegExp(`^${code} is still to play in Round 1`));
  }
  await api.refused(409, /an official never plays/, "PATCH", "/entries/T3", { status: "official" });
  assert.equal((await api.withdraw("T4")).notices, undefined);
});

test("a qualifier who has withdrawn is named until somebody takes their line", async (t) => {
  const api = await startEvent(t, 4, GROUP, FINAL);
  await api.playOut("stage=group");
  await api.withdraw("T1");
  assert.match((await api.get("/stages/final")).notice, /^T1 qualified from .* but has left/);
  assert.equal((await api.ok("GET", "/validation")).problems[0].code, "absent-qualifier");
  const { notice, seeds } = await api.ok("POST", "/stages/final/replacements", { leaving: "T1" });
  assert.deepEqual([notice, seeds], [undefined, ["T3", "T2"]]);
});

test("so is one who was replaced in the Swiss that they qualified from", async (t) => {
  const api = await startEvent(t, 4, { format: "swiss", slug: "group", rounds: 2 }, { ...FINAL, top: 4 });
  await api.playOut("stage=group");
  await api.ok("POST", "/stages/group/rounds", {});
  await api.ok("POST", "/entries", { code: "T9", name: "T9", status: "alternate" });
  await api.ok("POST", "/stages/group/replacements", { leaving: "T1", joining: "T9" });
  await api.playOut("stage=group");
  assert.match((await api.get("/stages/final")).notice, /^T1 qualified/);
  assert.match(JSON.stringify(await api.ok("GET", "/checklist")), /Replace a qualifier who has left/);
});
