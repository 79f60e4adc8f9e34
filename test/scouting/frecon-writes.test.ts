import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { startScouting, startSeason } from "./season.ts";

const UNKNOWN = "f".repeat(24);
const nested = (depth) => `${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`;

test("an object has FReCon's keys and no others, and PUT merges into it", async (t) => {
  const { api, send, ok, get } = await startScouting(t, { time: "2030-01-01T00:00:00Z" });
  const { status, body: team } = await send("POST", "/teams", { number: "17", scout_id: "x", drive: { wheels: 6 } });
  const stamps = { created_at: "2030-01-01T00:00:00.000Z", updated_at: "2030-01-01T00:00:00.000Z" };
  const given = { number: 17, scout_id: "x", drive: { wheels: 6 } };
  assert.deepEqual(
    [status, team],
    [201, { _id: team._id, ...stamps, ...given, name: null, location: null, logo_path: null }],
  );
  assert.deepEqual([await get("/teams/17"), await get(`/teams/${team._id}`)], [team, team]);

  api.setTime("2030-01-02T00:00:00Z");
  const merged = await ok("PUT", "/teams/17", { _id: UNKNOWN, created_at: "junk", name: 99, scout_id: null });
  assert.deepEqual(merged, { ...team, name: "99", scout_id: null, updated_at: "2030-01-02T00:00:00.000Z" });
  assert.deepEqual(await get("/teams"), [merged]);
});

test("every fault of an object is listed, in FReCon's words", async (t) => {
  const { refused, id } = await startSeason(t);
  const record = { match_id: id.qm1, participation_id: id.zip_in, position: "r1" };
  const cases = [
    ["teams", {}, /^Number can't be blank\nNumber is not a number$/],
    ["teams", { number: 0 }, /^Number must be greater than 0$/],
    ["teams", { number: 1e12 }, /^Number must be less than/],
    ["teams", { number: 17.9 }, /^Number is already taken$/],
    ["teams", { number: 1, _id: id.t17 }, /^Id is already taken$/],
    ["teams", { number: 1, id: "x", created_at: "2030-02-30T00:00:00Z" }, /^Id is invalid\nCreated at is invalid$/],
    ["teams", { number: 1, name: "a\0" }, /^Name must be .* no NUL/],
    ["teams", "17", /must be a JSON object/],
    ["competitions", { name: "Lakeside", location: " " }, /^Location can't be blank\nName is already taken$/],
    ["robots", {}, /^Team can't be blank$/],
    ["robots", { team_id: UNKNOWN }, /^Team is invalid$/],
    [
      "matches",
      { number: "q7", competition_id: id.lake, red_score: "lots" },
      /^Number is not a match.*\nRed score is not a number$/,
    ],
    ["matches", { number: "QM01", competition_id: id.lake }, /^Number is already taken$/],
    ["records", { ...record, position: "r4" }, /^Position is not one of/],
    ["records", { ...record, participation_id: id.zap_in }, /match's competition/],
  ];
  for (const [collection, body, errors] of cases) await refused(422, errors, "POST", `/${collection}`, body);
  assert.deepEqual((await refused(422, /taken/, "PUT", "/teams/17", { number: 4242 })).context, {
    params: { id: "17" },
    post_data: { number: 4242 },
  });
});

test("errors that no model makes have FReCon's shape too", async (t) => {
  const { refused } = await startScouting(t);
  assert.equal((await refused(400, /not JSON/, "PUT", `/teams/${UNKNOWN}`, "{")).context, null);
  await refused(400, /empty/, "POST", "/teams");
  await refused(404, /^Could not find robot of id 12!$/, "PUT", "/robots/12", []);
  await refused(404, /^Could not find team of id or number 9!$/, "GET", "/teams/9/robots");
  await refused(404, /Nothing is served/, "GET", "/gadgets");
  await refused(405, /takes only/, "PATCH", "/teams/9", {});
  await refused(400, /url/i, "GET", "/teams/%zz");
  await refused(400, /_form/, "GET", "/teams?_form=xml");
});

test("a bulk create keeps the good objects in order, and reports each as a pair", async (t) => {
  const { send, get } = await startScouting(t);
  const { status, body } = await send("POST", "/teams", [
    { number: 9 },
    { number: 9 },
    null,
    { number: 3 },
    { number: 5 },
  ]);
  assert.deepEqual([status, ...body.map(([each]) => each)], [422, 201, 422, 422, 201, 201]);
  assert.deepEqual(JSON.parse(body[1][1]), {
    context: { params: null, post_data: { number: 9 } },
    errors: ["Number is already taken"],
  });
  assert.deepEqual(
    await get("/teams"),
    [0, 3, 4].map((index) => JSON.parse(body[index][1])),
  );
  assert.deepEqual((await send("POST", "/teams", [])).status, 201);
});

test("an upload that is repeated with its Idempotency-Key, or its own ids, adds nothing", async (t) => {
  const { send, get, id } = await startSeason(t);
  const record = { match_id: id.qm2, participation_id: id.zip_in, position: "r1" };
  const upload = () => send("POST", "/records", [record, {}], { "idempotency-key": "tablet-1" });
  const [first, second] = [await upload(), await upload()];
  assert.deepEqual([second.status, second.body], [422, first.body]);
  const named = { ...record, _id: UNKNOWN };
  assert.deepEqual(
    (await send("POST", "/records", [named, named])).body.map(([status]) => status),
    [201, 422],
  );
  assert.equal((await get("/records")).length, 6);
});

test("attributes have limits, and hostile keys are harmless", async (t) => {
  const { refused, make, get, send } = await startScouting(t);
  await refused(422, /at most 16 deep/, "POST", "/teams", `{"number":1,"a":${nested(16)}}`);
  await refused(400, /too deep/, "POST", "/teams", `{"number":1,"a":${nested(100_000)}}`);
  await refused(422, /at most 65536/, "POST", "/teams", { number: 1, a: "x".repeat(65_536) });
  await refused(422, /at most 10000/, "POST", "/teams", new Array(10_001).fill({}));
  const team = await make(
    "teams",
    '{"number":1,"__proto__":{"admin":1},"constructor":2,"toJSON":3,"robots":[],"a":{"__proto__":{"admin":1}}}',
  );
  assert.deepEqual([{}.admin, team.admin, team.constructor, team.toJSON], [undefined, undefined, 2, 3]);
  assert.deepEqual(await get("/teams?constructor=2&__proto__=&toString="), [team]);
  assert.equal((await send("GET", "/teams?team.constructor.name=x")).status, 400);
});

test("whatever a body holds, the answer is never a server error", async (t) => {
  const { send, id, get } = await startSeason(t);
  const keys =
    "_id id created_at number name location team_id robot_id competition_id match_id participation_id position notes red_score team_number match_number competition competition_name";
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.string({ unit: "binary" }),
    fc.constantFrom(...Object.values(id), "qm1", "r1", 17, "\ud800", "\0"),
  );
  const body = fc.dictionary(fc.constantFrom(...keys.split(" ")), value, { maxKeys: 3 });
  const targets = {
    competitions: "lake",
    teams: "t17",
    matches: "qm2",
    robots: "zip",
    participations: "zap_in",
    records: "zip_qm1",
  };
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.entries(targets)),
    fc.boolean(),
    body,
    async ([collection, tag], isNew, given) => {
      const path = `/${collection}/${id[tag]}`;
      const answer = isNew
        ? await send("POST", `/${collection}`, { ...(await get(path)), _id: null, ...given })
        : await send("PUT", path, given);
      assert.ok(answer.status < 500, JSON.stringify(answer.body));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("deleting an object deletes what depends on it, and nothing else", async (t) => {
  const left = {
    "teams t17": "t4242 / qm1 qm2 f1m1 / cog / cog_in / cog_qm1 cog_qm2",
    "competitions lake": "t17 t4242 / f1m1 / zip zap cog / zap_in / zap_f1m1",
    "robots zip": "t17 t4242 / qm1 qm2 f1m1 / zap cog / zap_in cog_in / cog_qm1 cog_qm2 zap_f1m1",
    "participations cog_in": "t17 t4242 / qm1 qm2 f1m1 / zip zap cog / zip_in zap_in / zip_qm1 zap_f1m1",
    "matches qm1": "t17 t4242 / qm2 f1m1 / zip zap cog / zip_in zap_in cog_in / cog_qm2 zap_f1m1",
  };
  for (const [target, expected] of Object.entries(left)) {
    const { send, id, tags } = await startSeason(t);
    const [collection, tag] = target.split(" ");
    const { status, body } = await send("DELETE", `/${collection}/${id[tag]}`);
    const lists = await Promise.all(
      ["teams", "matches", "robots", "participations", "records"].map((name) => tags(`/${name}`)),
    );
    assert.deepEqual([status, body, lists.join(" / ")], [204, "", expected]);
  }
});

test("scouting and the main API share their rows", async (t) => {
  const { api, id, ok, get } = await startSeason(t);
  const lake = "/competitions/lakeside";
  const summary = ({ status, sides }) => `${status}: ${sides.map(({ name, score }) => `${name} ${score}`)}`;
  const matches = async () => (await api.get(`${lake}/matches`)).matches.map(summary);
  assert.deepEqual(await matches(), ["done: red 30,blue 20", "ready: red null,blue null"]);
  await api.refused(400, /each side/, "PUT", `${lake}/matches/${id.qm2}/result`, { scores: { red: 1 } });
  await api.ok("PUT", `${lake}/matches/${id.qm2}/result`, { scores: { red: 1, blue: 2 } });
  assert.equal((await get(`/matches/${id.qm2}`)).blue_score, 2);
  await ok("PUT", `/matches/${id.qm1}`, { red_score: 0, blue_score: 0 });
  assert.deepEqual(await matches(), ["ready: red null,blue null", "done: red 1,blue 2"]);

  const { entries } = await api.get(`${lake}/entries`);
  assert.deepEqual(
    entries.map((entry) => [entry.id, entry.code, entry.name]),
    [
      [id.zip_in, "17", "Team 17"],
      [id.cog_in, "4242", "Gearheads"],
    ],
  );
  assert.equal((await api.ok("GET", `${lake}/teams/4242/summary`)).statistics.goals.mean, 4);
  await ok("PUT", "/teams/4242", { number: 42, name: "Cogs" });
  assert.equal((await api.get(`${lake}/entries/42`)).name, "Cogs");
  await api.ok("PATCH", `/directory/teams/${id.t17}`, { name: "Renamed" });
  assert.equal((await get("/teams/17")).name, "Renamed");
});

test("a row that lacks a required value shows null, and can be sent back as it is", async (t) => {
  const { api, get, ok, make } = await startScouting(t);
  await api.enter("ASH");
  const [[team], [participation]] = [await get("/teams"), await get("/participations")];
  assert.deepEqual([team.number, participation.robot_id, participation.team_id], [null, null, team._id]);
  assert.equal(await get(`/participations/${participation._id}/robot`), null);
  assert.deepEqual(await ok("PUT", `/teams/${team._id}`, team), team);
  const { _id: robot_id } = await make("robots", { team_id: team._id });
  const changed = await ok("PUT", `/participations/${participation._id}`, { ...participation, robot_id });
  assert.deepEqual(
    [changed.robot_id, changed.team_id, (await api.get("/entries/ASH")).robot_id],
    [robot_id, undefined, robot_id],
  );
});

test("links can be changed, as long as no record comes to span two competitions", async (t) => {
  const { api, ok, id, tags, refused } = await startSeason(t);
  await refused(422, /span two/, "PUT", `/matches/${id.qm2}`, { competition_id: id.hill });
  await ok("PUT", `/records/${id.cog_qm2}`, { match_id: id.f1m1, participation_id: id.zap_in });
  await ok("PUT", `/matches/${id.qm2}`, { competition_id: id.hill });
  assert.deepEqual(
    [await tags(`/competitions/${id.hill}/matches`), await tags(`/competitions/${id.hill}/records`)],
    ["qm2 f1m1", "cog_qm2 zap_f1m1"],
  );
  await ok("PUT", `/robots/${id.zip}`, { team_id: id.t4242 });
  assert.equal(await tags("/teams/4242/records"), "zip_qm1 cog_qm1");
  assert.equal((await api.get("/competitions/lakeside/entries/4242-2")).id, id.zip_in);
});

test("a record may name its team and match by number, and a refused one makes no match", async (t) => {
  const { make, refused, get, id } = await startSeason(t);
  const record = { team_number: 17, match_number: "QM9", competition_name: "Lakeside", position: "r1" };
  await refused(404, /team of number 5!/, "POST", "/records", { ...record, team_number: 5 });
  await refused(422, /Position/, "POST", "/records", { ...record, position: "x" });
  await refused(422, /fits 2 robots/, "POST", "/participations", { team_number: 17, competition_id: id.hill });
  assert.deepEqual(await get("/matches?number=qm9"), []);
  const [first, second] = [await make("records", record), await make("records", record)];
  const matches = await get("/matches?number=qm9");
  assert.deepEqual([first.match_id, first.participation_id, first.team_number], [matches[0]._id, id.zip_in, undefined]);
  assert.deepEqual([second.match_id, matches.length], [first.match_id, 1]);
});
