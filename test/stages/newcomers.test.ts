import assert from "node:assert/strict";
import { test } from "node:test";
import { startEvent } from "./event.ts";

async function start(t, entrants, ...stages) {
  const event = await startEvent(t, entrants, ...stages.map((stage) => ({ slug: "s", ...stage })));
  const late = [`T${entrants + 1}`, `T${entrants + 2}`];
  await event.enter(...late);
  return {
    ...event,
    add: (body = {}) => event.ok("POST", "/stages/s/entrants", { code: late[0], ...body }),
    cannotAdd: (why, code = late[0]) => event.refused(409, why, "POST", "/stages/s/entrants", { code }),
    pairs: async (query = "") =>
      (await event.matches(query)).map(({ teams }) => teams.filter(Boolean).join("-")).join(" "),
  };
}

for (const format of ["swiss", "level-based"]) {
  test(`a replacement in a ${format} stage takes the unplayed match, and later rounds, but no result`, async (t) => {
    const { ok, playOut, pairs, withdraw } = await start(t, 4, { format });
    await playOut();
    await ok("POST", "/stages/s/rounds");
    const [first, second] = [await pairs("round=1"), await pairs("round=2")];
    await withdraw("T1");
    await ok("PATCH", "/entries/T5", { status: "alternate" });
    await ok("POST", "/stages/s/replacements", { leaving: "T1", joining: "T5" });
    assert.deepEqual([await pairs("round=1"), await pairs("round=2")], [first, second.replace("T1", "T5")]);
    assert.equal(await playOut(), 2);
    await ok("POST", "/stages/s/rounds");
    assert.match(await pairs("round=3"), /T5/);
  });
}

test("nobody is replaced in the middle of their match, or by somebody who has withdrawn", async (t) => {
  const { score, refused, withdraw } = await start(t, 4, { format: "swiss" });
  await score("Round 1 match 1", { outcome: "in_progress" });
  await refused(409, /is playing in/, "POST", "/stages/s/replacements", { leaving: "T1", joining: "T5" });
  await withdraw("T5");
  await refused(409, /has withdrawn/, "POST", "/stages/s/replacements", { leaving: "T2", joining: "T5" });
});

test("a late Swiss entrant meets whoever has the bye, or else waits for the next round", async (t) => {
  const { add, pairs, playOut, ok, cannotAdd } = await start(t, 3, { format: "swiss", rounds: 2 });
  assert.deepEqual((await add()).notices, ["T4 meets T3 in round 1, in place of the bye."]);
  assert.deepEqual((await add({ code: "T5" })).notices, ["T5 will be paired from round 2."]);
  await cannotAdd(/already in/);
  assert.deepEqual([await pairs(), await playOut()], ["T1-T2 T3-T4", 2]);
  await ok("POST", "/stages/s/rounds");
  assert.match(await pairs("round=2"), /T5/);
  await playOut();
  await ok("POST", "/entries", { code: "T6", name: "T6" });
  await cannotAdd(/All 2 rounds/, "T6");
});

test("a late entrant meets everybody in the smallest group, and no other match moves", async (t) => {
  const { add, matches, playOut, standings, ok, score } = await start(t, 7, {
    format: "round-robin",
    groups: 2,
    legs: 2,
  });
  await score("Group A round 1", { winner: (await matches())[0].teams[0] });
  const before = await matches();
  await add();
  await add({ code: "T9", group: "Group B" });
  await ok("PATCH", "/stages/s", { name: "Groups", groups: 2 });
  assert.deepEqual((await matches()).slice(0, before.length), before);
  await playOut();
  const rows = (await standings()).map(({ group, played }) => `${group} ${played}`);
  assert.deepEqual(rows.sort(), [...Array(4).fill("Group A 6"), ...Array(5).fill("Group B 8")]);
});

test("a single group that has not begun is drawn again, and stays one group", async (t) => {
  const { add, matches } = await start(t, 7, { format: "round-robin" });
  assert.deepEqual((await add()).bracket_names, ["Group A"]);
  assert.deepEqual([(await matches()).length, (await matches()).at(-1).round], [28, 7]);
});

test("a late entrant takes the lowest seed's bye that has not been used", async (t) => {
  const { add, pairs, score, cannotAdd, playOut, places } = await start(t, 5, { format: "single-elimination" });
  await score("Semi-final 2", { winner: "T2" });
  await add();
  assert.equal(await pairs("round=1"), "T1-T6 T4-T5 T2 T3");
  await cannotAdd(/every bye in it/, "T7");
  await playOut();
  assert.equal(await places(), "T1:1 T2:2 T3:3 T4:3 T5:5 T6:5");
});

test("a knockout with no bye is drawn again until it has begun", async (t) => {
  const fresh = await start(t, 4, { format: "single-elimination" });
  assert.match((await fresh.add()).notices[0], /drawn again/);
  assert.equal(await fresh.pairs("round=1"), "T1 T4-T5 T2 T3");
  const begun = await start(t, 4, { format: "single-elimination" });
  await begun.score("Semi-final 1", { winner: "T1" });
  await begun.cannotAdd(/has no bye/);
});

test("every knockout plays out with a late entrant as it would have with them from the start", async (t) => {
  const { ok, playOut } = await startEvent(t, 7);
  const entries = ["T1", "T2", "T3", "T4", "T5", "T6"];
  const stages = [
    { format: "single-elimination", playoffs: "all" },
    { format: "single-elimination", per_match: 4 },
    { format: "double-elimination", best_of_final: 3 },
    { format: "compass" },
    { format: "staggered" },
  ];
  for (const [index, stage] of stages.entries()) {
    await ok("POST", "/stages", { ...stage, slug: `late-${index}`, entries });
    await ok("POST", `/stages/late-${index}/entrants`, { code: "T7" });
    await ok("POST", "/stages", { ...stage, slug: `early-${index}` });
    assert.equal(await playOut(`stage=late-${index}`), await playOut(`stage=early-${index}`), stage.format);
  }
});

test("a late entrant is seeded after the qualifiers, who keep their lines", async (t) => {
  const groups = { format: "round-robin", slug: "groups" };
  const { add, playOut, seedsOf, cannotAdd } = await start(t, 4, groups, {
    format: "single-elimination",
    from: "groups",
    top: 3,
  });
  await cannotAdd(/may yet qualify/, "T4");
  await add();
  await playOut("stage=groups");
  assert.equal(await seedsOf("s"), "T1 T2 T3 T5");
});

test("a late entrant to a league takes empty corners, or else the league is extended", async (t) => {
  const matches = [
    ["T1", "T2", null],
    ["T3", "T4", null],
    ["T1", "T3", null],
    ["T2", "T4", null],
  ].map((teams) => ({ teams }));
  const roomy = await start(t, 4, { format: "league", matches });
  assert.deepEqual((await roomy.get("/stages/s")).unplaced, ["T5", "T6"]);
  await roomy.add();
  assert.match(await roomy.pairs(), /^T1-T2-T5 T3-T4 /);
  await roomy.cannotAdd(/already in/);
  const full = await start(t, 4, { format: "league", appearances: 2 });
  await full.add();
  assert.match(await full.pairs(), /T5/);
});

test("a stage with a limit, or with listed matches, says why it takes nobody", async (t) => {
  await (await start(t, 4, { format: "swiss", arity: 4 })).cannotAdd(/at most 4/);
  const listed = { format: "custom", matches: [{ teams: [{ seed: 1 }, { seed: 2 }] }] };
  await (await start(t, 2, listed)).cannotAdd(/only the matches listed/);
});

test("a Swiss in which everybody has withdrawn says that fewer than two are left", async (t) => {
  const { withdraw, refused } = await start(t, 4, { format: "swiss" });
  for (const code of ["T1", "T2", "T3", "T4"]) await withdraw(code);
  await refused(400, /fewer than two are left/, "POST", "/stages/s/rounds");
});

test("Swiss sides alternate when the better seed always wins", async (t) => {
  const { ok, playOut, matches } = await start(t, 16, { format: "swiss", rounds: 5 });
  for (let round = 1; round < 5; round++) {
    await playOut();
    await ok("POST", "/stages/s/rounds");
  }
  const all = await matches();
  for (let seed = 1; seed <= 16; seed++) {
    const sides = all
      .map(({ teams }) => teams.indexOf(`T${seed}`))
      .filter((side) => side >= 0)
      .join("");
    assert.doesNotMatch(sides, /000|111/, `T${seed}`);
    assert.ok(Math.abs(5 - 2 * sides.replaceAll("0", "").length) <= 2, `T${seed} ${sides}`);
  }
});

test("a group that has taken a late entrant still feeds a knockout as one group", async (t) => {
  const { add, playOut, ok, seedsOf } = await start(t, 7, { format: "round-robin" });
  await playOut("round=1");
  await add();
  await ok("POST", "/stages", { format: "single-elimination", slug: "cup", from: "s", places: [1, 2] });
  await playOut("stage=s");
  assert.equal(await seedsOf("cup"), "T1 T2");
});

test("new lines say that they leave a paired round as it is", async (t) => {
  const { ok } = await start(t, 4, { format: "swiss" });
  const { notices } = await ok("PATCH", "/stages/s/lines", { lines: [{ seed: 1, entry: "T2" }] });
  assert.match(notices[0], /stay as they are/);
});
