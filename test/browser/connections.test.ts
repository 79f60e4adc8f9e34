import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { startReceiver } from "../relay/receiver.ts";
import { startApp } from "../support/app.ts";
import { browserTest, closed, press, see } from "./browser.ts";

const ON_ONE_MACHINE = { allowPrivateAddresses: true };

browserTest(
  "a webhook is made, fails, is tried again, paused and deleted",
  async (site) => {
    const receiver = await startReceiver(site.t, [500, 200]);
    const desk = await site.openDesk("/ui/desk/connections");
    await press(desk, "Add webhook");
    await desk.getByLabel("Address").fill(receiver.url);
    await desk.getByLabel("Entries").check();
    await press(desk, "Add");
    assert.match(await desk.getByLabel("Secret").inputValue(), /^whsec_/);
    const [{ topics, competition }] = (await site.ok("GET", "/webhooks")).webhooks;
    assert.deepEqual([topics, competition], [["entry"], "main"]);

    await site.enter("Ash");
    site.app.worker.start();
    await press(desk, /^Deliveries/);
    await Promise.all([see(desk, "Failed"), see(desk, "Delivered")]);
    await press(desk, "Close");

    await press(desk, "Pause");
    await see(desk, "Paused");
    await press(desk, /^Delete the webhook/);
    await press(desk, "Delete webhook");
    await see(desk, "Nothing is sent anywhere.");
  },
  ON_ONE_MACHINE,
);

browserTest(
  "a competition is followed by the address of one of its pages, and a failed check says so",
  async (site) => {
    const other = await startApp(site.t);
    await other.ok("POST", "/competitions", { slug: "away", name: "Away Cup" });
    const desk = await site.openDesk("/ui/desk/connections");
    await press(desk, "Follow a competition");
    await desk.getByLabel("address").fill(`${await other.listen()}/ui/competitions/away/bracket?team=A`);
    await press(desk, "Follow");
    await see(desk, "Away Cup");

    await other.ok("POST", "/competitions/away/entries", { name: "Ash" });
    await press(desk, "Check now");
    await desk.locator(".toaster").getByText("Up to date", { exact: true }).waitFor();
    assert.equal((await site.get("/competitions/away/entries")).entries.length, 1);

    await other.ok("DELETE", "/competitions/away");
    await press(desk, "Check now");
    await Promise.all([see(desk, "The check failed."), see(desk, "Out of date")]);
    await press(desk, "Stop following");
    await desk.getByRole("dialog").getByRole("button", { name: "Stop following" }).click();
    await see(desk, "No other server is followed.");
    assert.equal((await site.get("/competitions/away/entries")).entries.length, 1);
  },
  ON_ONE_MACHINE,
);

browserTest(
  "an export is imported over later work only once that is confirmed, and a backup downloads",
  async (site) => {
    const [final] = await site.knockout("Ash", "Bay");
    const saved = Buffer.from(JSON.stringify(await site.ok("GET", "/export")));
    await site.ok("PUT", `/matches/${final.id}/result`, { winner: "Ash" });
    const desk = await site.openDesk("/ui/desk/settings");
    async function bringIn(buffer: Buffer) {
      await desk.getByLabel("File").setInputFiles({ name: "cup.json", mimeType: "application/json", buffer });
      await press(desk, "Import");
    }
    await press(desk, "Import a competition");
    await bringIn(saved.subarray(0, 100));
    await see(desk, "cup.json is not a whole matchdesk export");
    await bringIn(saved);
    await see(desk, "is here already, and may hold work");
    assert.equal((await site.get("/matches")).matches[0].winner, "Ash");
    await press(desk, "Back up and replace");
    await see(desk, /What it replaced is in the backup \S+before-import\.db/);
    assert.equal((await site.get("/matches")).matches[0].winner, undefined);
    await press(desk, "Close");
    await closed(desk);

    await press(desk, "Import a competition");
    await desk.getByLabel("As a separate copy").check();
    await bringIn(saved);
    await see(desk, "was added. It has 2 entries and 0 results.");
    await press(desk, "Close");

    const downloading = desk.waitForEvent("download");
    await desk.getByRole("link", { name: "Download a backup" }).click();
    assert.equal((await readFile(await (await downloading).path())).toString("latin1", 0, 15), "SQLite format 3");
  },
);

browserTest("a robot is noted, renamed and deleted", async (site) => {
  const { entries } = await site.enter("Ash");
  const desk = await site.openDesk("/ui/desk/scouting?show=robots");
  await press(desk, "Add robot");
  await desk.getByLabel("Name").fill("Zip");
  await press(desk, "Add");
  await press(desk, "Edit Zip");
  await desk.getByLabel("Name").fill("Zap");
  await press(desk, "Save");
  await closed(desk);
  assert.equal((await site.ok("GET", `/directory/teams/${entries[0].team_id}/robots`)).robots[0].name, "Zap");
  await press(desk, "Delete Zap");
  await press(desk, "Delete robot");
  await see(desk, "None has been noted.");
});
