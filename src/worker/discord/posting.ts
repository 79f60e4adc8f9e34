import { derivedId } from "../../competition/facts/fields.ts";
import type { Poll } from "../../competition/facts/poll.ts";
import { noteAnnounced, noteEnded, notePosted } from "../../polls/tracking.ts";
import { championText } from "../../polls/wording.ts";
import type { Errand } from "./errand.ts";
import { DiscordFault } from "./faults.ts";
import { answerIdsIn, expiryOf, type Message, pollBody, timeOf } from "./message.ts";
import { findSent, type Letter, sendOnce } from "./send-once.ts";

const HOUR_MS = 3_600_000;

function letterOf({ marker, created_at }: Poll): Letter {
  return { marker, since: Date.parse(created_at) };
}

function recordPosted(errand: Errand, poll: Poll, channel_id: string, message: Message): Promise<void> {
  const ids = answerIdsIn(message, poll.answers);
  const postedAt = Math.min(timeOf(message.id), errand.now());
  const posting = {
    channel_id,
    message_id: message.id,
    posted_at: new Date(postedAt).toISOString(),
    expires_at: expiryOf(message) ?? new Date(postedAt + poll.hours * HOUR_MS).toISOString(),
    answers: poll.answers.map((answer, index) => ({ ...answer, answer_id: ids[index] ?? null })),
  };
  return errand.lease.edit((draft) => notePosted(draft, poll.id, posting));
}

/** A poll is worth more than its emoji, so it goes without them if Discord may have refused one. */
export async function post(errand: Errand): Promise<void> {
  const { answers } = errand.poll;
  const poll = { ...errand.poll, answers: errand.memo.plain ? answers.map((a) => ({ ...a, emoji: null })) : answers };
  try {
    const { channel, message } = await sendOnce(errand, letterOf(poll), pollBody(poll));
    await recordPosted(errand, poll, channel, message);
  } catch (error) {
    const hasEmoji = poll.answers.some(({ emoji }) => emoji !== null);
    if (!(error instanceof DiscordFault && error.mayBeEmoji && hasEmoji)) throw error;
    await errand.note({ plain: true });
    await post(errand);
  }
}

async function expire({ discord, now }: Errand, channel: string, id: string): Promise<void> {
  try {
    await discord.expire(channel, id);
  } catch (error) {
    if (!(error instanceof DiscordFault) || !error.isFinal) throw error;
    if (error.isPollExpired || error.kind === "message_deleted") return;
    // Discord does not say how it refuses to end a poll twice.
    if (!(Date.parse(expiryOf(await discord.read(channel, id)) ?? "") <= now())) throw error;
  }
}

/** Stops a poll taking votes. One that was closed while it was being posted has to be found first. */
export async function end(errand: Errand): Promise<void> {
  const { poll, lease } = errand;
  const found = poll.message_id === null ? await findSent(errand, letterOf(poll)) : undefined;
  if (found) await recordPosted(errand, poll, found.channel, found.message);
  const id = found?.message.id ?? poll.message_id;
  if (id !== null) await expire(errand, found?.channel ?? errand.channel, id);
  const ended = Math.min(errand.now(), Date.parse(poll.expires_at ?? "") || Infinity);
  await lease.edit((draft) => noteEnded(draft, poll.id, id === null ? null : new Date(ended).toISOString()));
}

export async function announce(errand: Errand): Promise<void> {
  const { id, marker: own, champion } = errand.poll;
  if (!champion) return;
  const marker = derivedId(own, champion.name, champion.declared_at).slice(0, 8);
  const letter = { marker, since: Date.parse(champion.declared_at) };
  await sendOnce(errand, letter, { content: championText(champion, marker) });
  await errand.lease.edit((draft) => noteAnnounced(draft, id, champion));
}
