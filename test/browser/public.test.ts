import assert from "node:assert/strict";
import { browserTest, see } from "./browser.ts";
import { NOW, startArenaDay, startCourtDay } from "./halls.ts";

browserTest(
  "two draws of one name are told apart, and byes, disqualifications and stoppages are shown",
  async (site) => {
    const { stopped } = await startCourtDay(site);
    const match = (await site.get("/matches")).matches.find(
      ({ status, teams }) => status === "ready" && teams.includes("W2"),
    );
    await site.ok("PUT", `/matches/${match.id}/result`, { scores: { W2: 9, W3: 1 }, disqualified: ["W2"] });

    const page = await site.open("/ui/schedule?show=all");
    const card = page.locator(".match", { hasText: "Disqualified" });
    assert.match(await card.innerText(), /^Women\s[\s\S]*Court[\s\S]*Polytechnic 2\s+Disqualified/);
    assert.deepEqual(await page.getByLabel("Stage").locator("option").allInnerTexts(), [
      "All stages",
      "Women · Knockout",
      "Men · Knockout",
    ]);
    assert.equal(await page.getByLabel("Byes table").locator("tbody tr").count(), 6);

    await page.goto("/ui/teams/W1");
    await see(page, "Women · Knockout · Round 1");
    await page.goto("/ui/standings");
    await see(page, "1 played so far.");
    await page.goto("/ui/bracket");
    await page.locator(`[data-match="${match.id}"]`).getByText("DQ").waitFor();
    assert.equal(await page.locator("[data-status=skipped]").count(), 3);
    await page.goto(`/ui/bracket?stage=${(await site.get(`/stages/${stopped.stage}`)).slug}`);
    await page.locator(`[data-match="${stopped.id}"]`).getByText("Stopped", { exact: true }).waitFor();

    for (const path of ["/teams/W2/calendar.ics", "/print/teams?team=W2", "/print/sheets", "/schedule.csv"]) {
      assert.match(await site.ok("GET", path), /Women · Knockout/, path);
    }
  },
  { time: NOW },
);

browserTest(
  "a knockout card names the seeds who are to come, whichever corner is empty",
  async (site) => {
    await startArenaDay(site);
    const { matches } = await site.get("/matches?type=knockout");
    const short = matches.filter(({ teams }) => teams.includes(null));
    assert.ok(short.some(({ teams }) => teams.at(-1) !== null));
    const page = await site.open("/ui/schedule");
    await see(page, "in League");
    for (const { display_name, slots } of short) {
      const shown = page.locator(".match", { hasText: display_name });
      const expected = slots.flatMap(({ label }) => label ?? []).sort();
      const cards = await shown.evaluateAll((all) =>
        all.map((card) => [...card.querySelectorAll(".entrant")].map((name) => name.textContent).sort()),
      );
      assert.ok(
        cards.some((names) => String(names) === String(expected)),
        `${expected} among ${cards.join(" | ")}`,
      );
    }
  },
  { time: NOW },
);

browserTest("an alliance that leads an unfinished match is not marked as its winner", async (site) => {
  await site.enter("A", "B", "C", "D");
  await site.ok("POST", "/stages", { format: "league", matches: [{ teams: ["A", "B", "C", "D"] }] });
  const file = await site.ok("GET", "/export");
  const { id } = file.matches[0];
  file.matches[0].sides = ["red", "blue"];
  await site.ok("POST", "/imports?force=true", file);
  await site.ok("PUT", `/matches/${id}/result`, { scores: { red: 9, blue: 1 }, outcome: "suspended" });
  const page = await site.open("/ui");
  await see(page, "Suspended");
  assert.equal(await page.getByRole("img", { name: "Won" }).count(), 0);
  assert.doesNotMatch(await site.get("/schedule.csv"), /,red,/);
  await site.ok("PUT", `/matches/${id}/result`, { scores: { red: 9, blue: 1 } });
  await page.getByRole("img", { name: "Won" }).nth(1).waitFor();
  assert.match(await site.get("/schedule.csv"), /,red,/);
});
