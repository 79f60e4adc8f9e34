import { z } from "zod";
import { Text } from "../../competition/facts/fields.ts";
import { BadRequest } from "../../refusal.ts";
import type { Bracket, Wins } from "../bracket.ts";
import { requireComplete } from "../picks.ts";
import { patternOf } from "./notation.ts";
import { readBracket } from "./read.ts";

const MAX_CANDIDATES = 10;

const Tag = Text.trim().min(1).max(100);

export const Finder = z
  .strictObject({
    domain: z.hostname().describe("Links to this host, or to one below it, are searched."),
    tags: z.array(Tag).max(20),
    require: z
      .array(z.enum(["tags", "domain"]))
      .max(2)
      .describe("What a message must have. By default, one of the tags if there are any."),
  })
  .partial()
  .refine(({ require = [], ...given }) => require.every((key) => given[key]?.length), "requires what it does not give");
export type Finder = z.infer<typeof Finder>;

const Words = z.array(Text).max(100);

export const PastedMessage = z.union([
  Text,
  z.strictObject({ text: z.union([Text, Words]), urls: Words, tags: Words }).partial(),
]);
export type PastedMessage = z.infer<typeof PastedMessage>;

/** From the first letter or digit to the last. */
function bare(word: string): string {
  return /[\p{L}\p{N}](?:.*[\p{L}\p{N}])?/u.exec(word)?.[0].toUpperCase() ?? "";
}

function isOn(domain: string | undefined, link: string): boolean {
  const url = /^HTTPS?:\/\//.test(link) ? link : `https://${link}`;
  if (domain === undefined || !URL.canParse(url)) return false;
  return `.${new URL(url).hostname}`.endsWith(`.${domain.toLowerCase()}`);
}

/** Texts with the outline of a bracket: inside links to the domain, then whole tags, then whole words. */
function candidatesOf(bracket: Bracket, finder: Finder, message: PastedMessage): string[] {
  const { text = "", urls = [], tags = [] } = typeof message === "string" ? { text: message } : message;
  const words = [text].flat().join(" ").split(/\s+/);
  const links = [...urls, ...words].map(bare).filter((link) => isOn(finder.domain, link));
  const hashtags = [...tags, ...words.flatMap((word) => word.split("#").slice(1))].map(bare);

  const { tags: wanted = [], require = wanted.length > 0 ? ["tags"] : [] } = finder;
  if (require.includes("tags") && !wanted.some((tag) => hashtags.includes(bare(tag)))) {
    throw new BadRequest(`message: it needs the tag ${wanted.map((tag) => tag.replace(/^#?/, "#")).join(" or ")}.`);
  }
  if (require.includes("domain") && links.length === 0) {
    throw new BadRequest(`message: it needs a link to ${finder.domain}.`);
  }
  const pattern = patternOf(bracket);
  const [anywhere, whole] = [new RegExp(pattern, "g"), new RegExp(`^${pattern}$`)];
  const linked = links.flatMap((link) => link.match(anywhere) ?? []);
  return [...new Set([...linked, ...[...hashtags, ...words.map(bare)].filter((word) => whole.test(word))])];
}

/** The first complete and possible bracket in a message. No link is ever fetched. */
export function findBracket(bracket: Bracket, finder: Finder, message: PastedMessage): Wins {
  let refusal: BadRequest | undefined;
  for (const candidate of candidatesOf(bracket, finder, message).slice(0, MAX_CANDIDATES)) {
    try {
      return requireComplete(bracket, readBracket(bracket, candidate));
    } catch (error) {
      if (!(error instanceof BadRequest)) throw error;
      refusal ??= error;
    }
  }
  const places = finder.domain ? `a word, a tag, or part of a full link to ${finder.domain}` : "a word or a tag";
  throw refusal ?? new BadRequest(`message: it holds no bracket. The bracket must be ${places}.`);
}
