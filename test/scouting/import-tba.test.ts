import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { matchdesk } from "../support/command.ts";
import { scratchFolder } from "../support/databases.ts";
import { startScouting } from "./season.ts";
import { loadTba, tbaMatch } from "./tba.ts";

const TEAMS = [
  { team_number: 1, nickname: "Ones", name: "Sponsor & Sponsor", city: "Town", country: "USA", gmaps_place_id: null },
];
const MATCHES = [
  tbaMatch("f1m1", "1 2", "3 4", null, null),
  tbaMatch("qm10", "1 3", "2 4"),
  tbaMatch("ef1m2", "1 4", "2 3", 0, 0),
  tbaMatch("qm2", "1 2", "3 4", 30, 20, { time: 1_709_910_000 }),
];
const lineUps = async (api) =>
  (await api.get("/matches")).matches.map(
    ({ status, sides }) => `${status} ${sides.map(({ teams, score }) => `${teams}:${score}`).join(" ")}`,
  );

test("an event arrives in playing order, with line-ups but no records", async (t) => {
  const { api, get } = await startScouting(t);
  const files = [MATCHES, TEAMS].map((contents, index) => {
    const file = join(scratchFolder(), `${index}.json`);
    writeFileSync(file, JSON.stringify(contents));
    return file;
  });
  assert.match(
    (await matchdesk(api.databaseUrl, "import", "tba", ...files)).stdout,
    /4 entries, 4 matches, 2 results.*2024abc/,
  );
  await api.desk.sync();
  assert.deepEqual(await lineUps(api), [
    "done 1,2:30 3,4:20",
    "ready 1,3:null 2,4:null",
    "done 1,4:0 2,3:0",
    "ready 1,2:null 3,4:null",
  ]);
  assert.equal((await api.get("/matches")).matches[0].times.slot.start, "2024-03-08T15:00:00+00:00");
  const { name, location } = await get("/teams/1");
  assert.deepEqual([name, location, await get("/records")], ["Ones", "Town, USA", []]);
  assert.deepEqual((await get("/teams/1/played_matches")).map(({ number }) => number).sort(), [
    "ef1m2",
    "f1m1",
    "qm10",
    "qm2",
  ]);
  assert.equal((await api.ok("GET", "/validation")).errors, 0);
});

test("importing again brings in new scores and line-ups, and keeps what scouts have done", async (t) => {
  const { api, make, ok, get } = await startScouting(t);
  await loadTba(api, [MATCHES]);
  const { revision } = api.desk.directory;
  await loadTba(api, [MATCHES]);
  assert.equal(api.desk.directory.revision, revision);

  const record = await make("records", {
    team_number: 1,
    match_number: "qm11",
    competition_name: "2024abc",
    position: "r1",
  });
  await ok("PUT", `/matches/${(await get("/matches?number=qm10"))[0]._id}`, { red_score: 5 });
  await loadTba(api, [
    TEAMS,
    [MATCHES[1], tbaMatch("qm2", "1 5", "3 4", 31, 20), tbaMatch("qm11", "1 2", "4 5", 7, 8)],
  ]);
  const [qm2, qm10, , , qm11] = await lineUps(api);
  assert.deepEqual([qm2, qm10, qm11], ["done 1,5:31 3,4:20", "done 1,3:5 2,4:0", "done 1,2:7 4,5:8"]);
  assert.deepEqual([await get("/records"), (await get("/teams/1")).name], [[record], "Ones"]);
});

test("second robots, stand-ins and repeated teams are all seated sensibly", async (t) => {
  const { api, get } = await startScouting(t);
  const event = {
    key: "2024abc",
    event_code: "abc",
    name: "Autumn Bash",
    timezone: "America/New_York",
    remap_teams: { frc9999: "frc2B" },
  };
  const { oddities } = await loadTba(api, [event, [tbaMatch("qm1", "1 1B 9999", "3 3", 9, 8)]]);
  assert.deepEqual(await lineUps(api), ["done 1,1B,2B:9 3,,:8"]);
  assert.match(oddities.join(), /list a team twice.*qm1/);
  assert.deepEqual((await get("/teams/1/robots")).map(({ name }) => name).sort(), ["1B", null]);
  assert.equal((await get("/competitions?name=Autumn+Bash")).length, 1);
});

test("an alliance is scored as one, and keeps its score when a member is deleted", async (t) => {
  const { api, ok } = await startScouting(t);
  await loadTba(api, [[tbaMatch("qm1", "1 2", "3 4")]], "main");
  const [{ id }] = (await api.get("/matches")).matches;
  const { scores } = await api.ok("PUT", `/matches/${id}/result`, { scores: { red: 5, blue: 6 } });
  assert.deepEqual(scores.ranking, { 1: 3, 2: 3, 3: 1, 4: 1 });
  assert.equal((await api.ok("POST", "/records", { match: id, entry: "4" })).position, "b2");
  await ok("DELETE", "/teams/4");
  assert.deepEqual(await lineUps(api), ["done 1,2:5 3,:6"]);
});

test("a file that is not The Blue Alliance's is refused by name and field", async (t) => {
  const { api } = await startScouting(t);
  assert.throws(() => loadTba(api, [{ Error: "X-TBA-Auth-Key is required" }]), /0\.json is not.*Auth-Key/);
  assert.throws(
    () => loadTba(api, [TEAMS, [MATCHES[0], { ...MATCHES[0], comp_level: "x" }]]),
    /1\.json.*\[1\]\.comp_level/,
  );
  await assert.rejects(loadTba(api, [[MATCHES[0], { ...MATCHES[0], event_key: "2024xyz" }]], "one"), /2 events/);
});
