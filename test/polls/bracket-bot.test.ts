import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import Sqlite from "better-sqlite3";
import { importCompetition } from "../../src/competition/actions/import.ts";
import { readBotFile } from "../../src/interop/bracket-bot/file.ts";
import { bracketBotImport } from "../../src/interop/bracket-bot/import.ts";
import { adoptLooseMessages } from "../../src/interop/bracket-bot/open-polls.ts";
import { matchdesk } from "../support/command.ts";
import { scratchFolder } from "../support/databases.ts";
import { setVariables } from "../support/surroundings.ts";
import { pairOf, startPolls } from "./scene.ts";
import { BOT_TOKEN, CHANNEL } from "./stand-in.ts";

const CURRENT = `
  CREATE TABLE entries (name TEXT UNIQUE NOT NULL, emoji TEXT, status INT NOT NULL, last_poll_number INT NOT NULL,
    sort_number INT UNIQUE NOT NULL);
  CREATE TABLE polls (poll_number INT UNIQUE NOT NULL, entry_1 TEXT NOT NULL, entry_2 TEXT NOT NULL, posted INT NOT NULL,
    expires INT NOT NULL, channel_id TEXT NOT NULL, message_id TEXT NOT NULL, voters_1 TEXT, voters_2 TEXT);
  CREATE TABLE users (id TEXT UNIQUE NOT NULL, global_display TEXT NOT NULL, avatar_hash TEXT, retrieved INT NOT NULL);`;
const OLDER = `
  CREATE TABLE misc (round); INSERT INTO misc VALUES (1);
  CREATE TABLE entries (name, round, in_active_poll);
  CREATE TABLE active_polls (id INTEGER);
  CREATE TABLE past_polls (round, entry_1, entry_2, users_1, users_2);`;

function botFile(script: string): string {
  const path = join(scratchFolder(), "fruit.db");
  new Sqlite(path).exec(script).close();
  return path;
}

async function bringIn({ desk }, file) {
  const incoming = bracketBotImport(file, new Date().toISOString());
  return { ...(await importCompetition(desk, { name: "test" }, incoming)), warnings: incoming.warnings };
}

async function stillIn(api): Promise<string[]> {
  return (await api.get("/standings")).standings.filter(({ out }) => !out).map(({ name }) => name);
}

test("the current form keeps its history, voters and queue, and its open poll is adopted", async (t) => {
  const api = await startPolls(t);
  const open = api.discord.plant(CHANNEL, ["E", 'Big "Al"']);
  const times = `1898500000, 1898582800, '${CHANNEL}'`;
  const path = botFile(`${CURRENT}
    INSERT INTO entries VALUES ('"E"', NULL, 1, 3, 100), ('"Big \\"Al\\""', '🍋', 1, 3, 7), ('"B"', NULL, 0, 1, 8),
      ('"Caf\\u00e9"', '1200000000000000001', 0, 2, 9), ('"D"', NULL, 2, 2, 10);
    INSERT INTO polls VALUES (1, '"Big \\"Al\\""', '"B"', ${times}, '11', '', ''),
      (2, '"Caf\\u00e9"', '"D"', ${times}, '12', '900000000000000001,900000000000000002', '900000000000000003'),
      (3, '"E"', '"Big \\"Al\\""', ${times}, '${open.id}', NULL, NULL);
    INSERT INTO users VALUES ('900000000000000001', 'Ann', 'a_f00', 1898582900);`);
  const bytes = readFileSync(path);
  await bringIn(api, await readBotFile(path));
  assert.equal((await bringIn(api, await readBotFile(path))).outcome, "unchanged");
  assert.deepEqual(readFileSync(path), bytes);

  assert.deepEqual(await stillIn(api), ['Big "Al"', "B", "Café", "E"]);
  assert.deepEqual(
    (await api.get("/polls")).polls.map(({ outcome }) => outcome),
    ["tied", "won", null],
  );
  const { answers, hours } = await api.poll(2);
  assert.deepEqual([hours, answers[0].emoji], [23, "1200000000000000001"]);
  assert.deepEqual(
    answers.map(({ voters }) => voters.map(({ name }) => name)),
    [["Ann", null], [null]],
  );

  api.discord.finalise(open, 1, 4);
  assert.equal((await api.process())[2].winner, "BIG");
  assert.equal(api.discord.count("send"), 0);
  const next = await api.post();
  assert.deepEqual([next.number, pairOf(next)], [4, "B-CAF"]);
});

test("the bot's own word on who is out overrules the votes", async (t) => {
  const api = await startPolls(t);
  const path = botFile(`${OLDER}
    INSERT INTO entries VALUES ('A', 2, 0), ('B', 0, 0), ('C', 2, 0), ('D', 2, 0), ('E', 0, 0);
    INSERT INTO past_polls VALUES (1, 'A', 'B', '5', '6'), (1, 'C', 'D', '5,6', '');`);
  const { warnings } = await bringIn(api, await readBotFile(path));
  assert.deepEqual(await stillIn(api), ["A", "C", "D"]);
  assert.deepEqual(warnings, ["The loser of poll 2 stayed in, so its match is recorded as a tie."]);
  assert.equal(pairOf(await api.post()), "A-C");
});

test("the older form's open polls are made out from Discord, and without a channel it says so", async (t) => {
  const api = await startPolls(t);
  const open = [api.discord.plant(CHANNEL, ["F", "C"]), api.discord.plant(CHANNEL, ["D", "E"])];
  const path = botFile(`${OLDER}
    INSERT INTO entries VALUES ('A', 2, 0), ('B', 0, 0), ('C', 1, 1), ('D', 1, 1), ('E', 1, 1), ('F', 1, 1);
    INSERT INTO past_polls VALUES (1, 'A', 'B', 900000000000000001, '');
    INSERT INTO active_polls VALUES (${open[0].id}), (${open[1].id});`);
  setVariables(t, { DISCORD_API_URL: api.discord.url, DISCORD_TOKEN: BOT_TOKEN, CHANNEL_ID: "" });
  const run = (...flags) => matchdesk(api.databaseUrl, "import", "bracket-bot", path, ...flags);
  assert.match((await run()).stderr, /were not adopted.*--channel ID/);
  assert.match((await run("--channel", CHANNEL)).stdout, /Open polls adopted: 2/);

  await api.desk.sync();
  for (const message of open) api.discord.finalise(message, 2, 1);
  await api.process();
  assert.deepEqual(await stillIn(api), ["A", "D", "F"]);
  assert.equal((await api.poll(1)).answers[0].voters[0].id, "900000000000000001");
});

test("a single open poll of the older form needs no token, and its answers are told by their text", async (t) => {
  const api = await startPolls(t);
  const open = api.discord.plant(CHANNEL, ["B", "A"]);
  const path = botFile(`${OLDER}
    INSERT INTO entries VALUES ('A', 1, 1), ('B', 1, 1); INSERT INTO active_polls VALUES (${open.id});`);
  await bringIn(api, await adoptLooseMessages(await readBotFile(path), CHANNEL, undefined));
  api.discord.finalise(open, 2, 1);
  assert.equal((await api.process())[0].winner, "B");
});

test("a file that is something else, or contradicts itself, is refused with the cause", async () => {
  const read = async (path: string) => bracketBotImport(await readBotFile(path), "");
  await assert.rejects(read(join(scratchFolder(), "none.db")), /no such file/);
  await assert.rejects(read(new URL(import.meta.url).pathname), /not a SQLite database/);
  await assert.rejects(read(botFile("CREATE TABLE pets (name)")), /not a bracket bot database/);
  const polled = (values: string) =>
    botFile(`${OLDER} INSERT INTO entries VALUES ('A', 1, 0), ('B', 1, 0); INSERT INTO past_polls VALUES (${values})`);
  await assert.rejects(read(polled("1, 'A', 'Z', '', ''")), /Poll 1 .* names Z, which is not in its entries/);
  await assert.rejects(read(polled("1, 'A', 'B', 'ann', ''")), /Row 1 of past_polls.*users_1/);
});
