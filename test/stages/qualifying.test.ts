import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { keepGroupMatesApart } from "../../src/draws/group-mates.ts";
import { singleElimination } from "../../src/draws/index.ts";
import { favourite, startEvent } from "./event.ts";

const GROUPS = { format: "round-robin", name: "Groups" };
const top = (count: number) => ({ format: "single-elimination", from: "groups", top: count });

type Event = Awaited<ReturnType<typeof startEvent>>;

const marks = async (event: Event, stage: string) =>
  (await event.standings(stage)).map(({ code, qualification = "-" }) => `${code}:${qualification}`).join(" ");

async function groupsInFirstRound(event: Event) {
  const groups = new Map((await event.standings("groups")).map(({ code, group }) => [code, group]));
  return (await event.matches("stage=knockout&round=1")).map(({ teams }) => teams.map((code) => groups.get(code)));
}

/** T1, T8 and T9 of Group A beat each other in a circle. */
const withCircle = (teams: string[]) =>
  teams.includes("T1") && teams.includes("T9") ? { winner: "T9" } : favourite(teams);

test("the top eight of four groups are two from each, even when three in one are level", async (t) => {
  const event = await startEvent(t, 16, GROUPS, top(8));
  await event.playOut("stage=groups", withCircle);
  const { notice, seeds } = await event.get("/stages/knockout");
  assert.match(notice, /T1, T8, T9 are level across the cut/);
  assert.deepEqual(new Set(seeds), new Set(["???"]));
  const marked = (await event.standings("groups")).filter(({ qualification }) => qualification === "tied");
  assert.deepEqual(
    marked.map(({ code }) => code),
    ["T1", "T8", "T9"],
  );

  await event.ok("PUT", "/stages/groups/tie-order", { entries: ["T9", "T1", "T8"] });
  assert.deepEqual((await event.seedsOf("knockout")).split(" ").sort(), [
    "T1",
    "T2",
    "T3",
    "T4",
    "T5",
    "T6",
    "T7",
    "T9",
  ]);
  for (const [first, second] of await groupsInFirstRound(event)) assert.notEqual(first, second);
});

test("the best runner-up does not open against the winner of their own group", async (t) => {
  const event = await startEvent(t, 9, { ...GROUPS, groups: 3, tie_breaks: ["score_for"] }, top(4));
  const scores = { T1: 9, T2: 8, T3: 7, T6: 6, T5: 3, T4: 2, T7: 0, T8: 0, T9: 0 };
  await event.playOut("stage=groups", ([a, b]) => ({ scores: { [a]: scores[a], [b]: scores[b] } }));
  assert.equal(await event.seedsOf("knockout"), "T2 T1 T3 T6");
  const { tie_break_across_groups } = (await event.standings("groups"))[3];
  assert.deepEqual(tie_break_across_groups, { by: "score_for", ahead_of: "T5", figures: [12, 6] });

  await event.ok("POST", "/stages/knockout/replacements", { leaving: "T2" });
  assert.equal(await event.seedsOf("knockout"), "T5 T1 T3 T6");
  await event.ok("PUT", "/stages/knockout/qualifiers", { entries: ["T1", "T2", "T3", "T6"] });
  assert.equal(await event.seedsOf("knockout"), "T1 T2 T3 T6");
});

test("ordering a tie within a group does not choose between groups", async (t) => {
  const event = await startEvent(t, 4, { ...GROUPS, groups: 2 }, top(3));
  await event.playOut("stage=groups", ([a, b]) => ({ scores: { [a]: 1, [b]: 1 } }));
  const ties = [
    ["T4", "T1"],
    ["T2", "T3"],
  ];
  await event.ok("PUT", "/stages/groups/tie-order", { ties });
  assert.match((await event.get("/stages/knockout")).notice, /T1, T3 are level across the cut/);
  await event.ok("PUT", "/stages/groups/tie-order", { entries: ["T3", "T1"] });
  assert.equal(await marks(event, "groups"), "T4:qualified T2:qualified T3:qualified T1:-");
});

test("group-mates open apart whenever no group has more than half of the lines", () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 2, maxLength: 8 });
  const property = fc.property(sizes, fc.infiniteStream(fc.nat()), (counts, lots) => {
    const finishers = counts
      .flatMap((count, group) =>
        Array.from({ length: count }, (_, place) => ({ group: `${group}`, place, lot: lots.next().value })),
      )
      .sort((a, b) => a.place - b.place || a.lot - b.lot);
    fc.pre(2 * Math.max(...counts) <= finishers.length);
    const openings = singleElimination(finishers.length)
      .map(({ slots }) => slots.flatMap((slot) => (slot.kind === "seed" ? slot.seed - 1 : [])))
      .map((lines) => lines.filter((line) => line < finishers.length));
    const order = keepGroupMatesApart(finishers, openings);
    assert.deepEqual(new Set(order), new Set(finishers));
    for (const [a, b] of openings.filter(({ length }) => length === 2)) assert.notEqual(order[a].group, order[b].group);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a table marks who is on course and then who is through, but not for a hidden stage", async (t) => {
  const event = await startEvent(t, 3, GROUPS, top(2));
  assert.equal(await marks(event, "groups"), "T1:- T2:- T3:-");
  const { id } = (await event.matches("stage=groups&team=T1")).find(({ teams }) => teams.includes("T3"));
  await event.ok("PUT", `/matches/${id}/result`, { winner: "T1" });
  assert.equal(await marks(event, "groups"), "T1:provisional T2:- T3:-");
  await event.playOut("stage=groups");
  assert.equal(await marks(event, "groups"), "T1:qualified T2:qualified T3:-");
  assert.equal((await event.standings("groups"))[0].qualifies_for, "knockout");
});

test("a league marks those whom its knockout has room for", async (t) => {
  const league = { format: "league", matches: [{ teams: ["T1", "T2", "T3", "T4"] }] };
  const event = await startEvent(t, 4, league, { format: "automatic", arity: 2 });
  await event.playOut("stage=league");
  assert.equal(await marks(event, "league"), "T1:qualified T2:qualified T3:- T4:-");
});
