import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readHosts } from "../../src/interop/deploy/hosts.ts";
import { startApp, type TestApp } from "../support/app.ts";
import { finish, startArena } from "../support/arena.ts";
import { matchdesk } from "../support/command.ts";
import { scratchFolder } from "../support/databases.ts";
import { startReceiver } from "./receiver.ts";

function deployer(urls: string[]) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "deployments.yaml"), `deployments:\n${urls.map((url) => `  - ${url}\n`).join("")}`);
  return ({ databaseUrl }: Pick<TestApp, "databaseUrl">, ...flags: string[]) =>
    matchdesk(databaseUrl, "deploy", folder, ...flags);
}

test("each host gets the competition and its state, and one failure does not stop the rest", async (t) => {
  const [local, host, broken] = [await startArena(t), await startApp(t), await startReceiver(t, [0, 0])];
  const deploy = deployer([broken.url, await host.listen()]);
  const first = await deploy(local);
  assert.equal(first.status, 1);
  assert.match(first.stderr, /is unreachable.*\n.*not deployed\. Skipped/);
  assert.match(first.stdout, /deployed to \/competitions\/main/);

  await finish(local, 0, "AAA BBB CCC DDD");
  await deploy(local);
  assert.deepEqual(await host.get("/matches"), await local.get("/matches"));
  assert.equal((await host.get("/state")).state, (await local.get("/state")).state);
  assert.match((await deploy(local)).stdout, /already up to date/);
});

test("a host that is ahead keeps its results until that is confirmed", async (t) => {
  const [local, host] = [await startArena(t), await startApp(t)];
  const deploy = deployer([await host.listen()]);
  await deploy(local);
  await finish(host, 1, "EEE FFF GGG HHH");
  assert.match((await deploy(local)).stderr, /is ahead/);
  assert.equal((await host.get("/matches")).last_scored, 1);
  assert.equal((await deploy(local, "--yes")).status, 0);
  assert.equal((await host.get("/matches")).last_scored, null);
});

test("a host is ahead of an older copy, and unrelated to one that went another way", async (t) => {
  const [local, host] = [await startArena(t), await startApp(t)];
  const deploy = deployer([await host.listen()]);
  const older = await startApp(t, { url: `file:${await local.desk.store.backup({ label: "copy" })}` });
  await finish(local, 0, "AAA BBB CCC DDD");
  await deploy(local);
  assert.match((await deploy(older)).stderr, /is ahead/);
  await finish(older, 1, "EEE FFF GGG HHH");
  assert.match((await deploy(older)).stderr, /is unrelated/);
});

test("another competition under the same slug is unrelated, and once replaced is updated in place", async (t) => {
  const [local, host] = [await startArena(t), await startApp(t)];
  await host.enter("OWN");
  const deploy = deployer([await host.listen()]);
  assert.match((await deploy(local)).stderr, /is unrelated/);
  await deploy(local, "--yes");
  await finish(local, 0, "AAA BBB CCC DDD");
  assert.equal((await deploy(local)).status, 0);
  assert.equal((await host.get("/matches")).last_scored, 0);
});

test("a competition with errors goes nowhere", async (t) => {
  const [local, host] = [await startArena(t), await startReceiver(t)];
  await local.enter("ZZZ");
  const { status, stderr } = await deployer([host.url])(local);
  assert.deepEqual([status, /Nothing was deployed.*ZZZ/s.test(stderr), host.received.length], [1, true, 0]);
});

test("hosts are read as people write them", () => {
  const read = (text: string) => readHosts(Buffer.from(text), "deployments.yaml");
  const text = "\ufeffdeployments:\r\n- compbox\r\n- 192.0.2.1:80\r\n- {url: 'https://a.example/', token_env: A}\r\n";
  assert.deepEqual(read(text), [
    { url: "http://compbox:5112" },
    { url: "http://192.0.2.1:80" },
    { url: "https://a.example", token_env: "A" },
  ]);
  assert.throws(() => read(""), /deployments: is required/);
  assert.throws(() => read("deployments: [a b]"), /deployments\[0\]: must be a host name/);
  assert.throws(() => read("deployments:\n  - a\n - b"), /not YAML: .* line 3/);
});
