import assert from "node:assert/strict";
import { test } from "node:test";
import { sceneVersionOf } from "../../src/competition/views/scene.ts";
import { discordSettings } from "../../src/worker/discord/connect.ts";
import { HOUR, MINUTE, pairOf, startPolls } from "./scene.ts";
import { BOT_TOKEN, CHANNEL, error, MISHAPS, OTHER_CHANNEL, rateLimit } from "./stand-in.ts";

const NEXT = ["POST", "/polls", { channel_id: CHANNEL, hours: 1 }] as const;

for (const [name, mishap] of Object.entries(MISHAPS)) {
  test(`after ${name} the poll is posted once, though the nonce is long forgotten and the channel busy`, async (t) => {
    const api = await startPolls(t, ["A", "B"], { timeoutMs: name === "stalledBody" ? 1000 : 5000 });
    api.discord.next("send", mishap);
    const { status, body } = await api.send(...NEXT);
    assert.deepEqual([status, body.status], [202, "posting"]);
    api.wait(30 * MINUTE);
    for (let chat = 0; chat < 250; chat++) api.discord.chat(CHANNEL, api.discord.requests[0].body.poll.question.text);
    api.discord.next("history", (act) => act(), rateLimit(5));
    await api.tick();
    api.wait(6000);
    await api.tick();
    assert.deepEqual(
      api.discord.polls.map(({ id }) => id),
      [(await api.poll(1)).message_id],
    );
    assert.equal(api.discord.count("history"), 4);
  });
}

test("nothing is sent again while the channel's history cannot be read", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  api.discord.nonceMs = 0;
  api.discord.channels.get(CHANNEL).mayRead = false;
  api.discord.next("send", MISHAPS.lostReply);
  await api.post();
  for (const wait of [0, HOUR / 2]) {
    api.wait(wait);
    const [{ status, problem }] = await api.process();
    assert.deepEqual([status, problem.kind], ["posting", "history_unreadable"]);
  }
  api.discord.channels.get(CHANNEL).mayRead = true;
  const [{ status, problem }] = await api.process();
  assert.deepEqual([status, problem, api.discord.count("send")], ["open", null, 1]);
});

test("a poll that is cancelled while its reply is lost is found, and ended", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  api.discord.next("send", MISHAPS.lostReply);
  await api.post();
  const { outcome, message_id } = await api.ok("POST", "/polls/1/cancel");
  assert.deepEqual([outcome, message_id], ["cancelled", api.discord.polls[0].id]);
  assert.deepEqual([api.discord.count("send"), api.discord.count("expire")], [1, 1]);
});

test("a rate limit holds for every server and for an eager pass, but only in its channel", async (t) => {
  const api = await startPolls(t, [..."ABCDEF"]);
  const other = await api.another();
  api.discord.next("send", () => ({ status: 429, body: { retry_after: 30, global: false } }));
  await api.post();
  await other.desk.sync();
  assert.equal((await other.post()).status, "posting");
  assert.equal((await other.post({ channel_id: OTHER_CHANNEL })).status, "open");
  api.wait(29_000);
  await other.process();
  assert.equal(api.discord.count("send"), 2);
  api.wait(2000);
  await api.tick();
  assert.deepEqual(
    api.discord.polls.map(({ poll }) => poll.question.slice(0, 6)),
    ["Poll 3", "Poll 1", "Poll 2"],
  );
});

test("a global rate limit stops every call", async (t) => {
  const api = await startPolls(t, [..."ABCD"]);
  api.discord.next("send", rateLimit(60, true));
  await api.post();
  const other = await api.another();
  await other.post({ channel_id: OTHER_CHANNEL });
  await other.process();
  assert.equal(api.discord.requests.length, 1);
});

test("an outage is backed off from, announced once, and flushes no cache meanwhile", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  await api.post();
  const version = async () => sceneVersionOf((await api.desk.read(undefined)).facts);
  const [events, before] = [await api.events(), await version()];
  api.discord.chaos = () => MISHAPS.serverError;
  const readAt = [];
  for (let second = 0; second <= 30; second++) {
    const reads = api.discord.count("read");
    await api.tick();
    if (api.discord.count("read") > reads) readAt.push(second);
    api.wait(1000);
  }
  assert.deepEqual(readAt, [0, 2, 6, 14, 30]);
  assert.deepEqual([await api.events(), await version()], [events, before]);

  for (let pass = 0; pass < 5; pass++) assert.equal((await api.process())[0].problem.kind, "unreachable");
  api.discord.chaos = () => undefined;
  assert.equal((await api.process())[0].problem, null);
  assert.deepEqual((await api.events()).slice(events.length), ["poll.stalled", "poll.resumed"]);
});

test("a bad token stops all calls, is never repeated, and the poll goes out after a restart", async (t) => {
  const api = await startPolls(t, [..."ABCD"]);
  api.discord.next("send", () => error(400, 50109, `Cannot use Bot ${BOT_TOKEN}`));
  await api.refused(409, /Cannot use Bot \[token\]/, ...NEXT);
  api.discord.token = "another";
  await api.refused(409, /Poll 2 was not posted. Discord refused the bot's token/, ...NEXT);
  await api.refused(409, /refused the bot's token/, ...NEXT);
  await api.process();
  assert.equal(api.discord.requests.length, 2);
  const { event, task } = api.desk.store.read;
  const stored = [await event.findMany(), await task.findMany(), await api.ok("GET", "/export")];
  assert.ok(!JSON.stringify(stored).includes(BOT_TOKEN));

  api.discord.token = BOT_TOKEN;
  assert.equal((await (await api.another()).process())[1].status, "open");
  assert.throws(
    () => discordSettings("se cret", api.discord.url),
    ({ message }) => !message.includes("cret"),
  );
});

test("a missing permission is shown with its remedy, and the same poll goes out once it is granted", async (t) => {
  const api = await startPolls(t, [..."ABCD"]);
  api.discord.channels.get(CHANNEL).maySend = false;
  await api.refused(409, /Send Messages, Read Message History and Create Polls/, ...NEXT);
  await api.refused(409, /Poll 1 was not posted/, ...NEXT);
  api.discord.channels.get(CHANNEL).maySend = true;
  api.wait(MINUTE);
  await api.tick();
  assert.deepEqual(
    (await api.get("/polls")).polls.map(({ status }) => status),
    ["open"],
  );
});

test("a poll meant for a channel that does not exist moves to the next one that is named", async (t) => {
  const api = await startPolls(t, [..."ABCD"]);
  await api.refused(409, /channel 5 takes no polls/, "POST", "/polls", { channel_id: "5" });
  await api.process();
  const poll = await api.post();
  assert.deepEqual([poll.number, pairOf(poll), api.discord.count("send")], [1, "A-B", 2]);
});

test("a poll that is deleted, blocked or never finalised waits for a person and holds up no other", async (t) => {
  const api = await startPolls(t, ["A", "B", "C", "D", "badword", "F", "G", "H"]);
  await api.post();
  await api.post();
  await api.refused(409, /Blocked by AutoMod/, ...NEXT);
  api.discord.polls[0].isDeleted = true;
  api.discord.vote(api.discord.polls[1], 7, 0);
  api.wait(17 * HOUR);
  assert.equal(await api.play(1, 0), "G-H");
  const { polls } = await api.get("/polls");
  assert.deepEqual(
    polls.map(({ status, problem }) => `${status} ${problem?.kind}`),
    ["failed message_deleted", "overdue unfinalised", "failed rejected", "closed undefined"],
  );
  assert.equal((await api.get("/matches?status=done")).matches.length, 1);

  assert.equal((await api.post({ match_id: polls[0].match_id })).number, 5);
  const token = await api.tokenFor("scorer");
  const decided = await api.ok("POST", "/polls/2/decide", { winner: "C" }, { token });
  assert.deepEqual([decided.outcome, decided.winner, decided.problem], ["by_hand", "C", null]);
});

test("a poll whose emoji Discord refuses goes out without", async (t) => {
  const api = await startPolls(t);
  const emoji = ["🍋", "1200000000000000001", "🍐", "1200000000000000404"];
  await api.ok(
    "POST",
    "/entries",
    emoji.map((each, index) => ({ name: `Fruit ${index}`, emoji: each })),
  );
  await api.post();
  await api.post();
  assert.deepEqual(
    api.discord.polls.flatMap(({ poll }) => poll.answers.map(({ poll_media }) => poll_media.emoji)),
    [{ name: "🍋" }, { id: "1200000000000000001" }, undefined, undefined],
  );
  assert.deepEqual(api.discord.requests[0].body.allowed_mentions, { parse: [] });
});

test("voters that Discord will not list do not hold up the result", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  api.discord.next("voters", () => error(403, 50001));
  await api.play(2, 1);
  const { winner, problem } = (await api.get("/polls")).polls[0];
  assert.equal(winner, "A");
  assert.match(problem.description, /did not list all its voters/);
});

test("a worker that stalls past its lease changes nothing once another has taken over", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  const other = await api.another();
  api.discord.next("send", async (act) => {
    const reply = act();
    assert.equal((await other.process())[0].status, "posting");
    api.wait(MINUTE);
    assert.equal((await other.process())[0].status, "open");
    api.discord.finalise(api.discord.polls[0], 1, 0);
    await other.process();
    return reply;
  });
  assert.equal((await api.post()).winner, "A");
  assert.equal((await api.events()).filter((type) => type === "poll.posted").length, 1);
  assert.equal(api.discord.count("expire"), 0);
});

for (const code of [40058, 50024]) {
  test(`a poll that meets error ${code}, for the channel's type, moves to the next channel that is named`, async (t) => {
    const api = await startPolls(t, [..."ABCD"]);
    api.discord.next("send", () => error(400, code, "Not in this channel"));
    await api.refused(409, /takes no polls/, ...NEXT);
    const poll = await api.post({ channel_id: OTHER_CHANNEL });
    assert.deepEqual([poll.number, poll.status], [1, "open"]);
  });
}

test("a poll goes out by itself once Discord has stopped disabling messages", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  api.discord.next("send", () => error(403, 40004, "Send messages has been temporarily disabled"));
  assert.equal((await api.post()).status, "posting");
  api.wait(MINUTE);
  await api.tick();
  assert.equal((await api.poll(1)).status, "open");
});

test("the remedy for a missing permission names the one that a voice channel needs", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  api.discord.channels.get(CHANNEL).maySend = false;
  await api.refused(409, /Connect if it is a voice channel/, ...NEXT);
});

test("a server's emoji may be given as Discord shows it, however long its name", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  await api.ok("PATCH", "/entries/A", { emoji: "<a:a_rather_long_name:1200000000000000002>" });
  const entry = await api.ok("POST", "/entries", { name: "C", emoji: "<:party_parrot:1200000000000000003>" });
  assert.deepEqual([(await api.get("/entries/A")).emoji, entry.emoji], ["1200000000000000002", "1200000000000000003"]);
  await api.refused(400, /emoji/, "POST", "/entries", { name: "D", emoji: "x".repeat(33) });
});
