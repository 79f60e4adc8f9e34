import type { Reading } from "./reading.ts";

const BULLET = /^[-*•–·]\s+(?=\S)/;
const PUNCTUATED = /^(?:#(\d{1,5})[.):]?\s+|\(?(\d{1,5})\s?[.):–-](?:\s+|(?=\p{L})))(?=\S)/u;
const BARE = /^(\d{1,5})\s+(?=\S)/;

interface Unnumbered {
  names: string[];
  /** Given where the numbers are not in order, and so say something. */
  seeds?: number[];
}

function numbersIn(names: readonly string[], form: RegExp): number[] | undefined {
  const numbers = names.map((name) => Number(form.exec(name)?.slice(1).find(Boolean)));
  return numbers.some(Number.isNaN) ? undefined : numbers;
}

/** A list that is numbered or bulleted throughout loses its marks. "1. FC Köln" and "1860 München" are names. */
export function withoutNumbering(names: string[], { doubts }: Reading): Unnumbered {
  if (names.length < 2) return { names };
  const without = (form: RegExp): string[] => names.map((name) => name.replace(form, ""));
  if (names.every((name) => BULLET.test(name))) return { names: without(BULLET) };

  const punctuated = numbersIn(names, PUNCTUATED);
  const form = punctuated ? PUNCTUATED : BARE;
  const numbers = punctuated ?? numbersIn(names, BARE);
  // "1. Mannschaft" and "2. Mannschaft" have nothing else to tell them apart.
  if (!numbers || 2 * new Set(without(form)).size <= names.length) return { names };
  const [first = 0] = numbers;
  if (numbers.every((number, at) => number === first + at) && (punctuated || first === 1))
    return { names: without(form) };

  const isNumbering =
    punctuated && 2 * new Set(numbers).size > names.length && Math.max(...numbers) <= 2 * names.length + 10;
  if (!isNumbering) return { names };
  doubts.push({ text: "The list's numbers do not simply count up. They were taken off the names, and set the order." });
  return { names: without(form), seeds: numbers };
}
