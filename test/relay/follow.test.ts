import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import { startApp } from "../support/app.ts";
import { finish, matchAt, playLeague, resultPath, startArena } from "../support/arena.ts";
import { startReceiver } from "./receiver.ts";

const PNG = Buffer.from("89504e470d0a1a0a00", "hex");

async function startFollowing(t: TestContext) {
  const source = await startArena(t);
  await source.ok("PATCH", "/entries/AAA", { personal: { phone: "555" } });
  await source.ok("PUT", "/teams/AAA/image", PNG);
  const copy = await startApp(t, { allowPrivateAddresses: true, time: "2030-01-01T00:00:00Z" });
  const url = `${await source.listen()}/competitions/main/`;
  await copy.ok("POST", "/follows", { url, slug: "copy", default: true });
  return { source, copy, url, check: () => copy.ok("POST", "/follows/copy/check") };
}

test("a follower serves the same matches under the same ids, and nothing private", async (t) => {
  const { source, copy, check } = await startFollowing(t);
  await playLeague(source);
  await source.ok("PUT", await resultPath(source, 4), { winner: "AAA", sheet: { note: "private" } });
  await check();
  for (const path of ["/matches", "/teams", "/teams/AAA/image", "/periods"])
    assert.deepEqual(await copy.get(path), await source.get(path));
  assert.doesNotMatch(JSON.stringify(await copy.ok("GET", "/export")), /phone|private/);

  const { state } = await copy.get("/state");
  await check();
  assert.equal((await copy.get("/state")).state, state);
});

test("it asks again on its schedule", async (t) => {
  const { source, copy } = await startFollowing(t);
  const tick = async (time: string) => {
    copy.setTime(`2030-01-01T00:00:${time}Z`);
    await copy.app.worker.pass(copy.app.worker.job("follower") ?? assert.fail("no job"));
    return (await copy.get("/matches")).last_scored;
  };
  await tick("00");
  await finish(source, 0, "AAA BBB CCC DDD");
  assert.deepEqual([await tick("29"), await tick("30")], [null, 0]);
});

test("local additions stay and reshape nothing, while what the source deletes goes", async (t) => {
  const { source, copy, check } = await startFollowing(t);
  await source.ok("POST", "/arenas", { name: "spare" });
  await check();
  await copy.enter("ZZZ");
  await copy.ok("PUT", "/awards/local", { teams: ["BBB", "ZZZ"] });
  await source.ok("DELETE", "/arenas/spare");
  await playLeague(source);
  await check();
  assert.deepEqual(Object.keys((await copy.get("/arenas")).arenas), ["main"]);
  assert.deepEqual((await copy.get("/awards")).awards.local, ["BBB", "ZZZ"]);
  assert.deepEqual(await copy.get("/knockout"), await source.get("/knockout"));

  await source.ok("DELETE", await resultPath(source, 3));
  await check();
  assert.equal((await matchAt(copy, 3)).status, "ready");
});

test("a deleted row is kept for as long as a local one refers to it", async (t) => {
  const { source, copy, check } = await startFollowing(t);
  await copy.ok("PUT", "/awards/local", { teams: ["HHH"] });
  await source.ok("DELETE", "/entries/HHH");
  await check();
  assert.deepEqual((await copy.get("/awards")).awards.local, ["HHH"]);
  await copy.ok("DELETE", "/awards/local");
  await source.ok("POST", "/delays", { seconds: 1 });
  await check();
  await copy.refused(404, /no entry/, "GET", "/entries/HHH");
});

test("a clash or a lost connection is shown, and the last good copy is served", async (t) => {
  const { source, copy, check } = await startFollowing(t);
  await copy.enter("ZZZ");
  await source.enter("ZZZ");
  assert.match((await check()).problem, /ZZZ is used twice/);
  await copy.ok("PATCH", "/entries/ZZZ", { code: "OURS" });
  assert.equal((await check()).problem, null);

  await copy.ok("PATCH", "/follows/copy", { url: (await startReceiver(t, [0])).url });
  assert.match((await check()).problem, /Cannot reach/);
  await copy.ok("DELETE", "/follows/copy");
  assert.equal((await copy.get("/entries")).entries.length, 10);
});

test("a second copy gets ids of its own, and a wrong address is refused", async (t) => {
  const { source, copy, url } = await startFollowing(t);
  await copy.refused(409, /copy follows it already/, "POST", "/follows", { url });
  await copy.ok("POST", "/follows", { url, slug: "second" });
  await finish(source, 0, "AAA BBB CCC DDD");
  await copy.ok("POST", "/follows/second/check");
  const [first] = (await copy.get("/competitions/second/matches")).matches;
  assert.deepEqual([first.status, first.id === (await matchAt(source, 0)).id], ["done", false]);

  const stranger = await startReceiver(t, [301, 200]);
  await copy.refused(422, /redirect, which is not followed/, "POST", "/follows", { url: stranger.url });
  await copy.refused(400, /\/published is not valid/, "POST", "/follows", { url: stranger.url });
});
