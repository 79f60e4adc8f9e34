import assert from "node:assert/strict";
import { test } from "node:test";
import { importCompetition } from "../../src/competition/actions/import.ts";
import { readNative } from "../../src/interop/native/import.ts";
import { MAX_POLICIES } from "../../src/rankings/policies.ts";
import { addSamples } from "../../src/samples/samples.ts";
import { restoreBackup } from "../../src/store/restore.ts";
import { startApp } from "../support/app.ts";
import { freshDatabase, PROVIDERS } from "../support/databases.ts";
import { players, startSeason, TITLE_POINTS } from "./season.ts";

const profiles = [TITLE_POINTS];
const band = { from: 1, to: 10, points: 40 };

const BAD = {
  profiles: { profiles: [] },
  "profiles[1]": { profiles: [TITLE_POINTS, { name: "Empty" }] },
  "profiles[0].positions.2": { profiles: [{ positions: { 1: 5, 2: "lots" } }] },
  "profiles[0].positions.first": { profiles: [{ positions: { first: 5 } }] },
  "profiles[0].per_win.by_level.gold": { profiles: [{ per_win: { by_level: { gold: -1 } } }] },
  "profiles[0].when.event_types[1]": { profiles: [{ per_win: 1, when: { event_types: ["singles", "triples"] } }] },
  "profiles[0].when.until": { profiles: [{ per_win: 1, when: { from: "2026-02-01", until: "2026-01-01" } }] },
  "profiles[0].perwin": { profiles: [{ ...TITLE_POINTS, perwin: 1 }] },
  "quality_wins.bands[1]": { quality_wins: { bands: [band, { ...band, from: 10, to: 20 }] } },
  "list.buckets[1].name": { profiles, list: { buckets: [{ name: "A" }, { name: "A" }] } },
  "list.rolling_days": { profiles, list: { rolling_days: 0 } },
  "ratings.scale": { ratings: { scale: "glicko" } },
  "competitions[1]": { profiles, competitions: ["main", "nowhere"] },
};

test("a bad policy is refused with the path of the wrong value, and the old one stands", async (t) => {
  const api = await startSeason(t, { profiles });
  const before = await api.get("/rankings/season");
  for (const [path, rules] of Object.entries(BAD)) {
    const named = new RegExp(`(^|\\. )${path.replace(/[[\].]/g, "\\$&")}: `);
    await api.refused(400, named, "PUT", "/rankings/season", { name: "Bad", ...rules });
  }
  assert.deepEqual(await api.get("/rankings/season"), before);
});

test("a policy can be sent back as it was read, and exports as it did", async (t) => {
  const api = await startSeason(t, { profiles });
  const [before, exported] = [await api.get("/rankings/season"), await api.ok("GET", "/export")];
  assert.deepEqual(await api.ok("PUT", "/rankings/season", before), before);
  assert.deepEqual((await api.ok("GET", "/export")).sections, exported.sections);
});

test("only an admin of the whole server changes policies, and there is a limit to them", async (t) => {
  const api = await startSeason(t, { profiles });
  const token = await api.tokenFor("admin", "main");
  assert.equal((await api.send("DELETE", "/rankings/season", undefined, { token })).status, 403);
  for (let n = 1; n < MAX_POLICIES; n++) await api.ok("PUT", `/rankings/p${n}`, { name: "P", profiles });
  await api.refused(409, /at most 100/, "PUT", "/rankings/extra", { name: "P", profiles });
  await api.setPolicy({ profiles });
  await api.get("/rankings/season/list");
  await api.ok("DELETE", "/rankings/season");
  await api.refused(404, /no ranking policy season/, "GET", "/rankings/season/list", undefined, { token: null });
});

test("a policy counts the competitions that it names or filters for, and follows a new slug", async (t) => {
  const api = await startSeason(t, { profiles });
  await addSamples(api.desk);
  await api.hold("spring", ["P1", "P2"], { tour: "north" });
  await api.hold("summer", ["P2", "P3"]);
  assert.equal(await api.totals(), "P2:800 P1:500 P3:300");
  await api.setPolicy({ profiles, where: "tour:north" });
  assert.equal(await api.totals(), "P1:500 P2:300");
  await api.setPolicy({ profiles, competitions: ["summer"] });
  await api.ok("PATCH", "/competitions/summer", { slug: "july" });
  assert.equal(await api.totals(), "P2:500 P3:300");
  await api.ok("DELETE", "/competitions/july");
  assert.equal(await api.totals(), "");
});

for (const provider of PROVIDERS) {
  test(`${provider}: a season is the same after a restore, and after importing each export`, async (t) => {
    const api = await startSeason(t, { profiles }, { provider: "sqlite" });
    await api.hold("spring", players(4));
    await api.hold("summer", players(3));
    await api.setPolicy({ profiles, competitions: ["spring", "summer"] });
    await api.ok("PUT", "/rankings/elsewhere", { name: "Elsewhere", profiles, competitions: ["main"] });
    const path = "/rankings/season/list?as_of=2026-12-31";
    const list = await api.get(path);
    assert.equal(list.rankings[0].points, 1000);

    const url = await freshDatabase(provider);
    await restoreBackup(url, await api.desk.store.backup({ label: "season" }));
    assert.deepEqual(await (await startApp(t, { url })).get(path), list);

    const other = await startApp(t, { provider });
    const bringIn = async (slug: string) =>
      importCompetition(other.desk, { name: "test" }, readNative(await api.ok("GET", `/competitions/${slug}/export`)));
    for (const slug of ["spring", "summer"]) await bringIn(slug);
    assert.deepEqual(await other.get(path), list);
    assert.deepEqual((await other.get("/rankings")).policies, [await api.get("/rankings/season")]);

    await other.ok("PUT", "/rankings/season", { name: "Ours", profiles });
    await bringIn("spring");
    assert.equal((await other.get("/rankings/season")).name, "Ours");
  });
}
