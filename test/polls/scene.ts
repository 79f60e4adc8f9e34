import type { TestContext } from "node:test";
import { discordJob } from "../../src/worker/discord/connect.ts";
import { startApp } from "../support/app.ts";
import { BOT_TOKEN, CHANNEL, StandIn } from "./stand-in.ts";

const START = "2030-03-01T12:00:00.000Z";
export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

/** A server with a bot, on a stopped clock that it shares with a stand-in for Discord. Its worker runs when told to. */
export async function startPolls(
  t: TestContext,
  codes: string[] = [],
  { provider = undefined, timeoutMs = 5000 } = {},
) {
  let time = Date.parse(START);
  const discord = await StandIn.start(t, () => time);
  const clocks: ((time: string) => void)[] = [];

  async function startServer(url?: string) {
    const server = await startApp(t, { provider, url, time: new Date(time).toISOString() });
    const job = await discordJob(server.desk, { token: BOT_TOKEN, api: discord.url, timeoutMs });
    server.app.worker.add(job);
    clocks.push(server.setTime);
    return {
      ...server,
      /** What the worker does by itself: only what is due. */
      tick: () => server.app.worker.pass(job),
      process: async () => (await server.ok("POST", "/polls/process")).polls,
      post: (more = {}) => server.ok("POST", "/polls", { channel_id: CHANNEL, hours: 1, ...more }),
      poll: (number: number) => server.ok("GET", `/polls/${number}`),
    };
  }

  const server = await startServer();
  if (codes.length > 0) await server.enter(...codes);
  return {
    ...server,
    discord,
    /** Another server, on the same database unless it is to have a new one. */
    another: ({ fresh = false } = {}) => startServer(fresh ? undefined : server.databaseUrl),
    wait(ms: number) {
      time += ms;
      for (const set of clocks) set(new Date(time).toISOString());
    },
    /** Posts the next poll, and has it end with these votes. Gives who was in it. */
    async play(...votes: number[]): Promise<string> {
      const poll = await server.post();
      discord.finalise(discord.polls.at(-1), ...votes);
      await server.process();
      return pairOf(poll);
    },
    events: async (): Promise<string[]> =>
      (await server.desk.store.read.event.findMany({ orderBy: { id: "asc" } })).map(({ type }) => type),
  };
}

export function pairOf(poll): string {
  return poll.answers.map(({ code }) => code).join("-");
}
