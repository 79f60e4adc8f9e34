import assert from "node:assert/strict";
import { test } from "node:test";
import { startApp } from "../support/app.ts";
import { playedKnockout } from "../support/played-event.ts";

test("a refusal has a stable reason, a plain message and its remedies, beside the programmer's description", async (t) => {
  const api = await startApp(t);
  const { semi, final } = await playedKnockout(api);
  const error = await api.refused(409, /\?cascade=swap/, "PUT", `/matches/${semi.id}/result`, { winner: "D" });
  assert.equal(error.reason, "played_matches");
  assert.equal(error.message, `${final.display_name} has been played, and would be re-seated.`);
  const [clear, swap] = error.remedies;
  assert.deepEqual([clear.action, swap.action], ["clear_results", "swap_entrants"]);
  await api.ok("PUT", `/matches/${semi.id}/result?${new URLSearchParams(swap.query)}`, { winner: "D" });
  assert.equal((await api.get(`/matches/${final.id}`)).winner, "D");
});

test("a fault that the schema finds is told field by field, in plain words", async (t) => {
  const { refused } = await startApp(t);
  const period = { type: "lunch", description: 7, start_time: "soon" };
  const { reason, fields, details } = await refused(400, /The body is not valid/, "POST", "/periods", period);
  assert.equal(reason, "invalid");
  const told = Object.fromEntries(fields.map(({ label, message }: Record<string, string>) => [label, message]));
  assert.match(told.Type, /^must be one of: league, /);
  assert.equal(told.Description, "must be text.");
  assert.equal(told["Start time"], "must be a day and a time.");
  assert.equal(told["End time"], "is required.");
  assert.deepEqual(Object.keys(details.faults[0]), ["field", "message"]);
});

test("a rule about one field names it, with dates as people write them", async (t) => {
  const api = await startApp(t);
  const { final } = await playedKnockout(api);
  await api.ok("PATCH", "/court-rules", { last_day: "2030-06-02" });
  const late = { date: "2030-06-03" };
  const error = await api.refused(400, /2030-06-02\. PATCH \/court-rules/, "PUT", `/matches/${final.id}/booking`, late);
  const message =
    "3 Jun 2030 is outside the competition, which ends on 2 Jun 2030. Choose another day, or change its days of play.";
  assert.deepEqual(error.fields, [{ field: "date", label: "Date", message }]);
  assert.equal(error.message, `Date: ${message}`);
  assert.deepEqual(error.remedies, [{ action: "edit_court_rules" }]);
});

test("a name that looks like API wording is told as it was typed", async (t) => {
  const { ok, refused } = await startApp(t);
  const token = { name: "scorer_one GET /x", role: "scorer" };
  await ok("POST", "/tokens", token);
  const { reason, message } = await refused(409, /already has a token/, "POST", "/tokens", token);
  assert.equal(reason, "already_exists");
  assert.match(message, /^Name: scorer_one GET \/x already has a token/);
});
