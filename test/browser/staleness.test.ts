import type { Page } from "playwright-core";
import { browserTest, see } from "./browser.ts";
import { holdAnswer } from "./network.ts";

const START = { kind: "start", server: "A" };

/** Resolves once the page has had this event from its stream. */
async function listenFor(page: Page) {
  await page.addInitScript(`
    window.heard = [];
    window.EventSource = class extends EventSource {
      constructor(address) {
        super(address);
        for (const name of ["ready", "change"]) this.addEventListener(name, () => heard.push(name));
      }
    };`);
  return (name: string) => page.waitForFunction((wanted) => Reflect.get(window, "heard").includes(wanted), name);
}

browserTest("a change made while a page's first read is under way is shown", async (site) => {
  const [{ id }] = await site.knockout("A", "B");
  const page = await site.open("/ui/teams");
  const [heard, read] = [await listenFor(page), await holdAnswer(page, "**/scores")];
  await page.goto("/ui/live");
  await Promise.all([heard("ready"), read.answered]);
  await site.ok("POST", `/matches/${id}/points`, START);
  await heard("change");
  read.release();
  await page.getByLabel("Score: 0-0").waitFor();
});

browserTest("a change made after the first read was answered, but before the stream opened, is shown", async (site) => {
  const [{ id }] = await site.knockout("A", "B");
  const page = await site.open("/ui/teams");
  const [heard, read] = [await listenFor(page), await holdAnswer(page, "**/scores")];
  const changed = read.answered.then(() => site.ok("POST", `/matches/${id}/points`, START));
  await page.route("**/events", (route) => changed.then(() => route.continue()));
  await page.goto("/ui/live");
  await heard("ready");
  read.release();
  await page.getByLabel("Score: 0-0").waitFor();
});

browserTest("a slow read holds up no other, and what changed behind it is shown", async (site) => {
  const [{ id }] = await site.knockout("A", "B");
  await site.ok("POST", `/matches/${id}/points`, START);
  const page = await site.open("/ui/live");
  await page.getByLabel("Score: 0-0").waitFor();
  const read = await holdAnswer(page, "**/scores");
  await site.ok("POST", `/matches/${id}/points`, { winner: "A" });
  await read.answered;
  await site.ok("POST", `/matches/${id}/points`, { winner: "B" });
  await site.ok("PATCH", "/entries/A", { name: "Ashford" });
  await see(page, "Ashford");
  read.release();
  await page.getByLabel("Score: 0-0 (15-15)").waitFor();
});

browserTest(
  "an open page shows the draw when its embargo ends",
  async (site) => {
    await site.knockout("A", "B");
    await site.ok("PUT", "/publication", { embargo: "2030-06-01T09:00:00.200Z" });
    const page = await site.open("/ui/teams");
    const heard = await listenFor(page);
    await page.goto("/ui/bracket?view=list");
    await Promise.all([heard("ready"), see(page, "No draw yet")]);
    site.setTime("2030-06-01T09:01:00Z");
    await page.getByRole("tree").waitFor();
  },
  { time: "2030-06-01T09:00:00Z" },
);
