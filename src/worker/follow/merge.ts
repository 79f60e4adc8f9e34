import { progressOf } from "../../competition/derive/progress.ts";
import { type Facts, TABLE_NAMES, type TableName } from "../../competition/facts/facts.ts";
import { idsMentionedIn, type Row, type Table } from "../../competition/facts/table.ts";
import { formatOf } from "../../competition/formats.ts";
import { entriesIn } from "../../draws/source.ts";

/** A result or booking has its match's id, so a row is named by its table too. */
function keyOf(table: TableName, { id }: Row): string {
  return `${table} ${id}`;
}

const BY_MATCH: TableName[] = ["results", "bookings"];

interface Held {
  table: TableName;
  row: Row;
}

function rowsIn(facts: Facts): Held[] {
  return TABLE_NAMES.flatMap((table) => facts[table].all.map((row: Row) => ({ table, row })));
}

/** Of the rows that the other server has dropped, those that local rows still refer to, directly or not. */
function stillNeeded(own: readonly Held[], dropped: readonly Held[]): Held[] {
  const candidates = new Map(
    dropped.filter(({ table }) => !BY_MATCH.includes(table)).map((held) => [held.row.id, held]),
  );
  const needed = new Set(own);
  for (const { row } of needed) {
    for (const id of idsMentionedIn(row)) {
      const held = candidates.get(id);
      if (held) needed.add(held);
    }
  }
  return [...needed].slice(own.length);
}

/** A stage that draws everyone means everyone there, so an entry added here must not reshape it. */
function withFixedEntrants(upstream: Facts): Facts {
  const fixed = [...progressOf(upstream).stages.values()]
    .filter(({ stage }) => stage.intake.kind === "everyone")
    .map(({ stage, entrants, seeds }) => {
      const entries = formatOf(stage).type === "knockout" ? entriesIn(seeds) : entrants;
      return { ...stage, intake: { kind: "entries" as const, entries } };
    });
  return { ...upstream, stages: upstream.stages.with(fixed) };
}

/**
 * The other server's rows as they are now, with every row that was added here. `followed` names the rows that came
 * from there, which is how one that it has deleted is told from one that it never had.
 */
export function mergeFollowed(
  local: Facts,
  upstream: Facts,
  followed: readonly string[],
): { facts: Facts; followed: string[] } {
  const wasFollowed = new Set(followed);
  const absent = rowsIn(local).filter(({ table, row }) => !upstream[table].get(row.id));
  const own = absent.filter(({ table, row }) => !wasFollowed.has(keyOf(table, row)));
  const needed = stillNeeded(
    own,
    absent.filter(({ table, row }) => wasFollowed.has(keyOf(table, row))),
  );
  const kept = [...own, ...needed];

  const theirs = withFixedEntrants(upstream);
  const tables = TABLE_NAMES.map((name) => {
    const table: Table<Row> = theirs[name];
    return [name, table.with(kept.filter((held) => held.table === name).map(({ row }) => row))];
  });
  return {
    facts: { ...Object.fromEntries(tables), competition: { ...upstream.competition, slug: local.competition.slug } },
    followed: [...rowsIn(upstream), ...needed].map(({ table, row }) => keyOf(table, row)),
  };
}
