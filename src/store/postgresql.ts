import { Socket } from "node:net";
import { join } from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import type { PostgresqlAddress } from "./database-url.ts";
import { type Database, type Driver, LOCK_WAIT_MS, type Row, type SqlSession, TRANSACTION_LIMITS } from "./driver.ts";
import { type Prisma, PrismaClient } from "./generated/postgresql/client.ts";
import { connect, negotiate } from "./postgresql-connect.ts";
import { Line } from "./postgresql-line.ts";
import { codeOf, reasonOf, StorageFault } from "./storage-fault.ts";

/** A server that freezes or loses power in the middle of a write holds up the others for no longer than this. */
const ABANDONED_WRITE_MS = 45_000;
/** PostgreSQL's limit on a name. */
const MAX_CHANNEL_LENGTH = 63;

export async function openPostgresql(address: PostgresqlAddress): Promise<Driver> {
  const { schema, shown } = address;
  const sockets = new Set<Socket>();
  const settings: pg.ClientConfig = {
    ...(await negotiate(address)),
    stream(): Socket {
      const socket = new Socket().once("close", () => sockets.delete(socket));
      sockets.add(socket);
      return socket;
    },
  };
  const channel = `matchdesk_${schema}`.slice(0, MAX_CHANNEL_LENGTH);
  const notify = `NOTIFY "${channel}"`;
  let line: Line | undefined;
  const client = new PrismaClient({
    adapter: new PrismaPg(settings, { schema }),
    transactionOptions: TRANSACTION_LIMITS,
  });
  const lock = `SET LOCAL lock_timeout = ${LOCK_WAIT_MS};
    SELECT pg_advisory_xact_lock(hashtext('matchdesk.${schema}'))`;
  // The search path is for raw SQL, in which Prisma does not name the schema.
  const beginWrite = `SET LOCAL search_path = "${schema}";
    SET LOCAL idle_in_transaction_session_timeout = ${ABANDONED_WRITE_MS}; ${lock}`;
  const inspect = <T>(work: (sql: SqlSession) => Promise<T>): Promise<T> =>
    inTransaction(settings, address, "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY", work);

  return {
    provider: "postgresql",
    shown,
    backupStem: join("backups", backupName(address)),
    read: asDatabase(client),
    transact: (work) =>
      client.$transaction(async (db) => {
        await db.$executeRawUnsafe(beginWrite);
        const outcome = await work(asDatabase(db));
        // If `work` caught a statement's error, COMMIT would roll back and still report success. This fails instead.
        await db.$executeRawUnsafe(notify);
        return outcome;
      }),
    snapshot: (work) =>
      client.$transaction(
        async (db) => {
          await db.$executeRaw`SET TRANSACTION READ ONLY`;
          return work(asDatabase(db));
        },
        { isolationLevel: "RepeatableRead" },
      ),
    inspect,
    alter: (work) =>
      inTransaction(settings, address, `BEGIN; ${lock}; ${notify}`, async (sql) => {
        await prepareSchema(sql, address);
        return work(sql);
      }),
    async copyTo(path: string): Promise<void> {
      const { copyToSqlite } = await import("./copy.ts");
      await inspect((sql) => copyToSqlite(sql, path));
    },
    isInPlace: () => true,
    listen(onNotice: () => void): void {
      // Left alone, a query on a dead connection would wait for a quarter of an hour, and every later write with it.
      function onSilence(): void {
        for (const socket of sockets) socket.destroy();
      }
      line?.close();
      line = new Line(settings, channel, { onNotice, onSilence });
    },
    close(): Promise<void> {
      line?.close();
      return client.$disconnect();
    },
  };
}

/** Installations that share a folder must not count each other's backups as their own. */
function backupName({ url, schema }: PostgresqlAddress): string {
  const names = ["matchdesk", new URL(url).pathname.replace(/\W/g, ""), schema];
  return [...new Set(names)].filter((name) => name !== "" && name !== "public").join("-");
}

async function prepareSchema(sql: SqlSession, { schema, shown }: PostgresqlAddress): Promise<void> {
  const [settings] = await sql.query("SHOW server_encoding");
  if (!["UTF8", "SQL_ASCII"].includes(String(settings?.server_encoding))) {
    throw new StorageFault(`${shown} cannot hold every name and emoji. Create it again with ENCODING 'UTF8'.`);
  }
  // Even with IF NOT EXISTS, creating a schema needs a right that an ordinary user may lack.
  const found = await sql.query("SELECT 1 FROM pg_namespace WHERE nspname = ?", [schema]);
  if (found.length === 0) await sql.run(`CREATE SCHEMA "${schema}"`);
}

// The two generated clients have the same models, but TypeScript takes their types for strangers.
function asDatabase(client: Prisma.TransactionClient): Database {
  return client as unknown as Database;
}

async function inTransaction<T>(
  settings: pg.ClientConfig,
  address: PostgresqlAddress,
  begin: string,
  work: (sql: SqlSession) => Promise<T>,
): Promise<T> {
  const connection = await connect(settings, address.shown);
  try {
    await connection.query(`${begin}; SET LOCAL search_path = "${address.schema}"`);
    const outcome = await work(sessionOn(connection));
    await connection.query("COMMIT");
    return outcome;
  } catch (error) {
    if (codeOf(error) !== "42501") throw error;
    throw new StorageFault(`Cannot use ${address.shown} (${reasonOf(error)}). Make DATABASE_URL's user its owner.`);
  } finally {
    // After an error, this rolls back.
    await connection.end();
  }
}

function sessionOn(connection: pg.Client): SqlSession {
  async function query(statement: string, values: unknown[] = []): Promise<Row[]> {
    let count = 0;
    const numbered = statement.replaceAll("?", () => `$${++count}`);
    return (await connection.query<Row>(numbered, values)).rows;
  }
  return {
    query,
    run: async (script) => void (await connection.query(script)),
    tables: async () =>
      (await query("SELECT tablename FROM pg_tables WHERE schemaname = current_schema()")).map(({ tablename }) =>
        String(tablename),
      ),
  };
}
