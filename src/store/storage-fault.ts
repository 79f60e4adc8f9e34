import { Refusal } from "../refusal.ts";
import type { Wording } from "../wording.ts";

/** The database cannot be used as it stands. The message tells whoever runs the server what to do. */
export class StorageFault extends Refusal {
  constructor(told: string | Wording, cause?: unknown) {
    super(503, "StorageFault", told);
    if (cause !== undefined) this.cause = cause;
  }
}

/** The code that SQLite, PostgreSQL or the operating system gave an error; empty if none did. */
export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

export function reasonOf(error: unknown): string {
  return (error instanceof Error && error.message) || codeOf(error) || String(error);
}

/** Anybody may be shown these, so they name no file or host. Each is known by a driver's code, kind or message. */
const TROUBLES: [sign: RegExp, told: string | Wording][] = [
  [/^(SQLITE_FULL|53100)$/, "The database's disk is full, and nothing was changed. Free some space, then try again."],
  [
    /^(SQLITE_(IOERR|READONLY|CANTOPEN)\w*|58030|25006)$/,
    "The database cannot write to its disk, which may be full or read-only. Check the disk, then try again.",
  ],
  [/^(SQLITE_(CORRUPT|NOTADB)\w*|XX00[12])$/, "The database is damaged. Stop the server, and restore a backup."],
  [/^55P03$/, "Another process has kept the database locked for a minute, and nothing was changed. Try again."],
  [
    /^(42P01|42703|TableDoesNotExist|ColumnNotFound)$/,
    "The database's tables are missing or have changed. If it has been replaced or upgraded, restart matchdesk.",
  ],
  [
    new RegExp(
      "^(08...|28...|3D000|53300|57P0.|25P03|E(PIPE|CONN\\w+|HOSTUNREACH|NETUNREACH|AI_AGAIN)|" +
        "DatabaseNotReachable|ConnectionClosed|SocketTimeout|" +
        "Connection terminated.*|timeout exceeded when trying to connect|Client .* is not queryable)$",
    ),
    {
      message: "The database does not answer.",
      forPrograms: "Try again shortly; to repeat a write safely, send it with an Idempotency-Key.",
      forPeople: "Try again shortly.",
    },
  ],
];

interface Wrapped {
  meta?: { driverAdapterError?: Wrapped };
  cause?: { kind?: string; originalCode?: string };
}

/** A database client's error as a `StorageFault`, if it is trouble with the database and not with the query. */
export function explainStorageError<Thrown>(error: Thrown): Thrown | StorageFault {
  if (!(error instanceof Error) || error instanceof Refusal) return error;
  // Prisma passes on the driver's error bare, or inside one wrapper or two.
  const { cause } = (error as Wrapped).meta?.driverAdapterError ?? (error as Wrapped);
  const signs = [cause?.originalCode ?? "", cause?.kind ?? "", codeOf(error), error.message];
  const [, told] = TROUBLES.find(([sign]) => signs.some((each) => sign.test(each))) ?? [];
  return told ? new StorageFault(told, error) : error;
}
