import { type BackupOptions, backUp } from "./backup.ts";
import { parseDatabaseUrl } from "./database-url.ts";
import type { Database, Driver, Provider } from "./driver.ts";
import { type Migration, migrate, pendingMigrations, readMigrations } from "./migrations.ts";
import { Queue } from "./queue.ts";
import { explainStorageError, StorageFault } from "./storage-fault.ts";

export type { Database };

const REPLACED =
  "The database's file has been moved, deleted or replaced by one that this matchdesk cannot use. " +
  "Put it back, or restore a backup.";

function explain(error: unknown): never {
  throw explainStorageError(error);
}

/** An open database, of either provider. */
export class Store {
  readonly provider: Provider;
  /** Undefined while there is no usable file to take the place of one that has gone. */
  #driver: Driver | undefined;
  readonly #url: string;
  readonly #writes = new Queue();
  readonly #snapshots = new Queue();
  #isClosed = false;

  constructor(
    url: string,
    driver: Driver,
    /** Whether opening it created the tables. */
    readonly isNew: boolean,
  ) {
    this.provider = driver.provider;
    this.#driver = driver;
    this.#url = url;
  }

  /** For single queries. It sees only committed rows, and never waits for a write. */
  get read(): Database {
    return this.#open.read;
  }

  /** The only way to write: one at a time, across every process. `work` must not wait for another `transact`. */
  transact<T>(work: (db: Database) => Promise<T>): Promise<T> {
    return this.#writes.add(async () => {
      await this.#followFile();
      return this.#open.transact(work).catch(explain);
    });
  }

  /** For several reads that must see one state. `work` must not wait for another `snapshot`. */
  snapshot<T>(work: (db: Database) => Promise<T>): Promise<T> {
    return this.#snapshots.add(() => this.#open.snapshot(work).catch(explain));
  }

  /** Copies what has been committed to a SQLite file, and gives that file's path. */
  backup(options: BackupOptions): Promise<string> {
    return this.#snapshots.add(() => backUp(this.#open, options));
  }

  /** Fails if the open file is no longer the one at its path, and sets about opening that one. */
  checkFile(): void {
    if (this.#driver?.isInPlace()) return;
    // Not waited for, since the caller may be part of a write.
    this.#writes.add(() => this.#followFile()).catch(() => undefined);
    throw new StorageFault(REPLACED);
  }

  /** Calls the listener when another process may have written. Notices can be lost, and SQLite gives none. */
  listen(listener: () => void): void {
    this.#open.listen?.(listener);
  }

  /** Lets the work already asked for finish first. */
  close(): Promise<void> {
    this.#isClosed = true;
    return this.#writes.add(() => this.#snapshots.add(async () => this.#driver?.close()));
  }

  get #open(): Driver {
    if (!this.#driver) throw new StorageFault(REPLACED);
    return this.#driver;
  }

  /** A write to a file that has been deleted or replaced would succeed, and be lost. */
  async #followFile(): Promise<void> {
    if (this.#isClosed || this.#driver?.isInPlace()) return;
    await this.#snapshots.add(async () => {
      const old = this.#driver;
      this.#driver = undefined;
      await old?.close();
      this.#driver = await reopen(this.#url);
    });
  }
}

/** It creates and upgrades nothing, because another program may still be writing the file. */
async function reopen(url: string): Promise<Driver | undefined> {
  const address = parseDatabaseUrl(url);
  if (address.provider !== "sqlite") return undefined;
  const { withSqliteFile } = await import("./sqlite-file.ts");
  const isUsable = await withSqliteFile(
    address.path,
    async (sql) => (await pendingMigrations(sql, readMigrations("sqlite"), address.path)).length === 0,
    { fileMustExist: true },
  ).catch(() => false);
  return isUsable ? openDriver(url) : undefined;
}

/** Connects to the database that a DATABASE_URL names, and brings its tables up to date. */
export async function openStore(url: string, migrations?: Migration[]): Promise<Store> {
  const driver = await openDriver(url);
  const isNew = await migrate(driver, migrations ?? readMigrations(driver.provider)).catch(async (error: unknown) => {
    await driver.close();
    throw error;
  });
  return new Store(url, driver, isNew);
}

/** Loads the code of only the provider in use. */
export async function openDriver(url: string): Promise<Driver> {
  const address = parseDatabaseUrl(url);
  return address.provider === "sqlite"
    ? (await import("./sqlite.ts")).openSqlite(address)
    : (await import("./postgresql.ts")).openPostgresql(address);
}
