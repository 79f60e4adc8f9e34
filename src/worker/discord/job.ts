import type { Desk } from "../../competition/desk.ts";
import { derived, type Facts } from "../../competition/facts/facts.ts";
import type { Poll } from "../../competition/facts/poll.ts";
import { pollOwed, runSchedule } from "../../polls/schedule.ts";
import type { Job, Next, Task } from "../job.ts";
import type { Lease } from "../lease.ts";
import { type CallKind, DiscordClient, type DiscordSettings, limitsOn } from "./client.ts";
import { Errand } from "./errand.ts";
import { DiscordFault } from "./faults.ts";
import { type Step, stepOf, takeStep } from "./steps.ts";
import { DISCORD_JOB, taskKeyOf } from "./tasks.ts";

const CALLS: Record<Step, CallKind[]> = {
  post: ["send", "history"],
  watch: ["read", "voters"],
  end: ["expire"],
  announce: ["send", "history"],
};

const unfinishedOf = derived(["polls"], ({ polls }): { poll: Poll; step: Step }[] =>
  polls.all.flatMap((poll) => {
    const step = stepOf(poll);
    return step ? { poll, step } : [];
  }),
);

/** Posts, watches and ends the polls of every competition, and keeps their schedules. */
export class DiscordJob implements Job {
  readonly name = DISCORD_JOB;
  readonly #desk: Desk;
  readonly #discord: DiscordClient;
  #busy = { revision: -1, ids: [] as string[] };

  constructor(desk: Desk, settings: DiscordSettings) {
    this.#desk = desk;
    this.#discord = new DiscordClient(desk, settings);
  }

  get unavailable(): string | undefined {
    return this.#discord.isTokenRefused ? new DiscordFault("bad_token", "").problemIn(null).description : undefined;
  }

  async tasks(): Promise<Task[]> {
    const tasks: Task[] = [];
    for (const id of await this.#busyCompetitions()) {
      const facts = await this.#factsOf(id);
      if (!facts) continue;
      for (const { poll, step } of unfinishedOf(facts)) tasks.push(this.#pollTask(id, poll, step));
      const owed = pollOwed(facts, this.#desk.clock.now());
      if (owed) tasks.push(scheduleTask(id, owed.scheduled_for));
    }
    return tasks;
  }

  /** Asked of the database, so that a competition with nothing to do is never loaded. */
  async #busyCompetitions(): Promise<string[]> {
    const { revision } = this.#desk.directory;
    if (this.#busy.revision === revision) return this.#busy.ids;
    const unfinished = { OR: [{ status: { not: "closed" } }, { ending: true }, { announcing: true }] };
    const rows = await this.#desk.store.read.competition.findMany({
      where: { OR: [{ polls: { some: unfinished } }, { poll_settings: { some: { schedule: { not: null } } } }] },
      select: { id: true },
    });
    this.#busy = { revision, ids: rows.map(({ id }) => id) };
    return this.#busy.ids;
  }

  async #factsOf(id: string): Promise<Facts | undefined> {
    const listing = this.#desk.directory.byId(id);
    return listing && (await this.#desk.read(listing.slug)).facts;
  }

  #pollTask(competition_id: string, poll: Poll, step: Step): Task {
    return {
      key: taskKeyOf(poll),
      competition_id,
      step: `${step} ${poll.requested_at}`,
      // A channel's polls appear in the order of their numbers, and one that is slow to answer delays no other channel.
      lane: `channel ${poll.channel_id}`,
      limits: limitsOn(poll.channel_id, CALLS[step]),
      run: (lease) => this.#run(lease, competition_id, poll.id),
    };
  }

  async #run(lease: Lease, competition_id: string, id: string): Promise<Next> {
    const poll = (await this.#factsOf(competition_id))?.polls.get(id);
    const step = poll && stepOf(poll);
    if (!step || poll.channel_id === null) return { kind: "done" };
    const now = (): number => this.#desk.clock.now();
    return takeStep(new Errand(this.#discord, lease, now, competition_id, poll, poll.channel_id), step);
  }
}

function scheduleTask(competition_id: string, date: string): Task {
  const key = `schedule ${competition_id}`;
  return {
    key,
    competition_id,
    step: date,
    lane: key,
    async run(lease: Lease): Promise<Next> {
      await lease.edit(runSchedule);
      return { kind: "done" };
    },
  };
}
