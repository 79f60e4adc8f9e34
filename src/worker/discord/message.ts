import { z } from "zod";
import { Count } from "../../competition/facts/fields.ts";
import { DiscordId, type Poll, type PollAnswer } from "../../competition/facts/poll.ts";
import { questionText } from "../../polls/wording.ts";
import { DiscordFault } from "./faults.ts";

const DISCORD_EPOCH = 1_420_070_400_000;

const Media = z.object({ text: z.string().nullish() });

export const User = z.object({
  id: DiscordId,
  username: z.string().optional(),
  global_name: z.string().nullish(),
  avatar: z.string().nullish(),
  bot: z.boolean().optional(),
});
export type User = z.infer<typeof User>;

/** The parts of a Discord message that polls need. */
export const Message = z.object({
  id: DiscordId,
  type: z.int().optional(),
  author: User.optional(),
  content: z.string().optional(),
  poll: z
    .object({
      question: Media,
      answers: z.array(z.object({ answer_id: Count, poll_media: Media })),
      expiry: z.string().nullish(),
      /** Absent means unknown, not zero. */
      results: z
        .object({ is_finalized: z.boolean(), answer_counts: z.array(z.object({ id: Count, count: Count })) })
        .nullish(),
    })
    .nullish(),
});
export type Message = z.infer<typeof Message>;

/** When Discord made the thing with this id. */
export function timeOf(id: string): number {
  return Number(BigInt(id) >> 22n) + DISCORD_EPOCH;
}

export function idAt(time: number): string {
  return String(BigInt(Math.max(0, Math.floor(time) - DISCORD_EPOCH)) << 22n);
}

export function expiryOf({ poll }: Message): string | undefined {
  const time = Date.parse(poll?.expiry ?? "");
  return Number.isNaN(time) ? undefined : new Date(time).toISOString();
}

function mediaOf({ text, emoji }: PollAnswer): object {
  const id = /^(?:<a?:\w+:)?(\d+)>?$/.exec(emoji ?? "")?.[1];
  return { text, ...(emoji !== null && { emoji: id ? { id } : { name: emoji } }) };
}

export function pollBody(poll: Poll): object {
  const answers = poll.answers.map((answer) => ({ poll_media: mediaOf(answer) }));
  return { poll: { question: { text: questionText(poll) }, answers, duration: poll.hours, allow_multiselect: false } };
}

/** Discord's id for each answer: as stored, or else by its text, or else by its place, since texts may be tidied. */
export function answerIdsIn({ poll }: Message, answers: readonly PollAnswer[]): number[] {
  if (poll?.answers.length !== answers.length) {
    throw new DiscordFault("rejected", "the message shows no such poll, so it may be another bot's");
  }
  const stored = answers.flatMap(({ answer_id }) => answer_id ?? []);
  if (stored.length === answers.length) return stored;
  const left = [...poll.answers];
  const take = (index: number): number | undefined => (index < 0 ? undefined : left.splice(index, 1)[0]?.answer_id);
  const byText = answers.map(({ text }) => take(left.findIndex(({ poll_media }) => poll_media.text === text)));
  return byText.flatMap((id) => id ?? take(0) ?? []);
}

/** An answer that nobody chose may be left out of the counts. */
export function countsIn({ poll }: Message, ids: readonly number[]): number[] | undefined {
  const counts = poll?.results?.answer_counts;
  return counts && ids.map((wanted) => counts.find(({ id }) => id === wanted)?.count ?? 0);
}
