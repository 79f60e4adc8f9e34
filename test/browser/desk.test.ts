import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { ADMIN_TOKEN } from "../support/app.ts";
import { browserTest, closed, press, see } from "./browser.ts";
import { loseAnswers } from "./network.ts";

async function typeScores(page: Page, scores: Record<string, number>) {
  for (const [name, score] of Object.entries(scores)) await page.getByLabel(`Score of ${name}`).fill(String(score));
}

browserTest("a newcomer gets from nothing to a champion by what the pages say", async ({ open, get }) => {
  const page = await open("/");
  assert.equal(await page.evaluate("isSecureContext"), false);
  await page.getByRole("link", { name: "Organising? Open the desk" }).click();
  await page.getByLabel("Token").fill("wrong");
  await press(page, "Sign in");
  await see(page, "That token is not known");
  await page.getByLabel("Token").fill(ADMIN_TOKEN);
  await press(page, "Sign in");

  await page.getByLabel("Name", { exact: true }).fill("Café Cup");
  await press(page, "Create");
  await page.waitForURL(/cafe-cup/);
  await page.getByRole("link", { name: "Add entries" }).click();
  await page.getByLabel("Names, one to a line").fill("1. 🦊 Foxes\n2. Badgers\n\n3. Otters\n");
  await press(page, "Add 3 entries");
  await page.getByRole("link", { name: "Next: make the draw" }).click();
  await see(page, "Preview: 3 teams, 2 matches");
  assert.deepEqual((await get("/competitions/cafe-cup/stages")).stages, []);
  await press(page, "Make the draw");
  await see(page, "Enter the results of Knockout");
  await page.goto("/ui/bracket");

  await page.locator("[data-status=ready]").click();
  await page.getByLabel("Score of Badgers").waitFor();
  for (const key of ["2", "Tab", "5", "Enter"]) await page.keyboard.press(key);
  await closed(page);
  await page.locator("[data-status=ready]").click();
  await page.getByRole("radio", { name: "Otters" }).check();
  await press(page, "Save result");
  await closed(page);
  await page.getByRole("link", { name: "Now", exact: true }).click();
  await see(page, /won by/);
  assert.match(await page.locator(".winners").innerText(), /Otters/);
  const { entries } = await get("/competitions/cafe-cup/entries");
  assert.deepEqual(
    entries.map(({ emoji, name }) => [emoji, name]),
    [
      ["🦊", "Foxes"],
      [null, "Badgers"],
      [null, "Otters"],
    ],
  );
});

browserTest("a typed score outlives other results, a reload and a lost answer, and is recorded once", async (site) => {
  const [first, second] = await site.knockout("A", "B", "C", "D");
  const page = await site.openDesk(`/ui/desk/results?match=${first.id}`);
  await typeScores(page, { A: 7, D: 3 });
  await site.ok("PUT", `/matches/${second.id}/result`, { winner: "B" });
  await see(page, "Recorded (1)");
  assert.equal(await page.getByLabel("Score of A").inputValue(), "7");
  await page.reload();
  await see(page, "has not been saved");

  await loseAnswers(page, "**/result");
  await press(page, "Save result");
  await see(page, "Not saved yet");
  await page.reload();
  await page.getByRole("button", { name: "Outbox: 1 not saved" }).waitFor();
  await page.unrouteAll({ behavior: "ignoreErrors" });
  await see(page, `Sent: Result of ${first.display_name}`);
  assert.deepEqual((await site.get(`/matches/${first.id}/result`)).scores, { A: 7, D: 3 });
  assert.equal((await site.ok("GET", "/audit?type=result.recorded")).events.length, 2);
});

browserTest("one scorer cannot overwrite another unawares, even with no live updates", async (site) => {
  const [match] = await site.knockout("A", "B");
  const page = await site.openDesk("/ui/desk");
  await page.route("**/events", (route) => route.abort());
  await page.goto(`/ui/desk?match=${match.id}`);
  await typeScores(page, { A: 1, B: 0 });
  await site.ok("PUT", `/matches/${match.id}/result`, { scores: { A: 2, B: 9 } });
  await press(page, "Save result");
  await see(page, "changed by somebody else");
  await press(page, "Save correction");
  assert.equal((await site.get(`/matches/${match.id}`)).winner, "B");

  await page.getByLabel("Replace that with mine").check();
  await press(page, "Save correction");
  await closed(page);
  assert.equal((await site.get(`/matches/${match.id}`)).winner, "A");
});

browserTest("a correction that would re-seat a played final offers to swap or to clear", async (site) => {
  const [semi, other, final] = await site.knockout("A", "B", "C", "D");
  await site.ok("PUT", `/matches/${semi.id}/result`, { scores: { A: 2, D: 1 } });
  await site.ok("PUT", `/matches/${other.id}/result`, { winner: "B" });
  await site.ok("PUT", `/matches/${final.id}/result`, { scores: { A: 5, B: 4 } });
  const page = await site.openDesk("/ui/desk/results?show=recorded");

  async function correct(scores: Record<string, number>, remedy: string) {
    await press(page, `Correct result of ${semi.display_name}`);
    await typeScores(page, scores);
    await press(page, "Save correction");
    await press(page, remedy);
    await closed(page);
    return site.get(`/matches/${final.id}`);
  }
  assert.deepEqual((await correct({ D: 3 }, "Swap the teams, keep the scores")).scores.game, { B: 4, D: 5 });
  const { status, teams } = await correct({ D: 0 }, "Clear those results");
  assert.deepEqual([status, teams], ["ready", ["A", "B"]]);
});

browserTest(
  "periods are typed in the venue's time, and a delay moves the matches",
  async (site) => {
    await site.ok("PATCH", "/competitions/main", { timezone: "Asia/Tokyo" });
    const [match] = await site.knockout("A", "B");
    const page = await site.open("/ui/desk/timetable", { token: ADMIN_TOKEN, timezoneId: "America/Chicago" });
    await press(page, "Add period");
    await page.getByLabel("First match starts").fill("2030-06-01T10:00");
    await page.getByLabel("Last match starts by").fill("2030-06-01T12:00");
    await press(page, "Add");
    await closed(page);
    await page.getByRole("link", { name: "Delays" }).click();
    await page.getByLabel("Minutes").fill("1.5");
    await press(page, "Add delay");
    await see(page, "+1 min 30 s");
    assert.equal((await site.get(`/matches/${match.id}`)).times.slot.start, "2030-06-01T10:01:30+09:00");
  },
  { time: "2030-06-01T09:00:00+09:00" },
);

browserTest("a scorer signs in by a link, sees only a scorer's desk, and is signed out by revocation", async (site) => {
  const admin = await site.openDesk("/ui/desk/tokens");
  await press(admin, "New token");
  await admin.getByLabel("Who it is for").fill("Table 1");
  await press(admin, "Make token");
  const scorer = await site.open(await admin.getByLabel("Sign-in link", { exact: true }).inputValue());
  await press(scorer, "Sign in");
  await see(scorer, "Signed in as Table 1 (scorer)");
  assert.doesNotMatch(scorer.url(), /token/);
  const links = await scorer.getByRole("navigation").getByRole("link").allInnerTexts();
  assert.ok(links.includes("Results") && !links.includes("Entries"), links.join());

  await press(admin, "Revoke the token of Table 1");
  await press(admin, "Revoke");
  await scorer.getByRole("heading", { name: "Sign in" }).waitFor();
});

browserTest("a team known from another competition is suggested, and keeps its identity", async (site) => {
  const { team_id } = await site.ok("POST", "/entries", { name: "Ashford School" });
  await site.ok("POST", "/competitions", { slug: "next", name: "Next" });
  const page = await site.openDesk("/ui/competitions/next/desk/entries");
  await page.getByLabel("Names, one to a line").fill("Newcomers\nashf");
  await press(page, "Ashford School");
  await press(page, "Add 2 entries");
  await page.getByRole("heading", { name: "2 entries" }).waitFor();
  assert.equal((await site.get("/competitions/next/entries")).entries[1].team_id, team_id);
});
