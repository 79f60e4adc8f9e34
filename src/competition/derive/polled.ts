import type { MatchStatus } from "../../draws/resolve.ts";
import { derived, type Facts } from "../facts/facts.ts";
import { isRunning, type Poll } from "../facts/poll.ts";

/** By match. A match never has two. */
export const unclosedPollsOf = derived(
  ["polls"],
  ({ polls }): Map<string, Poll> =>
    new Map(polls.all.filter(({ status }) => status !== "closed").map((poll) => [poll.match_id, poll])),
);

/** A match is live for as long as its poll runs. */
export function statusWithPoll(facts: Pick<Facts, "polls">, matchId: string, status: MatchStatus): MatchStatus {
  const poll = status === "ready" ? unclosedPollsOf(facts).get(matchId) : undefined;
  return poll && isRunning(poll) ? "live" : status;
}
