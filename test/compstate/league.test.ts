import assert from "node:assert/strict";
import { test } from "node:test";
import { TABLES } from "../../src/competition/facts/facts.ts";
import { readCompstate } from "../../src/interop/compstate/read.ts";
import {
  arenas,
  COMPETITION_ID,
  column,
  delay,
  EIGHT,
  league,
  PATIENT,
  PLAYED_LEAGUE,
  period,
  periods,
  read,
  roster,
  schedule,
  sheet,
  writeCompstate,
} from "./compstate.ts";

test("spacing, delays and periods place the league, and what fits nowhere gives up its number", async () => {
  const { matches } = await read({
    "league.yaml": league(...Array(7).fill("AAA BBB CCC DDD"), "AAA NEW null null"),
    "schedule.yaml": schedule({
      match_periods: periods([period("10:00", "10:20", "10:25"), period("11:00", "11:05")]),
      delays: `[${delay(240, "10:12")}, ${delay(120, "10:07")}]`,
      league: "{extra_spacing: [{match_numbers: '1,4', duration: 60}]}",
    }),
  });
  const starts = ["10:00:00", "10:06:00", "10:17:00", "10:22:00", "11:00:00", "11:05:00", "14:00:00"];
  assert.deepEqual(column(matches, "time").slice(0, 7), starts);
  assert.equal(matches[6].name, "Semi 1 (#6)");
});

test("a match keeps the offset written on its period, whatever the time zone", async () => {
  const winter = "{start_time: 2030-06-01 09:00:00Z, end_time: 2030-06-01 11:00:00Z, description: Morning}";
  const { matches } = await read({ "schedule.yaml": schedule({ match_periods: periods([winter]) }) });
  assert.deepEqual(column(matches, "start").slice(1, 3), ["2030-06-01T09:05:00+00:00", "2030-06-01T14:00:00+01:00"]);
});

test("matches go by number, and their arenas stay in the order written", async () => {
  const { matches } = await read({
    "arenas.yaml": arenas(4, [1, 2]),
    "league.yaml": "matches:\n  1: {1: [AAA, ~, ~, ~]}\n  0: {2: [BBB, ~, ~, ~], 1: [CCC, ~, ~, ~]}",
  });
  assert.deepEqual(
    matches.slice(0, 3).map(({ num, arena }) => `${num} in ${arena}`),
    ["0 in 2", "0 in 1", "1 in 1"],
  );
});

test("ties share points, and teams that are out come last with none", async () => {
  const { matches, table } = await read({
    "league.yaml": league(...Array(3).fill("AAA BBB CCC DDD"), "AAA BBB null null"),
    ...sheet("league", 0, { AAA: 9, BBB: 5, CCC: 3, DDD: 0 }),
    ...sheet("league", 1, { AAA: 7, BBB: 7, CCC: 7, DDD: 1 }),
    ...sheet("league", 2, { AAA: "points: 20, disqualified: yes", BBB: 4, CCC: 4, DDD: "points: 0, present: " }),
    ...sheet("league", 3, { AAA: 9, BBB: 6 }),
    "external/a.yaml": "scores:\n- {team: AAA, league_points: 1}\n- {team: AAA, league_points: 2, game_points: 0.5}",
  });
  assert.deepEqual(column(matches, "points").slice(0, 4), [
    { AAA: 8, BBB: 6, CCC: 4, DDD: 2 },
    { AAA: 6, BBB: 6, CCC: 6, DDD: 2 },
    { AAA: 0, BBB: 7, CCC: 7, DDD: 0 },
    { AAA: 8, BBB: 6 },
  ]);
  assert.deepEqual(matches[2].positions, { AAA: 3, BBB: 1, CCC: 1, DDD: 3 });
  assert.deepEqual([table.AAA.league_points, table.AAA.game_points], [25, 45.5]);
});

test("a team that drops out leaves its later corners empty, and is not seeded", async () => {
  const { matches, knockout } = await read({
    "teams.yaml": roster(EIGHT)["teams.yaml"].replace("Team AAA", "Team AAA, dropped_out_after: 0"),
    "league.yaml": league("AAA BBB CCC DDD", "AAA FFF GGG HHH"),
  });
  assert.deepEqual(column(matches, "teams").slice(0, 2), ["AAA BBB CCC DDD", "null FFF GGG HHH"]);
  assert.equal(`${knockout[0].teams} ${knockout[1].teams}`.match(/\?\?\?/g).length, 7);
});

test("a league sheet for no scheduled match counts in the table, and is reported", async () => {
  const { table, warnings, knockout } = await read(sheet("league", 2, { AAA: 1 }));
  assert.equal(table.AAA.league_points, 8);
  assert.deepEqual(knockout[0].scores, {});
  assert.match(warnings.join(), /^league.main.2.yaml:2: match_number: there is no league match 2 .* still counts/);
});

test("a sheet is known by what it says, and only at its own depth", async () => {
  const [text] = Object.values(sheet("league", 1, { EEE: 1 }));
  const ignored = ["league/0.yaml", "league/x/deep/0.yaml", "league/x/0.yml", "league/x/._0.yaml"];
  const { matches, facts } = await read({
    "league/x/any.yaml": `${text}other: {0: [Y, 1.5]}`,
    ...Object.fromEntries(ignored.map((path) => [path, "[broken"])),
  });
  assert.deepEqual(matches[1].scores, { EEE: 1 });
  assert.deepEqual(facts.results.all[0].sheet.other, { 0: ["Y", 1.5] });
});

test("a region goes to the last shepherd to list it, and an empty one with none is left out", async () => {
  const { facts } = await read({
    "layout.yaml": `${roster(EIGHT)["layout.yaml"]}- {name: attic, display_name: Attic, teams: []}`,
    "shepherding.yaml":
      "shepherds: [{name: S, colour: , regions: [hall]}, {name: North, colour: red, regions: [hall]}]",
    "schedule.yaml": schedule().replace("North: 240", "North: 240, S: 100"),
  });
  const regions = facts.locations.all.map(({ name, shepherd_id }) => [name, facts.shepherds.get(shepherd_id).name]);
  assert.deepEqual(regions, [["hall", "North"]]);
});

test("every row is one the model accepts, and comes out the same each time", async () => {
  const files = { ...PLAYED_LEAGUE, "awards.yaml": "web: AAA\nimage: []", "teams/images/AAA.png": "picture" };
  const compstate = await readCompstate(writeCompstate(files), PATIENT);
  const [first, second] = [compstate.build(COMPETITION_ID), compstate.build(COMPETITION_ID)];
  for (const [name, schema] of Object.entries(TABLES)) {
    assert.deepEqual(
      first[name].all,
      second[name].all.map((row) => schema.parse(row)),
    );
  }
  assert.equal(compstate.slug, "spring-cup");
  assert.equal(String(compstate.images.get(first.entries.all[0].image.digest)), "picture");
  assert.deepEqual(column(first.awards.all, "entries"), [[first.entries.all[0].id], []]);
});
