import assert from "node:assert/strict";
import { test } from "node:test";
import { ADMIN_TOKEN, startApp } from "../support/app.ts";
import { matchdesk, serve } from "../support/command.ts";
import { freshDatabase } from "../support/databases.ts";

const asPublic = { token: null };

test("a shared cache may reuse the public's reads, and nothing else", async (t) => {
  const api = await startApp(t);
  const caching = async (...request) => (await api.send(...request)).headers["cache-control"];
  const signedIn = await api.send("POST", "/session", { token: ADMIN_TOKEN }, asPublic);
  const session = { token: null, headers: { cookie: signedIn.headers["set-cookie"].split(";")[0] } };
  assert.equal(signedIn.headers["cache-control"], "no-store");
  // The second time, each comes from the server's own cache.
  for (const _ of [1, 2]) {
    assert.equal(await caching("GET", "/matches", undefined, asPublic), "public, max-age=0, s-maxage=1");
    assert.equal(await caching("GET", "/matches"), "private, no-cache");
    assert.equal(await caching("GET", "/matches", undefined, session), "private, no-cache");
  }
  assert.equal(await caching("GET", "/events", undefined, asPublic), "no-cache");
  assert.equal(await caching("GET", "/teams/NONE", undefined, asPublic), "no-store");

  const unshared = await startApp(t, { sharedCacheSeconds: 0 });
  assert.equal((await unshared.send("GET", "/matches", undefined, asPublic)).headers["cache-control"], "no-cache");
});

test("every kind of answer has the security headers, and no policy lets inline script run", async (t) => {
  const api = await startApp(t);
  for (const path of ["/matches", "/matches", "/current", "/current", "/nowhere", "/%", "/ui", "/docs", "/tokens"]) {
    const { headers } = await api.send("GET", path, undefined, asPublic);
    assert.deepEqual([headers["x-content-type-options"], headers["referrer-policy"]], ["nosniff", "same-origin"], path);
    assert.match(headers["content-security-policy"], /^default-src '(none|self)';/, path);
    assert.doesNotMatch(headers["content-security-policy"], /script-src|unsafe-eval/, path);
  }
});

test("metrics are for admins, and count by route, never by address", async (t) => {
  const api = await startApp(t);
  await api.refused(403, /admin/, "GET", "/metrics", undefined, { token: await api.tokenFor("scorer") });
  await api.enter("AAA", "BBB");
  for (const path of ["/entries/AAA", "/entries/AAA", "/entries/BBB", '/no"such']) {
    await api.send("GET", path, undefined, asPublic);
  }
  const { headers, body } = await api.send("GET", "/metrics");
  assert.match(headers["content-type"], /^text\/plain; version=0.0.4/);
  const lines = body.trimEnd().split("\n");
  for (const line of lines) assert.match(line, /^(# (HELP|TYPE) \w+ .+|\w+({(\w+="[^"]*",?)+})? [\d.e+-]+)$/);
  for (const expected of [
    'matchdesk_http_requests_total{method="GET",route="/entries/:code",status="200"} 2',
    'matchdesk_http_requests_total{method="GET",route="none",status="404"} 1',
    'matchdesk_http_request_duration_seconds_count{kind="write"} 2',
    "matchdesk_cache_hits_total 1",
    "matchdesk_database_up 1",
  ]) {
    assert.ok(lines.includes(expected), expected);
  }
});

test("the built server loads what it leaves until first use", async (t) => {
  const { url } = await serve(t, await freshDatabase());
  for (const path of ["/openapi.json", "/docs", "/docs/static/swagger-ui-bundle.js", "/ui", "/schedule.csv"]) {
    assert.equal((await fetch(url + path)).status, 200, path);
  }
});

test("a wrong setting stops the server from starting, and is named", async () => {
  const url = await freshDatabase();
  const { status, stderr } = await matchdesk(url, "serve", "--trust-proxy", "true");
  assert.equal(status, 1);
  assert.match(stderr, /MATCHDESK_TRUST_PROXY or --trust-proxy is not valid. must list the proxies/);
});
