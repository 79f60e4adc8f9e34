import assert from "node:assert/strict";
import { browserTest, closed, press, see } from "./browser.ts";

browserTest(
  "a referee sets up a court, fills it, moves a match and starts one, and the public follows",
  async ({ knockout, openDesk, open, get }) => {
    const [first, , final] = await knockout("ANN", "BO", "CY", "DI");
    const desk = await openDesk("/ui/desk/courts?view=set-up");
    await desk.setViewportSize({ width: 1280, height: 1400 });
    await desk.getByLabel("First day").fill("2030-06-01");
    await desk.getByLabel("Last day").fill("2030-06-01");
    await press(desk, "Save");
    await see(desk, "Saved");
    await press(desk, "Add court");
    await desk.getByLabel("Name").fill("Centre");
    await press(desk, "Add");
    await closed(desk);

    await press(desk, "Grid");
    await press(desk, "Fill the courts");
    await see(desk, "3 matches fit");
    await press(desk, "Schedule these");
    await closed(desk);
    const crowd = await open("/ui/order-of-play");
    await see(crowd, "13:00");

    await desk.getByText("13:00", { exact: true }).dragTo(desk.getByRole("button", { name: "Add match 4 on Centre" }));
    await see(crowd, "Followed by, about 12:00");
    await see(desk, /starts before those who come through/);
    assert.equal((await get(`/matches/${final.id}`)).booking.order, 4);

    await see(await open("/ui/schedule"), /^Followed by/);

    await press(desk, "Change format");
    await desk.getByLabel("Scoring format").fill("SET3-S:4/TB5@3");
    await press(desk, "Change");
    await see(desk, "Changed the format of 3 matches");

    await press(desk, `Open ${first.display_name}`);
    await press(desk, "Start play");
    await see(crowd, "Started 08:55");

    await desk.getByRole("link", { name: "Umpire's pad" }).last().click();
    await press(desk, /^First to serve ANN/);
    await press(desk, /^Point to ANN/);
    await see(crowd, "0-0 (15-0)");
    await press(desk, "Stop play");
    await see(crowd, "Stopped");

    await press(desk, "Start again");
    await press(desk, "Discard every point");
    await closed(desk);
    assert.equal((await get(`/matches/${first.id}/score`)).entries, 0);
  },
  { time: "2030-06-01T08:55:00Z" },
);
