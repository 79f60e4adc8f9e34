import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { importDump } from "../../src/interop/frecon/import.ts";
import { readDump } from "../../src/interop/frecon/read.ts";
import { addSamples } from "../../src/samples/samples.ts";
import { matchdesk } from "../support/command.ts";
import { PROVIDERS, scratchFolder } from "../support/databases.ts";
import { startScouting, startSeason } from "./season.ts";

const id = (digit) => `${digit}`.repeat(24);
const stamps = { created_at: "2016-03-04T05:06:07.000Z", updated_at: "2016-03-05T05:06:07.890Z" };
const load = ({ api }, dump, slug?) =>
  api.desk.write({ name: "test" }, (change) => importDump(change, readDump(dump, "dump.json"), slug));

/** As a FReCon server writes it. */
const OLD = {
  competitions: [{ _id: id(1), ...stamps, name: " Lakeside ", location: "" }],
  teams: [
    { _id: id(2), ...stamps, number: 17, name: null, location: null, logo_path: null, pit: { "é\0": [1, null] } },
  ],
  matches: [
    {
      _id: id(3),
      ...stamps,
      number: { type: "qualification", number: 7 },
      competition_id: id(1),
      red_score: 0,
      blue_score: 4,
    },
  ],
  robots: [{ _id: id(4), ...stamps, team_id: id(2), name: "" }],
  participations: [{ _id: id(5), ...stamps, robot_id: id(4), competition_id: id(1), team_id: id(2) }],
  records: [
    {
      _id: id(6),
      ...stamps,
      position: { alliance: "red", number: 1 },
      match_id: id(3),
      participation_id: id(5),
      notes: null,
      goals: 2.5,
    },
  ],
};

for (const provider of PROVIDERS) {
  test(`on ${provider}, dump, import into an empty database and dump again gives the same data`, async (t) => {
    const [source, copy] = [await startSeason(t, { provider }), await startScouting(t, { provider })];
    await source.api.enter("ASH", "BAY");
    await source.api.ok("POST", "/stages", { format: "single-elimination" });
    const [final] = (await source.api.get("/matches")).matches;
    await source.api.ok("PUT", `/matches/${final.id}/result`, { scores: { ASH: 1.5, BAY: 0 } });
    await source.api.ok("POST", "/records", { match: final.id, entry: "ASH", notes: "Quick" });
    await addSamples(source.api.desk);
    const dump = await source.get("/dump");
    assert.deepEqual((await load(copy, dump)).oddities, []);
    assert.deepEqual(await copy.get("/dump"), dump);

    const { revision } = source.api.desk.directory;
    await load(source, dump);
    assert.deepEqual(await source.get("/dump"), dump);
    assert.ok(source.api.desk.directory.revision <= revision + 1, "at most the default has changed");
  });

  test(`on ${provider}, FReCon's own dump comes back as it went in`, async (t) => {
    const scouting = await startScouting(t, { provider });
    await load(scouting, OLD);
    assert.deepEqual(await scouting.get("/dump?_form=object"), OLD);
    assert.equal((await scouting.api.get("/matches")).matches[0].id, id(3));
  });
}

test("the oddities of an old dump are reported, and as much as possible is kept", async (t) => {
  const scouting = await startScouting(t);
  const [[team], [match], [robot], [record]] = [OLD.teams, OLD.matches, OLD.robots, OLD.records];
  const { oddities } = await load(scouting, {
    ...OLD,
    competitions: [...OLD.competitions, { _id: { $oid: id(7) }, name: "Hilltop" }],
    teams: [team, { ...team, _id: id(8), name: "Twin" }, team, 5],
    matches: [match, { ...match, _id: id(9) }, { _id: "m1", number: "heat 1", competition_id: id(7) }],
    robots: [
      { ...robot, team_id: id(8) },
      { _id: id("a"), team_id: id("f") },
    ],
    records: [record, { ...record, _id: id("b") }, { ...record, _id: id("c"), match_id: "m1" }],
  });
  assert.deepEqual(oddities.map((line) => line.replace(/: [^:]*$/, "")).sort(), [
    "matches that repeat a number in one competition, kept (1)",
    "matches whose number cannot be read, kept as original_number (1)",
    "matches with no usable _id, given one (1)",
    "records whose match and participation are in two competitions, kept (1)",
    "robots whose team_id names nothing, left out (1)",
    "teams that are not objects, left out (1)",
    "teams that repeat an earlier _id, left out (1)",
    "teams whose number another team has, merged into that one (1)",
  ]);
  assert.deepEqual(await scouting.get("/teams"), [{ ...team, name: "Twin" }]);
  assert.equal((await scouting.get("/teams/17/records")).length, 3);
  assert.equal((await scouting.get(`/records/${id("c")}/match`)).original_number, "heat 1");
  await scouting.ok("PUT", `/records/${id("c")}`, { notes: "Still editable" });
  assert.deepEqual(await scouting.api.ok("GET", "/competitions/hilltop/records"), { records: [] });
});

test("a second import takes later versions, and leaves later corrections alone", async (t) => {
  const scouting = await startScouting(t);
  await load(scouting, OLD, "lake");
  await scouting.ok("PUT", `/records/${id(6)}`, { goals: 9 });
  const matches = [{ ...OLD.matches[0], red_score: 8, updated_at: "2016-04-01T00:00:00.000Z" }];
  const { slugs, counts } = await load(scouting, { ...OLD, matches });
  assert.deepEqual([slugs, counts.map(({ added, updated }) => added + updated)], [["lake"], [0, 0, 1, 0, 0, 0]]);
  const dump = await scouting.get("/dump?_form=object");
  assert.deepEqual([dump.competitions, dump.matches, dump.records[0].goals], [OLD.competitions, matches, 9]);
});

test("the command reads a dump as Windows saves it, and refuses another file", async (t) => {
  const { api, get } = await startScouting(t);
  const file = join(scratchFolder(), "dump.json");
  writeFileSync(file, `\uFEFF${JSON.stringify(OLD)}`, "utf16le");
  assert.match((await matchdesk(api.databaseUrl, "import", "frecon", file)).stdout, /records: 1 added/);
  await api.desk.sync();
  assert.deepEqual(await get("/dump?_form=object"), OLD);
  writeFileSync(file, "[]");
  const { status, stderr } = await matchdesk(api.databaseUrl, "import", "frecon", file);
  assert.deepEqual([status, /not a FReCon dump/.test(stderr)], [1, true]);
});
