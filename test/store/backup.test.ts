import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { beforeEach, describe, test } from "node:test";
import { Prisma } from "../../src/store/generated/sqlite/client.ts";
import { restoreBackup } from "../../src/store/restore.ts";
import { freshDatabase, PROVIDERS, scratchFolder } from "../support/databases.ts";
import { enterFolder } from "../support/surroundings.ts";
import { addTeam, open, runSql, teamIds, teamRow } from "./rows.ts";

const SAMPLE_VALUES = { TEXT: "'Zoë''s \"🍕\"'", INTEGER: "-2147483648", REAL: "0.1", BOOLEAN: "1", BLOB: "x'00ff'" };

/** A backup with a row in every table, so that a new model is covered too. Every key is the same, so all are met. */
async function backupOfEveryTable(t) {
  const url = await freshDatabase("sqlite");
  const store = await open(t, url);
  await store.transact(async (db) => {
    await db.$executeRawUnsafe("PRAGMA defer_foreign_keys = ON");
    for (const model of Object.keys(Prisma.ModelName)) {
      const columns = await db.$queryRaw`SELECT type FROM pragma_table_info(${model})`;
      await db.$executeRawUnsafe(`INSERT INTO "${model}" VALUES (${columns.map(({ type }) => SAMPLE_VALUES[type])})`);
    }
  });
  return { file: await store.backup({ label: "full" }), rows: await everyRow(store) };
}

async function everyRow({ read }) {
  const rows = {};
  for (const model of Object.keys(Prisma.ModelName)) {
    const found = await read[model[0].toLowerCase() + model.slice(1)].findMany();
    rows[model] = found.map((row) => JSON.stringify(row)).sort();
    assert.notEqual(found.length, 0);
  }
  return rows;
}

for (const provider of PROVIDERS) {
  describe(provider, () => {
    beforeEach((t) => enterFolder(t, scratchFolder()));

    test("every table comes back the same from a restore, and from a backup of that", async (t) => {
      const { file, rows } = await backupOfEveryTable(t);
      const url = await freshDatabase(provider);
      assert.equal(await restoreBackup(url, file), undefined);
      const restored = await open(t, url);
      assert.deepEqual(await everyRow(restored), rows);
      assert.deepEqual(await everyRow(await open(t, `file:${await restored.backup({ label: "again" })}`)), rows);
    });

    test("a restore replaces everything, and first backs up what it replaces", async (t) => {
      const url = await freshDatabase(provider);
      const store = await open(t, url);
      const data = Array.from({ length: 4500 }, (_, index) => teamRow(`team-${index}`));
      await store.transact((db) => db.team.createMany({ data }));
      const file = await store.backup({ label: "morning" });
      await store.transact((db) => addTeam(db, "late"));

      const replaced = await restoreBackup(url, file);
      assert.deepEqual(await teamIds(store.read), data.map(({ id }) => id).sort());
      assert.equal(await (await open(t, `file:${replaced}`)).read.team.count(), 4501);
    });

    test("a backup made during a write holds none of it", async (t) => {
      const store = await open(t, await freshDatabase(provider));
      await store.transact((db) => addTeam(db, "committed"));
      const file = await store.transact(async (db) => {
        await addTeam(db, "uncommitted");
        return store.backup({ label: "during" });
      });
      assert.deepEqual(await teamIds((await open(t, `file:${file}`)).read), ["committed"]);
    });

    test("a backup never overwrites a file", async (t) => {
      const store = await open(t, await freshDatabase(provider));
      const files = await Promise.all([store.backup({ label: "../same" }), store.backup({ label: "../same" })]);
      assert.equal(new Set(files).size, 2);
      for (const file of files) assert.match(file, /backups.matchdesk-[\w-]+\.db$/);

      await store.backup({ label: "named", path: "usb stick/it's.db" });
      await assert.rejects(store.backup({ label: "named", path: "usb stick/it's.db" }), /already exists/);
      assert.deepEqual(readdirSync("usb stick"), ["it's.db"]);
    });

    test("a file that is no usable backup is refused, and nothing changes", async (t) => {
      const url = await freshDatabase(provider);
      const store = await open(t, url);
      await store.transact((db) => addTeam(db, "a"));
      const good = await store.backup({ label: "good", path: "good.db" });
      writeFileSync("empty.db", "");
      writeFileSync("export.json", JSON.stringify({ format: "matchdesk", padding: " ".repeat(200) }));
      writeFileSync("cut.db", readFileSync(good).subarray(0, 20_000));
      await runSql("file:good.db", "INSERT INTO _migrations VALUES ('9999_future', '', '')");

      await assert.rejects(restoreBackup(url, "missing.db"), /missing.db does not exist/);
      await assert.rejects(restoreBackup(url, "empty.db"), /empty.db is not a matchdesk database/);
      await assert.rejects(restoreBackup(url, "export.json"), /export.json is not a SQLite database/);
      await assert.rejects(restoreBackup(url, "cut.db"), /cut.db is damaged/);
      await assert.rejects(restoreBackup(url, "good.db"), /good.db was written by a newer matchdesk/);
      assert.deepEqual(await teamIds(store.read), ["a"]);
    });
  });
}
