import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { type Bracket, candidatesIn, type Play, playOf, type Wins } from "../../src/pools/bracket.ts";
import { ChanceJobs } from "../../src/pools/chances/jobs.ts";
import { isReady, raceOf } from "../../src/pools/chances/race.ts";
import { reckon } from "../../src/pools/chances/reckon.ts";
import { marginOf, sampleOutcomes } from "../../src/pools/chances/sample.ts";
import { scorecardOf } from "../../src/pools/scorecard.ts";
import { pointsOf, type Tariff, tariffOf } from "../../src/pools/scoring.ts";
import { seededRandom } from "../../src/random.ts";
import { atEnd } from "../support/at-end.ts";
import { eventually } from "../support/eventually.ts";
import { bracketOf, randomWins } from "./brackets.ts";

const sixteen = bracketOf(["S", "W", "E", "MW"], 4);
const sixtyFour = bracketOf(["S", "W", "E", "MW"], 16);

function fieldFor(bracket: Bracket, play: Play, system: string, entries: Wins[]) {
  const tariff = tariffOf(pointsOf(system, bracket, {}));
  const players = entries.map((picks) => ({ picks, score: scorecardOf(bracket, picks, play, tariff).score }));
  return { tariff, ...raceOf(bracket, play, tariff, players) };
}

/** Plays out every outcome, and scores every entry in it from nothing. */
function plainCount(bracket: Bracket, play: Play, tariff: Tariff, entries: Wins[]) {
  let outcomes = [play.results];
  for (const game of bracket.games.filter((each) => !play.over.has(each))) {
    outcomes = outcomes.flatMap((wins) => {
      const teams = candidatesIn(game, wins).filter((team) => !play.out.has(team));
      return teams.length > 0 ? teams.map((team) => new Map(wins).set(game, { team })) : [wins];
    });
  }
  return outcomes.map((wins) => {
    const finished = playOf(wins);
    const scores = entries.map((picks) => scorecardOf(bracket, picks, finished, tariff).score);
    const ranks = scores.map((own) => 1 + scores.filter((score) => score > own).length);
    return { wins, ranks, level: ranks.filter((rank) => rank === 1).length };
  });
}

function assertClose(actual: number | undefined, expected: number) {
  assert.ok(Math.abs((actual ?? Number.NaN) - expected) < 1e-9, `${actual} is not ${expected}`);
}

test("the fast chances equal a plain count of every outcome", () => {
  const pools = fc.record({
    bracket: fc.constantFrom(sixteen, bracketOf(["W", "E"], 4), { ...sixteen, games: sixteen.games.slice(0, 12) }),
    system: fc.constantFrom("standard", "upset", "constant_value", "world_cup_soccer"),
    // Few seeds, so that some entries are the same.
    seeds: fc.array(fc.nat(40), { maxLength: 12 }),
    seed: fc.nat(),
    decided: fc.constantFrom(0.5, 0.7, 0.9, 1),
    withdrawn: fc.array(fc.nat(15), { maxLength: 2 }),
  });
  fc.assert(
    fc.property(pools, ({ bracket, system, seeds, seed, decided, withdrawn }) => {
      const played = playOf(randomWins(bracket, seededRandom(seed), decided));
      fc.pre(bracket.games.length - played.over.size <= 10);
      const play = { ...played, out: new Set([...played.out, ...withdrawn.flatMap((at) => bracket.teams[at] ?? [])]) };
      const entries = seeds.map((each) => randomWins(bracket, seededRandom(`entry ${each}`)));
      const { tariff, race, teams, games } = fieldFor(bracket, play, system, entries);
      const [fast, plain] = [reckon(race), plainCount(bracket, play, tariff, entries)];
      const shareIn = (outcomes: typeof plain) => outcomes.reduce((sum, { level }) => sum + 1 / level, 0);

      assert.deepEqual([fast.exact, fast.outcomes], [true, plain.length]);
      for (const player of entries.keys()) {
        const won = plain.filter(({ ranks }) => ranks[player] === 1);
        const sole = won.filter(({ level }) => level === 1).length;
        assert.deepEqual([fast.sole[player], fast.tied[player]], [sole, won.length - sole]);
        assertClose(fast.share[player], shareIn(won));
        const rank = Math.min(...plain.map(({ ranks }) => ranks[player] ?? 0));
        assert.deepEqual(fast.bestRanks[player], { rank, isProven: true });

        const wonWith = (contest: number, team: number) =>
          won.filter(({ wins }) =>
            [...wins].some(([game, win]) => game === games[contest] && win.team === teams[team]),
          );
        for (const [index, contest] of race.contests.entries()) {
          for (const { index: team } of isReady(contest) ? contest.sides : []) {
            assertClose(fast.byNextWin[team]?.[player], shareIn(wonWith(index, team)));
          }
        }
        for (const team of bracket.games.length === bracket.teams.length - 1 ? teams.keys() : []) {
          assert.equal(fast.byChampion[team]?.[player], wonWith(games.length - 1, team).length);
        }
      }
    }),
    { seed: 4, numRuns: 150 },
  );
});

function raceWith(teamsLeft: number, players: number) {
  const random = seededRandom(teamsLeft);
  const results = new Map([...randomWins(sixtyFour, random)].slice(0, 64 - teamsLeft));
  const entries = Array.from({ length: players }, () => randomWins(sixtyFour, random));
  return fieldFor(sixtyFour, playOf(results), "standard", entries).race;
}

test("a sample is within its stated error of the exact figures, and claims no rank that cannot be reached", () => {
  const race = raceWith(18, 40);
  const [exact, { tally, bestRanks }] = [reckon(race), sampleOutcomes(race, 20_000, () => undefined)];
  const within = [...tally.share].filter((won, player) => {
    const share = won / tally.outcomes;
    return Math.abs(share - (exact.share[player] ?? 0) / exact.outcomes) <= marginOf(share, tally.outcomes);
  });
  assert.ok(within.length >= 38, `only ${within.length} of 40 are`);
  assert.ok(marginOf(0.5, 20_000) < 0.007);
  assert.ok(bestRanks.every((rank, player) => rank >= (exact.bestRanks[player]?.rank ?? Infinity)));
});

test("a count that would take too much effort gives way to a sample, and progress never goes back", () => {
  const reports: number[] = [];
  const { exact, share, outcomes } = reckon(raceWith(32, 12), (done) => reports.push(done), {
    counting: 1000,
    sampling: 0,
  });
  assert.equal(exact, false);
  assertClose(share.reduce((sum, won) => sum + won) / outcomes, 1);
  assert.deepEqual(
    reports,
    reports.toSorted((a, b) => a - b),
  );
  assertClose(reports.at(-1), 1);
});

test("best ranks that the search cannot afford come from playing outcomes, and say whether they are proven", () => {
  const few = raceWith(9, 40);
  assert.deepEqual(reckon(few, undefined, { ranking: 0 }), reckon(few));
  const many = raceWith(18, 200);
  const [hurried, full] = [reckon(many, undefined, { ranking: 0, sampling: 0 }), reckon(many)];
  assert.ok(hurried.exact && hurried.bestRanks.some(({ isProven }) => !isProven));
  for (const [player, { rank, isProven }] of hurried.bestRanks.entries()) {
    const best = full.bestRanks[player]?.rank ?? Number.NaN;
    assert.ok(isProven ? rank === best : rank >= best);
  }
});

test("a job reports progress from its thread, and an outdated one gives way to the next", async (t) => {
  const jobs = new ChanceJobs();
  atEnd(t, () => jobs.close());
  const [long, short] = [raceWith(32, 60), raceWith(8, 60)];
  let current = long;
  const job = jobs.jobFor(long, async () => current);
  await eventually(() => assert.ok(job.progress > 0));
  await jobs.dropOutdated();
  assert.equal(
    jobs.jobFor(structuredClone(long), async () => current),
    job,
  );

  current = short;
  await jobs.dropOutdated();
  await job.ended;
  assert.equal(job.reckoning, undefined);
  const next = jobs.jobFor(short, async () => current);
  await next.ended;
  assert.deepEqual(next.reckoning, reckon(short));
});
