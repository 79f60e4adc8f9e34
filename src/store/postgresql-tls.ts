import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { ConnectionOptions } from "node:tls";
import { reasonOf, StorageFault } from "./storage-fault.ts";

/** One way to connect, in the terms of the `pg` driver. */
export interface Transport {
  connectionString: string;
  ssl: ConnectionOptions | false;
}

/** The driver reads these otherwise than libpq does, so it is not shown them. */
const TLS_OPTIONS = ["ssl", "sslmode", "sslrootcert", "sslcert", "sslkey", "sslpassword", "uselibpqcompat"];

/** For each mode, whether to encrypt, in the order of trying. `no-verify` is the driver's own. */
const MODES = new Map([
  ["disable", [false]],
  ["allow", [false, true]],
  ["prefer", [true, false]],
  ["require", [true]],
  ["verify-ca", [true]],
  ["verify-full", [true]],
  ["no-verify", [true]],
]);

const USUAL_FILES = { sslrootcert: "root.crt", sslcert: "postgresql.crt", sslkey: "postgresql.key" };

function settingOf(options: URLSearchParams, name: string): string | undefined {
  return options.get(name) || process.env[`PG${name.toUpperCase()}`] || undefined;
}

/** Where a URL asks for TLS but names no mode, everything is checked. */
function modeOf(options: URLSearchParams): string {
  const named = options.get("sslmode");
  if (named) return named;
  const ssl = options.get("ssl");
  if (ssl === "0" || ssl === "false") return "disable";
  if (ssl === "no-verify") return ssl;
  const asksForTls = ["ssl", ...Object.keys(USUAL_FILES)].some((name) => options.get(name));
  if (asksForTls || options.get("sslnegotiation") === "direct") return "verify-full";
  return process.env.PGSSLMODE || (process.env.PGSSLROOTCERT === "system" ? "verify-full" : "prefer");
}

/** The file that is named, or else the one in libpq's own folder, if it is there. */
function fileFor(options: URLSearchParams, name: keyof typeof USUAL_FILES): string | undefined {
  const named = settingOf(options, name);
  const folder = process.env.APPDATA ? join(process.env.APPDATA, "postgresql") : join(homedir(), ".postgresql");
  const path = named ?? join(folder, USUAL_FILES[name]);
  if (!named && !existsSync(path)) return undefined;
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    throw new StorageFault(`Cannot read ${path} (${reasonOf(error)}). Correct ${name} in DATABASE_URL.`);
  }
}

function checksFor(mode: string, options: URLSearchParams): ConnectionOptions {
  if (mode === "no-verify") return { rejectUnauthorized: false };
  // Anybody can have a certificate from a public authority, so with those the host's name is always checked.
  if (settingOf(options, "sslrootcert") === "system") return {};
  const ca = fileFor(options, "sslrootcert");
  if (ca === undefined) return { rejectUnauthorized: mode.startsWith("verify-") };
  return mode === "verify-full" ? { ca } : { ca, checkServerIdentity: () => undefined };
}

function tlsFor(mode: string, options: URLSearchParams): ConnectionOptions {
  return {
    ...checksFor(mode, options),
    cert: fileFor(options, "sslcert"),
    key: fileFor(options, "sslkey"),
    passphrase: options.get("sslpassword") ?? undefined,
  };
}

/** The ways that `psql` would try to connect to this URL, in order. */
export function transportsFor(url: string): Transport[] {
  const { searchParams: options, hostname } = new URL(url);
  const mode = modeOf(options);
  const encrypting = MODES.get(mode);
  if (!encrypting) {
    throw new StorageFault("DATABASE_URL's sslmode must be disable, allow, prefer, require, verify-ca or verify-full.");
  }
  const connectionString = url.replace(/(?<=\?).*/s, (query) =>
    query
      .split("&")
      .filter((option) => !TLS_OPTIONS.some((name) => option.startsWith(`${name}=`)))
      .join("&"),
  );
  const isSocket = /^(\/|%2f)/i.test(options.get("host") || hostname);
  return (isSocket ? [false] : encrypting).map((encrypts) => ({
    connectionString,
    ssl: encrypts && tlsFor(mode, options),
  }));
}
