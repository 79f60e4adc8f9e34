import { z } from "zod";
import type { Poll } from "../../competition/facts/poll.ts";
import type { Database } from "../../store/store.ts";
import type { Task } from "../job.ts";
import type { Worker } from "../worker.ts";

export const DISCORD_JOB = "Discord";

const NO_TOKEN = "No Discord bot is set up. Set DISCORD_TOKEN to the bot's token, and start matchdesk again.";

/** What the task of a poll notes between runs. */
export const Memo = z
  .object({
    /** Messages that may have been posted though no reply said so, by marker. */
    sent: z.record(z.string(), z.object({ channel_id: z.string(), at: z.number() })),
    /** How far back the search for one of them has come. */
    searched: z.object({ marker: z.string(), before: z.string() }),
    /** Discord refused an emoji. */
    plain: z.boolean(),
    /** The latest counts that were not final. */
    so_far: z.array(z.int()),
    /** How far the voters have been stored. */
    cursor: z.object({ answer: z.int(), after: z.string().optional() }),
    voter_failures: z.int(),
  })
  .partial();
export type Memo = z.infer<typeof Memo>;

export function taskKeyOf({ id }: Pick<Poll, "id">): string {
  return `poll ${id}`;
}

/** Picks out the task that would post a poll. */
export function posting(poll: Pick<Poll, "id">): (task: Task) => boolean {
  return ({ key, step }) => key === taskKeyOf(poll) && step.startsWith("post ");
}

/** Why a worker cannot post polls; undefined if it can. */
export function whyNoDiscord(worker: Worker): string | undefined {
  const job = worker.job(DISCORD_JOB);
  return job ? job.unavailable : NO_TOKEN;
}

export async function readVotesSoFar(db: Database, poll: Poll): Promise<number[] | undefined> {
  const row = poll.status === "closed" ? null : await db.task.findUnique({ where: { key: taskKeyOf(poll) } });
  return row ? Memo.parse(JSON.parse(row.memo)).so_far : undefined;
}
