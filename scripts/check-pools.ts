// Checks the built command, from outside, against real pools with known scores and chances.
//   tsx scripts/check-pools.ts FOLDER     each folder in it has defaults.json, YEAR.json and cases.json
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Server, scratchDatabase } from "../bench/server.ts";

interface Chances {
  scoring: string;
  outcomes: number;
  entries: Record<string, { soleFirst: number; tiedFirst: number; share: number }>;
}

interface Moment {
  id: string;
  teamsLeft: number;
  bracket: string;
  scores: Record<string, Record<string, unknown>>;
  chanceToWin?: Chances;
}

interface Cases {
  year: string;
  entries: { id: string; bracket: string }[];
  results: Moment[];
}

type Row = { name: string } & Record<string, unknown>;

const checked = { scores: 0, chances: 0 };

async function read<Answer>(url: string): Promise<Answer> {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await sleep(100)) {
    const response = await fetch(url);
    if (response.status === 200) return (await response.json()) as Answer;
    assert.equal(response.status, 202, `GET ${url}: ${await response.text()}`);
  }
  throw new Error(`GET ${url} was never ready.`);
}

async function checkScores(pools: string, system: string, { id, teamsLeft, scores }: Moment): Promise<void> {
  const answer = await read<{ leaderboard: Row[]; teams_left: number }>(`${pools}/${system}/leaderboard`);
  assert.equal(answer.teams_left, teamsLeft);
  assert.deepEqual(answer.leaderboard.map(({ name }) => name).sort(), Object.keys(scores).sort());
  for (const { name, score, remaining, rounds, bonus } of answer.leaderboard) {
    const known = scores[name] ?? {};
    const expected = [known[system], known[`${system}PPR`], known.rounds, known.bonus];
    assert.deepEqual([score, remaining, rounds, known.bonus && bonus], expected, `${pools}/${system}: ${id}, ${name}`);
    checked.scores++;
  }
}

async function checkChances(pools: string, { scoring, outcomes, entries }: Chances): Promise<void> {
  const answer = await read<{ exact: boolean; outcomes: number; chances: Row[] }>(`${pools}/${scoring}/chances`);
  assert.deepEqual([answer.exact, answer.outcomes], [true, outcomes]);
  assert.deepEqual(answer.chances.map(({ name }) => name).sort(), Object.keys(entries).sort());
  for (const { name, sole_first, tied_first, share } of answer.chances) {
    const known = entries[name];
    assert.deepEqual([sole_first, tied_first], [known?.soleFirst, known?.tiedFirst], `${pools}: ${name}`);
    assert.ok(Math.abs(Number(share) - Number(known?.share)) < 1e-12, `${pools}: the share of ${name}`);
    checked.chances++;
  }
}

async function checkTournament(server: Server, slug: string, { entries, results }: Cases): Promise<void> {
  const mount = `/competitions/${slug}`;
  const { scoring } = await read<{ scoring: object }>(`${server.url}${mount}/knockout/bracket/data`);
  const systems = Object.keys(scoring);
  for (const system of systems) {
    await server.send("POST", `${mount}/pools`, { slug: system, scoring: system });
    const predictions = entries.map(({ id, bracket }) => ({ name: id, bracket }));
    await server.send("POST", `${mount}/pools/${system}/predictions`, predictions);
  }
  for (const moment of results) {
    const { bracket, chanceToWin } = moment;
    assert.deepEqual(await server.send("PUT", `${mount}/knockout/bracket`, { bracket }), { bracket });
    for (const system of systems) await checkScores(`${server.url}${mount}/pools`, system, moment);
    if (chanceToWin) await checkChances(`${server.url}${mount}/pools`, chanceToWin);
  }
}

const [root = "."] = process.argv.slice(2);
const database = scratchDatabase();
const tournaments = readdirSync(root)
  .filter((slug) => existsSync(join(root, slug, "cases.json")))
  .map((slug): [string, Cases] => [slug, JSON.parse(readFileSync(join(root, slug, "cases.json"), "utf8"))]);
for (const [slug, { year }] of tournaments) {
  const files = ["defaults.json", `${year}.json`].map((name) => join(root, slug, name));
  const command = ["import", "bracket-data", ...files, "--competition", slug, "--database-url", database];
  execFileSync(process.execPath, ["dist/cli/main.js", ...command], { stdio: "inherit" });
}

const server = await Server.matchdesk(database);
try {
  for (const [slug, cases] of tournaments) await checkTournament(server, slug, cases);
} finally {
  await server.stop();
}
assert.ok(checked.scores > 0, `${root} holds no cases.`);
console.log(`${checked.scores} scores, each with its points remaining, and ${checked.chances} chances match.`);
