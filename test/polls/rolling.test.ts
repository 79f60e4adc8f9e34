import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { nextPairing, resolveRolling } from "../../src/draws/rolling.ts";
import { seatFor } from "../../src/draws/source.ts";
import { standardAdvancement } from "../../src/draws/standard-advancement.ts";
import { pairOf, startPolls } from "./scene.ts";
import { CHANNEL } from "./stand-in.ts";

const NEXT = ["POST", "/polls", { channel_id: CHANNEL, hours: 1 }] as const;

async function places(api): Promise<string> {
  return (await api.get("/standings")).standings.map(({ code, place }) => `${code}${place}`).join(" ");
}

test("it pairs as bracket bot's rule does, whatever ties and whichever polls are still open", () => {
  const moves = fc.array(fc.tuple(fc.boolean(), fc.nat(), fc.integer({ min: 0, max: 2 })), {
    maxLength: 80,
    size: "max",
  });
  const property = fc.property(fc.integer({ min: 2, max: 20 }), moves, (size, steps) => {
    const bot = Array.from({ length: size }, (_, sort) => ({ id: `e${sort}`, sort, last: 0, status: 0 }));
    const field = bot.map(({ id }) => id);
    const [matches, open, finishes] = [[], [], new Map()];
    for (const [posts, which, loser] of steps) {
      if (!posts && open.length > 0) {
        const [{ id, pair }] = open.splice(which % open.length, 1);
        const placings = pair.map((entry, index) => ({
          entry: entry.id,
          position: index === loser ? 2 : 1,
          out: false,
        }));
        finishes.set(id, { outcome: "completed", placings: placings.sort((a, b) => a.position - b.position) });
        for (const [index, entry] of pair.entries()) entry.status = index === loser ? 2 : 0;
        continue;
      }
      const pair = bot
        .filter(({ status }) => status === 0)
        .sort((a, b) => a.last - b.last || a.sort - b.sort)
        .slice(0, 2);
      const advance = standardAdvancement({ finishOf: ({ id }) => finishes.get(id) });
      const ours = nextPairing({ matches, field, resolved: resolveRolling(matches, field.map(seatFor), advance) });
      assert.deepEqual(ours?.entries, pair.length === 2 ? pair.map(({ id }) => id) : undefined);
      if (!ours) continue;
      const id = `m${matches.push({ id: `m${matches.length + 1}`, round: ours.round, slots: ours.entries.map(seatFor) })}`;
      for (const entry of pair) Object.assign(entry, { status: 1, last: matches.length });
      open.push({ id, pair });
    }
  });
  fc.assert(property, { seed: 3, numRuns: 100 });
});

test("after a tie both stay in, and the last one left is announced once", async (t) => {
  const api = await startPolls(t, ["A", "B", "C", "D", "E"]);
  assert.deepEqual([await api.play(2, 2), await api.play(3, 1)], ["A-B", "C-D"]);
  assert.equal(await places(api), "A1 B1 C1 E1 D5");
  assert.deepEqual((await api.get("/validation")).warnings, 0);
  assert.deepEqual([await api.play(0, 1), await api.play(1, 0)], ["E-A", "B-C"]);
  assert.equal((await api.get("/stages")).stages[0].finished, false);
  assert.equal(await api.play(1, 4), "A-B");
  await api.process();

  assert.equal(await places(api), "B1 A2 C3 E3 D5");
  assert.deepEqual((await api.get("/awards")).awards.first, ["B"]);
  assert.equal(api.discord.announcements.length, 1);
  assert.match(api.discord.announcements[0], /\*\*B\*\* is the champion of Main!/);
  assert.equal((await api.poll(5)).champion, "B");
  assert.deepEqual((await api.get("/entries/E/polls")).polls.map(pairOf), ["E-A"]);
  await api.refused(409, /B is the champion/, ...NEXT);
});

test("a match is live while its poll runs, and nobody is in two at once", async (t) => {
  const api = await startPolls(t, ["A", "B", "C"]);
  await api.post();
  const { matches } = await api.get("/matches?status=live");
  assert.deepEqual([matches[0].teams, matches[0].display_name], [["A", "B"], "Match 0"]);
  await api.refused(409, /Waiting for poll 1/, ...NEXT);
  await api.enter("D");
  assert.equal(pairOf(await api.post()), "C-D");
});

test("with one entry no poll is posted and no stage is made", async (t) => {
  const api = await startPolls(t, ["A"]);
  await api.refused(409, /needs two entries/, ...NEXT);
  assert.deepEqual((await api.get("/stages")).stages, []);
});

test("a correction that puts out somebody who has played since needs a cascade", async (t) => {
  const api = await startPolls(t, ["A", "B", "C"]);
  assert.deepEqual([await api.play(2, 1), await api.play(0, 5)], ["A-B", "C-A"]);
  const path = `/matches/${(await api.poll(1)).match_id}/result`;
  await api.refused(409, /Match 1 has been played/, "PUT", path, { winner: "B" });
  await api.ok("PUT", `${path}?cascade=clear`, { winner: "B" });

  assert.equal(await places(api), "B1 C1 A3");
  assert.equal((await api.poll(2)).champion, undefined);
  assert.equal(await api.play(1, 0), "C-B");
  assert.deepEqual(
    api.discord.announcements.map((text) => text.split("**")[1]),
    ["A", "C"],
  );
});

test("whoever withdraws during a poll gives a walkover, and is paired no more", async (t) => {
  const api = await startPolls(t, ["A", "B", "C", "D"]);
  await api.post();
  for (const code of ["A", "D"]) await api.ok("PATCH", `/entries/${code}`, { status: "withdrawn" });
  assert.equal((await api.poll(1)).outcome, "superseded");
  assert.equal(pairOf(await api.post()), "C-B");
});
