import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { matchdesk, serve } from "../support/command.ts";
import { freshDatabase, scratchFolder } from "../support/databases.ts";
import { setVariables } from "../support/surroundings.ts";
import { BOT_TOKEN, CHANNEL, MISHAPS, StandIn } from "./stand-in.ts";

async function setUp(t, list: string, ...flags: string[]) {
  const discord = await StandIn.start(t);
  setVariables(t, { DISCORD_API_URL: discord.url, DISCORD_TOKEN: "", TOKEN: BOT_TOKEN });
  const [url, file] = [await freshDatabase(), join(scratchFolder(), "list.csv")];
  writeFileSync(file, list);
  const imported = await matchdesk(url, "import", "entries", file, ...flags);
  assert.match(imported.stdout, /Entered \d+ in main/, imported.stderr);
  return { discord, url };
}

test("post and process run a bracket with no server, as bracket bot's scripts do", async (t) => {
  const { discord, url } = await setUp(t, "Lemon,🍋\nQuince\n", "-s");
  discord.next("send", MISHAPS.lostReply);
  assert.match((await matchdesk(url, "polls", "post", CHANNEL, "23")).stdout, /^Poll 1, \w+ v \w+: open until/);
  const second = await matchdesk(url, "polls", "post", CHANNEL, "23");
  assert.deepEqual([second.status, second.stdout], [0, "No match is ready until a poll closes. Waiting for poll 1.\n"]);

  const [message] = discord.polls;
  const votes = message.poll.answers.map(({ poll_media }) => (poll_media.text === "Lemon" ? 3 : 1));
  discord.next(
    "read",
    (act) => act(),
    MISHAPS.serverError,
    (act) => discord.finalise(message, ...votes) ?? act(),
  );
  const { status, stdout } = await matchdesk(url, "polls", "process");
  assert.match(stdout, /open until.*\n.*Lemon wins\.\nLemon is the champion\.\n$/);
  assert.deepEqual([status, discord.polls.length, discord.announcements.length], [0, 1, 1]);
});

test("process does not wait for a poll that needs a person, and neither command runs without a token", async (t) => {
  const { discord, url } = await setUp(t, "A\nB\n");
  await matchdesk(url, "polls", "post", CHANNEL, "1");
  discord.polls[0].isDeleted = true;
  const { status, stdout } = await matchdesk(url, "polls", "process");
  assert.deepEqual([status, /message was deleted/.test(stdout)], [1, true]);
  setVariables(t, { TOKEN: "" });
  assert.match((await matchdesk(url, "polls", "process")).stderr, /Set DISCORD_TOKEN/);
});

test("a server that is killed in the middle of its calls carries on by itself when started again", {
  timeout: 120_000,
}, async (t) => {
  const { discord, url } = await setUp(t, "A\nB\n");
  const start = () => serve(t, url, { env: { DISCORD_TOKEN: BOT_TOKEN } });
  let server = await start();
  let restarted = Promise.resolve();
  let kills = 0;
  const kill = async (act) => {
    act();
    kills++;
    restarted = server.stop("SIGKILL").then(async () => {
      server = await start();
    });
    return undefined;
  };
  discord.nonceMs = 0;
  discord.next("send", kill, kill);
  discord.next("read", (act) => discord.finalise(discord.polls[0], 150, 2) ?? act());
  discord.next("voters", (act) => act(), kill);
  await assert.rejects(server.send("POST", "/polls", { channel_id: CHANNEL, hours: 1 }));

  while (kills < 3) await setTimeout(50, undefined, { signal: t.signal });
  await restarted;
  await server.send("POST", "/polls/process");
  const { winner, answers } = await (await server.send("GET", "/polls/1")).json();
  assert.deepEqual([winner, answers.map(({ voters }) => voters.length)], ["A", [150, 2]]);
  assert.deepEqual([discord.polls.length, discord.announcements.length, discord.count("history")], [1, 1, 2]);
  assert.equal(await server.stop(), 0);
});
