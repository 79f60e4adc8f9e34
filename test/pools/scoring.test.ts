import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { type Bracket, playOf } from "../../src/pools/bracket.ts";
import { checkStakes, type Payout, payOut } from "../../src/pools/payouts.ts";
import { ranksOf } from "../../src/pools/ranks.ts";
import { scorecardOf } from "../../src/pools/scorecard.ts";
import { inPoints, pointsOf, readScoring, tariffOf } from "../../src/pools/scoring.ts";
import { readBracket } from "../../src/pools/strings/read.ts";
import { seededRandom } from "../../src/random.ts";
import { bracketOf, randomWins } from "./brackets.ts";

const eight = bracketOf(["W", "E"], 4);
const series = bracketOf(["W", "E"], 4, { bestOf: 7 });

function tariff(bracket: Bracket, scoring: Parameters<typeof readScoring>[0]) {
  return tariffOf(pointsOf(readScoring(scoring, bracket, {}), bracket, {}));
}

function scored(bracket: Bracket, scoring: Parameters<typeof readScoring>[0], picks: string, results: string) {
  const play = playOf(readBracket(bracket, results));
  const { score, remaining } = scorecardOf(bracket, readBracket(bracket, picks), play, tariff(bracket, scoring));
  return [inPoints(score), inPoints(remaining)];
}

// Right: W4 and E1 in round 1, W4 in round 2. Still alive: E1 in round 2, W4 in round 3.
for (const [scoring, expected] of [
  ["standard", [10 + 10 + 20, 20 + 40]],
  ["basic", [2 + 2 + 4, 4 + 6]],
  ["upset", [7 + 4 + 9, 6 + 15]],
  ["josh_patashnik", [4 + 1 + 8, 2 + 16]],
  ["tweaked_josh_patashnik", [4 + 1 + 8, 2 + 16]],
  ["constant_value", [3, 2]],
  ["world_cup_soccer", [0, 1]],
  [5, [15, 10]],
  [{ per_round: [1, 10, 100] }, [12, 110]],
] as const) {
  test(`scoring by ${JSON.stringify(scoring)}`, () => {
    assert.deepEqual(scored(eight, scoring as string, "W424E121FW", "W434E13XFX"), expected);
  });
}

test("a bonus needs the winner, the opponent and the length", () => {
  const pairs = [10, 20, 40].map((points) => [points, 1]);
  const score = (picks: string) => scored(series, pairs, `W${picks}E142414FW4`, "W152617EXXXFX")[0];
  assert.deepEqual(["152617", "142617", "153617", "121"].map(score), [43, 42, 31, 40]);
});

test("a bonus remains only while the predicted opponent is still in", () => {
  const points = { per_round: [0, 20, 0], bonus: [0, 1, 0] };
  assert.deepEqual(scored(series, points, "W142414E121FW", "W1424XEXXXFX"), [0, 41]);
  assert.deepEqual(scored(series, points, "W142414E121FW", "W1434XEXXXFX"), [0, 40]);
});

test("small points do not drift", () => {
  const bracket = bracketOf(["S", "W", "E", "MW"], 16);
  const wins = randomWins(bracket, seededRandom(1));
  assert.equal(inPoints(scorecardOf(bracket, wins, playOf(wins), tariff(bracket, 0.01)).score), 0.63);
});

test("points that do not fit the bracket are refused", () => {
  assert.throws(() => tariff(eight, [1, 2]), /each of 3 rounds, not 2/);
  assert.throws(() => tariff(eight, [[1, 2, 3, 4], [1], [1]]), /round 2 needs points for each of 4 seeds/);
  assert.throws(() => tariff(eight, { per_pick: 1, bonus: [1, 1, 1] }), /a bonus needs series/);
  assert.throws(() => tariff(eight, "constructor"), /no system constructor.*Choose from standard, basic/);
  const pairs = [1, 2].map((points) => [points, 1]);
  assert.throws(() => tariff(bracketOf(["W", "E"], 2, { bestOf: 3 }), pairs), /could be seeds or bonuses/);
});

test("ties stand until the tiebreak's answer is known, and still stand at an equal distance", () => {
  const contenders = [90, 110, 130, 0].map((guess, index) => ({ score: index === 3 ? 1 : 5, guess }));
  assert.deepEqual(ranksOf(contenders, null), [1, 1, 1, 4]);
  assert.deepEqual(ranksOf(contenders, 100), [1, 1, 3, 4]);
  assert.deepEqual(ranksOf(contenders, 125), [3, 2, 1, 4]);
});

const payouts: Payout[] = [
  { place: 1, percent: 70 },
  { place: 2, percent: 20 },
  { place: 3, percent: 10 },
  { place: "last", amount: 10 },
];
const stakes = { fee: 10, currency: null, payouts };

test("fixed amounts come out first, and those who are level share the places they cover", () => {
  assert.deepEqual(payOut(stakes, [1, 2, 3, 4, 5]), [28, 8, 4, 0, 10]);
  assert.deepEqual(payOut(stakes, [1, 1, 3, 4, 5]), [18, 18, 4, 0, 10]);
  assert.deepEqual(payOut(stakes, [4, 1, 2, 3, 4]), [5, 28, 8, 4, 5]);
});

test("units left over go to the earliest entries, in the currency's own smallest unit", () => {
  assert.deepEqual(payOut(stakes, [4, 1, 1, 1, 5]), [0, 13.34, 13.33, 13.33, 10]);
  assert.deepEqual(payOut({ ...stakes, currency: "JPY" }, [4, 1, 1, 1, 5]), [0, 14, 13, 13, 10]);
});

test("a place that nobody holds goes to the others, and a small pot shrinks fixed amounts", () => {
  assert.deepEqual(payOut({ ...stakes, fee: 50 }, [1, 2]), [70, 30]);
  assert.deepEqual(payOut({ ...stakes, fee: 2 }, [1, 2]), [0, 4]);
});

test("payouts always add up to the pot", () => {
  const scores = fc.array(fc.nat(4), { maxLength: 12 });
  fc.assert(
    fc.property(scores, fc.nat(5000), fc.nat(9998), fc.nat(9000), fc.nat(9), (list, cents, part, fixed, place) => {
      const table: Payout[] = [
        { place: place + 1, percent: (part + 1) / 100 },
        { place: place + 2, percent: (9999 - part) / 100 },
        { place: "last", amount: (fixed + 1) / 100 },
      ];
      const ranks = ranksOf(
        list.map((score) => ({ score, guess: 0 })),
        null,
      );
      const paid = payOut({ fee: cents / 100, currency: "EUR", payouts: table }, ranks);
      assert.equal(
        paid.reduce((sum, amount) => sum + Math.round(amount * 100), 0),
        cents * list.length,
      );
      assert.ok(paid.every((amount) => amount >= 0));
    }),
    { seed: 3, numRuns: 500 },
  );
});

test("stakes that cannot be paid are refused", () => {
  assert.throws(() => checkStakes({ ...stakes, payouts: payouts.slice(1) }, 10), /must total 100, not 30/);
  assert.throws(() => checkStakes({ ...stakes, fee: 0.5 }, 10), /cannot fit in the pot/);
  assert.throws(() => checkStakes({ ...stakes, fee: 10.001 }, 10), /Round it to 0.01/);
  assert.throws(
    () => checkStakes({ ...stakes, payouts: [...payouts, { place: 1, amount: 1 }] }, 10),
    /1 is listed twice/,
  );
});
