import assert from "node:assert/strict";
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import Sqlite from "better-sqlite3";
import pg from "pg";
import { freePort } from "../../scripts/free-port.ts";
import { parseDatabaseUrl } from "../../src/store/database-url.ts";
import { explainSqliteError, withSqliteFile } from "../../src/store/sqlite-file.ts";
import { openStore } from "../../src/store/store.ts";
import { freshDatabase, NEEDS_POSTGRES, postgresServer, scratchFolder } from "../support/databases.ts";
import { addTeam, open, teamIds } from "./rows.ts";

const PASSWORD = "hunter2";

function assertRefused(url, message) {
  return assert.rejects(openStore(url), (error) => {
    assert.equal(error.name, "StorageFault");
    assert.match(error.message, message);
    assert.doesNotMatch(inspect(error), new RegExp(PASSWORD));
    return true;
  });
}

async function asAdmin(statement) {
  const admin = new pg.Client(await postgresServer());
  await admin.connect();
  await admin.query(statement).finally(() => admin.end());
}

test("a SQLite URL may be a relative path or a standard file URL", () => {
  const path = resolve("my event/100%.db");
  for (const url of ["file:my event/100%.db", " file:./my event/100%.db?x=1\n", pathToFileURL(path).href]) {
    assert.deepEqual(parseDatabaseUrl(url), { provider: "sqlite", path });
  }
});

test("a malformed URL is refused without repeating its password", async () => {
  await assertRefused("", /must start with file: or postgresql:/);
  await assertRefused("file:", /names no file/);
  await assertRefused("file::memory:", /names no file/);
  await assertRefused("file:///100%.db", /Write % as %25/);
  await assertRefused(`mysql://me:${PASSWORD}@127.0.0.1/db`, /must start with/);
  for (const password of [`a/${PASSWORD}`, `12/${PASSWORD}`, `12#${PASSWORD}`, `12?${PASSWORD}`]) {
    await assertRefused(`postgresql://me:${password}@127.0.0.1/db`, /Percent-encode/);
  }
});

test("a SQLite path that cannot be used is explained, and its file left alone", async () => {
  const folder = scratchFolder();
  await assertRefused(`file:${join(folder, "missing/a.db")}`, /folder .*missing does not exist/);
  await assertRefused(`file:${folder}`, /is a folder/);

  const [text, foreign] = [join(folder, "teams.csv"), join(folder, "bot.db")];
  writeFileSync(text, "name,code\n".repeat(100));
  new Sqlite(foreign).exec("CREATE TABLE polls (id)").close();
  const before = [readFileSync(text), readFileSync(foreign)];
  await assertRefused(`file:${text}`, /not a SQLite database/);
  await assertRefused(`file:${foreign}`, /another program's database/);
  assert.deepEqual([readFileSync(text), readFileSync(foreign)], before);
});

test("a skipped install script is explained with the command that mends it", () => {
  const installed = dirname(createRequire(import.meta.url).resolve("better-sqlite3/package.json"));
  const unbuilt = scratchFolder();
  for (const part of ["lib", "package.json"]) cpSync(join(installed, part), join(unbuilt, part), { recursive: true });
  symlinkSync(dirname(installed), join(unbuilt, "node_modules"), "junction");
  const Unbuilt = createRequire(import.meta.url)(unbuilt);
  const path = join(unbuilt, "a.db");
  assert.throws(
    () => new Unbuilt(path),
    (error) => /npm rebuild better-sqlite3/.test(explainSqliteError(error, path).message),
  );
  assert.equal(existsSync(path), false);
});

test("a PostgreSQL server that cannot be used is explained without the password", NEEDS_POSTGRES, async () => {
  const changed = async (parts) => Object.assign(new URL(await postgresServer()), parts).href;
  await assertRefused(await changed({ password: PASSWORD }), /Check the user and password/);
  await assertRefused(await changed({ password: PASSWORD, port: await freePort() }), /that PostgreSQL is running/);
  await assertRefused(await changed({ pathname: "nowhere" }), /Create the database/);

  const name = basename(await freshDatabase("postgresql"));
  await asAdmin(`CREATE USER ${name} PASSWORD '${PASSWORD}'`);
  await assertRefused(await changed({ username: name, password: PASSWORD, pathname: name }), /its owner/);
  await asAdmin(`CREATE DATABASE ${name}_latin TEMPLATE template0 ENCODING 'LATIN1' LOCALE 'C'`);
  await assertRefused(await changed({ pathname: `${name}_latin` }), /ENCODING 'UTF8'/);
});

test("two PostgreSQL schemas in one database hold separate servers", NEEDS_POSTGRES, async (t) => {
  const url = await freshDatabase("postgresql");
  const [north, south] = [await open(t, `${url}?schema=North`), await open(t, url)];
  await north.transact((db) => addTeam(db, "a"));
  assert.deepEqual([await teamIds(north.read), await teamIds(south.read)], [["a"], []]);
});

test("a write whose PostgreSQL connection drops is refused, and the next one works", NEEDS_POSTGRES, async (t) => {
  const url = await freshDatabase("postgresql");
  const store = await open(t, url);
  const cut = store.transact(async (db) => {
    await addTeam(db, "cut");
    await asAdmin(`SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${basename(url)}'`);
  });
  await assert.rejects(cut);
  await store.transact((db) => addTeam(db, "next"));
  assert.deepEqual(await teamIds(store.read), ["next"]);
});

test("every SQLite connection that writes syncs through the drive's cache", async (t) => {
  const url = await freshDatabase("sqlite");
  const store = await open(t, url);
  const [writer] = await store.transact((db) => db.$queryRawUnsafe("PRAGMA fullfsync"));
  const [plain] = await withSqliteFile(url.slice("file:".length), (sql) => sql.query("PRAGMA fullfsync"));
  assert.deepEqual([Number(writer.fullfsync), plain.fullfsync], [1, 1]);
});
