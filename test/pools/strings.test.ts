import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { findBracket } from "../../src/pools/strings/find.ts";
import { patternOf, writeBracket } from "../../src/pools/strings/notation.ts";
import { readBracket } from "../../src/pools/strings/read.ts";
import { seededRandom } from "../../src/random.ts";
import { BadRequest } from "../../src/refusal.ts";
import { bracketOf, randomWins } from "./brackets.ts";

const ncaa = bracketOf(["S", "W", "E", "MW"], 16);
const nba = bracketOf(["W", "E"], 8, { bestOf: 7 });
const small = bracketOf(["S", "W", "E", "MW"], 4);
const CHALK = "185463721432121";
const canonical = (bracket: typeof ncaa, text: string) => writeBracket(bracket, readBracket(bracket, text));

test("every bracket reads back as it was written, and fits the pattern", () => {
  const shapes = [ncaa, nba, small, bracketOf(["W", "E"], 16, { bestOf: 7 }), bracketOf(["W", "E"], 2)];
  fc.assert(
    fc.property(fc.constantFrom(...shapes), fc.nat(), fc.constantFrom(0.7, 1), (bracket, seed, decided) => {
      const wins = randomWins(bracket, seededRandom(seed), decided);
      const text = writeBracket(bracket, wins);
      assert.match(text, new RegExp(`^${patternOf(bracket)}$`));
      const read = readBracket(bracket, text);
      assert.ok(bracket.games.every((game) => read.get(game)?.team === wins.get(game)?.team));
      assert.equal(writeBracket(bracket, read), text);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a damaged string is read or refused, and never anything else", () => {
  const damage = fc.tuple(fc.nat(90), fc.nat(3), fc.stringMatching(/^[0-9XSWEMF. ]{0,3}$/));
  fc.assert(
    fc.property(fc.constantFrom(ncaa, nba), fc.nat(), damage, (bracket, seed, [at, cut, added]) => {
      const text = writeBracket(bracket, randomWins(bracket, seededRandom(seed)));
      try {
        readBracket(bracket, text.slice(0, at) + added + text.slice(at + cut));
      } catch (error) {
        assert.ok(error instanceof BadRequest);
      }
    }),
    { seed: 2, numRuns: 300 },
  );
});

test("seeds are read by trying each candidate, not by the longest match", () => {
  const wins = readBracket(ncaa, `S1812463721123212${"2"}W${CHALK}E${CHALK}MW${CHALK}FFXXX`);
  const seeds = ncaa.regions[0]?.games.map((game) => wins.get(game)?.team.seed);
  assert.deepEqual(seeds, [1, 8, 12, 4, 6, 3, 7, 2, 1, 12, 3, 2, 1, 2, 2]);
});

test("regions come in any order and case, and semi-final picks in either order", () => {
  assert.equal(canonical(small, "mw121e121s434w121ffESs"), "S434W121E121MW121FFSES");
  assert.equal(canonical(small, "S121W121E121MW121FFEXX"), "S121W121E121MW121FFXEX");
});

test("a pick may be made while one feeder is open, but not both", () => {
  assert.equal(canonical(small, "S1X1WXXXEXXXMWXXXFFXXX"), "S1X1WXXXEXXXMWXXXFFXXX");
  assert.throws(() => readBracket(small, "SXX1WXXXEXXXMWXXXFFXXX"), /South round 2, game 1: 1 cannot win/);
});

for (const [text, refusal] of [
  ["S124W121E121MW121FFSES", /South round 2, game 1: 4 cannot win.* between 1 \(South 1\) and 2 \(South 2\)/],
  ["S121W221E121MW121FFSES", /West round 1, game 1: 2 cannot win/],
  ["S121W121E121MW121FFSWS", /Final Four, game 2: W cannot win/],
  ["S121W121E121MW121FFSEW", /^BadRequest: Final Four: W cannot win/],
  ["S12XW121E121MW121FFSXX", /Final Four, game 1: S cannot win this game. Only W \(West 1\)/],
  ["S121XW121E121MW121FFSES", /South: "X" is left over/],
  ["S12W121E121MW121FFSES", /South round 2, game 1: the pick is missing/],
  ["S121W121E121FFSES", /has no part MW \(Midwest\)/],
  ["S121S121E121MW121FFSES", /has the region S twice/],
  [" S121W121E121MW121FFSES", /at character 1/],
  ["S121W121E121MW121FFSES ", /" " is left over/],
  ["", /has no part S/],
] as const) {
  test(`"${text}" is refused`, () => assert.throws(() => readBracket(small, text), refusal));
}

test("an impossible seed of two digits is blamed on its own game", () => {
  const text = `S18546372${"16"}432121W${CHALK}E${CHALK}MW${CHALK}FFSES`;
  assert.throws(() => readBracket(ncaa, text), /South round 2, game 1: 16 cannot win/);
});

test("a series length is optional, but must be possible and unambiguous", () => {
  const east = "E1423121FW";
  assert.equal(canonical(nba, `W1423121${east}`), `W1423121${east}`);
  assert.equal(canonical(nba, `W1423121${east}7`), `W1423121${east}7`);
  assert.throws(() => readBracket(nba, `W14423121${east}`), /West round 1, series 1: .* as 1 in 4 or as 1\./);
  assert.throws(() => readBracket(nba, `W14231218${east}`), BadRequest);
  assert.throws(() => readBracket(nba, `W1423121E1423121FX4`), /"4" is left over/);
});

const PICKS = "S121W121E121MW121FFSES";
const finder = { domain: "pool.example", tags: ["Madness"] };
const found = (...given: [Parameters<typeof findBracket>[1], Parameters<typeof findBracket>[2]]) =>
  writeBracket(small, findBracket(small, ...given));

test("a bracket is found in a link to the domain, in a tag or in a word", () => {
  assert.equal(found(finder, `Mine: https://www.Pool.example/2030/${PICKS}?x=1 #madness`), PICKS);
  assert.equal(found(finder, { text: "hello", tags: ["madness", PICKS] }), PICKS);
  assert.equal(found(finder, `#MADNESS, I pick "${PICKS.toLowerCase()}".`), PICKS);
  assert.equal(found({}, { text: ["so", PICKS] }), PICKS);
});

test("a link counts by its real host, and comes before a word", () => {
  for (const link of ["other.example/?pool.example", "notpool.example", "pool.example@other.example"]) {
    assert.throws(() => found(finder, `https://${link}/${PICKS} #madness`), /holds no bracket/);
  }
  assert.equal(found(finder, `S434W121E121MW121FFSES pool.example/${PICKS} #madness`), PICKS);
});

test("a message must have what the pool requires", () => {
  assert.throws(() => found(finder, PICKS), /needs the tag #Madness/);
  assert.throws(() => found({ ...finder, require: ["domain"] }, PICKS), /needs a link to pool.example/);
  assert.equal(found({ ...finder, require: [] }, PICKS), PICKS);
});

test("a candidate that is impossible or unfinished gives way to the next, or else explains itself", () => {
  assert.equal(found({}, `S124W121E121MW121FFSES S121W121E121MW121FFSEX ${PICKS}`), PICKS);
  assert.throws(() => found({}, "S121W121E121MW121FFSEX"), /Final Four: the pick is missing/);
});
