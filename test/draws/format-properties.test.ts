import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import * as draws from "../../src/draws/index.ts";
import { seededRandom } from "../../src/random.ts";
import { byLot, Tournament } from "./tournament.ts";

/** `losses` bounds the losses of everybody but the champion; `played` bounds the matches, for n entrants. */
const FORMATS = {
  single: { draw: draws.singleElimination, losses: [1, 1], played: (n) => [n - 1, n - 1] },
  "third place": { draw: (n) => draws.singleElimination(n, { third_place: true }), losses: [1, 2] },
  "every place": { draw: (n) => draws.singleElimination(n, { playoffs: "all" }), distinct: true },
  compass: { draw: draws.compass, losses: [1, 4] },
  double: { draw: draws.doubleElimination, losses: [2, 2], played: (n) => [2 * n - 2, 2 * n - 1] },
  "double, no final": { draw: (n) => draws.doubleElimination(n, { grand_final: "none" }), losses: [1, 2] },
  "last chance": { draw: draws.lastChance, losses: [1, 2], played: (n) => [2 * n - 2, 2 * n - 2] },
  triple: { draw: draws.tripleElimination, losses: [3, 3], played: (n) => [3 * n - 3, 3 * n - 1] },
  "first-round consolation": { draw: draws.consolation, losses: [1, 2] },
  "first-match consolation": { draw: (n) => draws.consolation(n, { consolation: "first-match" }), losses: [1, 2] },
  "feed-in consolation": { draw: (n) => draws.consolation(n, { consolation: "feed-in" }), losses: [1, 2] },
  rebuy: { draw: draws.rebuy, losses: [1, 2] },
  staggered: { draw: draws.staggered, losses: [1, 1], played: (n) => [n - 1, n - 1] },
};

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 5, numRuns: 30 });
const sizes = fc.oneof(fc.integer({ min: 2, max: 9 }), fc.integer({ min: 10, max: 70 }));
const within = (value, [least, most], what) => assert.ok(least <= value && value <= most, `${what}: ${value}`);

function nobodyTwice(ready) {
  const playing = ready.flatMap(({ entrants }) => entrants);
  assert.equal(new Set(playing).size, playing.length, "somebody is in two places");
}

function assertFinished(tournament) {
  assert.deepEqual([...tournament.withStatus("waiting"), ...tournament.withStatus("live")], [], "the draw stalled");
  assert.deepEqual(tournament.standings.map(({ entry }) => entry).sort(), tournament.entrants.toSorted());
}

function lossesOf(tournament, entry, cut = 1) {
  return Object.values(tournament.results).filter(({ order }) => order.indexOf(entry) >= cut).length;
}

for (const [name, { draw, losses, played, distinct }] of Object.entries(FORMATS)) {
  test(`${name}: it plays to one champion, and the rest go out on the format's number of losses`, () => {
    check(sizes, fc.nat(), (count, seed) => {
      const tournament = new Tournament(draw(count), count).playOut(byLot(seed), nobodyTwice);
      assertFinished(tournament);
      const [champion, ...others] = tournament.standings;
      assert.equal(champion.out, false);
      for (const [index, { entry, place, out }] of others.entries()) {
        assert.ok(out && place > 1);
        if (losses) within(lossesOf(tournament, entry), losses, `losses of ${entry}`);
        if (distinct) assert.equal(place, index + 2);
      }
      if (played) within(Object.keys(tournament.results).length, played(count), "matches played");
    });
  });

  test(`${name}: clearing a result restores the state before it`, () => {
    check(sizes, fc.nat(), (count, seed) => {
      const tournament = new Tournament(draw(count), count);
      const decide = byLot(seed);
      const earlier = [];
      tournament.playOut(decide, (ready) => earlier.push({ state: tournament.resolved, ready }));
      for (const { state, ready } of earlier.toReversed()) {
        for (const { id } of ready) delete tournament.results[id];
        assert.deepEqual(tournament.resolved, state);
      }
    });
  });

  test(`${name}: withdrawals and double walkovers stall nothing and undo no result`, () => {
    check(sizes, fc.nat(), (count, seed) => {
      const [random, decide, withdrawn] = [seededRandom(seed), byLot(seed), []];
      const tournament = new Tournament(draw(count), count, { withdrawn });
      for (let ready = tournament.withStatus("ready"); ready.length > 0; ready = tournament.withStatus("ready")) {
        nobodyTwice(ready);
        for (const { id, entrants } of ready) {
          tournament.results[id] = random() < 0.15 ? { outcome: "double_walkover" } : decide(entrants);
        }
        const leaver = String(1 + Math.floor(random() * count));
        if (!withdrawn.includes(leaver)) withdrawn.push(leaver);
      }
      assertFinished(tournament);
      const reported = tournament.withStatus("done").filter(({ automatic }) => !automatic);
      assert.equal(reported.length, Object.keys(tournament.results).length);
    });
  });

  test(`${name}: feeders are in earlier rounds, ids and names are unique, at any size up to 4,096`, () => {
    for (const count of [2, 3, 5, 12, 100, 4096]) {
      const matches = draw(count);
      const rounds = new Map();
      for (const { id, round, slots } of matches) {
        for (const { match } of slots.filter(({ kind }) => kind === "place")) assert.ok(rounds.get(match) < round, id);
        rounds.set(id, round);
      }
      assert.equal(rounds.size, matches.length);
      assert.equal(new Set(matches.map((match) => match.name)).size, matches.length);
      const seeds = matches.flatMap(({ slots }) => slots.flatMap(({ seed }) => seed ?? []));
      assert.deepEqual([seeds.length, new Set(seeds).size, Math.max(...seeds)], [count, count, count]);
    }
  });
}

for (const [lives, draw] of [
  [1, draws.singleEliminationHeats],
  [2, draws.doubleEliminationHeats],
]) {
  test(`with several in a match, all but the finalists miss the cut ${lives} time(s), and no match is idle`, () => {
    const property = fc.property(sizes, fc.integer({ min: 3, max: 8 }), fc.nat(), (count, per_match, seed) => {
      const advance = 1 + (seed % (lives === 1 ? per_match - 1 : Math.floor(per_match / 2)));
      const matches = draw(count, { per_match, advance });
      const tournament = new Tournament(matches, count, { advance }).playOut(byLot(seed), nobodyTwice);
      assertFinished(tournament);
      const done = tournament.withStatus("done");
      assert.equal(done.length, matches.length);
      const finalists = done.pop().entrants;
      for (const { entrants } of done) within(entrants.length, [advance + 1, per_match], "entrants in a match");
      const top = tournament.standings.slice(0, finalists.length);
      assert.deepEqual(
        top.map(({ entry }) => entry),
        tournament.results[matches.at(-1).id].order,
      );
      for (const { entry } of tournament.standings.slice(top.length))
        assert.equal(lossesOf(tournament, entry, advance), lives);
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });
}

test("a qualifying knockout leaves exactly its qualifiers, who are the top seeds if form holds", () => {
  check(sizes, fc.nat(), (count, pick) => {
    const qualifiers = 1 + (pick % (count - 1));
    const tournament = new Tournament(draws.singleElimination(count, { qualifiers }), count).playOut();
    assert.equal(Object.keys(tournament.results).length, count - qualifiers);
    const through = tournament.standings.filter(({ out }) => !out).map(({ entry }) => entry);
    assert.deepEqual(through, tournament.entrants.slice(0, qualifiers));
  });
});

test("in a round robin everybody meets each group-mate once a leg, once a round, on even sides", () => {
  check(sizes, fc.nat(), fc.integer({ min: 1, max: 2 }), (count, pick, legs) => {
    const matches = draws.roundRobin(count, { groups: 1 + (pick % Math.min(5, Math.floor(count / 2))), legs });
    const tournament = new Tournament(matches, count);
    const tables = draws.groupTables(matches, tournament.playOut().resolved, tournament.entrants);
    const groupSizes = [...tables.values()].map((rows) => rows.length);
    assert.ok(Math.max(...groupSizes) - Math.min(...groupSizes) <= 1);
    assert.deepEqual(
      [...tables.values()]
        .flat()
        .map(({ entry }) => entry)
        .sort(),
      tournament.entrants.toSorted(),
    );
    for (const rows of tables.values()) {
      for (const { entry, place, won } of rows) {
        const own = tournament.matches.filter(({ slots }) => slots.some(({ seed }) => seed === Number(entry)));
        assert.equal(new Set(own.map(({ round }) => round)).size, legs * (rows.length - 1));
        assert.equal(won, legs * (rows.length - place));
        const onTop = own.filter(({ slots }) => slots[0].seed === Number(entry)).length;
        assert.ok(Math.abs(2 * onTop - own.length) <= legs % 2);
      }
    }
  });
});

test("a series of any length stalls no format, and plays one game at a time", () => {
  check(
    fc.constantFrom(...Object.values(FORMATS)),
    fc.integer({ min: 2, max: 12 }),
    fc.nat(),
    ({ draw }, count, seed) => {
      const games = 3 + 2 * (seed % 2);
      const tournament = new Tournament(draws.bestOf(games, draw(count)), count).playOut(byLot(seed), nobodyTwice);
      assertFinished(tournament);
      for (const { finish } of tournament.withStatus("done").filter(({ parent_id }) => !parent_id)) {
        assert.equal(finish.placings[0].score, (games + 1) / 2);
      }
    },
  );
});
