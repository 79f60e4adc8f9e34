import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { filterWhere, Where } from "../../src/attribute-path.ts";
import { readAgeCode } from "../../src/draws/eligibility.ts";
import { checkLeagueTeams } from "../../src/interop/compstate/checks.ts";
import { readContents } from "../../src/interop/compstate/contents.ts";
import { Folder } from "../../src/interop/compstate/folder.ts";
import { planOf } from "../../src/interop/compstate/plan.ts";
import { readYaml } from "../../src/interop/compstate/yaml.ts";
import { readHosts } from "../../src/interop/deploy/hosts.ts";
import { readEntrySheet } from "../../src/interop/spreadsheet/entries.ts";
import { readPredictionSheet } from "../../src/interop/spreadsheet/predictions.ts";
import { parseOrRefuse } from "../../src/parse.ts";
import { readLeaguePlan } from "../../src/schedule/league-plan-text.ts";
import { readMoment } from "../../src/schedule/moment.ts";
import { parseFormat } from "../../src/scoring/format-code.ts";
import { readFilters } from "../../src/scouting/frecon/filters.ts";
import { parseDatabaseUrl } from "../../src/store/database-url.ts";
import { readJson } from "../../src/text.ts";
import {
  COMPETITION_ID,
  delay,
  EIGHT,
  PLAYED_LEAGUE,
  schedule,
  writeCompstate,
  writeFiles,
} from "../compstate/compstate.ts";
import { Dice, RUNS } from "./dice.ts";
import { survives } from "./survives.ts";

const YAML = "a: &x [1, 0o7, 1:30, .inf, 'b''', ~]\nc:\n  <<: {d: *x}\n  e: |\n    f\n  g: 2030-06-01 10:00:00+01:00\n";

/** Each parser, with an input that it accepts. Text is given as a string, and a file as bytes. */
const PARSERS: Record<string, [sample: string | Buffer, parse: (input) => unknown]> = {
  JSON: [Buffer.from('{"a": [1, -2.5e3, "b\\n", {"c": null}]}'), (bytes) => readJson(bytes, "It")],
  YAML: [YAML, (text) => readYaml("a.yaml", text)],
  "deployments.yaml": [
    Buffer.from("deployments:\n- one.invalid\n- {url: 'https://two.invalid:8/x', token_env: T}\n"),
    (bytes) => readHosts(bytes, "It"),
  ],
  "a sheet of entries": [
    Buffer.from('Cup\nname;emoji;seed;rating\n"Ash; ""A""";🍕;1;1,5\nElm;<:elm:123456789012345678>;2;\n'),
    (bytes) => readEntrySheet(bytes, "It"),
  ],
  "a sheet of predictions": [
    Buffer.from("name,bracket,tiebreak\nAda,N1N2N1,140\nBo,N1N2N2,\n"),
    (bytes) => readPredictionSheet(bytes),
  ],
  "a match format code": ["SET3-S:6NOAD/TB7@5-F:TB10", parseFormat],
  "a scouting filter": ["team+number=7&match+competition+name=Cup", readFilters],
  "a league plan": [
    "# Round 1\n1|2|3|4\n5|6|7|8\n8|1|2|-\n",
    (text) => readLeaguePlan(text, EIGHT, { arenas: 1, corners: 4 }),
  ],
  "a time": ["2030-06-01T10:00:00.250+01:00", readMoment],
  "an age code": ["U18", readAgeCode],
  "a where filter": [
    "club.towns.name:Leek",
    (text) => filterWhere([{ club: { towns: [{ name: "Leek" }] } }], parseOrRefuse(Where, text, "It")),
  ],
  DATABASE_URL: ["postgresql://a:b@db.invalid:5432/c?schema=d", parseDatabaseUrl],
};

for (const [name, [sample, parse]] of Object.entries(PARSERS)) {
  test(`${name}, however damaged, is read or refused`, async () => {
    assert.notEqual(await parse(sample), undefined);
    const dice = new Dice(name);
    for (let run = 0; run < 200 * RUNS; run++) {
      const input = typeof sample === "string" ? dice.damageText(sample) : dice.damageBytes(String(sample));
      await survives(String(input), () => parse(input));
    }
  });
}

test("a compstate with a damaged file is read or refused", async () => {
  const dir = writeCompstate({
    ...PLAYED_LEAGUE,
    "schedule.yaml": schedule({ delays: `[${delay(60, "10:05")}]` }),
    "awards.yaml": "rookie: AAA\nimage: [BBB, CCC]\n",
    "external/a.yaml": "scores:\n- {team: AAA, league_points: 3}\n",
  });
  const files = ["teams", "arenas", "layout", "shepherding", "league", "awards", "external/a", "league/main/0"];
  function read() {
    const contents = readContents(new Folder(dir));
    const plan = planOf(contents, { id: COMPETITION_ID, name: "A", slug: "a", now: new Date(0).toISOString() });
    checkLeagueTeams(contents, plan);
  }
  read();
  const dice = new Dice("compstate");
  for (let run = 0; run < 200 * RUNS; run++) {
    const file = `${dice.chance(0.4) ? "schedule" : dice.pick(files)}.yaml`;
    const whole = readFileSync(join(dir, file), "utf8");
    const damaged = dice.damageBytes(whole);
    writeFiles(dir, { [file]: damaged });
    await survives({ [file]: String(damaged) }, read);
    writeFiles(dir, { [file]: whole });
  }
});
