import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { type TestContext, test } from "node:test";
import { type ImportOptions, importCompetition } from "../../src/competition/actions/import.ts";
import { readNative } from "../../src/interop/native/import.ts";
import { addSamples } from "../../src/samples/samples.ts";
import { startApp, type TestApp } from "../support/app.ts";
import { at, finish, playLeague, startArena } from "../support/arena.ts";
import { PROVIDERS } from "../support/databases.ts";

async function fullEvent(t: TestContext) {
  const api = await startArena(t);
  await api.ok("PATCH", "/entries/AAA", {
    emoji: "🍕",
    personal: { phone: "555" },
    attributes: { club: { name: "Zoë's" } },
  });
  await api.ok("PUT", "/teams/AAA/image", Buffer.from("89504e470d0a1a0a00", "hex"));
  await api.ok("POST", "/locations", { name: "pits", teams: ["AAA"], shepherd: "North" });
  await api.ok("POST", "/delays", { seconds: 30, at: at("10:02") });
  await api.ok("POST", "/external-points", { team: "AAA", league_points: 1.5 });
  await api.ok("PUT", "/awards/web", { teams: ["BBB"] });
  await api.ok("PUT", "/tiebreaker", { start_time: at("16:00") });
  await playLeague(api);
  await finish(api, 4, "AAA BBB CCC DDD");
  return { api, document: await api.ok("GET", "/export") };
}

const bringIn = (api: TestApp, document: unknown, options?: ImportOptions) =>
  importCompetition(api.desk, { name: "test" }, readNative(document), options);

const withoutIds = (value: unknown) => JSON.stringify(value).replace(/[0-9a-f]{24}/g, "");

for (const provider of PROVIDERS) {
  test(`${provider}: export, import into a new database and export again gives the same file`, async (t) => {
    const { api, document } = await fullEvent(t);
    const other = await startApp(t, { provider });
    await bringIn(other, document);
    assert.deepEqual(await other.ok("GET", "/export"), document);
    for (const path of ["/matches", "/teams", "/teams/AAA/image", "/awards"])
      assert.deepEqual(await other.get(path), await api.get(path));
    assert.equal((await bringIn(other, document)).outcome, "unchanged");
  });
}

test("importing under another slug makes a copy that shares only its teams", async (t) => {
  const { api, document } = await fullEvent(t);
  await bringIn(api, document, { slug: "copy" });
  const [copy, original] = [await api.get("/competitions/copy/matches"), await api.get("/matches")];
  assert.equal(withoutIds(copy), withoutIds(original));
  assert.notEqual(copy.matches[0].id, original.matches[0].id);
  assert.equal((await api.get("/directory/teams")).teams.length, 8);
});

test("a copy keeps an entry's team, although something else in the file has that team's id", async (t) => {
  const { api, document } = await fullEvent(t);
  const [{ code, team_id }] = document.entries;
  await api.ok("PATCH", `/entries/${code}`, { attributes: { id: team_id } });
  await bringIn(api, await api.ok("GET", "/export"), { slug: "copy" });
  assert.equal((await api.ok("GET", `/competitions/copy/entries/${code}`)).team_id, team_id);
});

test("an import discards later changes only when forced, and backs up first", async (t) => {
  const { api, document } = await fullEvent(t);
  await finish(api, 5, "EEE FFF GGG HHH");
  await assert.rejects(bringIn(api, document), /Repeat with --force/);
  assert.equal((await api.get("/matches")).last_scored, 5);
  const { backup } = await bringIn(api, document, { force: true });
  assert.ok(backup && existsSync(backup));
  assert.equal((await api.get("/matches")).last_scored, 4);
});

test("an import takes over as the default from a sample, and never adds to one", async (t) => {
  const { document } = await fullEvent(t);
  const api = await startApp(t);
  await addSamples(api.desk);
  await assert.rejects(bringIn(api, document, { slug: "sample-live", force: true }), /is a sample/);
  assert.ok((await bringIn(api, document)).isDefault);
});

test("a damaged file is refused, naming the place", async (t) => {
  const { document } = await fullEvent(t);
  assert.throws(() => readNative({ teams: [] }), /not a matchdesk export/);
  assert.throws(() => readNative({ ...document, version: 99 }), /newer matchdesk/);
  assert.throws(
    () => readNative({ ...document, entries: document.entries.slice(1) }),
    /locations\[0\]\.entries: the file holds no/,
  );
  assert.throws(() => readNative({ ...document, delays: [{ ...document.delays[0], at: "noon" }] }), /delays\[0\]\.at/);
  assert.throws(() => readNative({ ...document, arenas: [...document.arenas, ...document.arenas] }), /used twice/);
});
