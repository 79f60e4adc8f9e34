import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually } from "../support/eventually.ts";
import { ANYONE, PREDICTIONS, startPool } from "./pool.ts";

const STAKES = {
  fee: 10,
  payouts: [
    { place: 1, percent: 100 },
    { place: "last", amount: 5 },
  ],
};

async function threePlayers(t: Parameters<typeof startPool>[0]) {
  const pool = await startPool(t, STAKES);
  const ada = await pool.predict("Ada", "W121E121FW", { tiebreak: 90 });
  await pool.predict("Bob", "W121E121FE", { tiebreak: 120 });
  await pool.predict("Cy", "W424E122FW");
  await pool.play("W12XE12XFX");
  return { ...pool, ada };
}

test("the leaderboard ranks by score, then by the tiebreak once its answer is known", async (t) => {
  const { board, ok } = await threePlayers(t);
  const columns = ["rank", "name", "score", "remaining", "payout"];
  assert.deepEqual(await board(...columns), [
    [1, "Ada", 40, 80, 12.5],
    [1, "Bob", 40, 80, 12.5],
    [3, "Cy", 30, 20, 5],
  ]);
  assert.deepEqual((await board("champion"))[2], [{ code: "W4", name: "West 4", alive: false }]);
  await ok("PATCH", "/pools/office", { tiebreak_answer: 115 });
  assert.deepEqual(await board("rank", "name", "payout"), [
    [1, "Bob", 25],
    [2, "Ada", 0],
    [3, "Cy", 5],
  ]);
});

test("a prediction is marked pick by pick, and the crowd is counted game by game", async (t) => {
  const { get, play, ada } = await threePlayers(t);
  await play("W42XE12XFX");
  const { picks } = await get(`${PREDICTIONS}/${ada.id}`);
  assert.deepEqual(
    picks.slice(0, 3).map(({ status, should_be, points }) => [status, should_be, points]),
    [
      ["wrong", "W4", 0],
      ["correct", null, 10],
      ["eliminated", null, 0],
    ],
  );
  assert.deepEqual([picks[5].status, picks[5].remaining], ["open", 20]);
  const [first] = (await get("/pools/office/crowd")).games;
  assert.deepEqual(
    [first.winner, ...first.picks.map(({ code, count }) => [code, count])],
    ["W4", ["W1", 2], ["W4", 1]],
  );
});

test("the final four report pays out the pot in each of eight outcomes", async (t) => {
  const { get, play, refused } = await threePlayers(t);
  const { outcomes, prizes } = await get("/pools/office/final-four");
  assert.deepEqual(prizes, [
    { place: 1, amount: 25 },
    { place: "last", amount: 5 },
  ]);
  assert.deepEqual(
    outcomes.map(({ paid }) => paid.reduce((sum, { payout }) => sum + payout, 0)),
    Array(8).fill(30),
  );
  const [{ champion, paid }] = outcomes;
  assert.deepEqual([champion.code, ...paid.map(({ name, score }) => [name, score])], ["W1", ["Ada", 120], ["Cy", 30]]);
  await play("W12XE1XXFX");
  await refused(409, /5 teams are left/, "GET", "/pools/office/final-four");
});

test("chances say who can win, and what to hope for, and follow each result", async (t) => {
  const { send, play, get } = await threePlayers(t);
  const chances = () =>
    eventually(async () => {
      const { status, body } = await send("GET", "/pools/office/chances", undefined, ANYONE);
      assert.equal(status, 200);
      return body;
    });
  const answer = await chances();
  assert.deepEqual([answer.exact, answer.outcomes, answer.error], [true, 8, 0]);
  const figures = ({ name, sole_first, tied_first, share, best_rank }) => [
    name,
    sole_first,
    tied_first,
    share,
    best_rank,
  ];
  assert.deepEqual(answer.chances.map(figures), [
    ["Ada", 2, 2, 3 / 8, 1],
    ["Bob", 2, 2, 3 / 8, 1],
    ["Cy", 2, 0, 2 / 8, 1],
  ]);
  const { games } = await get("/pools/office/games");
  assert.deepEqual(answer.chances[0].hopes[0], { match: games[2].match, winner: "W1", share: 5 / 8, otherwise: 1 / 8 });
  assert.deepEqual(answer.chances[0].champions[0], { code: "W1", outcomes: 2, share: 0.5 });

  await play("W121E121FE");
  const final = await chances();
  assert.deepEqual(final.chances.map(figures), [
    ["Bob", 1, 0, 1, 1],
    ["Ada", 0, 0, 0, 2],
    ["Cy", 0, 0, 0, 3],
  ]);
  assert.deepEqual(final.chances[0].champions, [{ code: "E1", outcomes: 1, share: 1 }]);
});

test("a pool with no predictions has empty reports", async (t) => {
  const { play, get, board } = await startPool(t, STAKES);
  await play("W12XE12XFX");
  assert.deepEqual(await board("name"), []);
  assert.equal((await get("/pools/office/final-four")).pot, 0);
  await eventually(async () => assert.deepEqual((await get("/pools/office/chances")).chances, []));
});
