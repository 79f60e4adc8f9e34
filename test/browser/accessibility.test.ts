import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import axe from "axe-core";
import type { Page } from "playwright-core";
import { addSamples } from "../../src/samples/samples.ts";
import { ADMIN_TOKEN } from "../support/app.ts";
import { browserTest, press } from "./browser.ts";

/** Read from the list of pages, so that a new page is checked without being named here. */
const PATHS = [...readFileSync("web/pages.ts", "utf8").matchAll(/path: "([^"]+)"/g)]
  .map(([, path]) => path.replace(":code", "OHM"))
  .filter((path) => !path.includes(":"));

async function seriousFindings(page: Page, where: string) {
  await page.locator("h1").waitFor();
  await page.locator(".skeleton").first().waitFor({ state: "detached" });
  const { violations }: axe.AxeResults = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
  const findings = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${where}: ${id} in ${nodes[0].html}`);
  if (await page.evaluate("document.documentElement.scrollWidth > innerWidth")) findings.push(`${where}: too wide`);
  return findings;
}

const ENTRY_VIEWS = ["seeds", "check-in", "people", "divisions"].map((view) => `/desk/entries?view=${view}`);

const DEVICES = {
  "a laptop, in light": { viewport: { width: 1280, height: 800 }, colorScheme: "light" },
  "a phone, in dark": { viewport: { width: 360, height: 740 }, colorScheme: "dark" },
} as const;

for (const [name, device] of Object.entries(DEVICES)) {
  browserTest(`every page fits ${name}, and axe finds nothing serious`, async ({ desk, open, ok }) => {
    await addSamples(desk);
    await ok("PATCH", "/entries/OHM", { name: `👨‍👩‍👧 ${"Unbreakable".repeat(8)}` });
    const page = await open("/ui", { ...device, token: ADMIN_TOKEN });
    await page.evaluate(axe.source);
    const findings: string[] = [];
    assert.ok(PATHS.length > 20);
    for (const path of [...PATHS, ...ENTRY_VIEWS, "/bracket?view=list", "/desk/results"]) {
      await page.evaluate((address) => history.pushState(null, "", address), `/ui${path}`);
      findings.push(...(await seriousFindings(page, path)));
    }
    await press(page, /^Enter result/);
    await page.getByText("Sets, walkovers").click();
    findings.push(...(await seriousFindings(page, "the result form")));
    assert.deepEqual(findings, []);
  });
}
