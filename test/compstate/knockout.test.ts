import assert from "node:assert/strict";
import { test } from "node:test";
import { timetableOf } from "../../src/competition/derive/timetable.ts";
import { cornerShuffler } from "../../src/draws/corner-shuffle.ts";
import {
  arenas,
  at,
  column,
  delay,
  league,
  PLAYED_LEAGUE,
  period,
  periods,
  read,
  refusal,
  schedule,
  sheet,
} from "./compstate.ts";

const FLEXIBLE = "round_spacing: {default: {nominal: 300, minimum: 180, delay_flex: 120}}";
const AUTOMATIC = `{scheduler: automatic, ${FLEXIBLE}, single_arena: {rounds: 0, arenas: []}}`;

const game = (time, teams, more = "") => `{arena: main, start_time: ${at(time)}, teams: [${teams}], ${more}}`;
const olderStatic = (rounds, keys = {}) => ({
  "schedule.yaml": schedule({ knockout: "{static: true}", static_knockout: `{matches: {${rounds}}}`, ...keys }),
});
const SEMIS = `0: {0: ${game("14:00", "S1, S3, S5, ~")}, 1: ${game("14:05", "S2, S4, S6, ~")}}`;
const withFinal = (teams, more = "") => `${SEMIS}, 1: {0: ${game("17:00", teams, more)}}`;

test("corners are shuffled as SRComp shuffles them", () => {
  const vectors = {
    hello: ["cdab", "cadb", "adcb"],
    AAABBBCCCDDDEEEFFFGGGHHH: ["dcab", "dacb", "dacb"],
    ["???".repeat(10)]: ["bdac", "cabd", "dcba"],
  };
  for (const [key, orders] of Object.entries(vectors)) {
    const shuffle = cornerShuffler(key);
    assert.deepEqual(
      orders.map(() => shuffle([..."abcd"]).join("")),
      orders,
    );
  }
});

test("an automatic knockout is seeded by the league, which also settles its draws", async () => {
  const { knockout } = await read({
    ...PLAYED_LEAGUE,
    ...sheet("knockout", 2, { DDD: 0, AAA: 0, CCC: 0, BBB: 0 }),
    ...sheet("knockout", 3, { HHH: 0, GGG: 0, FFF: 0, EEE: 0 }),
  });
  assert.deepEqual(column(knockout, "teams"), ["DDD AAA CCC BBB", "HHH GGG FFF EEE", "AAA EEE BBB FFF"]);
  assert.deepEqual(column(knockout, "name"), ["Semi 1 (#2)", "Semi 2 (#3)", "Final (#4)"]);
  assert.deepEqual(column(knockout, "time"), ["14:00:00", "14:05:00", "14:16:00"]);
});

test("arity holds in the older syntax too", async () => {
  const { knockout } = await read({ "schedule.yaml": schedule().replace("final_delay", "arity: 4, final_delay") });
  assert.deepEqual(column(knockout, "name"), ["Final (#2)"]);
});

test("a round gap makes up what it can of a delay", async () => {
  const delays = `[${delay(200, "14:02")}]`;
  const { knockout, facts } = await read({ "schedule.yaml": schedule({ knockout: AUTOMATIC, delays }) });
  assert.deepEqual(column(knockout, "time"), ["14:00:00", "14:08:20", "14:16:20"]);
  assert.deepEqual(timetableOf(facts).delays.at(-1), { at: Date.parse("2030-06-01T14:13:20+01:00"), seconds: -120 });
});

test("a knockout that overruns its period, or runs early, is still played", async () => {
  const match_periods = periods([period("10:00", "12:00")], period("14:00", "14:15", "18:00"));
  const delayedBy = async (seconds) => {
    const delays = `[${delay(seconds, "14:02")}]`;
    const { knockout } = await read({ "schedule.yaml": schedule({ knockout: AUTOMATIC, match_periods, delays }) });
    return [knockout[2].time, knockout[2].overruns];
  };
  assert.deepEqual(await delayedBy(720), ["14:25:00", true]);
  assert.deepEqual(await delayedBy(-60), ["14:14:00", false]);
});

test("a static knockout keeps its times through delays, in either syntax", async () => {
  const delays = `[${delay(200, "14:02")}]`;
  const played = { ...PLAYED_LEAGUE, ...sheet("knockout", 2, { AAA: 1, BBB: 2, CCC: 3 }) };
  const final = "000, '002', R0M1P0, ~";
  const older = await read({ ...played, ...olderStatic(withFinal(final), { delays }) });
  assert.deepEqual(column(older.knockout, "teams"), ["AAA BBB CCC null", "EEE FFF GGG null", "CCC AAA ??? null"]);
  assert.deepEqual(column(older.knockout, "time"), ["14:00:00", "14:05:00", "17:00:00"]);

  const rounds = `0: {matches${SEMIS.slice(1)}}, 1: {display_name: Last, matches: {0: ${game("17:00", final)}}}`;
  const keys = { knockout: "{scheduler: static}", static_knockout: `{rounds: {${rounds}}}`, delays };
  const newer = await read({ ...played, "schedule.yaml": schedule(keys) });
  for (const key of ["teams", "time", "name"])
    assert.deepEqual(column(newer.knockout, key), column(older.knockout, key));
  assert.deepEqual(newer.facts.stages.all[1].options.round_names, { 2: "Last" });
});

test("a structured knockout sorts a slot by arena, and names its games by slot", async () => {
  const seeds = (first) => `{teams: [{seed: ${first}}, {seed: ${first + 1}}]}`;
  const winner = (slot, arena) => `{round: 0, slot: ${slot}, arena: ${arena}, position: 0}`;
  const { knockout } = await read({
    "arenas.yaml": arenas(2, ["a", "b"]),
    "league.yaml": "matches:",
    "schedule.yaml": schedule({ knockout: `{scheduler: structured, ${FLEXIBLE}}` }),
    "knockout.yaml": `structured_knockout: {rounds: {
      0: {match_slots: {0: {b: ${seeds(1)}, a: ${seeds(3)}}, 1: {a: ${seeds(5)}}}},
      1: {match_slots: {0: {a: {teams: [${winner(0, "b")}, ${winner(1, "a")}]}}}}}}`,
    ...sheet("knockout", 0, { HHH: 1, GGG: 2 }, "b"),
  });
  assert.deepEqual(
    knockout.map(({ name, arena, time, teams }) => `${name} ${arena} ${time} ${teams}`),
    [
      "Semi 1 (#0) a 14:00:00 FFF EEE",
      "Semi 1 (#0) b 14:00:00 HHH GGG",
      "Semi 2 (#1) a 14:05:00 DDD CCC",
      "Final (#2) a 14:15:00 GGG ???",
    ],
  );
});

/** The last of two games in the last round ends with these scores, corner by corner. */
async function tiebreakerAfter(scores, more = {}) {
  const seeds = scores.map((_, corner) => `S${corner + 1}`).join(", ");
  const teams = Object.fromEntries(scores.map((score, corner) => ["HGFED"[corner].repeat(3), score]));
  const { matches, warnings } = await read({
    "arenas.yaml": arenas(scores.length),
    "league.yaml": league(),
    ...olderStatic(`0: {0: ${game("14:00", seeds)}, 1: ${game("14:05", seeds)}}`, { tiebreaker: at("18:00") }),
    ...sheet("knockout", 0, { HHH: 1, GGG: 1 }),
    ...sheet("knockout", 1, teams),
    ...more,
  });
  return { ...matches.find(({ type }) => type === "tiebreaker"), warnings };
}

test("a tied final is played again with neighbouring corners exchanged, however many there are", async () => {
  const { name, time, teams, scores } = await tiebreakerAfter([5, 1, 5, 2], sheet("tiebreaker", 2, { HHH: 1, FFF: 2 }));
  assert.deepEqual(
    [name, time, teams, scores],
    ["Tiebreaker (#2)", "18:00:00", "null HHH null FFF", { HHH: 1, FFF: 2 }],
  );
  assert.equal((await tiebreakerAfter([5, 5])).teams, "GGG HHH");
  assert.equal((await tiebreakerAfter([5, 1, 1, 1, 5])).teams, "null HHH null null DDD");
});

test("only the last game can call for a tiebreaker, and a needless sheet is reported", async () => {
  const { name, warnings } = await tiebreakerAfter([2, 1], sheet("tiebreaker", 2, { HHH: 1 }));
  assert.equal(name, undefined);
  assert.match(warnings.join(), /there is no tiebreaker match 2/);
});

const settings = (knockout) => ({ "schedule.yaml": schedule({ knockout }) });
const GAP = "{nominal: 1, minimum: 1, delay_flex: 0}";
const overriding = (gaps) => settings(AUTOMATIC.replace("{default", `{overrides: {${gaps}}, default`));

for (const [name, files, message] of [
  ["seed 0", olderStatic(withFinal("S0, ~, ~, ~")), /^schedule.yaml:8: .*matches.1.0.teams\[0\]: seeds count from 1/],
  ["seed 9 of 8", olderStatic(withFinal("S9, ~, ~, ~")), /names seed 9, but only 8 teams/],
  ["fourth place of three", olderStatic(withFinal("003, ~, ~, ~")), /place 3 .* round-0-match-0, which has 3 teams/],
  [
    "a place that a sheet lacks",
    { ...olderStatic(withFinal("002, ~, ~, ~")), ...sheet("knockout", 2, { AAA: 1 }) },
    /has 1 teams/,
  ],
  ["a game that feeds itself", olderStatic(withFinal("100, ~, ~, ~")), /not an earlier game/],
  ["an unknown round", olderStatic(withFinal("700, ~, ~, ~")), /"round-7-match-0"/],
  ["a team in place of a reference", olderStatic(withFinal("AAA, ~, ~, ~")), /must be null, a seed .* "AAA"/],
  ["too few references", olderStatic(withFinal("S1")), /lists 1 teams, but arenas.yaml has 4 corners/],
  ["an undefined bracket", olderStatic(withFinal("S1, ~, ~, ~", "bracket: upper")), /bracket "upper", which/],
  [
    "an unused bracket",
    settings(AUTOMATIC.replace("{", "{brackets: [{name: x, display_name: X}], ")),
    /no game is in the bracket "x"/,
  ],
  ["an unknown scheduler", settings("{scheduler: swiss}"), /knockout.scheduler: must be automatic, static or/],
  ["no scheduler", settings("{static: false}"), /knockout: chooses no scheduler/],
  ["no knockout.yaml", settings(`{scheduler: structured, ${FLEXIBLE}}`), /^knockout.yaml: is missing/],
  ["two corners", { "arenas.yaml": arenas(2), "league.yaml": league() }, /automatic knockout needs 4 corners/],
  ["a gap that does not add up", settings(AUTOMATIC.replace("180", "100")), /nominal: is 300, .* which is 220/],
  ["gap 0", overriding(`0: ${GAP}`), /overrides.0: 0 names no gap/],
  ["gaps counted both ways", overriding(`1: ${GAP}, -1: ${GAP}`), /not both/],
]) {
  test(`a knockout with ${name} is refused`, async () => assert.match(await refusal(files), message));
}
