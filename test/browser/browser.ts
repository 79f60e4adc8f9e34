import assert from "node:assert/strict";
import { after, type TestContext, test } from "node:test";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { findChromium, launchChromium, NO_CHROMIUM, VENUE_HOST } from "../../scripts/chromium.ts";
import { ADMIN_TOKEN, startApp } from "../support/app.ts";
import { atEnd } from "../support/at-end.ts";
import { watchWording } from "./wording-watch.ts";

const executable = findChromium();
let launched: Promise<Browser> | undefined;

after(async () => (await launched)?.close());

export type Site = Awaited<ReturnType<typeof startSite>>;

type SiteOptions = { time?: string; allowPrivateAddresses?: boolean };

/** A new server, and a way to open its pages over plain HTTP. Each page is another person's device. */
async function startSite(t: TestContext, browser: Browser, options: SiteOptions) {
  const pages: Page[] = [];
  const faults: string[] = [];
  atEnd(t, () => Promise.all(pages.map((page) => page.context().close())));
  const server = await startApp(t, options);
  const origin = (await server.listen()).replace("127.0.0.1", VENUE_HOST);

  async function open(path: string, { token, ...device }: BrowserContextOptions & { token?: string } = {}) {
    const context = await browser.newContext({ baseURL: origin, reducedMotion: "reduce", ...device });
    if (token) {
      const cookie = String((await server.send("POST", "/session", { token })).headers["set-cookie"]);
      const [name = "", value = ""] = cookie.split(/[=;]/);
      await context.addCookies([{ name, value, url: origin }]);
    }
    await watchWording(context, faults);
    const page = await context.newPage();
    pages.push(page);
    page.setDefaultTimeout(20_000);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("dialog", (dialog) => faults.push(`A script opened a dialog: ${dialog.message()}`));
    page.on("console", (line) => /Content Security Policy/.test(line.text()) && faults.push(line.text()));
    page.on("request", (request) => request.url().startsWith(origin) || faults.push(`It fetched ${request.url()}`));
    await page.goto(path);
    return page;
  }

  return {
    ...server,
    t,
    faults,
    open,
    openDesk: (path: string) => open(path, { token: ADMIN_TOKEN }),
    /** Enters these teams, and draws them as a knockout. Gives the matches. */
    async knockout(...codes: string[]) {
      await server.enter(...codes);
      await server.ok("POST", "/stages", { format: "single-elimination" });
      return (await server.get("/matches")).matches;
    },
  };
}

/** Also fails if a page throws, shows API wording, breaks the content policy, or fetches from anywhere but its own server. */
export function browserTest(name: string, body: (site: Site) => Promise<void>, options: SiteOptions = {}) {
  test(name, { skip: !executable && NO_CHROMIUM }, async (t) => {
    launched ??= launchChromium(executable ?? "");
    const site = await startSite(t, await launched, options);
    await body(site);
    assert.deepEqual(site.faults, []);
  });
}

export function press(page: Page, name: string | RegExp) {
  return page.getByRole("button", { name, exact: true }).last().click();
}

export function see(page: Page, text: string | RegExp) {
  return page.getByText(text).filter({ visible: true }).first().waitFor();
}

export function closed(page: Page) {
  return page.locator("dialog").waitFor({ state: "detached" });
}
