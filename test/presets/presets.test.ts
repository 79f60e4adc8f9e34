import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import { PRESETS } from "../../src/presets/presets.ts";
import { startApp } from "../support/app.ts";

const NOW = "2030-06-01T08:00:00Z";

function codes(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `T${index + 1}`);
}

async function startEvent(t: TestContext, preset: string | undefined, entrants: string[] = []) {
  const api = await startApp(t, { time: NOW });
  if (preset) await api.ok("POST", "/competitions", { slug: "cup", name: "Cup", preset });
  if (entrants.length > 0) await api.enter(...entrants);
  const list = async (index = 0) => (await api.ok("GET", "/checklist")).divisions[index];
  return {
    ...api,
    list,
    next: async (index = 0) => (await list(index)).steps.find(({ state }) => state === "next"),
    draw: async (body = {}) => (await api.ok("POST", "/preset/draw", body)).stages,
    async score(scores: Record<string, number>) {
      const { matches } = await api.get("/matches");
      const match = matches.find(({ teams, status }) => status === "ready" && teams.every((code) => code in scores));
      await api.ok("PUT", `/matches/${match.id}/result`, { scores });
    },
  };
}

for (const { slug } of PRESETS.filter(({ stages }) => stages.length > 0)) {
  test(`following the checklist takes ${slug} to a champion, whatever the field`, async (t) => {
    const api = await startEvent(t, undefined);
    for (const size of [2, 3, 7]) {
      await api.ok("POST", "/competitions", { slug: `of-${size}`, name: "Cup", preset: slug, default: true });
      assert.equal((await api.next()).title, "Add entries");
      await api.enter(...codes(size));
      for (let step = await api.next(), turns = 0; step; step = await api.next()) {
        assert.ok(++turns < 40, `stuck at ${step.title}`);
        if (step.kind === "draw") await api.draw();
        else if (step.kind === "fill_courts") await api.ok("POST", "/order-of-play", {});
        else if (step.kind === "collect_predictions") await api.ok("PATCH", `/pools/${step.pool}`, { locked: true });
        else if (step.kind === "pair_round") await api.ok("POST", `/stages/${step.stage}/rounds`, {});
        else {
          assert.ok(step.match, `${step.title}: ${step.hint}`);
          const order = (await api.get(`/matches/${step.match}`)).teams.filter(Boolean).sort();
          await api.ok("PUT", `/matches/${step.match}/result`, order.length > 2 ? { order } : { winner: order[0] });
        }
      }
      const { steps, played, matches } = await api.list();
      assert.deepEqual([steps.at(-1).title, played], ["T1 is the champion", matches]);
    }
  });
}

test("a competition with a preset takes over from the empty default, and only from that", async (t) => {
  const api = await startApp(t);
  const create = (slug: string, preset?: string) => api.ok("POST", "/competitions", { slug, name: slug, preset });
  const made = [await create("plain"), await create("first", "swiss"), await create("second", "arena")];
  assert.deepEqual(
    made.map((each) => [each.preset, each.default]),
    [
      [null, false],
      ["swiss", true],
      ["arena", false],
    ],
  );
  assert.match(made[1].notices[0], /now the default/);
  await api.refused(400, /preset/, "POST", "/competitions", { slug: "odd", name: "Odd", preset: "quidditch" });
  assert.equal((await api.get("/presets")).presets.length, PRESETS.length);
});

test("football is 3, 1 and 0, then goal difference", async (t) => {
  const api = await startEvent(t, "groups-football", ["A", "B", "C"]);
  await api.draw();
  for (const scores of [
    { A: 0, B: 0 },
    { A: 1, C: 0 },
    { B: 6, C: 1 },
  ] as Record<string, number>[])
    await api.score(scores);
  const { standings } = await api.get("/standings?stage=groups");
  assert.deepEqual(
    standings.map(({ code, points }) => `${code} ${points}`),
    ["B 4", "A 4", "C 0"],
  );
});

test("the top two of each group go through, and the draw is made once", async (t) => {
  const api = await startEvent(t, "groups-plain", ["T0"]);
  await api.refused(409, /at least two/, "POST", "/preset/draw", {});
  await api.enter(...codes(10));
  assert.equal((await api.ok("GET", "/preset/draw")).stages[0].groups, 3);
  await api.refused(409, /timetable/, "POST", "/preset/draw", { start_time: NOW });
  const [groups, knockout] = await api.draw();
  assert.deepEqual([groups.bracket_names.length, knockout.seeds.length], [3, 6]);
  // Groups of 4, 4 and 3, and five matches among six: the two byes do not count.
  assert.equal((await api.list()).matches, 15 + 5);
  await api.refused(409, /drawn already/, "POST", "/preset/draw", {});
});

test("a tie across the cut, and then a level final, are each the next thing", async (t) => {
  const api = await startEvent(t, "groups-football", ["A", "B", "C"]);
  const [groups] = await api.draw();
  for (const [home, away] of ["AB", "AC", "BC"]) await api.score({ [home]: 1, [away]: 1 });
  const { title, stage } = await api.next();
  assert.deepEqual([title, stage], ["Order the level teams", groups.id]);
  await api.ok("PUT", "/stages/groups/tie-order", { ties: [["C", "B", "A"]] });
  await api.score({ B: 2, C: 2 });
  assert.equal((await api.next()).title, "Settle Final (#3)");
});

test("an arena's league is the one previewed, and its periods hold every match", async (t) => {
  const api = await startEvent(t, "arena", codes(12));
  const [league] = (await api.ok("GET", "/preset/draw")).stages;
  const preview = await api.ok("POST", "/stages/preview", { ...league, random_seed: 7 });
  await api.draw({ random_seed: 7, start_time: "2030-06-02T10:00:00Z" });
  const { matches } = await api.get("/matches");
  assert.deepEqual(
    matches.filter(({ type }) => type === "league").map(({ teams }) => teams),
    preview.matches.map(({ teams }) => teams),
  );
  assert.equal(Date.parse(matches[0].times.slot.start), Date.parse("2030-06-02T10:00:00Z"));
  assert.ok(matches.every(({ times }) => times));
  const { warnings, suggested_periods } = await api.ok("GET", "/timetable");
  assert.deepEqual([warnings, suggested_periods], [[], []]);
});

test("each division has its own next step, and a series counts as its games", async (t) => {
  const api = await startEvent(t, "knockout");
  for (const slug of ["singles", "veterans"]) await api.ok("POST", "/divisions", { slug, name: slug });
  await api.enter("A", "B", "C");
  await api.ok("POST", "/stages", { format: "single-elimination", best_of: 3 });
  assert.deepEqual([(await api.next(0)).kind, (await api.next(1)).kind], ["enter_results", "add_entries"]);
  assert.deepEqual([(await api.list(0)).matches, (await api.list(1)).matches], [6, 0]);
});

test("with no preset, a competition uses what it holds; a preset chosen later moves nothing", async (t) => {
  const api = await startEvent(t, undefined, ["A", "B"]);
  const features = async () => (await api.ok("GET", "/features")).features;
  assert.deepEqual(await features(), []);
  await api.refused(409, /no usual draw/, "POST", "/preset/draw", {});
  await api.ok("POST", "/stages", { format: "single-elimination", match_format: "SET3-S:TB21" });
  await api.ok("POST", "/pools", { slug: "office" });
  assert.deepEqual(await features(), ["point_scoring", "pools"]);
  await api.ok("PATCH", "/competitions/main", { preset: "arena" });
  assert.deepEqual([(await features()).includes("timetable"), (await api.get("/arenas")).arenas], [true, {}]);
  assert.equal((await api.next()).kind, "fit_timetable");
});

test("the checklist names a late entry, and an arena's tied final", async (t) => {
  const knockout = await startEvent(t, "knockout", ["A", "B"]);
  await knockout.draw();
  await knockout.enter("LATE");
  assert.equal((await knockout.list()).steps[1].hint, "Knockout. Not in it: LATE.");

  const arena = await startEvent(t, "arena", ["A", "B", "C", "D"]);
  await arena.draw();
  await arena.score({ A: 4, B: 3, C: 2, D: 1 });
  await arena.score({ A: 4, B: 4, C: 2, D: 1 });
  const { kind, match } = await arena.next();
  assert.deepEqual([kind, match], ["settle_match", (await arena.get("/matches")).matches.at(-1).id]);
});
