import { existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import Sqlite from "better-sqlite3";
import { LOCK_WAIT_MS, type Row, type SqlSession } from "./driver.ts";
import { codeOf, reasonOf, StorageFault } from "./storage-fault.ts";

const RETRY_MS = 5;

/** On macOS a plain sync leaves data in the drive's cache, where a power cut loses it. Elsewhere this does nothing. */
export const SYNC_TO_DISK = "PRAGMA fullfsync = ON";

/** Opens a plain connection for the length of `work`, and explains whatever keeps the file from being used. */
export async function withSqliteFile<T>(
  path: string,
  work: (sql: SqlSession) => Promise<T>,
  options: Sqlite.Options = {},
): Promise<T> {
  let connection: Sqlite.Database | undefined;
  try {
    connection = new Sqlite(path, options);
    connection.exec(SYNC_TO_DISK);
    return await work(sessionOn(connection));
  } catch (error) {
    throw explainSqliteError(error, path);
  } finally {
    connection?.close();
  }
}

function sessionOn(connection: Sqlite.Database): SqlSession {
  const names = "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*'";
  return {
    run: async (script) => void connection.exec(script),
    tables: async () => connection.prepare<[], string>(names).pluck().all(),
    async query(text: string, values: unknown[] = []): Promise<Row[]> {
      const statement = connection.prepare<unknown[], Row>(text);
      const bound = values.map((value) => (typeof value === "boolean" ? Number(value) : value));
      if (statement.reader) return statement.all(bound);
      statement.run(bound);
      return [];
    },
  };
}

/** Waits for another process's lock. SQLite's own busy timeout would stop the event loop, and every read with it. */
export async function whenUnlocked<T>(path: string, attempt: () => Promise<T>): Promise<T> {
  const deadline = performance.now() + LOCK_WAIT_MS;
  while (performance.now() < deadline) {
    try {
      return await attempt();
    } catch (error) {
      // Prisma's adapter reports a busy database as a timeout.
      if (!codeOf(error).startsWith("SQLITE_BUSY") && reasonOf(error) !== "SocketTimeout") throw error;
      await sleep(RETRY_MS);
    }
  }
  throw new StorageFault(`Another program has kept ${path} locked for a minute. Close it, and try again.`);
}

export function explainSqliteError(error: unknown, path: string): unknown {
  if (error instanceof StorageFault) return error;
  const code = codeOf(error);
  if (code === "ERR_DLOPEN_FAILED" || reasonOf(error).includes("Could not locate the bindings file")) {
    return new StorageFault(
      "SQLite's binary is missing, or was built for another version of Node.js. In the folder where matchdesk was " +
        'installed, run "npm install-scripts approve better-sqlite3" (npm 12 and later), then ' +
        '"npm rebuild better-sqlite3".',
    );
  }
  if (!existsSync(dirname(path))) {
    return new StorageFault(`The folder ${dirname(path)} does not exist. Create it, or change DATABASE_URL.`);
  }
  if (existsSync(path) && statSync(path).isDirectory()) {
    return new StorageFault(`${path} is a folder. Name a file inside it.`);
  }
  if (code === "SQLITE_NOTADB") return new StorageFault(`${path} is not a SQLite database. Name another file.`);
  if (code.startsWith("SQLITE_CORRUPT")) {
    return new StorageFault(`${path} is damaged. Move it aside, and restore a backup.`);
  }
  if (/^SQLITE_(CANTOPEN|READONLY|PERM|FULL|IOERR)/.test(code)) {
    return new StorageFault(`Cannot use ${path} (${reasonOf(error)}). Check its folder's permissions and free space.`);
  }
  return error;
}
