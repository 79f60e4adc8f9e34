import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { daysBefore, rankingList } from "../../src/rankings/list.ts";
import { Season } from "../../src/rankings/season.ts";
import { viewBreakdown } from "../../src/rankings/views.ts";
import { players, startSeason, TITLE_POINTS } from "./season.ts";

const as_of = "2026-12-31";

function award(name: string, position: number, more: object = {}) {
  const components = { position, per_win: 0, bonus: 0, quality: 0, ...more.components };
  const points = Object.values(components).reduce((a, b) => a + b);
  return { team_id: name, name, date: "2026-06-01", event_type: "singles", wins: 0, ...more, components, points };
}

const shown = (rules, awards) =>
  rankingList(rules, awards, { as_of })
    .map(({ rank, name, points }) => `${rank} ${name} ${points}`)
    .join(", ");

test("a list keeps each bucket's best within the period, and breaks ties in order", () => {
  const buckets = [
    { name: "Singles", event_types: ["singles"], best: 2 },
    { name: "Doubles", event_types: ["doubles"], best: 1 },
  ];
  const awards = [
    ...[500, 100, 80].map((points) => award("A", points)),
    award("A", 900, { date: "2025-12-30" }),
    award("B", 300, { date: "2025-12-31" }),
    award("B", 250),
    award("B", 50, { event_type: "doubles" }),
    award("B", 700, { date: "2027-01-01" }),
    award("C", 10),
  ];
  const by = (...tie_breaks) => shown({ rolling_days: 365, buckets, tie_breaks }, awards);
  assert.equal(by(), "1 A 600, 1 B 600, 3 C 10");
  assert.equal(by("highest_result", "most_results"), "1 A 600, 2 B 600, 3 C 10");
  assert.equal(by("most_wins", "most_results"), "1 B 600, 2 A 600, 3 C 10");
});

test("a level's limit comes before the best-of, and too few results are flagged", () => {
  const awards = [award("A", 90, { level: "3" }), award("A", 80, { level: "3" }), award("A", 5), award("B", 1)];
  const rules = { buckets: [{ name: "All", best: 2, max_per_level: { 3: 1 } }], min_results: 2 };
  assert.deepEqual(
    rankingList(rules, awards, { as_of }).map(({ points, below_minimum }) => [points, below_minimum]),
    [
      [95, false],
      [1, true],
    ],
  );
});

test("everybody's breakdown adds up to their row, and accounts for each of their results", () => {
  const [types, levels] = [
    ["singles", "doubles", "team"],
    ["1", "2"],
  ];
  const tenths = fc.nat(50).map((n) => n / 10);
  const day = fc.nat(20).map((days) => daysBefore(as_of, days));
  const some = (values) => fc.option(fc.subarray(values, { minLength: 1 }), { nil: undefined });
  const awards = fc.array(
    fc
      .tuple(
        fc.constantFrom("A", "B", "C"),
        tenths.map((points) => points + 1),
        fc.record({
          date: day,
          event_type: fc.constantFrom(...types),
          level: fc.constantFrom(...levels, undefined),
          components: fc.record({ per_win: tenths, quality: tenths }),
        }),
      )
      .map((parts) => award(...parts)),
    { maxLength: 40, size: "max" },
  );
  const bucket = fc.record({
    event_types: some(types),
    components: some(["position", "per_win", "quality"]),
    best: fc.nat(4),
    max_per_level: fc.dictionary(fc.constantFrom(...levels), fc.nat(2)),
  });
  const rules = fc.record({
    rolling_days: fc.integer({ min: 1, max: 20 }),
    buckets: fc.array(bucket, { minLength: 1, maxLength: 3 }),
  });
  const total = (values: number[]) => values.reduce((sum, value) => sum + Math.round(value * 10), 0) / 10;

  const property = fc.property(awards, rules, day, (awards, list, as_of) => {
    const season = new Season({ slug: "season", list }, [], as_of);
    season.awards.push(...awards);
    for (const row of season.list({ as_of })) {
      const { buckets, expired, rank } = viewBreakdown(season, row.team_id, {});
      assert.deepEqual(
        [total(buckets.flatMap(({ counting }) => counting.map(({ value }) => value))), rank],
        [row.points, row.rank],
      );
      const own = awards.filter(({ team_id, date }) => team_id === row.team_id && date <= as_of);
      const current = own.filter(({ date }) => date >= daysBefore(as_of, list.rolling_days));
      assert.equal(expired.length, own.length - current.length);
      for (const [index, { event_types = types, components, best }] of list.buckets.entries()) {
        const { counting, dropped } = buckets[index];
        const worth = current
          .filter(({ event_type }) => event_types.includes(event_type))
          .map((each) => total(components?.map((name) => each.components[name]) ?? [each.points]));
        assert.equal(total([...counting, ...dropped].map(({ value }) => value)), total(worth));
        assert.ok(counting.length <= (best || Infinity));
        const passedOver = dropped.filter(({ reason }) => reason === "best_of");
        assert.ok(passedOver.every(({ value }) => value <= counting.at(-1).value));
      }
    }
  });
  fc.assert(property, { seed: 10, numRuns: 300 });
});

test("a list is as of a date, which by default moves with the clock", async (t) => {
  const list = { rolling_days: 365, buckets: [{ name: "Best", best: 1 }] };
  const api = await startSeason(t, { profiles: [TITLE_POINTS], list });
  await api.hold("old", ["P2", "P3"], { end_date: "2025-12-31" });
  await api.hold("new", players(2), { start_date: "2026-05-30", end_date: "2026-06-01" });
  assert.equal(await api.totals("as_of=2026-05-31"), "P2:500 P3:300");
  assert.equal(await api.totals(), "P1:500 P2:500 P3:300");
  assert.equal(await api.totals("event_type=doubles"), "");
  const breakdown = () => api.get(`/rankings/season/list/${api.ids.get("P2")}`);
  const [{ counting, dropped }] = (await breakdown()).buckets;
  assert.deepEqual([counting[0].award.competition, dropped[0].award.competition], ["old", "new"]);

  api.setTime("2027-01-01T00:00:00Z");
  assert.equal(await api.totals(), "P1:500 P2:300");
  const { points, expired } = await breakdown();
  assert.deepEqual([points, expired[0].competition], [300, "old"]);
  await api.refused(400, /as_of: must be a date/, "GET", "/rankings/season/list?as_of=2026-02-30");
});

test("a list is kept until something is written", async (t) => {
  const api = await startSeason(t, { profiles: [TITLE_POINTS] });
  const { send } = await api.hold("open", players(2));
  await api.totals();
  const { hits } = api.app.answers;
  assert.deepEqual([await api.totals(), api.app.answers.hits], ["P1:500 P2:300", hits + 1]);
  await send("PATCH", "/entries/P2", { name: "Bo" });
  assert.equal(await api.totals(), "P1:500 Bo:300");
});

test("somebody who was entered twice over is made one by giving an entry their team", async (t) => {
  const api = await startSeason(t, { profiles: [TITLE_POINTS] });
  await api.hold("spring", ["P1", "P2"]);
  const { send } = await api.hold("summer", ["P3", "P4"]);
  await send("PATCH", "/entries/P3", { team_id: api.ids.get("P1"), name: "P1" });
  assert.equal(await api.totals(), "P1:1000 P2:300 P4:300");
});
