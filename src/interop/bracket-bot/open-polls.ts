import { expiryOf, type Message, timeOf } from "../../worker/discord/message.ts";
import type { BotEntry, BotFile, BotPoll } from "./file.ts";

/** An answer may hold only the start of a long name. */
function entryShown(text: string, candidates: readonly BotEntry[]): BotEntry | undefined {
  const start = text.replace(/(…|\.\.\.)$/, "").trim();
  const [only, ...others] = candidates.filter(({ name }) => name.startsWith(start));
  return candidates.find(({ name }) => name === text) ?? (others.length === 0 ? only : undefined);
}

/**
 * Turns the older program's open messages into polls. Who is in each has to be read from Discord, unless there is just
 * one. Those that cannot be made out are left in `looseMessages`.
 */
export async function adoptLooseMessages(
  file: BotFile,
  channel_id: string,
  read: ((id: string) => Promise<Message | undefined>) | undefined,
): Promise<BotFile> {
  let waiting = file.entries.filter(({ state }) => state === "polling");
  const polls: BotPoll[] = [...file.polls];
  const looseMessages: string[] = [];
  for (const message_id of file.looseMessages) {
    const message = await read?.(message_id);
    const shown = message?.poll?.answers.map(({ poll_media }) => entryShown(poll_media.text ?? "", waiting));
    const [first, second, third] = shown ?? (file.looseMessages.length === 1 ? waiting : []);
    if (!first || !second || third || first === second) {
      looseMessages.push(message_id);
      continue;
    }
    waiting = waiting.filter((entry) => entry !== first && entry !== second);
    const posted_at = new Date(timeOf(message_id)).toISOString();
    const expires_at = (message && expiryOf(message)) ?? null;
    polls.push({
      number: polls.length + 1,
      keys: [first.key, second.key],
      voters: null,
      message: { channel_id, message_id, posted_at, expires_at },
    });
  }
  return { ...file, polls, looseMessages };
}
