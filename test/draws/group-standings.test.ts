import assert from "node:assert/strict";
import { test } from "node:test";
import { groupTables, play, roundRobin } from "../../src/draws/index.ts";

const TEAMS = ["A", "B", "C", "D"];

/** The table as "A:1", with the deciding tie-break if there was one. Reports are keyed by pair, such as "AB". */
function table(reports, rules, options) {
  const matches = roundRobin(4);
  const pairOf = ({ slots }) =>
    slots
      .map(({ seed }) => TEAMS[seed - 1])
      .sort()
      .join("");
  const results = Object.fromEntries(matches.map((match) => [match.id, reports[pairOf(match)]]));
  const [rows] = groupTables(matches, play(matches, TEAMS, results, options), TEAMS, rules).values();
  return rows.map(({ entry, place, decided_by }) => [entry, place, decided_by ?? []].flat().join(":")).join(" ");
}

const sets = ([first, second], ...games) => ({ sets: games.map(([a, b]) => ({ [first]: a, [second]: b })) });
const winners = (pairs) =>
  Object.fromEntries(pairs.split(" ").map((pair) => [[...pair].sort().join(""), { winner: pair[0] }]));
const CIRCLE = winners("AB BC CA AD BD CD");

test("two who are level are split by their own match", () => {
  assert.equal(
    table(winners("BA AC AD BC DB CD")),
    "B:1:head_to_head A:2:head_to_head C:3:head_to_head D:4:head_to_head",
  );
});

test("three who are level go by their share of sets before their share of games", () => {
  const reports = {
    AB: sets("AB", [6, 0], [6, 0]),
    BC: sets("BC", [6, 4], [6, 4]),
    AC: sets("CA", [6, 4], [4, 6], [6, 4]),
    ...Object.fromEntries(["AD", "BD", "CD"].map((pair) => [pair, sets(pair, [6, 1], [6, 1])])),
  };
  assert.equal(table(reports), "A:1:set_share B:2:set_share C:3:set_share D:4");
});

test("once one of three is split off, the pair that is left goes back to its own match", () => {
  const reports = { ...CIRCLE, AB: { outcome: "walkover", winner: "A" } };
  assert.equal(table(reports), "C:1:head_to_head A:2:head_to_head B:3:fewest_forfeits D:4");
});

test("entrants still level share a place until the organiser orders them", () => {
  assert.equal(table(CIRCLE), "A:1 B:1 C:1 D:4");
  assert.equal(table(CIRCLE, { tie_order: ["D", "C", "B", "A"] }), "C:1:organiser B:2:organiser A:3:organiser D:4");
});

test("a lot gives the same order on every read, and another seed can give another", () => {
  const drawn = (random_seed) => table(CIRCLE, { tie_breaks: ["lot"], random_seed });
  assert.match(drawn(1), /^.:1:lot .:2:lot .:3:lot D:4$/);
  assert.equal(drawn(1), drawn(1));
  assert.ok(new Set([1, 2, 3, 4, 5].map(drawn)).size > 1);
});

test("a football table goes by points, then goal difference", () => {
  const reports = { AB: { scores: { A: 1, B: 1 } }, AC: { scores: { A: 1, C: 0 } }, BD: { scores: { B: 3, D: 0 } } };
  const rules = { points: { win: 3, draw: 1, loss: 0 }, tie_breaks: ["score_difference"] };
  assert.equal(
    table(reports, rules),
    "B:1:score_difference A:2:score_difference C:3:score_difference D:4:score_difference",
  );
});

test("an entrant who withdraws after the group keeps their place in it", () => {
  assert.equal(table(winners("AB AC BC BD CD"), {}, { withdrawn: ["D", "A", "B"] }), "A:1 B:2 C:3 D:4");
});
