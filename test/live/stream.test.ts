import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { test } from "node:test";
import { setImmediate as turn } from "node:timers/promises";
import { Listener, MAX_UNREAD_BYTES } from "../../routes/streams/listener.ts";
import { startApp } from "../support/app.ts";
import { at, finish, playLeague, resultPath, startArena } from "../support/arena.ts";
import { atEnd } from "../support/at-end.ts";
import { listen, names } from "./listen.ts";

const CURRENT = ["match", "current-staging-matches", "current-shepherding-matches"];

/** B meets A in the only match, whose slot starts at 10:00. */
async function league(t, time = "2030-06-01T09:00:00Z") {
  const server = await startApp(t, { time });
  await server.enter("B", "A");
  const period = { type: "league", description: "League", start_time: "2030-06-01T10:00:00Z" };
  await server.ok("POST", "/periods", { ...period, end_time: "2030-06-01T11:00:00Z" });
  await server.ok("POST", "/stages", { format: "league", matches: [{ teams: ["B", "A"] }] });
  const [{ id }] = (await server.get("/matches")).matches;
  return { ...server, result: `/matches/${id}/result`, address: await server.listen() };
}

test("the burst gives SRComp's events in SRComp's order, with the links of the mount", async (t) => {
  const { address, get } = await league(t);
  for (const mount of ["", "/comp-api", "/competitions/main"]) {
    const stream = await listen(t, `${address}${mount}/stream`);
    const burst = await stream.through("current-delay");
    assert.deepEqual(names(burst), ["team", "team", ...CURRENT, "knockouts", "current-delay"]);
    assert.deepEqual(
      burst.map(({ data }) => data),
      [await get(`${mount}/teams/A`), await get(`${mount}/teams/B`), [], [], [], [], 0],
    );
    assert.equal(stream.headers["content-type"], "text/event-stream");
    assert.equal(stream.headers["x-accel-buffering"], "no");
    assert.equal(stream.headers["access-control-allow-origin"], "*");
  }
});

test("scoring a running match resends it, then the teams, then the number; clearing it takes the number back", async (t) => {
  const { address, ok, result } = await league(t, "2030-06-01T10:01:00Z");
  const stream = await listen(t, `${address}/stream`);
  await stream.through("current-delay");
  await ok("PUT", result, { scores: { A: 3, B: 1 } });
  const scored = await stream.through("last-scored-match");
  assert.deepEqual(names(scored), ["match", "team", "team", "last-scored-match"]);
  assert.deepEqual([scored[0].data[0].scores.game, scored[3].data], [{ A: 3, B: 1 }, 0]);

  await ok("DELETE", result);
  assert.equal((await stream.through("last-scored-match")).at(-1).data, null);
  const burst = await (await listen(t, `${address}/stream`)).through("current-delay");
  assert.ok(!names(burst).includes("last-scored-match"));
});

test("a deleted team is announced as null", async (t) => {
  const { address, ok, enter } = await league(t);
  await enter("C");
  const stream = await listen(t, `${address}/stream`);
  await stream.through("current-delay");
  await ok("DELETE", "/entries/C");
  assert.deepEqual(await stream.next(), { event: "team", data: null, id: undefined });
});

test("an alternate is no team until they are given a place", async (t) => {
  const { address, ok } = await league(t);
  await ok("POST", "/entries", { code: "C", name: "C", status: "alternate" });
  const burst = await (await listen(t, `${address}/stream`)).through("match");
  assert.deepEqual(names(burst), ["team", "team", "match"]);
});

test("a tied final brings a tiebreaker, which is drawn after it and goes when the tie does", async (t) => {
  const api = await startArena(t);
  await api.ok("PUT", "/tiebreaker", { start_time: at("16:00") });
  await playLeague(api);
  const teamsIn = async (num) => (await api.get(`/matches?num=${num}`)).matches[0].teams;
  for (const num of [4, 5]) await finish(api, num, (await teamsIn(num)).join(" "));
  const stream = await listen(t, `${await api.listen()}/stream`);
  await stream.through("current-delay");
  const scores = Object.fromEntries((await teamsIn(6)).map((code, corner) => [code, corner < 2 ? 5 : 1]));
  await api.ok("PUT", await resultPath(api, 6), { scores });
  const events = await stream.through("tiebreaker");
  assert.deepEqual(names(events), ["last-scored-match", "knockouts", "tiebreaker"]);
  assert.deepEqual(events[2].data, (await api.get("/tiebreaker")).tiebreaker);
  const rounds = (await api.get("/bracket")).sections[0].rounds.map(({ name }) => name);
  assert.deepEqual(rounds, ["Semi-finals", "Final", "Tiebreaker"]);
  await api.ok("DELETE", await resultPath(api, 6));
  assert.equal((await stream.through("tiebreaker")).at(-1).data, null);
});

test("the clock alone starts a match, on both streams", async (t) => {
  const { address, setTime } = await league(t, "2030-06-01T09:59:59.980Z");
  const [stream, events] = [await listen(t, `${address}/stream`), await listen(t, `${address}/events`)];
  await Promise.all([stream.through("current-delay"), events.through("ready")]);
  setTime("2030-06-01T10:00:00Z");
  const { event, data } = await stream.next();
  assert.deepEqual([event, data[0].teams], ["match", ["B", "A"]]);
  assert.deepEqual((await events.through("tick")).at(-1).data, { topics: ["current"] });
});

test("both streams are pinged every ten seconds", async (t) => {
  const { address } = await league(t);
  t.mock.timers.enable({ apis: ["setInterval"] });
  const [stream, events] = [await listen(t, `${address}/stream`), await listen(t, `${address}/events`)];
  await Promise.all([stream.through("current-delay"), events.through("ready")]);
  t.mock.timers.tick(10_000);
  assert.deepEqual(await stream.next(), { event: "ping", data: 10_000, id: undefined });
  assert.deepEqual((await events.next()).data, { time: "2030-06-01T09:00:00+00:00", rehearsal: null });
});

test("a listener that hangs up takes no other with it, and a name cannot forge an event", async (t) => {
  const { address, ok } = await league(t);
  const [leaver, stayer] = [await listen(t, `${address}/stream`), await listen(t, `${address}/stream`)];
  await stayer.through("current-delay");
  leaver.close();
  const name = "x\n\nevent: match\ndata: []";
  await ok("PATCH", "/entries/A", { name });
  assert.equal((await stayer.next()).data.name, name);
});

test("HEAD is answered at once", async (t) => {
  const { address } = await league(t);
  assert.equal((await fetch(`${address}/stream`, { method: "HEAD" })).status, 200);
});

/** A listener whose socket is never read, sent to until the system's buffers are full. */
async function stalledListener(t) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const socket = connect(server.address().port, "127.0.0.1").on("error", () => undefined);
  atEnd(t, () => socket.destroy() && server.close());
  socket.pause().write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n");
  const [, response] = await once(server, "request");
  const listener = new Listener(response);
  while (response.writableLength < 2 ** 21) await turn(listener.send(Buffer.alloc(2 ** 20)));
  return listener;
}

test("a listener that stops reading is dropped when too much is waiting for it", async (t) => {
  const listener = await stalledListener(t);
  listener.send(Buffer.alloc(MAX_UNREAD_BYTES));
  assert.ok(listener.isOpen);
  listener.send(Buffer.alloc(1));
  await listener.closed;
});

test("a listener that stops reading is dropped at the third ping", async (t) => {
  const listener = await stalledListener(t);
  const open = [1, 2, 3].map(() => listener.checkReading() ?? listener.isOpen);
  assert.deepEqual(open, [true, true, false]);
});

test("a listener that stops reading cannot hold up a shutdown", async (t) => {
  const listener = await stalledListener(t);
  listener.end();
  await listener.closed;
  assert.ok(!listener.isOpen);
});
