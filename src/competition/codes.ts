import { withoutAccents } from "../slug.ts";

const CODE_LENGTH = 3;

/** As in "Ana Silva (South)". */
const DETAIL = /(?<=[\p{L}\p{N}.]) \([^()]*\)$/u;

/** Initials where there are enough words, else the first letters. */
function stemOf(name: string): string {
  const words = (
    withoutAccents(name.replace(DETAIL, ""))
      .toUpperCase()
      .match(/[\p{L}\p{N}]+/gu) ?? ["E"]
  ).map((word) => [...word]);
  const letters = words.length >= CODE_LENGTH ? words.flatMap((word) => word.slice(0, 1)) : words.flat();
  return letters.slice(0, CODE_LENGTH).join("");
}

/** Makes codes from names, with a number where one is taken, and adds each to `taken`. */
export function codeMaker(taken: Set<string>): (name: string) => string {
  // Thousands of names can share a stem, so each search goes on from where the last ended.
  const lastNumbers = new Map<string, number>();
  return (name) => {
    const stem = stemOf(name);
    let [code, number] = [stem, lastNumbers.get(stem) ?? 1];
    while (taken.has(code)) code = `${stem}${++number}`;
    lastNumbers.set(stem, number);
    taken.add(code);
    return code;
  };
}
