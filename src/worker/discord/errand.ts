import type { Poll, PollProblem } from "../../competition/facts/poll.ts";
import { noteStatus } from "../../polls/tracking.ts";
import type { Lease } from "../lease.ts";
import type { DiscordClient } from "./client.ts";
import { Memo } from "./tasks.ts";

/** How long after a poll's end Discord may take to finalise it before anybody is troubled. */
const GRACE_MS = 15 * 60_000;

/** One run of a poll's task: the poll as it was when the run began, and the means to act on it. */
export class Errand {
  constructor(
    readonly discord: DiscordClient,
    readonly lease: Lease,
    readonly now: () => number,
    readonly competition_id: string,
    readonly poll: Poll,
    readonly channel: string,
  ) {}

  get memo(): Memo {
    return Memo.parse(this.lease.memo);
  }

  note(progress: Memo, write?: Parameters<Lease["note"]>[1]): Promise<void> {
    return this.lease.note(progress, write);
  }

  runningStatus(expiry = this.poll.expires_at): "open" | "overdue" {
    return this.now() > Date.parse(expiry ?? "") + GRACE_MS ? "overdue" : "open";
  }

  /** The same trouble in other words is no news, so a long outage is announced once. */
  async show(status: Poll["status"], problem: PollProblem | null): Promise<void> {
    if (status === this.poll.status && problem?.kind === this.poll.problem?.kind) return;
    await this.lease.edit((draft) => noteStatus(draft, this.poll, status, problem));
  }
}
