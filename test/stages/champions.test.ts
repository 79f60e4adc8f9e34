import assert from "node:assert/strict";
import { test } from "node:test";
import { codes, favourite, startEvent } from "./event.ts";

type Event = Awaited<ReturnType<typeof startEvent>>;

/** What the log has said of champions, oldest first. */
async function crownings(event: Event) {
  const { events } = await event.ok("GET", "/audit?limit=1000");
  return events
    .filter(({ type }) => type.startsWith("champion."))
    .sort((a, b) => a.id - b.id)
    .map(({ data }) => data.code ?? "nobody");
}

async function outcome(event: Event, stage: string) {
  const { finished, winners, champion } = await event.get(`/stages/${stage}`);
  return { finished, winners, champion, first: (await event.get("/awards")).awards.first };
}

const OPEN = { finished: false, winners: [], champion: null, first: undefined };
const wonBy = (code: string) => ({ finished: true, winners: [code], champion: code, first: [code] });
const LEAGUE = { format: "league", matches: [{ teams: codes(4) }] };

const EVENTS = {
  "a knockout with a third place": [{ format: "single-elimination", third_place: true }],
  "a double elimination of series": [{ format: "double-elimination", best_of: 3 }],
  "a round robin": [{ format: "round-robin" }],
  "a league": [LEAGUE],
  "a league and SRComp's knockout": [LEAGUE, { format: "automatic" }],
  "groups with Gold and Silver": [
    { format: "round-robin", slug: "groups" },
    { format: "single-elimination", from: "groups", places: [1, 2] },
    { format: "single-elimination", from: "groups", places: [3, 4] },
  ],
};

for (const [name, stages] of Object.entries(EVENTS)) {
  test(`${name} logs its champion once`, async (t) => {
    const event = await startEvent(t, 4, ...stages);
    await event.playOut();
    await event.ok("PATCH", "/entries/T1", { name: "Renamed" });
    assert.deepEqual(await crownings(event), ["T1"]);
  });
}

test("a correction logs the champion again only if it changes", async (t) => {
  const event = await startEvent(t, 2, { format: "single-elimination" });
  for (const T2 of [0, 1, 9]) await event.score("Final", { scores: { T1: 5, T2 } });
  await event.ok("DELETE", await event.resultPath("Final"));
  assert.deepEqual(await crownings(event), ["T1", "T2", "nobody"]);
});

test("a withdrawal that ends the final decides the champion", async (t) => {
  const event = await startEvent(t, 2, { format: "single-elimination" });
  await event.withdraw("T1");
  assert.deepEqual(await crownings(event), ["T2"]);
});

test("a Swiss with no rounds has no winner, and sends nobody on, until it is said to be over", async (t) => {
  const event = await startEvent(t, 8, { format: "swiss" });
  for (const _ of [2, 3]) {
    await event.playOut();
    assert.deepEqual(await outcome(event, "swiss"), OPEN);
    await event.ok("POST", "/stages/swiss/rounds");
  }
  await event.playOut();
  assert.deepEqual(await crownings(event), []);
  await event.ok("PATCH", "/stages/swiss", { rounds: 3 });
  assert.deepEqual([await outcome(event, "swiss"), await crownings(event)], [wonBy("T1"), ["T1"]]);
});

test("a Swiss is over by itself once everybody has met", async (t) => {
  const event = await startEvent(t, 2, { format: "swiss" });
  await event.playOut();
  assert.deepEqual(await outcome(event, "swiss"), wonBy("T1"));
});

const FINALS = {
  "a knockout": [{ format: "single-elimination", slug: "cup" }],
  "a knockout with a third place": [{ format: "single-elimination", slug: "cup", third_place: true }],
  "SRComp's knockout": [LEAGUE, { format: "automatic", slug: "cup" }],
};

for (const [name, stages] of Object.entries(FINALS)) {
  test(`the level final of ${name} has no winner while its tiebreaker is to come`, async (t) => {
    const event = await startEvent(t, 4, ...stages);
    await event.ok("PUT", "/tiebreaker", { start_time: null });
    await event.playOut();
    const { teams } = await event.named("Final");
    const scores = Object.fromEntries(teams.map((code) => [code, ["T1", "T2"].includes(code) ? 5 : 0]));
    await event.score("Final", { scores });
    assert.deepEqual(await outcome(event, "cup"), OPEN);
    assert.equal(await event.playOut("", (tied) => ({ order: favourite(tied).order.reverse() })), 1);
    assert.deepEqual([await outcome(event, "cup"), await crownings(event)], [wonBy("T2"), ["T1", "nobody", "T2"]]);
  });
}
