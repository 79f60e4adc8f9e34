import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { ADMIN_TOKEN } from "../support/app.ts";
import { playedKnockout } from "../support/played-event.ts";
import { browserTest, closed, press, see } from "./browser.ts";

const DEVICES = {
  phone: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
  laptop: { viewport: { width: 1280, height: 800 } },
};

function button(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true }).last();
}

/** Taps a button near its start, where another is likeliest to follow it. Gives a function that taps there again. */
async function tapAndHold(page: Page, name: string, hasTouch: boolean): Promise<() => Promise<void>> {
  await button(page, name).click({ trial: true });
  const box = await button(page, name).boundingBox();
  assert.ok(box);
  const [x, y] = [box.x + Math.min(30, box.width / 2), box.y + box.height / 2];
  const tap = () => (hasTouch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
  await tap();
  return tap;
}

for (const [name, device] of Object.entries(DEVICES)) {
  const hasTouch = "hasTouch" in device;

  browserTest(`on a ${name}, a second tap on Save correction clears nothing, however late`, async (site) => {
    const { semi, final } = await playedKnockout(site);
    const page = await site.open("/ui/desk/results?show=recorded", { token: ADMIN_TOKEN, ...device });
    await press(page, `Correct result of ${semi.display_name}`);
    await page.getByRole("spinbutton").last().fill("3");
    const tapAgain = await tapAndHold(page, "Save correction", hasTouch);
    await button(page, "Clear those results").waitFor();
    await tapAgain();
    await button(page, "Clear those results").click({ trial: true });
    await tapAgain();
    await see(page, `1 result: ${final.display_name}`);
    assert.equal((await site.get(`/matches/${final.id}`)).winner, "A");

    await press(page, "Clear those results");
    await closed(page);
    assert.equal((await site.get(`/matches/${final.id}`)).status, "ready");
  });

  browserTest(`on a ${name}, Delete stage lists all that will go, and survives double taps`, async (site) => {
    const { final } = await playedKnockout(site);
    const page = await site.open("/ui/desk/draw", { token: ADMIN_TOKEN, ...device });
    await button(page, "Delete Cup").dblclick();
    await see(page, "3 results: ");
    await see(page, "3 picks in predictions: Pat");
    await see(page, `1 booking of a court or a time: ${final.display_name}`);
    const tapAgain = await tapAndHold(page, "Delete stage", hasTouch);
    await button(page, "Clear those results").waitFor();
    await tapAgain();
    await button(page, "Clear those results").click({ trial: true });
    await tapAgain();
    await see(page, "3 picks in predictions: Pat");
    assert.equal((await site.get("/stages")).stages.length, 1);

    await press(page, "Clear those results");
    await closed(page);
    assert.equal((await site.get("/stages")).stages.length, 0);
  });
}

browserTest("a confirmation that would open under the finger opens clear of it", async ({ enter, openDesk }) => {
  await enter("A");
  const page = await openDesk("/ui/desk/entries");
  await press(page, "Delete A");
  await button(page, "Delete entry").click({ trial: true });
  const usual = await button(page, "Delete entry").boundingBox();
  assert.ok(usual);
  await press(page, "Close");
  await button(page, "Delete A").evaluate(
    (opener, { x, y }) => Object.assign(opener.style, { position: "fixed", left: `${x}px`, top: `${y}px`, zIndex: 9 }),
    usual,
  );
  const tapAgain = await tapAndHold(page, "Delete A", false);
  await button(page, "Delete entry").click({ trial: true });
  const moved = await button(page, "Delete entry").boundingBox();
  assert.ok(moved && moved.y > usual.y + usual.height);
  await tapAgain();
  await see(page, "1 entry: A");
});
