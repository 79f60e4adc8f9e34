import { compareIds } from "../../polls/voters.ts";
import { RateLimited } from "../rate-limits.ts";
import { PAGE_SIZE } from "./client.ts";
import type { Errand } from "./errand.ts";
import { DiscordFault } from "./faults.ts";
import { idAt, type Message, timeOf } from "./message.ts";

/** Discord promises to remember a nonce for "a few minutes". */
const NONCE_MS = 2 * 60_000;
/** How far this machine's clock may be ahead of Discord's. */
const SKEW_MS = 10 * 60_000;

export interface Letter {
  /** Stands in square brackets in its question or content, since later reads do not show the nonce. */
  marker: string;
  /** When the intent to send it was committed. */
  since: number;
}

function bears({ type = 0, author, poll, content }: Message, marker: string): boolean {
  return type === 0 && author?.bot === true && `${poll?.question.text}${content}`.includes(`[${marker}]`);
}

/** Pages back to before the message could have been sent. A long search survives being cut short by a rate limit. */
async function search(
  errand: Errand,
  channel: string,
  { marker, since }: Letter,
): Promise<Message | "absent" | "empty"> {
  const { searched } = errand.memo;
  let before = searched?.marker === marker ? searched.before : undefined;
  for (;;) {
    const page = (await errand.discord.history(channel, before)).sort((a, b) => compareIds(a.id, b.id));
    const found = page.find((message) => bears(message, marker));
    if (found) return found;
    if (!page[0] || page.length < PAGE_SIZE || timeOf(page[0].id) < since - SKEW_MS) {
      if (before !== undefined) await errand.note({ searched: undefined });
      return page[0] || before !== undefined ? "absent" : "empty";
    }
    before = page[0].id;
    await errand.note({ searched: { marker, before } });
  }
}

/**
 * An empty history is also what a bot sees that may not read it. Reading one message, unlike listing them, is refused
 * for want of that permission; but Discord does not say which it checks first, so the nonce must still hold as well.
 */
async function checkTrulyEmpty({ discord, now }: Errand, channel: string, sentAt: number): Promise<void> {
  const unreadable = new DiscordFault("history_unreadable", "no history");
  if (now() - sentAt > NONCE_MS) throw unreadable;
  await discord.read(channel, idAt(sentAt)).catch((error: unknown) => {
    if (error instanceof DiscordFault && error.kind === "message_deleted") return;
    throw error instanceof DiscordFault && error.kind === "missing_permission" ? unreadable : error;
  });
}

/** The message, if an attempt whose outcome is unknown did post it. It throws unless it can be sure. */
export async function findSent(
  errand: Errand,
  letter: Letter,
): Promise<{ channel: string; message: Message } | undefined> {
  const sent = errand.memo.sent?.[letter.marker];
  if (!sent) return undefined;
  const message = await search(errand, sent.channel_id, { ...letter, since: sent.at });
  if (message === "empty") await checkTrulyEmpty(errand, sent.channel_id, sent.at);
  return typeof message === "string" ? undefined : { channel: sent.channel_id, message };
}

/** An old intent with no attempt on record may have come in an export or a backup, and been posted since. */
async function findPostedElsewhere(errand: Errand, letter: Letter): ReturnType<typeof findSent> {
  if (errand.memo.sent || errand.now() - letter.since < NONCE_MS) return undefined;
  const message = await search(errand, errand.channel, letter);
  return typeof message === "string" ? undefined : { channel: errand.channel, message };
}

/** Posts a message exactly once, however many runs that takes: each attempt is on record before it is made. */
export async function sendOnce(
  errand: Errand,
  letter: Letter,
  body: object,
): Promise<{ channel: string; message: Message }> {
  const found = (await findSent(errand, letter)) ?? (await findPostedElsewhere(errand, letter));
  if (found) return found;

  const { channel, memo } = errand;
  const earlier = memo.sent?.[letter.marker];
  const attempt = earlier?.channel_id === channel ? earlier : { channel_id: channel, at: errand.now() };
  await errand.note({ sent: { ...memo.sent, [letter.marker]: attempt } });
  try {
    return { channel, message: await errand.discord.send(channel, `md-${letter.marker}`, body) };
  } catch (error) {
    const hadNoEffect = error instanceof RateLimited || (error instanceof DiscordFault && !error.isUncertain);
    if (hadNoEffect) await errand.note({ sent: memo.sent ?? {} });
    throw error;
  }
}
