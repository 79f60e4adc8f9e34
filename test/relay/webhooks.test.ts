import assert from "node:assert/strict";
import { createHmac } from "node:crypto";
import { test } from "node:test";
import { Courier, isPrivateAddress } from "../../src/worker/outgoing.ts";
import { startApp, type TestApp } from "../support/app.ts";
import { startReceiver } from "./receiver.ts";

const local = { allowPrivateAddresses: true };
const deliver = ({ app: { worker } }: TestApp) => worker.pass(worker.job("webhooks") ?? assert.fail("no job"));
const summaries = (received: { body: string }[]) => received.map(({ body }) => JSON.parse(body).summary);

test("events of the chosen topics and competition arrive signed and in order", async (t) => {
  const [api, { url, received }] = [await startApp(t, local), await startReceiver(t)];
  await api.ok("POST", "/competitions", { slug: "cup", name: "Cup" });
  await api.ok("POST", "/arenas", { name: "Before" });
  const { secret } = await api.ok("POST", "/webhooks", {
    url,
    topics: ["arena", "entry.created"],
    competition: "main",
  });
  await api.ok("POST", "/arenas", { name: "A" });
  await api.ok("POST", "/competitions/cup/arenas", { name: "Other" });
  await api.enter("AAA");
  await api.ok("DELETE", "/entries/AAA");
  await api.ok("DELETE", "/arenas/A");
  await deliver(api);

  assert.deepEqual(summaries(received), ["Created the arena A.", "Entered AAA.", "Deleted the arena A."]);
  for (const { headers, body } of received) {
    const signed = `${headers["webhook-id"]}.${headers["webhook-timestamp"]}.${body}`;
    const expected = createHmac("sha256", Buffer.from(secret.slice(6), "base64"))
      .update(signed)
      .digest("base64");
    assert.equal(headers["webhook-signature"], `v1,${expected}`);
  }
  assert.ok(
    !JSON.stringify([await api.ok("GET", "/webhooks"), await api.ok("GET", "/directory/audit")]).includes(secret),
  );
});

test("a failed delivery holds back later ones, is retried after a growing wait, and is logged", async (t) => {
  const api = await startApp(t, { ...local, time: "2030-01-01T00:00:00Z" });
  const { url, received } = await startReceiver(t, [500, 0, 302]);
  const { id } = await api.ok("POST", "/webhooks", { url: `${url}/hook` });
  await api.ok("POST", "/arenas", [{ name: "A" }, { name: "B" }]);
  const counts = [];
  for (const second of [0, 1, 2, 5, 6, 13, 14]) {
    api.setTime(new Date(Date.UTC(2030, 0, 1, 0, 0, second)).toISOString());
    await deliver(api);
    counts.push(received.length);
  }
  assert.deepEqual(counts, [1, 1, 2, 2, 3, 3, 5]);
  assert.deepEqual(summaries(received), [...Array(4).fill("Created the arena A."), "Created the arena B."]);
  assert.equal(new Set(received.map(({ headers }) => headers["webhook-id"])).size, 2);
  assert.ok(received.every(({ path }) => path === "/hook"));

  const { deliveries } = await api.ok("GET", `/webhooks/${id}/deliveries`);
  assert.deepEqual(
    deliveries.map(({ status }) => status),
    [200, 200, 302, null, 500],
  );
  assert.match(deliveries[2].problem, /redirect, which is not followed/);
});

test("a paused webhook keeps its events, and two servers send each once", async (t) => {
  const [one, { url, received }] = [await startApp(t, local), await startReceiver(t)];
  const other = await startApp(t, { ...local, url: one.databaseUrl });
  const { id } = await one.ok("POST", "/webhooks", { url, topics: ["arena.*"] });
  await one.ok("PATCH", `/webhooks/${id}`, { paused: true });
  await one.ok(
    "POST",
    "/arenas",
    ["A", "B", "C"].map((name) => ({ name })),
  );
  await deliver(one);
  assert.equal(received.length, 0);
  await one.ok("PATCH", `/webhooks/${id}`, { paused: false });
  await Promise.all([deliver(one), deliver(other)]);
  assert.deepEqual(
    summaries(received),
    ["A", "B", "C"].map((name) => `Created the arena ${name}.`),
  );
});

test("only an admin sets an address, and a private one needs the setting", async (t) => {
  const [api, { url, received }] = [await startApp(t), await startReceiver(t)];
  await api.refused(403, /admin/, "POST", "/webhooks", { url }, { token: await api.tokenFor("scorer") });
  await api.refused(400, /topics.*one of the nouns .*result,/, "POST", "/webhooks", { url, topics: ["results"] });
  const topics = ["result.created"];
  await api.refused(400, /topics.*result\.recorded, result\.cleared/, "POST", "/webhooks", { url, topics });
  await api.refused(400, /http:\/\/ or https:\/\//, "POST", "/webhooks", { url: url.replace("http", "ftp") });
  for (const host of ["127.0.0.1", "localhost", "2130706433", "[::ffff:127.0.0.1]"]) {
    const address = url.replace("127.0.0.1", host);
    for (const path of ["/webhooks", "/follows"])
      await api.refused(422, /--allow-private-addresses/, "POST", path, { url: address });
  }
  assert.equal(received.length, 0);
});

test("a name is refused when it turns out to lead to a private address", async (t) => {
  const { url, received } = await startReceiver(t);
  const courier = Object.assign(new Courier(false), { check: async () => undefined });
  await assert.rejects(courier.send(url.replace("127.0.0.1", "localhost"), { maxBytes: 0 }), /is a private address/);
  assert.equal(received.length, 0);
});

test("addresses are told apart without calling them", async () => {
  for (const address of [
    "10.1.2.3",
    "192.168.0.1",
    "169.254.0.1",
    "100.64.0.1",
    "0.0.0.0",
    "::1",
    "fd00::1",
    "fe80::1",
  ]) {
    assert.equal(await isPrivateAddress(address), true, address);
  }
  for (const address of ["11.0.0.1", "2a00::1"]) assert.equal(await isPrivateAddress(address), false, address);
});

test("410 pauses a webhook, whose events wait until it is resumed", async (t) => {
  const api = await startApp(t, { ...local, time: "2030-01-01T00:00:00Z" });
  const { url, received } = await startReceiver(t, [410]);
  const { id } = await api.ok("POST", "/webhooks", { url, topics: ["arena"] });
  await api.ok("POST", "/arenas", [{ name: "A" }, { name: "B" }]);
  await deliver(api);
  api.setTime("2030-01-09T00:00:00Z");
  await deliver(api);
  const [{ paused, problem }] = (await api.ok("GET", "/webhooks")).webhooks;
  assert.deepEqual([received.length, paused], [1, true]);
  assert.match(problem, /410 Gone, so the webhook was paused/);
  await api.ok("PATCH", `/webhooks/${id}`, { paused: false });
  await deliver(api);
  assert.deepEqual(summaries(received).slice(1), ["Created the arena A.", "Created the arena B."]);
});

for (const [header, seconds] of [
  ["3600", 3600],
  ["Tue, 01 Jan 2030 00:02:00 GMT", 120],
  ["Tue Jan  1 00:02:00 2030", 120],
  ["99999999999", 86_400],
  ["0", 2],
  ["soon", 2],
] as const) {
  test(`Retry-After: ${header} holds a webhook for ${seconds} s, though the event before was accepted`, async (t) => {
    const api = await startApp(t, { ...local, time: "2030-01-01T00:00:00Z" });
    const { url, received } = await startReceiver(t, [200, 429], { "retry-after": header });
    await api.ok("POST", "/webhooks", { url });
    await api.ok("POST", "/arenas", [{ name: "A" }, { name: "B" }]);
    const counts = [];
    for (const second of [0, seconds - 1, seconds]) {
      api.setTime(new Date(Date.UTC(2030, 0, 1, 0, 0, second)).toISOString());
      await deliver(api);
      counts.push(received.length);
    }
    assert.deepEqual(counts, [2, 2, 3]);
  });
}

test("a receiver has 30 seconds to answer", async (t) => {
  const [api, { url }] = [await startApp(t, local), await startReceiver(t)];
  await api.ok("POST", "/webhooks", { url });
  await api.ok("POST", "/arenas", { name: "A" });
  const timeout = t.mock.method(AbortSignal, "timeout");
  await deliver(api);
  assert.deepEqual(timeout.mock.calls[0]?.arguments, [30_000]);
});
