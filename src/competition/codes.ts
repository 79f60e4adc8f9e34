import { firstFree, withoutAccents } from "../slug.ts";

const CODE_LENGTH = 3;

/** Initials where there are enough words, else the first letters; with a number if that is taken. */
export function codeFrom(name: string, isTaken: (code: string) => boolean): string {
  const words = (
    withoutAccents(name)
      .toUpperCase()
      .match(/[\p{L}\p{N}]+/gu) ?? ["E"]
  ).map((word) => [...word]);
  const letters = words.length >= CODE_LENGTH ? words.flatMap((word) => word.slice(0, 1)) : words.flat();
  return firstFree(letters.slice(0, CODE_LENGTH).join(""), isTaken, "");
}
