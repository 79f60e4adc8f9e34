import type { z } from "zod";
import { parseOrRefuse } from "../parse.ts";
import { insertRows, inTurns, replaceRows } from "../store/bulk-write.ts";
import type { Database } from "../store/store.ts";
import { type Columns, codecFor } from "./columns.ts";
import { type Facts, factsOf, TABLE_NAMES, TABLES, type TableName } from "./facts/facts.ts";
import { StoredCompetition } from "./facts/stored.ts";
import type { Row, Table } from "./facts/table.ts";
import type { Listing, Origin, Snapshot } from "./snapshot.ts";

const MODELS = {
  divisions: "division",
  entries: "entry",
  arenas: "arena",
  corners: "corner",
  shepherds: "shepherd",
  locations: "location",
  periods: "period",
  delays: "delay",
  stages: "stage",
  matches: "match",
  results: "result",
  point_logs: "pointLog",
  bookings: "booking",
  court_rules: "courtRules",
  external_points: "externalPoints",
  awards: "award",
  polls: "poll",
  poll_settings: "pollSettings",
  publication: "publication",
  announcements: "announcement",
  score_sheets: "scoreSheet",
  submissions: "submission",
} as const satisfies Record<TableName, keyof Database>;

/** The part of a Prisma model that every table of facts shares. */
interface Model {
  findMany(query: { where: Columns; take?: number; select?: Columns }): Promise<Columns[]>;
  createMany(query: { data: Columns[] }): Promise<unknown>;
  updateMany(query: { where: Columns; data: Columns }): Promise<unknown>;
  deleteMany(query: { where: Columns }): Promise<unknown>;
}

/** Well inside both databases' limits on the values in one statement. */
const IDS_PER_STATEMENT = 500;

const competitionCodec = codecFor(StoredCompetition);
const tables = TABLE_NAMES.map((name) => {
  const schema: z.ZodObject = TABLES[name];
  return { name, schema, codec: codecFor(schema), modelIn: (db: Database) => db[MODELS[name]] as unknown as Model };
});

function readOrigin(text: string | null): Origin | null {
  return text === null ? null : JSON.parse(text);
}

export async function loadListings(db: Database): Promise<Listing[]> {
  const rows = await db.competition.findMany({
    select: {
      id: true,
      slug: true,
      name: true,
      timezone: true,
      preset: true,
      revision: true,
      state: true,
      origin: true,
    },
  });
  return rows.map((row) => ({ ...row, origin: readOrigin(row.origin) }));
}

/** A large table is read in parts, so that other requests are answered meanwhile. */
async function loadRows<Item>(model: Model, competition_id: string, decode: (row: Columns) => Item): Promise<Item[]> {
  const where = { competition_id };
  const first = await model.findMany({ where, take: IDS_PER_STATEMENT });
  const rows = first.map(decode);
  if (first.length < IDS_PER_STATEMENT) return rows;
  const loaded = new Set(first.map(({ id }) => id));
  const ids = (await model.findMany({ where, select: { id: true } })).map(({ id }) => id);
  const rest = ids.filter((id) => !loaded.has(id));
  for await (const some of inTurns(rest, IDS_PER_STATEMENT)) {
    rows.push(...(await model.findMany({ where: { id: { in: some } } })).map(decode));
  }
  return rows;
}

/** `db` must see one consistent state: a transaction or a snapshot. */
export async function loadSnapshot(db: Database, id: string): Promise<Snapshot | undefined> {
  const row = await db.competition.findUnique({ where: { id } });
  if (!row) return undefined;
  const rows: Record<string, unknown[]> = {};
  for (const { name, codec, modelIn } of tables) rows[name] = await loadRows(modelIn(db), id, codec.decode);
  const facts = factsOf(competitionCodec.decode(row), rows);
  return { facts, revision: row.revision, state: row.state, origin: readOrigin(row.origin) };
}

async function saveCompetition(db: Database, before: Facts | undefined, after: Snapshot): Promise<void> {
  const { competition } = after.facts;
  const isChanged = competition !== before?.competition;
  if (isChanged) parseOrRefuse(StoredCompetition, competition, "The competition");
  const data = {
    ...(isChanged && competitionCodec.encode(competition)),
    revision: after.revision,
    state: after.state,
    origin: after.origin && JSON.stringify(after.origin),
  };
  const model = db.competition as unknown as Model;
  await (before ? model.updateMany({ where: { id: competition.id }, data }) : model.createMany({ data: [data] }));
}

function imagesIn({ entries }: Facts): Set<string> {
  return new Set(entries.all.flatMap(({ image }) => image?.digest ?? []));
}

async function dropUnusedImages(db: Database, before: Facts, after: Facts): Promise<void> {
  if (before.entries === after.entries) return;
  const used = imagesIn(after);
  for (const digest of imagesIn(before)) {
    if (!used.has(digest)) await db.image.deleteMany({ where: { competition_id: after.competition.id, digest } });
  }
}

/** Writes only the rows that differ. */
export async function saveSnapshot(db: Database, before: Facts | undefined, after: Snapshot): Promise<void> {
  await saveCompetition(db, before, after);
  const competition_id = after.facts.competition.id;
  const old = before ?? factsOf(after.facts.competition);
  const changes = tables.map((table) => {
    const [from, to]: [Table<Row>, Table<Row>] = [old[table.name], after.facts[table.name]];
    return { ...table, ...to.changesSince(from) };
  });

  for (const { name, schema, codec, added, changed } of changes) {
    const encode = (row: Row): Columns => {
      parseOrRefuse(schema, row, `A row of ${name}`);
      return Object.assign(codec.encode({ ...row }), { competition_id });
    };
    const table = MODELS[name].charAt(0).toUpperCase() + MODELS[name].slice(1);
    await insertRows(db, { table, items: added, encode });
    await replaceRows(db, { table, items: changed, encode });
  }
  for (const { modelIn, removed } of changes.toReversed()) {
    for await (const rows of inTurns(removed, IDS_PER_STATEMENT)) {
      await modelIn(db).deleteMany({ where: { id: { in: rows.map(({ id }) => id) } } });
    }
  }
  await dropUnusedImages(db, old, after.facts);
}
