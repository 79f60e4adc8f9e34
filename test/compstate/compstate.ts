// Writes small compstates for tests, and reads imported facts back in SRComp's terms.
import assert from "node:assert/strict";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { leagueRowOf, placingsIn } from "../../src/competition/derive/league.ts";
import { progressOf } from "../../src/competition/derive/progress.ts";
import { seatCode } from "../../src/competition/derive/stage-progress.ts";
import { readCompstate } from "../../src/interop/compstate/read.ts";
import { BadRequest } from "../../src/refusal.ts";
import { formatMoment } from "../../src/schedule/moment.ts";
import { scratchFolder } from "../support/databases.ts";

export const COMPETITION_ID = "c".repeat(24);
export const PATIENT = { timeout: 120 };
export const EIGHT = ["AAA", "BBB", "CCC", "DDD", "EEE", "FFF", "GGG", "HHH"];

export const at = (time) => `2030-06-01 ${time.padEnd(8, ":00")}+01:00`;
export const period = (start, end, maxEnd = end) =>
  `{start_time: ${at(start)}, end_time: ${at(end)}, max_end_time: ${at(maxEnd)}, description: From ${start}}`;
export const periods = (league, knockout = period("14:00", "16:00")) =>
  `{league: [${league}], knockout: [${knockout}]}`;
export const delay = (seconds, time) => `{delay: ${seconds}, time: ${at(time)}}`;

/** One key a line; a key given as undefined is left out. */
export function schedule(keys = {}) {
  return Object.entries({
    match_slot_lengths: "{pre: 60, match: 180, post: 60, total: 300}",
    staging: "{opens: 300, closes: 120, duration: 180, signal_teams: 240, signal_shepherds: {North: 240}}",
    timezone: "Europe/London",
    delays: "",
    match_periods: periods([period("10:00", "12:00")]),
    league: "{extra_spacing: }",
    knockout: "{round_spacing: 300, final_delay: 60, single_arena: {rounds: 1, arenas: [main]}}",
    ...keys,
  })
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${value}\n`))
    .join("");
}

export const roster = (codes) => ({
  "teams.yaml": `teams:\n${codes.map((code) => `  ${code}: {name: Team ${code}}\n`).join("")}`,
  "layout.yaml": `teams:\n- {name: hall, display_name: Hall, teams: [${codes}]}\n`,
});

export function arenas(corners, names = ["main"]) {
  const numbered = Array.from({ length: corners }, (_, number) => `${number}: {colour: '#00ff0${number}'}`);
  return `arenas: {${names.map((name) => `${name}: {display_name: ''}`)}}\ncorners: {${numbered}}\n`;
}

/** Each game is a line such as "AAA BBB null null". */
export const league = (...games) =>
  `matches:\n${games.map((game, num) => `  ${num}: {main: [${game.split(" ").join(", ")}]}\n`).join("")}`;

/** A team's points, or its whole line as YAML. */
export function sheet(type, num, teams, arena = "main") {
  const lines = Object.entries(teams).map(([code, line], zone) => {
    return `  ${code}: {zone: ${zone}, ${typeof line === "number" ? `points: ${line}` : line}}\n`;
  });
  return { [`${type}/${arena}/${num}.yaml`]: `arena_id: ${arena}\nmatch_number: ${num}\nteams:\n${lines.join("")}` };
}

export const scorer = (body, preamble = "") => `${preamble}
class Scorer:
    def __init__(self, teams, zones):
        self.teams, self.zones = teams, zones

    def calculate_scores(self):
        ${body.replaceAll("\n", "\n        ")}
`;
export const ADD_UP = "return {code: team['points'] for code, team in self.teams.items()}";

export const ranker = (body) => `from sr.comp.ranker import LeagueRanker
class Ranker(LeagueRanker):
    def calc_ranked_points(self, positions, *, disqualifications, num_zones, match_id):
        usual = super().calc_ranked_points(
            positions, disqualifications=disqualifications, num_zones=num_zones, match_id=match_id)
        ${body}
`;

/** Seeds AAA, EEE, BBB, FFF, CCC, GGG, DDD, HHH. */
export const PLAYED_LEAGUE = {
  ...sheet("league", 0, { AAA: 8, BBB: 6, CCC: 4, DDD: 2 }),
  ...sheet("league", 1, { EEE: 7, FFF: 5, GGG: 3, HHH: 1 }),
};

/** A file given as undefined is removed. */
export function writeFiles(dir, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    if (content === undefined) rmSync(join(dir, path), { force: true });
    else writeFileSync(join(dir, path), content);
  }
  return dir;
}

/** Eight teams, two league matches and an automatic knockout, with these files changed. */
export function writeCompstate(files = {}) {
  return writeFiles(join(scratchFolder(), "Spring Cup"), {
    ...roster(EIGHT),
    "arenas.yaml": arenas(4),
    "shepherding.yaml": "shepherds:\n- {name: North, colour: blue, regions: [hall]}\n",
    "league.yaml": league("AAA BBB CCC DDD", "EEE FFF GGG HHH"),
    "schedule.yaml": schedule(),
    "scoring/score.py": scorer(ADD_UP),
    ...files,
  });
}

export async function read(files = {}) {
  const { build, warnings } = await readCompstate(writeCompstate(files), PATIENT);
  const facts = build(COMPETITION_ID);
  const byCode = (match, key) =>
    Object.fromEntries((placingsIn(facts, match) ?? []).map((each) => [facts.entries.get(each.entry).code, each[key]]));
  const matches = progressOf(facts).matches.map(({ match, start, corners, ...fixture }) => ({
    ...fixture,
    worth: match.worth,
    start: formatMoment(start),
    time: formatMoment(start).slice(11, 19),
    teams: corners.map((seat) => String(seatCode(facts, seat))).join(" "),
    scores: byCode(match, "score"),
    positions: byCode(match, "position"),
    points: byCode(match, "points"),
  }));
  const table = Object.fromEntries(facts.entries.all.map(({ id, code }) => [code, leagueRowOf(facts, id)]));
  return { facts, warnings, matches, table, knockout: matches.filter(({ type }) => type === "knockout") };
}

/** The message with which such a compstate is refused. */
export async function refusal(files, options = PATIENT) {
  const error = await readCompstate(writeCompstate(files), options).then(
    () => assert.fail("the compstate was accepted"),
    (thrown) => thrown,
  );
  assert.ok(error instanceof BadRequest, error);
  return error.message;
}

export const column = (rows, key) => rows.map((row) => row[key]);
