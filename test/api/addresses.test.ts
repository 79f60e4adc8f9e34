import assert from "node:assert/strict";
import { test } from "node:test";
import { reachableAt } from "../../routes/addresses.ts";
import { startApp } from "../support/app.ts";

const OWN = ["127.0.0.1", "172.17.0.1", "192.168.1.20"];

function listeningOn(address: string, own = OWN) {
  return reachableAt([{ address, port: 5112, family: "" }], own);
}

test("a server that listens everywhere offers each network's address, the likeliest first", () => {
  const addresses = ["http://192.168.1.20:5112", "http://172.17.0.1:5112"];
  assert.deepEqual(listeningOn("0.0.0.0"), { local_only: false, addresses });
  assert.deepEqual(listeningOn("::").addresses, addresses);
  assert.deepEqual(listeningOn("0.0.0.0", ["127.0.0.1"]), { local_only: false, addresses: [] });
});

test("a server that listens on one address offers only that", () => {
  assert.deepEqual(listeningOn("fd00::2").addresses, ["http://[fd00::2]:5112"]);
  assert.deepEqual(listeningOn("::1"), { local_only: true, addresses: [] });
});

test("officials, and not the public, are told that the server listens only on this machine", async (t) => {
  const api = await startApp(t);
  await api.listen();
  const token = await api.tokenFor("scorer", "main");
  assert.deepEqual(await api.ok("GET", "/addresses", undefined, { token }), { local_only: true, addresses: [] });
  await api.refused(401, /role scorer/, "GET", "/addresses", undefined, { token: null });
});
