import type { Prisma } from "./generated/sqlite/client.ts";

export const PROVIDERS = ["sqlite", "postgresql"] as const;
export type Provider = (typeof PROVIDERS)[number];

/** The models. Both providers' clients come from one schema, so one type serves for either. */
export type Database = Prisma.TransactionClient;

/** How long to wait for another process to finish writing. */
export const LOCK_WAIT_MS = 60_000;

/** Prisma's own limits, 2 s to start and 5 s to finish, would cut off a large import. */
export const TRANSACTION_LIMITS = { maxWait: 2 * LOCK_WAIT_MS, timeout: 600_000 };

export type Row = Record<string, unknown>;

/** Plain SQL on one connection, for work that cannot assume today's models. Parameters are written "?". */
export interface SqlSession {
  run(script: string): Promise<void>;
  query(statement: string, values?: unknown[]): Promise<Row[]>;
  tables(): Promise<string[]>;
}

/** All that differs between SQLite and PostgreSQL. */
export interface Driver {
  provider: Provider;
  /** Names the database in messages. */
  shown: string;
  /** Where backups go unless a path is given, less the end of their names. */
  backupStem: string;
  read: Database;
  /** Holds the write lock, which every process shares, from before `work` until the commit. */
  transact<T>(work: (db: Database) => Promise<T>): Promise<T>;
  snapshot<T>(work: (db: Database) => Promise<T>): Promise<T>;
  inspect<T>(work: (sql: SqlSession) => Promise<T>): Promise<T>;
  /** Like `transact`, in plain SQL, and safe for changes to the tables themselves. */
  alter<T>(work: (sql: SqlSession) => Promise<T>): Promise<T>;
  /** Writes what has been committed to a new SQLite file. */
  copyTo(path: string): Promise<void>;
  /** False once the file that it has open is no longer the one at its path. */
  isInPlace(): boolean;
  /** Until it is closed, calls the listener after each commit by any process. */
  listen?(listener: () => void): void;
  close(): Promise<void>;
}
