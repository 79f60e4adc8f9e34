import assert from "node:assert/strict";
import { test } from "node:test";
import { startApp } from "../support/app.ts";
import { readRecording, releases } from "./releases.ts";
import { apiSurface, commandSurface, librarySurface } from "./surface.ts";

/** An export's version rises when stored values change. */
const VERSION = /^GET \/export .*\.version = \d+$/;

function assertKept(part: string, today: string[]) {
  const kept = new Set(today);
  for (const release of releases()) {
    const promised = readRecording(release, "surface")[part];
    assert.ok(promised.length > 30);
    const gone = promised.filter((line) => !kept.has(line) && !VERSION.test(line));
    assert.deepEqual(gone, [], `These were in ${release}:\n${gone.slice(0, 20).join("\n")}`);
  }
}

test("every released route, parameter, field and listed value is still there", async (t) => {
  assertKept("api", apiSurface(await (await startApp(t)).get("/openapi.json")));
});

test("every released command and flag is still there", async () => {
  assertKept("commands", await commandSurface());
});

test("every released export of the package is still there", () => {
  assertKept("library", librarySurface());
});
