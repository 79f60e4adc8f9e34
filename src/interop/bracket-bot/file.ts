import { realpath, stat } from "node:fs/promises";
import { z } from "zod";
import { GivenEmoji } from "../../competition/facts/emoji.ts";
import { Name } from "../../competition/facts/fields.ts";
import { DiscordId } from "../../competition/facts/poll.ts";
import { parseOrRefuse } from "../../parse.ts";
import { Voter } from "../../polls/voters.ts";
import { BadRequest } from "../../refusal.ts";
import type { SqlSession } from "../../store/driver.ts";
import { withSqliteFile } from "../../store/sqlite-file.ts";

export interface BotEntry {
  /** As the file holds it, which is how its polls refer to it. */
  key: string;
  name: string;
  emoji: string | null;
  state: "safe" | "polling" | "out";
}

export interface BotPoll {
  number: number;
  keys: [string, string];
  /** Null while it is open. */
  voters: [string[], string[]] | null;
  round?: number;
  message?: { channel_id: string; message_id: string; posted_at: string; expires_at: string | null };
}

/** What either of bracket bot's databases holds. */
export interface BotFile {
  path: string;
  /** In the order they were made. */
  entries: BotEntry[];
  polls: BotPoll[];
  users: Voter[];
  /** The older program keeps nothing of an open poll but the id of its message. */
  looseMessages: string[];
}

const LAST_SECOND = 253_402_300_799;
const Seconds = z.coerce
  .number()
  .min(0)
  .max(LAST_SECOND)
  .transform((seconds) => new Date(seconds * 1000).toISOString());
const Whole = z.coerce.number().int().min(0).max(1_000_000_000);
const Voters = z
  .string()
  .transform((text) => [...new Set(text.split(/[\s,]+/).filter(Boolean))])
  .pipe(z.array(DiscordId));

/** Names are held as JSON strings, quotes included. One that was edited in without them is taken as it is. */
function decoded(key: string): string {
  try {
    return z.string().parse(JSON.parse(key));
  } catch {
    return key;
  }
}

/** Every value is read as text, because an id held as an integer would lose its last digits as a number. */
async function rowsOf<Shape extends z.ZodRawShape>(
  sql: SqlSession,
  path: string,
  table: string,
  shape: Shape,
  order = "rowid",
): Promise<z.output<z.ZodObject<Shape>>[]> {
  const present = await columnsOf(sql, table);
  const missing = Object.keys(shape).find((column) => !present.includes(column));
  if (missing) throw new BadRequest(`${path} is not a bracket bot database: it has no column ${table}.${missing}.`);
  const columns = Object.keys(shape).map((name) => `"${name.replaceAll('"', '""')}"`);
  const casts = columns.map((column) => `CAST(${column} AS TEXT) AS ${column}`);
  const rows = await sql.query(`SELECT ${casts.join()} FROM ${table} ORDER BY ${table}.${order}`);
  const schema = z.object(shape);
  return rows.map((row, index) => parseOrRefuse(schema, row, `Row ${index + 1} of ${table} in ${path}`));
}

async function columnsOf(sql: SqlSession, table: string): Promise<string[]> {
  return (await sql.query("SELECT name FROM pragma_table_info(?)", [table])).map(({ name }) => String(name));
}

function entryOf(path: string, key: string, name: string, emoji: string | null, state: BotEntry["state"]): BotEntry {
  const given = { name, emoji: emoji?.trim() || null };
  const subject = `The entry ${key.slice(0, 60)} in ${path}`;
  return { key, state, ...parseOrRefuse(z.object({ name: Name, emoji: GivenEmoji }), given, subject) };
}

async function readCurrent(sql: SqlSession, path: string): Promise<BotFile> {
  const text = z.string();
  const entryShape = { name: text, emoji: text.nullable(), status: z.enum(["0", "1", "2"]), sort_number: text };
  const pollShape = {
    poll_number: Whole.min(1),
    entry_1: text,
    entry_2: text,
    posted: Seconds,
    expires: Seconds,
    channel_id: DiscordId,
    message_id: DiscordId,
    voters_1: Voters.nullable(),
    voters_2: Voters.nullable(),
  };
  const userShape = {
    id: DiscordId,
    global_display: Voter.shape.name,
    avatar_hash: text.nullable(),
    retrieved: Seconds,
  };
  const states = { 0: "safe", 1: "polling", 2: "out" } as const;
  return {
    path,
    entries: (await rowsOf(sql, path, "entries", entryShape, "sort_number")).map(({ name, emoji, status }) =>
      entryOf(path, name, decoded(name), emoji, states[status]),
    ),
    polls: (await rowsOf(sql, path, "polls", pollShape, "poll_number")).map((row) => ({
      number: row.poll_number,
      keys: [row.entry_1, row.entry_2],
      voters: row.voters_1 || row.voters_2 ? [row.voters_1 ?? [], row.voters_2 ?? []] : null,
      message: {
        channel_id: row.channel_id,
        message_id: row.message_id,
        posted_at: row.posted,
        expires_at: row.expires,
      },
    })),
    users: (await rowsOf(sql, path, "users", userShape)).map(({ id, global_display, avatar_hash, retrieved }) => ({
      id,
      name: global_display,
      avatar: Voter.shape.avatar.safeParse(avatar_hash).data ?? null,
      retrieved_at: retrieved,
    })),
    looseMessages: [],
  };
}

async function readOlder(sql: SqlSession, path: string): Promise<BotFile> {
  const text = z.string();
  const entries = await rowsOf(sql, path, "entries", { name: text, round: Whole, in_active_poll: Whole });
  const voters = Voters.nullable();
  const pollShape = { round: Whole, entry_1: text, entry_2: text, users_1: voters, users_2: voters };
  const columns = await columnsOf(sql, "active_polls");
  const idColumn = columns.find((name) => /message/i.test(name)) ?? columns[0] ?? "message_id";
  const isEncoded = entries.every(({ name }) => decoded(name) !== name);
  return {
    path,
    entries: entries.map(({ name, round, in_active_poll }) => {
      const state = round === 0 ? "out" : in_active_poll ? "polling" : "safe";
      return entryOf(path, name, isEncoded ? decoded(name) : name, null, state);
    }),
    polls: (await rowsOf(sql, path, "past_polls", pollShape)).map((row, index) => ({
      number: index + 1,
      keys: [row.entry_1, row.entry_2],
      voters: [row.users_1 ?? [], row.users_2 ?? []],
      round: row.round,
    })),
    users: [],
    looseMessages: (await rowsOf(sql, path, "active_polls", { [idColumn]: DiscordId })).flatMap(Object.values),
  };
}

/** Reads either form of the database, and leaves the file as it is. */
export async function readBotFile(given: string): Promise<BotFile> {
  const isFile = (await stat(given).catch(() => undefined))?.isFile();
  if (!isFile) throw new BadRequest(`Cannot read ${given}: there is no such file.`);
  const path = await realpath(given);
  const read = async (sql: SqlSession): Promise<BotFile> => {
    await sql.run("BEGIN");
    return (await sql.tables()).includes("past_polls") ? readOlder(sql, path) : readCurrent(sql, path);
  };
  return withSqliteFile(path, read, { readonly: true });
}
