import assert from "node:assert/strict";
import { browserTest, closed, press, see } from "./browser.ts";

browserTest("a policy made in the desk ranks live, explains a total, and seeds a draw", async (site) => {
  const [{ id }] = await site.knockout("ANN", "BO");
  await site.ok("PUT", `/matches/${id}/result`, { winner: "ANN" });
  const desk = await site.openDesk("/ui/desk/rankings");
  await press(desk, "Add policy");
  await desk.getByLabel("Name").fill("Club season");
  await desk.getByLabel("Winner").fill("250");
  await press(desk, "Add");
  await closed(desk);

  const page = await site.open("/ui/rankings");
  await page.getByRole("row", { name: /^1 ANN .*250$/ }).waitFor();
  await site.ok("PUT", `/matches/${id}/result`, { winner: "BO" });
  await page.getByRole("row", { name: /^1 BO .*250$/ }).waitFor();
  await page.getByRole("link", { name: "ANN" }).click();
  await page.getByRole("row", { name: /Runner-up.*60$/ }).waitFor();

  await site.ok("POST", "/competitions", { slug: "next", name: "Next" });
  const entries = (await site.get("/entries")).entries.map(({ code, team_id }) => ({ code, team_id }));
  await site.ok("POST", "/competitions/next/entries", entries);
  await desk.goto("/ui/competitions/next/desk/rankings");
  await press(desk, "Copy to the entries");
  await see(desk, "Copied.");
  await desk.getByRole("link", { name: "Draw" }).click();
  await desk.getByLabel("Seeding").selectOption("By ranking points");
  await press(desk, "Make the draw");
  await see(desk, "The draw is made");
  assert.deepEqual((await site.get("/competitions/next/stages")).stages[0].seeds, ["BO", "ANN"]);
});

browserTest("saving a policy whose only competition is gone leaves it counting none", async (site) => {
  await site.ok("POST", "/competitions", { slug: "old", name: "Old" });
  await site.ok("PUT", "/rankings/season", { name: "Season", competitions: ["old"], ratings: { scale: "elo" } });
  await site.ok("DELETE", "/competitions/old");
  const desk = await site.openDesk("/ui/desk/rankings");
  await press(desk, "Edit Season");
  await see(desk, "None of its competitions is here");
  await desk.getByLabel("Name").fill("Renamed");
  await press(desk, "Save");
  await closed(desk);
  const { name, competitions } = await site.get("/rankings/season");
  assert.deepEqual([name, competitions], ["Renamed", []]);
});
