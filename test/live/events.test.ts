import assert from "node:assert/strict";
import { test } from "node:test";
import { restoreBackup } from "../../src/store/restore.ts";
import { ADMIN_TOKEN, startApp } from "../support/app.ts";
import { bearer, listen, names } from "./listen.ts";

const types = (events) => events.filter(({ event }) => event === "change").map(({ data }) => data.type);
const announce = (desk, type, data = {}) =>
  desk.edit({ name: "test" }, undefined, (draft) => draft.announce(type, "Something private.", data));

test("pages cover the log once, in order, and admins get the raw events", async (t) => {
  const { ok, enter } = await startApp(t);
  for (const code of ["A", "B", "C", "D"]) await enter(code);
  const seen = [];
  let page = { cursor: "0", more: true };
  while (page.more) {
    page = await ok("GET", `/events?limit=2&after=${page.cursor}`);
    seen.push(...page.events);
  }
  const { revision } = await ok("GET", "/state");
  assert.deepEqual(
    seen.map((event) => event.revision),
    Array.from({ length: revision }, (_, index) => index + 1),
  );
  assert.equal(seen.at(-1).actor, "admin");
  assert.deepEqual(await ok("GET", `/events?after=${page.cursor}`), { events: [], cursor: page.cursor, more: false });
});

test("nobody but an admin gets what an event holds, or the name of a kind that has no rule", async (t) => {
  const { ok, desk, tokenFor } = await startApp(t);
  const { cursor } = await ok("GET", "/events");
  await ok("POST", "/entries", { name: "Ann", personal: { phone: "555-0100" } });
  await announce(desk, "record.created");
  await announce(desk, "submission.made");
  await announce(desk, "medical_note.created", { match: "0".repeat(24) });
  const expected = {
    anyone: ["entry.created", "other"],
    scout: ["entry.created", "record.created", "other"],
    scorer: ["entry.created", "record.created", "submission.made", "other"],
  };
  for (const [role, kinds] of Object.entries(expected)) {
    const token = role === "anyone" ? null : await tokenFor(role);
    const { events } = await ok("GET", `/events?after=${cursor}`, undefined, { token });
    assert.deepEqual(
      events.map(({ type }) => type),
      kinds,
    );
    for (const event of events) assert.deepEqual(Object.keys(event), ["at", "cursor", "revision", "topics", "type"]);
    assert.deepEqual(events.at(-1).topics, ["everything"]);
  }
});

test("a result reaches an open stream, naming its match and what to fetch again", async (t) => {
  const server = await startApp(t);
  await server.enter("A", "B");
  await server.ok("POST", "/stages", { format: "single-elimination" });
  const [{ id }] = (await server.get("/matches")).matches;
  const stream = await listen(t, `${await server.listen()}/competitions/main/events`);
  assert.equal((await stream.next()).event, "ready");
  await server.ok("PUT", `/matches/${id}/result`, { winner: "A" });
  const { data, id: cursor } = await stream.next();
  assert.deepEqual([data.type, data.match, data.cursor], ["result.recorded", id, cursor]);
  assert.ok(data.topics.includes("standings"));
});

test("a stream resumes from Last-Event-ID without a gap or a repeat, however far behind and while writes go on", async (t) => {
  const server = await startApp(t);
  const url = `${await server.listen()}/events`;
  const first = await listen(t, url);
  const ready = await first.next();
  first.close();
  await server.desk.edit({ name: "test" }, undefined, (draft) => {
    for (let count = 0; count < 1200; count++) draft.announce("delay.created", "One of many.");
  });
  const writing = Promise.all(Array.from({ length: 20 }, () => announce(server.desk, "delay.created")));
  const stream = await listen(t, `${url}?after=0`, { "last-event-id": ready.id });
  await writing;
  let expected = ready.data.revision + 1;
  while (expected <= ready.data.revision + 1220) {
    const { event, data } = await stream.next();
    if (event !== "ready") assert.equal(data.revision, expected++);
  }
});

test("after a restore, readers are told to start again, even once the same revisions are in use again", async (t) => {
  const server = await startApp(t);
  const url = `${await server.listen()}/events`;
  await server.enter("A");
  const backup = await server.desk.store.backup({ label: "test" });
  await server.enter("B");
  const open = await listen(t, url);
  const { id: lost, data: before } = await open.next();

  await restoreBackup(server.databaseUrl, backup);
  await server.desk.sync();
  const reset = await open.next();
  assert.equal(reset.event, "reset");
  assert.ok(reset.data.revision < before.revision);
  await server.refused(410, /restored/, "GET", `/events?after=${before.revision}`);

  await server.enter("C");
  await server.enter("D");
  assert.deepEqual(types([await open.next(), await open.next()]), ["entry.created", "entry.created"]);
  const { details } = await server.refused(410, /restored/, "GET", `/events?after=${lost}`);
  const late = await (await listen(t, url, { "last-event-id": lost })).through("ready");
  assert.deepEqual(names(late), ["reset", "ready"]);
  assert.equal(late[0].id, details.cursor);
});

test("a cursor that cannot be read is refused in a query, and starts a stream again", async (t) => {
  const server = await startApp(t);
  await server.refused(400, /after/, "GET", "/events?after=-1");
  const stream = await listen(t, `${await server.listen()}/events`, { "last-event-id": "nonsense" });
  assert.deepEqual(names(await stream.through("ready")), ["reset", "ready"]);
});

test("a stream ends when its token is revoked, and hears nothing that came after", async (t) => {
  const server = await startApp(t);
  const url = `${await server.listen()}/events`;
  const { id, token } = await server.ok("POST", "/tokens", { name: "Second admin", role: "admin" });
  const [revoked, kept] = [await listen(t, url, bearer(token)), await listen(t, url, bearer(ADMIN_TOKEN))];
  await Promise.all([revoked.next(), kept.next()]);
  await server.ok("DELETE", `/tokens/${id}`);
  await server.enter("A");
  assert.deepEqual((await revoked.next()).data, { reason: "revoked" });
  assert.equal(await revoked.next(), undefined);
  assert.equal((await kept.next()).data.type, "entry.created");
});

test("when another competition becomes the default, the public starts again and a tied token is shut out", async (t) => {
  const server = await startApp(t);
  const url = `${await server.listen()}/events`;
  await server.ok("POST", "/competitions", { slug: "cup", name: "Cup" });
  const [open, tied] = [await listen(t, url), await listen(t, url, bearer(await server.tokenFor("admin", "main")))];
  await Promise.all([open.next(), tied.next()]);
  await server.ok("PATCH", "/competitions/cup", { default: true });
  assert.equal((await open.next()).event, "reset");
  assert.deepEqual((await tied.next()).data, { reason: "revoked" });
});

test("a stream ends when its competition is deleted, and when the server stops", async (t) => {
  const server = await startApp(t);
  const address = await server.listen();
  await server.ok("POST", "/competitions", { slug: "cup", name: "Cup" });
  const [cup, main] = [await listen(t, `${address}/competitions/cup/events`), await listen(t, `${address}/events`)];
  await Promise.all([cup.next(), main.next()]);
  await server.ok("DELETE", "/competitions/cup");
  assert.deepEqual((await cup.next()).data, { reason: "deleted" });
  await server.app.close();
  assert.deepEqual((await main.next()).data, { reason: "shutdown" });
  assert.equal(await main.next(), undefined);
});
