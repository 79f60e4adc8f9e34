import assert from "node:assert/strict";
import { playedKnockout } from "../support/played-event.ts";
import { browserTest, press, see } from "./browser.ts";

browserTest("a refused field is called by its label, and marked until it is changed", async ({ openDesk }) => {
  const page = await openDesk("/ui/desk/timetable");
  await press(page, "Add period");
  const [start, end] = [page.locator("[name=start]"), page.locator("[name=end]")];
  await page.locator("[name=description]").fill("Morning");
  await start.fill("2030-06-01T10:00");
  await end.fill("2030-06-01T09:00");
  await press(page, "Add");
  const label = await end.evaluate((input: HTMLInputElement) => input.labels?.[0]?.textContent);
  await page.locator(".tone-bad").getByText(`${label}: must not be before the start.`).waitFor();
  assert.deepEqual([await start.getAttribute("aria-invalid"), await end.getAttribute("aria-invalid")], [null, "true"]);
  await end.fill("2030-06-01T12:00");
  await page.locator("[name=end]:not([aria-invalid])").waitFor();
});

browserTest("a name that is too long, or taken, is refused in the organiser's words", async ({ ok, openDesk }) => {
  await ok("POST", "/arenas", { name: "North" });
  const page = await openDesk("/ui/desk/venue");
  await press(page, "Add arena");
  const name = page.locator("dialog [name=name]");
  await name.fill("North");
  await press(page, "Add");
  await see(page, "The arena North already exists. Edit that one, or choose another name.");
  await name.fill("N".repeat(400));
  await press(page, "Add");
  await see(page, /Name: must be at most \d+ characters long\./);
  assert.equal(await name.getAttribute("aria-invalid"), "true");
});

browserTest("a remedy on another page is a link to it", async ({ knockout, ok, openDesk }) => {
  const times = { start_time: "2030-06-01T10:00:00Z", end_time: "2030-06-01T10:01:00Z" };
  await ok("POST", "/periods", { type: "knockout", description: "Finals", ...times });
  await knockout("A", "B", "C", "D");
  const page = await openDesk("/ui/desk/warnings");
  await page.getByRole("link", { name: "Go to Timetable" }).first().click();
  await page.getByRole("heading", { name: "Timetable", level: 1 }).waitFor();
});

browserTest("what is missing, and a wrong token, are told with no advice for programs", async ({ open, knockout }) => {
  await knockout("A", "B");
  const page = await open("/ui/pools/nowhere");
  await see(page, /^There is no pool nowhere\.$/);
  await page.goto("/ui/desk");
  await page.locator("[name=token]").fill("not-a-token");
  await press(page, "Sign in");
  await see(page, "That token is not known");
});

browserTest("the audit trail tells of every change without keys or ISO times", async (site) => {
  const { final } = await playedKnockout(site);
  await site.ok("PATCH", "/court-rules", { last_day: "2030-06-02" });
  await site.ok("PATCH", "/pools/office", { max_predictions: 50 });
  await site.ok("PUT", `/matches/${final.id}/result`, { scores: { A: 7, B: 4 } });
  const page = await site.openDesk("/ui/desk/audit");
  await see(page, "Changed the court rules: last day.");
  await see(page, `Booked ${final.display_name} for 1 Jun 2030, 15:00.`);
  const [corrected, ...earlier] = (await site.ok("GET", "/audit")).events;
  await press(page, `Details of change ${corrected.id}`);
  await page.getByRole("row", { name: /score 5 7/ }).waitFor();
  for (const { id } of earlier) {
    await press(page, "Close");
    await press(page, `Details of change ${id}`);
    await see(page, "Download the full record");
  }
});

browserTest("API wording on a page fails its test, however briefly it shows", async ({ open, faults }) => {
  const page = await open("/ui");
  await page.evaluate(async () => {
    const line = document.body.appendChild(new Text("Change it with PATCH."));
    await Promise.resolve();
    line.remove();
  });
  assert.deepEqual(faults.splice(0), ["The page showed a method: Change it with PATCH."]);
});
