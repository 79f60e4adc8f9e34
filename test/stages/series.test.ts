import assert from "node:assert/strict";
import { test } from "node:test";
import { startEvent } from "./event.ts";

const cup = (options = {}) => ({ format: "single-elimination", slug: "cup", ...options });
const tie_format = { collections: [{ name: "Singles", type: "singles", count: 3 }] };

async function start(t, entrants, stage) {
  const event = await startEvent(t, entrants, stage);
  const path = async (name) => `/matches/${(await event.named(name)).id}`;
  const whole = async () => (await event.matches()).filter(({ parent }) => !parent);
  return {
    ...event,
    path,
    whole,
    lengths: async () => (await whole()).map(({ best_of = 1 }) => best_of).join(" "),
    partsOf: async (id) => (await event.matches()).filter(({ parent }) => parent === id),
  };
}

test("best_of_final lengthens the match for the title and no other", async (t) => {
  const { lengths, playOut, places, ok, whole, refused } = await start(
    t,
    4,
    cup({ best_of: 3, best_of_final: 5, third_place: true }),
  );
  assert.equal(await lengths(), "3 3 3 5");
  assert.deepEqual([await playOut(), await places()], [9, "T1:1 T2:2 T3:3 T4:4"]);
  for (const [format, finals] of [
    ["double-elimination", ["Grand final", "Grand final reset"]],
    ["consolation", ["Final"]],
    ["compass", ["East final"]],
  ]) {
    const { id } = await ok("POST", "/stages", { format, best_of_final: 3 });
    const series = (await whole()).filter(({ stage, best_of }) => stage === id && best_of);
    assert.deepEqual(
      series.map(({ display_name }) => display_name.replace(/ \(#.*/, "")),
      finals,
    );
  }
  await refused(400, /has no final/, "POST", "/stages", {
    format: "single-elimination",
    qualifiers: 2,
    best_of_final: 3,
  });
  await refused(400, /cannot also be a series/, "POST", "/stages", {
    format: "single-elimination",
    tie_format,
    best_of_final: 3,
  });
});

test("a match that has not begun becomes a series and a single match again", async (t) => {
  const { ok, refused, path, matches, score, lengths, named } = await start(t, 4, cup());
  const [semi, before] = [await path("Semi-final 1"), await matches()];
  assert.equal((await ok("PATCH", semi, { best_of: 3 })).best_of, 3);
  await ok("PATCH", semi, { best_of: 1 });
  assert.deepEqual(await matches(), before);

  await ok("PATCH", semi, { best_of: 3 });
  await score("Semi-final 1, game 1", { winner: "T4" });
  await refused(409, /has begun/, "PATCH", semi, { best_of: 5 });
  await refused(400, /part of a series/, "PATCH", await path("Semi-final 1, game 2"), { best_of: 3 });
  await ok("PATCH", semi, { best_of: 3 });
  await score("Semi-final 1, game 2", { winner: "T4" });
  assert.deepEqual([await lengths(), (await named("Final")).teams[0]], ["3 1 1", "T4"]);
});

test("a round or a stage changes the length only of what has not begun", async (t) => {
  const { ok, refused, score, lengths, named } = await start(t, 4, cup());
  await score("Semi-final 1", { scores: { T1: 21, T4: 7 } });
  const { notices } = await ok("PATCH", "/stages/cup/rounds/1", { best_of: 3 });
  assert.deepEqual([await lengths(), notices.length], ["1 3 1", 1]);
  await score("Semi-final 2, game 1", { winner: "T2" });
  await refused(409, /has begun/, "PATCH", "/stages/cup/rounds/1", { best_of: 5 });
  await refused(404, /no match in round 9/, "PATCH", "/stages/cup/rounds/9", { best_of: 5 });
  await ok("PATCH", "/stages/cup", { best_of: 7 });
  assert.deepEqual([await lengths(), (await named("Semi-final 1")).winner], ["1 3 7", "T1"]);
});

test("a Swiss plays series, and pairs on who won them", async (t) => {
  const { ok, playOut, standings, lengths } = await start(t, 5, { format: "swiss", slug: "swiss", best_of: 3 });
  assert.deepEqual([await lengths(), await playOut()], ["3 3 1", 4]);
  assert.deepEqual(
    (await standings()).map(({ points }) => points),
    [1, 1, 1, 0, 0],
  );
  assert.equal((await ok("POST", "/stages/swiss/rounds")).round, 2);
  await ok("DELETE", "/stages/swiss/rounds/2");
  assert.equal(await lengths(), "3 3 1");
});

test("a match's booking passes to its first game and back", async (t) => {
  const { ok, path, named } = await start(t, 2, cup());
  const final = await path("Final");
  await ok("PATCH", `${final}/booking`, { date: "2030-06-01", time: "10:00" });
  await ok("PATCH", final, { best_of: 3 });
  assert.equal((await named("Final, game 1")).booking.time, "10:00");
  assert.equal((await ok("PATCH", final, { best_of: null })).booking.time, "10:00");
});

test("a series takes only a score that its games could give", async (t) => {
  const { refused, score, path } = await start(t, 2, cup({ best_of: 3 }));
  const result = `${await path("Final")}/result`;
  for (const [T1, T2] of [
    [7, 0],
    [3, 0],
    [2, 2],
    [1.5, 0],
    [2, -1],
  ]) {
    await refused(400, /impossible in Final .* a best of 3/, "PUT", result, { scores: { T1, T2 } });
  }
  assert.equal((await score("Final", { scores: { T1: 1, T2: 2 } })).winner, "T2");
});

for (const [kind, options] of [
  ["series", { best_of: 3 }],
  ["team tie", { tie_format }],
]) {
  test(`a ${kind} that is marked as under way is live until its parts decide it`, async (t) => {
    const { score, named, partsOf, ok, refused, path } = await start(t, 2, cup(options));
    const { id, status } = await score("Final", { outcome: "in_progress" });
    assert.equal(status, "live");
    for (const part of (await partsOf(id)).slice(0, 2)) await ok("PUT", `/matches/${part.id}/result`, { winner: "T2" });
    assert.equal((await named("Final")).winner, "T2");
    for (const outcome of ["suspended", "to_be_played"]) {
      await refused(409, /follows the results/, "PUT", `${await path("Final")}/result`, { outcome });
    }
  });

  test(`a ${kind} takes its unplayed parts to a new arena, and has no time of its own`, async (t) => {
    const { ok, refused, path, partsOf, named } = await start(t, 2, cup(options));
    for (const name of ["A", "B"]) await ok("POST", "/arenas", { name });
    const [final, { id }] = [await path("Final"), await named("Final")];
    await ok("PUT", `/matches/${(await partsOf(id))[0].id}/result`, { winner: "T1" });
    assert.equal((await ok("PATCH", final, { arena: "B" })).arena, "B");
    assert.deepEqual(
      (await partsOf(id)).map(({ arena }) => arena),
      ["A", "B", "B"],
    );
    for (const patch of [{ start_time: "2030-06-01T10:00:00Z" }, { gap_before: 60 }, { time_slot: 4 }]) {
      await refused(409, /times of their own/, "PATCH", final, patch);
    }
    await ok("PATCH", final, { arena: "B", start_time: null, gap_before: 0, time_slot: null });
  });
}

test("a renamed series renames its games", async (t) => {
  const { ok, path, partsOf } = await start(t, 2, cup({ best_of: 2 }));
  await ok("PATCH", await path("Final, game 2"), { name: "Decider" });
  const { id } = await ok("PATCH", await path("Final"), { name: "Title" });
  assert.deepEqual(
    (await partsOf(id)).map(({ display_name }) => display_name),
    ["Title, game 1 (#1)", "Decider (#2)"],
  );
});

test("what a bye, a sub-match, a booked match or a walkover would ignore is refused", async (t) => {
  const { ok, refused, path, withdraw, matches } = await start(t, 3, cup());
  await ok("POST", "/arenas", { name: "A" });
  const [bye, semi, final] = [await path("Semi-final 1"), await path("Semi-final 2"), await path("Final")];
  await refused(409, /is a bye/, "PATCH", bye, { arena: "A" });
  await ok("PATCH", `${semi}/booking`, { date: "2030-06-01", time: "10:00" });
  await refused(409, /is booked/, "PATCH", semi, { start_time: "2030-06-01T12:00:00Z" });
  await ok("PATCH", final, { tie_format });
  await refused(400, /cannot also be a series/, "PATCH", final, { best_of: 3 });
  await refused(409, /follow the tie's/, "PATCH", `/matches/${(await matches()).at(-1).id}`, { bracket: "Other" });
  await withdraw("T3");
  await refused(409, /is a walkover/, "PUT", `${semi}/result`, { outcome: "in_progress" });
});
