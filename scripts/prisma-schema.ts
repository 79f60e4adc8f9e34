import { readFileSync } from "node:fs";
import type { Provider } from "../src/store/driver.ts";

/** The one schema, which is written for SQLite, as it reads for a provider. */
export function schemaFor(provider: Provider): string {
  return readFileSync("prisma/schema.prisma", "utf8")
    .replace(/(provider\s*=\s*)"sqlite"/, `$1"${provider}"`)
    .replace(/(output\s*=\s*)".*"/, `$1"./${provider}"`);
}
