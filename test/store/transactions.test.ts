import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { setImmediate as nextTurn } from "node:timers/promises";
import { openStore } from "../../src/store/store.ts";
import { freshDatabase, PROVIDERS } from "../support/databases.ts";
import { addTeam, gate, open, revisionOf, teamIds } from "./rows.ts";

for (const provider of PROVIDERS) {
  describe(provider, () => {
    test("a new database has its one server row, and is new only once", async (t) => {
      const url = await freshDatabase(provider);
      const store = await open(t, url);
      assert.deepEqual([store.provider, store.isNew], [provider, true]);
      assert.deepEqual(await store.read.server.findMany(), [
        { id: 1, revision: 0, stamp: null, default_competition_id: null },
      ]);
      assert.equal((await open(t, url)).isNew, false);
    });

    test("a write made while another transaction is open survives that transaction's rollback", async (t) => {
      const store = await open(t, await freshDatabase(provider));
      const [halfWay, mayFail] = [gate(), gate()];
      const doomed = store.transact(async (db) => {
        await addTeam(db, "doomed");
        halfWay.open();
        await mayFail.opened;
        throw new Error("half-way");
      });
      await halfWay.opened;
      const kept = store.transact((db) => addTeam(db, "kept"));

      assert.deepEqual(await teamIds(store.read), []);
      assert.deepEqual(await store.snapshot(teamIds), []);
      mayFail.open();
      await assert.rejects(doomed, /half-way/);
      await kept;
      assert.deepEqual(await teamIds(store.read), ["kept"]);
    });

    test("of many racing writes, exactly those that were acknowledged are kept", async (t) => {
      const store = await open(t, await freshDatabase(provider));
      const writes = Array.from({ length: 60 }, (_, index) =>
        store.transact(async (db) => {
          const { id } = await addTeam(db, `team-${index}`);
          await nextTurn();
          if (index % 3 === 0) await addTeam(db, id);
          return id;
        }),
      );
      const outcomes = await Promise.allSettled(writes);
      const acknowledged = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
      assert.equal(acknowledged.length, 40);
      assert.deepEqual(await teamIds(store.read), acknowledged.sort());
    });

    test("a transaction that catches a statement's error is kept or refused, never silently dropped", async (t) => {
      const store = await open(t, await freshDatabase(provider));
      const [outcome] = await Promise.allSettled([
        store.transact(async (db) => {
          await addTeam(db, "a");
          await addTeam(db, "a").catch(() => undefined);
        }),
      ]);
      assert.deepEqual(await teamIds(store.read), outcome.status === "fulfilled" ? ["a"] : []);
    });

    test("a snapshot does not see what is committed after its first read", async (t) => {
      const store = await open(t, await freshDatabase(provider));
      const seen = await store.snapshot(async (db) => {
        await revisionOf(db);
        await store.transact((writer) => addTeam(writer, "late"));
        assert.deepEqual(await teamIds(store.read), ["late"]);
        return teamIds(db);
      });
      assert.deepEqual(seen, []);
    });

    test("a snapshot cannot write", async (t) => {
      const store = await open(t, await freshDatabase(provider));
      await assert.rejects(
        store.snapshot((db) => addTeam(db, "a")),
        /read-?only/,
      );
    });

    test("reads go on while a write waits for another connection's lock", async (t) => {
      const url = await freshDatabase(provider);
      const [first, second] = [await open(t, url), await open(t, url)];
      const [locked, mayCommit] = [gate(), gate()];
      const holding = first.transact(async (db) => {
        locked.open();
        await mayCommit.opened;
        await addTeam(db, "first");
      });
      await locked.opened;
      const waiting = second.transact(teamIds);

      assert.deepEqual(await second.snapshot(teamIds), []);
      mayCommit.open();
      await holding;
      assert.deepEqual(await waiting, ["first"]);
    });

    test("foreign keys are enforced", async (t) => {
      const store = await open(t, await freshDatabase(provider));
      const data = { competition_id: "none", digest: "d", data: new Uint8Array() };
      await assert.rejects(
        store.transact((db) => db.image.create({ data })),
        /Foreign key/,
      );
    });

    test("closing lets queued writes finish", async (t) => {
      const url = await freshDatabase(provider);
      const store = await openStore(url);
      await Promise.all([...["a", "b"].map((id) => store.transact((db) => addTeam(db, id))), store.close()]);
      assert.deepEqual(await teamIds((await open(t, url)).read), ["a", "b"]);
    });
  });
}

test("SQLite writes through a write-ahead log that is synced at every commit", async (t) => {
  const store = await open(t, await freshDatabase("sqlite"));
  const [settings] = await store.transact((db) => db.$queryRaw`SELECT * FROM pragma_journal_mode, pragma_synchronous`);
  assert.deepEqual([settings.journal_mode, Number(settings.synchronous)], ["wal", 2]);
});

test("SQLite refuses a write outside a transaction", async (t) => {
  const store = await open(t, await freshDatabase("sqlite"));
  await assert.rejects(addTeam(store.read, "a"), /readonly/);
});

test("SQLite goes on writing after a full disk, and after a commit that fails", { timeout: 60_000 }, async (t) => {
  const store = await open(t, await freshDatabase("sqlite"));
  const overflowing = store.transact(async (db) => {
    await addTeam(db, "small");
    await db.$queryRawUnsafe("PRAGMA max_page_count = 500");
    await addTeam(db, "large", "x".repeat(3_000_000));
  });
  await assert.rejects(overflowing, /full/);
  const uncommittable = store.transact(async (db) => {
    await db.$executeRawUnsafe("PRAGMA defer_foreign_keys = ON");
    await db.image.create({ data: { competition_id: "none", digest: "d", data: new Uint8Array() } });
  });
  await assert.rejects(uncommittable, /foreign ?key/i);

  await store.transact((db) => addTeam(db, "next"));
  assert.deepEqual(await teamIds(store.read), ["next"]);
});
