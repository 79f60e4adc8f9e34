import assert from "node:assert/strict";
import { browserTest, press, see } from "./browser.ts";

/** The first request builds it, which on a busy machine takes longer than a page is given to load. */
const BUILDS_REFERENCE = "/docs/json";

browserTest("the API's reference works under its content policy, and can send a request", async (site) => {
  await site.get(BUILDS_REFERENCE);
  const page = await site.open("/docs");
  await page.locator("[data-tag=Server]").click();
  await page.getByText("Check that the server and its database answer").click();
  await press(page, "Try it out");
  await press(page, "Execute");
  await see(page, '"ok"');
});

browserTest("pictures and printable pages keep their styles under theirs, which lets no script run", async (site) => {
  await site.knockout("A", "B", "C");
  for (const path of ["/bracket.svg", "/print/sheets", "/print/teams", "/print/shepherds"]) {
    const page = await site.open(path);
    const unstyled = await page.evaluate(() => [...document.querySelectorAll("style")].filter(({ sheet }) => !sheet));
    assert.deepEqual(unstyled, [], path);
    await page.locator("svg, body").first().waitFor({ state: "attached" });
  }
  assert.deepEqual(site.faults, []);

  await site.get(BUILDS_REFERENCE);
  for (const path of ["/print/teams", "/ui", "/docs"]) {
    const page = await site.open(path);
    await page.evaluate(() => {
      document.body.append(Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }));
    });
    assert.notEqual(await page.title(), "ran", path);
    await page.close();
  }
  assert.equal(site.faults.splice(0).length, 3);
});
