import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { discordJob } from "../../src/worker/discord/connect.ts";
import { BOT_TOKEN, CHANNEL, StandIn } from "../polls/stand-in.ts";
import { browserTest, closed, press, see } from "./browser.ts";

browserTest("a declared score sheet drives the form, and counts once two officials agree", async (site) => {
  const [match] = await site.knockout("A", "B");
  const admin = await site.openDesk("/ui/desk/score-sheets");
  await press(admin, "Add sheet");
  await admin.getByLabel("What is scored").fill("Goals");
  await admin.getByLabel("Points each").fill("3");
  await press(admin, "Add a line");
  await admin.getByLabel("What is scored").last().fill("Left the zone");
  await admin.getByLabel("Kind").last().selectOption("flag");
  await admin.getByLabel("Two officials").check();
  await press(admin, "Add");
  await see(admin, "Goals (3), Left the zone (1)");

  async function handIn(page: Page, goals: number) {
    const team = page.getByRole("group", { name: "A", exact: true });
    await team.getByLabel("Goals", { exact: true }).fill(String(goals));
    await team.getByLabel("Left the zone").check();
    assert.equal(await team.getByLabel("Score").innerText(), String(3 * goals + 1));
    await press(page, "Hand in sheet");
  }
  await admin.goto(`/ui/desk/results?match=${match.id}`);
  await handIn(admin, 2);
  await see(admin, "Needs a second");
  const second = await site.open(`/ui/desk/results?match=${match.id}`, { token: await site.tokenFor("scorer") });
  await handIn(second, 1);
  await see(second, "sheets differ");
  assert.equal((await site.get(`/matches/${match.id}`)).status, "ready");
  await handIn(second, 2);
  await closed(second);
  assert.deepEqual((await site.get(`/matches/${match.id}`)).scores.game, { A: 7, B: 0 });
});

browserTest("an announcement reaches the displays that it is for", async (site) => {
  const [hall, desk] = [await site.open("/ui/displays/staging"), await site.openDesk("/ui/desk/announcements")];
  await press(desk, "Add announcement");
  await desk.getByLabel("Message", { exact: true }).fill("Lunch is served");
  await desk.getByLabel("Staging").check();
  await press(desk, "Add");
  await see(hall, "Lunch is served");
  assert.deepEqual((await site.get("/announcements/current?display=public")).announcements, []);
});

browserTest("a scout's form asks for what others have recorded, and feeds the pick list", async (site) => {
  const [match] = await site.knockout("A", "B");
  await site.ok("POST", "/records", { match: match.id, entry: "A", attributes: { auto: { goals: 1 } } });
  const page = await site.open("/ui/desk/scouting", { token: await site.tokenFor("scout") });
  await page.getByLabel("Team").selectOption("B");
  await press(page, "One more: Auto goals");
  await press(page, "One more: Auto goals");
  await press(page, "Track something");
  await page.getByLabel("What").fill("Climbed");
  await page.getByLabel("Kind").selectOption("yes_no");
  await press(page, "Add");
  await page.getByLabel("Climbed").check();
  await press(page, "Save record");
  await see(page, "2 records");
  assert.deepEqual((await site.ok("GET", "/teams/B/records")).records[0].attributes, {
    auto: { goals: 2 },
    climbed: true,
  });
  await press(page, /^Edit the record of A/);
  await page.getByRole("dialog").getByLabel("Auto goals").fill("0");
  await press(page, "Save");
  await see(page, "Auto goals 0");
  await press(page, "Pick list");
  assert.match(
    await page.getByRole("region", { name: "Pick list" }).locator("tbody tr").first().innerText(),
    /^1\s+B\s+B\s+2/,
  );
});

browserTest("every format on offer has a preview, and a Swiss is paired round by round", async (site) => {
  await site.enter(..."ABCDEFGH");
  const page = await site.openDesk("/ui/desk/draw");
  await press(page, "More formats");
  for (const radio of await page.getByRole("radio").all()) {
    if (await radio.isChecked()) continue;
    const [answer] = await Promise.all([page.waitForResponse("**/stages/preview"), radio.check()]);
    assert.equal(answer.status(), 200, await answer.text());
  }
  await page.getByRole("radio", { name: /^Swiss/ }).check();
  await press(page, "Make the draw");
  await page.waitForURL(/bracket/);
  for (const { id, teams } of (await site.get("/matches")).matches)
    await site.ok("PUT", `/matches/${id}/result`, { winner: teams[0] });
  await page.goBack();
  await press(page, "Pair round 2");
  await press(page, "Pair");
  await see(page, "4 of 8 played");
});

browserTest("entries come from an uploaded file or from pasted cells", async (site) => {
  const page = await site.openDesk("/ui/desk/entries");
  const buffer = Buffer.from("\ufeffname;code\r\nZoë;ZOE\r\n", "utf16le");
  await page
    .getByLabel("Upload a file")
    .setInputFiles({ name: "entries.csv", mimeType: "application/vnd.ms-excel", buffer });
  await press(page, "Add 1 entry");
  await see(page, "Added 1");
  await page.getByLabel("Names, one to a line").fill("Name\tCode\nSmith, Jo\tJO");
  await see(page, "Smith, Jo");
  await press(page, "Add 1 entry");
  await see(page, "2 entries");
  await page.getByLabel("Names, one to a line").fill("Fruit:\nLemon,🍋\nQuince");
  await press(page, "Add 2 entries");
  await see(page, "4 entries");
  assert.deepEqual(
    (await site.get("/entries")).entries.map(({ code, name }) => `${code} ${name}`),
    ["ZOE Zoë", "JO Smith, Jo", "LEM Lemon", "QUI Quince"],
  );
});

browserTest("a poll is posted from the desk by its channel's link, and the public sees its votes", async (site) => {
  const discord = await StandIn.start(site.t, Date.now);
  site.app.worker.add(await discordJob(site.desk, { token: BOT_TOKEN, api: discord.url, timeoutMs: 10_000 }));
  await site.knockout("A", "B");
  const page = await site.openDesk("/ui/desk/polls");
  await press(page, "Post a poll");
  await page.getByLabel("Channel").fill(`https://discord.com/channels/1/${CHANNEL}`);
  await press(page, "Post");
  await closed(page);

  await page.getByRole("link", { name: "Public pages" }).click();
  await page.getByRole("link", { name: "Polls" }).click();
  discord.finalise(discord.polls.at(-1), 4, 9);
  await site.ok("POST", "/polls/process");
  await see(page, "13 votes");
});

browserTest("a draw by lot is made exactly as it was previewed", async (site) => {
  await site.enter(..."ABCDEFGHIJKLMNOP");
  const page = await site.openDesk("/ui/desk/draw");
  await see(page, "Preview: 16 teams");
  const [answer] = await Promise.all([
    page.waitForResponse((response) => /lot/.test(response.request().postData() ?? "")),
    page.getByLabel("Seeding").selectOption("At random"),
  ]);
  const previewed = (await answer.json()).stage.seeds;
  await press(page, "Make the draw");
  await page.waitForURL(/bracket/);
  assert.deepEqual((await site.get("/stages")).stages[0].seeds, previewed);
  assert.notEqual(previewed.join(""), "ABCDEFGHIJKLMNOP");
});
