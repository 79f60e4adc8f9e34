import assert from "node:assert/strict";
import { test } from "node:test";
import { tournamentEngine } from "tods-competition-factory";
import { FORMATS } from "../../src/competition/formats.ts";
import { seededRandom } from "../../src/random.ts";
import { startPolls } from "../polls/scene.ts";
import { codes, startEvent } from "../stages/event.ts";
import { startApp } from "../support/app.ts";
import { startTies } from "../ties/event.ts";

const matches = [{ teams: ["T1", "T2"] }, { teams: ["T3", "T4"] }];

/** Every format but `automatic`, which is in fours, and `rolling`, which needs polls; with whatever it needs to be played in twos. */
const STAGES = [
  { format: "single-elimination", third_place: true },
  { format: "single-elimination", playoffs: "all" },
  { format: "double-elimination" },
  { format: "triple-elimination" },
  { format: "consolation" },
  { format: "consolation", consolation: "feed-in" },
  { format: "rebuy" },
  { format: "last-chance" },
  { format: "staggered" },
  { format: "compass" },
  { format: "round-robin", groups: 2, legs: 2 },
  { format: "swiss", rounds: 2 },
  { format: "level-based", rounds: 2 },
  { format: "ad-hoc", matches },
  { format: "league", matches },
  { format: "custom", matches },
];

async function loaded(api, mount = "") {
  assert.ok(tournamentEngine.setState(await api.ok("GET", `${mount}/export?format=tods`)).success);
  return tournamentEngine.allTournamentMatchUps().matchUps;
}

/** Each side's name and games, and the winner's name. */
function essenceOf({ sides, winningSide, score }) {
  const named = sides.filter(({ participant }) => participant);
  const gamesOf = (side: number) => (score?.sets ?? []).map((set) => set[`side${side}Score`]);
  return {
    games: Object.fromEntries(named.map((side) => [side.participant.participantName, gamesOf(side.sideNumber)])),
    winner: named.find(({ sideNumber }) => sideNumber === winningSide)?.participant.participantName,
  };
}

test("TODS reads the names, winners and scores of every two-sided format, as each round is played", async (t) => {
  const untried = Object.keys(FORMATS).filter((name) => !STAGES.some(({ format }) => format === name));
  assert.deepEqual(untried, ["automatic", "rolling"]);
  const api = await startApp(t);
  const random = seededRandom(10);

  for (const [index, stage] of STAGES.entries()) {
    await t.test(JSON.stringify(stage), async () => {
      const mount = `/competitions/c${index}`;
      const send = (method: string, path: string, body?: unknown) => api.ok(method, mount + path, body);
      await api.ok("POST", "/competitions", { slug: `c${index}`, name: "Open" });
      await send(
        "POST",
        "/entries",
        codes(7).map((code) => ({ code, name: `Name ${code}` })),
      );
      await send("POST", "/stages", { slug: "only", ...stage });
      const played = new Map();
      let roundsLeft = (stage.rounds ?? 1) - 1;
      for (;;) {
        const { matches } = await send("GET", "/matches");
        const theirs = new Map((await loaded(api, mount)).map((each) => [each.matchUpId, essenceOf(each)]));
        assert.equal(theirs.size, matches.length);
        for (const { id, teams, display_name } of matches) {
          const known = teams.filter((code) => /^T/.test(code)).map((code) => [`Name ${code}`, []]);
          const expected = played.get(id) ?? { games: Object.fromEntries(known), winner: undefined };
          assert.deepEqual(theirs.get(id), expected, display_name);
        }

        const ready = matches.filter(({ status }) => status === "ready");
        if (ready.length === 0 && roundsLeft-- === 0) break;
        if (ready.length === 0) await send("POST", "/stages/only/rounds", {});
        for (const { id, teams } of ready) {
          const [winner, loser] = random() < 0.5 ? teams : teams.toReversed();
          const games = { [winner]: [6, 3, 7], [loser]: [played.size % 5, 6, 5] };
          const sets = [0, 1, 2].map((set) => teams.map((code) => games[code][set]));
          await send("PUT", `/matches/${id}/result`, { sets });
          const named = Object.fromEntries(teams.map((code) => [`Name ${code}`, games[code]]));
          played.set(id, { games: named, winner: `Name ${winner}` });
        }
      }
      assert.ok(played.size >= 2);
    });
  }
});

test("TODS reads a rolling bracket, with its votes as scores", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  const [first, second] = (await api.play(3, 8)).split("-");
  assert.deepEqual((await loaded(api)).map(essenceOf), [{ games: { [first]: [3], [second]: [8] }, winner: second }]);
});

test("a plain score is one set, a series has a set a game, and each outcome keeps its name", async (t) => {
  const api = await startEvent(t, 8, { format: "single-elimination" });
  await api.score("Quarter-final 1", { scores: { T1: 2, T8: 9 } });
  await api.score("Quarter-final 2", { outcome: "walkover", winner: "T5" });
  await api.score("Quarter-final 3", { outcome: "retired", winner: "T7", sets: [[3, 1]] });
  const over = (await loaded(api)).filter(({ winningSide }) => winningSide);
  assert.deepEqual(
    over.map((each) => [each.matchUpStatus, each.roundName, essenceOf(each)]),
    [
      ["COMPLETED", "Quarterfinal", { games: { T1: [2], T8: [9] }, winner: "T8" }],
      ["WALKOVER", "Quarterfinal", { games: { T4: [], T5: [] }, winner: "T5" }],
      ["RETIRED", "Quarterfinal", { games: { T2: [3], T7: [1] }, winner: "T7" }],
    ],
  );

  const series = await startEvent(t, 2, { format: "single-elimination", best_of: 3 });
  const games = (await series.matches()).filter(({ parent }) => parent);
  for (const { id } of games.slice(0, 2))
    await series.ok("PUT", `/matches/${id}/result`, { scores: { T1: 4, T2: 11 } });
  assert.deepEqual((await loaded(series)).map(essenceOf), [{ games: { T1: [4, 4], T2: [11, 11] }, winner: "T2" }]);
});

test("play can go on in TODS", async (t) => {
  const api = await startEvent(t, 4, { format: "single-elimination" });
  await api.score("Semi-final 1", { winner: "T4" });
  const { drawId, matchUpId } = (await loaded(api)).find(
    ({ readyToScore, winningSide }) => readyToScore && !winningSide,
  );
  assert.ok(tournamentEngine.setMatchUpStatus({ drawId, matchUpId, outcome: { winningSide: 1 } }).success);
  const final = tournamentEngine.allTournamentMatchUps().matchUps.find(({ roundNumber }) => roundNumber === 2);
  assert.deepEqual(essenceOf(final).games, { T4: [], T2: [] });
});

test("a tie carries its line-ups and sub-matches", async (t) => {
  const api = await startTies(t, { tie_format: "duo" });
  await api.ok("POST", `/matches/${api.tie.id}/line-ups`, {});
  await api.play("Doubles 1", { winner: "B" });
  await api.play("Singles 1", { winner: "B" });
  const over = (await loaded(api)).filter(({ winningSide }) => winningSide);
  assert.deepEqual(Object.fromEntries(over.map((each) => [each.matchUpType, essenceOf(each).winner])), {
    TEAM: "Team B",
    DOUBLES: "Player B6 / Player B5",
    SINGLES: "Player B6",
  });
  assert.deepEqual(essenceOf(over.find(({ tieMatchUps }) => tieMatchUps)).games, { "Team A": [0], "Team B": [2] });
});

test("only an admin exports, without personal details, and never a match of more than two", async (t) => {
  const api = await startEvent(t, 4);
  await api.ok("PATCH", "/entries/T1", { personal: { phone: "555-SECRET" } });
  assert.doesNotMatch(JSON.stringify(await api.ok("GET", "/export?format=tods")), /SECRET/);
  const token = await api.tokenFor("scorer");
  for (const format of ["tods", "statcrew"]) {
    assert.equal((await api.send("GET", `/export?format=${format}`, undefined, { token })).status, 403);
  }
  await api.ok("POST", "/stages", { format: "single-elimination", per_match: 4 });
  await api.refused(409, /only matches of two.* has 4 entrants/, "GET", "/export?format=tods");
});

test("a format that TODS has no name for is of the type OTHER", async (t) => {
  const api = await startApp(t);
  await api.enter("A", "B", "C", "D");
  await api.ok("POST", "/stages", { format: "triple-elimination" });
  const { events } = await api.ok("GET", "/export?format=tods");
  assert.equal(events[0].drawDefinitions[0].drawType, "OTHER");
});
