import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { test } from "node:test";
import { Folder } from "../../src/interop/compstate/folder.ts";
import { startApp } from "../support/app.ts";
import { atEnd } from "../support/at-end.ts";
import { MAIN } from "../support/command.ts";
import { at, column, league, PLAYED_LEAGUE, ranker, schedule, sheet, writeCompstate, writeFiles } from "./compstate.ts";

/** A server, and the command line on the same database. */
async function startBoth(t) {
  const server = await startApp(t);

  function start(...args) {
    const env = { ...process.env, DATABASE_URL: server.databaseUrl };
    const child = spawn(process.execPath, [MAIN, ...args], { env });
    atEnd(t, () => child.kill());
    const running = { child, output: "", closed: once(child, "close") };
    for (const pipe of [child.stdout, child.stderr]) {
      pipe.on("data", (chunk) => {
        running.output += chunk;
        child.emit("output");
      });
    }
    return running;
  }

  async function run(...args) {
    const running = start(...args);
    const [status] = await running.closed;
    await server.desk.sync();
    return { status, output: running.output };
  }

  async function imported(dir, ...flags) {
    const { status, output } = await run("import", "compstate", dir, ...flags);
    assert.equal(status, 0, output);
    return output;
  }

  const scoresOf = async (num) => (await server.get(`/matches?num=${num}`)).matches[0].scores;
  return { ...server, start, run, imported, scoresOf };
}

function commit(dir) {
  const git = (...args) => execFileSync("git", ["-C", dir, ...args], { encoding: "utf8", stdio: "pipe" }).trim();
  git("init");
  git("add", ".");
  git(
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.org",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "--allow-empty",
    "-m",
    "Edit",
  );
  return git("rev-parse", "HEAD");
}

test("importing again updates in place, and a broken compstate changes nothing", async (t) => {
  const { get, run, imported, scoresOf, send } = await startBoth(t);
  const dir = writeCompstate({ "teams/images/AAA.png": "picture" });
  const head = commit(dir);
  assert.match(await imported(dir), /runs the Python code[\s\S]*Created spring-cup/);
  assert.equal((await get("/state")).state, head);
  assert.equal(String((await send("GET", "/teams/AAA/image")).bytes), "picture");
  const ids = column((await get("/matches")).matches, "id");

  assert.match(await imported(writeFiles(dir, PLAYED_LEAGUE)), /Updated spring-cup/);
  const after = { ...(await get("/state")), ...(await get("/matches")) };
  assert.deepEqual(column(after.matches, "id"), ids);
  assert.deepEqual((await scoresOf(0)).league, { AAA: 8, BBB: 6, CCC: 4, DDD: 2 });
  assert.notEqual(after.state, head);

  const broken = await run("import", "compstate", writeFiles(dir, sheet("league", 1, { ZZZ: 1 })));
  assert.equal(broken.status, 1);
  assert.match(broken.output, /league.main.1.yaml:4/);
  assert.deepEqual({ ...(await get("/state")), ...(await get("/matches")) }, after);
});

test("the state is the commit only while the files that are read match it", () => {
  const dir = writeCompstate();
  const head = commit(dir);
  const stateAfter = (files) => new Folder(writeFiles(dir, files)).state();
  assert.equal(stateAfter({ "notes.txt": "x", "scoring/__pycache__/x.pyc": "x" }), head);
  const edited = [1, 2, 3].map((points) => stateAfter(sheet("league", 0, { AAA: points })));
  assert.equal(new Set([head, ...edited]).size, 4);
  const next = commit(dir);
  assert.equal(stateAfter({}), next);
  assert.notEqual(stateAfter({ "league.yaml": undefined }), next);
});

test("a result entered over HTTP gets the ranker's points, and only --force discards it", async (t) => {
  const { get, ok, run, imported, scoresOf } = await startBoth(t);
  const rule = `return {t: -1 if t in disqualifications else (5 - p) * 10 ** match_id[1]
    for p in positions for t in positions[p]}`;
  const dir = writeCompstate({ "scoring/ranker.py": ranker(rule) });
  await imported(dir);
  const { id } = (await get("/matches?num=1")).matches[0];
  await ok("PUT", `/matches/${id}/result`, { scores: { EEE: 5, FFF: 5, GGG: 1, HHH: 9 }, disqualified: ["HHH"] });
  const points = { EEE: 40, FFF: 40, GGG: 20, HHH: -1 };
  assert.deepEqual((await scoresOf(1)).league, points);

  const refused = await run("import", "compstate", dir);
  assert.equal(refused.status, 1);
  assert.match(refused.output, /--force/);
  assert.deepEqual((await scoresOf(1)).league, points);

  assert.ok(existsSync(/Backed up to (.*)/.exec(await imported(dir, "--force"))[1]));
  assert.equal(await scoresOf(1), undefined);
});

test("third place in the final stands after a tiebreaker between two", async (t) => {
  const { get, imported } = await startBoth(t);
  await imported(
    writeCompstate({
      ...PLAYED_LEAGUE,
      "schedule.yaml": schedule({ tiebreaker: at("17:00") }).replace("final_delay", "arity: 4, final_delay"),
      ...sheet("knockout", 2, { AAA: 5, EEE: 5, BBB: 3, FFF: 1 }),
      ...sheet("tiebreaker", 3, { AAA: 1, EEE: 2 }),
    }),
  );
  assert.deepEqual((await get("/awards")).awards, { first: ["EEE"], second: ["AAA"], third: ["BBB"], rookie: [] });
  assert.equal((await get("/periods")).periods.at(-1).description, "Tiebreaker");
  assert.equal((await get("/matches/last_scored")).last_scored, 3);
});

test("validate checks a folder without importing it", async (t) => {
  const { get, run } = await startBoth(t);
  const { status, output } = await run("validate", writeCompstate({ "league.yaml": league("AAA BBB CCC DDD") }));
  assert.match(output, /teams-without-league-matches: .*EEE/);
  assert.equal(status, 1);
  assert.deepEqual((await get("/matches")).matches, []);
});

test("--watch follows edits and commits, and outlasts a broken edit", { timeout: 120_000 }, async (t) => {
  const { start, desk, get, scoresOf } = await startBoth(t);
  const dir = writeCompstate();
  const watcher = start("import", "compstate", dir, "--watch");
  async function nextImport() {
    while (!watcher.output.includes("Watching")) await once(watcher.child, "output");
    const said = watcher.output;
    watcher.output = "";
    await desk.sync();
    return said;
  }
  assert.match(await nextImport(), /Created/);

  writeFiles(dir, sheet("league", 0, { AAA: 1 }));
  await nextImport();
  assert.deepEqual((await scoresOf(0)).game, { AAA: 1 });

  writeFiles(dir, sheet("league", 0, { AAA: "points: [" }));
  assert.match(await nextImport(), /league.main.0.yaml:4: is not valid YAML/);
  assert.deepEqual((await scoresOf(0)).game, { AAA: 1 });

  writeFiles(dir, sheet("league", 0, { AAA: 2 }));
  await nextImport();
  assert.deepEqual((await scoresOf(0)).game, { AAA: 2 });

  const head = commit(dir);
  await nextImport();
  assert.equal((await get("/state")).state, head);

  watcher.child.kill("SIGINT");
  assert.deepEqual(await watcher.closed, [0, null]);
});

test("importing again keeps scouts' records, and needs no --force because of them", async (t) => {
  const { get, ok, imported } = await startBoth(t);
  const dir = writeCompstate();
  await imported(dir);
  const record = await ok("POST", "/records", { match: (await get("/matches")).matches[0].id, entry: "AAA" });
  assert.match(await imported(writeFiles(dir, PLAYED_LEAGUE)), /Updated spring-cup/);
  assert.deepEqual(await ok("GET", "/records"), { records: [record] });
});
