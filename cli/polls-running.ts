import { setTimeout } from "node:timers/promises";
import type { Desk } from "../src/competition/desk.ts";
import type { Facts } from "../src/competition/facts/facts.ts";
import type { Poll } from "../src/competition/facts/poll.ts";
import { parseOrRefuse } from "../src/parse.ts";
import { NothingReady } from "../src/polls/next-match.ts";
import { NewPoll, requestPoll } from "../src/polls/request.ts";
import { BadRequest, Conflict } from "../src/refusal.ts";
import { discordJob, discordSettings } from "../src/worker/discord/connect.ts";
import { stepOf } from "../src/worker/discord/steps.ts";
import { posting } from "../src/worker/discord/tasks.ts";
import type { Task } from "../src/worker/job.ts";
import { Worker } from "../src/worker/worker.ts";
import { COMMAND_LINE, type CompetitionOptions, withDesk } from "./desk.ts";
import type { PostOptions, ProcessOptions } from "./polls.ts";

const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 60_000;

/** One worker pass over the competition's tasks. It gives the facts that the pass leaves. */
type Pass = (only?: (task: Task) => boolean) => Promise<Facts>;

async function withDiscord(
  options: CompetitionOptions,
  work: (desk: Desk, pass: Pass) => Promise<void>,
): Promise<void> {
  const { DISCORD_TOKEN, TOKEN, DISCORD_API_URL } = process.env;
  const settings = discordSettings(DISCORD_TOKEN || TOKEN, DISCORD_API_URL);
  if (!settings) throw new BadRequest("Set DISCORD_TOKEN (or TOKEN) to the bot's token.");
  await withDesk(options, async (desk) => {
    const { id } = desk.directory.require(options.competition);
    const job = await discordJob(desk, settings);
    const worker = new Worker(desk, console.error);
    await work(desk, async (only = () => true) => {
      await worker.pass(job, { eager: true, only: (task) => task.competition_id === id && only(task) });
      return (await desk.read(desk.directory.byId(id)?.slug ?? id)).facts;
    });
  });
}

/** Yields at once, and then after each of a growing series of pauses. */
async function* patiently(): AsyncGenerator<void> {
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 1.5, LONGEST_PAUSE_MS)) {
    yield;
    await setTimeout(pause);
  }
}

/** Waiting would not help: somebody has to act. */
function needsPerson({ problem }: Poll): boolean {
  return problem !== null && problem.kind !== "unfinalised" && problem.kind !== "unreachable";
}

function describe({ number, answers, status, outcome, winner, problem, expires_at }: Poll): string {
  const tally = answers.map(({ name, votes }) => (votes === null ? name : `${name} ${votes}`)).join(" v ");
  const won = answers.find(({ entry }) => entry === winner);
  const closed = won ? `${won.name} wins` : outcome?.replace("_", " ");
  const state = status === "closed" ? closed : status === "open" ? `open until ${expires_at}` : status;
  return `Poll ${number}, ${tally}: ${state}.${problem ? ` ${problem.description}` : ""}`;
}

export async function postPoll(channel_id: string, hours: string, options: PostOptions): Promise<void> {
  const given = { channel_id, hours: Number(hours), match_id: options.match, question: options.question };
  const input = parseOrRefuse(NewPoll, given, "The poll");
  await withDiscord(options, async (desk, pass) => {
    const asked = await desk
      .edit(COMMAND_LINE, options.competition, (draft) => requestPoll(draft, input))
      .catch((error: unknown) => {
        // A daily script that posts several must not fail as the bracket narrows.
        if (!(error instanceof NothingReady)) throw error;
        console.log(error.message);
      });
    if (!asked) return;
    for await (const _ of patiently()) {
      const poll = (await pass(posting(asked))).polls.get(asked.id) ?? asked;
      const retry = stepOf(poll) ? " To try again: matchdesk polls process" : "";
      if (poll.problem) throw new Conflict(`${describe(poll)}${retry}`);
      if (poll.status !== "posting") return console.log(describe(poll));
    }
  });
}

/** It waits only for the polls that were there when it began, so a rerun or a schedule cannot keep it for ever. */
export function processPolls(options: ProcessOptions): Promise<void> {
  return withDiscord(options, async (desk, pass) => {
    const isFinished = ({ status, ending, announcing }: Poll): boolean => status === "closed" && !ending && !announcing;
    const { polls: before } = (await desk.read(options.competition)).facts;
    const awaited = new Set(before.all.filter((poll) => !isFinished(poll)).map(({ id }) => id));
    const said = new Set<string>();
    for await (const _ of patiently()) {
      const polls = (await pass()).polls.all.filter((poll) => poll !== before.get(poll.id) || awaited.has(poll.id));
      const news = polls.filter(({ id }) => awaited.has(id) || !before.get(id)).map(describe);
      const crowns = polls.flatMap(({ champion }) => (champion ? `${champion.name} is the champion.` : []));
      for (const line of [...news, ...crowns].filter((each) => !said.has(each))) console.log(line);
      for (const line of [...news, ...crowns]) said.add(line);

      const left = polls.filter((poll) => (awaited.has(poll.id) ? !isFinished(poll) : poll.status === "posting"));
      if (options.wait && !left.every(needsPerson)) continue;
      if (said.size === 0) console.log("No poll is open.");
      if (left.some(needsPerson)) throw new Conflict("A poll needs attention, as shown above.");
      return;
    }
  });
}
