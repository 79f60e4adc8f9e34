import assert from "node:assert/strict";
import { test } from "node:test";
import { brotliDecompressSync } from "node:zlib";
import { startApp } from "../support/app.ts";

test("a browser asking for the index is sent to the pages, and a JSON client is not", async (t) => {
  const { send } = await startApp(t);
  const ask = (path: string, accept: string) => send("GET", path, undefined, { token: null, headers: { accept } });
  const sent = await ask("/", "text/html,*/*;q=0.8");
  assert.deepEqual([sent.status, sent.headers.location], [302, "/ui"]);
  assert.equal((await ask("/competitions/main/", "text/html")).headers.location, "/ui/competitions/main");
  assert.equal((await ask("/", "*/*")).body.matches, "/matches");
  assert.equal((await ask("/comp-api/", "text/html")).body.matches, "/comp-api/matches");
});

test("any address under /ui gets the document, whose hashed files are compressed and kept for good", async (t) => {
  const { send } = await startApp(t);
  const page = await send("GET", "/ui/competitions/main/teams/ASH?match=1");
  assert.equal(page.headers["cache-control"], "no-cache");
  assert.match(page.headers["content-security-policy"], /^default-src 'self';/);
  assert.equal((await send("GET", "/ui", undefined, { headers: { "if-none-match": page.headers.etag } })).status, 304);

  const [script] = /\/ui\/assets\/[\w-]+\.js/.exec(page.body);
  const plain = await send("GET", script);
  const packed = await send("GET", script, undefined, { headers: { "accept-encoding": "gzip, br" } });
  assert.match(packed.headers["cache-control"], /immutable/);
  assert.ok(brotliDecompressSync(packed.bytes).equals(plain.bytes));
});

test("a file that is not one of the pages' is not served", async (t) => {
  const { refused } = await startApp(t);
  await refused(404, /no such file/, "GET", "/ui/assets/index-old.js");
  await refused(404, /no such file/, "GET", "/ui/assets/..%2Findex.html");
});
