import { readFileSync } from "node:fs";
import type { Provider } from "../src/store/driver.ts";
import { checksum, type Migration } from "../src/store/migrations.ts";

/** By migration, the checksum that people's databases hold. */
const RELEASED: Record<string, Record<Provider, string>> = JSON.parse(
  readFileSync(new URL("../prisma/released.json", import.meta.url), "utf8"),
);

export function isReleased(name: string): boolean {
  return name in RELEASED;
}

/** The names of released migrations that have changed or gone. */
export function editedReleases(provider: Provider, migrations: readonly Migration[]): string[] {
  const today = new Map(migrations.map((migration) => [migration.name, checksum(migration)]));
  return Object.keys(RELEASED).filter((name) => today.get(name) !== RELEASED[name]?.[provider]);
}
