import assert from "node:assert/strict";
import { test } from "node:test";
import { listen } from "../live/listen.ts";
import { startApp } from "../support/app.ts";
import { cableTo } from "../support/cable.ts";
import { freshDatabase, NEEDS_POSTGRES } from "../support/databases.ts";
import { eventually } from "../support/eventually.ts";

async function serverOnCable(t) {
  const url = await freshDatabase("postgresql");
  const cable = await cableTo(t, url);
  const api = await startApp(t, { url: cable.url, syncMs: 20, time: "2030-06-01T10:00:00Z", logger: false });
  await api.enter("AAA");
  async function cut() {
    cable.cut();
    await eventually(() => assert.notEqual(api.desk.outage, undefined));
  }
  return { api, cable, url, cut };
}

async function signIn(api, token) {
  const { headers } = await api.send("POST", "/session", { token }, { token: null });
  return { token: null, headers: { cookie: String(headers["set-cookie"]).split(";")[0] } };
}

test(
  "in an outage reads and streams go on, writes get 503 with Retry-After, and all is well afterwards",
  NEEDS_POSTGRES,
  async (t) => {
    const { api, cable, cut } = await serverOnCable(t);
    const stream = await listen(t, `${await api.listen()}/events`);
    await stream.through("ready");
    await cut();

    assert.equal((await api.get("/entries?limit=5")).entries[0].code, "AAA");
    for (const [method, path, body] of [
      ["POST", "/entries", { name: "B" }],
      ["GET", "/audit"],
      ["GET", "/health"],
    ]) {
      const answer = await api.send(method, path, body);
      assert.deepEqual([answer.status, answer.headers["retry-after"]], [503, "2"], path);
      assert.match(answer.body.error.description, /^The database does not answer/);
    }
    assert.match(await api.ok("GET", "/metrics"), /^matchdesk_database_up 0$/m);

    cable.mend();
    await api.enter("BBB");
    assert.equal((await stream.through("change")).at(-1).data.type, "entry.created");
    assert.equal((await api.get("/health")).status, "ok");
  },
);

test("a write on another server just before an outage is among the last good reads", NEEDS_POSTGRES, async (t) => {
  const { api, url, cut } = await serverOnCable(t);
  const other = await startApp(t, { url });
  await other.enter("BBB");
  await eventually(() => assert.equal(api.desk.directory.revision, other.desk.directory.revision));
  await cut();
  assert.equal((await api.get("/entries")).entries.length, 2);
});

test(
  "a write that catches up with another server and then fails leaves the competition readable",
  NEEDS_POSTGRES,
  async (t) => {
    const url = await freshDatabase("postgresql");
    const cable = await cableTo(t, url);
    const [api, other] = [await startApp(t, { url: cable.url }), await startApp(t, { url })];
    await api.get("/entries");
    await other.enter("AAA");
    await assert.rejects(api.desk.write({ name: "test" }, cable.cut), { code: 503 });
    assert.equal((await api.get("/entries")).entries.length, 1);
  },
);

test(
  "tokens and sessions that were good when the outage began still read, for a quarter of an hour",
  NEEDS_POSTGRES,
  async (t) => {
    const { api, cut } = await serverOnCable(t);
    const [token, revoked] = [await api.tokenFor("scorer"), await api.tokenFor("scout")];
    const [session, revokedSession] = [await signIn(api, token), await signIn(api, revoked)];
    for (const each of [session, revokedSession]) await api.ok("GET", "/session", undefined, each);
    await api.ok("DELETE", "/tokens/scout");
    await cut();

    const roleOf = async (sending) => (await api.ok("GET", "/session", undefined, sending)).role;
    assert.deepEqual([await roleOf({ token }), await roleOf(session)], ["scorer", "scorer"]);
    assert.equal(await roleOf(revokedSession), "anyone");
    await api.refused(503, /does not answer/, "GET", "/session", undefined, { token: revoked });

    api.setTime("2030-06-01T10:15:01Z");
    await api.refused(503, /does not answer/, "GET", "/session", undefined, { token });
    assert.equal(await roleOf(session), "anyone");
  },
);

test("a write whose connection drops half-way gets 503 and leaves nothing", NEEDS_POSTGRES, async (t) => {
  const { api, cable } = await serverOnCable(t);
  const write = api.desk.edit({ name: "test" }, undefined, async (draft) => {
    draft.amend({ name: "Half" });
    draft.announce("competition.changed", "Renamed.");
    await draft.change.flush();
    cable.cut();
  });
  await assert.rejects(write, { code: 503 });
  cable.mend();
  await api.enter("BBB");
  assert.equal((await api.get("/competitions/main")).name, "Main");
});

test("a database that falls silent is given up on, so that writes do not hang", NEEDS_POSTGRES, async (t) => {
  const { api, cable } = await serverOnCable(t);
  cable.silence();
  const writes = ["B", "C", "D"].map((name) => api.refused(503, /does not answer/, "POST", "/entries", { name }));
  assert.equal((await api.get("/entries")).entries.length, 1);
  await Promise.all(writes);
  cable.mend();
  await eventually(() => api.enter("BBB"));
});
