import assert from "node:assert/strict";
import { test } from "node:test";
import { requestPoll } from "../../src/polls/request.ts";
import { randomBelow, seededRandom } from "../../src/random.ts";
import { discordJob } from "../../src/worker/discord/connect.ts";
import { Worker } from "../../src/worker/worker.ts";
import { PROVIDERS } from "../support/databases.ts";
import { HOUR, MINUTE, startPolls } from "./scene.ts";
import { BOT_TOKEN, CHANNEL, MISHAPS, rateLimit } from "./stand-in.ts";

/**
 * A worker whose process dies after so many effects. A commit and a call to Discord are the only effects there are,
 * so refusing it both from then on leaves just what a kill would.
 */
async function doomedWorker({ desk }, discord) {
  const { store } = desk;
  const { transact } = store;
  const life = { effectsLeft: 0, isDead: false };
  function spend(): void {
    life.isDead ||= life.effectsLeft-- === 0;
    if (life.isDead) throw new Error("killed");
  }
  store.transact = async (work) => spend() ?? transact.call(store, work);
  const job = await discordJob(desk, { token: BOT_TOKEN, api: discord.url });
  const worker = new Worker(desk, (error) => assert.equal(error.message, "killed"));
  async function pass(): Promise<void> {
    discord.chaos = () => {
      life.isDead ||= life.effectsLeft-- === 0;
      return life.isDead ? MISHAPS.lostRequest : undefined;
    };
    await worker.pass(job, { eager: true });
    discord.chaos = () => undefined;
  }
  return { life, pass };
}

/** The earlier entry always wins, so the whole bracket can be checked at the end. */
function votesFor({ poll }, winning: number): number[] {
  const [first, second] = poll.answers.map(({ poll_media }) => Number(poll_media.text.slice(1)));
  return first < second ? [winning, 1] : [0, winning];
}

async function checkEnd(api, size: number): Promise<void> {
  const { polls } = await api.get("/polls");
  const posted = api.discord.polls;
  assert.deepEqual(posted.map(({ id }) => id).sort(), polls.map(({ message_id }) => message_id).sort());
  assert.equal(polls.filter(({ outcome }) => outcome === "won").length, size - 1);
  const { sections } = await api.ok("GET", "/export");
  const stored = new Map(sections.voting.votes.map(({ poll, answers }) => [poll, answers.flat()]));
  for (const { id, message_id, answers, problem } of polls) {
    const { voters } = posted.find((message) => message.id === message_id);
    assert.deepEqual(
      answers.map(({ votes }) => votes),
      voters.map(({ length }) => length),
    );
    assert.deepEqual([stored.get(id), problem], [voters.flat(), null]);
  }
  assert.deepEqual(
    api.discord.announcements.map((text) => text.split("**")[1]),
    ["E0"],
  );
}

for (const provider of PROVIDERS) {
  const size = provider === "sqlite" ? 64 : 8;
  const codes = Array.from({ length: size }, (_, index) => `E${index}`);

  test(`${size} entries reach a champion on ${provider}, each poll posted once, with two workers and a bad network`, async (t) => {
    const api = await startPolls(t, codes, { provider });
    const [other, { discord }] = [await api.another(), api];
    const random = seededRandom(size);
    const { serverError, errorAfterActing, lostRequest, lostReply } = MISHAPS;
    const mishaps = [serverError, errorAfterActing, lostRequest, lostReply, rateLimit(20)];
    // The library keeps a global limit by the real clock too, so that one is short.
    discord.chaos = () => (random() < 0.005 ? rateLimit(0.01, true) : mishaps[randomBelow(mishaps.length * 6, random)]);
    // With no nonce to fall back on, only finding the message keeps it from being posted twice.
    discord.nonceMs = 0;
    discord.chat(CHANNEL);
    let counted = 0;

    for (let turn = 0; turn < 300 && discord.announcements.length === 0; turn++) {
      const post = async (server) => (await server.send("POST", "/polls", { channel_id: CHANNEL, hours: 1 })).status;
      while ((await Promise.all([api, other].map(post))).some((status) => status !== 409));
      api.wait(HOUR);
      discord.hidesResults = turn % 4 === 1;
      for (const message of discord.polls.filter(({ isFinal }) => !isFinal)) {
        // A count that is not final names the wrong winner.
        if (random() < 0.3) discord.vote(message, ...votesFor(message, 3).reverse());
        else if (++counted % 10 === 5) discord.finalise(message, 2, 2);
        else discord.finalise(message, ...votesFor(message, counted % 30 === 1 ? 250 : 2));
      }
      for (let pass = 0; pass < 3; pass++) {
        await Promise.all([api.tick(), other.tick()]);
        api.wait(MINUTE / 2);
      }
    }
    discord.chaos = () => undefined;
    api.wait(MINUTE);
    await api.process();
    await checkEnd(api, size);
    assert.equal(await api.desk.store.read.task.count(), 0);
  });
}

test("a worker that is killed between any two steps, from the intent to the champion, loses and doubles nothing", async (t) => {
  const api = await startPolls(t);
  const { discord } = api;
  const doomed = await doomedWorker(await api.another(), discord);
  discord.nonceMs = 0;
  discord.chat(CHANNEL);

  let effects = 0;
  for (let hasSurvived = false; !hasSurvived; effects++) {
    const slug = `cup-${effects}`;
    await api.ok("POST", "/competitions", { slug, name: slug, default: true });
    await api.enter("E0", "E1");
    await api.desk.edit({ name: "test" }, slug, (draft) => requestPoll(draft, { channel_id: CHANNEL, hours: 1 }));
    discord.messages.length = 1;
    Object.assign(doomed.life, { effectsLeft: effects, isDead: false });

    for (const step of ["post", "count"]) {
      if (step === "count") discord.finalise(discord.polls[0], 101, 1);
      if (!doomed.life.isDead) await doomed.pass();
      api.wait(5 * MINUTE);
      if (doomed.life.isDead) await api.process();
    }
    hasSurvived = !doomed.life.isDead;
    await api.desk.sync();
    await checkEnd(api, 2);
  }
  assert.ok(effects > 20, `only ${effects} steps were tried`);
});
