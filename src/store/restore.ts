import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { backUp } from "./backup.ts";
import { replaceRows, tablesParentsFirst } from "./copy.ts";
import type { SqlSession } from "./driver.ts";
import { HISTORY, migrate, pendingMigrations, readMigrations } from "./migrations.ts";
import { openSqlite } from "./sqlite.ts";
import { withSqliteFile } from "./sqlite-file.ts";
import { StorageFault } from "./storage-fault.ts";
import { openDriver } from "./store.ts";

/**
 * Replaces all that is in the database at `url`, of either provider, with a backup's rows. It is all or nothing.
 * Unless the database is new, it is backed up first, and that backup's path is returned.
 */
export async function restoreBackup(url: string, file: string): Promise<string | undefined> {
  const folder = await mkdtemp(join(tmpdir(), "matchdesk-restore-"));
  try {
    const copy = join(folder, "copy.db");
    await makeMigratedCopy(file, copy);
    return await withSqliteFile(copy, (source) => overwrite(url, source));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

// The backup may come from an earlier version, and is itself never changed.
async function makeMigratedCopy(file: string, path: string): Promise<void> {
  if (!existsSync(file)) throw new StorageFault(`${file} does not exist. Name a file that "matchdesk backup" wrote.`);
  const migrations = readMigrations("sqlite");
  await withSqliteFile(file, async (sql) => {
    if (!(await sql.tables()).includes(HISTORY)) {
      throw new StorageFault(`${file} is not a matchdesk database. Name a file that "matchdesk backup" wrote.`);
    }
    await pendingMigrations(sql, migrations, file);
    await sql.query("VACUUM INTO ?", [path]);
  });
  const copy = await openSqlite({ provider: "sqlite", path });
  await migrate(copy, migrations).finally(() => copy.close());
}

async function overwrite(url: string, source: SqlSession): Promise<string | undefined> {
  const driver = await openDriver(url);
  try {
    const isNew = await migrate(driver, readMigrations(driver.provider));
    return await driver.alter(async (target) => {
      const previous = isNew ? undefined : await backUp(driver, { label: "before-restore" });
      await replaceRows(await tablesParentsFirst(source), source, target);
      return previous;
    });
  } finally {
    await driver.close();
  }
}
