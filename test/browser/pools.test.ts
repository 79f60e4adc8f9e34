import assert from "node:assert/strict";
import axe from "axe-core";
import type { Page } from "playwright-core";
import { browserTest, closed, press, see } from "./browser.ts";

const PHONE = { viewport: { width: 360, height: 740 } };

function line(page: Page, game: string, team: string) {
  return page.getByRole("group", { name: game, exact: true }).getByRole("button", { name: team });
}

async function assertUsable(page: Page) {
  await page.evaluate(axe.source);
  const { violations }: axe.AxeResults = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  assert.deepEqual(
    serious.map(({ id, nodes }) => `${id} in ${nodes[0].html}`),
    [],
  );
  assert.equal(await page.evaluate("document.documentElement.scrollWidth > innerWidth"), false);
}

browserTest("a player picks on a phone, carries on by their private link, and follows the results", async (site) => {
  await site.knockout("ASH", "BAY", "CAM");
  await site.ok("POST", "/pools", { slug: "office", tiebreak_question: "Goals in the final?" });
  await site.ok("POST", "/pools/office/predictions", { name: `<b>${"Bob".repeat(20)}`, bracket: "R33" });
  const phone = await site.open("/ui/pools/office/pick", PHONE);
  await line(phone, "Semi-final 2", "CAM").click();
  await line(phone, "Final", "CAM").click();
  await line(phone, "Semi-final 2", "BAY").click();
  await see(phone, "1 game to go");
  await phone.reload();
  await line(phone, "Final", "ASH").click();
  await assertUsable(phone);
  await phone.getByLabel("Your name").fill("Ada");
  await phone.getByLabel("Goals in the final?").fill("3");
  await press(phone, "Save prediction");
  const link = await phone.getByLabel("Private link").inputValue();

  await see(await site.open(link.replace(/#.*/, "")), "Hidden until the lock");
  const laptop = await site.open(link);
  await laptop.getByRole("link", { name: "Change picks" }).click();
  await line(laptop, "Final", "BAY").click();
  await press(laptop, "Save prediction");
  assert.equal(await laptop.getByLabel("Bracket string").inputValue(), "R22");

  await site.ok("PUT", "/knockout/bracket", { bracket: "R2X" });
  await see(phone, "Right: +10");
  await assertUsable(phone);
  await phone.getByRole("link", { name: "office" }).click();
  for (const [view, text] of [
    ["Leaderboard", "<b>BobBob"],
    ["Chances", "From all 2 outcomes"],
    ["Finishes", "over BAY"],
    ["Crowd", "BAY won"],
    ["Rules", "Any team"],
    ["Board", "No messages yet"],
  ]) {
    await press(phone, view);
    await see(phone, text);
    await assertUsable(phone);
  }
  await phone.getByLabel("Post as Ada").fill("Told you.");
  await press(phone, "Post");
  await phone.getByRole("article").getByText("Told you.").waitFor();
});

browserTest("an organiser opens a pool at the desk, and adds predictions from a file", async (site) => {
  await site.knockout("ASH", "BAY", "CAM");
  const page = await site.openDesk("/ui/desk/pools");
  await press(page, "Add pool");
  await page.getByLabel("Name", { exact: true }).fill("Office");
  await page.getByLabel("Address").fill("office");
  await page.getByLabel("Scoring").selectOption("upset");
  await page.getByLabel("Entry fee").fill("10");
  await page.getByLabel("Payouts").fill("1: 100%, last: 5");
  await press(page, "Add");
  await closed(page);

  await press(page, "Add predictions to Office from a file");
  const buffer = Buffer.from("name,bracket\nAda,R21\nBob,R33\n");
  await page.getByLabel("CSV file").setInputFiles({ name: "picks.csv", mimeType: "text/csv", buffer });
  await press(page, "Add");
  await see(page, "Added 2 predictions");
  const { scoring, prizes } = await site.get("/pools/office");
  assert.deepEqual([scoring, ...prizes.map(({ amount }) => amount)], ["upset", 15, 5]);
});
