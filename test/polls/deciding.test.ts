import assert from "node:assert/strict";
import { test } from "node:test";
import { importCompetition } from "../../src/competition/actions/import.ts";
import { readNative } from "../../src/interop/native/import.ts";
import { startApp } from "../support/app.ts";
import { HOUR, MINUTE, pairOf, startPolls } from "./scene.ts";
import { CHANNEL, MISHAPS } from "./stand-in.ts";

const BODY = { channel_id: CHANNEL, hours: 1 };

test("with no token, posting is refused with what to set, and nothing is made", async (t) => {
  const api = await startApp(t);
  await api.enter("A", "B");
  await api.refused(409, /Set DISCORD_TOKEN/, "POST", "/polls", BODY);
  await api.refused(409, /Set DISCORD_TOKEN/, "POST", "/polls/process");
  assert.deepEqual([(await api.get("/polls")).polls, (await api.get("/stages")).stages], [[], []]);
});

test("a request that Discord would refuse is refused first", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  await api.refused(400, /channel_id: must be a Discord id, in quotes/, "POST", "/polls", { channel_id: 12, hours: 1 });
  await api.refused(400, /Copy ID/, "POST", "/polls", { channel_id: "#general" });
  for (const hours of [0, 1.5, 769]) await api.refused(400, /hours/, "POST", "/polls", { ...BODY, hours });
  await api.refused(404, /no match/, "POST", "/polls", { ...BODY, match_id: "nope" });
  await api.refused(404, /no poll 7/, "GET", "/polls/7");
  assert.equal(api.discord.requests.length, 0);
});

test("a repeated Idempotency-Key gives the same poll", async (t) => {
  const api = await startPolls(t, ["A", "B", "C", "D"]);
  const send = () => api.send("POST", "/polls", BODY, { headers: { "idempotency-key": "monday" } });
  const answers = [await send(), await send()];
  assert.deepEqual(
    answers.map(({ status, body }) => [status, body.number]),
    [
      [201, 1],
      [201, 1],
    ],
  );
  assert.equal(api.discord.polls.length, 1);
});

test("only finalised counts decide, and missing results are not a 0-0", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  await api.post();
  const [message] = api.discord.polls;
  api.discord.vote(message, 5, 4);
  api.wait(HOUR + MINUTE);
  await api.process();
  assert.deepEqual(
    (await api.poll(1)).answers.map((each) => [each.votes, each.votes_so_far]),
    [
      [null, 5],
      [null, 4],
    ],
  );

  api.discord.finalise(message, 0, 6);
  api.discord.hidesResults = true;
  assert.equal((await api.process())[0].status, "open");
  api.discord.hidesResults = false;
  const [{ status, winner, match_id }] = await api.process();
  assert.deepEqual([status, winner], ["closed", "B"]);
  assert.deepEqual((await api.get(`/matches/${match_id}`)).scores.game, { A: 0, B: 6 });
});

test("voters are shown to organisers, and to the public only once that is chosen", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  await api.play(2, 0);
  const voters = async (token) => (await api.ok("GET", "/polls/1", undefined, { token })).answers[0].voters;
  assert.deepEqual([await voters(null), await voters(await api.tokenFor("scout"))], [undefined, undefined]);
  assert.deepEqual(await voters(await api.tokenFor("scorer")), [
    {
      id: "99999999999999900",
      name: "user99999999999999900",
      avatar_url: "https://cdn.discordapp.com/embed/avatars/0.png",
    },
    {
      id: "99999999999999901",
      name: "Voter 99999999999999901",
      avatar_url: "https://cdn.discordapp.com/avatars/99999999999999901/a1b2.png",
    },
  ]);
  await api.ok("PATCH", "/polls/settings", { public_voters: true });
  assert.equal((await voters(null)).length, 2);
});

test("a tied knockout poll is run again, three times at most", async (t) => {
  const api = await startPolls(t, ["A", "B", "C", "D"]);
  await api.ok("POST", "/stages", { format: "single-elimination" });
  await api.post({ hours: 5 });
  for (let tie = 0; tie < 4; tie++) {
    api.discord.finalise(api.discord.polls[tie], 1, 1);
    await api.process();
  }
  const { polls } = await api.get("/polls");
  assert.deepEqual(
    polls.map((poll) => `${pairOf(poll)} ${poll.hours} ${poll.outcome}`),
    Array(4).fill("A-D 5 tied"),
  );
  assert.deepEqual([await api.play(0, 1), await api.play(1, 0), await api.play(1, 0)], ["A-D", "B-C", "D-B"]);
  assert.match(api.discord.announcements[0], /\*\*D\*\*/);
});

test("a tie stands in a round robin, and in a heat unless it straddles the cut", async (t) => {
  const league = await startPolls(t, ["A", "B"]);
  await league.ok("POST", "/stages", { format: "round-robin" });
  await league.play(3, 3);
  assert.deepEqual(
    (await league.get("/matches")).matches.map(({ status }) => status),
    ["done"],
  );

  const heats = await startPolls(t, [..."ABCDEFGH"]);
  await heats.ok("POST", "/stages", { format: "single-elimination", per_match: 4, advance: 2 });
  await heats.play(5, 5, 1, 1);
  await heats.play(5, 3, 3, 1);
  assert.deepEqual(
    (await heats.get("/polls")).polls.map(({ status }) => status),
    ["closed", "closed", "open"],
  );
  assert.deepEqual(
    (await heats.get("/matches")).matches.map(({ status }) => status),
    ["done", "live", "waiting"],
  );
});

test("a poll takes ten entrants, and not eleven", async (t) => {
  const codes = [..."ABCDEFGHIJK"];
  const api = await startPolls(t, codes);
  await api.ok("POST", "/stages", { format: "league", matches: [{ teams: codes }, { teams: codes.slice(1) }] });
  const [big] = (await api.get("/matches")).matches;
  await api.refused(409, /11 entrants/, "POST", "/polls", { ...BODY, match_id: big.id });
  assert.equal(await api.play(0, 1, 2, 3, 4, 5, 6, 7, 8, 9), "B-C-D-E-F-G-H-I-J-K");
  assert.equal((await api.poll(1)).winner, "K");
});

test("a poll that is ended early is decided by its votes so far, once they are final", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  await api.post({ hours: 24 });
  api.wait(HOUR);
  api.discord.next("expire", MISHAPS.lostReply);
  await api.ok("POST", "/polls/1/end");
  const [poll] = await api.process();
  assert.deepEqual([poll.status, poll.expires_at], ["open", "2030-03-01T13:00:00.000Z"]);
  api.discord.finalise(api.discord.polls[0], 2, 1);
  assert.equal((await api.process())[0].winner, "A");
  await api.refused(409, /has closed/, "POST", "/polls/1/end");
});

test("a cancelled poll stops in Discord, its votes count for nothing, and its pair goes next", async (t) => {
  const api = await startPolls(t, ["A", "B", "C", "D"]);
  await api.post();
  await api.refused(409, /already has poll 1/, "POST", "/polls", { ...BODY, match_id: (await api.poll(1)).match_id });
  assert.equal((await api.ok("POST", "/polls/1/cancel")).outcome, "cancelled");
  assert.equal(api.discord.polls[0].poll.expiry, api.discord.now());
  api.discord.finalise(api.discord.polls[0], 9, 0);
  assert.equal(await api.play(0, 1), "A-B");
  assert.deepEqual(
    (await api.get("/polls")).polls.map(({ winner }) => winner),
    [null, "B"],
  );
});

const CHANGES = {
  "decided by hand": (api, [, , final]) => api.ok("PUT", `/matches/${final.id}/result`, { winner: "B" }),
  "re-seated by a correction": (api, [semi]) => api.ok("PUT", `/matches/${semi.id}/result`, { winner: "D" }),
  "left waiting by a cleared result": (api, [semi]) => api.ok("DELETE", `/matches/${semi.id}/result`),
  "deleted with its stage": (api, [semi]) => api.ok("DELETE", `/stages/${semi.stage}?cascade=clear`),
};

for (const [fate, change] of Object.entries(CHANGES)) {
  test(`a poll whose match is ${fate} closes at once, stops in Discord and decides nothing`, async (t) => {
    const api = await startPolls(t, ["A", "B", "C", "D"]);
    await api.ok("POST", "/stages", { format: "single-elimination" });
    await api.play(1, 0);
    await api.play(1, 0);
    await api.post();
    await change(api, (await api.get("/matches")).matches);
    const { status, outcome } = await api.poll(3);
    assert.deepEqual([status, outcome], ["closed", "superseded"]);

    const matches = await api.get("/matches");
    await api.tick();
    assert.equal(api.discord.count("expire"), 1);
    api.discord.finalise(api.discord.polls[2], 9, 0);
    await api.process();
    assert.deepEqual(await api.get("/matches"), matches);
  });
}

test("a poll outlives a correction that moves nobody, a new code, and a deleted entry", async (t) => {
  const api = await startPolls(t, ["A", "B", "C", "D", "E"]);
  await api.play(2, 1);
  await api.post();
  await api.post();
  await api.ok("PUT", `/matches/${(await api.poll(1)).match_id}/result`, { scores: { A: 7, B: 1 } });
  await api.ok("PATCH", "/entries/C", { code: "SEA" });
  await api.ok("DELETE", "/entries/E");
  api.discord.finalise(api.discord.polls[1], 1, 0);
  const polls = (await api.process()).map((poll) => `${pairOf(poll)} ${poll.winner}`);
  assert.deepEqual(polls, ["A-B A", "SEA-D SEA", "E-A null"]);
});

test("a result entered while the voters are being read is not overwritten", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  await api.post();
  api.discord.finalise(api.discord.polls[0], 3, 0);
  const { match_id } = await api.poll(1);
  api.discord.next(
    "voters",
    async (act) => (await api.ok("PUT", `/matches/${match_id}/result`, { winner: "B" })) && act(),
  );
  await api.process();
  assert.equal((await api.get("/standings")).standings[0].code, "B");
  assert.match(api.discord.announcements.join(), /^🏆 \*\*B\*\*[^,]*$/);
});

test("the picture of a queue calls no round a final while others are still in", async (t) => {
  const api = await startPolls(t, [..."ABCDE"]);
  for (const _ of [1, 2, 3]) await api.play(2, 1);
  const [{ rounds }] = (await api.get("/bracket")).sections;
  assert.deepEqual(
    rounds.map(({ name }) => name),
    ["Round 1", "Round 2"],
  );
});

test("polls, voters and settings survive export and import, and an open poll carries on", async (t) => {
  const api = await startPolls(t, ["A", "B", "C"]);
  await api.play(3, 2);
  await api.ok("PATCH", "/polls/settings", { question: "Tastier?", public_voters: true });
  await api.post();
  const exported = await api.ok("GET", "/export");

  const moved = await api.another({ fresh: true });
  await importCompetition(moved.desk, { name: "test" }, readNative(exported));
  assert.deepEqual(await moved.ok("GET", "/export"), exported);
  assert.deepEqual(await moved.get("/polls/1"), await api.get("/polls/1"));
  api.discord.finalise(api.discord.polls[1], 1, 0);
  assert.equal((await moved.process())[1].winner, "C");

  await importCompetition(api.desk, { name: "test" }, readNative(exported), { slug: "copy" });
  assert.deepEqual((await api.get("/competitions/copy/polls/1")).answers, (await api.get("/polls/1")).answers);
});

test("a copy of a competition never posts to the original's channel, or ends its polls", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  await api.post();
  await api.ok("PATCH", "/polls/settings", { schedule: { channel_id: CHANNEL, polls_per_day: 1, time: "13:00" } });
  await importCompetition(api.desk, { name: "test" }, readNative(await api.ok("GET", "/export")), { slug: "copy" });
  assert.equal((await api.ok("GET", "/competitions/copy/polls/settings")).schedule, null);
  assert.equal((await api.get("/competitions/copy/polls/1")).outcome, "cancelled");

  const [match] = (await api.get("/competitions/copy/matches")).matches;
  await api.ok("PUT", `/competitions/copy/matches/${match.id}/result`, { winner: "A" });
  await api.tick();
  assert.deepEqual([api.discord.count("send"), api.discord.count("expire")], [1, 0]);
  assert.equal((await api.poll(1)).status, "open");
});

test("an export made just before a poll was posted does not post it again", async (t) => {
  const api = await startPolls(t, ["A", "B"]);
  api.discord.next("send", MISHAPS.serverError);
  await api.post();
  const exported = await api.ok("GET", "/export");
  await api.process();
  api.wait(HOUR / 2);
  const moved = await api.another({ fresh: true });
  await importCompetition(moved.desk, { name: "test" }, readNative(exported));
  assert.equal((await moved.process())[0].message_id, api.discord.polls[0].id);
  assert.equal(api.discord.polls.length, 1);
});
