import { existsSync, readdirSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

/** Debian and Ubuntu keep each version's server here, off the `PATH`. */
const DEBIAN = "/usr/lib/postgresql";

export const NO_POSTGRES =
  "no PostgreSQL was found: install it, or name the folder of its initdb in MATCHDESK_TEST_POSTGRES_BIN";

function usualFolders(): string[] {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : [];
  return [...(process.env.PATH ?? "").split(delimiter), ...versions.map((version) => join(DEBIAN, version, "bin"))];
}

/** A client-only installation may have `initdb`, but has no `postgres`. */
function holdsServer(folder: string): boolean {
  const ending = process.platform === "win32" ? ".exe" : "";
  return ["initdb", "pg_ctl", "postgres"].every((program) => existsSync(join(folder, program + ending)));
}

/** The folder of an installed server's programs. One that was named must exist, so that CI never skips unnoticed. */
export function findPostgres(): string | undefined {
  const named = process.env.MATCHDESK_TEST_POSTGRES_BIN;
  const found = (named ? [named] : usualFolders()).find(holdsServer);
  if (named && !found) throw new Error(`MATCHDESK_TEST_POSTGRES_BIN is ${named}, which holds no PostgreSQL server.`);
  return found === undefined ? undefined : resolve(found);
}
