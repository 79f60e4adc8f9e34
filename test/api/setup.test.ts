import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { startApp } from "../support/app.ts";
import { matchAt, startArena } from "../support/arena.ts";

const PNG = Buffer.from("89504e470d0a1a0a00000000", "hex");

test("a new database answers every SRComp route for one empty competition", async (t) => {
  const api = await startApp(t);
  for (const path of Object.values<string>(await api.get("/"))) await api.get(path);
  assert.deepEqual(await api.get("/matches"), { matches: [], last_scored: null });
  assert.deepEqual(await api.get("/knockout"), { rounds: [] });
  assert.deepEqual(
    (await api.get("/competitions")).competitions.map(({ slug }) => slug),
    ["main"],
  );
  assert.equal((await api.get("/health")).status, "ok");
});

test("competitions are made, renamed, made the default and deleted", async (t) => {
  const api = await startApp(t, { provider: "sqlite" });
  await api.ok("POST", "/competitions", { slug: "cup", name: "Cup" });
  await api.refused(409, /cup is taken/, "POST", "/competitions", { slug: "cup", name: "Again" });
  await api.refused(400, /timezone: must be an IANA/, "POST", "/competitions", {
    slug: "x",
    name: "X",
    timezone: "Mars",
  });
  await api.ok("POST", "/competitions/cup/entries", { name: "Ann" });
  assert.deepEqual((await api.get("/entries")).entries, []);

  await api.ok("PATCH", "/competitions/cup", { slug: "final", default: true });
  assert.equal((await api.get("/entries")).entries.length, 1);
  await api.refused(404, /no competition cup/, "GET", "/competitions/cup/entries");

  await api.ok("DELETE", "/competitions/final");
  assert.match(readdirSync(process.env.MATCHDESK_BACKUP_DIR).join(), /before-delete\.db/);
  assert.deepEqual((await api.get("/entries")).entries, []);
  await api.ok("DELETE", "/competitions/main");
  assert.deepEqual(
    (await api.get("/competitions")).competitions.map((each) => [each.slug, each.default]),
    [["main", true]],
  );
});

test("/state changes with every write, and with nothing else", async (t) => {
  const api = await startApp(t);
  const state = async () => (await api.get("/state")).state;
  const first = await state();
  await api.send("POST", "/arenas", {});
  assert.equal(await state(), first);
  await api.ok("POST", "/arenas", { name: "A" });
  const second = await state();
  await api.ok("DELETE", "/arenas/A");
  assert.equal(new Set([first, second, await state()]).size, 3);
  assert.match(second, /^[0-9a-f]{40}$/);
});

test("entries get codes from their names, and a batch is all or nothing", async (t) => {
  const api = await startApp(t);
  const names = ["Ashford", "Ashby", "École du Parc", "🍕", "東京"];
  const { entries } = await api.ok("POST", "/entries", [
    ...names.map((name) => ({ name })),
    { name: "Last", code: "ASH" },
  ]);
  assert.deepEqual(
    entries.map(({ code }) => code),
    ["ASH2", "ASH3", "EDP", "E", "東京", "ASH"],
  );
  await api.refused(409, /\[1\]\.code: ASH is taken/, "POST", "/entries", [
    { name: "Fine" },
    { name: "Twin", code: "ASH" },
  ]);
  assert.equal((await api.get("/directory/teams")).teams.length, 6);
  assert.deepEqual(
    (await api.get("/entries?offset=1&limit=1")).entries.map(({ code }) => code),
    ["ASH3"],
  );
});

test("a code such as constructor is only a code", async (t) => {
  const api = await startApp(t);
  await api.enter("constructor", "toString");
  await api.ok("POST", "/stages", { format: "league", matches: [{ teams: ["constructor", "toString"] }] });
  const path = `/matches/${(await matchAt(api, 0)).id}/result`;
  await api.refused(400, /toString has no score/, "PUT", path, { scores: { constructor: 1 } });
  await api.ok("PUT", path, { scores: { constructor: 1, toString: 2 } });
  assert.equal((await api.get("/teams/toString")).league_pos, 1);
});

test("one team enters several competitions", async (t) => {
  const api = await startApp(t);
  await api.ok("POST", "/competitions", { slug: "cup", name: "Cup" });
  const { id } = await api.ok("POST", "/directory/teams", { name: "Hillside", attributes: { town: "Leek" } });
  for (const mount of ["", "/competitions/cup"]) await api.ok("POST", `${mount}/entries`, { team_id: id });
  const [team] = (await api.get("/directory/teams?q=hill&where=town:Leek")).teams;
  assert.deepEqual(
    team.entries.map(({ get }) => get),
    ["/competitions/cup/entries/HIL", "/competitions/main/entries/HIL"],
  );
  await api.refused(409, /is entered in/, "DELETE", `/directory/teams/${id}`);
  await api.refused(400, /team_id: there is no such team/, "POST", "/entries", { team_id: "0".repeat(24) });
});

test("deleting an entry takes it out of its matches, location and awards", async (t) => {
  const api = await startArena(t);
  await api.ok("POST", "/locations", { name: "pits", teams: ["AAA", "BBB"] });
  await api.ok("PUT", "/awards/web", { teams: ["AAA"] });
  await api.ok("POST", "/external-points", { team: "AAA", league_points: 1 });
  await api.ok("DELETE", "/entries/AAA");
  assert.deepEqual((await matchAt(api, 0)).teams, [null, "BBB", "CCC", "DDD"]);
  assert.deepEqual((await api.get("/locations/pits")).teams, ["BBB"]);
  assert.deepEqual((await api.get("/awards")).awards.web, []);
  assert.deepEqual(await api.get("/external-points"), { external_points: [] });
});

test("a team is in one location at a time, and shows it", async (t) => {
  const api = await startArena(t);
  await api.ok("POST", "/locations", { name: "a", teams: ["AAA", "BBB"], shepherd: "North" });
  await api.ok("POST", "/locations", { name: "b", teams: ["BBB"] });
  assert.deepEqual(await api.get("/locations/a"), {
    display_name: "a",
    get: "/locations/a",
    shepherds: { name: "North", colour: "#f00" },
    teams: ["AAA"],
  });
  assert.deepEqual((await api.get("/teams/BBB")).location, { name: "b", get: "/locations/b" });
  await api.ok("DELETE", "/shepherds/North");
  assert.equal((await api.get("/locations/a")).shepherds, null);
});

test("matches follow a renamed arena, and keep an arena or corner that they use", async (t) => {
  const api = await startArena(t);
  await api.ok("PATCH", `/matches/${(await matchAt(api, 0)).id}`, { arena: "main" });
  await api.ok("PATCH", "/arenas/main", { name: "hall" });
  assert.equal((await matchAt(api, 0)).arena, "hall");
  await api.refused(409, /fixed to the arena hall/, "DELETE", "/arenas/hall");
  await api.refused(409, /already exists/, "POST", "/arenas", { name: "hall" });
  await api.refused(409, /Corner 3 is used/, "DELETE", "/corners/3");
  await api.refused(400, /no gaps/, "POST", "/corners", { number: 7 });
  assert.equal((await api.ok("PATCH", "/corners/00", { colour: "#00ff00" })).colour, "#00ff00");
});

test("a team's image is stored, served as what it really is, and removed", async (t) => {
  const api = await startApp(t);
  await api.enter("AAA");
  await api.refused(400, /PNG, JPEG, GIF or WebP/, "PUT", "/teams/AAA/image", "<svg/>", {
    headers: { "content-type": "image/png" },
  });
  await api.ok("PUT", "/teams/AAA/image", PNG, { headers: { "content-type": "application/json" } });
  const { image_url } = await api.get("/comp-api/teams/AAA");
  const { bytes, headers } = await api.send("GET", image_url, undefined, { token: null });
  assert.deepEqual([image_url, bytes], ["/comp-api/teams/AAA/image", PNG]);
  assert.deepEqual([headers["content-type"], headers["cache-control"]], ["image/png", "no-cache"]);
  assert.ok(headers.etag && headers["last-modified"]);
  await api.ok("DELETE", "/teams/AAA/image");
  await api.refused(404, /has no image/, "GET", image_url);
  assert.equal(await api.desk.store.read.image.count(), 0);
});
