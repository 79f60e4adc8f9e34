import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as nextTurn } from "node:timers/promises";
import { addEntries } from "../../src/competition/actions/entries.ts";
import { startApp } from "../support/app.ts";
import { finish, playLeague, startArena } from "../support/arena.ts";
import { serve } from "../support/command.ts";
import { freshDatabase, PROVIDERS } from "../support/databases.ts";

const codesIn = ({ entries }: { entries: { code: string }[] }) => entries.map(({ code }) => code).sort();

for (const provider of PROVIDERS) {
  test(`${provider}: writes that race with transactions failing half-way are all kept, and nothing else is`, async (t) => {
    const api = await startApp(t, { provider });
    const failHalfWay = (index: number) =>
      api.desk.edit({ name: "doomed" }, undefined, async (draft) => {
        await addEntries(draft, [{ name: `Lost ${index}`, code: `LOST${index}` }]);
        await draft.change.flush();
        await nextTurn();
        assert.doesNotMatch(JSON.stringify([await api.get("/entries"), await api.get("/directory/teams")]), /Lost/);
        throw new Error("half-way");
      });
    const codes = Array.from({ length: 25 }, (_, index) => `KEPT${index}`);
    await Promise.all(
      codes.flatMap((code, index) => [api.enter(code), assert.rejects(failHalfWay(index), /half-way/)]),
    );

    const reopened = await startApp(t, { url: api.databaseUrl });
    for (const server of [api, reopened]) assert.deepEqual(codesIn(await server.get("/entries")), codes.toSorted());
    const { events } = await reopened.ok("GET", "/directory/audit");
    assert.deepEqual(
      events.map(({ id }) => id),
      events.map((_, index) => events.length - index),
    );
    assert.equal((await reopened.get("/directory/teams")).teams.length, codes.length);
  });

  test(`${provider}: a restarted server gives the same answers`, async (t) => {
    const api = await startArena(t, { provider });
    await playLeague(api);
    await finish(api, 4, "AAA BBB CCC DDD");
    const reopened = await startApp(t, { url: api.databaseUrl });
    for (const path of ["/matches", "/teams", "/entries", "/periods", "/stages", "/state"]) {
      assert.deepEqual(await reopened.get(path), await api.get(path));
    }
  });

  test(`${provider}: a write is checked against what another process wrote first`, async (t) => {
    const one = await startApp(t, { provider });
    const other = await startApp(t, { url: one.databaseUrl });
    await other.get("/entries");
    await one.enter("AAA");
    await other.refused(409, /AAA is taken/, "POST", "/entries", { name: "Twin", code: "AAA" });
    await other.enter("BBB");
    await one.desk.sync();
    for (const server of [one, other]) assert.deepEqual(codesIn(await server.get("/entries")), ["AAA", "BBB"]);
  });

  test(`${provider}: kill -9 under load loses no acknowledged write and leaves no half of one`, async (t) => {
    const url = await freshDatabase(provider);
    const acknowledged: string[] = [];
    let sent = 0;
    for (const killAfter of [7, 20, 40]) {
      const server = await serve(t, url);
      async function writeUntilKilled() {
        for (;;) {
          const stem = `N${sent++}`;
          const pair = ["a", "b"].map((half) => ({ name: stem + half, code: stem + half }));
          const response = await server.send("POST", "/entries", pair).catch(() => undefined);
          if (!response) return;
          assert.equal(response.status, 201);
          if (acknowledged.push(stem) >= killAfter) await server.stop("SIGKILL");
        }
      }
      await Promise.all([1, 2, 3, 4].map(writeUntilKilled));
    }

    const api = await startApp(t, { url });
    const codes = codesIn(await api.get("/entries"));
    const stems = new Set(codes.map((code) => code.slice(0, -1)));
    assert.deepEqual(
      acknowledged.filter((stem) => !stems.has(stem)),
      [],
    );
    assert.equal(codes.length, 2 * stems.size);
    assert.equal((await api.ok("GET", "/audit?type=entry.created")).events.length, stems.size);
  });
}
