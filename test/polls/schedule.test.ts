import assert from "node:assert/strict";
import { test } from "node:test";
import { HOUR, MINUTE, pairOf, startPolls } from "./scene.ts";
import { CHANNEL } from "./stand-in.ts";

/** The clock starts at 07:00 in New York, nine days before summer time begins there. */
async function scheduled(t, codes: string, schedule: object) {
  const api = await startPolls(t, [...codes]);
  await api.ok("PATCH", "/competitions/main", { timezone: "America/New_York" });
  await api.ok("PATCH", "/polls/settings", { schedule: { channel_id: CHANNEL, polls_per_day: 2, ...schedule } });
  const after = async (ms: number): Promise<string[]> => {
    api.wait(ms);
    await api.tick();
    return (await api.get("/polls")).polls.map((poll) => `${pairOf(poll)} ${poll.hours}h`);
  };
  return { ...api, after };
}

test("the day's polls go out at the local time, once, even with two servers", async (t) => {
  const api = await scheduled(t, "ABCDEFGH", { time: "09:00" });
  const other = await api.another();
  assert.equal((await api.get("/polls/settings")).next_run, "2030-03-01T09:00:00-05:00");
  assert.deepEqual(await api.after(2 * HOUR - MINUTE), []);
  api.wait(MINUTE);
  await Promise.all([api.tick(), other.tick()]);
  assert.deepEqual(await api.after(5 * HOUR), ["A-B 23h", "C-D 23h"]);
  assert.equal(api.discord.polls.length, 2);
  assert.equal((await api.after(19 * HOUR)).length, 4);

  await api.ok("PATCH", "/polls/settings", { schedule: null });
  await api.enter("I", "J");
  assert.equal((await api.after(24 * HOUR)).length, 4);
});

test("after days off only today's run is made up for, in the hours left before a clock change's short day ends", async (t) => {
  const api = await scheduled(t, "ABCDEFGH", { time: "09:00" });
  assert.deepEqual(await api.after(8 * 24 * HOUR + 8 * HOUR), ["A-B 16h", "C-D 16h"]);
  assert.equal((await api.get("/polls/settings")).next_run, "2030-03-10T09:00:00-04:00");
});

test("a poll that has to wait for yesterday's count goes out when that comes", async (t) => {
  const api = await scheduled(t, "ABC", { time: "07:00", hours: 12 });
  assert.deepEqual(await api.after(0), ["A-B 12h"]);
  assert.deepEqual(await api.after(25 * HOUR), ["A-B 12h"]);
  api.discord.finalise(api.discord.polls[0], 1, 0);
  assert.deepEqual(await api.after(HOUR), ["A-B 12h", "C-A 12h"]);
});

test("a channel that takes no polls does not use up the bracket", async (t) => {
  const api = await scheduled(t, "ABCDEFGH", { time: "07:00" });
  api.discord.channels.get(CHANNEL).maySend = false;
  for (let day = 0; day < 3; day++) assert.deepEqual(await api.after(24 * HOUR), ["A-B 23h", "C-D 23h"]);
});
