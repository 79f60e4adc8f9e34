import assert from "node:assert/strict";
import { test } from "node:test";
import { startApp } from "../support/app.ts";
import { MINUTE, startPolls } from "./scene.ts";
import { CHANNEL, MISHAPS } from "./stand-in.ts";

test("a check says which polls Discord could not be asked about, from the first failure on", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  await api.post();
  const unchecked = async () => (await api.ok("POST", "/polls/process")).unchecked;
  api.discord.next("read", MISHAPS.serverError);
  assert.deepEqual(await unchecked(), [{ poll: 1, reason: "failing" }]);
  assert.deepEqual(await unchecked(), []);
  api.discord.next("read", () => ({ status: 429, body: { retry_after: 30 } }));
  assert.deepEqual(await unchecked(), [{ poll: 1, reason: "rate_limited" }]);
});

test("a failed poll is among the warnings until it is dealt with", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  await api.post();
  const warnings = async () =>
    (await api.ok("GET", "/validation")).problems.filter(({ code }) => code === "failed-poll");
  api.discord.polls[0].isDeleted = true;
  await api.process();
  assert.match((await warnings())[0].message, /^Poll 1, .* has failed: its message was deleted/);
  await api.ok("POST", "/polls/1/cancel");
  assert.deepEqual(await warnings(), []);
});

test("ending a poll is refused when the bot may not", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  await api.post();
  api.discord.next("expire", () => ({ status: 403, body: { code: 50013, message: "Missing Permissions" } }));
  await api.refused(409, /still open/, "POST", "/polls/1/end");
});

test("with no bot, the next pair is made once, and is decided by hand", async (t) => {
  const api = await startApp(t);
  await api.enter("A", "B");
  const { id, teams } = await api.ok("POST", "/polls/next-match");
  assert.deepEqual([teams, (await api.ok("POST", "/polls/next-match")).id], [["A", "B"], id]);
  await api.ok("PUT", `/matches/${id}/result`, { winner: "B" });
  await api.refused(409, /B is the champion/, "POST", "/polls/next-match");
});

test("the daily polls wait for an embargo, and one that an admin posts says what it shows", async (t) => {
  const api = await startPolls(t, ["A", "B", "C", "D"]);
  await api.ok("POST", "/stages", { format: "single-elimination" });
  await api.ok("PUT", "/publication", { embargo: "2030-03-01T12:30:00Z" });
  await api.ok("PATCH", "/polls/settings", { schedule: { channel_id: CHANNEL, polls_per_day: 1, time: "12:00" } });
  await api.tick();
  assert.equal(api.discord.polls.length, 0);
  assert.match((await api.post()).notices[0], /is not published, but poll 1 shows/);
  api.wait(31 * MINUTE);
  await api.tick();
  assert.equal(api.discord.polls.length, 2);
});
