import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readCompstate } from "../../src/interop/compstate/read.ts";
import { finishesOf } from "../../src/interop/compstate/worth.ts";
import { setVariables } from "../support/surroundings.ts";
import {
  ADD_UP,
  COMPETITION_ID,
  column,
  PATIENT,
  ranker,
  read,
  refusal,
  scorer,
  sheet,
  writeCompstate,
  writeFiles,
} from "./compstate.ts";

const ONE_SHEET = sheet("league", 0, { AAA: 3, BBB: 2 });
const scoredBy = (body, preamble = "") => ({ ...ONE_SHEET, "scoring/score.py": scorer(body, preamble) });
const rankedBy = (body) => read({ ...ONE_SHEET, "scoring/ranker.py": ranker(body) });

test("a scorer gets a sheet's values with the types that PyYAML gives them", async () => {
  const zones = "{0: &a [1], 1: *a, other: {Y: 2.0, big: 9007199254740993, on: 2030-06-01 10:00:00+1}, 3: é}";
  const { matches } = await read({
    "league/main/0.yaml": `${ONE_SHEET["league/main/0.yaml"]}arena_zones: ${zones}\nother: [no]`,
    "scoring/score.py": `${scorer(`assert list(self.zones) == [0, 1, 'other', 3] and self.zones[3] == 'é'
assert self.zones[0] is self.zones[1]
other = self.zones['other']
assert (repr(other['Y']), other['big'], other[True].isoformat()) == ('2.0', 2**53 + 1, '2030-06-01T10:00:00+01:00')
return {'AAA': 15.5, 'BBB': self.zones[self.teams['BBB']['zone']][0]}`)}
    def validate(self, other):
        assert other == [False]
        self.teams['AAA']['disqualified'] = True
`,
  });
  assert.deepEqual(
    [matches[0].scores, matches[0].points],
    [
      { AAA: 15.5, BBB: 1 },
      { AAA: 0, BBB: 8 },
    ],
  );
});

test("a scorer may print, and import its siblings and SRComp's names; an edit to a sibling takes effect", async () => {
  const preamble = `from __future__ import annotations
import dataclasses, os, rules
from league_ranker import LeaguePoints, RankedPosition, TZone
from sr.comp.types import MatchId, MatchNumber
@dataclasses.dataclass
class Token:
    worth: int
print('end'); os.write(1, b'{}\\n' * 99999)
if __name__ == '__main__':
    import libproton`;
  const dir = writeCompstate(scoredBy("return {'AAA': LeaguePoints(MatchNumber(rules.BONUS))}", preamble));
  for (const bonus of [1, 2]) {
    const { build } = await readCompstate(writeFiles(dir, { "scoring/rules.py": `BONUS = ${bonus}` }), PATIENT);
    assert.equal(build(COMPETITION_ID).results.all[0].lines[0].score, bonus);
  }
  assert.deepEqual(readdirSync(join(dir, "scoring")), ["rules.py", "score.py"]);
});

test("a scorer is not handed the server's secrets", async (t) => {
  const files = scoredBy("return {'AAA': len(os.environ.get('MATCHDESK_ADMIN_TOKEN', ''))}", "import os");
  setVariables(t, { MATCHDESK_ADMIN_TOKEN: "made-up" });
  const { matches } = await read(files);
  assert.deepEqual(matches[0].scores, { AAA: 0 });
});

for (const [name, files, message] of [
  [
    "raises",
    scoredBy("raise ValueError('9 tokens')"),
    /^league.main.0.yaml: scoring.score.py:7: ValueError: 9 tokens$/,
  ],
  ["objects", scoredBy(`self.validate = lambda other: 1 / 0\n${ADD_UP}`), /^league.main.0.yaml: .*ZeroDivisionError/],
  ["exits", scoredBy("raise SystemExit(0)"), /^league.main.0.yaml: scoring.score.py:7: SystemExit/],
  ["dies", scoredBy("os._exit(0)", "import os"), /^league.main.0.yaml: Python stopped here without an answer/],
  ["returns nothing", scoredBy("pass"), /must return a dict of points by team, but returned None/],
  ["returns text", scoredBy("return {'AAA': '3'}"), /gave AAA '3', which is not a number/],
  ["returns NaN", scoredBy("return {'AAA': float('nan')}"), /gave AAA nan/],
  ["is not Python", scoredBy("return )"), /scoring.score.py:7: SyntaxError/],
  ["needs a package", scoredBy(ADD_UP, "import no_such_thing"), /score.py:1: .*'no_such_thing'. Install it/],
  ["has no class", { "scoring/score.py": "" }, /scoring.score.py: must define the class Scorer/],
]) {
  test(`a scorer that ${name} is refused`, async () => assert.match(await refusal(files), message));
}

test("a scorer that never ends is stopped", async () => {
  const message = await refusal(scoredBy("while True: time.sleep(1)", "import time"), { timeout: 1 });
  assert.match(message, /stopped here after 1 s. .*--timeout/);
});

test("without Python the refusal says how to get it", async (t) => {
  setVariables(t, { PATH: writeCompstate() });
  assert.match(await refusal({}), /python3 was not found.* Install/);
});

test("an arena of two has six finishes", () => {
  const finishes = finishesOf(2).map((finish) => finish.map(({ out, position }) => (out ? "x" : position)).join(""));
  assert.deepEqual(finishes.sort(), ["1", "11", "12", "1x", "x", "xx"]);
});

test("a ranker that scales points gives weights, in the knockout too", async () => {
  const { matches, warnings } = await rankedBy("return {t: p * (match_id[1] + 1) for t, p in usual.items()}");
  assert.deepEqual(column(matches, "worth"), [{}, { weight: 2 }, { weight: 3 }, { weight: 4 }, { weight: 5 }]);
  assert.deepEqual(warnings, []);
});

test("a ranker with its own ladder gives points by place", async () => {
  const { matches, facts } = await rankedBy("return {t: p and p + 10 for t, p in usual.items()}");
  assert.deepEqual([matches[1].worth, matches[0].points], [{ points: [18, 16, 14, 12] }, { AAA: 18, BBB: 16 }]);
  assert.deepEqual(column(facts.results.all[0].lines, "league_points"), [null, null]);
});

test("a ranker with its own rule for ties and absence gives points by finish", async () => {
  const { matches } = await rankedBy(
    "return {t: -1 if t in disqualifications else 5 - p for p, teams in positions.items() for t in teams}",
  );
  const { weight, points_by_finish } = matches[1].worth;
  assert.deepEqual([weight, points_by_finish["1,1,3,x"], points_by_finish["1,2"]], [0.5, [4, 4, 2, -1], undefined]);
});

test("a ranker that favours a team is exact for sheets, and is reported", async () => {
  const { matches, warnings } = await rankedBy("return {t: p + (t == 'BBB') for t, p in usual.items()}");
  assert.deepEqual(matches[0].points, { AAA: 8, BBB: 7 });
  assert.match(warnings.join(), /^scoring.ranker.py: cannot be fully captured: .* depend on which teams play/);
});
