import { isRunning, type Poll } from "../../competition/facts/poll.ts";
import { awaitsAnotherTry } from "../../polls/lookup.ts";
import { noteGivenUp } from "../../polls/tracking.ts";
import type { Next } from "../job.ts";
import { RateLimited } from "../rate-limits.ts";
import type { Errand } from "./errand.ts";
import { DiscordFault } from "./faults.ts";
import { announce, end, post } from "./posting.ts";
import { watch } from "./watching.ts";

export type Step = "post" | "watch" | "end" | "announce";

/** About a minute of backing off passes before an outage is worth telling anybody of. */
const QUIET_FAILURES = 5;

/** What Discord is owed next for a poll; undefined if nothing, or if it waits for a person. */
export function stepOf(poll: Poll): Step | undefined {
  if (poll.channel_id === null) return undefined;
  if (poll.status === "closed") return poll.ending ? "end" : poll.announcing ? "announce" : undefined;
  if (isRunning(poll)) return poll.ending ? "end" : "watch";
  const mayHeal = awaitsAnotherTry(poll) && poll.problem?.kind !== "bad_channel";
  return poll.status === "posting" || mayHeal ? "post" : undefined;
}

/** A poll that may have been posted has not failed: it keeps its match until the message is found, or is not. */
function statusAfter(errand: Errand, step: Step, fault: DiscordFault): Poll["status"] {
  const { poll, memo } = errand;
  if (poll.status === "closed") return "closed";
  if (fault.isFinal) return "failed";
  if (step !== "post") return errand.runningStatus();
  return fault.kind === "unreachable" || memo.sent?.[poll.marker] ? "posting" : "failed";
}

async function cope(errand: Errand, step: Step, fault: DiscordFault): Promise<Next> {
  const { poll, lease, channel } = errand;
  const problem = fault.problemIn(channel);
  const cannotEnd = step === "end" && fault.kind === "missing_permission";
  if (cannotEnd || (fault.isFinal && (step === "end" || step === "announce"))) {
    await lease.edit((draft) => noteGivenUp(draft, poll.id, step === "end" ? "ending" : "announcing", problem));
    return { kind: "done" };
  }
  const status = statusAfter(errand, step, fault);
  const isQuiet = fault.kind === "unreachable" && lease.failures < QUIET_FAILURES && status === poll.status;
  if (!isQuiet) await errand.show(status, problem);
  return { kind: fault.isFinal ? "done" : "back-off" };
}

export async function takeStep(errand: Errand, step: Step): Promise<Next> {
  try {
    if (step === "watch") return await watch(errand);
    await { post, end, announce }[step](errand);
    return { kind: "done" };
  } catch (error) {
    if (error instanceof RateLimited) return { kind: "at", time: error.until };
    if (error instanceof DiscordFault) return cope(errand, step, error);
    throw error;
  }
}
