import assert from "node:assert/strict";
import { browserTest, closed, press, see } from "./browser.ts";

browserTest("an award is given, changed and taken back, and the public sees it beside the champion", async (site) => {
  const [final] = await site.knockout("Ash", "Bay");
  await site.ok("PATCH", "/entries/Bay", { rookie: true });
  const [desk, front, list] = [
    await site.openDesk("/ui/desk/awards"),
    await site.open("/ui"),
    await site.open("/ui/awards"),
  ];
  await see(list, "No awards yet");
  assert.doesNotMatch(await front.locator("main").innerText(), /Champion|won by/);

  await press(desk, "Add award");
  await desk.getByLabel("Award", { exact: true }).fill("Fair play / spirit");
  await desk.getByRole("checkbox", { name: "Bay" }).check();
  await press(desk, "Add");
  await front.locator(".award", { hasText: "Fair play / spirit" }).getByText("Bay").waitFor();
  await see(list, "Fair play");
  assert.doesNotMatch(await list.locator("main").innerText(), /rookie|place/);

  await press(desk, "Add award");
  await desk.getByLabel("Award", { exact: true }).fill("fair play / Spirit");
  await press(desk, "Add");
  await see(desk, "has been given already");
  await press(desk, "Close");

  await press(desk, "Edit Fair play / spirit");
  await desk.getByRole("checkbox", { name: "Ash" }).check();
  await press(desk, "Save");
  await closed(desk);
  assert.deepEqual((await site.get("/awards/given")).awards, [{ name: "Fair play / spirit", teams: ["Ash", "Bay"] }]);

  await site.ok("PUT", `/matches/${final.id}/result`, { winner: "Ash" });
  await front.getByRole("listitem").filter({ hasText: "Champion" }).getByText("Ash").waitFor();
  await list.locator(".award", { hasText: "Second place" }).getByText("Bay").waitFor();

  await press(desk, "Delete Fair play / spirit");
  await press(desk, "Delete award");
  await front.locator(".award").waitFor({ state: "detached" });
});

browserTest("a penalty is given, corrected and removed, and the table follows", async (site) => {
  await site.enter("Ash", "Bay", "Cam");
  await site.ok("POST", "/stages", { format: "round-robin" });
  const desk = await site.openDesk("/ui/desk/extra-points");
  const pointsOfBay = async () => (await site.get("/standings")).standings.find(({ code }) => code === "Bay").points;
  await press(desk, "Add points");
  await desk.getByLabel("Team").selectOption("Bay");
  await desk.getByLabel("Points in the table").fill("-3");
  await desk.getByLabel("Reason").fill("Late");
  await press(desk, "Add");
  await closed(desk);
  assert.equal(await pointsOfBay(), -3);

  await press(desk, "Edit the -3 of Bay");
  await desk.getByLabel("Points in the table").fill("1.5");
  await press(desk, "Save");
  await closed(desk);
  assert.equal(await pointsOfBay(), 1.5);

  await press(desk, "Delete the +1.5 of Bay");
  await press(desk, "Delete points");
  await closed(desk);
  assert.equal(await pointsOfBay(), 0);
});
