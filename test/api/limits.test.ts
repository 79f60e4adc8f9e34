import assert from "node:assert/strict";
import { test } from "node:test";
import { clientOf } from "../../routes/http/rate-limit.ts";
import { bearer, listen } from "../live/listen.ts";
import { ADMIN_TOKEN, startApp } from "../support/app.ts";

const time = "2030-06-01T10:00:00Z";
const anonymous = (headers = {}) => ({ token: null, headers });

/** With a route such as a later feature might add, which says nothing of limits. */
async function withGuestBook(t, options) {
  const api = await startApp(t, { time, ...options });
  api.app.post("/guest-book", { config: { role: "anyone" } }, () => ({}));
  return { ...api, sign: async (sending) => (await api.send("POST", "/guest-book", {}, sending)).status };
}

test("any write that needs no token is limited by address, and the allowance comes back", async (t) => {
  const api = await withGuestBook(t, { anonymousWrites: 2 });
  assert.deepEqual([await api.sign(anonymous()), await api.sign(anonymous())], [200, 200]);
  const { status, headers, body } = await api.send("POST", "/guest-book", {}, anonymous());
  assert.deepEqual([status, headers["retry-after"]], [429, "30"]);
  assert.match(body.error.description, /the limit is 2 a minute/);

  assert.equal(await api.sign({}), 200);
  await api.ok("POST", "/session", { token: ADMIN_TOKEN }, anonymous());
  await api.get("/entries");
  api.setTime("2030-06-01T10:00:30Z");
  assert.deepEqual([await api.sign(anonymous()), await api.sign(anonymous())], [200, 429]);
});

test("X-Forwarded-For counts only from a trusted proxy, and only the part that the proxy added", async (t) => {
  const from = (addresses) => anonymous({ "x-forwarded-for": addresses });
  const direct = await withGuestBook(t, { anonymousWrites: 1 });
  assert.deepEqual([await direct.sign(from("192.0.2.1")), await direct.sign(from("192.0.2.2"))], [200, 429]);

  const proxied = await withGuestBook(t, { anonymousWrites: 1, trustProxy: "loopback" });
  assert.deepEqual([await proxied.sign(from("192.0.2.1")), await proxied.sign(from("192.0.2.2"))], [200, 200]);
  assert.equal(await proxied.sign(from("192.0.2.3, 192.0.2.1")), 429);
});

test("an IPv6 network is one client, however its addresses are written", () => {
  const addresses = [
    "2001:db8::1",
    "2001:DB8:0:0:ffff::",
    "2001:db8:0:1::1",
    "::ffff:192.0.2.1",
    "fe80::1%eth0",
    "odd",
  ];
  const clients = ["2001:db8:0:0", "2001:db8:0:0", "2001:db8:0:1", "192.0.2.1", "fe80:0:0:0", "odd"];
  assert.deepEqual(addresses.map(clientOf), clients);
});

test("failed sign-ins are cut off, but nobody at that address with a good token is", async (t) => {
  const api = await startApp(t, { time });
  const token = await api.tokenFor("scorer");
  for (let count = 0; count < 30; count++) {
    await api.refused(401, /not known/, "POST", "/session", { token: "wrong" }, anonymous());
    await api.refused(401, /not known/, "GET", "/entries", undefined, { token: "wrong" });
  }
  await api.refused(429, /failed sign-ins/, "POST", "/session", { token: "wrong" }, anonymous());
  await api.refused(429, /failed sign-ins/, "GET", "/entries", undefined, { token: "wrong" });
  assert.equal((await api.ok("POST", "/session", { token }, anonymous())).role, "scorer");
  await api.enter("AAA");
  await api.get("/entries");
});

test("a body with no token has a lower limit", async (t) => {
  const api = await withGuestBook(t);
  const body = JSON.stringify("x".repeat(2 ** 20));
  await api.refused(413, /1048576 bytes/, "POST", "/guest-book", body, anonymous());
  await api.ok("POST", "/guest-book", body);
});

test("JSON may nest 64 deep, and brackets in text do not count", async (t) => {
  const api = await withGuestBook(t);
  const nested = (depth) => `${"[".repeat(depth)}"\\"${"[".repeat(99)}\\\\"${"]".repeat(depth)}`;
  await api.ok("POST", "/guest-book", nested(64));
  await api.refused(400, /nested too deeply: the limit is 64/, "POST", "/guest-book", nested(65));
  await api.refused(400, /nested too deeply/, "POST", "/entries", "[".repeat(8_000_000));
});

test("past the limit on listeners the public is refused, and officials are not", async (t) => {
  const api = await startApp(t, { maxListeners: 1 });
  const url = `${await api.listen()}/events`;
  await (await listen(t, url)).through("ready");
  await api.refused(429, /limit of 1 open streams/, "GET", "/stream", undefined, anonymous());
  await (await listen(t, url, bearer(ADMIN_TOKEN))).through("ready");
  assert.match(await api.ok("GET", "/metrics"), /^matchdesk_listeners 2$/m);
});
