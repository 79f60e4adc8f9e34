import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { backUp } from "./backup.ts";
import { replaceRows, tablesParentsFirst } from "./copy.ts";
import { parseDatabaseUrl } from "./database-url.ts";
import type { Driver, SqlSession } from "./driver.ts";
import { HISTORY, migrate, pendingMigrations, readMigrations } from "./migrations.ts";
import { openSqlite } from "./sqlite.ts";
import { withSqliteFile } from "./sqlite-file.ts";
import { StorageFault } from "./storage-fault.ts";
import { openDriver } from "./store.ts";

/**
 * Replaces all that is in the database at `url`, of either provider, with a backup's rows. It is all or nothing.
 * Unless the database is new, it is backed up first, and that backup's path is returned.
 */
export function restoreBackup(url: string, file: string): Promise<string | undefined> {
  return inScratchFolder(async (folder) => {
    const copy = join(folder, "copy.db");
    await makeMigratedCopy(file, copy);
    return withSqliteFile(copy, (source) => overwrite(url, source));
  });
}

/** A backup of one database, restored into another. The first is only read, and may be in use. */
export async function copyDatabase(
  fromUrl: string,
  toUrl: string,
  { force = false } = {},
): Promise<{ from: string; to: string; previous: string | undefined }> {
  const address = parseDatabaseUrl(fromUrl);
  if (address.provider === "sqlite" && !existsSync(address.path)) {
    throw new StorageFault(`${address.path} does not exist. Set DATABASE_URL to the database to copy from.`);
  }
  const to = await withDriver(toUrl, async (target) => {
    if (!force && (await isInstalled(target))) {
      throw new StorageFault(`${target.shown} already holds a matchdesk. Add --force to back it up and replace it.`);
    }
    return target.shown;
  });
  return inScratchFolder(async (folder) => {
    const path = join(folder, "source.db");
    const from = await withDriver(fromUrl, async (source) => {
      if (!(await isInstalled(source))) throw new StorageFault(`${source.shown} holds no matchdesk to copy.`);
      await backUp(source, { label: "copy", path });
      return source.shown;
    });
    return { from, to, previous: await restoreBackup(toUrl, path) };
  });
}

async function isInstalled(driver: Driver): Promise<boolean> {
  return (await driver.inspect((sql) => sql.tables())).includes(HISTORY);
}

async function withDriver<T>(url: string, work: (driver: Driver) => Promise<T>): Promise<T> {
  const driver = await openDriver(url);
  return work(driver).finally(() => driver.close());
}

async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), "matchdesk-restore-"));
  return work(folder).finally(() => rm(folder, { recursive: true, force: true }));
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

function overwrite(url: string, source: SqlSession): Promise<string | undefined> {
  return withDriver(url, async (driver) => {
    const isNew = await migrate(driver, readMigrations(driver.provider));
    return driver.alter(async (target) => {
      const previous = isNew ? undefined : await backUp(driver, { label: "before-restore" });
      await replaceRows(await tablesParentsFirst(source), source, target);
      return previous;
    });
  });
}
