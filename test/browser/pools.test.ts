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

browserTest(
  "a pool goes from an empty server to its winner through the pages, with a slip on the way",
  async (site) => {
    const desk = await site.openDesk("/ui/desk/pools");
    await desk.getByRole("link", { name: "Add the entries" }).click();
    await desk.getByLabel("Names, one to a line").fill("Ash\nBay");
    await press(desk, "Add 2 entries");
    await desk.getByRole("link", { name: "Next: make the draw" }).click();
    await press(desk, "Make the draw");
    await desk.waitForURL(/bracket/);
    await desk.goto("/ui/desk/pools");
    await press(desk, "Add pool");
    await desk.getByLabel("Name", { exact: true }).fill("Office");
    await desk.getByLabel("Entry fee").fill("10");
    await desk.getByLabel("Currency").fill("eur");
    await desk.getByLabel("Tiebreak question").fill("Goals?");
    await press(desk, "Add");
    await closed(desk);

    const phone = await site.open("/ui/pools/office", PHONE);
    for (const text of ["€10", "1st 100%", "Goals?"]) await see(phone, text);
    async function enter(name: string, guess: string) {
      await phone.goto("/ui/pools/office/pick");
      await line(phone, "Final", "Bay").click();
      await phone.getByLabel("Your name").fill(name);
      await phone.getByLabel("Goals?").fill(guess);
      await press(phone, "Save prediction");
      await phone.getByLabel("Private link").waitFor();
    }
    await enter("Ada", "2");
    for (const bracket of ["R1", "RX"]) {
      await press(desk, "Set the results for Office from a bracket string");
      await desk.getByLabel("Bracket string", { exact: true }).fill(bracket);
      await press(desk, "Set the results");
      await closed(desk);
    }
    await press(desk, "Reopen");
    await press(desk, "Reopen the pool");
    await closed(desk);
    await enter("Bob", "5");

    await desk.goto("/ui/bracket");
    await desk.locator("[data-status=ready]").click();
    await desk.getByRole("radio", { name: "Bay" }).check();
    await press(desk, "Save result");
    await closed(desk);
    await phone.goto("/ui/pools/office");
    await see(phone, "Level, until the organiser answers");
    await desk.goto("/ui/desk/pools");
    await press(desk, "Edit Office");
    await desk.getByLabel("Its answer, once known").fill("4");
    await press(desk, "Save");
    await see(phone, "Office won by");
    assert.equal(await phone.locator(".winners b").innerText(), "Bob");
    await phone.getByRole("row", { name: /^1 Bob.* 5 10 €20$/ }).waitFor();
    await assertUsable(phone);
  },
);

browserTest("an admin is told, on whatever page is open, that picks were voided", async (site) => {
  await site.knockout("ASH", "BAY", "CAM", "DEE");
  await site.ok("POST", "/pools", { slug: "office" });
  await site.ok("POST", "/pools/office/predictions", { name: "Bob", bracket: "R434" });
  const desk = await site.openDesk("/ui/desk/entries");
  await site.ok("PATCH", "/stages/knockout/lines", { lines: [{ seed: 3, entry: "DEE" }] });
  await see(desk, "voided picks in office: those of Bob");
  await press(desk, "Dismiss");
  await desk.getByText("voided picks").waitFor({ state: "detached" });
});
