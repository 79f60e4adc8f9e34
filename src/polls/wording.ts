import type { Poll } from "../competition/facts/poll.ts";

/** Discord does not say what it counts, and a text is never longer than its UTF-16 length. */
const MAX_ANSWER_LENGTH = 55;
/** How much of its start an answer keeps when it has to skip to where it differs from another. */
const HEAD_LENGTH = 20;

/** Cuts between whole characters, so that no emoji or accent is broken. */
function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  const cut = new Intl.Segmenter().segment(text).containing(length - 1)?.index ?? 0;
  return `${text.slice(0, cut).trimEnd()}…`;
}

function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim() || "?";
}

/** The start of the name, then the part of it that sets it apart from the others. */
function toDifference(name: string, others: readonly string[]): string {
  let shared = 0;
  while (shared < name.length && others.some((other) => other.startsWith(name.slice(0, shared + 1)))) shared++;
  const word = name.lastIndexOf(" ", shared - 1) + 1;
  const nearby = new Intl.Segmenter().segment(name).containing(Math.max(0, shared - 8))?.index ?? 0;
  const from = shared - word <= HEAD_LENGTH ? word : nearby;
  return clip(`${clip(name, HEAD_LENGTH)} ${name.slice(from)}`, MAX_ANSWER_LENGTH);
}

/** The answers of one poll: each fits Discord's limit, and no two are the same. */
export function answerTexts(givenNames: readonly string[]): string[] {
  const names = givenNames.map(oneLine);
  const texts = names.map((name) => {
    const text = clip(name, MAX_ANSWER_LENGTH);
    const alike = names.filter((other) => other !== name && clip(other, MAX_ANSWER_LENGTH) === text);
    return alike.length > 0 && text !== name ? toDifference(name, alike) : text;
  });
  if (new Set(texts).size === texts.length) return texts;
  return texts.map((text, index) => clip(`${index + 1}. ${text}`, MAX_ANSWER_LENGTH));
}

export function questionText({ number, question, marker }: Poll): string {
  return `Poll ${number}: ${oneLine(question)} [${marker}]`;
}

/** Poll text is shown as it is, but a message's content is markdown, with mentions and links. */
function literally(text: string): string {
  return oneLine(text)
    .replace(/[\\*_~`|>#[\]<:-]/g, "\\$&")
    .replaceAll("@", "@\u200b");
}

export function championText({ name, title }: NonNullable<Poll["champion"]>, marker: string): string {
  return `🏆 **${literally(name)}** is the champion of ${literally(clip(title, 300))}!\n-# [${marker}]`;
}
