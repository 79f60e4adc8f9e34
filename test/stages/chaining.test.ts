import assert from "node:assert/strict";
import { test } from "node:test";
import { favourite, startEvent } from "./event.ts";

const GROUPS = { format: "round-robin", name: "Groups" };
const playoff = (name, places) => ({ format: "single-elimination", name, from: "groups", places });
const labels = ({ slots }) => slots.map(({ label }) => label).join(" v ");

test("group places feed Gold and Silver, shown as placeholders until the groups end", async (t) => {
  const event = await startEvent(t, 8, GROUPS, playoff("Gold", [1, 2]), playoff("Silver", [3, 4]));
  assert.equal(labels(await event.named("Semi-final 1", "gold")), "1st in Group A v 2nd in Group B");
  await event.playOut("stage=groups");
  assert.deepEqual(
    [await event.teamsIn("Semi-final 1", "gold"), await event.seedsOf("silver")],
    ["T1 T3", "T5 T6 T8 T7"],
  );
  await event.playOut();
  assert.equal(await event.places("silver"), "T5:1 T6:2 T8:3 T7:3");
  assert.deepEqual((await event.get("/awards")).awards.first, ["T1"]);
  const groups = (await event.standings("groups")).map(
    ({ code, group, group_place }) => `${code} ${group} ${group_place}`,
  );
  assert.deepEqual(groups.slice(0, 4), ["T1 Group A 1", "T2 Group B 1", "T4 Group A 2", "T3 Group B 2"]);
});

test("a place feeds one playoff, and places are consecutive unless that is lifted", async (t) => {
  const event = await startEvent(t, 8, GROUPS, playoff("Gold", [1]));
  await event.refused(409, /place 1 of Groups already goes to Gold/, "POST", "/stages", playoff("Silver", [1, 2]));
  await event.refused(400, /3 is skipped/, "POST", "/stages", playoff("Silver", [2, 4]));
  await event.refused(400, /no place 5. The last is 4/, "POST", "/stages", playoff("Silver", [4, 5]));
  await event.refused(409, /Gold is seeded from Groups/, "PATCH", "/stages/groups", { groups: 4 });
  await event.ok("POST", "/stages", { ...playoff("Silver", [2, 4]), allow_gaps: true });
});

test("a tie across the cut holds the playoff until the organiser orders it", async (t) => {
  const event = await startEvent(t, 3, GROUPS, playoff("Gold", [1, 2]));
  await event.playOut("stage=groups", (teams) => (teams.includes("T2") ? favourite(teams) : { winner: "T3" }));
  assert.equal(await event.seedsOf("gold"), "??? ???");
  assert.match((await event.get("/stages/gold")).notice, /T1, T2, T3 are level across the cut.*tie-order/);
  await event.ok("PUT", "/stages/groups/tie-order", { entries: ["T3", "T1", "T2"] });
  assert.deepEqual(
    [await event.seedsOf("gold"), (await event.standings("groups"))[0].decided_by],
    ["T3 T1", "organiser"],
  );
});

test("the best runner-up joins three group winners", async (t) => {
  const groups = { ...GROUPS, groups: 3 };
  const event = await startEvent(t, 6, groups, { format: "single-elimination", from: "groups", top: 4 });
  await event.playOut("stage=groups", (teams) => ({
    scores: Object.fromEntries(teams.map((code) => [code, 9 - code.slice(1)])),
  }));
  assert.equal(await event.seedsOf("knockout"), "T1 T2 T3 T4");
});

test("a qualifier who withdraws keeps their group place, and a lucky loser can take their line", async (t) => {
  const event = await startEvent(t, 4, GROUPS, playoff("Gold", [1, 2]));
  await event.playOut("stage=groups");
  await event.withdraw("T2");
  assert.deepEqual(
    [await event.places("groups"), (await event.named("Final")).outcome],
    ["T1:1 T2:2 T3:3 T4:4", "walkover"],
  );
  await event.ok("POST", "/stages/gold/replacements", { leaving: "T2" });
  const final = await event.named("Final");
  assert.deepEqual([final.teams, final.status], [["T1", "T3"], "ready"]);
});

test("a corrected group result reaches the playoff, but not past a played match unasked", async (t) => {
  const event = await startEvent(t, 3, GROUPS, playoff("Gold", [1, 2]));
  await event.playOut();
  const { id } = (await event.matches("stage=groups&team=T3")).find(({ teams }) => teams.includes("T2"));
  await event.refused(409, /^Final/, "PUT", `/matches/${id}/result`, { winner: "T3" });
  await event.ok("PUT", `/matches/${id}/result?cascade=swap`, { winner: "T3" });
  assert.equal(await event.places("gold"), "T1:1 T3:2 T2:3");
});

const QUALIFYING = { format: "single-elimination", qualifiers: 2, entries: ["T3", "T4", "T5", "T6"] };

test("a main draw takes the qualifiers, behind everybody who did not have to qualify", async (t) => {
  const event = await startEvent(t, 6, QUALIFYING, { format: "single-elimination", from: "qualifying" });
  assert.equal((await event.named("Semi-final 1")).slots[1].label, "Qualifier 2");
  await event.playOut();
  assert.equal(await event.places(), "T1:1 T2:2 T3:3 T4:3 T5:5 T6:5");
});

test("a main draw can be made first, and its qualifiers placed later by hand or by lot", async (t) => {
  const main = { format: "single-elimination", name: "Main", entries: ["T1", "T2"], reserved: 2 };
  const event = await startEvent(t, 6, main, { ...QUALIFYING, before: "main" });
  await event.ok("PATCH", "/stages/main", { from: "qualifying", hold_qualifiers: true });
  assert.deepEqual([await event.playOut(), await event.seedsOf("main")], [2, "T1 T2 ??? ???"]);

  const place = async (body) => (await event.ok("PUT", "/stages/main/qualifiers", body)).seeds.join(" ");
  const byLot = await place({ random_seed: 3 });
  assert.equal(await place({ entries: ["T4", "T3"] }), "T1 T2 T4 T3");
  await event.score("Qualifying round 1 match 1", { winner: "T6" });
  assert.equal(await event.seedsOf("main"), "T1 T2 T6 T4");
  await event.score("Qualifying round 1 match 1", { winner: "T3" });
  assert.equal(await place({ random_seed: 3 }), byLot);
  await event.refused(400, /list 2/, "PUT", "/stages/main/qualifiers", { entries: ["T3"] });
});

test("on two courts nobody is in two places, and each match starts after those that feed it", async (t) => {
  const event = await startEvent(t, 7);
  for (const name of ["A", "B"]) await event.ok("POST", "/arenas", { name });
  await event.ok("POST", "/periods", {
    description: "Day",
    start_time: "2030-06-01T09:00:00Z",
    end_time: "2030-06-01T20:00:00Z",
  });
  await event.ok("POST", "/stages", { ...GROUPS, groups: 2 });
  await event.ok("POST", "/stages", { ...playoff("Gold", [1, 2]), format: "double-elimination", best_of: 3 });
  await event.playOut();

  const timed = (await event.matches()).filter(({ times, status }) => times && status === "done");
  const bookings = timed.flatMap(({ teams, arena, times }) =>
    [...teams, arena].map((who) => `${who} ${times.slot.start}`),
  );
  assert.deepEqual([timed.length, new Set(bookings).size], [9 + 12, bookings.length]);
  for (const { slots, times, type } of timed.filter((match) => match.type === "knockout")) {
    const feeders = timed.filter(
      (other) => other.type !== type || slots.some(({ match }) => match && match === other.parent),
    );
    assert.ok(feeders.every((feeder) => feeder.times.slot.end <= times.slot.start));
  }
});

test("a playoff waits for groups that run past the start of its own period", async (t) => {
  const event = await startEvent(t, 4);
  for (const [type, from, to] of [
    ["league", "09:00", "09:10"],
    ["knockout", "09:12", "10:00"],
  ]) {
    const [start_time, end_time] = [from, to].map((time) => `2030-06-01T${time}:00Z`);
    await event.ok("POST", "/periods", { type, description: type, start_time, end_time });
  }
  for (const stage of [GROUPS, playoff("Gold", [1, 2])]) await event.ok("POST", "/stages", stage);
  assert.match((await event.named("Final")).times.slot.start, /T09:30:00/);
});

test("in a playoff drawn by lot, placeholders and lucky losers follow the lot", async (t) => {
  const byLot = { ...playoff("Gold", [1, 2, 3, 4]), seeding: { by: "lot" }, random_seed: 1 };
  const event = await startEvent(t, 5, GROUPS, byLot);
  const promised = (await event.matches("stage=gold&round=1")).flatMap(({ slots }) =>
    slots.map(({ label }) => `T${label[0]}`),
  );
  assert.notDeepEqual(promised, ["T1", "T4", "T2", "T3"]);
  await event.playOut("stage=groups");
  await event.ok("POST", "/stages/gold/replacements", { leaving: promised[0] });
  const seated = (await event.matches("stage=gold&round=1")).flatMap(({ teams }) => teams);
  assert.deepEqual(seated, promised.with(0, "T5"));
});

test("those who have no knockout match share the places that they shared in the league", async (t) => {
  const league = { format: "league", matches: [{ teams: ["T1", "T2", "T3", "T4"] }] };
  const event = await startEvent(t, 4, league, { format: "single-elimination", from: "league", top: 2 });
  assert.equal(await event.places(), "T4:1 T3:1 T2:1 T1:1");
  await event.playOut("stage=league", () => ({ scores: { T1: 9, T2: 5, T3: 1, T4: 1 } }));
  await event.playOut();
  assert.equal(await event.places(), "T1:1 T2:2 T4:3 T3:3");
});

test("a qualifying stage put before a main draw takes those who have no line in it", async (t) => {
  const main = { format: "single-elimination", slug: "main", entries: ["T1", "T2", "T3"], reserved: 1 };
  const event = await startEvent(t, 5, main, { format: "single-elimination", qualifiers: 1, before: "main" });
  assert.equal(await event.seedsOf("qualifying"), "T4 T5");
  await event.ok("PATCH", "/stages/main", { from: "qualifying" });
});
