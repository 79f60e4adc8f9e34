import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { backUp } from "./backup.ts";
import type { Driver, Provider, SqlSession } from "./driver.ts";
import { reasonOf, StorageFault } from "./storage-fault.ts";
import { UPGRADES, type Upgrade, upgradeDatabase } from "./upgrades.ts";

/** The build copies this folder to the same place beside the compiled code. */
export const MIGRATIONS_FOLDER = fileURLToPath(new URL("../../prisma/migrations", import.meta.url));

/** The table that lists the migrations a database has had. */
export const HISTORY = "_migrations";

export interface Migration {
  name: string;
  sql: string;
  /** Applied to the rows once the SQL has run. */
  upgrades?: readonly Upgrade[];
}

export function readMigrations(provider: Provider): Migration[] {
  return readdirSync(MIGRATIONS_FOLDER)
    .filter((name) => /^\d{4}_/.test(name))
    .sort()
    .map((name) => ({
      name,
      sql: readFileSync(join(MIGRATIONS_FOLDER, name, `${provider}.sql`), "utf8"),
      upgrades: UPGRADES[name],
    }));
}

/** Brings the database up to date, all or nothing. Tells whether this call created its tables. */
export async function migrate(driver: Driver, migrations: Migration[]): Promise<boolean> {
  const findPending = (sql: SqlSession): Promise<Migration[]> => pendingMigrations(sql, migrations, driver.shown);
  if ((await driver.inspect(findPending)).length === 0) return false;

  return driver.alter(async (sql) => {
    // Another process may have migrated while this one waited for the lock.
    const pending = await findPending(sql);
    const [next] = pending;
    if (!next) return false;
    const isNew = pending.length === migrations.length;
    if (!isNew) await backUp(driver, { label: `before-${next.name}` });
    await applyMigrations(sql, pending);
    if (isNew) await sql.run('INSERT INTO "Server" (id, revision) VALUES (1, 0)');
    return isNew;
  });
}

export async function applyMigrations(sql: SqlSession, migrations: Migration[]): Promise<void> {
  await sql.run(
    `CREATE TABLE IF NOT EXISTS ${HISTORY} (name TEXT PRIMARY KEY, checksum TEXT NOT NULL, applied_at TEXT NOT NULL)`,
  );
  for (const migration of migrations) {
    try {
      await sql.run(migration.sql);
      await upgradeDatabase(sql, migration.upgrades ?? []);
    } catch (error) {
      throw new StorageFault(`Migration ${migration.name} failed, and nothing was changed: ${reasonOf(error)}`);
    }
    const row = [migration.name, checksum(migration), new Date().toISOString()];
    await sql.query(`INSERT INTO ${HISTORY} VALUES (?, ?, ?)`, row);
  }
}

export async function pendingMigrations(sql: SqlSession, known: Migration[], shown: string): Promise<Migration[]> {
  if (!(await sql.tables()).includes(HISTORY)) return known;
  const applied = await sql.query(`SELECT name, checksum FROM ${HISTORY}`);
  for (const row of applied) {
    const migration = known.find(({ name }) => name === row.name);
    if (!migration) {
      throw new StorageFault(
        `${shown} was written by a newer matchdesk: it has migration ${row.name}. ` +
          "Upgrade matchdesk, or use the backup that was made before that migration.",
      );
    }
    if (checksum(migration) !== row.checksum) {
      throw new StorageFault(
        `Migration ${row.name} has been edited since it was applied to ${shown}. ` +
          "Run the version of matchdesk that made that database, or set DATABASE_URL to a new one.",
      );
    }
  }
  return known.filter(({ name }) => !applied.some((row) => row.name === name));
}

// Git may change line endings on checkout, which is no edit.
export function checksum({ sql }: Migration): string {
  return createHash("sha256").update(sql.replaceAll("\r\n", "\n")).digest("hex");
}
