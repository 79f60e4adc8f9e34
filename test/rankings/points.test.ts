import assert from "node:assert/strict";
import { test } from "node:test";
import { amountOf } from "../../src/rankings/point-value.ts";
import { profileFor } from "../../src/rankings/profiles.ts";
import { ADMIN_TOKEN } from "../support/app.ts";
import { favourite, players, startSeason, TITLE_POINTS } from "./season.ts";

const BANDS = [
  { from: 1, to: 10, points: 40 },
  { from: 11, to: 50, points: 15 },
];

test("the profile is chosen by priority, then by most limits, then by order", () => {
  const occasion = { role: "main", event_type: "singles", draw_size: 16, level: "2", date: "2026-06-01" };
  const chosen = (...profiles) => profiles.indexOf(profileFor(profiles, occasion));
  const [one, two] = [{ when: { levels: [2] } }, { when: { levels: [2], draw_sizes: [16] } }];
  assert.equal(chosen({}, one, two), 2);
  assert.equal(chosen(two, { priority: 1 }, { priority: 2 }), 2);
  assert.equal(chosen(one, { when: { event_types: ["singles"] } }), 0);
  assert.equal(chosen({ priority: 9, when: { until: "2026-05-31" } }, { when: { max_draw_size: 8 } }), -1);
});

test("a value goes by exact size, then by threshold, then by default", () => {
  const value = { by_size: { 16: 80 }, from_size: { 8: 60, 32: 120 }, default: 10 };
  assert.deepEqual(
    [4, 8, 16, 64].map((draw_size) => amountOf(value, { draw_size })),
    [10, 60, 80, 120],
  );
  const nested = { by_level: { gold: { by_flight: { 2: 7 } } }, default: 1 };
  assert.deepEqual(
    [2, 3].map((flight) => amountOf(nested, { level: "gold", flight, draw_size: 8 })),
    [7, 1],
  );
});

test("a draw of 16 pays for places, wins, the title and quality wins up to the cap", async (t) => {
  const api = await startSeason(t, {
    profiles: [{ ...TITLE_POINTS, per_win: 20, bonuses: [{ places: [1], points: 50 }] }],
    quality_wins: { bands: BANDS, cap: 50, ranking: { path: "national" } },
  });
  const national = { P2: 5, P16: 20 };
  await api.hold(
    "open",
    players(16).map((name) => ({ name, attributes: { national: national[name] } })),
  );
  const { awards } = await api.get("/rankings/season/points?competition=open");
  assert.deepEqual(
    awards.map(({ entry, points }) => `${entry}:${points}`).join(" "),
    "P1:550 P2:300 P3:180 P4:180 P1:50 P5:20 P6:20 P7:20 P8:20",
  );
  assert.deepEqual(awards[0].components, { position: 500, per_win: 0, bonus: 50, quality: 0 });
  await api.refused(404, /counts no competition shut/, "GET", "/rankings/season/points?competition=shut");
});

test("quality wins go by the list before the competition, leave out walkovers, and follow a corrected past", async (t) => {
  const rules = { profiles: [{ positions: { 1: 100 } }], quality_wins: { bands: [{ from: 1, to: 1, points: 7 }] } };
  const api = await startSeason(t, rules);
  const spring = await api.hold("spring", ["P1", "P2"], { end_date: "2026-04-01" });
  await api.hold("summer", ["P1", "P3"], { end_date: "2026-07-01" }, () => ({ winner: "P3" }));
  await api.hold("autumn", ["P3", "P4"], { end_date: "2026-10-01" }, () => ({ winner: "P4", outcome: "walkover" }));
  assert.equal(await api.totals(), "P3:107 P1:100 P4:100");
  await api.setPolicy({ ...rules, quality_wins: { ...rules.quality_wins, include_forfeits: true } });
  assert.equal(await api.totals(), "P3:107 P4:107 P1:100");

  const [{ id }] = (await spring.send("GET", "/matches")).matches;
  await spring.send("PUT", `/matches/${id}/result`, { winner: "P2" });
  assert.equal(await api.totals(), "P4:107 P2:100 P3:100");
});

test("a draw pays once it is over, and stops paying when its final is taken back", async (t) => {
  const api = await startSeason(t, { profiles: [TITLE_POINTS] });
  const { send } = await api.hold("open", players(4));
  const { id } = (await send("GET", "/matches")).matches.at(-1);
  assert.equal(await api.totals(), "P1:500 P2:300 P3:180 P4:180");
  await send("PUT", `/matches/${id}/result`, { winner: "P2" });
  assert.equal(await api.totals(), "P2:500 P1:300 P3:180 P4:180");
  await send("DELETE", `/matches/${id}/result`);
  assert.equal(await api.totals(), "");
});

test("a win may be required, and the wins that are paid for may be limited", async (t) => {
  const api = await startSeason(t, { profiles: [{ ...TITLE_POINTS, require_win: true }] });
  await api.hold("open", players(4));
  assert.equal(await api.totals(), "P1:500 P2:300");
  await api.setPolicy({ profiles: [{ per_win: 10, max_wins: 1 }] });
  assert.equal(await api.totals(), "P1:10 P2:10");
});

test("a pair's points go to each player, half to each, or to the pair", async (t) => {
  const profiles = [{ when: { event_types: ["doubles"] }, positions: { 1: 75 } }];
  const api = await startSeason(t, { profiles });
  await api.hold("open", [
    ["P1", "P2"],
    ["P3", "P4"],
  ]);
  assert.equal(await api.totals(), "P1:75 P2:75");
  await api.setPolicy({ profiles, pair_points: "half" });
  assert.equal(await api.totals(), "P1:38 P2:38");
  await api.setPolicy({ profiles, pair_points: "pair" });
  assert.match(await api.totals(), /^P1 . P2:75$/);
});

test("groups and the knockouts that they feed are one draw, whose lower playoff wins no title", async (t) => {
  const api = await startSeason(t, {
    profiles: [TITLE_POINTS, { when: { stages: ["preliminary"] }, per_win: 1 }],
  });
  const { send, playOut } = await api.open("open", players(4));
  await send("POST", "/stages", { format: "round-robin", slug: "groups" });
  await send("POST", "/stages", { format: "single-elimination", from: "groups", places: [1, 2], name: "Gold" });
  await send("POST", "/stages", { format: "single-elimination", from: "groups", places: [3, 4], name: "Silver" });
  await playOut();
  assert.equal(await api.totals(), "P1:503 P2:302 P3:181 P4:180");
  assert.equal((await api.get("/rankings/season/points")).awards[0].draw, "Round robin, Gold and Silver");

  await send("PUT", "/publication", { seeding: { published: false } });
  assert.equal(await api.totals(), "P1:503 P2:302 P3:181 P4:180");
});

test("qualifying and consolation pay only by profiles that ask for them, whatever is published", async (t) => {
  const api = await startSeason(t, { profiles: [TITLE_POINTS] });
  const { send, playOut } = await api.open("open", players(4));
  await send("POST", "/stages", { format: "single-elimination", slug: "cup" });
  await playOut();
  await send("POST", "/stages/cup/consolation", { entries: ["P3", "P4"] });
  await playOut();
  assert.equal(await api.totals(), "P1:500 P2:300 P3:180 P4:180");
  await send("PUT", "/publication", { stages: { cup: { published: false } } });
  assert.equal(await api.totals(), "");

  const trial = await api.open("trial", players(7));
  await trial.send("POST", "/stages", {
    format: "single-elimination",
    slug: "q",
    qualifiers: 1,
    entries: players(7).slice(3),
  });
  await trial.send("POST", "/stages", { format: "single-elimination", from: "q" });
  await trial.playOut();
  await api.setPolicy({
    competitions: ["trial"],
    profiles: [TITLE_POINTS, { when: { stages: ["qualifying"] }, positions: { 1: 25, 2: 10 } }],
  });
  assert.equal(await api.totals(), "P1:500 P2:300 P3:180 P4:180 P5:10");
});

test("an entrant's best position counts, so a consolation never pays less than the main draw would", async (t) => {
  const api = await startSeason(t, { profiles: [{ positions: { 1: 500, 2: 300, 4: 180, 8: 90 } }] });
  const { send, playOut } = await api.open("open", players(8));
  await send("POST", "/stages", { format: "consolation" });
  await playOut(favourite);
  assert.equal(await api.totals(), "P1:500 P2:300 P3:180 P4:180 P5:90 P6:90 P7:90 P8:90");
});

test("withheld results pay the public nothing until they are published, nor an official of another competition", async (t) => {
  const api = await startSeason(t, { profiles: [TITLE_POINTS], ratings: { scale: "elo" } });
  const { send } = await api.hold("open", players(4));
  const whole = await api.totals();
  const [scorer, stranger] = [await api.tokenFor("scorer"), await api.tokenFor("scorer", "main")];
  const rated = async () => (await api.get("/rankings/season/ratings")).ratings.map(({ won }) => won).join("");

  await send("PUT", "/publication", { stages: { cup: { round_limit: 1 } } });
  assert.deepEqual([await api.totals(), await rated()], ["", "1100"]);
  await send("PUT", "/publication", { embargo: "2026-12-31T12:01:00Z", stages: {} });
  assert.deepEqual([await api.totals("", scorer), await api.totals("", ADMIN_TOKEN)], [whole, whole]);
  assert.deepEqual([await api.totals(), await api.totals("", stranger), await rated()], ["", "", ""]);
  await send("POST", "/entries/rankings", { policy: "season" });
  assert.deepEqual((await send("GET", "/entries/P1")).attributes, { ranking: { rating: 1500 } });

  api.setTime("2026-12-31T12:01:00Z");
  assert.deepEqual([await api.totals(), await rated()], [whole, "2100"]);
});
