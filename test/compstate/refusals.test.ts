import assert from "node:assert/strict";
import { test } from "node:test";
import { readCompstate } from "../../src/interop/compstate/read.ts";
import { EIGHT, league, PATIENT, read, refusal, roster, schedule, sheet } from "./compstate.ts";

const scheduled = (keys) => ({ "schedule.yaml": schedule(keys) });
const edited = (from, to) => ({ "schedule.yaml": schedule().replace(from, to) });
const placing = (codes) => ({ "layout.yaml": roster(codes)["layout.yaml"] });
const shepherds = (list) => ({ "shepherding.yaml": `shepherds: [${list}]` });
const spacing = (...numbers) =>
  scheduled({ league: `{extra_spacing: [${numbers.map((each) => `{match_numbers: '${each}', duration: 1}`)}]}` });
const NORTH = "{name: North, colour: red, regions: [hall]}";
const [SHEET] = Object.values(sheet("league", 0, { AAA: 1 }));

for (const [name, files, message] of [
  ["a missing file", { "league.yaml": undefined }, /^league.yaml: is missing from /],
  ["no scorer", { "scoring/score.py": undefined }, /^scoring.score.py: is missing/],
  ["an empty file", { "teams.yaml": "" }, /^teams.yaml:1: must be a map of keys and values, but is empty/],
  ["a huge file", { "teams.yaml": "#".repeat(2 ** 20 + 1) }, /^teams.yaml: is larger than the limit of 1 MiB/],
  ["broken YAML", { "teams.yaml": "teams:\n  AAA: a: b\n" }, /^teams.yaml:2: is not valid YAML/],
  ["a team with no name", { "teams.yaml": "teams:\n  AAA: {}" }, /^teams.yaml:2: teams.AAA: the key "name" is missing/],
  ["a path for a TLA", { "teams.yaml": "teams: {../x: {name: X}}" }, /teams."..\/x": must be 1 to 32 letters/],
  ["no delays key", scheduled({ delays: undefined }), /^schedule.yaml:1: the key "delays" is missing/],
  ["an unknown time zone", scheduled({ timezone: "Mars/Base" }), /^schedule.yaml:3: timezone: must be an IANA/],
  [
    "a wrong total",
    edited("total: 300", "total: 301"),
    /total: is 301, but must be pre \+ match \+ post, which is 300/,
  ],
  ["a wrong staging time", edited("duration: 180", "duration: 1"), /^schedule.yaml:2: staging.duration: is 1/],
  ["a quoted number", edited("pre: 60", "pre: '60'"), /pre: must be a number, but is "60". Remove the quotes/],
  ["a time with no seconds", edited("10:00:00+", "10:00+"), /start_time: must be an unquoted time with seconds/],
  ["a day that never comes", edited("06-01", "02-30"), /start_time: must be a real time/],
  ["a signal for nobody", edited("North: 240", "North: 1, West: 1"), /signal_shepherds.West: is not a shepherd/],
  ["a shepherd with no signal", edited("North: 240", ""), /signal_shepherds: the key "North" is missing/],
  ["spacing named twice", spacing("0-9999999999", "12,14"), /\[1\].match_numbers: match 12 already has extra spacing/],
  ["unreadable spacing", spacing("1..3"), /match_numbers: must be numbers and ranges/],
  ["a gap in the league", { "league.yaml": "matches:\n  1: {main: []}" }, /^league.yaml:2: matches.1: .* should be 0/],
  ["a short league game", { "league.yaml": league("AAA BBB") }, /^league.yaml:2: matches.0.main: lists 2 teams/],
  ["a stranger in the league", { "league.yaml": league("AAA ZZZ ~ ~") }, /^league.yaml:2: matches.0.main\[1\]: "ZZZ"/],
  ["a lower-case TLA", { "league.yaml": league("aaa ~ ~ ~") }, /"aaa" is not a team .* Write it in upper case/],
  ["a stranger on a sheet", sheet("league", 0, { ZZZ: 1 }), /^league.main.0.yaml:4: teams.ZZZ: "ZZZ" is not a team/],
  ["five teams on a sheet", sheet("league", 0, { AAA: 1, BBB: 1, CCC: 1, DDD: 1, EEE: 1 }), /5 teams are scored/],
  [
    "two sheets for a game",
    { "league/a/a.yaml": SHEET, "league/b/b.yaml": SHEET },
    /^league.b.b.yaml:2: .*a.a.yaml is also/,
  ],
  [
    "points for a stranger",
    { "external/x.yaml": "scores: [{team: Z, league_points: 1}]" },
    /^external.x.yaml:1: .*"Z"/,
  ],
  ["an unknown award", { "awards.yaml": "best: AAA" }, /^awards.yaml:1: best: is not an award/],
  ["an award for a stranger", { "awards.yaml": "web: [AAA, Z]" }, /^awards.yaml:1: web\[1\]: "Z"/],
  ["no awards in awards.yaml", { "awards.yaml": "# later" }, /^awards.yaml:1: gives no awards/],
  ["a team placed twice", placing([...EIGHT, "AAA"]), /^layout.yaml:2: .*AAA is already placed/],
  ["a stranger in the layout", placing([...EIGHT, "Z"]), /^layout.yaml:2: teams\[0\].teams\[8\]: "Z"/],
  ["a team placed nowhere", placing(EIGHT.slice(1)), /^layout.yaml:1: teams: AAA is in no region/],
  ["two shepherds of one name", shepherds([NORTH, NORTH]), /^shepherding.yaml:1: .*"North" is already used/],
  ["an unknown region", shepherds(NORTH.replace("hall", "loft")), /regions\[0\]: "loft" is not a region/],
]) {
  test(`a compstate with ${name} is refused`, async () => assert.match(await refusal(files), message));
}

test("faults in several places are reported together", async () => {
  const message = await refusal({ ...scheduled({ timezone: "X", delays: "3" }), "awards.yaml": "best: AAA" });
  assert.deepEqual(message.match(/^\S+ \w+/gm), [
    "schedule.yaml:3: timezone",
    "schedule.yaml:4: delays",
    "awards.yaml:1: best",
  ]);
});

test("a path that is no compstate is refused", async () => {
  await assert.rejects(readCompstate("no/such/folder", PATIENT), /no.such.folder is not a folder/);
  assert.match(await refusal({ "teams.yaml": undefined, "schedule.yaml": undefined }), /is not a compstate/);
});

test("what only validation objects to is imported", async () => {
  const { matches } = await read({
    "league.yaml": "matches: {0: {roof: [AAA, AAA, ~, ~]}}",
    ...sheet("league", 0, { HHH: 1 }, "roof"),
  });
  assert.deepEqual([matches[0].arena, matches[0].teams, matches[0].points], ["roof", "AAA AAA null null", { HHH: 8 }]);
});
