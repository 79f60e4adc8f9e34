import assert from "node:assert/strict";
import { existsSync, readdirSync, renameSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import pg from "pg";
import { restoreBackup } from "../../src/store/restore.ts";
import { listen } from "../live/listen.ts";
import { startApp } from "../support/app.ts";
import { playLeague, resultPath, startArena } from "../support/arena.ts";
import { matchdesk } from "../support/command.ts";
import { freshDatabase, NEEDS_POSTGRES, PROVIDERS, postgresServer, scratchFolder } from "../support/databases.ts";
import { eventually } from "../support/eventually.ts";
import { setVariables } from "../support/surroundings.ts";

function backupFolder(t) {
  const folder = scratchFolder();
  setVariables(t, { MATCHDESK_BACKUP_DIR: folder, MATCHDESK_BACKUPS_KEPT: "" });
  return folder;
}

const codesAt = async (api) => (await api.get("/entries")).entries.map(({ code }) => code);

for (const provider of PROVIDERS) {
  test(`${provider}: a destructive write is backed up first, and restoring that undoes it on a running server`, async (t) => {
    const folder = backupFolder(t);
    const api = await startArena(t, { provider, syncMs: 20 });
    await playLeague(api);
    await api.ok("DELETE", await resultPath(api, 3));
    const [league, knockout] = (await api.get("/stages")).stages.map(({ slug }) => `/stages/${slug}`);
    await api.refused(409, /./, "DELETE", league);
    assert.deepEqual(readdirSync(folder), []);

    const before = await api.get("/matches");
    await api.ok("DELETE", knockout);
    await api.ok("DELETE", `${league}?cascade=clear`);
    const backups = readdirSync(folder).sort();
    assert.equal(backups.length, 2);
    await restoreBackup(api.databaseUrl, join(folder, backups[0]));
    await eventually(async () => assert.deepEqual(await api.get("/matches"), before));
  });

  test(`${provider}: a restored database that is back at the same revision is still noticed`, async (t) => {
    const api = await startApp(t, { provider });
    const file = await api.desk.store.backup({ label: "manual" });
    await api.enter("AAA");
    const stream = await listen(t, `${await api.listen()}/events`);
    await stream.through("ready");

    await restoreBackup(api.databaseUrl, file);
    const other = await startApp(t, { url: api.databaseUrl });
    await other.enter("BBB");
    assert.equal(other.desk.directory.revision, api.desk.directory.revision);
    await api.desk.sync();
    assert.deepEqual(await codesAt(api), ["BBB"]);
    await stream.through("reset");
  });
}

test("a destructive write that cannot be backed up is refused", async (t) => {
  const api = await startArena(t, { logger: false });
  const file = join(scratchFolder(), "file");
  writeFileSync(file, "");
  setVariables(t, { MATCHDESK_BACKUP_DIR: file });
  await api.refused(503, /Cannot write the backup/, "DELETE", "/competitions/main");
  assert.equal((await codesAt(api)).length, 8);
});

test("only the newest automatic backups of each kind are kept, and no other file is deleted", async (t) => {
  const folder = backupFolder(t);
  setVariables(t, { MATCHDESK_BACKUPS_KEPT: "2" });
  const { store } = (await startApp(t)).desk;
  const others = [];
  for (const label of ["manual", "manual", "manual", "before-import"]) others.push(await store.backup({ label }));
  others.push(join(folder, "another-20200101T000000000Z-before-delete.db"), `${others[0]}.fresh.partial`);
  const abandoned = `${others[0]}.old.partial`;
  for (const path of [...others.slice(-2), abandoned]) writeFileSync(path, "");
  utimesSync(abandoned, 0, 0);

  const automatic = [];
  for (let count = 0; count < 4; count++) automatic.push(await store.backup({ label: "before-delete" }));
  assert.deepEqual(readdirSync(folder).sort(), [...others, ...automatic.slice(2)].map((path) => basename(path)).sort());

  setVariables(t, { MATCHDESK_BACKUPS_KEPT: "0" });
  await assert.rejects(store.backup({ label: "before-delete" }), /MATCHDESK_BACKUPS_KEPT must be a whole number/);
});

test("a SQLite file that is swapped under a server is served, and written to, in the old one's place", async (t) => {
  const api = await startApp(t, { provider: "sqlite", syncMs: 20 });
  await api.enter("AAA");
  const file = await api.desk.store.backup({ label: "manual" });
  await api.enter("BBB");
  renameSync(file, api.databaseUrl.slice("file:".length));
  await eventually(async () => assert.deepEqual(await codesAt(api), ["AAA"]));
  await api.enter("CCC");
  assert.deepEqual(await codesAt(await startApp(t, { url: api.databaseUrl })), ["AAA", "CCC"]);
});

test("so is a PostgreSQL database", NEEDS_POSTGRES, async (t) => {
  const api = await startApp(t, { provider: "postgresql", syncMs: 20 });
  await api.enter("AAA");
  const spare = await freshDatabase("postgresql");
  await restoreBackup(spare, await api.desk.store.backup({ label: "manual" }));
  await api.enter("BBB");
  const [old, next] = [api.databaseUrl, spare].map((url) => new URL(url).pathname.slice(1));
  const admin = new pg.Client(await postgresServer());
  await admin.connect();
  await admin.query(`DROP DATABASE ${old} WITH (FORCE)`);
  await admin.query(`ALTER DATABASE ${next} RENAME TO ${old}`).finally(() => admin.end());
  await eventually(async () => assert.deepEqual(await codesAt(api), ["AAA"]));
  await api.enter("CCC");
});

test("once its SQLite file has gone a server acknowledges no write, until a restore", async (t) => {
  const api = await startApp(t, { provider: "sqlite", logger: false });
  await api.enter("AAA");
  const file = await api.desk.store.backup({ label: "manual" });
  const path = api.databaseUrl.slice("file:".length);
  rmSync(path);
  await api.refused(503, /moved, deleted or replaced/, "POST", "/entries", { name: "Lost" });
  assert.deepEqual(await codesAt(api), ["AAA"]);
  await eventually(() => assert.throws(() => api.desk.store.read));
  assert.ok(!existsSync(path));

  await restoreBackup(api.databaseUrl, file);
  await eventually(() => api.enter("BBB"));
  assert.deepEqual(await codesAt(api), ["AAA", "BBB"]);
});

test(
  "one command copies an installation from SQLite to PostgreSQL, and replaces nothing unasked",
  NEEDS_POSTGRES,
  async (t) => {
    const source = await startArena(t, { provider: "sqlite" });
    await playLeague(source);
    const token = await source.tokenFor("admin");
    const url = await freshDatabase("postgresql");
    const copied = await matchdesk(source.databaseUrl, "copy", url);
    assert.match(copied.stdout, /^Copied .*matchdesk\.db to postgresql:\/\/127/);

    const copy = await startApp(t, { url });
    for (const path of ["/matches", "/teams", "/state", "/audit", "/tokens"]) {
      assert.deepEqual(await copy.ok("GET", path, undefined, { token }), await source.ok("GET", path));
    }
    assert.match((await matchdesk(source.databaseUrl, "copy", url)).stderr, /already holds a matchdesk. Add --force/);
    assert.match((await matchdesk(await freshDatabase(), "copy", url, "--force")).stderr, /does not exist/);
    assert.match((await matchdesk(source.databaseUrl, "copy", url, "--force")).stdout, /What it replaced is in/);
  },
);
