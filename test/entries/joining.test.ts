import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import { DAY_1, hours } from "../courts/event.ts";
import { startSeason, TITLE_POINTS } from "../rankings/season.ts";
import { startApp, type TestApp } from "../support/app.ts";

const person = (code: string, name = code) => ({ code, name });

async function joining(api: TestApp, kept: string, double: string, body = {}) {
  const [id, team_id] = await Promise.all([kept, double].map(async (code) => (await api.get(code)).team_id));
  return ["POST", `/directory/teams/${id}/join`, { team_id, ...body }] as const;
}

const join = async (api: TestApp, kept: string, double: string, body = {}) =>
  api.ok(...(await joining(api, `/entries/${kept}`, `/entries/${double}`, body)));

const refusedJoin = async (api: TestApp, reason: RegExp, kept: string, double: string) =>
  api.refused(409, reason, ...(await joining(api, `/entries/${kept}`, `/entries/${double}`)));

/** Ana is in the singles, and under another spelling in the doubles. Each division is one match, and there are two courts. */
async function startClubDay(t: TestContext) {
  const api = await startApp(t, { time: "2030-01-01T00:00:00Z" });
  await api.ok(
    "POST",
    "/arenas",
    ["1", "2"].map((name) => ({ name, hours: [hours(DAY_1)] })),
  );
  await api.ok("POST", "/divisions", [{ name: "Singles" }, { name: "Doubles" }]);
  await api.ok("POST", "/entries", [person("A", "Ana Silva"), person("B")]);
  await api.ok("POST", "/entries?division=doubles", [
    { code: "P", members: [person("A2", "SILVA, Ána"), person("C")] },
    { code: "Q", members: [person("D"), person("E")] },
  ]);
  for (const division of ["singles", "doubles"]) {
    await api.ok("POST", "/stages", { format: "single-elimination", division, name: division });
  }
  return api;
}

test("a likely double is pointed out, and joining shows the clash and lets the planner avoid it", async (t) => {
  const api = await startClubDay(t);
  const starts = async () => new Set((await api.get("/matches")).matches.map(({ times }) => times.slot.start));
  const problems = async () => (await api.ok("GET", "/validation")).problems.map(({ code }) => code);
  await api.ok("POST", "/order-of-play", {});
  assert.equal((await starts()).size, 1);
  assert.deepEqual(await problems(), ["namesakes"]);
  const { doubles } = await api.ok("GET", "/people/doubles");
  assert.deepEqual(
    doubles.map(({ person, namesake }) => [...person.places, ...namesake.places].sort()),
    [["Doubles", "Singles"]],
  );

  const { notices } = await join(api, "A", "A2", { name: "Ana Silva" });
  assert.match(notices.join(), /Ana Silva is in .* at once/);
  assert.equal((await api.get("/entries/P")).name, "Ana Silva / C");
  assert.deepEqual((await api.ok("GET", "/people/doubles")).doubles, []);
  await api.ok("POST", "/order-of-play", { replace: true });
  assert.equal((await starts()).size, 2);
  assert.deepEqual(await problems(), []);
});

test("a person's matches, calendar and printed schedule include their pair's", async (t) => {
  const api = await startClubDay(t);
  await join(api, "A", "A2", { name: "Ana Silva" });
  await api.ok("POST", "/order-of-play", {});
  for (const code of ["A", "A2"]) {
    const { matches } = await api.get(`/matches?person=${code}`);
    assert.deepEqual(
      matches.map(({ teams }) => teams.join("")),
      ["AB", "PQ"],
    );
    const summaries = (await api.get(`/teams/${code}/calendar.ics`)).match(/(?<=SUMMARY:.*: ).*/g);
    assert.deepEqual(summaries, ["Ana Silva v B", "Ana Silva / C v D / E"]);
    assert.match(await api.get(`/print/teams?team=${code}`), /D \/ E/);
  }
  assert.equal((await api.get("/matches?team=A")).matches.length, 1);
  assert.equal((await api.get("/matches?person=P")).matches.length, 1);
});

test("in a tie, a person has the matches that name them or are still open, and keeps them when joined", async (t) => {
  const api = await startApp(t);
  const squad = (code: string) => ({ ...person(code), members: [person(`${code}1`), person(`${code}2`)] });
  await api.ok("POST", "/entries", [squad("A"), squad("B")]);
  await api.ok("POST", "/stages", { format: "single-elimination", tie_format: "duo" });
  const [tie] = (await api.get("/matches")).matches;
  await api.ok("PUT", `/matches/${tie.id}/line-ups/A`, { Singles: [["A2"], ["A1"]] });
  const parts = async () =>
    (await api.get("/matches?person=A1")).matches.flatMap(({ sub_match: part }) =>
      part ? `${part.collection} ${part.position}` : [],
    );
  assert.deepEqual(await parts(), ["Doubles 1", "Singles 2"]);

  const { id } = await api.ok("POST", "/directory/teams", { name: "Ann" });
  await api.ok("POST", `/directory/teams/${id}/join`, { team_id: (await api.get("/entries/A1")).team_id });
  assert.deepEqual(await parts(), ["Doubles 1", "Singles 2"]);
  assert.equal((await api.get(`/directory/teams/${(await api.get("/entries/A")).team_id}`)).members[0], id);
});

test("two who met, share a draw or are partners are not joined", async (t) => {
  const api = await startClubDay(t);
  await refusedJoin(api, /A.* and B cannot be joined: .*both in the draw of singles/, "A", "B");
  await refusedJoin(api, /both in the draw of doubles/, "C", "D");
  await refusedJoin(api, /both in D \/ E/, "D", "E");
  const [final] = (await api.get("/matches")).matches;
  await api.ok("PUT", `/matches/${final.id}/result`, { winner: "A" });
  await refusedJoin(api, /they met in Final/, "A", "B");
  await api.refused(400, /another team/, ...(await joining(api, "/entries/A", "/entries/A")));
  await api.ok("POST", "/entries", { code: "R", members: [person("F"), person("G")] });
  await refusedJoin(api, /one is a person, and the other a pair/, "C", "R");
});

test("somebody entered twice before the draw is left with one entry, and all their details", async (t) => {
  const api = await startApp(t);
  await api.ok("POST", "/entries", [
    { ...person("A", "Ana"), status: "alternate", personal: { phone: "1" } },
    { ...person("B", "Ana"), attributes: { club: "Ash" } },
  ]);
  const { notices } = await join(api, "A", "B");
  assert.match(notices[0], /The entry A has been removed/);
  const { entries } = await api.ok("GET", "/entries");
  assert.deepEqual(
    entries.map(({ code, status, attributes, personal }) => [code, status, attributes, personal]),
    [["B", "accepted", { club: "Ash" }, { phone: "1" }]],
  );
});

test("ranking points, robots and the number follow a join across competitions", async (t) => {
  const api = await startSeason(t, { profiles: [TITLE_POINTS] });
  await api.hold("spring", ["P1", "P3"]);
  await api.hold("autumn", ["P2", "P3"]);
  const [kept, double] = [api.ids.get("P1"), api.ids.get("P2")];
  await api.ok("PATCH", `/directory/teams/${double}`, { number: 7 });
  const robot = await api.ok("POST", `/directory/teams/${double}/robots`, { name: "Zip" });
  assert.equal(await api.totals(), "P3:600 P1:500 P2:500");

  const token = await api.tokenFor("admin", "spring");
  await api.refused(403, /tied to one/, "POST", `/directory/teams/${kept}/join`, { team_id: double }, { token });
  const { team } = await api.ok("POST", `/directory/teams/${kept}/join`, { team_id: double, name: "P1" });
  assert.equal(await api.totals(), "P1:1000 P3:600");
  assert.equal(team.number, 7);
  assert.equal((await api.ok("GET", `/directory/teams/${kept}/robots`)).robots[0].id, robot.id);
  await api.refused(404, /no team/, "GET", `/directory/teams/${double}`);
});

test("two pairs that turn out to be the same people become one pair", async (t) => {
  const api = await startApp(t);
  await api.ok("POST", "/competitions", { slug: "next", name: "Next" });
  const pair = await api.ok("POST", "/entries", { members: [person("A"), person("B")] });
  const members = [{ team_id: pair.members[1].team_id }, person("X")];
  await api.ok("POST", "/competitions/next/entries", { code: "P", members });
  await api.ok(...(await joining(api, "/entries/A", "/competitions/next/entries/X")));
  assert.equal((await api.get("/competitions/next/entries/P")).team_id, pair.team_id);
  assert.equal((await api.get("/directory/teams")).teams.length, 3);
});

test("people are found by part of a name, with where they have played", async (t) => {
  const api = await startClubDay(t);
  await api.ok("POST", "/competitions", { slug: "next", name: "Next" });
  const { people, named } = await api.ok("GET", "/competitions/next/people?q=ana%20%20SÍLVA");
  assert.deepEqual([people.length, named.map(({ name, here }) => [name, here])], [1, [["Ana Silva", []]]]);
  assert.equal((await api.ok("GET", "/people?q=silv&limit=1")).total, 3);
  await api.refused(401, /./, "GET", "/people", undefined, { token: null });
});
