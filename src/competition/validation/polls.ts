import { unclosedPollsOf } from "../derive/polled.ts";
import type { PollProblem } from "../facts/poll.ts";
import type { Scene } from "../views/scene.ts";
import type { Problem } from "./problem.ts";

const CAUSES: Record<PollProblem["kind"], string> = {
  bad_token: "Discord refused the bot's token",
  missing_permission: "the bot lacks a permission in its channel",
  bad_channel: "its channel takes no polls",
  rejected: "Discord refused it",
  message_deleted: "its message was deleted",
  history_unreadable: "the bot cannot read its channel's history",
  unfinalised: "Discord has not finished counting it",
  unreachable: "Discord does not answer",
  voters_missing: "Discord did not list all its voters",
};

export function* troubledPolls({ facts, progress }: Scene): Generator<Problem> {
  for (const { number, match_id, status, problem } of unclosedPollsOf(facts).values()) {
    const seated = progress.byId.get(match_id);
    if (!problem || !seated) continue;
    const [code, state, remedy] =
      status === "failed"
        ? ["failed-poll", "has failed", "Under Polls, post it again, decide it by hand or cancel it."]
        : ["stalled-poll", "is held up", "Polls says what can be done."];
    const message = `Poll ${number}, for ${seated.name}, ${state}: ${CAUSES[problem.kind]}. ${remedy}`;
    yield { code, level: "warning", message, match: match_id };
  }
}
