import assert from "node:assert/strict";
import { test } from "node:test";
import * as draws from "../../src/draws/index.ts";
import { readReport } from "../../src/draws/report.ts";
import { bySeed, Tournament } from "./tournament.ts";

const knockout = (count, options) => new Tournament(draws.singleElimination(count, options), count);
const double = (count, options) => new Tournament(draws.doubleElimination(count), count, options);
const outs = (tournament) => tournament.standings.filter(({ out }) => out).map(({ entry }) => entry);
const stateOf = (tournament, id) => {
  const { status, finish } = tournament.resolved.get(id);
  return [status, finish?.outcome, finish?.placings[0]?.entry].join(" ").trim();
};

test("with one semi-final scored, nobody in the other is out", () => {
  assert.deepEqual(outs(knockout(4).win({ "main-1-1": "1" })), ["4"]);
});

test("entrants beyond the draw are out before it starts", () => {
  assert.deepEqual(outs(new Tournament(draws.singleElimination(8), 10)), ["9", "10"]);
});

test("the third-place match splits third from fourth, and quarter-finalists share fifth", () => {
  const tournament = knockout(8, { third_place: true }).win({ "places-3-4-1-1": "4" }).playOut();
  assert.equal(tournament.places, "1:1 2:2 4:3 3:4 5:5 6:5 7:5 8:5");
});

test("a consolation winner ranks behind everybody who won a main-draw match", () => {
  assert.equal(new Tournament(draws.consolation(8), 8).playOut().places, "1:1 2:2 3:3 4:3 5:5 6:6 7:7 8:7");
});

test("a loser who meets a bye moves on, and a bye against an unplayed match is undecided", () => {
  const tournament = double(7);
  assert.equal(tournament.seats("losers-2-1"), "undecided undecided");
  assert.equal(tournament.win({ "winners-1-2": "4" }).seats("losers-2-1"), "undecided 5");
});

test("the reset is skipped unless the winners' champion loses the grand final", () => {
  assert.equal(stateOf(double(4).playOut(), "finals-2-1"), "skipped");
  const upset = double(4).win({ "finals-1-1": "2" }).playOut();
  assert.equal(stateOf(upset, "finals-2-1"), "done completed 1");
});

test("a first-match consolation takes a second-round loser only if that was their first match", () => {
  const tournament = new Tournament(draws.consolation(6, { consolation: "first-match" }), 6);
  tournament.win({ "main-1-2": "4", "main-1-4": "3", "main-2-1": "4", "main-2-2": "2" });
  assert.deepEqual([tournament.seats("consolation-2-1"), tournament.seats("consolation-2-2")], ["bye 5", "1 6"]);
});

test("each rebuy adds one match", () => {
  const played = (declined) => Object.keys(new Tournament(draws.rebuy(8), 8, { declined }).playOut().results).length;
  assert.deepEqual(
    [[], ["5", "8"], ["4", "5", "6", "7", "8"], ["3", "4", "5", "6", "7", "8"]].map(played),
    [13, 11, 8, 7],
  );
});

test("a level knockout match moves nobody until a winner is named", () => {
  const tournament = knockout(4);
  tournament.results["main-1-1"] = { scores: { 1: 2, 4: 2 } };
  assert.deepEqual([tournament.seats("main-2-1"), outs(tournament)], ["undecided undecided", []]);
  tournament.results["main-1-1"].winner = "4";
  assert.equal(tournament.seats("main-2-1"), "4 undecided");
});

test("in a match of four, only a tie across the cut holds anybody up", () => {
  const tournament = new Tournament(draws.singleEliminationHeats(8, { per_match: 4 }), 8, { advance: 2 });
  tournament.results["main-1-1"] = { scores: { 1: 9, 4: 9, 5: 2, 8: 2 } };
  tournament.results["main-1-2"] = { scores: { 2: 9, 3: 5, 6: 5, 7: 2 } };
  assert.equal(tournament.seats("main-2-1"), "1 2 4 undecided");
  assert.deepEqual(outs(tournament).sort(), ["5", "7", "8"]);
});

for (const [outcome, status] of Object.entries({
  cancelled: "cancelled",
  abandoned: "cancelled",
  in_progress: "live",
  suspended: "live",
  awaiting_result: "live",
  to_be_played: "ready",
})) {
  test(`a match that is ${outcome} is ${status}, and the next one waits`, () => {
    const tournament = knockout(4).win({ "main-1-2": "2" });
    tournament.results["main-1-1"] = { outcome };
    assert.deepEqual(
      [tournament.resolved.get("main-1-1").status, stateOf(tournament, "main-2-1")],
      [status, "waiting"],
    );
  });
}

test("an entrant who retires while ahead loses, and follows the loser's link", () => {
  const tournament = double(4);
  tournament.results["winners-1-1"] = {
    outcome: "retired",
    winner: "4",
    sets: [
      [6, 0],
      [2, 0],
    ],
  };
  assert.deepEqual([tournament.seats("winners-2-1"), tournament.seats("losers-1-1")], ["4 undecided", "1 undecided"]);
});

test("double walkovers in both top matches give the other finalist the title by walkover", () => {
  const tournament = knockout(8);
  tournament.results = { "main-1-1": { outcome: "double_walkover" }, "main-1-2": { outcome: "double_walkover" } };
  assert.deepEqual(
    [stateOf(tournament, "main-2-1"), stateOf(tournament, "main-3-1")],
    ["done double_walkover", "waiting"],
  );
  assert.equal(stateOf(tournament.playOut(), "main-3-1"), "done walkover 2");
  assert.equal(tournament.places, "2:1 3:2 1:3 4:3 5:3 6:3 7:3 8:3");
});

test("a double default gives a default on both the winner's and the loser's path", () => {
  const tournament = double(4).win({ "winners-1-2": "2" });
  tournament.results["winners-1-1"] = { outcome: "double_default" };
  assert.deepEqual(
    [stateOf(tournament, "winners-2-1"), stateOf(tournament, "losers-1-1")],
    ["done defaulted 2", "done defaulted 3"],
  );
});

test("a match at which both are absent is a double walkover to those who wait for it", () => {
  const tournament = double(4).win({ "winners-1-2": "2" });
  tournament.results["winners-1-1"] = { absent: ["1", "4"] };
  assert.deepEqual(
    [stateOf(tournament, "winners-2-1"), stateOf(tournament, "losers-1-1")],
    ["done walkover 2", "done walkover 3"],
  );
});

test("one who withdraws from the upper bracket also gives their lower-bracket opponent a walkover", () => {
  const tournament = double(4, { withdrawn: ["1"] }).win({ "winners-1-2": "2" });
  assert.deepEqual(
    [stateOf(tournament, "winners-1-1"), stateOf(tournament, "losers-1-1")],
    ["done walkover 4", "done walkover 3"],
  );
});

test("a loser by walkover may still play on, unless the result says that they concede", () => {
  const tournament = double(4).win({ "winners-1-2": "2" });
  tournament.results["winners-1-1"] = { outcome: "walkover", winner: "4" };
  assert.equal(stateOf(tournament, "losers-1-1"), "ready");
  tournament.results["winners-1-1"].loser_concedes = true;
  assert.equal(stateOf(tournament, "losers-1-1"), "done walkover 3");
});

test("a best of three that ends 2-0 skips its third game", () => {
  const tournament = new Tournament(draws.bestOf(3, draws.singleElimination(2)), 2);
  const statuses = () => tournament.matches.map(({ id }) => tournament.resolved.get(id).status).join(" ");
  assert.equal(statuses(), "waiting ready waiting waiting");
  tournament.win({ "main-1-1-game-1": "1" });
  assert.equal(statuses(), "live done ready waiting");
  tournament.playOut(bySeed);
  assert.equal(statuses(), "done done done skipped");
  tournament.options.withdrawn = ["1"];
  assert.equal(stateOf(tournament, "main-1-1"), "done completed 1");
});

test("a report that contradicts itself or its match is refused", () => {
  const refused = (report, reason) => assert.throws(() => readReport(report, ["A", "B"]), reason);
  refused({}, /Give scores, a winner, or both/);
  refused({ outcome: "walkover" }, /needs a winner/);
  refused({ outcome: "retired", scores: { A: 1, B: 0 } }, /needs a winner/);
  refused({ outcome: "walkover", winner: "A", scores: { A: 1, B: 0 } }, /has no score/);
  refused({ outcome: "abandoned", winner: "A" }, /has no winner/);
  refused({ winner: "A", scores: { A: 1, B: 2 } }, /A scored less than B \(1 to 2\)/);
  refused({ winner: "A", sets: [[3, 6]] }, /\(0 to 1\)/);
  refused({ winner: "C" }, /C is not in this match/);
  refused({ winner: "A", disqualified: ["A"] }, /cannot win/);
  refused({ scores: { A: 1 } }, /B has no score/);
  refused({ sets: [{ A: 6 }] }, /set 1 needs one number for each/);
  refused({ order: ["A", "A"] }, /list each of A, B once/);
});

test("sets outrank points", () => {
  const { winner } = readReport(
    {
      sets: [
        [25, 23],
        [5, 25],
        [25, 23],
      ],
      scores: { A: 55, B: 71 },
    },
    ["A", "B"],
  );
  assert.equal(winner, "A");
});
