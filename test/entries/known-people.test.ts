import assert from "node:assert/strict";
import { test } from "node:test";
import { entrantsOf, partnersIn } from "../../src/competition/entrants.ts";
import { nameKey } from "../../src/competition/known-people.ts";
import { startApp } from "../support/app.ts";

const DIVISIONS = [{ name: "Singles" }, { name: "Doubles", eligibility: { entrants: "pairs" } }];
const namesOf = (rows) => rows.map(({ name }) => name);

test("names are the same whatever their case, accents and spacing", () => {
  assert.equal(nameKey(" JOSÉ  o’Neil-Sørensen"), nameKey("Jose ONeil Sorensen"));
  assert.notEqual(nameKey("Ana Silva"), nameKey("Anna Silva"));
  assert.notEqual(nameKey("-"), nameKey("."));
});

test("a division's name suggests what it is for", () => {
  const names = ["Mixed doubles", "Herrendoppel", "Double elimination", "Équipes", "Open"];
  assert.deepEqual(
    names.map((name) => entrantsOf({ name, eligibility: {} })),
    ["pairs", "pairs", "singles", "squads", "singles"],
  );
  assert.deepEqual(["A and B/C", "A & B", "Sandy", "A / B / C", "A /"].map(partnersIn), [
    ["A and B", "C"],
    ["A", "B"],
    undefined,
    undefined,
    undefined,
  ]);
});

test("two names in one are a pair only in a division that is set to be for pairs", async (t) => {
  const api = await startApp(t);
  await api.ok("POST", "/divisions", [...DIVISIONS, { name: "Old doubles" }]);
  const name = "Ana Silva/Bo Lind";
  const pair = await api.ok("POST", "/entries", { name, division: "doubles" });
  assert.deepEqual([pair.name, namesOf(pair.members)], ["Ana Silva / Bo Lind", ["Ana Silva", "Bo Lind"]]);
  assert.deepEqual((await api.ok("POST", "/entries", { name, division: "old-doubles" })).members, []);

  await api.refused(400, /for pairs, and Cy has no partner/, "POST", "/entries", { name: "Cy", division: "doubles" });
  await api.ok("POST", "/entries", { name: "Cy", division: "doubles", status: "unpaired" });
  await api.refused(400, /no partner/, "PATCH", "/entries/CY", { status: "accepted" });
});

test("match_known finds people in other divisions and competitions, and makes the rest", async (t) => {
  const api = await startApp(t);
  await api.ok("POST", "/competitions", { slug: "spring", name: "Spring" });
  const bo = await api.ok("POST", "/competitions/spring/entries", { name: "Bo Lind" });
  await api.ok("POST", "/divisions", DIVISIONS);
  const ana = await api.ok("POST", "/entries", { name: "Ána Silva", personal: { birth_date: "2001-02-03" } });

  const { entries } = await api.ok("POST", "/entries", [
    { name: "ana  silva / BO LIND", division: "doubles", match_known: true },
    { name: "Cy / Di", division: "doubles", match_known: true },
    { name: "Cy", match_known: true },
    { name: "Bo Lind" },
  ]);
  const [first, second, cy, namesake] = entries;
  assert.deepEqual(
    first.members.map(({ team_id }) => team_id),
    [ana.team_id, bo.team_id],
  );
  assert.deepEqual(first.members[0].personal, { birth_date: "2001-02-03" });
  assert.equal(second.members[0].team_id, cy.team_id);
  assert.notEqual(namesake.team_id, bo.team_id);

  await api.refused(409, /already entered as/, "POST", "/entries", { name: "Ana Silva", match_known: true });
  await api.refused(409, /2 people are known as Bo Lind/, "POST", "/entries", { name: "Bo Lind", match_known: true });
  const younger = { name: "Ana Silva", match_known: true, personal: { birth_date: "2015-01-01" } };
  assert.notEqual((await api.ok("POST", "/entries", younger)).team_id, ana.team_id);
});

test("with match_known, somebody given by team_id brings their details too", async (t) => {
  const api = await startApp(t);
  await api.ok("POST", "/divisions", [{ name: "Open" }, { name: "Veterans", eligibility: { age: "35O" } }]);
  const { team_id } = await api.ok("POST", "/entries", { name: "Bo", personal: { birth_date: "1970-01-01" } });
  const body = { team_id, division: "veterans", match_known: true, personal: { phone: "1" } };
  assert.deepEqual((await api.ok("POST", "/entries", body)).personal, { birth_date: "1970-01-01", phone: "1" });
});

test("a token tied to one competition matches nobody from another", async (t) => {
  const api = await startApp(t);
  const bo = await api.ok("POST", "/entries", { name: "Bo" });
  await api.ok("POST", "/competitions", { slug: "spring", name: "Spring" });
  const token = await api.tokenFor("admin", "spring");
  const entry = await api.ok("POST", "/competitions/spring/entries", { name: "Bo", match_known: true }, { token });
  assert.notEqual(entry.team_id, bo.team_id);
});

for (const stage of [
  { format: "league", matches: [{ teams: ["A", "B"] }] },
  { format: "swiss" },
  { format: "round-robin" },
]) {
  test(`members who play in a ${stage.format} stay among the teams, and can still withdraw`, async (t) => {
    const api = await startApp(t);
    await api.enter(..."ABCD");
    await api.ok("POST", "/stages", stage);
    await api.ok("POST", "/entries", { code: "P", members: ["A", "B"], status: "registered" });
    assert.deepEqual(Object.keys((await api.get("/teams")).teams), [..."ABCD"]);
    await api.refused(409, /already in a pair/, "POST", "/entries", { members: ["A", "C"] });
    await api.ok("PATCH", "/entries/B", { status: "withdrawn" });
    await api.ok("DELETE", "/entries/P");
    assert.deepEqual(Object.keys((await api.get("/teams")).teams), [..."ABCD"]);
  });
}

test("a pair follows its people's names, and with a new partner is another pair", async (t) => {
  const api = await startApp(t);
  const pair = await api.ok("POST", "/entries", { code: "P", members: [{ name: "Ann" }, { name: "Bo" }] });
  await api.ok("PATCH", "/entries/BO", { name: "Bob" });
  assert.equal((await api.get("/entries/P")).name, "Ann / Bob");

  const changed = await api.ok("PATCH", "/entries/P", { members: ["ANN", { name: "Cy" }] });
  assert.equal(changed.name, "Ann / Cy");
  assert.notEqual(changed.team_id, pair.team_id);
  assert.equal((await api.ok("PATCH", "/entries/P", { members: ["BO", "ANN"] })).team_id, pair.team_id);
});

test("a move never puts somebody in a division twice", async (t) => {
  const api = await startApp(t);
  await api.ok("POST", "/divisions", [{ name: "First" }, { name: "Second" }]);
  await api.ok("POST", "/entries", { code: "P", members: [{ name: "Ann" }, { name: "Bo" }] });
  await api.ok("POST", "/entries", { division: "second", members: ["ANN", { name: "Cy" }] });
  await api.refused(409, /Ann is already in Second/, "PATCH", "/entries/P", { division: "second" });
});
