// What SRComp loads, though nobody should write it. Each is stored, served and carried through an export.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importCompetition } from "../../src/competition/actions/import.ts";
import { readCompstate } from "../../src/interop/compstate/read.ts";
import { readNative } from "../../src/interop/native/import.ts";
import { startApp } from "../support/app.ts";
import { starts } from "../support/arena.ts";
import {
  ADD_UP,
  at,
  delay,
  EIGHT,
  league,
  PATIENT,
  PLAYED_LEAGUE,
  period,
  periods,
  roster,
  schedule,
  scorer,
  sheet,
  writeCompstate,
} from "./compstate.ts";

const READS = "teams arenas corners locations config periods matches knockout current stages delays validation awards";
const scheduled = (keys) => ({ "schedule.yaml": schedule(keys) });
const automatic = (more) => `{round_spacing: 300, final_delay: 60, single_arena: {rounds: 1, arenas: [main]}, ${more}}`;

/** Each of `doubts` matches one warning, and there are no others. */
async function serve(t, files, doubts: RegExp[] = []) {
  const api = await startApp(t);
  const compstate = await readCompstate(writeCompstate(files), PATIENT);
  const shown = compstate.warnings.join("\n");
  for (const doubt of doubts) assert.match(shown, doubt);
  assert.equal(compstate.warnings.length, doubts.length, shown);
  await importCompetition(api.desk, { name: "test" }, compstate);
  for (const name of READS.split(" ")) await api.ok("GET", `/comp-api/${name}`);
  await importCompetition(api.desk, { name: "test" }, readNative(await api.ok("GET", "/export")), { slug: "copy" });
  assert.deepEqual(await starts(api), await starts({ ...api, get: (path) => api.get(`/competitions/copy${path}`) }));
  return api;
}

for (const empty of ["{}", "[]", "''"]) {
  test(`${empty} serves for any empty list or map`, async (t) => {
    const api = await serve(t, {
      ...scheduled({
        delays: empty,
        league: `{extra_spacing: ${empty}}`,
        match_periods: `{league: ${empty}, knockout: [${period("14:00", "16:00")}]}`,
        knockout: `{round_spacing: 0, final_delay: 0, single_arena: {rounds: 0, arenas: ${empty}}, brackets: ${empty}}`,
      }),
      "league.yaml": `matches: ${empty}`,
      "layout.yaml": `${roster(EIGHT)["layout.yaml"]}- {name: x, teams: ${empty}}`,
      "external/none.yaml": `scores: ${empty}`,
      "awards.yaml": empty,
    });
    assert.deepEqual(await starts(api), ["14:00", "14:05", "14:10"]);
  });
}

test("a compstate with no teams and no shepherds yet is served", async (t) => {
  const api = await serve(t, {
    "teams.yaml": "teams: {}",
    "layout.yaml": "teams: []",
    "shepherding.yaml": "shepherds: []",
    "league.yaml": "matches: {}",
    "schedule.yaml": schedule().replace("{North: 240}", "{}"),
  });
  assert.deepEqual((await api.get("/teams")).teams, {});
});

test("a region with no shepherd keeps its teams, and two of one name are joined", async (t) => {
  const layout = `teams:
- {name: hall, display_name: Old, teams: !!set {AAA, BBB}}
- {name: loft, teams: [CCC, DDD, EEE, FFF, GGG]}
- {name: hall, display_name: Hall, description: ~, teams: [HHH]}`;
  const api = await serve(t, { "layout.yaml": layout }, [
    /^layout.yaml:3: teams\[1\]: the region "loft" has teams but no shepherd/m,
    /"display_name" is missing/,
    /"hall" is also the region on line 2/,
  ]);
  const { hall, loft } = (await api.get("/locations")).locations;
  assert.deepEqual([hall.display_name, hall.teams, loft.shepherds], ["Hall", ["AAA", "BBB", "HHH"], null]);
  assert.equal((await api.get("/comp-api/teams/CCC")).location.name, "loft");
  assert.deepEqual(Object.keys((await api.get("/comp-api/locations")).locations), ["hall"]);
});

test("negative and very long spans are used as written", async (t) => {
  const api = await serve(
    t,
    {
      ...scheduled({
        match_slot_lengths: "{pre: -30, match: 180, post: 150, total: 300}",
        staging: "{opens: 90000, closes: 0, duration: 90000, signal_teams: 0, signal_shepherds: {North: 90000}}",
        delays: `[${delay(40 * 86_400, "18:00")}]`,
        league: "{extra_spacing: [{match_numbers: '1,5-3', duration: -60}, {match_numbers: '2', duration: .inf}]}",
        knockout: "{round_spacing: -60, final_delay: -60, single_arena: {rounds: -1, arenas: main}}",
      }),
      "league.yaml": league("AAA ~ ~ ~", "BBB ~ ~ ~", "CCC ~ ~ ~"),
    },
    [
      /pre: gives -30 seconds, which is negative/,
      /opens: gives 90000 seconds, which is very long/,
      /North: gives 90000/,
      /delay: gives 3456000/,
      /duration: gives -60/,
      /5-3 runs backwards/,
      /duration: is Infinity, which is out of range/,
      /round_spacing: gives -60/,
      /final_delay: gives -120/,
      /rounds: is -1/,
    ],
  );
  assert.deepEqual(await starts(api), ["10:00", "10:04", "14:00", "14:05", "14:08"]);
  const [{ id, times }] = (await api.get("/matches")).matches;
  assert.equal(times.game.start, "2030-06-01T09:59:30+01:00");
  await api.ok("PUT", `/matches/${id}/result`, { scores: { AAA: 1 } });
  await api.ok("DELETE", `/periods/${(await api.get("/periods")).periods[0].id}`);
  assert.equal((await api.get(`/matches/${id}`)).times.game.start, times.game.start);
  await api.refused(400, /seconds/, "POST", "/delays", { seconds: 40 * 86_400 });
});

test("a time with no offset is read in the compstate's zone, and settings that SRComp ignores may be wrong", async (t) => {
  const api = await serve(
    t,
    scheduled({
      match_periods: periods(
        [period("09:00", "08:00"), period("10:00", "12:00").replace("10:00:00+01:00", "10:00:00")],
        [period("14:00", "16:00"), "later"],
      ),
      tiebreaker: "TBD",
      knockout: automatic("arity: all"),
    }),
    [
      /ends before it starts/,
      /no UTC offset.*Europe\/London/,
      /knockout\[1\]: is not used/,
      /no tiebreaker/,
      /Every team/,
    ],
  );
  assert.equal((await api.get("/matches")).matches[0].times.slot.start, "2030-06-01T10:00:00+01:00");
});

test("any value may be a name or a colour, and any text a TLA", async (t) => {
  const api = await serve(
    t,
    {
      "teams.yaml": `teams:
  R&D: {name: !!python/str "Research", dropped_out_after: -5}
  R_D: {name: [TBC], dropped_out_after: 0.5}
  CCC: {name: ${"x".repeat(400)}}
  DDD: {name: !!binary w4ljb2xl}
  EEE: {name: "a\\0b"}
  FFF: {name: null}`,
      "layout.yaml": "teams: [{name: hall, display_name: 7, teams: [R&D, R_D, CCC, DDD, EEE, FFF]}]",
      "arenas.yaml": `arenas: {main: {display_name: null, colour: [255, 0, 0]}}
corners: {a: {colour: red}, b: {colour: }, c: {colour: 0}, d: {colour: blue}}`,
      "league.yaml": league("R&D R_D CCC DDD"),
      "teams/images/CCC.png/folder": "",
      "awards.yaml": "web:\nimage: R&D",
      ...sheet("league", 0, { "R&D": 2, R_D: 1 }),
      ...scheduled({ timezone: "UTC+1" }),
    },
    [
      /this team's is R_D-2/,
      /is -5, which is out of range/,
      /R_D.name: is not plain text/,
      /CCC.name: is not plain text of at most 240/,
      /EEE.name: is not plain/,
      /colour: is not plain text/,
      /corners are numbered from 0/,
      /CCC.png: must be an ordinary file. The team has no picture/,
      /web: names nobody/,
      /timezone: .* UTC is used/,
    ],
  );
  const { teams } = await api.get("/teams");
  assert.deepEqual(
    ["R_D-2", "R_D", "DDD", "EEE", "FFF"].map((code) => teams[code].name),
    ["Research", '["TBC"]', "École", "ab", "FFF"],
  );
  assert.deepEqual([teams["R_D-2"].scores.league, (await api.get("/arenas/main")).display_name], [8, ""]);
});

test("a slot with no game keeps its number and time, and does not hold up the seeding", async (t) => {
  const api = await serve(
    t,
    {
      "league.yaml": `${league("AAA BBB CCC DDD", "EEE FFF GGG HHH")}  2: {}`,
      ...PLAYED_LEAGUE,
      "league/main/1.yaml": PLAYED_LEAGUE["league/main/1.yaml"].replace("number: 1", "number: '1'"),
      ...sheet("knockout", -1, { AAA: 1 }),
    },
    [/matches.2: has no game/, /sheet of match 1/, /there is no knockout match -1/],
  );
  const [, , blank, semi] = (await api.get("/matches")).matches;
  assert.deepEqual([blank.status, semi.num, semi.teams], ["cancelled", 3, ["DDD", "AAA", "CCC", "BBB"]]);
});

for (const [reference, meaning] of [
  ["000", /count them from 0/],
  ["110", /use the numbers as written/],
]) {
  test(`in a static knockout numbered from 1, ${reference} names the first game's winner`, async (t) => {
    const game = (time, teams) => `{arena: main, start_time: ${at(time)}, teams: [${teams}, ~, ~]}`;
    const api = await serve(
      t,
      {
        ...scheduled({
          match_periods: periods([period("10:00", "12:00")], "{start_time: TBD, end_time: TBD, description: x}"),
          knockout: "{static: yes}",
          static_knockout: `{matches: {1: {1: ${game("14:00", "S1, S2")}}, 2: {1: ${game("14:10", `'${reference}', S3`)}}}}`,
        }),
        ...PLAYED_LEAGUE,
        ...sheet("knockout", 2, { AAA: 1, EEE: 2 }),
      },
      [meaning, /start_time: .* The period is left out/],
    );
    assert.deepEqual((await api.get("/knockout")).rounds[1][0].teams, ["EEE", "BBB", null, null]);
  });
}

test("a scorer may extend SRComp's types to describe its sheets", async (t) => {
  const preamble = `from typing_extensions import TypedDict
from sr.comp.types import ScoreTeamData, TLA
class Team(ScoreTeamData, total=False):
    points: int
assert Team(points=1) == {"points": 1} and TLA("AAA") == "AAA"`;
  const api = await serve(t, { ...PLAYED_LEAGUE, "scoring/score.py": scorer(ADD_UP, preamble) });
  assert.equal((await api.get("/teams/AAA")).scores.game, 8);
});
