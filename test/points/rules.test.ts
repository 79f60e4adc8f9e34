import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { FormatCode } from "../../src/scoring/format-code.ts";
import { replay, scoreAfter } from "../../src/scoring/replay.ts";
import { rulesFrom } from "../../src/scoring/rules.ts";
import { scoreboardOf } from "../../src/scoring/scoreboard.ts";
import { checkSets, isMatchOver } from "../../src/scoring/sets.ts";

/** 1 and 2 are points, a and b games, and a dot ends a period. */
function entriesOf(text: string) {
  return [...text].map((sign) => {
    if (sign === ".") return { kind: "end_period" };
    return { kind: "ab".includes(sign) ? "game" : "point", winner: "1a".includes(sign) ? 0 : 1 };
  });
}

function played(match_format: string, text: string, { start, ...beside } = {}) {
  const rules = rulesFrom({ match_format, ...beside });
  const steps = replay(rules, [...(start ? [{ kind: "start", ...start }] : []), ...entriesOf(text)]);
  assert.ifError(steps.find(({ fault }) => fault)?.fault);
  const score = scoreAfter(steps);
  const servers = steps.flatMap(({ entry, before }) => (entry.kind === "point" ? before.serve.side + 1 : []));
  return { board: scoreboardOf(rules, score), isOver: isMatchOver(rules, score.sets), servers: servers.join("") };
}

const STANDARD = "SET3-S:6/TB7";
const SIX_ALL = "ab".repeat(6);

for (const [format, input, board, isOver = false] of [
  [STANDARD, "112", "0-0 (30-15)"],
  [STANDARD, "1112221", "0-0 (A-40)"],
  ["SET3-S:6NOAD/TB7", "1112221", "1-0"],
  [STANDARD, `${SIX_ALL}121212121211`, "7-6(5)"],
  [STANDARD, `${SIX_ALL}121212121222`, "6(5)-7"],
  ["SET3-S:6/TB7-F:TB10", `aaaaaabbbbbb${"12".repeat(8)}11`, "6-0, 0-6, 1-0(8)", true],
  ["SET3-S:6/TB7-F:TB10", "aaaaaabbbbbb112", "6-0, 0-6, 0-0 (2-1)"],
  ["SET3-S:6/TB7-F:6", `aaaaaabbbbbb${SIX_ALL}a`, "6-0, 0-6, 7-6"],
  ["SET3-S:4/TB5@3", "ababab11111", "4-3(0)"],
  ["SET1-S:6/TB7NOAD", `${SIX_ALL}${"12".repeat(6)}2`, "6(6)-7", true],
  ["SET1-S:6WB1", "abababababa", "6-5", true],
  ["SET1-S:6-G:TN2D", "121212121", "1-0"],
  ["SET1-S:5-G:3C", "11211", "0-0 (2-0)"],
  ["SET2XA-S:T10P", "11112.122.", "4-1, 1-2", true],
  ["HAL2A-S:T45", "1.2.", "1-0, 0-1", true],
  ["T20G", "1111222.", "1-0", true],
  ["T10P/TB3", "12.111", "2-1(0)", true],
  ["SET3XA-S:T10P-F:TB1", "11.2.", "2-0, 0-1", true],
  ["SET3XA-S:T10P-F:TB1", "1.2.2", "1-0, 0-1, 0(0)-1", true],
  ["SET3-S:TB11", `${"12".repeat(10)}1111112`, "12-10, 4-1"],
  ["SET7-S:TB11", "1".repeat(33), "11-0, 11-0, 11-0"],
  ["SET1-S:TB21", `${"12".repeat(29)}1`, "30-29", true],
]) {
  test(`${format} shows ${board}`, () => {
    const score = played(format, input);
    assert.deepEqual([score.board, score.isOver], [board, isOver]);
  });
}

test("badminton's cap can be lifted", () => {
  assert.equal(played("SET1-S:TB21", `${"12".repeat(29)}1`, { point_cap: 0 }).isOver, false);
});

test("in a tiebreak one serves once and then each twice, and the other opens the next set", () => {
  assert.equal(played(STANDARD, `${SIX_ALL}2111111111`).servers, "1221122122");
});

test("table tennis changes server every two points, every point from 10-all, and each game's opener", () => {
  assert.equal(played("SET5-S:TB11", `${"12".repeat(10)}12111`).servers, `${"1122".repeat(5)}12122`);
});

test("in badminton and rally pickleball the winner of a rally serves", () => {
  for (const format of ["SET3-S:TB21", "SET3-S:TB11@RALLY"]) assert.equal(played(format, "12211").servers, "11221");
});

test("in side-out pickleball only the server scores, and a doubles side has two turns after the first", () => {
  const singles = played("SET3-S:TB11", "122211", { serve_rule: "side-out" });
  assert.deepEqual([singles.board, singles.servers], ["2-2", "112221"]);
  const doubles = played("SET3-S:TB11", "1212112", { serve_rule: "side-out-doubles" });
  assert.deepEqual([doubles.board, doubles.servers], ["2-1", "1122211"]);
});

test("a late start takes up the score and the serve where they stand", () => {
  const start = { sets: [{ games: [4, 6] }], games: [6, 6], points: [2, 0], server: 1 };
  assert.deepEqual(played(STANDARD, "111111", { start }), {
    board: "4-6, 7-6(0), 0-0 (15-0)",
    isOver: false,
    servers: "211222",
  });
  assert.equal(played(STANDARD, "2", { start: { points: ["A", 40] } }).board, "0-0 (40-40)");
  assert.equal(played("SET5-S:TB11", "1", { start: { points: [9, 4] } }).board, "10-4");
});

test("a code that is not valid says what is wrong with it", () => {
  const faultIn = (code: string) => FormatCode.safeParse(code).error?.issues[0]?.message ?? "";
  assert.match(faultIn("SET3"), /-S: and a set/);
  assert.match(faultIn("SET3-S:6/TB"), /"6\/TB" is not a set/);
  assert.match(faultIn("set3-S:6"), /upper case/);
  assert.match(faultIn("SET3X-S:6/TB7"), /only timed sets/);
  assert.match(faultIn("SET0-S:6"), /number from 1/);
  assert.match(faultIn("SET3-S:6-G:4"), /not a game/);
});

test("the sets of any match that is played out are accepted as its result", () => {
  const formats = [
    STANDARD,
    "SET3-S:4/TB5@3-F:TB10",
    "SET1-S:6/TB7@3",
    "SET2-S:3WB3",
    "SET3-S:TB21",
    "SET3A-S:TB5NOAD",
  ];
  const points = fc.infiniteStream(fc.constantFrom(0, 1));
  const isAccepted = (match_format, winners) => {
    const rules = rulesFrom({ match_format });
    const steps = replay(
      rules,
      [...winners.take(900)].map((winner) => ({ kind: "point", winner })),
    );
    const { sets } = scoreAfter(steps.filter(({ fault }) => !fault));
    fc.pre(isMatchOver(rules, sets));
    assert.doesNotThrow(() =>
      checkSets(
        rules,
        sets.map(({ games }) => games),
        { playedOut: true },
      ),
    );
  };
  fc.assert(fc.property(fc.constantFrom(...formats), points, isAccepted), { seed: 1, numRuns: 60 });
});
