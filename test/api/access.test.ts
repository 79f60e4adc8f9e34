import assert from "node:assert/strict";
import { test } from "node:test";
import { ADMIN_TOKEN, startApp } from "../support/app.ts";
import { resultPath, startArena } from "../support/arena.ts";

test("each role may do its own work and no more", async (t) => {
  const api = await startArena(t);
  const tokens = [null, await api.tokenFor("scout"), await api.tokenFor("scorer"), ADMIN_TOKEN];
  const statuses = async (method: string, path: string, body?: object) =>
    Promise.all(tokens.map(async (token) => (await api.send(method, path, body, { token })).status));
  assert.deepEqual(await statuses("GET", "/matches"), [200, 200, 200, 200]);
  assert.deepEqual(await statuses("PUT", await resultPath(api, 0), { winner: "AAA" }), [401, 403, 200, 200]);
  assert.deepEqual(await statuses("POST", "/delays", { seconds: 1 }), [401, 403, 201, 201]);
  assert.deepEqual(await statuses("POST", "/entries", { name: "New" }), [401, 403, 403, 201]);
  for (const path of ["/export", "/audit", "/tokens"])
    assert.deepEqual(await statuses("GET", path), [401, 403, 403, 200]);
});

test("access is checked before the body is read, and a wrong token is refused even on a public route", async (t) => {
  const api = await startApp(t);
  await api.refused(401, /Authorization: Bearer/, "POST", "/entries", "{not JSON", { token: null });
  await api.get("/matches");
  await api.refused(401, /not known/, "GET", "/matches", undefined, { token: "wrong" });
  await api.refused(401, /not known/, "GET", "/matches", undefined, { token: " " });
});

test("a route that names no role cannot be registered", async (t) => {
  const { app } = await startApp(t);
  assert.throws(() => app.get("/forgotten", () => "open"), /must say who may use it/);
});

test("personal details reach admins only, whoever asked first", async (t) => {
  const api = await startApp(t);
  await api.ok("POST", "/entries", { name: "Ann", code: "ANN", personal: { phone: "555" } });
  const scorer = await api.tokenFor("scorer");
  for (const path of ["/entries", "/entries/ANN"]) {
    assert.match(JSON.stringify(await api.ok("GET", path)), /"phone"/);
    for (const token of [scorer, null])
      assert.doesNotMatch(JSON.stringify(await api.ok("GET", path, undefined, { token })), /"phone"/);
  }
  assert.deepEqual((await api.get("/teams?where=personal.phone:555")).teams, {});
});

test("a tied token works in its own competition only", async (t) => {
  const api = await startApp(t);
  await api.ok("POST", "/competitions", { slug: "cup", name: "Cup" });
  await api.ok("POST", "/entries", { name: "Ann", code: "ANN", personal: { phone: "555" } });
  const sending = { token: await api.tokenFor("admin", "cup") };
  await api.ok("POST", "/competitions/cup/arenas", { name: "A" }, sending);
  await api.refused(403, /tied to one competition/, "POST", "/arenas", { name: "A" }, sending);
  await api.refused(403, /tied to one competition/, "POST", "/tokens", { name: "Mine", role: "admin" }, sending);
  await api.refused(403, /tied to one competition/, "PATCH", "/competitions/cup", { default: true }, sending);
  assert.equal((await api.ok("GET", "/entries/ANN", undefined, sending)).personal, undefined);
});

test("a session lasts until it is closed, it lapses or its token is revoked", async (t) => {
  const api = await startApp(t, { time: "2030-01-01T00:00:00Z" });
  const { token, id } = await api.ok("POST", "/tokens", { name: "Sam", role: "scorer" });
  async function signIn() {
    const setCookie = String((await api.send("POST", "/session", { token }, { token: null })).headers["set-cookie"]);
    assert.match(setCookie, /HttpOnly; SameSite=Strict/);
    return { token: null, headers: { cookie: setCookie.split(";")[0] ?? "" } };
  }
  const roleOf = async (sending: object) => (await api.ok("GET", "/session", undefined, sending)).role;

  const [closed, lapsed] = [await signIn(), await signIn()];
  await api.ok("DELETE", "/session", undefined, closed);
  assert.deepEqual([await roleOf(closed), await roleOf(lapsed)], ["anyone", "scorer"]);
  api.setTime("2030-01-09T00:00:00Z");
  const revoked = await signIn();
  assert.deepEqual([await roleOf(lapsed), await roleOf(revoked)], ["anyone", "scorer"]);
  await api.ok("DELETE", `/tokens/${id}`);
  assert.equal(await roleOf(revoked), "anyone");
  await api.refused(401, /revoked/, "POST", "/delays", { seconds: 1 }, { token });
});

test("a write from another site needs Bearer, while the server's own pages work under any host name", async (t) => {
  const api = await startApp(t);
  const cookie = String((await api.send("POST", "/session")).headers["set-cookie"]).split(";")[0] ?? "";
  const from = (origin: string) => ({ cookie, origin, host: "desk.local:5112" });
  await api.ok("POST", "/delays", { seconds: 1 }, { token: null, headers: from("http://desk.local:5112") });
  for (const origin of ["http://desk.local:8000", "null"]) {
    await api.refused(403, /another site/, "POST", "/delays", { seconds: 1 }, { token: null, headers: from(origin) });
    await api.ok("POST", "/delays", { seconds: 1 }, { headers: from(origin) });
  }
});

test("no secret is stored in clear, even for a repeatable request", async (t) => {
  const api = await startApp(t);
  const issue = () =>
    api.ok("POST", "/tokens", { name: "Sam", role: "scorer" }, { headers: { "idempotency-key": "1" } });
  const { token } = await issue();
  assert.equal((await issue()).token, token);
  await api.ok("POST", "/session", { token });
  const db = api.desk.store.read;
  const stored = JSON.stringify(
    await Promise.all([db.token.findMany(), db.receipt.findMany(), db.event.findMany(), db.session.findMany()]),
  );
  assert.ok(stored.includes("Sam") && !stored.includes(token) && !stored.includes(ADMIN_TOKEN));
});

test("the audit trail says who changed what, and when", async (t) => {
  const api = await startArena(t, { time: "2030-06-01T09:05:00Z" });
  const { token } = await api.ok("POST", "/tokens", { name: "Sam", role: "scorer" });
  await api.ok("PUT", await resultPath(api, 0), { scores: { AAA: 4, BBB: 3, CCC: 2, DDD: 1 } }, { token });
  const { events } = await api.ok("GET", "/audit");
  const { actor, at, type, summary } = events[0];
  assert.deepEqual([actor, at, type], ["Sam", "2030-06-01T09:05:00.000Z", "result.recorded"]);
  assert.equal(summary, "Recorded Match 0: AAA 4, BBB 3, CCC 2, DDD 1.");
  assert.deepEqual(
    events.map(({ revision }) => revision),
    events.map((_, index) => events.length - index),
  );
  assert.equal((await api.ok("GET", "/directory/audit?type=token.created")).events.length, 1);
});
