import { z } from "zod";
import type { Desk } from "../../competition/desk.ts";
import type { Facts } from "../../competition/facts/facts.ts";
import type { Job } from "../job.ts";
import { readRateLimits } from "../rate-limits.ts";
import { taskKeyOf } from "./tasks.ts";

export const UncheckedPoll = z.object({ poll: z.int(), reason: z.enum(["failing", "rate_limited", "slow"]) });
type UncheckedPoll = z.infer<typeof UncheckedPoll>;

/** The polls that the last pass could not bring up to date. A poll's own `problem` keeps quiet about a short outage. */
export async function uncheckedPolls(desk: Desk, job: Job, { competition, polls }: Facts): Promise<UncheckedPoll[]> {
  const tasks = new Map((await job.tasks()).map((task) => [task.key, task]));
  const rows = await desk.store.read.task.findMany({ where: { competition_id: competition.id } });
  const limited = await readRateLimits(desk);
  return polls.all.flatMap((poll): UncheckedPoll[] => {
    const task = tasks.get(taskKeyOf(poll));
    if (!task) return [];
    if (task.limits?.some((key) => limited.has(key))) return [{ poll: poll.number, reason: "rate_limited" }];
    const row = rows.find(({ key }) => key === task.key);
    if (row && row.failures > 0) return [{ poll: poll.number, reason: "failing" }];
    return row?.holder === null ? [] : [{ poll: poll.number, reason: "slow" }];
  });
}
