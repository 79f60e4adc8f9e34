import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "csv-parse/sync";
import { importCompetition } from "../../src/competition/actions/import.ts";
import { readNative } from "../../src/interop/native/import.ts";
import { startApp } from "../support/app.ts";

async function league(t) {
  const api = await startApp(t);
  await api.enter("ASH", "BAY", "CAM", "DEE");
  const pairs = ["ASH BAY", "ASH CAM", "ASH DEE", "BAY CAM"].map((pair) => ({ teams: pair.split(" ") }));
  await api.ok("POST", "/stages", { format: "league", matches: pairs });
  const matches = (await api.get("/matches")).matches.map(({ id }) => id);
  const token = await api.tokenFor("scout");
  const record = (match, entry, attributes = {}, more = {}) =>
    api.ok("POST", "/records", { match: matches[match], entry, attributes, ...more }, { token });
  return { ...api, matches, token, record };
}

test("a scout adds, corrects and deletes a record, and each step is audited", async (t) => {
  const api = await league(t);
  const { id, position } = await api.record(0, "ASH", { goals: 3 }, { position: "Blue_2" });
  assert.equal(position, "b2");
  assert.equal((await api.ok("GET", "/teams/ASH/records")).records.length, 1);
  const changed = await api.ok("PATCH", `/records/${id}`, { entry: "BAY", notes: "Wrong team" }, { token: api.token });
  assert.deepEqual([changed.entry, changed.notes, changed.attributes], ["BAY", "Wrong team", { goals: 3 }]);
  assert.deepEqual(await api.ok("GET", "/teams/ASH/records"), { records: [] });
  assert.deepEqual(await api.ok("GET", `/matches/${api.matches[0]}/records`), { records: [changed] });
  await api.ok("DELETE", `/records/${id}`, undefined, { token: api.token });
  await api.refused(404, /no record/, "GET", `/records/${id}`);
  const events = await api.desk.store.read.event.findMany({ where: { type: { startsWith: "record." } } });
  assert.deepEqual(events.map(({ type }) => type).sort(), ["record.changed", "record.created", "record.deleted"]);
});

test("the public reads no scouting data", async (t) => {
  const api = await league(t);
  await api.record(3, "ASH");
  const { team_id } = await api.get("/entries/ASH");
  const ofTeam = ["records", "robots", "summary"].flatMap((end) => [
    `/teams/ASH/${end}`,
    `/directory/teams/${team_id}/${end}`,
  ]);
  for (const path of ["/records", "/summary", "/pick-list", "/opr", `/matches/${api.matches[0]}/records`, ...ofTeam]) {
    await api.ok("GET", path, undefined, { token: api.token });
    await api.refused(401, /scout/, "GET", path, undefined, { token: null });
  }
  assert.equal((await api.ok("GET", "/teams/ASH/matches")).matches.length, 4);
  assert.equal((await api.get("/teams/ASH/matches")).matches.length, 3);
  const codes = ({ teams }) => teams.map(({ code }) => code);
  assert.deepEqual(codes(await api.ok("GET", `/matches/${api.matches[3]}/teams`)), ["BAY", "CAM", "ASH"]);
  assert.deepEqual(codes(await api.get(`/matches/${api.matches[3]}/teams`)), ["BAY", "CAM"]);
});

test("an upload is all or nothing, and repeating it adds only what is new", async (t) => {
  const api = await league(t);
  const queue = ["ASH", "BAY"].map((entry, index) => ({ id: `${index}`.repeat(24), match: api.matches[0], entry }));
  await api.refused(400, /\[1\]\.entry/, "POST", "/records", [queue[0], { ...queue[1], entry: "NOPE" }]);
  assert.deepEqual(await api.ok("GET", "/records"), { records: [] });
  await api.ok("POST", "/records", [queue[0]]);
  await api.refused(409, /another record/, "POST", "/records", { ...queue[0], notes: "Something else" });
  api.setTime("2099-01-01T00:00:00Z");
  await api.ok("PATCH", `/records/${queue[0].id}`, { notes: "Corrected" });
  const { records } = await api.ok("POST", "/records", queue);
  assert.deepEqual(
    records.map(({ notes }) => notes),
    ["Corrected", null],
  );
  assert.deepEqual(await api.ok("GET", "/records"), { records });
});

test("adding a record leaves the schedule's derived state as it was", async (t) => {
  const api = await league(t);
  const { facts } = await api.desk.read(undefined);
  await api.record(0, "ASH");
  assert.equal((await api.desk.read(undefined)).facts, facts);
});

test("records are paged, filtered by attribute path, and safe in a spreadsheet", async (t) => {
  const api = await league(t);
  for (const goals of [0, 1, 2]) await api.record(goals, "ASH", { auto: { goals, moved: goals > 0 } });
  await api.record(0, "BAY", { "=key": "@cmd", margin: -2 }, { notes: "=1+1" });
  const { records } = await api.ok("GET", "/records?where=auto.moved:true&offset=1&limit=1");
  assert.deepEqual(
    records.map(({ attributes }) => attributes.auto.goals),
    [2],
  );
  const answer = await api.send("GET", "/records?format=csv");
  assert.match(answer.headers["content-type"], /^text\/csv/);
  const rows = parse(answer.body, { bom: true, columns: true });
  assert.deepEqual(
    [rows[2]["auto.goals"], rows[3].notes, rows[3]["'=key"], rows[3].margin],
    ["2", "'=1+1", "'@cmd", "-2"],
  );
});

test("a summary follows the playing order, and counts a match once however many scouts watched", async (t) => {
  const api = await league(t);
  await api.record(2, "ASH", { goals: 9, climbed: true, driver: "Sam" });
  await api.record(0, "ASH", { goals: 1, climbed: false, auto: { goals: "2" } });
  await api.record(1, "ASH", { goals: 1, climbed: "Yes" });
  await api.record(1, "ASH", { goals: 3 });
  const { records, matches, statistics } = await api.ok("GET", "/teams/ASH/summary");
  assert.deepEqual([records, matches], [4, 3]);
  assert.deepEqual(statistics, {
    goals: { kind: "number", count: 3, mean: 4, median: 2, best: 9, worst: 1, trend: 4 },
    climbed: { kind: "yes_no", count: 3, mean: 0.666667, median: 1, best: 1, worst: 0, trend: 0.5 },
    "auto.goals": { kind: "number", count: 1, mean: 2, median: 2, best: 2, worst: 2, trend: null },
  });
});

test("a pick list weighs attributes, and puts teams that nobody watched last", async (t) => {
  const api = await league(t);
  await api.record(0, "ASH", { goals: 5, fouls: 3 });
  await api.record(0, "BAY", { goals: 4, fouls: 0 });
  await api.record(1, "CAM", { goals: 4 });
  const list = async (query) =>
    (await api.ok("GET", `/pick-list?${query}`)).picks.map(({ rank, code, score }) => `${rank} ${code} ${score}`);
  assert.deepEqual(await list("by=goals"), ["1 ASH 5", "2 BAY 4", "2 CAM 4", "4 DEE null"]);
  assert.deepEqual(await list("by=goals:2,fouls:-1&exclude=CAM"), ["1 BAY 8", "2 ASH 7", "3 DEE null"]);
  assert.deepEqual(await list("by=fouls&order=asc&limit=2"), ["1 BAY 0", "2 ASH 3"]);
  await api.refused(400, /Choose from: .*fouls, goals/, "GET", "/pick-list?by=constructor");
});

test("records go with their match or their entry, and the log keeps them", async (t) => {
  const api = await league(t);
  for (const [match, entry] of [
    [0, "ASH"],
    [1, "ASH"],
    [2, "DEE"],
  ])
    await api.record(match, entry);
  await api.ok("DELETE", `/matches/${api.matches[0]}`);
  await api.ok("DELETE", "/entries/DEE");
  const events = await api.desk.store.read.event.findMany({
    where: { type: "record.deleted" },
    orderBy: { id: "asc" },
  });
  assert.deepEqual(
    events.flatMap(({ data }) => JSON.parse(data).before.map(({ match_id }) => match_id)),
    [api.matches[0], api.matches[2]],
  );
  const left = await api.desk.store.read.scoutRecord.findMany();
  assert.deepEqual(
    left.map(({ match_id }) => match_id),
    [api.matches[1]],
  );
});

test("an entry names only a robot of its own team, which then cannot be deleted", async (t) => {
  const api = await league(t);
  const { team_id } = await api.get("/entries/ASH");
  const robot = await api.ok("POST", `/directory/teams/${team_id}/robots`, { name: "Zip" }, { token: api.token });
  await api.refused(400, /robot_id/, "PATCH", "/entries/BAY", { robot_id: robot.id });
  await api.ok("PATCH", "/entries/ASH", { robot_id: robot.id });
  assert.deepEqual(await api.ok("GET", "/teams/ASH/robots"), { robots: [robot] });
  await api.refused(409, /entered in main as ASH/, "DELETE", `/directory/robots/${robot.id}`);
  await api.ok("PATCH", `/directory/teams/${team_id}`, { number: 17 });
  await api.refused(409, /17 is taken by ASH/, "POST", "/directory/teams", { name: "Other", number: 17 });
});

test("an export carries records and robots, and a copy gets records of its own", async (t) => {
  const [api, other] = [await league(t), await startApp(t)];
  const { team_id } = await api.get("/entries/ASH");
  const robot = await api.ok("POST", `/directory/teams/${team_id}/robots`, { name: "Zip" });
  await api.ok("PATCH", "/entries/ASH", { robot_id: robot.id });
  await api.record(0, "ASH", { goals: 3 });
  const file = await api.ok("GET", "/export");
  await importCompetition(other.desk, { name: "test" }, readNative(file));
  assert.deepEqual(await other.ok("GET", "/export"), file);

  await importCompetition(api.desk, { name: "test" }, readNative(file), { slug: "copy" });
  const { records } = await api.ok("GET", `/directory/teams/${team_id}/records`);
  assert.deepEqual(records.map(({ competition }) => competition).sort(), ["copy", "main"]);
  assert.deepEqual(await api.ok("GET", "/competitions/copy/teams/ASH/robots"), { robots: [robot] });
  assert.equal((await api.ok("GET", `/directory/teams/${team_id}/summary`)).statistics.goals.count, 2);
  assert.equal((await api.get("/teams/ASH/competitions")).competitions.length, 2);
});
