import type { SqlSession } from "./driver.ts";
import { applyMigrations, HISTORY, readMigrations } from "./migrations.ts";
import { withSqliteFile } from "./sqlite-file.ts";

/** Below both providers' limits on the parameters of one statement. */
const VALUES_PER_INSERT = 10_000;

/** Makes a SQLite database with the same migrations and rows as `source`. */
export async function copyToSqlite(source: SqlSession, path: string): Promise<void> {
  const applied = new Set((await source.query(`SELECT name FROM ${HISTORY}`)).map(({ name }) => name));
  const migrations = readMigrations("sqlite").filter(({ name }) => applied.has(name));
  await withSqliteFile(path, async (target) => {
    await target.run("PRAGMA foreign_keys = OFF; BEGIN");
    await applyMigrations(target, migrations);
    await replaceRows(await tablesParentsFirst(target), source, target);
    await target.run("COMMIT");
  });
}

/** Leaves each of the tables in `target` with exactly the rows that it has in `source`. */
export async function replaceRows(tables: string[], source: SqlSession, target: SqlSession): Promise<void> {
  for (const table of tables.toReversed()) await target.run(`DELETE FROM "${table}"`);
  for (const table of tables) {
    const rows = await source.query(`SELECT * FROM "${table}"`);
    const columns = Object.keys(rows[0] ?? {});
    const insert = `INSERT INTO "${table}" (${columns.map((column) => `"${column}"`).join()}) VALUES `;
    const tuple = `(${columns.map(() => "?").join()})`;
    const batchSize = Math.floor(VALUES_PER_INSERT / columns.length);
    for (let start = 0; start < rows.length; start += batchSize) {
      const batch = rows.slice(start, start + batchSize);
      await target.query(insert + batch.map(() => tuple).join(), batch.flatMap(Object.values));
    }
  }
}

/** The models' tables in a SQLite database, each after those that its foreign keys point to. */
export async function tablesParentsFirst(sqlite: SqlSession): Promise<string[]> {
  const seen = new Set([HISTORY]);
  const ordered: string[] = [];
  async function visit(table: string): Promise<void> {
    if (seen.has(table)) return;
    seen.add(table);
    for (const key of await sqlite.query("SELECT * FROM pragma_foreign_key_list(?)", [table])) {
      await visit(String(key.table));
    }
    ordered.push(table);
  }
  for (const table of await sqlite.tables()) await visit(table);
  return ordered;
}
