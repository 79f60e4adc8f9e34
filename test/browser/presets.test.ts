import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { ADMIN_TOKEN } from "../support/app.ts";
import { browserTest, closed, press, type Site, see } from "./browser.ts";

/** The earlier in this list always wins. */
const NAMES = ["Ana", "Bo", "Cy", "Di", "Ed"];
const MORNING = { time: "2030-06-01T08:00:00Z" };

function nextStep(page: Page) {
  return page.locator("[aria-current=step]");
}

async function take(page: Page, name: string) {
  await nextStep(page)
    .getByRole("link", { name, exact: true })
    .or(nextStep(page).getByRole("button", { name, exact: true }))
    .click();
}

/** From an empty server to the draw. */
async function begin(site: Site, kind: string, entrants: number, scoring?: string): Promise<Page> {
  const page = await site.open("/ui", { token: ADMIN_TOKEN, timezoneId: "UTC" });
  await page.getByRole("link", { name: "Set up the competition" }).click();
  await page.getByRole("radio", { name: new RegExp(`^${kind}`) }).check();
  if (scoring) await page.getByLabel("Scoring").selectOption({ label: scoring });
  await page.getByLabel("Name", { exact: true }).fill("Cup");
  await press(page, "Create");
  await page.waitForURL(/competitions\/cup/);
  await take(page, "Add entries");
  await page.getByLabel("Names, one to a line").fill(NAMES.slice(0, entrants).join("\n"));
  await press(page, `Add ${entrants} entries`);
  await page.getByRole("link", { name: "Next: make the draw" }).click();
  await see(page, /^Preview: /);
  await press(page, "Make the draw");
  await nextStep(page).waitFor();
  return page;
}

/** Saves the open form, and waits until the checklist has moved on. */
async function submit(page: Page, button: string) {
  const before = await nextStep(page).textContent();
  await press(page, button);
  await closed(page);
  await page.waitForFunction((old) => document.querySelector("[aria-current=step]")?.textContent !== old, before);
}

async function play(page: Page, matches: number, { by = "Enter the next result", inSets = false } = {}) {
  for (let played = 0; played < matches; played++) {
    await take(page, by);
    const boxes = page.getByLabel(/^Score of /);
    await boxes.first().waitFor();
    const labels = await boxes.evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel ?? ""));
    const scores = labels.map((label) => NAMES.length - NAMES.indexOf(label.replace("Score of ", "")));
    if (inSets) {
      await page.getByLabel("Sets, top team first").fill(scores[0] > scores[1] ? "6-3 6-4" : "3-6 4-6");
    } else {
      for (const [index, score] of scores.entries()) await boxes.nth(index).fill(String(score));
    }
    await submit(page, "Save result");
  }
}

/** The desk says so, and so does the server's front page. */
async function assertWon(site: Site, page: Page) {
  await see(page, "Ana is the champion");
  assert.equal(await nextStep(page).count(), 0);
  assert.match(await (await site.open("/ui")).locator(".winners").last().innerText(), /Ana/);
}

function menuOf(page: Page) {
  return page.getByRole("navigation").getByRole("link").allInnerTexts();
}

browserTest("a knockout goes from an empty server to its champion, with a short menu", async (site) => {
  const page = await begin(site, "Knockout", 3);
  await see(page, "0 of 2 matches played");
  const menu = await menuOf(page);
  assert.ok(menu.includes("Results") && !menu.includes("Polls") && menu.length <= 10, menu.join());
  await play(page, 2);
  await assertWon(site, page);

  await page.setViewportSize({ width: 390, height: 844 });
  await press(page, /^Menu/);
  await page.getByText("More", { exact: true }).click();
  await page.getByRole("link", { name: "Audit trail" }).click();
  await page.getByRole("heading", { name: "Audit trail" }).waitFor();
  assert.deepEqual(await menuOf(page), []);
});

for (const scoring of ["Football", "Racket", "Plain"]) {
  browserTest(`groups and a knockout with ${scoring} scoring go to their champion`, async (site) => {
    const page = await begin(site, "Groups", 3, scoring);
    await play(page, 3 + 1, { inSets: scoring === "Racket" });
    await assertWon(site, page);
  });
}

browserTest("a Swiss goes to its champion, a round at a time", async (site) => {
  const page = await begin(site, "Swiss", 3);
  await play(page, 1);
  for (const round of [2, 3]) {
    await take(page, `Pair round ${round}`);
    await submit(page, "Pair");
    await play(page, 1);
  }
  await assertWon(site, page);
});

browserTest(
  "an arena league and knockout go to their champion, on a timetable",
  async (site) => {
    const page = await begin(site, "Arena", 4);
    await see(page, "On time");
    assert.ok((await menuOf(page)).includes("Timetable"));
    await play(page, 1 + 1);
    await assertWon(site, page);
  },
  MORNING,
);

browserTest("a page from low in the menu opens at its top", async (site) => {
  const page = await site.open("/ui/desk/audit", { token: ADMIN_TOKEN, viewport: { width: 1280, height: 500 } });
  await page.locator("nav [aria-current]").waitFor();
  assert.equal(await page.evaluate(() => scrollY), 0);
});

browserTest(
  "a club tournament goes to its champion, on courts",
  async (site) => {
    const page = await begin(site, "Club", 3);
    await take(page, "Fill the courts");
    await see(page, "2 matches fit");
    await submit(page, "Schedule these");
    await play(page, 2, { inSets: true });
    await assertWon(site, page);
  },
  MORNING,
);

browserTest("a poll bracket goes to its champion, even with no bot", async (site) => {
  const page = await begin(site, "Poll", 3);
  await see(page, "Post the next poll");
  await play(page, 2, { by: "Decide it by hand" });
  await assertWon(site, page);
});

browserTest("a prediction pool takes a prediction, and goes to its champion", async (site) => {
  const page = await begin(site, "Prediction", 2);
  const address = await nextStep(page).getByRole("link", { name: "Go to the pool" }).getAttribute("href");
  const player = await site.open(address ?? "");
  await player.locator("a[href$='/pick']").first().click();
  await player.getByRole("group", { name: "Final", exact: true }).getByRole("button", { name: "Ana" }).click();
  await player.getByLabel("Your name").fill("Zoe");
  await press(player, "Save prediction");
  await player.getByLabel("Private link").waitFor();

  await take(page, "Lock");
  await submit(page, "Lock the pool");
  await play(page, 1);
  await assertWon(site, page);
  await see(player, /Right: \+/);
});

browserTest("a further competition is made from a preset, and may be drawn in another way", async (site) => {
  await site.knockout("A", "B");
  const page = await site.openDesk("/ui/desk");
  await press(page, "New competition");
  await page.getByRole("radio", { name: /^Swiss/ }).check();
  await page.getByLabel("Name", { exact: true }).fill("Open");
  await press(page, "Create");
  await page.waitForURL(/competitions\/open/);
  await site.ok("POST", "/competitions/open/entries", [{ name: "Ana" }, { name: "Bo" }]);
  await take(page, "Preview the draw");
  await page.getByRole("link", { name: "Choose another format" }).click();
  await page.getByRole("radio", { name: /^Double elimination/ }).waitFor();
  const { preset, default: isDefault } = await site.get("/competitions/open");
  assert.deepEqual([preset, isDefault], ["swiss", false]);
});

browserTest("the checklist orders a group that ends level, and goes on to the final", async (site) => {
  await site.ok("PATCH", "/competitions/main", { preset: "groups-football" });
  await site.enter("A", "B", "C");
  await site.ok("POST", "/preset/draw", {});
  for (const { id, teams, status } of (await site.get("/matches")).matches) {
    if (status === "ready") await site.ok("PUT", `/matches/${id}/result`, { scores: { [teams[0]]: 0, [teams[1]]: 0 } });
  }
  const page = await site.openDesk("/ui/desk");
  await see(page, "Order the level teams");
  await take(page, "Settle ties");
  await submit(page, "Save the order");
  assert.match(await nextStep(page).innerText(), /Enter the results of Knockout/);
});
