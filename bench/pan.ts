import type { Browser } from "playwright-core";
import { findChromium, launchChromium, NO_CHROMIUM } from "../scripts/chromium.ts";
import { type Measure, percentile, rounded } from "./measure.ts";
import { Server, scratchDatabase } from "./server.ts";

const FRAMES = 240;
const WINDOW = { width: 1920, height: 1080 };

/** Runs in the page: drags 12 pixels in every frame, down the bracket and back, and gives each frame's length. */
const DRAG = `(async () => {
  const canvas = document.querySelector("[role=application]");
  const frame = () => new Promise(requestAnimationFrame);
  const lengths = [];
  let before = await frame();
  for (let step = 1; step <= ${FRAMES}; step++) {
    const clientY = 600 - 12 * Math.min(step, ${FRAMES} - step);
    canvas.dispatchEvent(new PointerEvent("pointermove", { pointerId: 1, clientX: 900, clientY }));
    const now = await frame();
    lengths.push(now - before);
    before = now;
    if (step === ${FRAMES / 2}) window.farthest = canvas.firstChild.getAttribute("viewBox");
  }
  return lengths;
})()`;

interface Pan {
  /** Processor time of the page's thread for each frame, in milliseconds. */
  work: number;
  frames: number[];
}

async function pan(browser: Browser, address: string, { whole = false } = {}): Promise<Pan> {
  const page = await browser.newPage({ viewport: WINDOW });
  const tools = await page.context().newCDPSession(page);
  await tools.send("Performance.enable");
  async function threadSeconds(): Promise<number> {
    const { metrics } = await tools.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "ThreadTime")?.value ?? Number.NaN;
  }

  await page.goto(address);
  await page.locator("[data-match]").first().waitFor();
  if (whole) await page.getByRole("button", { name: "Show all of it" }).click();
  await page.mouse.move(900, 600);
  await page.mouse.down();
  const first = await page.locator("[role=application] > svg").getAttribute("viewBox");
  const start = await threadSeconds();
  const frames: number[] = await page.evaluate(DRAG);
  const work = (((await threadSeconds()) - start) * 1000) / FRAMES;
  if ((await page.evaluate("farthest")) === first) throw new Error("The drag did not move the bracket.");
  await page.close();
  return { work, frames };
}

async function drawKnockout(server: Server, entrants: number): Promise<string> {
  const mount = `/competitions/of-${entrants}`;
  const entries = Array.from({ length: entrants }, (_, index) => ({ name: `Team number ${index + 1}` }));
  await server.send("POST", "/competitions", { slug: `of-${entrants}`, name: "Knockout" });
  await server.send("POST", `${mount}/entries`, entries);
  await server.send("POST", `${mount}/stages`, { format: "single-elimination" });
  return `${server.url}/ui${mount}/bracket`;
}

function detailOf({ work, frames }: Pan): string {
  const [usual, slow] = [0.5, 0.95].map((share) => rounded(percentile(frames, share)));
  return `${rounded(work)} ms of work a frame; frames of ${usual} ms, ${slow} ms at the 95th percentile`;
}

export async function run(): Promise<Measure[]> {
  const executable = findChromium();
  if (!executable) {
    console.error(`Skipped: ${NO_CHROMIUM}.`);
    return [];
  }
  const server = await Server.matchdesk(scratchDatabase());
  const browser = await launchChromium(executable);
  try {
    const small = await pan(browser, await drawKnockout(server, 64));
    const address = await drawKnockout(server, 1024);
    const views = {
      "to be read": await pan(browser, address),
      "all in view": await pan(browser, address, { whole: true }),
    };
    return [
      { name: "Panning a bracket of 64", value: small.work, unit: "ms", detail: detailOf(small) },
      ...Object.entries(views).map(([view, large]) => ({
        name: `Work to pan 1,024, ${view}, against 64`,
        value: large.work / small.work,
        unit: "×",
        atMost: 2,
        detail: detailOf(large),
      })),
    ];
  } finally {
    await browser.close();
    await server.stop();
  }
}
