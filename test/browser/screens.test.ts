import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { browserTest, press, see } from "./browser.ts";

const numbered = (count: number) => Array.from({ length: count }, (_, index) => `T${index + 1}`);

async function viewBox(page: Page) {
  return (await page.locator("[role=application] > svg").getAttribute("viewBox"))?.split(" ").map(Number) ?? [];
}

browserTest("a result appears on screens that are already open, and a deleted team's row goes", async (site) => {
  await site.enter("LATE");
  await site.ok("PATCH", "/entries/LATE", { status: "alternate" });
  const [match] = await site.knockout("A", "B");
  const [phone, hall, teams] = [
    await site.open("/ui"),
    await site.open("/ui/displays/arena"),
    await site.open("/ui/teams"),
  ];
  await Promise.all([see(phone, "Up next"), see(hall, "Up next"), see(teams, "LATE")]);

  await site.ok("PUT", `/matches/${match.id}/result`, { scores: { A: 17, B: 41 } });
  await Promise.all([see(phone, /won by/), see(hall, "41")]);
  await site.ok("DELETE", "/entries/LATE");
  await teams.getByRole("link", { name: /LATE/ }).waitFor({ state: "detached" });
});

browserTest("a screen says when it has lost the server, keeps what it has, and catches up by itself", async (site) => {
  const [match] = await site.knockout("A", "B");
  const page = await site.open("/ui/displays/arena");
  await see(page, "Up next");
  const cut = (socket) => socket.destroy();
  site.app.server.on("connection", cut).closeAllConnections();
  await site.ok("PUT", `/matches/${match.id}/result`, { scores: { A: 17, B: 41 } });
  await see(page, "Reconnecting");
  await see(page, "Up next");

  site.app.server.off("connection", cut);
  await see(page, "41");
  await page.getByText("Reconnecting").waitFor({ state: "detached" });
});

browserTest(
  "the countdown follows the server's clock, not the device's",
  async (site) => {
    await site.ok("PATCH", "/config", { match_slots: { pre: 60, match: 180, post: 60 } });
    await site.ok("POST", "/periods", { start_time: "2030-06-01T10:00:00Z", end_time: "2030-06-01T11:00:00Z" });
    await site.knockout("A", "B");
    const page = await site.open("/ui/displays/arena");
    assert.match(await page.getByRole("timer").innerText(), /Time left\s+2:[34]\d/);
  },
  { time: "2030-06-01T10:01:11Z" },
);

browserTest("a team named like a script tag is only ever text", async (site) => {
  const name = `<script>alert(1)</script><img src=x onerror=alert(2)>"'&amp;`;
  await site.ok("PATCH", "/competitions/main", { name });
  await site.ok("POST", "/entries", { code: "X", name });
  const [match] = await site.knockout("B");
  const page = await site.openDesk("/ui");
  const paths = ["", "/schedule", "/bracket", "/standings", "/teams/X", "/displays/arena", "/desk/entries"];
  for (const path of [...paths, `/desk/results?match=${match.id}`]) {
    await page.goto(`/ui${path}`);
    await page.locator("main").getByText(name).first().waitFor({ state: "attached" });
    assert.equal(await page.locator("body script, img[src=x]").count(), 0, path);
    assert.ok((await page.title()).endsWith(name), path);
  }
});

browserTest("the bracket's tree is worked by keyboard alone", async (site) => {
  const [first] = await site.knockout("Ash", "Bay", "Cam", "Dee");
  const page = await site.open("/ui/bracket?view=list");
  await page.getByRole("tree").waitFor();
  await page.getByRole("link", { name: "SVG" }).focus();
  const focused = page.locator(":focus");

  async function after(key: string, label: RegExp, expanded: string | null = null) {
    await page.keyboard.press(key);
    assert.match(await focused.locator("> p").innerText(), label, key);
    assert.equal(await focused.getAttribute("aria-expanded"), expanded, key);
    assert.equal(await page.locator("[role=tree] [tabindex='0']").count(), 1);
  }
  await after("Tab", /^Knockout/, "true");
  await after("ArrowDown", /^Semi-finals/, "false");
  await after("ArrowRight", /^Semi-finals/, "true");
  await after("ArrowRight", /Ash, Dee$/);
  await after("ArrowDown", /Bay, Cam$/);
  await after("ArrowLeft", /^Semi-finals/, "true");
  await after("ArrowLeft", /^Semi-finals/, "false");
  await after("End", /^Final/, "false");
  await after("Home", /^Knockout/, "true");
  await after("f", /^Final/, "false");
  await after("ArrowUp", /^Semi-finals/, "false");
  await after("Enter", /^Semi-finals/, "true");
  await after("ArrowDown", /Ash, Dee$/);

  await site.ok("PUT", `/matches/${first.id}/result`, { scores: { Ash: 1, Dee: 2 } });
  await see(page, "Dee 2 (won)");
  await page.keyboard.press("Enter");
  await page.getByRole("dialog", { name: first.display_name }).waitFor();
  await page.keyboard.press("Escape");
  await page.locator("dialog").waitFor({ state: "detached" });
  await after("ArrowDown", /Bay, Cam$/);
});

browserTest("a large bracket pans, zooms and resets by its view box, and draws only what is in view", async (site) => {
  const matches = await site.knockout(...numbered(256));
  const own = matches.find(({ teams }) => teams.includes("T2"));
  await site.ok("PUT", `/matches/${own.id}/result`, { winner: "T2" });
  const page = await site.open("/ui/bracket?team=T2");
  await page.locator("[data-followed][data-status=done]").waitFor();
  assert.ok((await page.locator("[data-match]").count()) < 50);
  assert.ok(await page.locator(".connector.followed").getAttribute("d"));

  const first = await viewBox(page);
  await press(page, "Zoom in");
  const zoomed = await viewBox(page);
  assert.ok(Math.abs(first[2] / zoomed[2] - 1.25) < 1e-9);
  await page.mouse.move(600, 400);
  await page.mouse.down();
  await page.mouse.move(500, 300, { steps: 2 });
  await page.mouse.up();
  await page.locator(`[role=application] > svg:not([viewBox^="${zoomed[0]} "])`).waitFor();
  const dragged = await viewBox(page);
  assert.ok(dragged[0] > zoomed[0] && dragged[1] > zoomed[1] && dragged[2] === zoomed[2]);
  assert.equal(await page.locator("dialog").count(), 0);
  await press(page, "Reset the view");
  assert.deepEqual(await viewBox(page), first);
});
