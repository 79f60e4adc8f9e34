import assert from "node:assert/strict";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { readMigrations } from "../../src/store/migrations.ts";
import { openStore } from "../../src/store/store.ts";
import { freshDatabase, PROVIDERS, scratchFolder } from "../support/databases.ts";
import { enterFolder } from "../support/surroundings.ts";
import { addTeam, open, runSql, teamIds } from "./rows.ts";

/** A database with one team, whose backups go to `backups` in the current folder. */
async function usedDatabase(t, provider) {
  enterFolder(t, scratchFolder());
  const url = provider === "sqlite" ? "file:./matchdesk.db" : await freshDatabase(provider);
  await (await open(t, url)).transact((db) => addTeam(db, "a"));
  return url;
}

/** Today's migrations, followed by one for each script. */
function withLater(provider, ...scripts) {
  return [...readMigrations(provider), ...scripts.map((sql, index) => ({ name: `900${index}_later`, sql }))];
}

const ADD_NOTES = "CREATE TABLE notes (body TEXT); INSERT INTO notes VALUES ('why?; because')";

for (const provider of PROVIDERS) {
  describe(provider, () => {
    test("of stores that open a new database at once, exactly one creates it", async (t) => {
      const url = await freshDatabase(provider);
      const stores = await Promise.all([open(t, url), open(t, url), open(t, url)]);
      assert.equal(stores.filter(({ isNew }) => isNew).length, 1);
    });

    test("an upgrade runs once, after one backup of the database as it was", async (t) => {
      const url = await usedDatabase(t, provider);
      assert.equal(existsSync("backups"), false);
      const migrations = withLater(provider, ADD_NOTES);
      const stores = await Promise.all([open(t, url, migrations), open(t, url, migrations)]);

      assert.ok(stores.every(({ isNew }) => !isNew));
      assert.deepEqual(await runSql(url, "SELECT body FROM notes"), [{ body: "why?; because" }]);
      const backups = readdirSync("backups");
      assert.match(backups.join(), /^matchdesk-(test_\w+-)?\d{8}T\d{9}Z-before-9000_later\.db$/);
      const before = await open(t, `file:${join("backups", backups[0])}`);
      assert.deepEqual(await teamIds(before.read), ["a"]);
    });

    test("an upgrade does not start if its backup cannot be written", async (t) => {
      const url = await usedDatabase(t, provider);
      writeFileSync("backups", "a file where the folder should be");
      await assert.rejects(openStore(url, withLater(provider, ADD_NOTES)), /Cannot write the backup/);
      await assert.rejects(runSql(url, "SELECT * FROM notes"), /notes/);
    });

    test("a migration that fails undoes those before it too", async (t) => {
      const url = await usedDatabase(t, provider);
      const migrations = withLater(provider, ADD_NOTES, 'DELETE FROM "Team"; SELECT * FROM nowhere');
      await assert.rejects(openStore(url, migrations), /Migration 9001_later failed, and nothing was changed/);
      await assert.rejects(runSql(url, "SELECT * FROM notes"), /notes/);
      assert.deepEqual(await teamIds((await open(t, url)).read), ["a"]);
    });

    test("a database from a newer version is refused", async (t) => {
      const url = await freshDatabase(provider);
      await open(t, url, withLater(provider, ADD_NOTES));
      await assert.rejects(openStore(url), /newer matchdesk: it has migration 9000_later/);
    });

    test("an edited migration is refused, but not one whose line endings changed", async (t) => {
      const url = await freshDatabase(provider);
      await open(t, url);
      const changed = (change) => readMigrations(provider).map(({ name, sql }) => ({ name, sql: change(sql) }));
      await open(
        t,
        url,
        changed((sql) => sql.replace(/\r?\n/g, "\r\n")),
      );
      await assert.rejects(
        openStore(
          url,
          changed((sql) => `${sql} SELECT 1;`),
        ),
        /0001_initial has been edited/,
      );
    });
  });
}

const FAMILY = `CREATE TABLE parent (id TEXT PRIMARY KEY);
  CREATE TABLE child (parent_id TEXT REFERENCES parent (id) ON DELETE CASCADE);
  INSERT INTO parent VALUES ('p'); INSERT INTO child VALUES ('p')`;

test("rebuilding a SQLite table, as Prisma does it, keeps its child rows", async (t) => {
  const rebuild = `PRAGMA defer_foreign_keys=ON; PRAGMA foreign_keys=OFF;
    CREATE TABLE new_parent (id TEXT PRIMARY KEY, name TEXT NOT NULL DEFAULT '');
    INSERT INTO new_parent (id) SELECT id FROM parent;
    DROP TABLE parent;
    ALTER TABLE new_parent RENAME TO parent;
    PRAGMA foreign_keys=ON; PRAGMA defer_foreign_keys=OFF;`;
  const url = await freshDatabase("sqlite");
  await open(t, url, withLater("sqlite", FAMILY, rebuild, rebuild));
  assert.deepEqual(await runSql(url, "SELECT * FROM child"), [{ parent_id: "p" }]);
});

test("a SQLite migration that would orphan a row is undone", async (t) => {
  const url = await freshDatabase("sqlite");
  await open(t, url, withLater("sqlite", FAMILY));
  await assert.rejects(openStore(url, withLater("sqlite", FAMILY, "DELETE FROM parent")), /child would have lost/);
  assert.deepEqual(await runSql(url, "SELECT * FROM parent"), [{ id: "p" }]);
});
