import type { APIResponse, Page, Route } from "playwright-core";
import { VENUE_HOST } from "../../scripts/chromium.ts";

/** Sends a page's request on to the server, whose made-up name only the browser knows. */
async function forward(route: Route): Promise<APIResponse> {
  const { origin: _, ...headers } = await route.request().allHeaders();
  return route.fetch({ url: route.request().url().replace(VENUE_HOST, "127.0.0.1"), headers });
}

function signal() {
  let resolve = () => {};
  const promise = new Promise<void>((done) => {
    resolve = done;
  });
  return { promise, resolve };
}

/** The server answers the next such request at once, but the page gets that answer only on release. */
export async function holdAnswer(page: Page, address: string) {
  const [answered, released] = [signal(), signal()];
  let isTaken = false;
  await page.route(address, async (route) => {
    if (isTaken) return route.continue();
    isTaken = true;
    const response = await forward(route);
    answered.resolve();
    await released.promise;
    await route.fulfill({ response });
  });
  return { answered: answered.promise, release: released.resolve };
}

/** The server takes these writes, but the page never hears so. `page.unrouteAll` mends it. */
export function loseAnswers(page: Page, address: string) {
  return page.route(address, async (route) => {
    if (route.request().method() === "GET") return route.continue();
    await forward(route);
    await route.abort();
  });
}

/** Resolves once the device's outbox is empty. */
export async function allSent(page: Page) {
  await page.waitForFunction(() => !Object.keys(localStorage).some((key) => key.startsWith("matchdesk:outbox:")));
}
