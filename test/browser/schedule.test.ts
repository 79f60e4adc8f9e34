import assert from "node:assert/strict";
import { hours } from "../courts/event.ts";
import { browserTest, closed, press, see } from "./browser.ts";

const DAY = "2030-06-01";
const at = (time: string) => `${DAY}T${time}:00+00:00`;
const startsOf = ({ matches }) => matches.map(({ times }) => times?.slot.start.slice(11, 16)).join(" ");

browserTest(
  "a delay names the match that will move, shows what it would drop, and runs over by default",
  async ({ enter, ok, get, openDesk }) => {
    await enter("ANN", "BO");
    await ok("POST", "/periods", { start_time: at("10:00"), end_time: at("10:10") });
    await ok("POST", "/stages", { format: "league", matches: Array(3).fill({ teams: ["ANN", "BO"] }) });
    const page = await openDesk("/ui/desk/delays");
    await see(page, "The first to move is Match 1 (ANN v BO)");
    await page.getByLabel("Minutes").fill("-3");
    await see(page, "before Match 0 has ended. At most 2 min");
    await page.getByLabel("Minutes").fill("3");
    await see(page, "moves from 10:06 to 10:09");
    await page.getByLabel("Let the period run over").uncheck();
    await see(page, "1 match will no longer fit");
    await page.getByLabel("Let the period run over").check();
    await press(page, "Add delay");
    await see(page, "Delay added: 2 matches moved");
    assert.equal(startsOf(await get("/matches")), "10:00 10:08 10:13");

    await press(page, "Delete the delay at 10:05");
    await see(page, "moves from 10:09 to 10:06");
    await press(page, "Delete delay");
    await closed(page);
    assert.equal(startsOf(await get("/matches")), "10:00 10:05 10:10");
  },
  { time: at("10:02") },
);

browserTest(
  "on a court day the same form delays one court or all, and a time typed over a rain delay is kept",
  async ({ knockout, ok, get, openDesk }) => {
    const courts = ["1", "2"].map((name) => ({ name, display_name: `Court ${name}`, hours: [hours(DAY, "09:00")] }));
    await ok("POST", "/arenas", courts);
    const [, , final] = await knockout("ANN", "BO", "CY", "DI");
    await ok("POST", "/order-of-play", {});
    const page = await openDesk("/ui/desk/delays");
    await page.getByLabel("Court", { exact: true }).selectOption("Court 2");
    await page.getByLabel("Minutes").fill("30");
    await see(page, /Court 2 \(.*\) moves from 09:00 to 09:30/);
    await see(page, "starts before those who come through");
    await press(page, "Add delay");
    await see(page, "Delay added: 1 match moved");

    await page.goto("/ui/desk/courts");
    await press(page, "Delay");
    await page.getByLabel("Minutes").fill("10");
    await press(page, "Add delay");
    await closed(page);
    assert.equal(startsOf(await get("/matches")), "09:10 09:40 11:40");

    await ok("PATCH", `/matches/${final.id}/booking`, { modifier: "rain_delay" });
    await see(page, "Rain delay");
    await press(page, `Open ${final.display_name}`);
    await page.getByLabel("Time", { exact: true }).fill("15:00");
    await press(page, "Save");
    await closed(page);
    const { time, modifier } = await get(`/matches/${final.id}/booking`);
    assert.deepEqual([time, modifier], ["15:00", null]);
  },
  { time: at("08:30") },
);

browserTest(
  "the timetable warns that the stages do not fit, suggests periods that do, and keeps a tiebreaker's slot",
  async ({ enter, ok, get, openDesk }) => {
    await enter("ANN", "BO");
    await ok("POST", "/periods", { type: "league", start_time: at("10:00"), end_time: at("10:05") });
    await ok("POST", "/stages", { format: "league", matches: Array(3).fill({ teams: ["ANN", "BO"] }) });
    await ok("POST", "/stages", { format: "automatic" });
    const page = await openDesk("/ui/desk/timetable");
    await see(page, "League does not fit: 1 match will not be played.");
    await see(page, "Knockout has no period");
    await press(page, "Use these periods");
    await see(page, "Periods saved");
    assert.equal(startsOf(await get("/matches")), "10:00 10:05 10:10 10:30");
    assert.equal(await page.getByText("does not fit").count(), 0);

    await press(page, "Set the tiebreaker of Knockout");
    await page.getByLabel("Its slot starts").fill(`${DAY}T10:45`);
    await press(page, "Save");
    await see(page, /, 10:45$/);
    for (const num of [0, 1, 2, 3]) {
      const [{ id }] = (await get(`/matches?num=${num}`)).matches;
      await ok("PUT", `/matches/${id}/result`, { scores: { ANN: 1, BO: 1 } });
    }
    assert.equal((await get("/tiebreaker")).tiebreaker.times.slot.start, at("10:45"));
  },
  { time: at("09:00") },
);
