import assert from "node:assert/strict";
import { test } from "node:test";
import { startApp } from "../support/app.ts";
import { at, finish, matchAt, playLeague, resultPath, startArena } from "../support/arena.ts";

test("a league and knockout set up over HTTP runs to its awards", async (t) => {
  const api = await startArena(t);
  assert.deepEqual((await matchAt(api, 4)).teams, ["???", "???", "???", "???"]);
  await playLeague(api);
  assert.deepEqual((await matchAt(api, 4)).teams, ["DDD", "AAA", "CCC", "BBB"]);
  assert.deepEqual((await matchAt(api, 5)).teams, ["HHH", "GGG", "FFF", "EEE"]);

  // Both semi-finals are drawn, so league position decides who goes on.
  for (const num of [4, 5]) {
    const scores = Object.fromEntries((await matchAt(api, num)).teams.map((code: string) => [code, 1]));
    await api.ok("PUT", await resultPath(api, num), { scores });
  }
  assert.deepEqual((await matchAt(api, 4)).scores.ranking, { AAA: 1, BBB: 2, CCC: 3, DDD: 4 });
  const final = await matchAt(api, 6);
  assert.deepEqual([final.display_name, final.teams], ["Final (#6)", ["AAA", "EEE", "BBB", "FFF"]]);

  await finish(api, 6, "FFF AAA EEE BBB");
  await api.ok("PUT", "/awards/committee", { teams: ["HHH"] });
  assert.deepEqual((await api.get("/awards")).awards, {
    first: ["FFF"],
    second: ["AAA"],
    third: ["EEE"],
    rookie: [],
    committee: ["HHH"],
  });
  const { standings } = await api.get("/standings");
  assert.deepEqual(
    standings.slice(0, 4).map(({ code }) => code),
    ["FFF", "AAA", "EEE", "BBB"],
  );
  assert.equal(standings.length, 8);
  assert.deepEqual(await api.get("/validation"), { errors: 0, warnings: 0, problems: [] });
  assert.deepEqual(await api.get("/matches/last_scored"), { last_scored: 6 });
});

test("a match has SRComp's shape", async (t) => {
  const api = await startArena(t);
  await api.ok("PUT", await resultPath(api, 0), {
    scores: { AAA: 20, BBB: 4, CCC: 4 },
    disqualified: ["AAA"],
    absent: ["DDD"],
  });
  const { num, arena, type, display_name, teams, times, scores, status } = await matchAt(api, 0);
  assert.deepEqual([num, arena, type, display_name, status], [0, "main", "league", "Match 0", "done"]);
  assert.deepEqual(teams, ["AAA", "BBB", "CCC", "DDD"]);
  assert.deepEqual(times, {
    slot: { start: at("10:00"), end: at("10:05") },
    game: { start: at("10:01"), end: at("10:04") },
    staging: {
      opens: at("09:56"),
      closes: at("09:59"),
      signal_teams: at("09:57"),
      signal_shepherds: { North: at("09:57") },
    },
  });
  assert.deepEqual(scores, {
    game: { AAA: 20, BBB: 4, CCC: 4, DDD: 0 },
    league: { AAA: 0, BBB: 7, CCC: 7, DDD: 0 },
    ranking: { AAA: 3, BBB: 1, CCC: 1, DDD: 3 },
  });
});

test("weights, points by place, explicit points and external points all reach the table", async (t) => {
  const api = await startArena(t);
  await api.ok("PATCH", `/matches/${(await matchAt(api, 0)).id}`, { weight: 2 });
  await api.ok("PATCH", `/matches/${(await matchAt(api, 1)).id}`, { points: [3, 1] });
  await finish(api, 0, "AAA BBB CCC DDD");
  await api.ok("PUT", await resultPath(api, 1), {
    scores: { EEE: 4, FFF: 3, GGG: 2, HHH: 1 },
    league_points: { HHH: 50 },
  });
  await api.ok("POST", "/external-points", { team: "AAA", league_points: 0.5, game_points: 1 });
  const { teams } = await api.get("/teams");
  assert.deepEqual(teams.AAA.scores, { league: 16.5, game: 10 });
  assert.deepEqual(
    ["EEE", "GGG", "HHH"].map((code) => teams[code].scores.league),
    [3, 0, 50],
  );
  assert.equal(teams.HHH.league_pos, 1);

  await api.ok("PATCH", `/matches/${(await matchAt(api, 0)).id}`, { weight: null });
  assert.equal((await api.get("/teams/AAA")).scores.league, 8.5);
});

test("a tied final gets its tiebreaker, and third place stands", async (t) => {
  const api = await startArena(t);
  await api.ok("PUT", "/tiebreaker", { start_time: at("16:00") });
  await playLeague(api);
  await finish(api, 4, "AAA BBB CCC DDD");
  await finish(api, 5, "EEE FFF GGG HHH");
  await api.refused(404, /no tiebreaker/, "GET", "/tiebreaker");

  await api.ok("PUT", await resultPath(api, 6), { scores: { AAA: 5, EEE: 3, BBB: 5, FFF: 1 } });
  const { tiebreaker } = await api.get("/tiebreaker");
  assert.deepEqual([tiebreaker.display_name, tiebreaker.teams], ["Tiebreaker (#7)", [null, "AAA", null, "BBB"]]);
  assert.equal((await api.get("/periods")).periods.at(-1).end_time, "Sat, 01 Jun 2030 15:05:00 GMT");
  assert.equal((await api.get("/awards")).awards.first, undefined);

  await finish(api, 7, "BBB AAA");
  const { first, second, third } = (await api.get("/awards")).awards;
  assert.deepEqual([first, second, third], [["BBB"], ["AAA"], ["EEE"]]);
});

test("a drop-out leaves empty corners and is not seeded, but keeps its points", async (t) => {
  const api = await startArena(t);
  await finish(api, 0, "AAA BBB CCC DDD");
  await api.ok("PATCH", "/entries/AAA", { dropped_out_after: 1 });
  assert.deepEqual((await matchAt(api, 2)).teams, [null, "BBB", "CCC", "DDD"]);
  await finish(api, 2, "BBB CCC DDD");
  for (const num of [1, 3]) await finish(api, num, "EEE FFF GGG HHH");
  const seated = (await api.get("/knockout")).rounds[0].flatMap(({ teams }) => teams).filter(Boolean);
  assert.deepEqual(seated.sort(), ["BBB", "CCC", "DDD", "EEE", "FFF", "GGG", "HHH"]);
  assert.equal((await api.get("/teams/AAA")).scores.league, 8);
  await api.refused(409, /has played/, "DELETE", "/entries/AAA");
});

test("a custom knockout takes seeds and places, at fixed times or by the clock", async (t) => {
  const api = await startArena(t);
  await api.ok("DELETE", "/stages/knockout");
  await api.ok("POST", "/stages", {
    format: "custom",
    matches: [
      { key: "play-in", name: "Play-in", teams: [{ seed: 3 }, { seed: 4 }, { seed: 5 }], start_time: at("13:00") },
      { teams: [{ seed: 1 }, null, { match: "play-in", place: 2 }, { seed: 2 }] },
    ],
  });
  await playLeague(api);
  await finish(api, 4, "CCC FFF BBB");
  const [[playIn], [final]] = (await api.get("/knockout")).rounds;
  assert.deepEqual([playIn.display_name, playIn.times.slot.start], ["Play-in (#4)", at("13:00")]);
  assert.deepEqual([final.teams, final.times.slot.start], [["AAA", null, "FFF", "EEE"], at("14:00")]);
});

test("an impossible layout is refused when it is saved", async (t) => {
  const api = await startArena(t);
  const before = await api.get("/state");
  const refused = (description: RegExp, ...matches: object[]) =>
    api.refused(400, description, "POST", "/stages", { format: "custom", matches });
  await refused(/matches\[0\]\.teams\[0\]\.seed: seeds count from 1/, { teams: [{ seed: 0 }] });
  await refused(/seed 9, but there are only 8/, { teams: [{ seed: 9 }] });
  await refused(
    /place 4 of match 1, which has 3/,
    { teams: [{ seed: 1 }, { seed: 2 }, { seed: 3 }] },
    { teams: [{ match: "1", place: 4 }] },
  );
  await refused(/no earlier match/, { teams: [{ match: "2", place: 1 }] }, { teams: [{ seed: 1 }] });
  await refused(/repeats an earlier slot/, { teams: ["AAA", "AAA"] });
  await refused(/teams\[1\]: there is no entry with the code ZZZ/, { teams: ["AAA", "ZZZ"] });
  await refused(/lists 5, but an arena has 4 corners/, { teams: ["AAA", "BBB", "CCC", "DDD", "EEE"] });
  await refused(/there is no arena B/, { teams: ["AAA"], arena: "B" });
  assert.deepEqual(await api.get("/state"), before);
});

test("a result that cannot be right is refused, naming the field", async (t) => {
  const api = await startArena(t);
  const path = await resultPath(api, 0);
  const all = { AAA: 4, BBB: 3, CCC: 2, DDD: 1 };
  await api.refused(400, /scores: EEE is not in Match 0/, "PUT", path, { scores: { ...all, EEE: 1 } });
  await api.refused(400, /DDD has no score/, "PUT", path, { scores: { AAA: 4, BBB: 3, CCC: 2 } });
  await api.refused(400, /BBB scored less than AAA/, "PUT", path, { scores: all, winner: "BBB" });
  await api.refused(400, /scores\.AAA: expected number/, "PUT", path, { scores: { ...all, AAA: "4" } });
  await api.refused(400, /score: is not a known field/, "PUT", path, { score: all });
  await api.refused(400, /Give scores, a winner, or both/, "PUT", path, {});
  await api.refused(409, /known yet/, "PUT", await resultPath(api, 4), { winner: "AAA" });
  await api.refused(404, /no match with the id 0/, "PUT", "/matches/0/result", { winner: "AAA" });
  assert.deepEqual(await api.get("/matches/last_scored"), { last_scored: null });
});

test("a result reads back as it was entered, and its sheet is for organisers", async (t) => {
  const api = await startArena(t, { time: "2030-06-01T09:05:00Z" });
  const path = await resultPath(api, 0);
  const entered = {
    scores: { AAA: 4, BBB: 4, CCC: 2, DDD: 0 },
    winner: "BBB",
    absent: ["DDD"],
    sheet: { tokens: [1, 2] },
  };
  await api.ok("PUT", path, entered);
  const { scores, winner, absent, sheet, recorded_at } = await api.ok("GET", path);
  assert.deepEqual({ scores, winner, absent, sheet }, entered);
  assert.equal(recorded_at, "2030-06-01T09:05:00.000Z");
  assert.equal((await api.get(path)).sheet, undefined);
});

test("matches of a league can be added, changed and deleted", async (t) => {
  const api = await startApp(t);
  await api.enter("A", "B", "C");
  await api.ok("POST", "/stages", { format: "league", matches: [{ teams: ["A", "B"] }] });
  const added = await api.ok("POST", "/matches", { stage: "league", teams: ["B", "C"] });
  assert.deepEqual([added.num, added.arena, added.times], [1, null, null]);
  assert.deepEqual((await api.ok("PATCH", `/matches/${added.id}`, { teams: ["C", "A"] })).teams, ["C", "A"]);
  await api.ok("PUT", `/matches/${added.id}/result`, { winner: "C" });
  await api.refused(409, /has a result/, "DELETE", `/matches/${added.id}`);
  await api.ok("DELETE", `/matches/${added.id}/result`);
  await api.ok("DELETE", `/matches/${added.id}`);
  assert.equal((await api.get("/matches")).matches.length, 1);
});

test("validation names what an organiser should look at", async (t) => {
  const api = await startArena(t);
  await api.enter("ZZZ");
  await finish(api, 1, "EEE FFF GGG HHH");
  await api.ok("POST", "/matches", { stage: "league", teams: ["AAA", "BBB"] });
  await api.ok("PATCH", `/matches/${(await matchAt(api, 4)).id}`, { start_time: at("10:02") });
  const { problems, errors } = await api.get("/validation");
  assert.deepEqual(
    problems.map(({ code }) => code),
    [
      "not-enough-time",
      "matches-overlap",
      "matches-overlap",
      "hint-period-overlap",
      "teams-without-league-matches",
      "missing-scores",
    ],
  );
  assert.match(problems[0].message, /only 4 of its 5 matches fit/);
  assert.equal(errors, 3);
});

test("a slot's corner is the one in which its entrant will stand", async (t) => {
  const api = await startArena(t);
  await playLeague(api);
  const waiting = await matchAt(api, 6);
  const finishes = new Map<string, string[]>();
  for (const num of [4, 5]) {
    const { id, teams } = await matchAt(api, num);
    finishes.set(id, teams);
    await finish(api, num, teams.join(" "));
  }
  const { teams } = await matchAt(api, 6);
  assert.notDeepEqual(
    waiting.slots.map(({ corner }) => corner),
    [0, 1, 2, 3],
  );
  for (const { match, place, corner } of waiting.slots) assert.equal(teams[corner], finishes.get(match)?.[place - 1]);
});
