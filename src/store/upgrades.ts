import type { Row, SqlSession } from "./driver.ts";

/** Rewrites one JSON column. It must not call today's code, which will have moved on by the time that it runs. */
interface RewrittenColumn {
  /** The table's name in the database, and in an export. */
  model: string;
  list: string;
  column: string;
  /** Of the `row`, only plain columns read the same in a database and in an export. */
  rewrite(value: Row, row: Row): Row;
}

/** The migration's SQL gives the column this default in a database. */
interface AddedColumn {
  list: string;
  column: string;
  initial: unknown;
}

export type Upgrade = RewrittenColumn | AddedColumn;

/**
 * What each migration does to stored values, in order. Each key also starts a new version of the export.
 * Those of a released migration never change.
 */
export const UPGRADES: Readonly<Record<string, readonly Upgrade[]>> = {
  "0002_stored_rules": [
    { list: "external_points", column: "stage_id", initial: null },
    { list: "competition", column: "preset", initial: null },
    { list: "matches", column: "pin", initial: null },
    { list: "delays", column: "run_over", initial: false },
    { list: "delays", column: "courts", initial: [] },
    { list: "delays", column: "bookings", initial: [] },
    { list: "entries", column: "checked_in_at", initial: null },
  ],
};

export const EXPORT_VERSION = 1 + Object.keys(UPGRADES).length;

/** The oldest version whose values still mean what they did. Those since have only added columns. */
export const COMPATIBLE_VERSION =
  2 + Object.values(UPGRADES).findLastIndex((upgrades) => upgrades.some((upgrade) => "rewrite" in upgrade));

export async function upgradeDatabase(sql: SqlSession, upgrades: readonly Upgrade[]): Promise<void> {
  for (const upgrade of upgrades) {
    if (!("rewrite" in upgrade)) continue;
    const { model, column } = upgrade;
    for (const row of await sql.query(`SELECT * FROM "${model}" WHERE "${column}" IS NOT NULL`)) {
      const text = JSON.stringify(upgrade.rewrite(JSON.parse(String(row[column])), row));
      if (text !== row[column]) await sql.query(`UPDATE "${model}" SET "${column}" = ? WHERE id = ?`, [text, row.id]);
    }
  }
}

function isRow(value: unknown): value is Row {
  return typeof value === "object" && value !== null;
}

function upgradeRow(row: Row, upgrade: Upgrade): Row {
  const value = row[upgrade.column];
  if ("initial" in upgrade) return { [upgrade.column]: upgrade.initial, ...row };
  return isRow(value) ? { ...row, [upgrade.column]: upgrade.rewrite(value, row) } : row;
}

/** Brings an export up to date. Whatever is malformed is left as it is, for its schema to name. */
export function upgradeExport(document: Row, version: number, byMigration = UPGRADES): Row {
  const steps = Object.values(byMigration);
  const upgraded: Row = { ...document, version: 1 + steps.length };
  for (const upgrade of steps.slice(version - 1).flat()) {
    const held = upgraded[upgrade.list];
    if (Array.isArray(held)) upgraded[upgrade.list] = held.map((row) => (isRow(row) ? upgradeRow(row, upgrade) : row));
    else if (isRow(held)) upgraded[upgrade.list] = upgradeRow(held, upgrade);
  }
  return upgraded;
}
