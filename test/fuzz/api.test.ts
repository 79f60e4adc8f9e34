import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { test } from "node:test";
import { ADMIN_TOKEN, startApp } from "../support/app.ts";
import { atEnd } from "../support/at-end.ts";
import { Dice, RUNS, SEED, seedIds } from "./dice.ts";
import { startBusyEvent } from "./event.ts";
import { operationsOf, Requests } from "./requests.ts";

const ROUNDS = 2 * RUNS;
const ROLES = ["anyone", "scout", "scorer", "admin"];
/** Stated here and not read from the document, so that a route cannot open itself unnoticed. */
const OPEN_WRITES = /^\/session$|^\/pools\/{\w+}\/(predictions|messages)/;

const isWrite = ({ method }) => method !== "GET";
const triesAt = ({ requestBody, parameters }) => (requestBody ? 6 : parameters ? 2 : 1);
const isStream = ({ responses }) => Object.keys(responses[200]?.content ?? {}).join() === "text/event-stream";

async function startNowhere(t) {
  const server = createServer((_, response) => response.writeHead(404).end());
  await once(server.listen(0, "127.0.0.1"), "listening");
  atEnd(t, () => void server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}

test("no route but sign-in and predictions offers a write without a token", async (t) => {
  const writes = operationsOf(await (await startApp(t)).get("/openapi.json")).filter(isWrite);
  const open = writes.filter((operation) => operation["x-role"] === "anyone" && !OPEN_WRITES.test(operation.path));
  assert.deepEqual(
    open.map(({ method, path }) => `${method} ${path}`),
    [],
  );
});

// The worker is never started, Discord is a stand-in, and the only other address that the server is given is `nowhere`.
test("requests made from the API's description get no 5xx, and change nothing without the right token", async (t) => {
  const document = await (await startApp(t)).get("/openapi.json");
  const operations = operationsOf(document);
  const nowhere = await startNowhere(t);
  const succeeded = new Set();
  let sent = 0;

  async function round(t, number) {
    seedIds(t, `round ${number}`);
    const dice = new Dice(`round ${number}`);
    const requests = new Requests(document, dice, nowhere);
    const logged = [];
    const logger = { level: "error", stream: { write: (line) => logged.push(JSON.parse(line).err?.stack) } };
    const api = await startBusyEvent(t, { logger, allowPrivateAddresses: true });
    const tokens = [undefined, await api.tokenFor("scout"), await api.tokenFor("scorer"), ADMIN_TOKEN];
    const faults = new Map();

    async function send(operation, { headers, ...request }, token) {
      const method = isStream(operation) ? "HEAD" : operation.method;
      const authorization = token && { authorization: `Bearer ${token}` };
      const answer = await api.app.inject({ ...request, method, headers: { ...headers, ...authorization } });
      const name = `${method} ${operation.path}`;
      const shown = `${method} ${request.url} ${String(request.payload ?? "").slice(0, 1000)}`;
      sent++;
      if (answer.statusCode >= 500) faults.set(name, `${shown}\n${logged.pop()?.slice(0, 1200) ?? answer.body}`);
      if (answer.statusCode < 300) succeeded.add(operation);
      if (answer.statusCode < 300 && /^{.*}$/.test(answer.body)) requests.learn(operation.path, answer.json());
      return { status: answer.statusCode, shown };
    }

    async function tryWithTooLittle(operation, request) {
      const { revision } = api.desk.directory;
      const { status, shown } = await send(operation, request, tokens[dice.below(ROLES.indexOf(operation["x-role"]))]);
      assert.equal(status >= 400 && api.desk.directory.revision === revision, true, `Let through: ${shown}`);
    }

    async function readEveryList() {
      for (const operation of operations.filter((each) => !isWrite(each) && !/{|openapi/.test(each.path))) {
        await send(operation, { url: operation.path }, ADMIN_TOKEN);
      }
    }

    await readEveryList();
    // Deletions mostly come last, so that the rest have something to work on.
    const turns = dice.shuffled(operations.flatMap((operation) => Array(triesAt(operation)).fill(operation)));
    const isLate = turns.map(({ method, path }) => method === "DELETE" && (/^\/comp/.test(path) || dice.chance(0.8)));
    for (const late of [false, true]) {
      for (const operation of turns.filter(({ path }, index) => isLate[index] === late && !/openapi/.test(path))) {
        const request = requests.make(operation);
        const isOpen = operation["x-role"] === "anyone";
        if (!isOpen) await tryWithTooLittle(operation, request);
        await send(operation, request, isOpen ? dice.pick(tokens) : ADMIN_TOKEN);
      }
      await readEveryList();
    }
    assert.equal(faults.size, 0, [`With the seed ${SEED}:`, ...faults.values()].join("\n\n"));
  }

  for (let number = 1; number <= ROUNDS; number++) await t.test(`round ${number}`, (t) => round(t, number));
  t.diagnostic(`${sent} requests; ${succeeded.size} of ${operations.length} operations succeeded at least once`);
  assert.equal(succeeded.size > operations.length / 2, true, "Too few requests got past validation to show much.");
});
