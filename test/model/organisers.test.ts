import assert from "node:assert/strict";
import { test } from "node:test";
import { importCompetition } from "../../src/competition/actions/import.ts";
import { readNative } from "../../src/interop/native/import.ts";
import { Dice, RUNS, seedIds } from "../fuzz/dice.ts";
import { MINUTE, startPolls } from "../polls/scene.ts";
import { DECK, MOVES } from "./moves.ts";
import { checkChampions, checkOfficials, checkScoresKept, checkTables } from "./rules.ts";
import { look } from "./seen.ts";
import { CHAINS, setUp } from "./set-up.ts";

const ORGANISERS = (CHAINS.length / 2) * RUNS;
const STEPS = 60;

async function playEvent(t, number: number, tally) {
  seedIds(t, `organiser ${number}`);
  const dice = new Dice(`organiser ${number}`);
  const api = await startPolls(t);
  const copy = await api.another({ fresh: true });
  const read = (path, sending?) => api.ok("GET", path, undefined, sending);
  await setUp(api, dice, number);
  const scorers = [await api.tokenFor("scorer"), await api.tokenFor("scorer", "main")];
  let [seen, exported] = [await look(api), await read("/export")];

  async function step(name: string, attempt) {
    const [method, path, body] = attempt.request;
    const answer = await api.send(method, path, body, { token: scorers[attempt.scorer] });
    assert.ok(answer.status < 500, JSON.stringify(answer.body));
    const [before, stored] = [seen, exported];
    [seen, exported] = [await look(api), await read("/export")];
    if (answer.status >= 400) {
      tally.refused++;
      return assert.deepEqual([seen, exported], [before, stored], "A refused write changed something");
    }
    tally.accepted.push(name);
    await attempt.shows(seen, answer.body, read);
    checkScoresKept(before, seen, attempt);
    checkOfficials(before, seen, attempt);
    checkTables(seen);
    tally.crowned += checkChampions(seen);
    await importCompetition(copy.desk, { name: "test" }, readNative(exported));
    assert.deepEqual(await look(copy), seen, "The export reads differently");
  }

  const history: string[] = [];
  while (history.length < STEPS) {
    const name = dice.pick(DECK);
    const attempt = MOVES[name](seen, dice);
    if (!attempt) continue;
    history.push(`${name}: ${JSON.stringify(attempt.request)}`);
    await step(name, attempt).catch((error) => {
      throw new Error(`Step ${history.length}, the last of:\n${history.slice(-5).join("\n")}`, { cause: error });
    });
    api.wait(2 * MINUTE);
    seen = await look(api);
  }
}

test("random organisers, mixing every feature, are never told anything untrue", async (t) => {
  const tally = { accepted: [] as string[], refused: 0, crowned: 0 };
  for (let number = 0; number < ORGANISERS; number++)
    await t.test(`organiser ${number}`, (t) => playEvent(t, number, tally));
  t.diagnostic(
    `${tally.accepted.length} writes accepted, ${tally.refused} refused, ${tally.crowned} champions checked`,
  );
  assert.deepEqual(
    Object.keys(MOVES).filter((name) => !tally.accepted.includes(name)),
    [],
  );
  assert.ok(tally.refused > 0 && tally.crowned > 0);
});
