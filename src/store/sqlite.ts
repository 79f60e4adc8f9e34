import { statSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import type { SqliteAddress } from "./database-url.ts";
import { type Driver, type SqlSession, TRANSACTION_LIMITS } from "./driver.ts";
import { PrismaClient } from "./generated/sqlite/client.ts";
import { HISTORY } from "./migrations.ts";
import { SYNC_TO_DISK, whenUnlocked, withSqliteFile } from "./sqlite-file.ts";
import { StorageFault } from "./storage-fault.ts";

type Adapter = Awaited<ReturnType<PrismaBetterSqlite3["connect"]>>;
type Transaction = Awaited<ReturnType<Adapter["startTransaction"]>>;

export async function openSqlite({ path }: SqliteAddress): Promise<Driver> {
  await claimFile(path);
  const opened = identityOf(path);
  const isInPlace = (): boolean => identityOf(path) === opened;
  const adapter = new SeparateConnections(path, isInPlace);
  const client = new PrismaClient({ adapter, transactionOptions: TRANSACTION_LIMITS });
  return {
    provider: "sqlite",
    shown: path,
    backupStem: join(dirname(path), "backups", parse(path).name),
    read: client,
    transact: (work) => client.$transaction(work),
    snapshot: (work) => client.$transaction(work, { isolationLevel: "Serializable" }),
    inspect: (work) => withSqliteFile(path, work),
    alter: (work) => alter(path, work),
    copyTo: (target) => withSqliteFile(path, async (sql) => void (await sql.query("VACUUM INTO ?", [target]))),
    isInPlace,
    close: () => client.$disconnect(),
  };
}

function identityOf(path: string): bigint | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
}

/** Turns on WAL, which lets reads go on during a write. Another program's database is left untouched. */
function claimFile(path: string): Promise<void> {
  return withSqliteFile(path, (sql) =>
    whenUnlocked(path, async () => {
      const tables = await sql.tables();
      if (tables.length > 0 && !tables.includes(HISTORY)) {
        throw new StorageFault(`${path} is another program's database. Set DATABASE_URL to a new file.`);
      }
      await sql.run("PRAGMA journal_mode = WAL");
    }),
  );
}

function alter<T>(path: string, work: (sql: SqlSession) => Promise<T>): Promise<T> {
  const inTransaction = async (sql: SqlSession): Promise<T> => {
    // Inside a transaction this pragma does nothing, and rebuilding a table would then delete its child rows.
    await whenUnlocked(path, () => sql.run("PRAGMA foreign_keys = OFF; PRAGMA synchronous = FULL; BEGIN IMMEDIATE"));
    const outcome = await work(sql);
    const [orphan] = await sql.query("PRAGMA foreign_key_check");
    if (orphan) {
      throw new StorageFault(`Nothing was changed: a row of ${orphan.table} would have lost its ${orphan.parent}.`);
    }
    await sql.run("COMMIT");
    return outcome;
  };
  // After an error, closing the connection rolls back.
  return withSqliteFile(path, inTransaction, { timeout: 0 });
}

/**
 * Prisma's adapter has one connection, so a query made while a transaction is open runs inside it: it reads uncommitted
 * rows, and its write vanishes on rollback. This one gives plain queries, snapshots and writes a connection each,
 * which costs far less memory than a client each.
 */
class SeparateConnections extends PrismaBetterSqlite3 {
  readonly #path: string;

  constructor(
    path: string,
    readonly isInPlace: () => boolean,
  ) {
    super({ url: `file:${path}` });
    this.#path = path;
  }

  override async connect(): Promise<Adapter> {
    const [reader, snapshots, writer] = await Promise.all([super.connect(), super.connect(), super.connect()]);
    await writer.executeScript(SYNC_TO_DISK);
    await reader.executeScript("PRAGMA query_only = ON");
    await snapshots.executeScript("PRAGMA query_only = ON");
    await writer.executeScript("PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA busy_timeout = 0");
    return {
      provider: this.provider,
      adapterName: this.adapterName,
      queryRaw: (query) => reader.queryRaw(query),
      executeRaw: (query) => reader.executeRaw(query),
      executeScript: (script) => reader.executeScript(script),
      // Only a snapshot names an isolation level.
      startTransaction: (isolation) => (isolation ? snapshots.startTransaction() : this.#beginLocked(writer)),
      dispose: async () => {
        await Promise.all([reader.dispose(), snapshots.dispose()]);
        // SQLite leaves the log of a file that has moved, and would then play it into the file that took its place.
        if (!this.isInPlace()) await writer.executeScript("PRAGMA wal_checkpoint(TRUNCATE)").catch(() => undefined);
        await writer.dispose();
      },
    };
  }

  // The adapter's plain BEGIN takes no lock, so a write that followed a read would fail if another process got between.
  async #beginLocked(writer: Adapter): Promise<Transaction> {
    const transaction = rollingBack(await writer.startTransaction());
    try {
      await writer.executeScript("ROLLBACK");
      await whenUnlocked(this.#path, () => writer.executeScript("BEGIN IMMEDIATE"));
      return transaction;
    } catch (error) {
      await transaction.rollback();
      throw error;
    }
  }
}

/** The adapter's rollback only frees its mutex. After a failed COMMIT, the write lock would stay held for good. */
function rollingBack(transaction: Transaction): Transaction {
  const release = transaction.rollback.bind(transaction);
  return Object.assign(transaction, {
    async rollback(): Promise<void> {
      // This fails, harmlessly, whenever the transaction has already ended.
      await transaction.executeRaw({ sql: "ROLLBACK", args: [], argTypes: [] }).catch(() => undefined);
      await release();
    },
  });
}
