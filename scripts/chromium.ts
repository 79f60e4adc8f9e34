import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { type Browser, chromium } from "playwright-core";

const USUAL = [
  "chromium",
  "chromium-browser",
  "chromium-headless-shell",
  "google-chrome",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:/Program Files/Google/Chrome/Application/chrome.exe",
];

export const NO_CHROMIUM = "no Chromium was found: install it, or name it in MATCHDESK_TEST_BROWSER";

/** Stands for loopback in the browser, but is not trusted as loopback is: pages get what a venue's network gives. */
export const VENUE_HOST = "venue.test";

/** A browser that was asked for by name must exist, so that CI can never skip its tests unnoticed. */
export function findChromium(): string | undefined {
  const named = process.env.MATCHDESK_TEST_BROWSER;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = (named ? [named] : USUAL).flatMap((name) => folders.map((folder) => resolve(folder, name)));
  const found = paths.find((path) => existsSync(path));
  if (named && !found) throw new Error(`MATCHDESK_TEST_BROWSER is ${named}, but there is no such program.`);
  return found;
}

/** No other name resolves, as if there were no internet. */
export function launchChromium(executablePath: string): Promise<Browser> {
  const rules = `MAP ${VENUE_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1`;
  return chromium.launch({ executablePath, args: [`--host-resolver-rules=${rules}`, "--no-proxy-server"] });
}
