import assert from "node:assert/strict";
import { test } from "node:test";
import { startScouting, startSeason } from "./season.ts";

test("a token is needed, as a bearer or as a Basic password", async (t) => {
  const { api, client } = await startScouting(t);
  const stranger = client(null);
  await stranger.refused(401, /scout/, "GET", "/dump");
  await client("wrong").refused(401, /not known/, "GET", "/teams");
  assert.match((await stranger.send("POST", "/teams", {})).headers["www-authenticate"], /^Basic .*Bearer$/);
  const authorization = `Basic ${btoa(`anybody:${await api.tokenFor("scout")}`)}`;
  assert.equal((await stranger.send("POST", "/teams", { number: 1 }, { authorization })).status, 201);
  const event = await api.desk.store.read.event.findFirst({ where: { type: "team.created" } });
  assert.equal(event.actor, "scout");
});

for (const who of ["a scout", "anybody, once scouting is open,"]) {
  test(`${who} can scout a drawn match, but neither change the draw nor see personal details`, async (t) => {
    const isOpen = who !== "a scout";
    const { api, client, get } = await startScouting(t, { openScouting: isOpen });
    await api.ok(
      "POST",
      "/entries",
      ["ASH", "BAY"].map((name) => ({ name, personal: { phone: "555-0100" } })),
    );
    await api.ok("POST", "/stages", { format: "automatic" });
    const scout = client(isOpen ? null : await api.tokenFor("scout"));
    const before = await api.get("/matches");
    const {
      competitions: [main],
      teams: [team],
      matches: [match],
      participations: [entry],
    } = await scout.get("/dump");

    await scout.make("records", { match_id: match._id, participation_id: entry._id, position: "r1" });
    const { _id: robot_id } = await scout.make("robots", { team_id: (await scout.make("teams", { number: 9 }))._id });
    const forbidden = [
      ["DELETE", `/competitions/${main._id}`],
      ["PUT", `/competitions/${main._id}`, { name: "Mine" }],
      ["PUT", `/matches/${match._id}`, { red_score: 9 }],
      ["DELETE", `/matches/${match._id}`],
      ["DELETE", `/participations/${entry._id}`],
      ["PUT", `/participations/${entry._id}`, { robot_id }],
      ["DELETE", `/teams/${team._id}`],
      ["POST", "/participations", { robot_id, competition_id: main._id }],
    ];
    for (const request of forbidden) await scout.refused(403, /Only an admin/, ...request);
    assert.deepEqual(await api.get("/matches"), before);
    assert.equal((await get("/records")).length, 1);
    assert.doesNotMatch(JSON.stringify(await scout.get("/dump")), /555-0100/);
    assert.deepEqual(await scout.get("/participations?attributes.personal.phone=555-0100"), []);
    await api.refused(401, /scout/, "GET", "/records", undefined, { token: null });
  });
}

test("not even an admin scores a drawn match from here", async (t) => {
  const { api, get, refused, ok } = await startScouting(t);
  await api.enter("ASH", "BAY");
  await api.ok("POST", "/stages", { format: "single-elimination" });
  const [{ _id }] = await get("/matches");
  await refused(422, /takes only attributes/, "PUT", `/matches/${_id}`, { red_score: 9 });
  await api.ok("PUT", `/matches/${_id}/result`, { scores: { ASH: 2.5, BAY: 1 } });
  const { number, red_score, blue_score, video } = await ok("PUT", `/matches/${_id}`, { video: "v", red_score: 2.5 });
  assert.deepEqual([number, red_score, blue_score, video], [null, 2.5, 1, "v"]);
});

test("a tied token sees its own competition, and changes nothing that is entered elsewhere", async (t) => {
  const { api, client, id, tags } = await startSeason(t);
  const tied = client(await api.tokenFor("scout", "lakeside"));
  const sizes = Object.values(await tied.get("/dump")).map(({ length }) => length);
  assert.deepEqual(sizes, [1, 2, 2, 3, 2, 3]);
  assert.equal(await tags("/teams/17/records", tied), "zip_qm1");
  assert.equal(await tags("/records?competition.name=Hilltop", tied), "");
  await tied.refused(404, /Could not find/, "GET", `/records/${id.zap_f1m1}`);
  const forbidden = [
    ["POST", "/competitions", { name: "New", location: "Here" }],
    ["POST", "/matches", { number: "qm1", competition_id: id.hill }],
    ["POST", "/records", { match_id: id.f1m1, participation_id: id.zap_in, position: "r1" }],
    ["DELETE", `/records/${id.zap_f1m1}`],
    ["PUT", "/teams/17", { name: "Ours" }],
    ["DELETE", "/teams/17"],
    ["DELETE", `/robots/${id.zap}`],
  ];
  for (const request of forbidden) await tied.refused(403, /tied/, ...request);

  await tied.make("teams", { number: 5 });
  await tied.make("robots", { team_number: 5 });
  await tied.make("participations", { team_number: 5, competition_id: id.lake });
  await tied.ok("PUT", "/teams/4242", { name: "Ours" });
  await tied.ok("DELETE", `/robots/${id.zip}`);
});
