import assert from "node:assert/strict";
import { discordJob } from "../../src/worker/discord/connect.ts";
import { BOT_TOKEN, CHANNEL, MISHAPS, StandIn } from "../polls/stand-in.ts";
import { browserTest, closed, press, see } from "./browser.ts";

browserTest("with no bot, a poll bracket goes from an empty server to its champion by hand", async (site) => {
  const page = await site.openDesk("/ui/desk/polls");
  await page.getByRole("link", { name: "Add the entries" }).click();
  await page.getByLabel("Names, one to a line").fill("Lemon\nLime\nPlum");
  await press(page, "Add 3 entries");
  await see(page, "Next: make the draw");
  await page.goto("/ui/desk/polls");
  for (const winner of ["Lime", "Plum"]) {
    await press(page, "Pair the next two");
    await press(page, /result of/);
    await page.getByRole("radio", { name: winner }).check();
    await press(page, "Save result");
    await closed(page);
  }
  await page.locator(".winners").getByRole("link", { name: "Plum" }).waitFor();
});

browserTest("the desk tells the truth about a failing poll, and offers ways out", async (site) => {
  const discord = await StandIn.start(site.t, Date.now);
  site.app.worker.add(await discordJob(site.desk, { token: BOT_TOKEN, api: discord.url, timeoutMs: 10_000 }));
  await site.knockout("ASH", "BAY");
  const page = await site.openDesk("/ui/desk/polls");
  await press(page, "Post a poll");
  await page.getByLabel("Channel").fill(`https://discord.com/channels/77/${CHANNEL}`);
  await press(page, "Post");
  const link = await page.getByRole("link", { name: "Vote in Discord" }).getAttribute("href");
  assert.equal(link, `https://discord.com/channels/@me/${CHANNEL}/${discord.polls[0].id}`);

  discord.next("read", MISHAPS.serverError);
  await press(page, "Check now");
  await press(page, "Check");
  await see(page, "Poll 1 could not be checked");
  discord.polls[0].isDeleted = true;
  await press(page, "Check");
  await see(page, "Poll 1 has failed");
  assert.equal(await page.getByText("Checked", { exact: true }).count(), 0);
  await page.goto("/ui/desk/warnings");
  await see(page, "its message was deleted");

  await page.goto("/ui/desk/polls");
  for (const name of ["Post again", "Cancel"]) await page.getByRole("button", { name, exact: true }).waitFor();
  await press(page, "Decide");
  await page.getByLabel("Winner").selectOption("BAY");
  await press(page, "Decide");
  await page.locator(".winners").getByRole("link", { name: "BAY" }).waitFor();
});
