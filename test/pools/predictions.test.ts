import assert from "node:assert/strict";
import { test } from "node:test";
import { importCompetition } from "../../src/competition/actions/import.ts";
import { readNative } from "../../src/interop/native/import.ts";
import { startApp } from "../support/app.ts";
import { ANYONE, LOCK, PREDICTIONS, startPool, withKey } from "./pool.ts";

const CHALK = "W121E121FW";
const UPSETS = "W434E434FE";

test("a player edits with their key until the lock, and nobody else can", async (t) => {
  const { predict, ok, refused, setTime } = await startPool(t);
  const [ada, bob] = [await predict("Ada", CHALK), await predict("Bob", CHALK)];
  const path = `${PREDICTIONS}/${ada.id}`;
  await refused(401, /X-Edit-Key/, "PATCH", path, { bracket: UPSETS }, ANYONE);
  await refused(403, /another prediction/, "PATCH", path, { bracket: UPSETS }, withKey(bob));
  await refused(403, /only an admin/, "PATCH", path, { muted: false }, withKey(ada));
  await refused(409, /already called BOB/, "PATCH", path, { name: "BOB" }, withKey(ada));
  assert.equal((await ok("PATCH", path, { bracket: UPSETS }, withKey(ada))).bracket, UPSETS);
  await ok("DELETE", `${PREDICTIONS}/${bob.id}`, undefined, withKey(bob));

  setTime(LOCK);
  await refused(403, /is locked/, "PATCH", path, { bracket: CHALK }, withKey(ada));
  await refused(403, /is locked/, "DELETE", path, undefined, withKey(ada));
  await refused(403, /is locked/, "POST", PREDICTIONS, { name: "Cy", bracket: CHALK }, ANYONE);
});

test("If-Match works on one's own hidden prediction", async (t) => {
  const { predict, send } = await startPool(t);
  const ada = await predict("Ada", CHALK);
  const path = `${PREDICTIONS}/${ada.id}`;
  const { etag } = (await send("GET", path, undefined, withKey(ada))).headers;
  const matching = { token: null, headers: { ...withKey(ada).headers, "if-match": String(etag) } };
  assert.equal((await send("PATCH", path, { bracket: UPSETS }, matching)).status, 200);
  assert.equal((await send("PATCH", path, { bracket: CHALK }, matching)).status, 412);
});

test("before the lock no answer depends on anybody else's picks, and at the lock kept answers change", async (t) => {
  const { predict, send, ok, get, play, setTime, tokenFor } = await startPool(t, {
    scoring: "upset",
    locks_on_play: false,
  });
  const ada = await predict("Ada", CHALK);
  await play("W1XXEXXXFX");
  const scorer = await tokenFor("scorer");
  const reports = ["leaderboard", "crowd", "chances", "final-four", "games", "regions", "predictions", "messages"];
  const paths = [
    ...reports,
    `predictions/${ada.id}`,
    "leaderboard?where=champion.code:W1",
    "predictions?where=score:4",
  ];
  async function everything() {
    const bodies = [];
    for (const path of paths) {
      for (const token of [null, scorer])
        bodies.push((await send("GET", `/pools/office/${path}`, undefined, { token })).body);
    }
    return [...bodies, await get("/pools")];
  }
  const before = await everything();
  await ok("PATCH", `${PREDICTIONS}/${ada.id}`, { bracket: UPSETS, tiebreak: 7 }, withKey(ada));
  assert.equal((await ok("GET", `${PREDICTIONS}/${ada.id}`, undefined, withKey(ada))).bracket, UPSETS);
  assert.equal((await ok("GET", PREDICTIONS)).predictions[0].bracket, UPSETS);
  assert.deepEqual(await everything(), before);

  setTime(LOCK);
  assert.equal((await get(PREDICTIONS)).predictions[0].bracket, UPSETS);
  assert.equal((await get("/pools/office/leaderboard")).hidden, false);
  assert.equal((await get("/pools")).pools[0].locked, true);
});

test("the first result locks a pool ahead of its time", async (t) => {
  const { play, refused } = await startPool(t);
  await play("W1XXEXXXFX");
  await refused(403, /is locked/, "POST", PREDICTIONS, { name: "Cy", bracket: CHALK }, ANYONE);
});

test("an admin's change after the lock is marked and audited, and no key is ever stored or logged", async (t) => {
  const { predict, ok, setTime, board, desk } = await startPool(t);
  const ada = await predict("Ada", CHALK);
  setTime(LOCK);
  await ok("PATCH", `${PREDICTIONS}/${ada.id}`, { bracket: UPSETS });
  assert.deepEqual(await board("name", "late"), [["Ada", true]]);

  const events = await desk.store.read.event.findMany({
    where: { type: { startsWith: "prediction" } },
    orderBy: { id: "asc" },
  });
  const [added, changed] = events.map(({ data }) => JSON.parse(data));
  assert.equal(added.after.bracket, undefined);
  assert.deepEqual([changed.after_lock, changed.before.bracket, changed.after.bracket], [true, CHALK, UPSETS]);
  assert.ok(!JSON.stringify([events, await desk.store.read.prediction.findMany()]).includes(ada.edit_key));
});

test("a lost key is replaced, and the old one stops working", async (t) => {
  const { predict, ok, refused } = await startPool(t);
  const ada = await predict("Ada", CHALK);
  const path = `${PREDICTIONS}/${ada.id}`;
  const fresh = await ok("POST", `${path}/key`);
  await refused(403, /not one of this pool's/, "PATCH", path, { tiebreak: 1 }, withKey(ada));
  await ok("PATCH", path, { tiebreak: 1 }, withKey(fresh));
});

test("a pool takes one prediction a name, up to its cap, and batches only from an admin", async (t) => {
  const { predict, refused, get } = await startPool(t, { max_predictions: 3 });
  const named = (...names: string[]) => names.map((name) => ({ name, bracket: CHALK }));
  await predict("Ada L", CHALK);
  await refused(409, /already called/, "POST", PREDICTIONS, { name: "ada \u200b l", bracket: CHALK }, ANYONE);
  await refused(403, /Only an admin/, "POST", PREDICTIONS, named("Bob"), ANYONE);
  await refused(409, /^\[1\]: name/, "POST", PREDICTIONS, named("Bob", "Bob"));
  await refused(409, /is full/, "POST", PREDICTIONS, named("Bob", "Cy", "Di"));
  assert.equal((await get("/pools/office")).predictions, 1);
});

test("picks come in exactly one form, and must be complete", async (t) => {
  const { ok, refused } = await startPool(t, { finder: { tags: ["cup"] } });
  await refused(400, /Give the picks/, "POST", PREDICTIONS, { name: "Ada" });
  await refused(400, /only one of/, "POST", PREDICTIONS, { name: "Ada", bracket: CHALK, message: CHALK });
  await refused(400, /^Final: the pick is missing/, "POST", PREDICTIONS, { name: "Ada", bracket: "W121E121FX" });
  assert.equal((await ok("POST", PREDICTIONS, { name: "Ada", message: `${CHALK}! #cup` }, ANYONE)).bracket, CHALK);
});

test("a prediction leaves the schedule's kept answers alone", async (t) => {
  const { predict, get, app } = await startPool(t);
  await get("/matches");
  await predict("Ada", CHALK);
  const { hits } = app.answers;
  await get("/matches");
  assert.equal(app.answers.hits, hits + 1);
});

test("players post to the board with their key, and an admin moderates it", async (t) => {
  const { predict, ok, refused, get, setTime } = await startPool(t);
  const path = "/pools/office/messages";
  const [ada, bob] = [await predict("Ada", CHALK), await predict("Bob", CHALK)];
  setTime(LOCK);
  await refused(401, /X-Edit-Key/, "POST", path, { text: "Hello" }, ANYONE);
  const first = await ok("POST", path, { text: "Hello" }, withKey(ada));
  const rude = await ok("POST", path, { text: "Boo" }, withKey(bob));
  await refused(403, /somebody else's/, "DELETE", `${path}/${first.id}`, undefined, withKey(bob));
  await ok("DELETE", `${path}/${rude.id}`);
  assert.equal((await ok("PATCH", `${PREDICTIONS}/${bob.id}`, { muted: true })).late, false);
  await refused(403, /stopped you/, "POST", path, { text: "Boo" }, withKey(bob));
  await ok("PATCH", "/pools/office", { board_open: false });
  await refused(403, /closed this board/, "POST", path, { text: "Hi" }, withKey(ada));
  await ok("POST", path, { text: "Closed." });
  const { messages } = await get(path);
  assert.deepEqual(
    messages.map(({ name, text }) => [name, text]),
    [
      [null, "Closed."],
      ["Ada", "Hello"],
    ],
  );
});

test("pools travel in an export, into a copy too, and importing again does not silently discard a prediction", async (t) => {
  const source = await startPool(t, { fee: 5 });
  const ada = await source.predict("Ada", UPSETS);
  await source.ok("POST", "/pools/office/messages", { text: "Hello" }, withKey(ada));
  const file = await source.ok("GET", "/export");

  const { desk, ok } = await startApp(t, { time: "2030-02-28T12:00:00Z" });
  await importCompetition(desk, { name: "test" }, readNative(file));
  assert.deepEqual((await ok("GET", "/export")).sections.pools, file.sections.pools);
  await ok("POST", PREDICTIONS, { name: "Bob", bracket: CHALK }, ANYONE);
  await assert.rejects(importCompetition(desk, { name: "test" }, readNative(file)), /--force/);
  assert.equal((await ok("GET", "/pools/office")).predictions, 2);

  await importCompetition(desk, { name: "test" }, readNative(file), { slug: "copy" });
  const [copied] = (await ok("GET", `/competitions/copy${PREDICTIONS}`)).predictions;
  assert.equal(copied.bracket, UPSETS);
  await ok("PATCH", `/competitions/copy${PREDICTIONS}/${copied.id}`, { tiebreak: 1 }, withKey(ada));
});

test("a CSV file is read as spreadsheets save one, all or nothing, and a fault names its line", async (t) => {
  const { ok, refused } = await startPool(t);
  const csv = { headers: { "content-type": "text/csv" } };
  const saved = (last: string) =>
    Buffer.from(
      `\ufeffOffice pool\r\n\r\nPlayer;Bracket;Guess;Paid\r\nZoë; ${CHALK} ;140;yes\r\n${last}\r\n`,
      "utf16le",
    );
  await refused(400, /line 5: West round 2, game 1: 4 cannot/, "POST", PREDICTIONS, saved("Bob;W124E121FW"), csv);
  await refused(400, /line 5: the tiebreak "lots"/, "POST", PREDICTIONS, saved(`Bob;${CHALK};lots`), csv);
  await refused(400, /line 5: the bracket is empty/, "POST", PREDICTIONS, saved("Bob"), csv);
  await refused(400, /no header/, "POST", PREDICTIONS, `Bob,${CHALK}`, csv);
  const { predictions, notices } = await ok("POST", PREDICTIONS, saved(`Bob;${UPSETS}`), csv);
  assert.deepEqual(
    predictions.map(({ name, tiebreak }) => [name, tiebreak]),
    [
      ["Zoë", 140],
      ["Bob", 100],
    ],
  );
  assert.deepEqual(notices, ["The column Paid was not used."]);
  const cyrillic = Buffer.from(`name,bracket\n\xdf\xed,${CHALK}`, "latin1");
  const named = { headers: { "content-type": "text/csv; charset=windows-1251" } };
  assert.equal((await ok("POST", PREDICTIONS, cyrillic, named)).predictions[0].name, "Ян");
});
