import { type Facts, TABLE_NAMES } from "./facts.ts";
import { type Row, Table } from "./table.ts";

/** `fresh`, with each row and table of `old` that is the same, so that what was derived from those stays good. */
export function sharingRows(old: Facts, fresh: Facts, isSame: (before: object, after: object) => boolean): Facts {
  const keep = <Item extends object>(before: Item | undefined, after: Item): Item =>
    before && isSame(before, after) ? before : after;
  const parts: [string, object][] = TABLE_NAMES.map((name) => {
    const [before, after]: [Table<Row>, Table<Row>] = [old[name], fresh[name]];
    const rows = after.all.map((row) => keep(before.get(row.id), row));
    return [
      name,
      rows.length === before.size && rows.every((row) => before.get(row.id) === row) ? before : Table.of(rows),
    ];
  });
  parts.push(["competition", keep(old.competition, fresh.competition)]);
  return parts.every(([name, part]) => old[name as keyof Facts] === part)
    ? old
    : { ...old, ...Object.fromEntries(parts) };
}
