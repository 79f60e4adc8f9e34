import assert from "node:assert/strict";
import { test } from "node:test";
import { startCourt } from "../points/court.ts";
import { startEvent } from "../stages/event.ts";
import { startArena } from "../support/arena.ts";

/** The address that undoes the latest change that can be undone. */
async function latest({ ok }) {
  const { events } = await ok("GET", "/audit");
  return `/audit/${events.find(({ undoable }) => undoable).id}/undo`;
}

test("a result, a correction and a clearing are each undone, and so is an undo", async (t) => {
  const event = await startEvent(t, 4, { format: "single-elimination" });
  const { ok, refused, score, matches, resultPath } = event;
  for (const change of [
    () => score("Semi-final 1", { scores: { T1: 2, T4: 1 } }),
    () => score("Semi-final 1", { sets: [[3, 6]] }),
    async () => ok("DELETE", await resultPath("Semi-final 1")),
  ]) {
    const before = await matches();
    await change();
    const [after, undo] = [await matches(), await latest(event)];
    assert.equal((await ok("POST", undo)).events.length, 1);
    assert.deepEqual(await matches(), before);
    await refused(409, /later change to the result of Semi-final 1/, "POST", undo);
    await ok("POST", await latest(event));
    assert.deepEqual(await matches(), after);
  }
});

for (const cascade of ["clear", "swap"]) {
  test(`undoing a correction brings back all that its ${cascade} changed`, async (t) => {
    const event = await startEvent(t, 8, { format: "double-elimination" });
    const { ok, playOut, matches, resultPath } = event;
    await playOut();
    const before = await matches();
    await ok("PUT", await resultPath("Winners' quarter-final 1", `?cascade=${cascade}`), { winner: "T8" });
    const after = await matches();
    assert.ok((await ok("POST", await latest(event))).events.length > 3);
    assert.deepEqual(await matches(), before);
    await ok("POST", await latest(event));
    assert.deepEqual(await matches(), after);
  });
}

test("an undo names the later match that depends on it, whatever cascade is asked for", async (t) => {
  const event = await startEvent(t, 4, { format: "single-elimination" });
  const { ok, refused, score, resultPath } = event;
  await score("Semi-final 1", { winner: "T1" });
  const undo = await latest(event);
  await score("Semi-final 2", { winner: "T2" });
  await score("Final", { winner: "T1" });
  const { details } = await refused(409, /decided who plays in Final/, "POST", `${undo}?cascade=clear`);
  assert.equal(details.blocking.length, 1);

  await ok("PUT", await resultPath("Semi-final 1", "?cascade=clear"), { winner: "T4" });
  const correction = await latest(event);
  await score("Final", { winner: "T4" });
  await refused(409, /result of Final/, "POST", correction);
});

test("a result that a Swiss round was paired on, or that points gave, is not undone", async (t) => {
  const swiss = await startEvent(t, 4, { format: "swiss" });
  await swiss.playOut();
  await swiss.ok("POST", "/stages/swiss/rounds");
  await swiss.refused(409, /Round 2 match 1/, "POST", await latest(swiss));
  const court = await startCourt(t);
  await court.toMatchPoint();
  await court.play("A");
  await court.refused(409, /point by point/, "POST", await latest(court));
});

test("a delay is undone, unless a later one or a played match depends on it", async (t) => {
  const api = await startArena(t);
  const matches = async () => (await api.get("/matches")).matches;
  const delay = async (num) =>
    api.ok("POST", "/delays", { seconds: 10, at: (await matches()).find((each) => each.num === num).times.slot.start });
  const before = await matches();
  await delay(0);
  const first = await latest(api);
  await delay(1);
  await api.refused(409, /was timed by it/, "POST", first);
  await api.ok("POST", await latest(api));
  await api.ok("POST", first);
  assert.deepEqual(await matches(), before);

  await api.ok("POST", await latest(api));
  const again = await latest(api);
  await api.ok("PUT", `/matches/${before[0].id}/result`, { winner: before[0].teams[0] });
  await api.refused(409, /begun at the new time in Match 0/, "POST", again);
});

test("only an admin undoes, and only a result or a delay of this competition", async (t) => {
  const event = await startEvent(t, 2, { format: "single-elimination" });
  const [stage] = (await event.ok("GET", "/audit")).events;
  await event.refused(409, /Only a change to a result/, "POST", `/audit/${stage.id}/undo`);
  await event.playOut();
  const undo = await latest(event);
  await event.ok("POST", "/competitions", { slug: "other", name: "Other" });
  await event.refused(404, /has no change/, "POST", `/competitions/other${undo}`);
  await event.refused(403, /admin/, "POST", undo, undefined, { token: await event.tokenFor("scorer") });
});
