import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { StorageFault } from "./storage-fault.ts";

export interface SqliteAddress {
  provider: "sqlite";
  path: string;
}

export interface PostgresqlAddress {
  provider: "postgresql";
  url: string;
  schema: string;
  /** The address without its user and password: the only form that may be printed. */
  shown: string;
}

const FORMS = "Use file:./matchdesk.db for SQLite, or postgresql://USER:PASSWORD@HOST:5432/DATABASE.";

/** No message repeats a URL that could not be parsed, since any part of it may be the password. */
export function parseDatabaseUrl(text: string): SqliteAddress | PostgresqlAddress {
  const url = text.trim();
  if (/^file:/i.test(url)) return sqliteAddress(url);
  if (/^postgres(ql)?:\/\//i.test(url)) return postgresqlAddress(url);
  throw new StorageFault(`DATABASE_URL must start with file: or postgresql://. ${FORMS}`);
}

function sqliteAddress(url: string): SqliteAddress {
  const isStandardUrl = /^file:\/\/(localhost)?\//i.test(url);
  const path = isStandardUrl ? decodePath(url) : url.slice("file:".length).replace(/\?.*/s, "");
  if (path === "" || path === ":memory:") throw new StorageFault(`DATABASE_URL names no file. ${FORMS}`);
  return { provider: "sqlite", path: resolve(path) };
}

function decodePath(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    throw new StorageFault(`DATABASE_URL is not a valid file:// URL. Write % as %25, or give a plain path. ${FORMS}`);
  }
}

/** libpq lets a URL name a user or port but no host, which the URL standard does not. A `host` option outranks this one. */
function withHost(url: string): string {
  const host = encodeURIComponent(process.env.PGHOST || "localhost");
  return url.replace(/^(\w+:\/\/(?:[^/?#]*@)?)(?=(:\d+)?([/?]|$))/, (start) => start + host);
}

function postgresqlAddress(given: string): PostgresqlAddress {
  const url = withHost(given);
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  // A bare "/" or "#" in a password ends the host early, and leaves the rest of the password in the path or fragment.
  if (!parsed || `${parsed.pathname}${parsed.hash}`.includes("@") || /^\?[^=]*@/.test(parsed.search)) {
    throw new StorageFault(`DATABASE_URL is not a valid URL. Percent-encode any / ? # or @ in its password. ${FORMS}`);
  }
  const schema = parsed.searchParams.get("schema") ?? "public";
  if (!/^\w+$/.test(schema)) throw new StorageFault("DATABASE_URL's schema may hold only letters, digits and _.");
  const host = parsed.searchParams.get("host");
  const shown = `postgresql://${host ? `${parsed.pathname}?host=${host}` : parsed.host + parsed.pathname}`;
  return { provider: "postgresql", url, schema, shown };
}
