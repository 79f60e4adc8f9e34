import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { browserTest, closed, press, type Site, see } from "./browser.ts";

const field = (page: Page, label: string) => page.getByLabel(label, { exact: true }).last();
const choose = (page: Page, label: string, option: string | RegExp) =>
  field(page, label)
    .evaluate((select: HTMLSelectElement) => [...select.options].map(({ text }) => text))
    .then((texts) =>
      field(page, label).selectOption({
        label: texts.find((text) => (option instanceof RegExp ? option.test(text) : text === option)) ?? String(option),
      }),
    );
const unfold = (page: Page, title: string) => page.locator("summary", { hasText: title }).last().click();
const pairings = async ({ get }: Site, query = "") =>
  (await get(`/matches?${query}`)).matches.map(({ teams }) => teams.join("")).join(" ");

async function submit(page: Page, button: string) {
  await press(page, button);
  await closed(page);
}

async function draw(page: Page) {
  await press(page, "Make the draw");
  await page.waitForURL(/stage=/);
  await page.goto("/ui/desk/draw");
}

/** The earlier letter wins. */
async function playReady({ get, ok }: Site) {
  for (const { id, teams } of (await get("/matches?status=ready")).matches)
    await ok("PUT", `/matches/${id}/result`, { winner: teams.toSorted()[0] });
}

browserTest("groups get points and tie-breaks, and send the top two of each to a knockout", async (site) => {
  await site.enter(..."ABCDEFGH");
  const page = await site.openDesk("/ui/desk/draw");
  await page.getByRole("radio", { name: /^Round robin/ }).check();
  await unfold(page, "Points and tie-breaks");
  await field(page, "Points for a win").fill("3");
  await field(page, "Points for a draw").fill("1");
  await choose(page, "Level on points", "Sets, then games");
  await choose(page, "Level on points", "My own order");
  await press(page, "Remove: Game difference");
  await choose(page, "Add a tie-break", "Score difference");
  await press(page, "Move up: Score difference");
  await choose(page, "If somebody withdraws", "Their results are struck out");
  await draw(page);
  await press(page, "Add a stage");
  await see(page, "2nd in Group B");
  await field(page, "Final is best of").fill("3");
  await draw(page);
  await see(page, "4 teams · The top 2 of each group of Round robin · 0 of 3 played");
  await press(page, "Add a stage");
  await see(page, "3rd in Group A");

  const [groups, knockout] = (await site.get("/stages")).stages;
  assert.deepEqual(groups.points, { win: 3, draw: 1, loss: 0 });
  assert.deepEqual(groups.tie_breaks, ["head_to_head", "score_difference", "set_difference"]);
  assert.deepEqual([groups.withdrawn_results, knockout.places, knockout.best_of_final], ["annul", [1, 2], 3]);

  await page.reload();
  await press(page, "Change who plays");
  await choose(page, "Going on", "The best overall");
  await field(page, "How many qualify").fill("3");
  await unfold(page, "More about the qualifiers");
  await field(page, "I place them, by hand or by lot").check();
  await submit(page, "Save");
  await playReady(site);
  await see(page, /(C, D|D, C) are level for the last places/);
  await press(page, "Place the qualifiers");
  for (const [line, code] of [..."BAC"].entries()) await choose(page, `Qualifier ${line + 1}`, code);
  await submit(page, "Place them");
  await press(page, "Replace a team");
  await choose(page, "Leaving", "C");
  await submit(page, "Replace");
  assert.deepEqual((await site.get("/stages/knockout")).seeds, ["B", "A", "D"]);
});

browserTest("a league is planned as it was previewed, extended, and changed match by match", async (site) => {
  await site.enter(..."ABCDEF");
  const page = await site.openDesk("/ui/desk/draw");
  await press(page, "More formats");
  await page.getByRole("radio", { name: /^League/ }).check();
  await field(page, "Matches for each team").fill("3");
  await see(page, "Each team plays 3 matches");
  const previewed = await page.locator(".preview li li").allTextContents();
  await draw(page);
  assert.equal(await pairings(site), previewed.join(" "));
  await press(page, "Extend the league");
  await submit(page, "Add the matches");
  await see(page, "0 of 12 played");

  await page.getByRole("link", { name: "Matches", exact: true }).last().click();
  await press(page, "Add a match");
  await choose(page, "Team 1", "A");
  await choose(page, "Team 2", "B");
  await submit(page, "Add");
  await press(page, "Change Match 12");
  await choose(page, "Team 2", "F");
  await unfold(page, "Length, scoring and points");
  await field(page, "Its points count so many times").fill("2");
  await submit(page, "Save");
  await press(page, "Delete Match 0");
  await submit(page, "Delete match");
  const { matches } = await site.get("/matches");
  assert.deepEqual([matches.length, matches.at(-1).teams, matches.at(-1).weight], [12, ["A", "F"], 2]);
});

browserTest("a knockout keeps clubs apart, and its lines, settings and consolation follow", async (site) => {
  const clubs = { A: "North", H: "North", B: "South", G: "South", C: "East", F: "East", D: "West", E: "West" };
  const entries = [..."ABCDEFGH"].map((code) => ({ code, name: code, attributes: { club: clubs[code] } }));
  await site.ok("POST", "/entries", entries);
  const page = await site.openDesk("/ui/desk/draw");
  await unfold(page, "Seeds, and keeping apart");
  await field(page, "The same club").check();
  await draw(page);
  for (const [top, bottom] of (await pairings(site, "status=ready")).split(" "))
    assert.notEqual(clubs[top], clubs[bottom]);

  await press(page, "Swap two teams");
  await choose(page, "This team", /^A \(Quarter-final 1\)/);
  await choose(page, "Changes places with", /^B /);
  await submit(page, "Swap");
  const swapped = (await site.get("/stages/knockout")).seeds;
  assert.deepEqual(swapped.slice(0, 2), ["B", "A"]);
  await press(page, "Settings");
  await field(page, "Play for third place").check();
  await submit(page, "Save");
  await see(page, "0 of 8 played");
  assert.deepEqual((await site.get("/stages/knockout")).seeds, swapped);

  await playReady(site);
  await press(page, "Draw a consolation");
  const volunteers = page.getByRole("group", { name: "Who wants to play" }).getByRole("checkbox");
  for (const index of [0, 1, 2]) await volunteers.nth(index).check();
  await submit(page, "Make the draw");
  await see(page, "3 teams · 0 of 2 played");
});

browserTest("flights are previewed, and open lines are filled by hand", async (site) => {
  await site.enter(..."ABCDEFGH");
  const page = await site.openDesk("/ui/desk/draw");
  await unfold(page, "Seeds, and keeping apart");
  await choose(page, "The draw places", "Only the seeds");
  await unfold(page, "Split into flights");
  await field(page, "Flights").fill("2");
  await see(page, "Preview: 2 flights");
  await draw(page);
  await press(page, "Fill the open lines");
  await choose(page, "Line 3: Semi-final 2", "H");
  await field(page, "Draw the rest by lot").check();
  await submit(page, "Place them");
  assert.deepEqual((await site.get("/stages/flight-2")).seeds, [..."EFHG"]);
});

browserTest(
  "a Swiss round is taken back, paired with an absentee or by hand, changed, and made the last",
  async (site) => {
    await site.enter(..."ABCDE");
    await site.ok("POST", "/stages", { format: "swiss" });
    const page = await site.openDesk("/ui/desk/draw");
    await see(page, "0 of 2 played");
    await press(page, "Undo round 1");
    await submit(page, "Undo the round");
    await press(page, "Pair round 1");
    await field(page, "A").check();
    await submit(page, "Pair");
    assert.equal([...(await pairings(site))].sort().join("").trim(), "BCDE");
    await playReady(site);

    await press(page, "Pair round 2");
    await press(page, "By hand");
    const seats = { "Match 1": "A", "Opponent in match 1": "B", "Match 2": "C", "Opponent in match 2": "D" };
    for (const [label, code] of Object.entries({ ...seats, "Has a bye, worth a win": "E" }))
      await choose(page, label, code);
    await submit(page, "Pair");
    await press(page, "End after round 2");
    await submit(page, "Make it the last round");
    await page.goto("/ui/desk/matches");
    await press(page, /^Change Round 2 match 1/);
    await choose(page, "Team 2", "D");
    await submit(page, "Save");
    assert.equal(await pairings(site, "status=ready"), "AD CB");
    await playReady(site);
    assert.equal((await site.get("/stages/swiss")).finished, true);
  },
);

browserTest("a bracket is made by hand, match by match", async (site) => {
  await site.enter(..."ABC");
  const page = await site.openDesk("/ui/desk/draw");
  await press(page, "More formats");
  await page.getByRole("radio", { name: /^Bracket by hand/ }).check();
  await press(page, "Make the draw");
  for (const [first, second] of [
    ["B", "C"],
    ["A", /^Winner of/],
  ] as const) {
    await press(page, "Add a match");
    await choose(page, "Team 1", first);
    await choose(page, "Team 2", second);
    await submit(page, "Add");
  }
  await playReady(site);
  assert.equal(await pairings(site), "BC AB");
});

browserTest("a round's sets are shortened, and a rebuy is declined", async (site) => {
  await site.enter(..."ABCD");
  await site.ok("POST", "/stages", { format: "rebuy", match_format: "SET3-S:6/TB7" });
  const page = await site.openDesk("/ui/desk/draw");
  await press(page, "Change the sets");
  await choose(page, "Round", "Round 1");
  await choose(page, "Scored as", "One set to 8");
  await submit(page, "Change");
  await press(page, "Rebuy");
  await choose(page, "Their answer", "Declines");
  await submit(page, "Save");
  for (const { round, match_format } of (await site.get("/matches")).matches)
    assert.equal(match_format, round === 1 ? "SET1-S:8/TB7" : "SET3-S:6/TB7");
  assert.deepEqual((await site.get("/stages/knockout")).rebuy_answers, { A: false });
});

browserTest("a tie has the singles and doubles asked for, and takes a substitute", async (site) => {
  const squad = (code: string) => ({
    code,
    name: code,
    members: [1, 2].map((n) => ({ code: code + n, name: code + n })),
  });
  await site.ok("POST", "/entries", [squad("A"), squad("B")]);
  const page = await site.openDesk("/ui/desk/draw");
  await unfold(page, "Scoring, sets and team ties");
  await choose(page, "Each match is", "A tie of singles and doubles");
  await field(page, "Singles in a tie").fill("1");
  await draw(page);
  const [tie, ...parts] = (await site.get("/matches")).matches;
  assert.equal(parts.length, 2);
  await site.ok("PUT", `/matches/${tie.id}/line-ups/B`, { Singles: [["B1"]] });
  await page.goto(`/ui/desk/ties/${tie.id}`);
  await press(page, "Substitute in Singles 1");
  await choose(page, "Team", "B");
  await choose(page, "Player", "B2");
  await submit(page, "Save");
  const [singles] = (await site.get(`/matches/${tie.id}/scorecard`)).collections;
  assert.equal(singles.matches[0].players[1][0].code, "B2");
});
