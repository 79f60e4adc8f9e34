import assert from "node:assert/strict";
import { test } from "node:test";
import { startApp } from "../support/app.ts";

const codesOf = ({ entries }) => entries.map(({ code }) => code).join("");
const withStatus = (status, codes) => [...codes].map((code) => ({ code, name: code, status }));

test("a draw takes only the placeable entries, and positions count within a status", async (t) => {
  const api = await startApp(t);
  await api.ok("POST", "/entries", [
    ...withStatus("accepted", "A"),
    ...withStatus("alternate", "XY"),
    ...withStatus("wildcard", "W"),
  ]);
  assert.deepEqual(
    (await api.get("/entries")).entries.map(({ position }) => position),
    [1, 1, 2, 1],
  );
  assert.deepEqual((await api.ok("POST", "/stages", { format: "single-elimination" })).seeds, ["A", "W"]);
  assert.deepEqual(Object.keys((await api.get("/teams")).teams), ["A", "W"]);
});

test("entries can be reordered, one at a time or together", async (t) => {
  const api = await startApp(t);
  await api.enter(..."ABCD");
  await api.ok("PATCH", "/entries/D", { position: 1 });
  assert.equal(codesOf(await api.get("/entries")), "DABC");
  await api.ok("PUT", "/entries/order", { entries: ["C", "A"] });
  assert.equal(codesOf(await api.get("/entries")), "DCBA");
  await api.refused(400, /the last is 4/, "PATCH", "/entries/D", { position: 5 });
});

test("a check-in keeps its first time and the seed order, and only admins see it", async (t) => {
  const api = await startApp(t, { time: "2030-06-01T08:00:00Z" });
  await api.enter(..."AB");
  await api.ok("POST", "/entries/A/check-in");
  api.setTime("2030-06-01T09:00:00Z");
  assert.equal((await api.ok("POST", "/entries/A/check-in")).checked_in_at, "2030-06-01T08:00:00.000Z");
  assert.equal(codesOf(await api.get("/entries")), "AB");
  assert.doesNotMatch(JSON.stringify(await api.get("/entries")), /checked_in/);

  await api.ok("DELETE", "/entries/A/check-in");
  assert.equal((await api.ok("GET", "/entries/A")).checked_in_at, undefined);
  await api.ok("PATCH", "/entries/B", { status: "withdrawn" });
  await api.refused(409, /B has withdrawn/, "POST", "/entries/B/check-in");
});

test("promoting the first alternate closes the gap behind it", async (t) => {
  const api = await startApp(t);
  await api.ok("POST", "/entries", [...withStatus("alternate", "XY"), ...withStatus("accepted", "AB")]);
  const [promoted] = (await api.ok("POST", "/entries/promotions", {})).entries;
  assert.deepEqual([promoted.code, promoted.status, promoted.position], ["X", "accepted", 3]);
  assert.equal((await api.get("/entries/Y")).position, 1);
  await api.refused(409, /A is accepted/, "POST", "/entries/promotions", { entries: ["Y", "A"] });
  assert.equal(codesOf(await api.get("/entries?status=alternate")), "Y");
});

test("an entrant in a draw cannot be deleted, but an alternate can take its line until it has played", async (t) => {
  const api = await startApp(t);
  await api.ok("POST", "/entries", [...withStatus("accepted", "ABCD"), ...withStatus("alternate", "XY")]);
  await api.ok("POST", "/stages", { format: "single-elimination" });
  await api.refused(409, /in the draw of Knockout/, "DELETE", "/entries/B");
  await api.ok("POST", "/entries/promotions", { replaces: "B" });
  const { matches } = await api.get("/matches?round=1");
  assert.deepEqual(
    matches.map(({ teams }) => teams.join("")),
    ["AD", "XC"],
  );
  assert.equal((await api.get("/entries/B")).status, "withdrawn");

  await api.ok("PUT", `/matches/${matches[0].id}/result`, { winner: "A" });
  await api.refused(409, /A has played/, "POST", "/entries/promotions", { replaces: "A" });
});

test("a duplicate is an error, or on request a notice", async (t) => {
  const api = await startApp(t);
  const { team_id } = await api.ok("POST", "/entries", { name: "Ash", code: "A" });
  await api.refused(409, /already entered as A/, "POST", "/entries", { team_id });
  const added = await api.ok("POST", "/entries?duplicates=skip", [{ name: "Ash" }, { name: "Bay", code: "B" }]);
  assert.deepEqual([codesOf(added), added.notices], ["B", ["Ash is already entered."]]);
  await api.ok("POST", "/entries", { team_id, code: "A2" });
});

test("league positions and awards count within a division", async (t) => {
  const api = await startApp(t);
  await api.ok("POST", "/divisions", [{ name: "Juniors" }, { name: "Seniors" }]);
  for (const [division, scores] of Object.entries({ juniors: { A: 2, B: 1 }, seniors: { C: 9, D: 8 } })) {
    const teams = Object.keys(scores);
    await api.ok(
      "POST",
      "/entries",
      teams.map((code) => ({ code, name: code, division, rookie: true })),
    );
    await api.ok("POST", "/stages", { format: "league", division, matches: [{ teams }] });
    const { matches } = await api.get(`/matches?division=${division}`);
    await api.ok("PUT", `/matches/${matches[0].id}/result`, { scores });
  }
  await api.ok("PUT", "/awards/committee", { teams: ["B"] });
  assert.deepEqual(
    Object.values((await api.get("/teams")).teams).map(({ league_pos }) => league_pos),
    [1, 2, 1, 2],
  );
  assert.deepEqual((await api.get("/awards")).awards, { first: ["A"], second: ["B"], rookie: ["A"], committee: ["B"] });
  assert.deepEqual((await api.get("/awards?division=seniors")).awards, { first: ["C"], second: ["D"], rookie: ["C"] });
});

test("each division has its own entries and stages, and what came before stays first", async (t) => {
  const api = await startApp(t);
  const [{ team_id }] = (await api.enter(..."AB")).entries;
  await api.ok("POST", "/divisions", { name: "Veterans" });
  assert.deepEqual(
    (await api.get("/divisions")).divisions.map(({ slug }) => slug),
    ["main", "veterans"],
  );
  await api.ok("POST", "/entries?division=veterans", [{ team_id, code: "V" }, { name: "W" }]);
  await api.ok("POST", "/stages", { format: "single-elimination" });
  await api.ok("POST", "/stages", { format: "single-elimination", division: "veterans" });
  await api.ok("PATCH", "/divisions/veterans", { slug: "old" });

  assert.deepEqual((await api.get("/knockout")).rounds[0][0].teams, ["A", "B"]);
  assert.deepEqual((await api.get("/knockout?division=old")).rounds[0][0].teams, ["V", "W"]);
  assert.equal(codesOf({ entries: (await api.get("/standings?division=old")).standings }), "VW");
  assert.equal(codesOf(await api.get("/entries?division=old")), "VW");
  assert.equal((await api.get("/matches?division=old")).matches.length, 1);
  await api.refused(400, /V is in old/, "POST", "/stages", { format: "round-robin", entries: ["A", "V"] });
  await api.refused(400, /Choose one of: main, old/, "GET", "/standings?division=young");
  await api.refused(409, /has entries or stages/, "DELETE", "/divisions/old");
});

const person = (name, gender, birth_date) => ({ name, code: name, attributes: { gender }, personal: { birth_date } });

test("a dissolved pair leaves its members ungrouped, and is reused when they pair again", async (t) => {
  const api = await startApp(t);
  const members = [person("Ann", "F", "2001-02-03"), person("Bo", "M", "2002-03-04")];
  const pair = await api.ok("POST", "/entries", { code: "P", members });
  assert.deepEqual([pair.name, pair.members[0].personal], ["Ann / Bo", { birth_date: "2001-02-03" }]);
  assert.doesNotMatch(JSON.stringify(await api.get("/entries")), /2001-02-03/);
  assert.equal(codesOf(await api.get("/entries?where=members.attributes.gender:M")), "P");
  await api.refused(409, /already in a pair/, "POST", "/entries", { members: ["Ann", { name: "Cy" }] });
  await api.refused(409, /member of P/, "DELETE", "/entries/Ann");

  await api.ok("DELETE", "/entries/P");
  assert.equal(codesOf(await api.get("/entries?status=ungrouped")), "AnnBo");
  assert.equal((await api.ok("POST", "/entries", { members: ["Bo", "Ann"] })).team_id, pair.team_id);
});

test("a team's members can be changed, and a directory team brings its own", async (t) => {
  const api = await startApp(t);
  const { team_id } = await api.ok("POST", "/entries", {
    name: "Club",
    code: "T",
    members: [..."abc"].map((name) => ({ name })),
  });
  const changed = await api.ok("PATCH", "/entries/T", { members: ["B", { name: "d" }] });
  assert.equal(codesOf({ entries: changed.members }), "BD");
  assert.equal(codesOf(await api.get("/entries?status=ungrouped")), "AC");
  await api.refused(400, /cannot be one/, "PATCH", "/entries/T", { members: ["T"] });

  await api.ok("POST", "/competitions", { slug: "next", name: "Next" });
  assert.equal(codesOf({ entries: (await api.ok("POST", "/competitions/next/entries", { team_id })).members }), "ABC");
});

test("one ineligible entry refuses the batch, with every reason for each", async (t) => {
  const api = await startApp(t);
  const eligibility = { gender: "female", age: "U18", first_day: "2026-06-01", last_day: "2026-06-07" };
  await api.ok("POST", "/divisions", { name: "Girls", eligibility });
  const batch = [person("Ann", "female", "2008-06-08"), person("Bo", "male", "2008-06-04"), person("Cy", "F")];
  const { details } = await api.refused(400, /Bo cannot enter girls/, "POST", "/entries", batch);
  assert.deepEqual(
    details.rejected.map(({ reasons }) => reasons),
    [["Bo is male, and must be female", "Bo is 18 on 7 Jun 2026, above the maximum of 17"], ["Cy has no birth date"]],
  );
  assert.deepEqual([(await api.get("/entries")).entries, (await api.get("/directory/teams")).teams], [[], []]);
  await api.ok("POST", "/entries", [batch[0], { ...batch[2], waive_checks: true }]);
});

test("a singles player brings their details to a mixed pair", async (t) => {
  const api = await startApp(t);
  await api.ok("POST", "/divisions", [{ name: "Singles" }, { name: "Mixed", eligibility: { gender: "mixed" } }]);
  await api.ok("POST", "/entries", [person("Ann", "F"), person("Bo", "M"), person("Di", "F")]);
  await api.refused(400, /a female and a male/, "POST", "/entries", { division: "mixed", members: ["Ann", "Di"] });
  await api.ok("POST", "/entries", { division: "mixed", members: ["Ann", "Bo"] });
  assert.equal((await api.get("/entries/Ann")).status, "accepted");
});
