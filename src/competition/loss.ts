import { type Facts, TABLE_NAMES, type TableName } from "./facts/facts.ts";
import type { Row, Table } from "./facts/table.ts";

/** How many rows one write may remove before it counts as destructive. One result or entry is soon typed again. */
const LIGHT_LOSSES: Partial<Record<TableName, number>> = { results: 1, entries: 1, stages: 0, point_logs: 0 };

/** Whether a change discards enough to call for a backup first. With nothing `after`, the competition is deleted. */
export function isDestructive(before: Facts, after: Facts | undefined): boolean {
  return TABLE_NAMES.some((name) => {
    const old: Table<Row> = before[name];
    const next: Table<Row> | undefined = after?.[name];
    const allowed = LIGHT_LOSSES[name];
    if (!next) return old.size > 0;
    return allowed !== undefined && next.changesSince(old).removed.length > allowed;
  });
}
