import assert from "node:assert/strict";
import { browserTest, closed, press, see } from "./browser.ts";

browserTest("the Draw says who is in no stage, takes them as a late entrant, and lengthens a round", async (site) => {
  const { knockout, enter, openDesk, get } = site;
  await knockout("ASH", "BAY", "CAM");
  await enter("DEE");
  const page = await openDesk("/ui/desk/entries");
  await see(page, "DEE is in no draw yet");
  await page.getByRole("link", { name: "Draw", exact: true }).last().click();
  await press(page, "Add a late entrant");
  await press(page, "Add");
  await see(page, /DEE takes the bye in Semi-final 1/);
  await press(page, "Best of");
  await page.getByLabel("Round or match").selectOption({ label: "All of round 1" });
  await page.getByRole("spinbutton", { name: "Best of" }).fill("3");
  await press(page, "Change");
  await closed(page);
  const whole = (await get("/matches")).matches.filter(({ parent }) => !parent);
  assert.deepEqual(
    whole.map(({ teams, best_of = 1 }) => `${teams.join("-")} ${best_of}`),
    ["ASH-DEE 3", "BAY-CAM 3", "???-??? 1"],
  );
});

browserTest("the audit trail undoes a result, or says what depends on it", async ({ knockout, ok, openDesk, get }) => {
  const [, semi, final] = await knockout("ASH", "BAY", "CAM");
  for (const { id } of [semi, final]) await ok("PUT", `/matches/${id}/result`, { winner: "BAY" });
  const [last, first] = (await ok("GET", "/audit?type=result.recorded")).events;
  const page = await openDesk("/ui/desk/audit");
  await press(page, `Undo change ${first.id}`);
  await press(page, "Undo it");
  await see(page, /it decided who plays in Final/);
  await press(page, "Close");
  await press(page, `Undo change ${last.id}`);
  await press(page, "Undo it");
  await see(page, /Undid the result of Final/);
  assert.equal((await get(`/matches/${final.id}`)).status, "ready");
});
