import { z } from "zod";
import { Entry } from "./entry.ts";
import { Code, Count, Id, Listed, Name, Text, Timestamp } from "./fields.ts";

export const MAX_ANSWERS = 10;
export const MAX_POLL_HOURS = 768;

/** As a JSON number it would lose its last digits. */
export const DiscordId = z
  .string("must be a Discord id, in quotes")
  .regex(/^\d{1,20}$/, "must be a Discord id: turn on Developer Mode in Discord, then right-click and Copy ID");

export const Hours = z.int("must be a whole number of hours").min(1).max(MAX_POLL_HOURS);
export const Question = Name.max(200);

export const PollProblem = z.object({
  kind: z.enum([
    "bad_token",
    "missing_permission",
    "bad_channel",
    "rejected",
    "message_deleted",
    "history_unreadable",
    "unfinalised",
    "unreachable",
    "voters_missing",
  ]),
  description: Text.describe("The cause and the remedy."),
});
export type PollProblem = z.infer<typeof PollProblem>;

export const PollAnswer = z.object({
  entry: Id,
  /** The entry's when the poll was made, since a poll outlives a deleted entry. */
  code: Code,
  name: Name,
  /** As Discord shows it. */
  text: Name,
  emoji: Entry.shape.emoji,
  /** Discord's, which need not follow the order of the answers. */
  answer_id: Count.nullable(),
  /** Null until Discord has finalised its count. */
  votes: Count.nullable(),
});
export type PollAnswer = z.infer<typeof PollAnswer>;

export const Poll = Listed.extend({
  number: Count.min(1),
  /** The match may since have been deleted. */
  match_id: Id,
  status: z.enum(["posting", "open", "overdue", "closed", "failed"]),
  outcome: z
    .enum(["won", "tied", "by_hand", "cancelled", "superseded"])
    .nullable()
    .describe("How it closed. superseded: its match was decided, re-seated, deleted or polled again meanwhile."),
  winner: Id.nullable(),
  problem: PollProblem.nullable(),
  /** Null in a copy of a competition, and in history from a program that did not keep it. */
  channel_id: DiscordId.nullable(),
  message_id: DiscordId.nullable(),
  /** Ends the question and makes the nonce, so that the message can be found again. */
  marker: z.string().regex(/^[0-9a-z]{8}$/),
  question: Question,
  hours: Hours,
  answers: z.array(PollAnswer).min(2).max(MAX_ANSWERS),
  /** The local date of the schedule's run that made it. */
  scheduled_for: z.iso.date().nullable(),
  /** Discord has yet to be told to stop taking votes. */
  ending: z.boolean(),
  /** Set on the last poll of a stage that has been won. */
  champion: z.object({ entry: Id, name: Name, title: Text, declared_at: Timestamp }).nullable(),
  /** The channel has yet to be told of the champion. */
  announcing: z.boolean(),
  created_at: Timestamp,
  /** Later than `created_at` when it was asked for again, after it could not be posted. */
  requested_at: Timestamp,
  posted_at: Timestamp.nullable(),
  expires_at: Timestamp.nullable(),
  closed_at: Timestamp.nullable(),
});
export type Poll = z.infer<typeof Poll>;

export const PollSchedule = z.strictObject({
  channel_id: DiscordId,
  polls_per_day: z.int().min(1).max(100),
  time: z
    .string()
    .regex(/^([01]\d|2[0-3]):[0-5]\d$/, "must be a time of day, such as 09:00")
    .describe("In the competition's time zone."),
  hours: Hours.nullable().describe("If null, each poll closes before the next day's are posted."),
});
export type PollSchedule = z.infer<typeof PollSchedule>;

/** A competition has one row at most. */
export const PollSettings = z.object({
  id: Id,
  question: Question,
  public_voters: z.boolean(),
  schedule: PollSchedule.nullable(),
  /** Runs that fell before this are not made up for. */
  scheduled_since: Timestamp.nullable(),
});
export type PollSettings = z.infer<typeof PollSettings>;

/** Whether people have been able to vote in it, and its count is still to come. */
export function isRunning({ status }: Pick<Poll, "status">): boolean {
  return status === "open" || status === "overdue";
}

/** A poll that closes before Discord has counted it must also be ended there. */
export function closedEarly(poll: Poll, outcome: Poll["outcome"], now: string): Poll {
  const ending = poll.problem?.kind !== "message_deleted";
  return { ...poll, status: "closed", outcome, problem: null, ending, closed_at: now };
}
