import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { scaleEngine } from "tods-competition-factory";
import { ratingsAfter, roundedOn, SCALES } from "../../src/scoring/ratings.ts";
import { startTies } from "../ties/event.ts";
import { players, startSeason, TITLE_POINTS } from "./season.ts";

const after = (scale, winner, loser, sets_won, best_of = 3) =>
  ratingsAfter(scale, [[winner], [loser]], { sets_won, best_of }).flat();

const shown = ({ ratings }) => ratings.map(({ name, rating }) => `${name}:${rating}`).join(" ");

test("a rating moves by the surprise and the margin, and not after a foregone win", () => {
  assert.deepEqual(after("elo", 1500, 1500, [2, 0]), [1586, 1402]);
  assert.deepEqual(after("elo", 1400, 1600, [2, 1]), [1487, 1507]);
  assert.deepEqual(after("elo", 2000, 1500, [2, 0]), [2000, 1500]);
  assert.deepEqual(after("elo", 50, 50, [2, 0]), [50, 50]);
  assert.deepEqual(after("wtn", 23, 23, [2, 0]), [21.88, 24.28]);
});

for (const [scale, { worst, best }] of Object.entries(SCALES)) {
  test(`${scale} agrees with TODS`, () => {
    const rating = fc.integer({ min: 10, max: 90 }).map((at) => roundedOn(scale, worst + ((best - worst) * at) / 100));
    const property = fc.property(rating, rating, fc.constantFrom(1, 2, 3), fc.nat(2), (winner, loser, won, some) => {
      const [lost, best_of] = [some % won, 2 * won - 1];
      const { newWinnerRating, newLoserRating } = scaleEngine.calculateNewRatings({
        ratingType: scale.toUpperCase(),
        winnerRating: winner,
        loserRating: loser,
        winnerCountables: won,
        loserCountables: lost,
        maxCountables: best_of,
        countables: won + lost,
      });
      assert.deepEqual(after(scale, winner, loser, [won, lost], best_of), [newWinnerRating, newLoserRating]);
    });
    fc.assert(property, { seed: 7, numRuns: 200 });
  });
}

test("ratings start from the entries', carry across competitions, and follow a correction", async (t) => {
  const api = await startSeason(t, { ratings: { scale: "elo" } });
  const entrants = [1400, 1600].map((rating, index) => ({ name: `P${index + 1}`, attributes: { rating } }));
  const sets = [
    [6, 4],
    [4, 6],
    [6, 4],
  ];
  const spring = await api.hold("spring", entrants, { end_date: "2026-04-01" }, () => ({ sets }));
  await api.hold("summer", ["P1", "P3"], { end_date: "2026-07-01" });
  await api.hold("autumn", ["P2", "P3"], { end_date: "2026-10-01" }, () => ({ winner: "P3", outcome: "walkover" }));
  const season = async (query = "") => shown(await api.get(`/rankings/season/ratings${query}`));
  assert.equal(await season("?as_of=2026-06-30"), "P2:1507 P1:1487");
  assert.equal(await season(), "P1:1550 P2:1507 P3:1432");
  assert.equal(shown(await api.get("/competitions/summer/ratings?scale=utr")), "P1:6.31 P3:5.67");

  const [{ id }] = (await spring.send("GET", "/matches")).matches;
  await spring.send("DELETE", `/matches/${id}/result`);
  assert.equal(await season(), "P1:1561 P3:1434");
  await api.setPolicy({ profiles: [TITLE_POINTS] });
  await api.refused(409, /keeps no ratings/, "GET", "/rankings/season/ratings");
});

test("a private rating is never a starting point", async (t) => {
  const api = await startSeason(t, { ratings: { scale: "elo", path: "personal.rating" } });
  await api.hold("open", [{ name: "P1", personal: { rating: 1234 } }, "P2"]);
  for (const path of ["/rankings/season/ratings", "/competitions/open/ratings?path=personal.rating"]) {
    assert.equal(shown(await api.get(path)), "P1:1561 P2:1434");
  }
});

test("a tie's sub-matches rate its players", async (t) => {
  const api = await startTies(t, { tie_format: "duo" });
  await api.ok("POST", `/matches/${api.tie.id}/line-ups`, {});
  await api.play("Doubles 1", { winner: "B" });
  assert.equal(
    shown(await api.get("/ratings?scale=utr")),
    "Player B6:6.31 Player A6:5.67 Player B5:5.31 Player A5:4.67",
  );
});

test("points and ratings seed the next draw, and overwrite nothing of the organiser's", async (t) => {
  const api = await startSeason(t, { profiles: [TITLE_POINTS], ratings: { scale: "wtn" } });
  await api.hold("spring", players(3));
  const { send } = await api.open("summer", ["P9", "P3", { name: "P2", attributes: { own: 12 } }, "P1"]);
  const path = "/competitions/summer/entries/rankings";
  await api.refused(409, /P2 has .* its own/, "POST", path, { policy: "season", attribute: "own" });
  await api.refused(400, /own ratings/, "POST", path, { policy: "season", attribute: "rating" });
  for (let time = 0; time < 2; time++) await send("POST", "/entries/rankings", { policy: "season" });
  const seedsBy = async (seeding) =>
    (await send("POST", "/stages/preview", { format: "single-elimination", seeding: { by: "rating", ...seeding } }))
      .stage.seeds;
  assert.deepEqual(await seedsBy({ rating: "ranking.points" }), ["P1", "P2", "P3", "P9"]);
  assert.deepEqual(await seedsBy({ rating: "ranking.rating", sort: "ascending" }), ["P1", "P9", "P2", "P3"]);
});

test("level-based pairing follows the ratings that its results have moved", async (t) => {
  const api = await startSeason(t, { ratings: { scale: "elo" } });
  const entrants = players(4).map((name, index) => ({ name, attributes: { rating: 1530 - 10 * index } }));
  const { send, playOut } = await api.open("club", entrants);
  await send("POST", "/stages", { format: "level-based", slug: "social", rating_scale: "elo" });
  const pairs = async () =>
    (await send("GET", "/matches?status=ready")).matches.map(({ teams }) => teams.sort().join("v"));
  assert.deepEqual((await pairs()).sort(), ["P1vP2", "P3vP4"]);
  await api.refused(409, /result/, "POST", "/competitions/club/stages/social/rounds", {});
  await playOut((teams) => ({ winner: teams.includes("P1") ? "P1" : "P4" }));
  await send("POST", "/stages/social/rounds", {});
  assert.deepEqual((await pairs()).sort(), ["P1vP4", "P2vP3"]);
});
