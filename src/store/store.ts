import { type BackupOptions, backUp } from "./backup.ts";
import { parseDatabaseUrl } from "./database-url.ts";
import type { Database, Driver, Provider } from "./driver.ts";
import { type Migration, migrate, readMigrations } from "./migrations.ts";
import { Queue } from "./queue.ts";

export type { Database };

export interface Store {
  provider: Provider;
  /** Whether opening it created the tables. */
  isNew: boolean;
  /** For single queries. It sees only committed rows, and never waits for a write. */
  read: Database;
  /** The only way to write: one at a time, across every process. `work` must not wait for another `transact`. */
  transact<T>(work: (db: Database) => Promise<T>): Promise<T>;
  /** For several reads that must see one state. `work` must not wait for another `snapshot`. */
  snapshot<T>(work: (db: Database) => Promise<T>): Promise<T>;
  /** Copies what has been committed to a SQLite file, and gives that file's path. */
  backup(options: BackupOptions): Promise<string>;
  /** Lets the work already asked for finish first. */
  close(): Promise<void>;
}

/** Connects to the database that a DATABASE_URL names, and brings its tables up to date. */
export async function openStore(url: string, migrations?: Migration[]): Promise<Store> {
  const driver = await openDriver(url);
  const isNew = await migrate(driver, migrations ?? readMigrations(driver.provider)).catch(async (error: unknown) => {
    await driver.close();
    throw error;
  });
  const writes = new Queue();
  const snapshots = new Queue();
  return {
    provider: driver.provider,
    isNew,
    read: driver.read,
    transact: (work) => writes.add(() => driver.transact(work)),
    snapshot: (work) => snapshots.add(() => driver.snapshot(work)),
    backup: (options) => snapshots.add(() => backUp(driver, options)),
    close: () => writes.add(() => snapshots.add(() => driver.close())),
  };
}

/** Loads the code of only the provider in use. */
export async function openDriver(url: string): Promise<Driver> {
  const address = parseDatabaseUrl(url);
  return address.provider === "sqlite"
    ? (await import("./sqlite.ts")).openSqlite(address)
    : (await import("./postgresql.ts")).openPostgresql(address);
}
