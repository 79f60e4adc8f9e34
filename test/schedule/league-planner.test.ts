import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { leagueFigures } from "../../src/schedule/league-figures.ts";
import { readLeaguePlan } from "../../src/schedule/league-plan-text.ts";
import { planLeague } from "../../src/schedule/league-planner.ts";
import { sizeLeague } from "../../src/schedule/league-size.ts";

const league = (teams, corners, more = {}) => ({ teams, corners, arenas: 1, seed: 1, ...more });
const slotsOf = (...lines) => lines.map((line) => [[...line].map((team) => (team === "-" ? null : team))]);

test("the figures of a small league can be checked by eye", () => {
  assert.deepEqual(leagueFigures(slotsOf("ABC", "ABD", "C-D"), ["E"]), {
    teams: 5,
    slots: 3,
    matches: 3,
    empty_corners: 1,
    appearances: { least: 0, most: 2 },
    rest: { least: 0, most: 1 },
    corner_spread: 2,
    opponents: { least: 0, most: 3 },
    repeats: 1,
    unavoidable_repeats: 0,
    most_meetings: 2,
  });
});

test("any league has equal appearances, its rest, balanced corners and nobody in two places", () => {
  const between = (min, max) => fc.integer({ min, max });
  const requests = fc.record({
    teams: between(2, 30),
    corners: between(2, 6),
    arenas: between(1, 3),
    slots: between(30, 40),
    seed: fc.nat(),
  });
  fc.assert(
    fc.property(requests, (request) => {
      const plan = planLeague(request);
      const { appearances, rest, corner_spread, teams } = leagueFigures(plan);
      assert.deepEqual([teams, appearances.least], [request.teams, appearances.most]);
      assert.ok(plan.length <= request.slots && plan.every((slot) => slot.length <= request.arenas));
      assert.ok(rest === null || rest.least >= Math.max(0, sizeLeague(request).rest));
      assert.ok(corner_spread <= 1);
      assert.ok(plan.flat().every((game) => game.filter((team) => team !== null).length >= 2));
    }),
    { seed: 1, numRuns: 8 },
  );
});

test("in matches of two, all meet once before any meet again", () => {
  for (let teams = 3; teams <= 24; teams++) {
    const { repeats, opponents } = leagueFigures(planLeague(league(teams, 2, { appearances: teams - 1 })));
    assert.deepEqual([repeats, opponents.least], [0, teams - 1], `${teams} teams`);
  }
});

test("a plan depends on its seed alone", () => {
  const plan = (seed) => planLeague(league(20, 4, { appearances: 3, seed }));
  assert.deepEqual(plan(1), plan(1));
  assert.notDeepEqual(plan(1), plan(2));
});

test("an extension keeps the rest across the join, and finds new opponents and corners", () => {
  const earlier = planLeague(league(24, 4, { appearances: 2 }));
  const figures = leagueFigures([...earlier, ...planLeague(league(24, 4, { appearances: 2, earlier }))]);
  assert.deepEqual([figures.appearances, figures.repeats, figures.rest.least], [{ least: 4, most: 4 }, 0, 2]);
  assert.ok(figures.corner_spread <= 2);
});

test("teams that are a match behind catch up in an extension", () => {
  const earlier = planLeague(league(12, 4, { appearances: 2 })).slice(0, -1);
  const whole = [...earlier, ...planLeague(league(12, 4, { appearances: 1, earlier }))];
  assert.deepEqual(leagueFigures(whole).appearances, { least: 3, most: 3 });
});

test("an impossible league is refused with the nearest that would work", () => {
  const nearest = (request, expected) => assert.throws(() => sizeLeague(request), { details: { nearest: expected } });
  nearest(league(12, 4, { slots: 10, appearances: 4 }), { appearances: 3 });
  nearest(league(12, 4, { slots: 2 }), { slots: 3 });
  nearest(league(5, 2, { appearances: 3 }), { appearances: 2 });
  nearest(league(12, 4, { rest: 3 }), { rest: 2 });
});

const read = (text, corners = 3) => readLeaguePlan(text, ["A", "B", "C", "D"], { arenas: 1, corners });

test("a plan's text reads the same however it was saved", () => {
  for (const text of [
    "1|2|3\n4|5|1",
    "0|1|2\n3|4|0\n",
    "\uFEFF# Day one\r\n 01 | 02 | 03 # opener\r\n\r\n4\t|\u00a05|1\r\n||\r\n",
    "A|B|C\rD||A",
    "A|B|C|\nD||A",
    "A\tB\tC\nD\t\tA",
    '"# day one, early"\n"A";"B";"C"\n"D";;"A"',
    "| A | B | C |\n| D | - | A |",
  ]) {
    assert.deepEqual(read(text), slotsOf("ABC", "D-A"), text);
  }
});

test("a faulty plan is refused by line", () => {
  assert.throws(() => read("# nothing"), /no matches/);
  assert.throws(() => read("#\nA|B|C\nA|X|D"), /Line 3 .*X/);
  assert.throws(() => read("A|B|C\nA|D"), /Line 2 .*2 corners/);
  assert.throws(() => read("A|B|A"), /Line 1 .*A twice/);
  assert.throws(() => read("1|2|3"), /for 3 teams and there are 4/);
  assert.throws(() => read("1|2|3\n4|5|6"), /Line 2 .*fewer than two/);
});
