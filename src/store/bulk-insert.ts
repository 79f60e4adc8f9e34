import { setImmediate } from "node:timers/promises";
import type { Database, Row } from "./driver.ts";

/** Well inside both databases' limits on the values in one statement. */
const VALUES_PER_STATEMENT = 900;

/**
 * Does what `createMany` does, several times faster, and lets other requests run between statements. The rows must
 * all have the same columns, and the names of the table and columns must not come from a user.
 */
export async function insertRows(db: Database, table: string, rows: readonly Row[]): Promise<void> {
  const columns = Object.keys(rows[0] ?? {});
  const head = `INSERT INTO "${table}" (${columns.map((column) => `"${column}"`).join(", ")}) VALUES (`;
  const step = Math.floor(VALUES_PER_STATEMENT / columns.length);
  for (let start = 0; start < rows.length; start += step) {
    if (start > 0) await setImmediate();
    const values = rows.slice(start, start + step).flatMap((row) => columns.map((column) => row[column]));
    const text = [
      ...values.map((_, index) => (index === 0 ? head : index % columns.length === 0 ? "), (" : ", ")),
      ")",
    ];
    await db.$executeRaw(Object.assign(text, { raw: text }), ...values);
  }
}
