import { withoutAccents } from "./slug.ts";

/** The words of a heading or key, in lower case and without accents. `D.O.B.`, `teamName` and `Player1` are seen through. */
export function wordsOf(text: string): string[] {
  const spaced = withoutAccents(text)
    .replace(/(?<=\b\p{L})\.(?=\p{L}\b)/gu, "")
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ");
  return (
    spaced
      .toLowerCase()
      .replaceAll("ß", "ss")
      .match(/\p{L}+|\p{N}+|#/gu) ?? []
  );
}

/** Matches any of these patterns, which are set apart by white space. In a pattern, `_` stands for a space. */
export function anyOf(patterns: string): string {
  return `(?:${patterns.trim().split(/\s+/).join("|").replaceAll("_", " ")})`;
}
