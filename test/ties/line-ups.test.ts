import assert from "node:assert/strict";
import { test } from "node:test";
import { importCompetition } from "../../src/competition/actions/import.ts";
import { readNative } from "../../src/interop/native/import.ts";
import { startTies } from "./event.ts";

/** One team's players, such as "A6+A5 A6 A5". */
function lineUp({ collections }, side = 0) {
  const lines = collections.flatMap(({ matches }) => matches);
  return lines.map(({ players }) => players[side].map(({ code }) => code).join("+") || "-").join(" ");
}

test("line-ups follow the ratings, with the unrated last and doubles by their own scale", async (t) => {
  const { ok, tie } = await startTies(t, { tie_format: "college" });
  const generate = async (rule: object) => lineUp(await ok("POST", `/matches/${tie.id}/line-ups`, rule));
  await ok("PATCH", "/entries/A6", { attributes: { rating: null } });
  assert.equal(await generate({}), "A5+A4 A3+A2 A1+A6 A5 A4 A3 A2 A1 A6");
  assert.equal(await generate({ sort: "ascending" }), "A1+A2 A3+A4 A5+A6 A1 A2 A3 A4 A5 A6");
  assert.match(await generate({ doubles_rating: "attributes.doubles" }), /^A1\+A2 A3\+A4 A5\+A6 A5/);
});

test("gender limits choose the players, and refuse the wrong ones", async (t) => {
  const collections = [
    { name: "Women", type: "singles", count: 4, gender: "female" },
    { name: "Mixed", type: "doubles", count: 1, gender: "mixed" },
  ];
  const { ok, refused, tie, part } = await startTies(t, { tie_format: { collections } });
  assert.equal(lineUp(await ok("POST", `/matches/${tie.id}/line-ups`, {})), "A5 A3 A1 - A5+A6");
  await refused(400, /must be female/, "PUT", `/matches/${part("Women 4")}/players/A`, { players: ["A2"] });
  await refused(400, /female and a male/, "PUT", `/matches/${part("Mixed 1")}/players/A`, { players: ["A2", "A4"] });
});

test("a player is assigned, replaced, borrowed and removed, but never in two places", async (t) => {
  const { ok, get, refused, tie, part } = await startTies(t, { tie_format: "duo" }, "ABCD");
  const path = (label: string, team = "A") => `/matches/${part(label)}/players/${team}`;
  const card = () => get(`/matches/${tie.id}/scorecard`);
  await ok("PUT", `/matches/${tie.id}/line-ups/A`, { Doubles: [["A1", "A2"]], Singles: [["A1"], ["A2"]] });
  await refused(409, /positions 1 and 2 of Singles/, "PUT", path("Singles 2"), { players: ["A1"] });
  await refused(409, /both teams/, "PUT", path("Singles 2", "D"), { players: ["A1"] });
  await refused(400, /one player a side/, "PUT", path("Singles 2"), { players: ["A3", "A4"] });
  await refused(400, /B is not in/, "PUT", path("Singles 2", "B"), { players: [] });
  await refused(400, /pair or team/, "PUT", path("Singles 2"), { players: ["B"] });

  const { sub_match } = await ok("PUT", path("Singles 2"), { players: ["B1"] });
  assert.deepEqual(sub_match.players, { A: ["B1"], D: [] });
  assert.deepEqual((await card()).collections[1].matches[1].players[0], [{ code: "B1", borrowed: true }]);
  await ok("PUT", path("Singles 1"), { players: [] });
  assert.equal(lineUp(await card()), "A1+A2 - B1");
});

test("a line-up stays with its team when the tie is re-seated", async (t) => {
  const { ok, get, matches, tie } = await startTies(t, { tie_format: "duo" }, "ABC");
  const semi = (await matches("status=ready")).find((match) => match.tie);
  await ok("PUT", `/matches/${semi.id}/result`, { winner: "B" });
  const final = (await matches()).findLast((match) => match.tie);
  await ok("POST", `/matches/${final.id}/line-ups`, {});
  await ok("PUT", `/matches/${semi.id}/result`, { winner: "C" });
  const card = await get(`/matches/${tie.id}/scorecard`);
  assert.deepEqual([lineUp(card, 0), lineUp(card, 1)], ["A6+A5 A6 A5", "- - -"]);
});

test("a scorecard shows live points and the order of finish, travels in an export, and resets", async (t) => {
  const { ok, get, refused, tie, part, play, standing, desk } = await startTies(t, { tie_format: "duo" });
  const path = `/matches/${tie.id}`;
  await ok("POST", `${path}/line-ups`, {});
  await ok("POST", `/matches/${part("Doubles 1")}/points`, { kind: "set", games: [8, 3] });
  await ok("POST", `/matches/${part("Singles 1")}/points`, { winner: "B" });
  await play("Singles 2", { winner: "B" });
  await ok("PATCH", `${path}/order-of-finish`, { [part("Singles 2")]: 1 });
  await refused(400, /place 1/, "PATCH", `${path}/order-of-finish`, { [part("Singles 1")]: 1 });
  await refused(400, /./, "PATCH", `${path}/order-of-finish`, { [part("Singles 1")]: 0 });

  const summary = (card) => [
    card.scores,
    lineUp(card),
    card.collections.flatMap(({ matches }) => matches.map((line) => [line.score.scoreboard, line.order_of_finish])),
  ];
  const before = summary(await get(`${path}/scorecard`));
  assert.deepEqual(before, [
    [1, 1],
    "A6+A5 A6 A5",
    [
      ["8-3", undefined],
      ["0-0 (0-15)", undefined],
      ["0-0", 1],
    ],
  ]);
  await importCompetition(desk, { name: "test" }, readNative(await ok("GET", "/export")), { slug: "copy" });
  const copied = (await get("/competitions/copy/matches")).matches;
  assert.equal(copied.length, 4);
  assert.deepEqual(summary(await get(`/competitions/copy/matches/${copied[0].id}/scorecard`)), before);

  const reset = summary(await ok("DELETE", `${path}/scorecard`));
  assert.deepEqual(reset, [[0, 0], "A6+A5 A6 A5", Array(3).fill(["0-0", undefined])]);
  assert.equal(await standing(), "0-0 ready");
});
