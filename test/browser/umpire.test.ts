import assert from "node:assert/strict";
import { VENUE_HOST } from "../../scripts/chromium.ts";
import { ADMIN_TOKEN } from "../support/app.ts";
import { browserTest, closed, press, see } from "./browser.ts";

const PHONE = { viewport: { width: 375, height: 740 }, token: ADMIN_TOKEN };
const POINTS = "**/points";

browserTest("a tap counts once, through lost answers, a dead network and a reload", async ({ knockout, open, get }) => {
  const [{ id }] = await knockout("A", "B");
  const pad = await open(`/ui/desk/umpire/${id}`, PHONE);
  const crowd = await open("/ui/live");
  await press(pad, /^First to serve A/);
  await crowd.getByLabel("Score: 0-0").waitFor();

  // The server takes the point, but the pad never hears so.
  await pad.route(POINTS, async (route) => {
    if (route.request().method() !== "POST") return route.continue();
    await route.fetch({
      url: route.request().url().replace(VENUE_HOST, "127.0.0.1"),
      headers: await route
        .request()
        .allHeaders()
        .then(({ origin: _, ...own }) => own),
    });
    await route.abort();
  });
  await press(pad, "Ace");
  for (const code of "ABBA") await press(pad, new RegExp(`^Point to ${code}`));
  await press(pad, "Undo");
  await see(pad, "5 taps waiting");
  assert.equal((await get(`/matches/${id}/score`)).scoreboard, "0-0 (15-0)");
  await pad.reload();
  await see(pad, "5 taps waiting");
  await pad.unrouteAll({ behavior: "ignoreErrors" });

  await pad.getByText(/^Sending/).waitFor({ state: "detached" });
  await crowd.getByLabel("Score: 0-0 (15-30)").waitFor();
  const { points } = await get(`/matches/${id}/points`);
  assert.deepEqual(
    points.map(({ winner, result }) => [winner, result].join(" ").trim()),
    ["", "A ace", "B", "B"],
  );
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
