import { withSqliteFile } from "../../src/store/sqlite-file.ts";
import type { Measure } from "../measure.ts";

export async function checkIntegrity(url: string): Promise<Measure> {
  const faults = await withSqliteFile(url.slice("file:".length), async (sql) => [
    ...(await sql.query("PRAGMA integrity_check")).filter((row) => row.integrity_check !== "ok"),
    ...(await sql.query("PRAGMA foreign_key_check")),
  ]);
  return { name: "SQLite: faults that its own checks find", value: faults.length, unit: "", atMost: 0 };
}
