import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { importCompetition } from "../../src/competition/actions/import.ts";
import { readNative } from "../../src/interop/native/import.ts";
import { replaceRows, tablesParentsFirst } from "../../src/store/copy.ts";
import { HISTORY, migrate, readMigrations } from "../../src/store/migrations.ts";
import { restoreBackup } from "../../src/store/restore.ts";
import { withSqliteFile } from "../../src/store/sqlite-file.ts";
import { openDriver } from "../../src/store/store.ts";
import { startApp } from "../support/app.ts";
import { freshDatabase, PROVIDERS, scratchFolder } from "../support/databases.ts";
import { RECORDED_AT, readBytes, readRecording, releases } from "./releases.ts";

/** Paths in the recorded answers that are meant to differ today, each for the reason above it. */
const CORRECTED = [
  // A group that goes by matches won no longer shows points for draws, which could contradict its order.
  /\/formats\/standings\?stage=groups\.standings\.[346]\.points$/,
  // A live match with no time, here one whose poll is running, is current.
  /\/votes\/current\.matches$/,
  // An export's version rises when stored values change.
  /\/export\.version$/,
];

/** Where today's value lacks or contradicts a recorded one. It may have more fields. */
function differences(today, recorded, path: string): string[] {
  if (CORRECTED.some((pattern) => pattern.test(path))) return [];
  const isNested = [today, recorded].every((value) => typeof value === "object" && value !== null);
  if (isNested && (!Array.isArray(recorded) || recorded.length === today.length)) {
    return Object.keys(recorded).flatMap((key) => differences(today[key], recorded[key], `${path}.${key}`));
  }
  return today === recorded ? [] : [`${path}: ${JSON.stringify(recorded)} is now ${JSON.stringify(today)}`];
}

async function assertAnswers(api, answers: [string, unknown][]) {
  assert.ok(answers.length > 100);
  const found: string[] = [];
  for (const [path, recorded] of answers) found.push(...differences(await api.ok("GET", path), recorded, path));
  assert.deepEqual(found, []);
}

function exportsOf(release: string): [string, unknown][] {
  return Object.entries(readRecording(release, "exports")).map(([slug, file]) => [
    `/competitions/${slug}/export`,
    file,
  ]);
}

function databaseFile(release: string): string {
  const path = join(scratchFolder(), "matchdesk.db");
  writeFileSync(path, readBytes(release, "matchdesk.db"));
  return path;
}

/** The release's own tables, with the recorded rows in them. */
async function databaseOf(release: string, provider): Promise<string> {
  if (provider === "sqlite") return `file:${databaseFile(release)}`;
  const url = await freshDatabase(provider);
  const driver = await openDriver(url);
  await withSqliteFile(databaseFile(release), async (source) => {
    const { length } = await source.query(`SELECT name FROM ${HISTORY}`);
    await migrate(driver, readMigrations(provider).slice(0, length));
    await driver.alter(async (target) => replaceRows(await tablesParentsFirst(source), source, target));
  }).finally(() => driver.close());
  return url;
}

async function rowCounts(url: string, tables: string[]) {
  const driver = await openDriver(url);
  const counts = {};
  await driver.inspect(async (sql) => {
    for (const table of tables) counts[table] = (await sql.query(`SELECT * FROM "${table}"`)).length;
  });
  await driver.close();
  return counts;
}

for (const release of releases()) {
  const answers = Object.entries(readRecording(release, "answers"));

  test(`the database recorded from ${release} has rows of every lasting kind`, async () => {
    const file = databaseFile(release);
    const counts = await rowCounts(`file:${file}`, await withSqliteFile(file, tablesParentsFirst));
    assert.deepEqual(
      Object.keys(counts).filter((table) => counts[table] === 0),
      ["Task", "RateLimit"],
    );
  });

  for (const provider of PROVIDERS) {
    test(`a database of ${release} opens whole on ${provider}, and its events go on`, async (t) => {
      const url = await databaseOf(release, provider);
      const tables = await withSqliteFile(databaseFile(release), tablesParentsFirst);
      const before = await rowCounts(url, tables);
      const api = await startApp(t, { url, time: RECORDED_AT });
      assert.deepEqual(await rowCounts(url, tables), before);
      await assertAnswers(api, [...answers, ...exportsOf(release)]);

      for (const slug of ["arena", "club", "ties", "formats", "votes", "compstate"]) {
        const { matches } = await api.ok("GET", `/competitions/${slug}/matches`);
        const { id, teams } = matches.findLast(({ status }) => ["ready", "live"].includes(status));
        const scores = Object.fromEntries(teams.filter(Boolean).map((code, side) => [code, side]));
        await api.ok("PUT", `/competitions/${slug}/matches/${id}/result`, { scores });
        assert.equal((await api.ok("GET", `/competitions/${slug}/matches/${id}`)).status, "done");
      }
    });

    test(`a follower that runs ${release} is sent the version that it reads, from ${provider}`, async (t) => {
      const { version } = await (await startApp(t, { provider })).get("/published");
      assert.equal(version, readRecording(release, "exports").arena.version);
    });

    test(`a backup of ${release} restores whole on ${provider}`, async (t) => {
      const url = await freshDatabase(provider);
      await restoreBackup(url, databaseFile(release));
      await assertAnswers(await startApp(t, { url, time: RECORDED_AT }), answers);
    });

    test(`the exports of ${release} import whole on ${provider}`, async (t) => {
      const api = await startApp(t, { provider, time: RECORDED_AT });
      for (const [slug, file] of Object.entries(readRecording(release, "exports"))) {
        await importCompetition(api.desk, { name: "test" }, readNative(file), { slug });
      }
      const ofCompetitions = answers.filter(([path]) => path.startsWith("/competitions/"));
      await assertAnswers(api, [...ofCompetitions, ...exportsOf(release)]);
    });
  }
}
