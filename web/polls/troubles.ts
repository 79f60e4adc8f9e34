import type { Answer } from "../api/client.ts";
import type { Poll } from "./poll-card.tsx";

type Pass = Answer<"POST /polls/process">;

/** A poll's problem and its remedy, in the organiser's words. */
export const TROUBLES: Record<NonNullable<Poll["problem"]>["kind"], string> = {
  bad_token: "Discord refused the bot's token. Start matchdesk with a new one, or decide the poll by hand.",
  missing_permission:
    "The bot lacks a permission in this channel. Give it View Channel, Send Messages, Read Message History and Create Polls.",
  bad_channel: "That channel takes no polls. Post it again in an open text channel.",
  rejected:
    "Discord refused it, perhaps for a name or the question. Change that and post it again, or decide it by hand.",
  message_deleted: "Its message was deleted, and the votes with it. Post it again, decide it by hand or cancel it.",
  history_unreadable:
    "It may have been posted, but the bot cannot see. Give it Read Message History or, if the channel is empty, write in it.",
  unfinalised: "It has ended, but Discord has not finished counting. Wait, or decide it by hand.",
  unreachable: "Discord does not answer. matchdesk keeps trying; check the network.",
  voters_missing: "Discord did not list all its voters. The count is final, and stands.",
};

const REASONS: Record<Pass["unchecked"][number]["reason"], string> = {
  failing: "Discord is not answering as it should.",
  rate_limited: "Discord has asked matchdesk to wait.",
  slow: "Discord has not answered yet.",
};

/** Undefined if every poll was checked and none is in trouble. */
export function faultIn({ polls, unchecked }: Pass): string | undefined {
  const [missed] = unchecked;
  if (missed) {
    const which = unchecked.length === 1 ? `Poll ${missed.poll}` : `${unchecked.length} polls`;
    const problem = polls.find(({ number }) => number === missed.poll)?.problem;
    return `${which} could not be checked. ${problem ? TROUBLES[problem.kind] : `${REASONS[missed.reason]} matchdesk keeps trying.`}`;
  }
  const failed = polls.find(({ status }) => status === "failed");
  return failed?.problem ? `Poll ${failed.number} has failed. ${TROUBLES[failed.problem.kind]}` : undefined;
}
