import assert from "node:assert/strict";
import { ADMIN_TOKEN } from "../support/app.ts";
import { browserTest, closed, press, see } from "./browser.ts";
import { allSent, loseAnswers } from "./network.ts";

const PHONE = { viewport: { width: 375, height: 740 }, token: ADMIN_TOKEN };
const POINTS = "**/points";

browserTest("a tap counts once, through lost answers, a dead network and a reload", async ({ knockout, open, get }) => {
  const [{ id }] = await knockout("A", "B");
  const pad = await open(`/ui/desk/umpire/${id}`, PHONE);
  const crowd = await open("/ui/live");
  await press(pad, /^First to serve A/);
  await crowd.getByLabel("Score: 0-0").waitFor();

  await loseAnswers(pad, POINTS);
  await press(pad, "Ace");
  for (const code of "ABBA") await press(pad, new RegExp(`^Point to ${code}`));
  await press(pad, "Undo");
  await see(pad, "5 taps waiting");
  assert.equal((await get(`/matches/${id}/score`)).scoreboard, "0-0 (15-0)");
  await pad.reload();
  await see(pad, "5 taps waiting");
  await pad.getByLabel("Score: 0-0 (15-30)").waitFor();
  await pad.unrouteAll({ behavior: "ignoreErrors" });

  await pad.getByText(/^Sending/).waitFor({ state: "detached" });
  await crowd.getByLabel("Score: 0-0 (15-30)").waitFor();
  const { points } = await get(`/matches/${id}/points`);
  assert.deepEqual(
    points.map(({ winner, result }) => [winner, result].join(" ").trim()),
    ["", "A ace", "B", "B"],
  );
});

browserTest("a double tap on First to serve scores no point", async ({ knockout, open, get }) => {
  const [{ id }] = await knockout("A", "B");
  const pad = await open(`/ui/desk/umpire/${id}`, PHONE);
  await pad.getByRole("button", { name: /^First to serve A/ }).dblclick();
  await press(pad, /^Point to B/);
  await pad.getByLabel("Score: 0-0 (0-15)").waitFor();
  await allSent(pad);
  assert.equal((await get(`/matches/${id}/score`)).scoreboard, "0-0 (0-15)");
});

browserTest("the pad keeps score offline, back into what the server has and on to the end", async (site) => {
  const [{ id }] = await site.knockout("A", "B");
  await site.ok("POST", `/matches/${id}/points`, { kind: "start", sets: [[6, 4]], games: [5, 2], points: [30, 0] });
  await site.ok("POST", `/matches/${id}/points`, { winner: "B" });
  const pad = await site.open(`/ui/desk/umpire/${id}`, PHONE);
  await pad.getByLabel("Score: 6-4, 5-2 (30-15)").waitFor();
  await pad.context().setOffline(true);
  for (const [key, score] of [
    ["Undo", "6-4, 5-2 (30-0)"],
    ["Redo", "6-4, 5-2 (30-15)"],
    [/^Point to A/, "6-4, 5-2 (40-15)"],
    [/^Point to A/, "6-4, 6-2"],
  ] as const) {
    await press(pad, key);
    await pad.getByLabel(`Score: ${score}`, { exact: true }).waitFor();
  }
  assert.ok(await pad.getByRole("button", { name: /^Point to A/ }).isDisabled());
  await pad.context().setOffline(false);
  await see(pad, "Finished");
  assert.equal((await site.get(`/matches/${id}`)).winner, "A");
});

browserTest("waiting taps are added to somebody else's points only if the umpire says so", async (site) => {
  const [{ id }] = await site.knockout("A", "B");
  await site.ok("POST", `/matches/${id}/points`, { kind: "start", server: "A" });
  const pad = await site.open(`/ui/desk/umpire/${id}`, PHONE);
  await pad.getByLabel("Score: 0-0").waitFor();
  await pad.context().setOffline(true);
  for (const code of "AAB") await press(pad, new RegExp(`^Point to ${code}`));
  await site.ok("POST", `/matches/${id}/points`, { winner: "A" });
  await pad.context().setOffline(false);
  await see(pad, "Somebody else has scored this match meanwhile");
  await pad.getByLabel("Score: 0-0 (15-0)").waitFor();
  assert.equal((await site.get(`/matches/${id}/score`)).entries, 2);

  await press(pad, "Undo");
  await see(pad, "Not counted: A → A.");
  await press(pad, "Add mine to theirs");
  await allSent(pad);
  assert.equal((await site.get(`/matches/${id}/score`)).scoreboard, "0-0 (40-0)");
});

browserTest("Undo takes back a refused tap, and then goes on working", async (site) => {
  const [{ id }] = await site.knockout("A", "B");
  await site.ok("POST", `/matches/${id}/points`, { winner: "B" });
  const pad = await site.open(`/ui/desk/umpire/${id}`, PHONE);
  await pad.getByLabel("Score: 0-0 (0-15)").waitFor();
  await pad.context().setOffline(true);
  await press(pad, /^Point to A/);
  await site.ok("PUT", `/matches/${id}/result`, { winner: "B", outcome: "retired" });
  await pad.context().setOffline(false);
  await see(pad, "Not counted: A.");
  await press(pad, "Undo");
  await allSent(pad);
  assert.equal((await site.get(`/matches/${id}/score`)).entries, 1);

  await site.ok("DELETE", `/matches/${id}/result`);
  await pad.getByText("has a result of its own").waitFor({ state: "detached" });
  await press(pad, "Undo");
  await see(pad, "First to serve");
  await allSent(pad);
  assert.equal((await site.get(`/matches/${id}/score`)).entries, 0);
});

browserTest("two tabs share one list of taps, and each counts once and in order", async (site) => {
  const [{ id }] = await site.knockout("A", "B");
  await site.ok("POST", `/matches/${id}/points`, { kind: "start", server: "A" });
  const one = await site.open(`/ui/desk/umpire/${id}`, PHONE);
  const other = await one.context().newPage();
  await other.goto(one.url());
  for (const tab of [one, other]) await tab.getByLabel("Score: 0-0").waitFor();
  await one.context().setOffline(true);
  await press(one, /^Point to A/);
  await other.getByLabel("Score: 0-0 (15-0)").waitFor();
  await press(other, /^Point to B/);
  await one.getByLabel("Score: 0-0 (15-15)").waitFor();
  await one.context().setOffline(false);
  for (const code of "BAAB") await press(one, new RegExp(`^Point to ${code}`));
  await allSent(one);
  await other.getByLabel("Score: 0-0 (40-40)").waitFor();
  const { points } = await site.get(`/matches/${id}/points`);
  assert.equal(points.map(({ winner }) => winner).join(""), "ABBAAB");
});

browserTest("an umpire joins late and wins the match, and is asked before an undo clears the next", async (site) => {
  const [semi, other, final] = await site.knockout("A", "B", "C", "D");
  const pad = await site.open(`/ui/desk/umpire/${semi.id}`, PHONE);
  await press(pad, "Join late");
  await pad.getByLabel("Finished so far").fill("6-4");
  await pad.getByLabel("Games").fill("5-2");
  await pad.getByLabel("Points").fill("A-40");
  await press(pad, "Start");
  await closed(pad);
  await see(pad, "Match point");
  await press(pad, /^Point to A/);
  await pad.getByLabel("Score: 6-4, 6-2").waitFor();

  await site.ok("PUT", `/matches/${other.id}/result`, { winner: "B" });
  await site.ok("PUT", `/matches/${final.id}/result`, { winner: "B" });
  await press(pad, "Undo");
  await see(pad, "Not counted: Undo");
  await press(pad, "Clear those results");
  await see(pad, "Match point");
  assert.equal((await site.get(`/matches/${final.id}`)).status, "waiting");
});

browserTest("a tie is lined up and scored from its scorecard", async ({ ok, get, open }) => {
  const squad = (code: string) => ({
    code,
    name: code,
    members: [1, 2].map((n) => ({ code: code + n, name: `Player ${code}${n}` })),
  });
  await ok("POST", "/entries", [squad("A"), squad("B")]);
  await ok("POST", "/stages", { format: "single-elimination", tie_format: "duo" });
  const [tie, doubles] = (await get("/matches")).matches;
  const page = await open(`/ui/desk/ties/${tie.id}`, PHONE);
  await press(page, "Line up by rating");
  await press(page, "Line up");
  await closed(page);
  await see(page, "Player A1 / Player A2");

  await press(page, "Line up B");
  await page.getByLabel("Position 1").selectOption("B2");
  await page.getByLabel("Position 2").selectOption("B1");
  await press(page, "Save");
  await closed(page);
  assert.deepEqual((await get("/matches")).matches[2].sub_match.players, { A: ["A1"], B: ["B2"] });
  await ok("POST", `/matches/${doubles.id}/points`, { kind: "set", games: [3, 8] });
  await see(page, "Doubles: 0-1");
});
