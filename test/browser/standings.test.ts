import assert from "node:assert/strict";
import { browserTest, closed, press, see } from "./browser.ts";

const PHONE = { viewport: { width: 390, height: 844 } };

/** Each as "A 2-0 B". */
async function play(site, ...results: string[]) {
  const { matches } = await site.get("/matches");
  for (const [first, score, second] of results.map((result) => result.split(" "))) {
    const { id } = matches.find(({ teams }) => teams.includes(first) && teams.includes(second));
    const [own, other] = score.split("-").map(Number);
    await site.ok("PUT", `/matches/${id}/result`, { scores: { [first]: own, [second]: other } });
  }
}

browserTest("a phone and a hall are told who is through, who has withdrawn and what broke a tie", async (site) => {
  await site.enter("A", "B", "C");
  await site.ok("POST", "/stages", { format: "round-robin", name: "Group", tie_breaks: ["score_difference"] });
  await site.ok("POST", "/stages", { format: "single-elimination", name: "Cup", from: "group", top: 2 });
  await play(site, "A 0-0 B", "A 1-0 C", "B 6-1 C");
  await site.ok("PATCH", "/entries/C", { status: "withdrawn" });
  for (const path of ["/ui/standings", "/ui/displays/leaderboard"]) {
    const page = await site.open(`${path}?stage=group`, PHONE);
    for (const text of ["Through to Cup", "Withdrawn", /B is ahead of .*A on score difference: \+5 to \+1/])
      await see(page, text);
    assert.ok(await page.evaluate("document.documentElement.scrollWidth <= innerWidth"));
  }
});

browserTest("the desk ends a Swiss, orders its tie, and changes that order", async (site) => {
  await site.enter("A", "B", "C", "D");
  await site.ok("POST", "/stages", { format: "swiss" });
  await play(site, "A 1-0 C", "B 1-0 D");
  const [desk, now] = [await site.openDesk("/ui/desk/draw"), await site.open("/ui")];
  await see(now, "Latest results");
  assert.equal(await now.getByText(/won by/).count(), 0);
  await press(desk, "End after round 1");
  await press(desk, "Make it the last round");
  await see(now, /won by/);

  for (const [button, champion] of [
    ["Settle ties", "B"],
    ["Change the order of ties", "A"],
  ]) {
    await press(desk, button);
    await desk.getByRole("spinbutton").nth(0).fill("2");
    await desk.getByRole("spinbutton").nth(1).fill("1");
    await press(desk, "Save the order");
    await closed(desk);
    assert.equal((await site.get("/stages/swiss")).champion, champion);
  }
});

browserTest("a team's page counts a tie as one match", async (site) => {
  await site.enter("A", "B");
  await site.ok("POST", "/stages", { format: "single-elimination", tie_format: "duo" });
  const parts = (await site.get("/matches")).matches.filter(({ parent }) => parent);
  for (const { id } of parts) await site.ok("PUT", `/matches/${id}/result`, { winner: "A" });
  await see(await site.open("/ui/teams/A"), /Played\s*1\s*Won\s*1/);
});
