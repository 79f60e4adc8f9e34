import { setImmediate } from "node:timers/promises";
import type { Database, Row } from "./driver.ts";

/** Well inside both databases' limits on the values in one statement. */
const VALUES_PER_STATEMENT = 900;

/** Rows for one table. They must all have the same columns, and no table's or column's name may come from a user. */
interface Bulk<Item> {
  table: string;
  items: readonly Item[];
  encode(item: Item): Row;
}

/** A few at a time, letting other requests run in between: SQLite's driver never gives way by itself. */
export async function* inTurns<Item>(items: readonly Item[], size: number): AsyncGenerator<Item[]> {
  for (let start = 0; start < items.length; start += size) {
    if (start > 0) await setImmediate();
    yield items.slice(start, start + size);
  }
}

async function writeRows<Item>(
  db: Database,
  { table, items, encode }: Bulk<Item>,
  endingFor: (quotedColumns: string[]) => string,
): Promise<void> {
  if (items[0] === undefined) return;
  const columns = Object.keys(encode(items[0]));
  const quoted = columns.map((column) => `"${column}"`);
  const head = `INSERT INTO "${table}" (${quoted.join(", ")}) VALUES (`;
  for await (const some of inTurns(items, Math.floor(VALUES_PER_STATEMENT / columns.length))) {
    const values = some.map(encode).flatMap((row) => columns.map((column) => row[column]));
    const text = [
      ...values.map((_, index) => (index === 0 ? head : index % columns.length === 0 ? "), (" : ", ")),
      `) ${endingFor(quoted)}`,
    ];
    await db.$executeRaw(Object.assign(text, { raw: text }), ...values);
  }
}

/** Does what `createMany` does, several times faster. */
export function insertRows<Item>(db: Database, bulk: Bulk<Item>): Promise<void> {
  return writeRows(db, bulk, () => "");
}

/** Overwrites the rows that have the same ids, many to a statement. */
export function replaceRows<Item>(db: Database, bulk: Bulk<Item>): Promise<void> {
  return writeRows(db, bulk, (columns) => {
    const settings = columns.filter((column) => column !== '"id"').map((column) => `${column} = excluded.${column}`);
    return `ON CONFLICT ("id") DO UPDATE SET ${settings.join(", ")}`;
  });
}
