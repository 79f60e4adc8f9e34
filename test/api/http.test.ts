import assert from "node:assert/strict";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { ADMIN_TOKEN, startApp } from "../support/app.ts";
import { finish, resultPath, startArena } from "../support/arena.ts";

const anonymous = (headers: Record<string, string>) => ({ token: null, headers });

test("links carry the mount that was used", async (t) => {
  const api = await startApp(t);
  await api.ok("POST", "/arenas", { name: "Café & bar/2" });
  for (const mount of ["", "/comp-api", "/competitions/main"]) {
    assert.equal((await api.get(`${mount}/`)).matches, `${mount}/matches`);
    assert.equal((await api.get(mount || "/")).teams, `${mount}/teams`);
    const { get } = (await api.get(`${mount}/arenas`)).arenas["Café & bar/2"];
    assert.equal(get, `${mount}/arenas/Caf%C3%A9%20&%20bar%2F2`);
    assert.equal((await api.get(get)).name, "Café & bar/2");
  }
  await api.refused(404, /no competition nope/, "GET", "/competitions/nope/matches");
  await api.refused(404, /Nothing is served/, "GET", "/competitions/main/tokens");
  await api.refused(404, /Nothing is served/, "GET", "/teams/");
});

test("an answer keeps its ETag until what it shows changes", async (t) => {
  const api = await startArena(t);
  const { etag } = (await api.send("GET", "/matches", undefined, anonymous({}))).headers;
  const again = () => api.send("GET", "/matches", undefined, anonymous({ "if-none-match": `W/${etag}` }));
  const { status, body } = await again();
  assert.deepEqual([status, body], [304, ""]);
  await api.ok("PATCH", "/entries/AAA", { name: "Renamed" });
  assert.equal((await again()).status, 304);
  await finish(api, 0, "AAA BBB CCC DDD");
  assert.equal((await again()).body.last_scored, 0);
});

test("/current never answers 304", async (t) => {
  const api = await startApp(t);
  for (const _ of ["fresh", "kept"]) {
    assert.equal((await api.send("GET", "/current", undefined, anonymous({ "if-none-match": "*" }))).status, 200);
  }
});

test("answers are compressed as the client allows, with sorted keys, and HEAD has no body", async (t) => {
  const api = await startArena(t);
  const url = `${await api.listen()}/matches`;
  const read = (encoding: string) => api.send("GET", "/matches", undefined, anonymous({ "accept-encoding": encoding }));
  const plain = await read("identity");
  assert.deepEqual(gunzipSync((await read("gzip, br;q=0")).bytes), plain.bytes);
  assert.deepEqual(brotliDecompressSync((await read("gzip, br")).bytes), plain.bytes);
  const keys = Object.keys(plain.body.matches[0]);
  assert.deepEqual(keys, keys.toSorted());
  for (const query of ["", "?num=0.."]) {
    const head = await fetch(url + query, { method: "HEAD", headers: { "accept-encoding": "identity" } });
    assert.deepEqual([head.headers.get("content-length"), await head.text()], [String(plain.bytes.length), ""]);
  }
});

test("over a socket, the public's kept answer goes to nobody else, and not after a change", async (t) => {
  const api = await startApp(t);
  const url = `${await api.listen()}/comp-api/arenas`;
  const names = async () => Object.keys((await (await fetch(url)).json()).arenas);
  assert.deepEqual([await names(), await names(), api.app.answers.hits], [[], [], 1]);

  assert.equal((await fetch(url, { headers: { authorization: "Bearer wrong" } })).status, 401);
  const signedIn = await api.send("POST", "/session", { token: ADMIN_TOKEN }, { token: null });
  const cookie = String(signedIn.headers["set-cookie"]).split(";")[0];
  assert.equal((await fetch(url, { headers: { cookie } })).headers.get("cache-control"), "private, no-cache");
  assert.equal((await fetch(url, { method: "POST", body: "{}" })).status, 401);

  await api.ok("POST", "/arenas", { name: "A" });
  assert.deepEqual([await names(), await names(), api.app.answers.hits], [["A"], ["A"], 2]);
});

test("any origin may read, errors too, and preflights are answered", async (t) => {
  const api = await startApp(t);
  const origin = "http://screens.example";
  for (const path of ["/matches", "/matches", "/current", "/current", "/nope"]) {
    const { headers } = await api.send("GET", path, undefined, anonymous({ origin }));
    assert.deepEqual([headers["access-control-allow-origin"], headers["access-control-expose-headers"]], ["*", "ETag"]);
  }
  const asking = { origin, "access-control-request-method": "POST", "access-control-request-headers": "authorization" };
  const { status, headers } = await api.send("OPTIONS", "/comp-api/delays", undefined, anonymous(asking));
  assert.deepEqual(
    [status, headers.allow, headers["access-control-allow-headers"]],
    [200, "GET, HEAD, POST, OPTIONS", "authorization"],
  );
  assert.equal((await api.refused(405, /GET, HEAD, OPTIONS/, "DELETE", "/state")).name, "MethodNotAllowed");
});

test("whatever a client sends, the refusal has the one shape", async (t) => {
  const api = await startApp(t);
  await api.refused(400, /not JSON/, "POST", "/arenas", "{name:");
  await api.refused(400, /is required/, "POST", "/competitions");
  await api.refused(400, /\[1\]\.name: must not be blank/, "POST", "/entries", [{ name: "A" }, { name: " " }]);
  await api.refused(400, /NUL/, "POST", "/entries", { name: "A\0" });
  await api.refused(400, /NUL/, "GET", "/directory/teams/%00");
  await api.refused(400, /not a valid url/, "GET", "/teams/%E0%A4%A");
  await api.refused(
    400,
    /nested too deeply/,
    "POST",
    "/entries",
    `{"name":"A","attributes":${'{"a":'.repeat(50_000)}1${"}".repeat(50_001)}`,
  );
  await api.refused(413, /limit here is 8388608 bytes/, "POST", "/entries", " ".repeat(9_000_000));
  assert.deepEqual(await api.get("/entries"), { entries: [] });

  const socket = connect(Number(new URL(await api.listen()).port), "127.0.0.1").end("NOT HTTP\r\n\r\n");
  assert.match(await text(socket), /^HTTP\/1.1 400 .*"name":"BadRequest"/s);
});

test("a body is read as JSON whatever type it claims, with or without a byte-order mark", async (t) => {
  const api = await startApp(t);
  const headers = { "content-type": "application/x-www-form-urlencoded" };
  assert.equal((await api.ok("POST", "/arenas", '\ufeff{"name": "A"}', { headers })).name, "A");
  await api.ok("DELETE", "/arenas/A", "", { headers: { "content-type": "application/json" } });
});

test("a crash is logged without the token, and the client learns nothing of its cause", async (t) => {
  const lines: string[] = [];
  const api = await startApp(t, {
    adminToken: "very-secret",
    logger: { stream: { write: (line: string) => lines.push(line) } },
  });
  api.app.get("/crash", { config: { role: "admin" } }, () => Promise.reject(new Error("the inner cause")));
  await api.refused(500, /^The server failed\. Its log says why\.$/, "GET", "/crash?token=very-secret", undefined, {
    token: "very-secret",
  });
  assert.deepEqual(
    lines.map((line) => JSON.parse(line).err.message),
    ["the inner cause"],
  );
  assert.doesNotMatch(lines.join(), /very-secret/);
});

test("If-Match stops one scorer from overwriting another, but not from scoring another match", async (t) => {
  const api = await startArena(t);
  const path = await resultPath(api, 0);
  const headers = { "if-match": String((await api.send("GET", path.replace("/result", ""))).headers.etag) };
  await finish(api, 1, "EEE FFF GGG HHH");
  const racing = await Promise.all(["AAA", "BBB"].map((winner) => api.send("PUT", path, { winner }, { headers })));
  assert.deepEqual(racing.map(({ status }) => status).sort(), [200, 412]);
  const latest = { "if-match": String(racing.find(({ status }) => status === 200)?.headers.etag) };
  await api.ok("PUT", path, { winner: "CCC" }, { headers: latest });
});

test("a write repeated with its Idempotency-Key happens once", async (t) => {
  const api = await startArena(t);
  const sending = { headers: { "idempotency-key": "k1" } };
  const [first, second] = await Promise.all([1, 2].map(() => api.send("POST", "/delays", { seconds: 5 }, sending)));
  assert.deepEqual([second?.status, second?.body], [201, first?.body]);
  await api.refused(422, /different request/, "POST", "/delays", { seconds: 6 }, sending);
  assert.equal((await api.get("/delays")).delays.length, 1);
  await api.ok("POST", "/delays", { seconds: 5 }, { ...sending, token: await api.tokenFor("scorer") });
  assert.equal((await api.get("/delays")).delays.length, 2);
});

test("the reference describes every route, and its page needs no network", async (t) => {
  const api = await startApp(t);
  const { paths } = await api.get("/openapi.json");
  for (const [path, operations] of Object.entries<object>(paths)) {
    for (const [method, { summary, responses, "x-role": role }] of Object.entries(operations)) {
      assert.ok(
        summary && role && Object.keys(responses).some((status) => status.startsWith("2")),
        `${method} ${path}`,
      );
    }
  }
  assert.deepEqual(paths["/matches/{id}/result"].put.security, [{ token: [] }, { session: [] }]);
  const assets = [...(await api.get("/docs")).matchAll(/(?:src|href)="([^"]+)"/g)].map(([, url]) => url);
  assert.ok(assets.length > 2);
  for (const url of assets) assert.equal((await api.send("GET", url)).status, 200, url);
});

test("each encoding has its own ETag, which confirms only a copy that the client can read", async (t) => {
  const api = await startArena(t);
  const read = (encoding: string, known = '"none"') =>
    api.send("GET", "/matches", undefined, anonymous({ "accept-encoding": encoding, "if-none-match": known }));
  const tags: Record<string, string> = {};
  for (const encoding of ["identity", "gzip", "br"]) {
    tags[encoding] = String((await read(encoding)).headers.etag);
    const { status, headers } = await read(encoding, tags[encoding]);
    assert.deepEqual([status, headers.etag], [304, tags[encoding]]);
  }
  assert.equal(new Set(Object.values(tags)).size, 3);
  assert.equal((await read("identity", tags.gzip)).status, 200);
  assert.equal((await read("gzip", tags.identity)).headers.etag, tags.identity);
});

test("If-Match takes the ETag of a compressed answer", async (t) => {
  const api = await startArena(t);
  await api.ok("PATCH", "/entries/AAA", { attributes: { notes: "long ".repeat(400) } });
  const { headers } = await api.send("GET", "/entries/AAA", undefined, { headers: { "accept-encoding": "br" } });
  assert.equal(headers["content-encoding"], "br");
  const matching = { headers: { "if-match": String(headers.etag) } };
  await api.ok("PATCH", "/entries/AAA", { name: "First" }, matching);
  await api.refused(412, /has changed/, "PATCH", "/entries/AAA", { name: "Second" }, matching);
});

test("an Idempotency-Key belongs to its token, whichever of its sessions repeats it", async (t) => {
  const api = await startArena(t);
  const token = await api.tokenFor("scorer");
  for (const signsIn of [true, true, false]) {
    const cookie = String((await api.send("POST", "/session", { token }, { token: null })).headers["set-cookie"]);
    const headers = { "idempotency-key": "k1", ...(signsIn && { cookie: cookie.split(";")[0] }) };
    await api.ok("POST", "/delays", { seconds: 5 }, { token: signsIn ? null : token, headers });
  }
  assert.equal((await api.get("/delays")).delays.length, 1);
});
