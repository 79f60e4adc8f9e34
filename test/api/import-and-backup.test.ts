import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type TestContext, test } from "node:test";
import { startApp } from "../support/app.ts";
import { atEnd } from "../support/at-end.ts";
import { eventually } from "../support/eventually.ts";
import { setVariables } from "../support/surroundings.ts";

async function cup(t: TestContext) {
  const api = await startApp(t);
  await api.enter("A", "B");
  await api.ok("POST", "/stages", { format: "single-elimination" });
  return { api, document: await api.ok("GET", "/export") };
}

test("an export is imported whole, and a second time changes nothing", async (t) => {
  const [{ document }, other] = [await cup(t), await startApp(t)];
  const first = await other.ok("POST", "/imports", document);
  assert.deepEqual([first.outcome, first.entries, first.default, first.backup], ["created", 2, true, null]);
  assert.deepEqual(await other.ok("GET", "/export"), document);
  assert.equal((await other.ok("POST", "/imports", document)).outcome, "unchanged");
});

test("an import discards later work only when forced, and then after a backup", async (t) => {
  const { api, document } = await cup(t);
  const [final] = (await api.get("/matches")).matches;
  await api.ok("PUT", `/matches/${final.id}/result`, { winner: "A" });
  for (const path of ["/imports", "/imports?force=false"]) {
    assert.equal((await api.refused(409, /force/, "POST", path, document)).details.replaces, "main");
  }
  assert.equal((await api.ok("POST", "/imports?competition=copy", document)).outcome, "created");
  assert.equal((await api.get("/matches")).matches[0].winner, "A");

  const forced = await api.ok("POST", "/imports?force=true", document);
  assert.ok(existsSync(forced.backup));
  assert.equal((await api.get("/matches")).matches[0].winner, undefined);
});

test("a file that is no export, or is damaged, is refused", async (t) => {
  const { api, document } = await cup(t);
  await api.refused(400, /not a matchdesk export/, "POST", "/imports", { teams: [] });
  await api.refused(400, /body/, "POST", "/imports");
  await api.refused(400, /team/, "POST", "/imports?competition=copy", { ...document, teams: [] });
  assert.equal((await api.get("/competitions")).competitions.length, 1);
});

test("only the server's admin may import or take a backup", async (t) => {
  const { api, document } = await cup(t);
  for (const token of [null, await api.tokenFor("scorer"), await api.tokenFor("admin", "main")]) {
    const status = token ? 403 : 401;
    assert.equal((await api.send("GET", "/backup", undefined, { token })).status, status);
    assert.equal((await api.send("POST", "/imports", document, { token })).status, status);
  }
});

test("a downloaded backup opens as the same competition, and leaves no copy behind", async (t) => {
  const { api, document } = await cup(t);
  const folder = await mkdtemp(join(tmpdir(), "download-"));
  atEnd(t, () => rm(folder, { recursive: true, force: true }));
  setVariables(t, { TMPDIR: folder });
  const { bytes, headers } = await api.send("GET", "/backup");
  assert.match(String(headers["content-disposition"]), /^attachment; filename="matchdesk-\d{8}T\d{6}Z\.db"$/);
  assert.equal(headers["cache-control"], "no-store");
  await eventually(async () => assert.deepEqual(await readdir(folder), []));

  await writeFile(join(folder, "saved.db"), bytes);
  const opened = await startApp(t, { url: `file:${join(folder, "saved.db")}` });
  assert.deepEqual(await opened.ok("GET", "/export"), document);
});
