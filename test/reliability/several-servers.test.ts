import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { listen } from "../live/listen.ts";
import { startApp } from "../support/app.ts";
import { serve } from "../support/command.ts";
import { freshDatabase, NEEDS_POSTGRES } from "../support/databases.ts";
import { eventually } from "../support/eventually.ts";

const NEVER = 3_600_000;
const codesAt = async (server) => (await server.get("/entries")).entries.map(({ code }) => code);

async function twoServers(t, options = {}) {
  const url = await freshDatabase("postgresql");
  return Promise.all([startApp(t, { url, ...options }), startApp(t, { url, ...options })]);
}

test(
  "servers that start together on an empty database make one competition, one set of samples and one token",
  NEEDS_POSTGRES,
  async (t) => {
    const url = await freshDatabase("postgresql");
    const start = () => serve(t, url, { args: ["--samples"], env: { MATCHDESK_ADMIN_TOKEN: "" } });
    const servers = await Promise.all([start(), start(), start()]);
    const tokens = servers.flatMap(({ greeting }) => /md_\S+/.exec(greeting) ?? []);
    assert.equal(tokens.length, 1);
    for (const server of servers) {
      const { competitions } = await (await server.send("GET", "/competitions", undefined, tokens[0])).json();
      assert.equal(competitions.filter(({ slug }) => slug === "main").length, 1);
      assert.equal(await server.stop(), 0);
    }
  },
);

test("a notice alone brings a write to the other server's readers and streams", NEEDS_POSTGRES, async (t) => {
  const servers = await twoServers(t, { syncMs: NEVER });
  const streams = await Promise.all(servers.map(async (server) => listen(t, `${await server.listen()}/events`)));
  for (const stream of streams) await stream.through("ready");

  for (const [index, code] of ["AAA", "BBB"].entries()) {
    assert.equal((await codesAt(servers[1 - index])).length, index);
    await servers[index].enter(code);
    const [one, other] = await Promise.all(streams.map(async (stream) => (await stream.through("change")).at(-1)));
    assert.deepEqual(one, other);
    assert.equal((await codesAt(servers[1 - index])).at(-1), code);
  }
});

test("a change of which no notice comes is found by its revision", NEEDS_POSTGRES, async (t) => {
  const api = await startApp(t, { provider: "postgresql", syncMs: 20 });
  await api.enter("AAA");
  await api.get("/entries");
  const outsider = new pg.Client(api.databaseUrl);
  await outsider.connect();
  await outsider.query(`UPDATE "Entry" SET code = 'ZZZ'; UPDATE "Competition" SET state = 'x';
    UPDATE "Server" SET revision = revision + 1`);
  await outsider.end();
  await eventually(async () => assert.deepEqual(await codesAt(api), ["ZZZ"]));
});

test("writes that race on two servers are all kept, in one order", NEEDS_POSTGRES, async (t) => {
  const servers = await twoServers(t, { syncMs: 20 });
  const codes = Array.from({ length: 30 }, (_, index) => `T${index}`);
  await Promise.all(codes.map((code, index) => servers[index % 2].enter(code)));
  await eventually(async () => assert.deepEqual(await codesAt(servers[0]), await codesAt(servers[1])));
  assert.deepEqual((await codesAt(servers[0])).sort(), codes.sort());
  const twins = await Promise.all(servers.map((server) => server.send("POST", "/entries", { name: "X", code: "X" })));
  assert.deepEqual(twins.map(({ status }) => status).sort(), [201, 409]);
});

test(
  "an official, or a client with a later cursor, never reads from before a write on another server",
  NEEDS_POSTGRES,
  async (t) => {
    const [one, other] = await twoServers(t);
    await other.get("/entries");
    await one.enter("AAA");
    assert.deepEqual(await codesAt(other), []);
    const headers = { "matchdesk-cursor": (await one.get("/events")).cursor };
    assert.equal((await other.ok("GET", "/entries", undefined, { token: null, headers })).entries.length, 1);

    const token = await one.tokenFor("scorer");
    await one.enter("BBB");
    assert.equal((await other.ok("GET", "/entries", undefined, { token })).entries.length, 2);
    await one.ok("DELETE", "/tokens/scorer");
    await other.refused(401, /revoked/, "GET", "/entries", undefined, { token });
  },
);

test("a write on another server keeps what it did not change", NEEDS_POSTGRES, async (t) => {
  const [one, other] = await twoServers(t);
  await one.enter("AAA");
  await other.desk.sync();
  const { facts } = await other.desk.read(undefined);
  await one.ok("POST", "/arenas", { name: "main" });
  await other.desk.sync();
  const later = (await other.desk.read(undefined)).facts;
  assert.deepEqual([later.entries === facts.entries, later.arenas.size], [true, 1]);
});

test("a job that every server has runs each task once", NEEDS_POSTGRES, async (t) => {
  const servers = await twoServers(t, { syncMs: 20 });
  const codes = Array.from({ length: 12 }, (_, index) => `T${index}`);
  await servers[0].enter(...codes);
  const runs: string[] = [];

  function jobOn({ desk }) {
    const waiting = async () => (await desk.read(undefined)).facts.entries.all.filter(({ rookie }) => !rookie);
    const taskFor = ({ id, code }) => ({
      key: id,
      competition_id: desk.directory.defaultId,
      step: "greet",
      lane: id,
      async run(lease) {
        const entry = (await waiting()).find((each) => each.id === id);
        if (!entry) return { kind: "done" };
        runs.push(code);
        await sleep(10);
        await lease.edit((draft) => {
          draft.put("entries", { ...entry, rookie: true });
          draft.announce("entry.changed", `Greeted ${code}.`);
        });
        return { kind: "done" };
      },
    });
    return { name: "greeter", tasks: async () => (await waiting()).map(taskFor) };
  }
  await Promise.all(servers.map((server) => server.app.worker.pass(jobOn(server))));
  assert.deepEqual(runs.sort(), codes.sort());
});

test("installations in two schemas of one database stay apart", NEEDS_POSTGRES, async (t) => {
  const url = await freshDatabase("postgresql");
  const [usual, named] = [await startApp(t, { url }), await startApp(t, { url: `${url}?schema=second` })];
  await named.enter("AAA", "BBB");
  await named.ok("POST", "/stages", { format: "single-elimination" });
  const reopened = await startApp(t, { url: named.databaseUrl });
  assert.deepEqual([await codesAt(usual), await codesAt(reopened)], [[], ["AAA", "BBB"]]);
  assert.equal((await reopened.get("/matches")).matches.length, 1);
});
