import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { matchUpFormatCode, mocksEngine, scoreGovernor, tournamentEngine } from "tods-competition-factory";
import { FormatCode } from "../../src/scoring/format-code.ts";
import { replay, scoreAfter } from "../../src/scoring/replay.ts";
import { rulesFrom } from "../../src/scoring/rules.ts";
import { afterPoint, LOVE_ALL, playAt } from "../../src/scoring/score.ts";
import { scoreboardOf } from "../../src/scoring/scoreboard.ts";
import { isMatchOver, leaderOf, matchScore } from "../../src/scoring/sets.ts";
import { statisticsFor } from "../../src/scoring/statistics.ts";
import { tieFormatFrom } from "../../src/scoring/tie-format.ts";
import { scoreTie } from "../../src/scoring/tie-score.ts";

const side = fc.noBias(fc.constantFrom(0, 1));
const sides = fc.noBias(fc.infiniteStream(side));
const engineFor = (matchUpFormat: string) => new scoreGovernor.ScoringEngine({ matchUpFormat });
const check = (property, numRuns: number) => fc.assert(property, { seed: 9, numRuns, endOnFailure: true });

function assertSameEnd(rules, { sets }, engine) {
  assert.equal(isMatchOver(rules, sets), engine.isComplete());
  if (engine.isComplete()) assert.equal(leaderOf(matchScore(rules, sets)) + 1, engine.getWinner());
}

for (const format of [
  "SET3-S:6/TB7",
  "SET5-S:6/TB7-F:6/TB10",
  "SET3-S:6/TB7-F:6",
  "SET3-S:6NOAD/TB7-F:TB10",
  "SET3-S:4/TB5@3",
  "SET1-S:8/TB7",
  "SET3-S:4/TB7-G:TN3D",
]) {
  test(`${format}: the scoreboard and server are those of TODS after every point`, () => {
    const rules = rulesFrom({ match_format: format });
    const agrees = (winners) => {
      const engine = engineFor(format);
      for (let score = LOVE_ALL; !isMatchOver(rules, score.sets); ) {
        const winner = winners.next().value;
        score = afterPoint(rules, score, { winner });
        engine.addPoint({ winner });
        assertSameEnd(rules, score, engine);
        const { kind, rule } = playAt(rules, score);
        // TODS misprints the points of a match tiebreak, and of the game at 6-all in an advantage set.
        const isMisprinted = rule.kind === "points" || (!rule.tiebreak && score.games.every((won) => won === 6));
        if (isMisprinted && score.points.some(Boolean)) assert.deepEqual(score.points, engine.getScore().points);
        else assert.equal(scoreboardOf(rules, score), engine.getScoreboard());
        // It also rotates the serve wrongly in a tiebreak, and after one.
        const hasHadTiebreak = kind === "tiebreak" || score.sets.some(({ tiebreak }) => tiebreak);
        if (!hasHadTiebreak && !engine.isComplete()) assert.equal(score.serve.side, engine.getNextServer());
      }
    };
    check(fc.property(sides, agrees), 12);
  });
}

for (const format of ["SET3-S:TB11", "SET5-S:TB11", "SET3-S:TB21", "SET3-S:TB11@RALLY"]) {
  test(`${format}: each set ends as in TODS, which has no cap`, () => {
    const rules = rulesFrom({ match_format: format, point_cap: 0 });
    const agrees = (winners) => {
      const engine = engineFor(format);
      let score = LOVE_ALL;
      while (!engine.isComplete()) {
        const winner = winners.next().value;
        score = afterPoint(rules, score, { winner });
        engine.addPoint({ winner });
        assertSameEnd(rules, score, engine);
      }
      const theirs = engine.getScore().sets.map((set) => [set.side1TiebreakScore, set.side2TiebreakScore]);
      assert.deepEqual(
        score.sets.map(({ games }) => games),
        theirs,
      );
    };
    check(fc.property(sides, agrees), 12);
  });
}

test("timed periods add up as in TODS", () => {
  const rules = rulesFrom({ match_format: "SET3XA-S:T10P" });
  const periods = fc.array(fc.array(side, { minLength: 1 }), { minLength: 3, maxLength: 3 });
  const agrees = (played) => {
    const engine = engineFor(rules.code);
    const entries = played.flatMap((winners) => [
      ...winners.map((winner) => ({ kind: "point", winner })),
      { kind: "end_period" },
    ]);
    for (const { kind, winner } of entries) kind === "point" ? engine.addPoint({ winner }) : engine.endSegment();
    const score = scoreAfter(replay(rules, entries));
    assert.equal(scoreboardOf(rules, score), engine.getScoreboard());
    if (leaderOf(matchScore(rules, score.sets)) !== undefined) assertSameEnd(rules, score, engine);
  };
  check(fc.property(periods, agrees), 40);
});

test("an edited point, and the statistics, come out as in TODS", () => {
  const rules = rulesFrom({});
  const labels = {
    Ace: "ace",
    "Double Fault": "double_fault",
    Winner: "winner",
    "Unforced Error": "unforced_error",
    "Forced Error": "forced_error",
  };
  const point = fc.record({ winner: side, result: fc.constantFrom(...Object.keys(labels)) });
  const agrees = (points, edited) => {
    const engine = engineFor(rules.code);
    for (const each of points) engine.addPoint({ ...each });
    const entries = points.map(({ winner, result }) => ({ kind: "point", winner, result: labels[result] }));
    const { players } = engine.getStatistics().counters;
    for (const own of [0, 1]) {
      const ours = statisticsFor(replay(rules, entries), own);
      const names = ["pointsWon", "servesWon", "aces", "doubleFaults", "winners", "forcedErrors", "unforcedErrors"];
      assert.deepEqual(
        [
          ours.points_won,
          ours.service_points_won,
          ours.aces,
          ours.double_faults,
          ours.winners,
          // TODS counts an unforced error as a forced one too.
          ours.forced_errors + ours.unforced_errors,
          ours.unforced_errors,
        ],
        names.map((name) => players[own]?.[name]?.length ?? 0),
      );
    }
    entries[edited].winner = 1 - entries[edited].winner;
    engine.editPoint(edited, { winner: entries[edited].winner });
    assert.equal(scoreboardOf(rules, scoreAfter(replay(rules, entries))), engine.getScoreboard());
  };
  // An ace or a double fault is decided by who serves.
  const possible = fc.array(point, { minLength: 20, maxLength: 44 }).map((points) =>
    replay(
      rules,
      points.map(({ winner }) => ({ kind: "point", winner })),
    ).map(({ before, entry }, index) => {
      const impossible = entry.winner === before.serve.side ? "Double Fault" : "Ace";
      return points[index].result === impossible ? { winner: entry.winner, result: "Winner" } : points[index];
    }),
  );
  check(fc.property(possible, fc.nat(19), agrees), 40);
});

test("the same codes are valid as in TODS", () => {
  const set = fc.constantFrom(
    "6",
    "6/TB7",
    "6NOAD/TB7",
    "4/TB5@3",
    "6WB1",
    "TB11",
    "TB11@RALLY",
    "T10",
    "T10P",
    "6/TB",
    "TB",
    "0",
    "",
  );
  const code = fc.tuple(
    fc.constantFrom("SET3", "SET5", "HAL2A", "QTR4", "SET", "set3", "GAM3"),
    set.map((text) => `-S:${text}`),
    fc.constantFrom("", "-G:3C", "-G:TN3D", "-G:X"),
    fc.constantFrom("", "-F:6/TB10", "-F:TB10", "-F:TB"),
  );
  const agrees = (parts) => {
    const matchUpFormat = parts.join("");
    assert.equal(
      FormatCode.safeParse(matchUpFormat).success,
      matchUpFormatCode.isValidMatchUpFormat({ matchUpFormat }),
    );
  };
  check(fc.property(code, agrees), 600);
});

for (const [preset, tieFormatName] of [
  ["college", "COLLEGE_DEFAULT"],
  ["duo", "DOMINANT_DUO"],
  ["laver-cup", "LAVER_CUP"],
]) {
  test(`a ${preset} tie stands as in TODS after every sub-match`, () => {
    const format = tieFormatFrom(preset);
    const agrees = (winners, shuffle) => {
      const drawProfiles = [{ drawSize: 2, eventType: "TEAM", tieFormatName }];
      tournamentEngine.setState(mocksEngine.generateTournamentRecord({ drawProfiles }).tournamentRecord);
      const tie = () => tournamentEngine.allTournamentMatchUps().matchUps.find(({ tieMatchUps }) => tieMatchUps);
      const { tieMatchUps, tieFormat, drawId } = tie();
      tournamentEngine.generateLineUps({ drawId, useDefaultEventRanking: true, attach: true });
      const results = [];
      const order = tieMatchUps.map((matchUp) => [shuffle.next().value, matchUp]).sort(([a], [b]) => a - b);
      for (const [, { matchUpId, matchUpType, collectionId, collectionPosition }] of order) {
        const day = tieFormat.collectionDefinitions.find(
          (each) => each.collectionId === collectionId,
        ).collectionGroupNumber;
        const { name } = format.collections.find(
          ({ type, group }) => type === matchUpType.toLowerCase() && group === (day && `Day ${day}`),
        );
        const winner = winners.next().value;
        tournamentEngine.setMatchUpStatus({ drawId, matchUpId, outcome: { winningSide: winner + 1 } });
        results.push({
          collection: name,
          position: collectionPosition,
          isOver: true,
          winner,
          sets: [],
          scored: [0, 0],
        });
        const [ours, { score, winningSide }] = [scoreTie(format, results), tie()];
        assert.deepEqual(ours.values, [score?.sets?.[0]?.side1Score ?? 0, score?.sets?.[0]?.side2Score ?? 0]);
        assert.equal(ours.winner === undefined ? undefined : ours.winner + 1, winningSide);
      }
    };
    check(fc.property(sides, fc.noBias(fc.infiniteStream(fc.nat())), agrees), 3);
  });
}
