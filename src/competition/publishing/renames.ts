import type { Facts } from "../facts/facts.ts";
import type { Table } from "../facts/table.ts";

type Slugged = Table<{ id: string; slug: string }>;

function renamesBetween(before: Slugged, after: Slugged): Map<string, string> {
  const pairs = after.changesSince(before).changed.map(({ id, slug }) => [before.require(id).slug, slug] as const);
  return new Map(pairs.filter(([from, to]) => from !== to));
}

function rekeyed<Value>(record: Record<string, Value>, renames: Map<string, string>): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).map(([slug, value]) => [renames.get(slug) ?? slug, value]));
}

/** The rules name stages and divisions by slug, and a new slug must not publish one. */
export function followRenames(before: Facts, after: Facts): Facts {
  const [row] = after.publication.all;
  if (!row) return after;
  const [stages, divisions] = [
    renamesBetween(before.stages, after.stages),
    renamesBetween(before.divisions, after.divisions),
  ];
  if (stages.size + divisions.size === 0) return after;
  const rules = { ...row.rules };
  if (rules.stages) rules.stages = rekeyed(rules.stages, stages);
  if (rules.divisions) rules.divisions = rekeyed(rules.divisions, divisions);
  if (rules.order_of_play?.divisions) {
    const slugs = rules.order_of_play.divisions.map((slug) => divisions.get(slug) ?? slug);
    rules.order_of_play = { ...rules.order_of_play, divisions: slugs };
  }
  return { ...after, publication: after.publication.with([{ ...row, rules }]) };
}
