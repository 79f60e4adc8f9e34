import type { Facts } from "../competition/facts/facts.ts";
import type { Poll } from "../competition/facts/poll.ts";
import { Conflict, NotFound } from "../refusal.ts";

export function requirePoll({ polls }: Pick<Facts, "polls">, number: number): Poll {
  const poll = polls.all.find((each) => each.number === number);
  if (!poll) throw new NotFound({ message: `There is no poll ${number}.`, forPrograms: "GET /polls lists them." });
  return poll;
}

export function requireUnclosedPoll(facts: Pick<Facts, "polls">, number: number): Poll {
  const poll = requirePoll(facts, number);
  if (poll.status !== "closed") return poll;
  throw new Conflict({
    message: `Poll ${number} has closed.`,
    forPrograms: `To change its result, use /matches/${poll.match_id}/result.`,
    forPeople: "To change its result, correct the match.",
    remedies: ["enter_results"],
  });
}

/** Nothing was posted, and the fault lies with the bot or the channel: the same poll can be asked for again. */
export function awaitsAnotherTry({ status, message_id, problem }: Poll): boolean {
  const kinds = ["bad_token", "missing_permission", "bad_channel"];
  return status === "failed" && message_id === null && kinds.includes(problem?.kind ?? "");
}
