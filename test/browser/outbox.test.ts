import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { browserTest, closed, press, type Site, see } from "./browser.ts";
import { allSent, loseAnswers } from "./network.ts";

const GOALS = { name: "goals", officials: 2, fields: [{ key: "goals", label: "Goals", kind: "counter", points: 1 }] };

async function tokenOf(site: Site, name: string): Promise<string> {
  return (await site.ok("POST", "/tokens", { name, role: "scorer" })).token;
}

async function signIn(page: Page, token: string) {
  await page.getByLabel("Token").fill(token);
  await press(page, "Sign in");
  await page.getByRole("heading", { name: "Results" }).waitFor();
}

async function signOut(page: Page) {
  await press(page, "Sign out");
  await page.getByRole("dialog").getByRole("button", { name: "Sign out" }).click();
}

function goalsOf(page: Page, team: string) {
  return page.getByRole("group", { name: team, exact: true }).getByLabel("Goals", { exact: true });
}

browserTest(
  "results are entered offline, and one that somebody else has scored is not replaced unasked",
  async (site) => {
    const [first, second] = await site.knockout("A", "B", "C", "D");
    const page = await site.openDesk("/ui/desk/results");
    await see(page, "To score (2)");
    await page.context().setOffline(true);
    for (const [match, winner] of [
      [first, "A"],
      [second, "B"],
    ]) {
      await press(page, `Enter result of ${match.display_name}`);
      await page.getByRole("radio", { name: winner }).check();
      await press(page, "Save result");
      await closed(page);
    }
    await site.ok("PUT", `/matches/${second.id}/result`, { winner: "C" });
    await page.context().setOffline(false);
    await press(page, "Outbox: 1 not saved");
    await see(page, "changed by somebody else");
    const winners = async () => (await site.get("/matches")).matches.slice(0, 2).map(({ winner }) => winner);
    assert.deepEqual(await winners(), ["A", "C"]);

    await page.getByRole("link", { name: "Open", exact: true }).click();
    await page.getByLabel("Replace that with mine").check();
    await press(page, "Save correction");
    await closed(page);
    await allSent(page);
    assert.deepEqual(await winners(), ["A", "B"]);
  },
);

browserTest("a record is not doubled by a lost answer and a reload, nor overwritten by the next", async (site) => {
  await site.knockout("A", "B");
  const page = await site.open("/ui/desk/scouting", { token: await site.tokenFor("scout") });
  await loseAnswers(page, "**/records");
  for (const [index, team] of ["A", "B"].entries()) {
    await page.getByLabel("Team").selectOption(team);
    await page.getByLabel("Notes").fill(`Watched ${team}`);
    await press(page, "Save record");
    await page.getByRole("button", { name: `Outbox: ${index + 1} not saved` }).waitFor();
  }
  await page.reload();
  assert.equal(await page.getByLabel("Notes").inputValue(), "");
  await press(page, "Outbox: 2 not saved");
  await page.getByRole("dialog").getByText("Watched A").waitFor();
  await page.unrouteAll({ behavior: "ignoreErrors" });
  await see(page, "Nothing is waiting");
  const { records } = await site.ok("GET", "/records");
  assert.deepEqual(records.map(({ notes }) => notes).sort(), ["Watched A", "Watched B"]);
});

browserTest("a predictor whose answer is lost still gets their private link", async (site) => {
  await site.knockout("ASH", "BAY");
  await site.ok("POST", "/pools", { slug: "office" });
  const page = await site.open("/ui/pools/office/pick");
  await press(page, "Fill the rest by seed");
  await page.getByLabel("Your name").fill("Ada");
  await loseAnswers(page, "**/predictions");
  await press(page, "Save prediction");
  await see(page, "Prediction of Ada is not saved yet");
  await page.reload();
  await see(page, "Prediction of Ada is not saved yet");
  await page.unrouteAll({ behavior: "ignoreErrors" });
  await page.getByRole("link", { name: "Open it" }).click();
  assert.match(await page.getByLabel("Private link").inputValue(), /#key=pick_/);
  assert.equal((await site.get("/pools/office/predictions")).predictions.length, 1);
});

browserTest("the next official on a tablet neither sees nor sends a sheet typed offline", async (site) => {
  const [match] = await site.knockout("A", "B");
  await site.ok("POST", "/score-sheets", GOALS);
  const [ann, ben] = [await tokenOf(site, "Ann"), await tokenOf(site, "Ben")];
  const page = await site.open("/ui/desk/results", { token: ann });
  await see(page, "To score (1)");
  await page.route("**/matches/**", (route) => route.abort());
  await press(page, /^Enter result/);
  await goalsOf(page, "A").fill("17");
  await press(page, "Hand in sheet");
  await closed(page);
  await signOut(page);
  await signIn(page, ben);
  await page.unrouteAll();

  await press(page, "Outbox: 1 not saved");
  await see(page, "Ann typed this");
  assert.doesNotMatch(await page.getByRole("dialog").innerText(), /17/);
  await press(page, "Close");
  await press(page, /^Enter result/);
  assert.equal(await goalsOf(page, "A").inputValue(), "");
  await press(page, "Close");
  const officials = async () => (await site.ok("GET", `/matches/${match.id}/sheet`)).officials;
  assert.deepEqual(await officials(), []);

  await signOut(page);
  await signIn(page, ann);
  await allSent(page);
  assert.deepEqual(await officials(), ["Ann"]);
});

browserTest("a tab that has not heard of a change of official cannot send as the new one", async (site) => {
  const [match] = await site.knockout("A", "B");
  const page = await site.open("/ui/desk", { token: await tokenOf(site, "Ann") });
  await page.route("**/events", (route) => route.abort());
  await page.goto(`/ui/desk/results?match=${match.id}`);
  await page.getByLabel("Score of A").fill("3");
  await page.getByLabel("Score of B").fill("1");
  const body = JSON.stringify({ token: await tokenOf(site, "Ben") });
  const headers = { "content-type": "application/json" };
  await page.evaluate((init) => fetch("/session", init).then(({ ok }) => ok), { method: "POST", headers, body });
  await press(page, "Save result");
  await page.getByRole("button", { name: "Outbox: 1 not saved" }).waitFor();
  assert.equal((await site.get(`/matches/${match.id}`)).status, "ready");
});

browserTest("a revoked scorer is told that their score is not saved, and a new token saves it", async (site) => {
  const [first, second] = await site.knockout("A", "B", "C", "D");
  const page = await site.open("/ui/desk/results", { token: await tokenOf(site, "Zoë") });
  await see(page, "To score (2)");
  await page.context().setOffline(true);
  await press(page, `Enter result of ${first.display_name}`);
  await page.getByRole("radio", { name: "D" }).check();
  await press(page, "Save result");
  await closed(page);
  await press(page, `Enter result of ${second.display_name}`);
  await page.getByLabel("Score of B").fill("4");
  await site.ok("DELETE", `/tokens/${encodeURIComponent("Zoë")}`);
  await page.context().setOffline(false);
  const told = `Not saved: Result of ${first.display_name}; Result of ${second.display_name}.`;
  await page.getByRole("dialog").getByText(told).waitFor();

  await press(page, "Close");
  await signIn(page, await tokenOf(site, "Zoë"));
  await allSent(page);
  assert.equal((await site.get(`/matches/${first.id}`)).winner, "D");
  await press(page, `Enter result of ${second.display_name}`);
  assert.equal(await page.getByLabel("Score of B").inputValue(), "4");
});

browserTest("a browser that will not store anything still sends, and says to keep the page open", async (site) => {
  const [match] = await site.knockout("A", "B");
  const page = await site.openDesk(`/ui/desk/results?match=${match.id}`);
  await page.evaluate("void (Storage.prototype.setItem = () => { throw new DOMException('Full'); })");
  await page.getByRole("radio", { name: "B" }).check();
  await page.context().setOffline(true);
  await press(page, "Save result");
  await press(page, "Outbox: 1 not saved");
  await see(page, "keep this page open");
  await page.context().setOffline(false);
  await see(page, "Nothing is waiting");
  assert.equal((await site.get(`/matches/${match.id}`)).winner, "B");
});
