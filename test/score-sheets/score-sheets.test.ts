import assert from "node:assert/strict";
import { test } from "node:test";
import { importCompetition } from "../../src/competition/actions/import.ts";
import { readNative } from "../../src/interop/native/import.ts";
import { startApp } from "../support/app.ts";

const FIELDS = [
  { key: "tokens", label: "Tokens", kind: "counter", points: 3, max: 5, match_max: 8 },
  { key: "fouls", label: "Fouls", kind: "counter", points: -1.5 },
  { key: "summit", label: "Summit", kind: "flag", points: 6, match_max: 1 },
];
const sheetOf = (A, D = {}) => ({ teams: { A: { values: A }, D: { values: D } } });

/** A meets D in the first semi-final of four. */
async function event(t, officials = 1) {
  const server = await startApp(t);
  await server.enter("A", "B", "C", "D");
  const stage = await server.ok("POST", "/stages", { format: "single-elimination" });
  await server.ok("POST", "/score-sheets", { name: "game", officials, fields: FIELDS });
  const ids = (await server.get("/matches")).matches.map(({ id }) => id);
  const match = `/matches/${ids[0]}`;
  async function official(name) {
    const { token } = await server.ok("POST", "/tokens", { name, role: "scorer" });
    return {
      token,
      hand: (body) => server.ok("PUT", `${match}/sheet`, body, { token }),
      read: () => server.ok("GET", `${match}/sheet`, undefined, { token }),
    };
  }
  const scores = async () => (await server.get(match)).scores?.game;
  return { ...server, stage, ids, match, scores, ann: await official("Ann"), bo: await official("Bo"), official };
}

test("a sheet's counts and flags become an ordinary result, whose winner goes on", async (t) => {
  const { ann, scores, get, ids, match } = await event(t);
  const answer = await ann.hand(sheetOf({ tokens: 2, fouls: 1 }, { tokens: 1, summit: true }));
  assert.deepEqual([answer.status, answer.officials, await scores()], ["recorded", ["Ann"], { A: 4.5, D: 9 }]);
  assert.deepEqual(answer.recorded.teams.A.values, { tokens: 2, fouls: 1, summit: false });
  assert.equal((await get(`/matches/${ids[2]}`)).teams[0], "D");
  assert.equal((await get(`${match}/result`)).sheet, undefined);
});

test("an absent team loses whatever the other scores", async (t) => {
  const { ann, get, match } = await event(t);
  await ann.hand({ teams: { A: { absent: true }, D: { values: { fouls: 2 } } } });
  assert.equal((await get(match)).winner, "D");
});

test("a sheet that breaks a limit is refused, naming the field, even from the first of two officials", async (t) => {
  const { refused, match, ann } = await event(t, 2);
  for (const [why, body] of [
    [/teams.A.values.tokens: .*from 0 to 5/, sheetOf({ tokens: 6 })],
    [/from 0 to 5/, sheetOf({ tokens: 1.5 })],
    [/from 0 to 5/, sheetOf({ tokens: true })],
    [/Fouls is -1/, sheetOf({ fouls: -1 })],
    [/true or false/, sheetOf({ summit: 1 })],
    [/Tokens comes to 9/, sheetOf({ tokens: 5 }, { tokens: 4 })],
    [/Summit comes to 2/, sheetOf({ summit: true }, { summit: true })],
    [/no constructor. It has tokens/, sheetOf({ constructor: 1 })],
    [/D is missing/, { teams: { A: {} } }],
    [/B is not in this match/, { teams: { A: {}, D: {}, B: {} } }],
    [/0 to 3/, { ...sheetOf({ tokens: 1 }), winner: "D" }],
  ]) {
    await refused(400, why, "PUT", `${match}/sheet`, body);
  }
  assert.equal((await ann.read()).status, "blank");
});

test("a declaration that contradicts itself or another is refused, and a stage's own sheet comes first", async (t) => {
  const { refused, ok, stage, ann } = await event(t);
  const [tokens, , summit] = FIELDS;
  const own = (...fields) => ({ name: "own", stage: stage.slug, fields });
  await refused(400, /fields\[1\].*twice/, "POST", "/score-sheets", own(tokens, tokens));
  await refused(400, /min is 6/, "POST", "/score-sheets", own({ ...tokens, min: 6 }));
  await refused(400, /flag has no min/, "POST", "/score-sheets", own({ ...summit, max: 2 }));
  await refused(400, /no stage/, "POST", "/score-sheets", { ...own(tokens), stage: "none" });
  await refused(409, /game is for the same/, "POST", "/score-sheets", { ...own(tokens), stage: null });
  await ok("POST", "/score-sheets", own(summit));
  assert.equal((await ann.read()).sheet.name, "own");
});

test("two different officials must give the same counts, and the second cannot see the first's", async (t) => {
  const { ann, bo, scores, ok } = await event(t, 2);
  await ann.hand(sheetOf({ tokens: 2 }));
  assert.equal((await ann.hand(sheetOf({ tokens: 2 }))).status, "awaiting");
  const { mine, scores: shown, differences, officials } = await bo.read();
  assert.deepEqual([mine, shown, differences, officials], [null, null, [], ["Ann"]]);

  const disputed = await bo.hand(sheetOf({ summit: true }));
  assert.deepEqual([disputed.status, disputed.scores, await scores()], ["disputed", { A: 6, D: 0 }, undefined]);
  assert.deepEqual(disputed.differences, [
    { code: "A", field: "tokens", values: { Ann: 2, Bo: 0 } },
    { code: "A", field: "summit", values: { Ann: false, Bo: true } },
  ]);
  assert.equal((await ok("GET", "/sheets/pending")).pending[0].status, "disputed");

  const agreed = await bo.hand(sheetOf({ tokens: 2, fouls: 0 }));
  assert.deepEqual([agreed.status, agreed.officials, await scores()], ["recorded", ["Ann", "Bo"], { A: 6, D: 0 }]);
  assert.equal((await bo.hand(sheetOf({ tokens: 2 }))).status, "recorded");
  assert.deepEqual((await ok("GET", "/sheets/pending")).pending, []);
});

test("a correction needs two officials too, and a third can settle a dispute", async (t) => {
  const { ann, bo, official, scores } = await event(t, 2);
  await Promise.all([ann, bo].map(({ hand }) => hand(sheetOf({ tokens: 1 }))));
  await ann.hand(sheetOf({ tokens: 2 }));
  assert.equal((await bo.hand(sheetOf({ tokens: 1 }))).status, "disputed");
  assert.deepEqual(await scores(), { A: 3, D: 0 });
  const settled = await (await official("Cy")).hand(sheetOf({ tokens: 2 }));
  assert.deepEqual([settled.officials, await scores()], [["Ann", "Cy"], { A: 6, D: 0 }]);
});

test("only an admin can go round the two officials, which ends the sheets that wait", async (t) => {
  const { ann, bo, ok, refused, match } = await event(t, 2);
  await ann.hand(sheetOf({ tokens: 1 }));
  await refused(403, /Two officials/, "PUT", `${match}/result`, { winner: "A" }, ann);
  await refused(403, /Two officials/, "PUT", "/knockout/bracket", { bracket: "R1XX" }, ann);
  await ok("PUT", `${match}/result`, { winner: "D" });
  await refused(403, /Two officials/, "DELETE", `${match}/result`, undefined, ann);
  assert.deepEqual((await bo.hand(sheetOf({ tokens: 1 }))).officials, ["Bo"]);
  await ok("DELETE", `${match}/sheet`, undefined, bo);
  assert.equal((await bo.read()).status, "recorded");
});

test("a waiting sheet lapses when a correction seats somebody else", async (t) => {
  const { ann, ok, ids } = await event(t, 2);
  await ok("PUT", `/matches/${ids[0]}/result`, { winner: "A" });
  await ok("PUT", `/matches/${ids[1]}/result`, { winner: "B" });
  await ok("PUT", `/matches/${ids[2]}/sheet`, { teams: { A: {}, B: { values: { tokens: 1 } } } }, ann);
  await ok("PUT", `/matches/${ids[1]}/result`, { winner: "C" });
  assert.equal((await ok("GET", `/matches/${ids[2]}/sheet`)).status, "blank");
});

test("sheets, waiting submissions and announcements survive an export and an import as a copy", async (t) => {
  const { ann, bo, ok, get, desk, stage } = await event(t, 2);
  await ok("PATCH", "/score-sheets/game", { stage: stage.slug });
  await ok("POST", "/announcements", { text: "Lunch" });
  await ann.hand(sheetOf({ tokens: 1 }));
  const incoming = readNative(await ok("GET", "/export"));
  await importCompetition(desk, { name: "test" }, incoming, { slug: "copy" });

  const copy = "/competitions/copy";
  assert.deepEqual(await get(`${copy}/score-sheets`), await get("/score-sheets"));
  assert.equal((await get(`${copy}/announcements`)).announcements[0].text, "Lunch");
  const [{ match }] = (await ok("GET", `${copy}/sheets/pending`)).pending;
  assert.equal((await ok("PUT", `${copy}/matches/${match}/sheet`, sheetOf({ tokens: 1 }), bo)).status, "recorded");
});

test("the same counts are taken again once the sheet's points have changed, or an admin has changed the score", async (t) => {
  const { ann, bo, ok, scores, match } = await event(t, 2);
  const handIn = async () => [
    (await ann.hand(sheetOf({ tokens: 2 }))).status,
    (await bo.hand(sheetOf({ tokens: 2 }))).status,
  ];
  await handIn();
  await ok("PATCH", "/score-sheets/game", { fields: FIELDS.with(0, { ...FIELDS[0], points: 5 }) });
  assert.deepEqual([await handIn(), await scores()], [["awaiting", "recorded"], { A: 10, D: 0 }]);
  const { sheet } = await ok("GET", `${match}/result`);
  await ok("PUT", `${match}/result`, { scores: { A: 1, D: 2 }, sheet });
  assert.deepEqual([await handIn(), await scores()], [["awaiting", "recorded"], { A: 10, D: 0 }]);
});
