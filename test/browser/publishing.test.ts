import assert from "node:assert/strict";
import { at } from "../support/arena.ts";
import { browserTest, press, see } from "./browser.ts";

browserTest(
  "open pages and displays show the draw when its embargo ends",
  async (site) => {
    await site.knockout("ASH", "BAY");
    await site.ok("PUT", "/publication", { embargo: at("08:00:00.200") });
    const [page, display] = [await site.open("/ui/bracket"), await site.open("/ui/displays/bracket")];
    const desk = await site.openDesk("/ui/desk/publishing");
    await see(page, "No draw yet");
    await see(display, "The bracket appears once");
    await see(desk, "The next embargo ends");
    site.setTime(at("08:01"));
    for (const each of [page, display]) await see(each, "ASH");
    await desk.getByText("The next embargo ends").waitFor({ state: "detached" });
  },
  { time: at("08:00") },
);

browserTest("saving Publishing keeps every rule, those of a deleted stage too", async (site) => {
  await site.enter("A", "B", "C", "D");
  await site.ok("POST", "/stages", { format: "double-elimination", slug: "cup", name: "Cup" });
  await site.ok("POST", "/stages", { format: "single-elimination", slug: "plate", entries: ["A", "B"] });
  const [winners] = (await site.get("/stages/cup")).bracket_names;
  const stages = { cup: { brackets: { [winners]: { published: true, round_limit: 1 } } }, plate: { published: false } };
  await site.ok("PUT", "/publication", { mode: "staged", stages, order_of_play: { published: true, dates: [] } });
  await site.ok("DELETE", "/stages/plate");
  const page = await site.openDesk("/ui/desk/publishing");
  await see(page, "plate (deleted)");
  await page.getByLabel("Entry list", { exact: true }).selectOption("Published");
  await press(page, "Save");
  await see(page, "Saved what is published");
  const saved = await site.ok("GET", "/publication");
  assert.deepEqual([saved.stages, saved.order_of_play.dates, saved.participants], [stages, [], { published: true }]);
});
