import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { browserTest, type Site, see } from "./browser.ts";
import { HALL, NOW, startArenaDay, startCourtDay, startKnockoutOf32, TOO_LONG } from "./halls.ts";

const LEAST_PX = 24;

/** Everything on the screen that is too small, is out of its box, is cut short or breaks in the middle of a word. */
function measure([least, tooLong]: readonly [number, string]): string[] {
  const faults: string[] = [];
  const walker = document.createTreeWalker(document.querySelector(".screen") as Node, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  const seen: [DOMRect, string][] = [];
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const [text, element] = [node.textContent ?? "", node.parentElement as HTMLElement];
    if (!text.trim()) continue;
    const size = Number.parseFloat(getComputedStyle(element).fontSize);
    if (size < least - 0.01) faults.push(`${size}px: ${text}`);
    if (text.includes(tooLong)) continue;
    for (const { 0: word, index } of text.matchAll(/[\p{L}\p{N}]+/gu)) {
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      if (new Set([...range.getClientRects()].map(({ top }) => top)).size > 1) faults.push(`broken: ${word}`);
      const { left, right, top, height } = range.getBoundingClientRect();
      // A line's box is taller than its letters.
      const ink = new DOMRect(left, top + height * 0.2, right - left, height * 0.6);
      for (let box: HTMLElement | null = element; box; box = box.parentElement) {
        if (getComputedStyle(box).overflow === "visible" && !box.matches(".fitted")) continue;
        const room = box.getBoundingClientRect();
        const isInside =
          ink.left >= room.left - 1 && ink.right <= room.right + 1 && ink.top >= room.top && ink.bottom <= room.bottom;
        if (!isInside) faults.push(`cut off: ${text}`);
      }
      const under = seen.find(
        ([other]) =>
          ink.left < other.right - 1 && other.left < ink.right - 1 && ink.top < other.bottom && other.top < ink.bottom,
      );
      if (under) faults.push(`${word} is over ${under[1]}`);
      seen.push([ink, word]);
    }
  }
  const main = document.querySelector(".screen main") as HTMLElement;
  if (main.scrollHeight > main.clientHeight + 1) faults.push("too tall");
  return [...new Set(faults)];
}

async function show(page: Page, address: string, text: string | RegExp) {
  await page.evaluate((path) => history.pushState(null, "", path), `/ui/displays/${address}`);
  await Promise.all([see(page, text), page.locator(".banner").waitFor()]);
  await page.evaluate(
    "document.fonts.ready.then(() => new Promise(done => requestAnimationFrame(() => setTimeout(done))))",
  );
  // The compiler that runs this file wraps named functions in a call to `__name`.
  const faults = await page.evaluate(`((__name) => (${measure})(${JSON.stringify([LEAST_PX, TOO_LONG])}))((f) => f)`);
  assert.deepEqual(faults, [], address);
  return page.locator(".screen").innerText();
}

function openHall(site: Site) {
  return site.open("/ui/displays", { viewport: HALL });
}

browserTest(
  "with long names, two arenas and a banner, every display can be read across a hall",
  async (site) => {
    await startArenaDay(site);
    const page = await openHall(site);
    const arena = await show(page, "arena?arena=B", "Arena B");
    for (const corner of [0, 1, 2, 3]) assert.match(arena, new RegExp(`Corner ${corner}`));
    await show(page, "staging", "Opens in");
    await show(page, "shepherding", "Fetch");
    await show(page, "leaderboard?seconds=3600", "Place");
    await show(page, "bracket?seconds=3600", "Quarter-finals");
  },
  { time: NOW },
);

browserTest(
  "a court's display shows only its own matches, with their division, and says when play has stopped",
  async (site) => {
    const { stopped } = await startCourtDay(site);
    const page = await openHall(site);
    assert.match(await show(page, `arena?arena=${stopped.arena}`, "Stopped"), /Women|Men/);
    await show(page, "staging", "Staging");
    await site.ok("POST", "/arenas", { name: "spare", display_name: "Spare court" });
    await show(page, "arena?arena=spare", "No matches are planned here.");
  },
  { time: NOW },
);

browserTest("a draw of 32 is shown in large parts, which between them hold every open match", async (site) => {
  const matches = await startKnockoutOf32(site);
  const page = await openHall(site);
  assert.match(await show(page, "bracket?seconds=3600", "Part "), /Part \d of 4/);
  const sizes = await page
    .locator(".hall-boxes .entrant:not(.unknown)")
    .evaluateAll((names) => names.map((name) => Number.parseFloat(getComputedStyle(name).fontSize)));
  assert.ok(sizes.length === 8 && Math.max(...sizes) >= 36, String(sizes));

  await page.evaluate(() => history.pushState(null, "", "?seconds=1"));
  for (const { id } of matches.filter(({ status }) => status === "ready").filter((_, index) => index % 4 === 3)) {
    await page.locator(`[data-match="${id}"]`).waitFor();
  }
});
