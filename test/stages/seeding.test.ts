import assert from "node:assert/strict";
import { test } from "node:test";
import { importCompetition } from "../../src/competition/actions/import.ts";
import { FormatName } from "../../src/competition/facts/stage.ts";
import { exportCompetition } from "../../src/interop/native/export.ts";
import { readNative } from "../../src/interop/native/import.ts";
import { startApp } from "../support/app.ts";
import { codes, startEvent } from "./event.ts";

const knockout = (seeding, more = {}) => ({ format: "single-elimination", seeding, ...more });
const linesOf = (matches) => matches.filter(({ round }) => round === 1).flatMap(({ teams }) => teams);

async function startWith(t, count, attributesOf) {
  const api = await startApp(t);
  await api.ok(
    "POST",
    "/entries",
    codes(count).map((code, index) => ({ code, name: code, attributes: attributesOf(index) })),
  );
  return api;
}

test("seeding by rating puts the best first and the unrated last, in every format", async (t) => {
  const api = await startWith(t, 4, (index) => [{}, { rating: [99, 5] }, { rating: "7.5" }, { rating: 9 }][index]);
  for (const format of FormatName.options) {
    const { stage } = await api.ok("POST", "/stages/preview", { format, seeding: { by: "rating" } });
    assert.deepEqual(stage.seeds, ["T4", "T3", "T2", "T1"], format);
  }
  await api.refused(400, /no entrant has a number at elo/, "POST", "/stages", knockout({ rating: "elo" }));
});

test("a previewed lot is reproduced from its seed", async (t) => {
  const event = await startEvent(t, 16);
  const preview = await event.ok("POST", "/stages/preview", knockout({ by: "lot", order: "tennis" }));
  assert.notDeepEqual(preview.stage.seeds, codes(16));
  await event.ok(
    "POST",
    "/stages",
    knockout({ by: "lot", order: "tennis" }, { random_seed: preview.stage.random_seed }),
  );
  assert.deepEqual(linesOf(await event.matches()), linesOf(preview.matches));
  await event.ok("PATCH", "/stages/knockout", { random_seed: "again" });
  assert.notDeepEqual(linesOf(await event.matches()), linesOf(preview.matches));
});

test("a tennis draw has its seeds on their lines, gives them the byes, and plays out", async (t) => {
  const event = await startEvent(t, 29, { format: "compass", seeding: { order: "tennis", seeds: 16 }, random_seed: 3 });
  assert.equal((await event.get("/stages/compass")).seeded, 8);
  const lines = linesOf(await event.matches());
  const at = (...numbers) =>
    numbers
      .map((line) => lines[line - 1])
      .sort()
      .join();
  assert.deepEqual([at(1), at(32), at(9, 24), at(5, 13, 20, 28)], ["T1", "T2", "T3,T4", "T5,T6,T7,T8"]);
  assert.deepEqual(lines.filter((_, line) => lines[line ^ 1] === null).sort(), ["T1", "T2", "T3"]);
  await event.playOut();
  assert.equal((await event.get("/stages/compass")).finished, true);
  await event.refused(400, /Use standard/, "POST", "/stages", { format: "round-robin", seeding: { order: "tennis" } });
});

test("compatriots are kept in different quarters and groups, and what cannot be avoided is reported", async (t) => {
  const api = await startWith(t, 16, (index) => ({ nation: "ABCD"[index % 4], post: `SO${index}` }));
  const nations = (teams) => new Set(teams.map((code) => code.slice(1) % 4)).size;
  const preview = (body) => api.ok("POST", "/stages/preview", { random_seed: 1, ...body });
  const avoid = { paths: ["attributes.nation"] };

  const { stage, matches } = await preview(knockout({ avoid }));
  assert.deepEqual(
    [0, 4, 8, 12].map((line) => nations(linesOf(matches).slice(line, line + 4))),
    [4, 4, 4, 4],
  );
  assert.deepEqual(stage.clashes, []);
  const groups = await preview({ format: "round-robin", seeding: { avoid } });
  assert.ok(groups.matches.every(({ teams }) => nations(teams) === 2));
  const crowded = await preview(knockout({ avoid: { paths: [{ path: "post", prefix: 2 }] } }));
  assert.deepEqual([crowded.stage.clashes.length, crowded.stage.clashes[0].shared], [8, "post SO"]);
  await api.refused(
    400,
    /no entrant has a value at natoin/,
    "POST",
    "/stages",
    knockout({ avoid: { paths: ["natoin"] } }),
  );
});

test("a club's two entries and a listed pair are put in opposite halves", async (t) => {
  const event = await startEvent(t, 7);
  await event.ok("POST", "/entries", { code: "T8", team_id: (await event.get("/entries/T1")).team_id });
  for (const random_seed of [1, 2, 3]) {
    const seeding = { by: "lot", avoid: { team: true, lists: [["T2", "T3"]] } };
    const top = linesOf((await event.ok("POST", "/stages/preview", knockout(seeding, { random_seed }))).matches).slice(
      0,
      4,
    );
    assert.deepEqual([top.includes("T1"), top.includes("T2")], [!top.includes("T8"), !top.includes("T3")]);
  }
});

test("open lines are filled by hand or by lot, and a played match keeps its entrants", async (t) => {
  const event = await startEvent(t, 4, knockout({ placement: "seeds-only" }));
  const change = ["PATCH", "/stages/knockout/lines"] as const;
  assert.equal(await event.seedsOf("knockout"), "T1 T2 ??? ???");
  await event.ok(...change, { lines: [{ seed: 4, entry: "T3" }], fill: true });
  await event.ok(...change, { lines: [{ seed: 1, entry: "T2" }] });
  assert.equal(await event.seedsOf("knockout"), "T2 T1 T4 T3");
  await event.score("Semi-final 1", { winner: "T2" });
  await event.refused(409, /has been played/, ...change, { lines: [{ seed: 1, entry: "T1" }] });
  await event.refused(400, /has 4 seeds/, ...change, { lines: [{ seed: 5, entry: "T1" }] });
});

test("a stage can take the entries that pass a filter", async (t) => {
  const api = await startWith(t, 4, (index) => ({ qualifying: index > 1 }));
  assert.deepEqual((await api.ok("POST", "/stages", { format: "swiss", where: "qualifying:true" })).seeds, [
    "T3",
    "T4",
  ]);
});

test("flights split the entries by ranking, and are replaced only on request", async (t) => {
  const api = await startWith(t, 10, (index) => ({ ranking: 10 - index }));
  const flights = { flights: 3, rating: "ranking", stage: { format: "round-robin" } };
  const split = async (more) =>
    (await api.ok("POST", "/flights", { ...flights, ...more })).stages.map(({ name, seeds }) => `${name}: ${seeds}`);
  assert.deepEqual(await split(), ["Flight 1: T10,T9,T8,T7", "Flight 2: T6,T5,T4,T3", "Flight 3: T2,T1"]);
  await api.refused(409, /replace: true/, "POST", "/flights", flights);
  await api.refused(400, /Try 3 flights, or the shuttle/, "POST", "/flights", {
    ...flights,
    flights: 4,
    replace: true,
  });
  assert.equal((await split({ split: "shuttle", names: ["Gold"], replace: true }))[0], "Gold: T10,T5,T4");
  assert.equal((await api.get("/stages")).stages.length, 3);
});

test("divisions, pairs, draws and rounds survive export and import", async (t) => {
  const event = await startEvent(t, 6, knockout({ order: "tennis", placement: "seeds-only" }), { format: "swiss" });
  await event.ok("POST", "/divisions", { name: "Doubles", eligibility: { rating: { max: 9 } } });
  const members = ["Ann", "Bo"].map((name) => ({
    name,
    attributes: { rating: 5 },
    personal: { birth_date: "2001-02-03" },
  }));
  await event.ok("POST", "/entries", { division: "doubles", status: "alternate", members });
  await event.withdraw("T6");

  const copy = await startApp(t);
  const file = JSON.stringify(
    await exportCompetition(event.desk.store, (await event.desk.read(undefined)).facts.competition.id),
  );
  await importCompetition(copy.desk, { name: "test" }, readNative(JSON.parse(file)));
  for (const path of ["/divisions", "/entries", "/stages", "/matches", "/directory/teams"]) {
    assert.deepEqual(await copy.ok("GET", path), await event.ok("GET", path), path);
  }
});
