import type { Database } from "../store/store.ts";
import type { Announcement } from "./event.ts";
import type { Facts } from "./facts/facts.ts";

/** Scouts' records go with their match or entry. This keeps them in the log, for an admin to recover. */
export async function announceLostRecords(db: Database, before: Facts, after: Facts): Promise<Announcement[]> {
  const owners = [
    { field: "match_id", removed: after.matches.changesSince(before.matches).removed },
    { field: "entry_id", removed: after.entries.changesSince(before.entries).removed },
  ];
  const lost = new Map<string, object>();
  for (const { field, removed } of owners.filter((owner) => owner.removed.length > 0)) {
    const rows = await db.scoutRecord.findMany({ where: { [field]: { in: removed.map(({ id }) => id) } } });
    for (const { competition_id: _, ...row } of rows)
      lost.set(row.id, { ...row, attributes: JSON.parse(row.attributes) });
  }
  if (lost.size === 0) return [];
  const summary = `Deleted ${lost.size > 1 ? `${lost.size} records along with their` : "a record along with its"} match or entry.`;
  return [{ type: "record.deleted", summary, data: { before: [...lost.values()] } }];
}
