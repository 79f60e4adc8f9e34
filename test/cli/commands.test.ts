import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { ADMIN_TOKEN, startApp } from "../support/app.ts";
import { at, startArena, starts } from "../support/arena.ts";
import { matchdesk, serve } from "../support/command.ts";
import { freshDatabase, scratchFolder } from "../support/databases.ts";

test("the first start shows an admin token once, and adds samples only to a new database", async (t) => {
  const url = await freshDatabase();
  const starting = { args: ["--samples"], env: { MATCHDESK_ADMIN_TOKEN: undefined } };
  const first = await serve(t, url, starting);
  const token = /Admin token: (md_\S+)/.exec(first.greeting)?.[1] ?? "";
  assert.equal((await first.get("/current")).matches.length, 1);
  assert.equal((await first.get("/validation")).problems.length, 0);
  assert.equal((await first.send("DELETE", "/competitions/sample-finished", undefined, token)).status, 204);
  assert.equal(await first.stop(), 0);

  const second = await serve(t, url, starting);
  assert.doesNotMatch(second.greeting, /md_/);
  assert.equal((await second.send("GET", "/competitions/sample-finished", undefined, token)).status, 404);
});

test("a running server shows what a command wrote, and a port in use is explained", async (t) => {
  const url = await freshDatabase();
  const server = await serve(t, url);
  await server.get("/delays");
  assert.equal((await matchdesk(url, "delay", "90")).status, 0);
  while ((await server.get("/delays")).delays.length === 0) await sleep(50, undefined, { signal: t.signal });

  const { status, stderr } = await matchdesk(url, "serve", "--port", new URL(server.url).port);
  assert.deepEqual([status, /another program is using that port/.test(stderr)], [1, true]);
});

test("a write that is under way at shutdown is finished and answered", async (t) => {
  const url = await freshDatabase();
  const server = await serve(t, url);
  const headers = { authorization: `Bearer ${ADMIN_TOKEN}`, expect: "100-continue" };
  const writing = request(`${server.url}/entries`, { method: "POST", headers, agent: false });
  await once(writing, "continue");
  const stopped = server.stop();
  while (
    await fetch(`${server.url}/health`).then(
      ({ ok }) => ok,
      () => false,
    )
  )
    await sleep(20);
  const [response] = await once(writing.end('{"name": "Late"}'), "response");
  response.resume();
  assert.deepEqual([response.statusCode, await stopped], [201, 0]);
});

test("delay reads lengths and times as people say them", async (t) => {
  const api = await startArena(t);
  const delay = (...args: string[]) => matchdesk(api.databaseUrl, "delay", ...args);
  assert.match((await delay("1m30s", at("10:10"))).stdout, /90 s .* Matches moved: 2, from Match 2/);
  assert.equal((await delay("--", "-30s", "2030-06-01", "10:14+01:00")).status, 0);
  assert.match((await delay("1hr", "5m", "ago")).stdout, /3600 s .* It moves no match/);
  assert.match((await delay("soon")).stderr, /Cannot read 'soon'/);
  await api.desk.sync();
  assert.deepEqual(await starts(api, "?type=league"), ["10:00", "10:05", "10:11:30", "10:16"]);
});

test("validate exits with the number of errors", async (t) => {
  const api = await startArena(t);
  assert.equal((await matchdesk(api.databaseUrl, "validate")).status, 0);
  await api.enter("ZZZ");
  const { status, stdout } = await matchdesk(api.databaseUrl, "validate");
  assert.deepEqual([status, /^error teams-without-league-matches: .*ZZZ/.test(stdout)], [1, true]);
  assert.match(
    (await matchdesk(api.databaseUrl, "validate", "-c", "nope")).stderr,
    /no competition nope. Choose one of: main/,
  );
});

test("tokens are made, listed and revoked", async (t) => {
  const api = await startApp(t);
  const token = (await matchdesk(api.databaseUrl, "token", "create", "Sam")).stdout.trim();
  await api.ok("POST", "/delays", { seconds: 1 }, { token });
  await matchdesk(api.databaseUrl, "token", "revoke", "Sam");
  assert.match((await matchdesk(api.databaseUrl, "token", "list")).stdout, /scorer {2}Sam \(revoked\)/);
  await api.refused(401, /revoked/, "POST", "/delays", { seconds: 1 }, { token });
});

test("an export that Windows saved as UTF-16 imports whole, and a backup opens as a database", async (t) => {
  const api = await startArena(t);
  const file = join(scratchFolder(), "event.json");
  const { stdout } = await matchdesk(api.databaseUrl, "export");
  writeFileSync(file, `\ufeff${stdout}`, "utf16le");
  const other = await freshDatabase();
  assert.match((await matchdesk(other, "import", file)).stdout, /Created main: 8 entries, 7 matches/);
  const backup = (await matchdesk(other, "backup")).stdout.trim();
  await matchdesk(`file:${backup}`, "export", file);
  assert.deepEqual(JSON.parse(readFileSync(file, "utf8")), JSON.parse(stdout));

  writeFileSync(file, '{\n"format": "matchdesk",\noops}');
  assert.match((await matchdesk(other, "import", file)).stderr, /event\.json, line 3 is not JSON/);
  assert.match(
    (await matchdesk(other, "import", "missing.json")).stderr,
    /Cannot read missing.json: there is no such file/,
  );
});
