import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { DAY_1, hours } from "../courts/event.ts";
import { ADMIN_TOKEN } from "../support/app.ts";
import { browserTest, closed, press, see } from "./browser.ts";

const PHONE = { token: ADMIN_TOKEN, viewport: { width: 390, height: 844 }, hasTouch: true };
const BEFORE_THE_DAY = { time: "2030-05-01T08:00:00Z" };
const COURTS = ["1", "2", "3"].map((name) => ({ name, hours: [hours(DAY_1)] }));
const PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

const box = (page: Page, label: string) => page.getByLabel(label, { exact: true }).last();
const namesOf = (rows) => rows.map(({ name }) => name);

async function submit(page: Page, button: string) {
  await press(page, button);
  await closed(page);
}

async function addPair(page: Page, first: string, second: string) {
  await press(page, "Add pair");
  await box(page, "Player 1").fill(first);
  await box(page, "Player 2").fill(second);
  await submit(page, "Add");
}

async function fillTheCourts(page: Page) {
  await press(page, "Fill the courts");
  await page.getByLabel("Also move matches that have not started").check();
  await see(page, /matches fit, and 0/);
  await submit(page, "Schedule these");
}

browserTest(
  "pairs are made of known people, who are never booked on two courts and see every match on their page",
  async ({ ok, get, open }) => {
    await ok("POST", "/arenas", COURTS);
    await ok("POST", "/divisions", [{ name: "Singles" }, { name: "Veterans" }]);
    await ok("POST", "/entries", [{ name: "Ána Silva", code: "ANA" }, { name: "Bo Lind" }]);
    await ok("POST", "/entries", { name: "Gus", division: "veterans" });
    const desk = await open("/ui/desk/entries?view=divisions", PHONE);
    await press(desk, "Add division");
    await box(desk, "Name").fill("Mixed doubles");
    assert.equal(await box(desk, "Who enters").inputValue(), "pairs");
    await submit(desk, "Add");

    await press(desk, "List");
    await box(desk, "Division").selectOption("Mixed doubles");
    await press(desk, "Add pair");
    await box(desk, "Player 1").fill("ana  silva");
    assert.match(await box(desk, "Who is ana  silva?").innerText(), /^The same person \(Singles\)/);
    await box(desk, "Player 2").fill("Cy");
    await submit(desk, "Add");
    await addPair(desk, "Di", "Ed");
    await box(desk, "Division").selectOption("Veterans");
    await press(desk, "Add player");
    await box(desk, "Player").fill("silv");
    await press(desk, "Ána Silva (Singles, Mixed doubles)");
    await submit(desk, "Add");

    for (const division of ["singles", "veterans", "mixed-doubles"]) {
      await ok("POST", "/stages", { format: "single-elimination", division });
    }
    await desk.goto("/ui/desk/courts");
    await fillTheCourts(desk);
    const slots = (await get("/matches")).matches.map(({ times }) => times.slot);
    slots.sort((a, b) => a.start.localeCompare(b.start));
    assert.ok(slots[0].end <= slots[1].start && slots[1].end <= slots[2].start, JSON.stringify(slots));

    const own = await open("/ui/teams/ANA");
    await see(own, "Di / Ed");
    assert.deepEqual((await own.locator("[data-highlight]").allInnerTexts()).map((text) => text.trim()).sort(), [
      "Ána Silva",
      "Ána Silva",
      "Ána Silva / Cy",
    ]);
    const [doubles] = (await get("/matches?division=mixed-doubles")).matches;
    await ok("PUT", `/matches/${doubles.id}/result`, { winner: doubles.teams[0] });
    await own.locator(".stats > div", { hasText: /^Won1$/ }).waitFor();
  },
  BEFORE_THE_DAY,
);

browserTest("a pair takes a new partner, within the division's limits", async ({ ok, get, openDesk }) => {
  await ok("POST", "/divisions", { name: "Mixed doubles", eligibility: { entrants: "pairs" } });
  const desk = await openDesk("/ui/desk/entries?view=divisions");
  await press(desk, "Edit Mixed doubles");
  await desk.getByText("Limits on gender, age and rating").click();
  await box(desk, "Gender").selectOption("mixed");
  await submit(desk, "Save");
  await see(desk, "Pairs, mixed");

  await press(desk, "List");
  await press(desk, "Add pair");
  await box(desk, "Player 1").fill("Cy");
  await box(desk, "Gender of player 1").selectOption("male");
  await submit(desk, "Add");
  await see(desk, "Waiting for a pair or squad");
  await press(desk, "Add pair");
  await box(desk, "Player 1").fill("Ann");
  await box(desk, "Player 2").fill("Bo");
  await box(desk, "Gender of player 1").selectOption("female");
  await press(desk, "Add");
  await see(desk, "Ann / Bo cannot enter Mixed doubles: a mixed entry needs a female and a male member.");
  await box(desk, "Gender of player 2").selectOption("male");
  await submit(desk, "Add");

  await press(desk, "Players of Ann / Bo");
  await press(desk, "Take out Bo");
  await press(desk, "Cy");
  await submit(desk, "Save");
  assert.deepEqual(namesOf((await get("/entries?status=accepted")).entries), ["Ann / Cy"]);
  assert.deepEqual(namesOf((await get("/entries?status=ungrouped")).entries), ["Bo"]);
  assert.equal((await get("/entries")).entries.length, 4);
});

browserTest(
  "squads are made in the desk or from a tie, and line-ups offer their players",
  async ({ ok, get, open }) => {
    const desk = await open("/ui/desk/entries", PHONE);
    await press(desk, "Add squad");
    await box(desk, "Name of the squad").fill("Ash");
    for (const [index, name] of ["Ann", "Bo", "Cy"].entries()) await box(desk, `Player ${index + 1}`).fill(name);
    await submit(desk, "Add");
    await see(desk, "Ann, Bo, Cy");
    await ok("POST", "/entries", { name: "Bay" });
    await ok("POST", "/stages", { format: "single-elimination", tie_format: "duo" });

    await desk.goto(`/ui/desk/ties/${(await get("/matches")).matches[0].id}`);
    await press(desk, "Line up ASH");
    assert.deepEqual(await box(desk, "Position 1").locator("option").allInnerTexts(), ["Nobody", "Ann", "Bo", "Cy"]);
    await box(desk, "Position 1").selectOption("Cy");
    await submit(desk, "Save");

    await press(desk, "Line up BAY");
    await press(desk, "Add its players");
    await box(desk, "Player 1").evaluate((input) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text", "Di\nEd\n");
      input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    });
    await press(desk, "Save");
    await desk.getByRole("dialog", { name: "Players of Bay" }).waitFor({ state: "detached" });
    await box(desk, "Position 1").selectOption("Ed");
    await submit(desk, "Save");
    assert.deepEqual((await get("/matches")).matches[2].sub_match.players, { ASH: ["CY"], BAY: ["ED"] });
  },
);

browserTest(
  "one person entered as two is pointed out, joined, and then kept off two courts",
  async ({ ok, get, openDesk }) => {
    await ok("POST", "/arenas", COURTS);
    await ok("POST", "/divisions", [{ name: "Open" }, { name: "Veterans" }]);
    for (const [division, names] of Object.entries({ open: ["Ana Silva", "Bo"], veterans: ["ANA SÍLVA", "Cy"] })) {
      await ok(
        "POST",
        `/entries?division=${division}`,
        names.map((name) => ({ name })),
      );
      await ok("POST", "/stages", { format: "single-elimination", division });
    }
    const starts = async () => new Set((await get("/matches")).matches.map(({ times }) => times.slot.start)).size;
    const desk = await openDesk("/ui/desk/courts");
    await press(desk, "Fill the courts");
    await see(desk, /Entered as different people in different divisions: Ana Silva/);
    await submit(desk, "Schedule these");
    assert.equal(await starts(), 1);

    await desk.goto("/ui/desk/entries");
    await press(desk, "Look at them");
    await press(desk, "Join Bo with another");
    await box(desk, "Who else are they entered as?").fill("ana");
    await press(desk, "Ana Silva (Open)");
    await press(desk, "Join them");
    await see(desk, /Bo and Ana Silva cannot be joined: .* both in the draw/);
    await submit(desk, "Close");

    await press(desk, /^Join ana s.lva$/i);
    await box(desk, "Name to use").selectOption("Ana Silva");
    await submit(desk, "Join them");
    await see(desk, /Ana Silva is in .* at once/);
    await see(desk, "Open, Veterans");
    await desk.goto("/ui/desk/courts");
    await fillTheCourts(desk);
    assert.equal(await starts(), 2);
  },
  BEFORE_THE_DAY,
);

browserTest("seeds move by keyboard, however fast, and by number", async ({ enter, get, openDesk }) => {
  await enter(..."ABCD");
  const desk = await openDesk("/ui/desk/entries?view=seeds");
  await desk.getByRole("button", { name: "Move A down" }).focus();
  for (const _ of "four") await desk.keyboard.press("Enter");
  await see(desk, "A is now number 4.");
  await press(desk, "Give D a number");
  await desk.getByLabel("Number, from 1 to 4").fill("1");
  await submit(desk, "Move");
  assert.deepEqual(namesOf((await get("/entries")).entries), [..."DBCA"]);
});

browserTest("entries are checked in, replaced, promoted, moved and edited from a phone", async ({ ok, open }) => {
  await ok("POST", "/divisions", [{ name: "Open" }, { name: "Juniors" }]);
  const alternates = [..."XY"].map((name) => ({ name, status: "alternate" }));
  const attributes = { phone: "0123", ratings: [1, 2] };
  await ok("POST", "/entries", [{ name: "A" }, { name: "B" }, { name: "C", attributes }, ...alternates]);
  const desk = await open("/ui/desk/entries?view=check-in", PHONE);
  for (const name of "AC") await box(desk, name).click();
  await see(desk, "2 of 5 checked in");
  await press(desk, "Withdraw the absent");
  await submit(desk, "Withdraw 1 entry");

  await press(desk, "List");
  await press(desk, "Withdraw A");
  await box(desk, "Give their place to").selectOption("Y");
  await submit(desk, "Withdraw");
  await press(desk, "Promote X");
  await submit(desk, "Promote");
  await press(desk, "Bring back B");
  await submit(desk, "Bring back");

  await press(desk, "Edit C");
  await desk.getByRole("dialog").getByLabel("Division").selectOption("Juniors");
  await box(desk, "Picture").setInputFiles({
    name: "c.png",
    mimeType: "image/png",
    buffer: Buffer.from(PIXEL, "base64"),
  });
  await desk.getByText("Details, public and private").click();
  await box(desk, "Birth date").fill("2015-03-04");
  await box(desk, "Rating").fill("4,5");
  await box(desk, "Keep phone private").check();
  await submit(desk, "Save");

  const { entries } = await ok("GET", "/entries");
  assert.deepEqual(
    entries.map(({ name, status, division }) => `${name} ${status} ${division}`),
    ["A withdrawn open", "B accepted open", "C accepted juniors", "Y accepted open", "X accepted open"],
  );
  const { attributes: shown, personal, image_url } = entries[2];
  assert.deepEqual(
    [shown, personal],
    [
      { ratings: [1, 2], rating: 4.5 },
      { birth_date: "2015-03-04", phone: "0123" },
    ],
  );
  assert.equal(image_url, "/teams/C/image");
});

browserTest(
  "pasted singles and pairs are the same people, so filling the courts keeps them apart",
  async ({ ok, get, openDesk }) => {
    await ok("POST", "/arenas", COURTS);
    await ok("POST", "/divisions", [{ name: "Singles" }, { name: "Doubles" }]);
    const lists = { singles: "Ana Silva\nCy", doubles: "ana silva / Bo Lind\nDi / Ed" };
    const desk = await openDesk("/ui/desk");
    for (const [division, list] of Object.entries(lists)) {
      await desk.goto(`/ui/desk/entries?division=${division}`);
      await desk.getByLabel("Names, one to a line").fill(list);
      await press(desk, "Add 2 entries");
      await desk.getByRole("heading", { name: "2 entries" }).waitFor();
      await ok("POST", "/stages", { format: "single-elimination", division });
    }
    await desk.goto("/ui/desk/courts");
    await fillTheCourts(desk);
    const [first, second] = (await get("/matches")).matches.map(({ times }) => times.slot);
    assert.ok(first.end <= second.start || second.end <= first.start);
  },
  BEFORE_THE_DAY,
);
