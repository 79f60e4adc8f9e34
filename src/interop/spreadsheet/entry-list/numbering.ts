import type { Reading } from "./reading.ts";
import type { Section } from "./sections.ts";

const BULLET = /^[-*•–·]\s+(?=\S)/;
const PUNCTUATED = /^(?:#(\d{1,5})[.):]?\s+|\(?(\d{1,5})\s?[.):–-](?:\s+|(?=\p{L})))(?=\S)/u;
const BARE = /^(\d{1,5})\s+(?=\S)/;

interface Unnumbered {
  names: string[];
  /** Given where the numbers are not in order, and so say something. */
  seeds?: (number | undefined)[];
}

function numbersIn(names: readonly string[], form: RegExp): number[] | undefined {
  const numbers = names.map((name) => Number(form.exec(name)?.slice(1).find(Boolean)));
  return numbers.some(Number.isNaN) ? undefined : numbers;
}

/** With no mark after them, numbers must be nearly 1 to N, since "2 Guns" and "12 Monkeys" are names. */
function areRanks(numbers: readonly number[], isPunctuated: boolean): boolean {
  const [count, distinct, highest] = [numbers.length, new Set(numbers).size, Math.max(...numbers)];
  if (isPunctuated) return 2 * distinct > count && highest <= 2 * count + 10;
  return count > 2 && distinct === count && numbers.includes(1) && highest <= 1.5 * count + 1;
}

function unnumbered(names: string[], sections: readonly (Section | undefined)[], { doubts }: Reading): Unnumbered {
  if (names.length < 2) return { names };
  const without = (form: RegExp): string[] => names.map((name) => name.replace(form, ""));
  if (names.every((name) => BULLET.test(name))) return { names: without(BULLET) };

  const punctuated = numbersIn(names, PUNCTUATED);
  const form = punctuated ? PUNCTUATED : BARE;
  const numbers = punctuated ?? numbersIn(names, BARE);
  // "1. Mannschaft" and "2. Mannschaft" have nothing else to tell them apart.
  if (!numbers || 2 * new Set(without(form)).size <= names.length) return { names };
  const [first = 0] = numbers;
  const follows = (number: number, at: number): boolean =>
    at === 0 || number - 1 === numbers[at - 1] || (number === 1 && sections[at] !== sections[at - 1]);
  if (numbers.every(follows) && (punctuated || first === 1)) return { names: without(form) };

  if (!areRanks(numbers, punctuated !== undefined)) return { names };
  doubts.push({ text: "The list's numbers do not simply count up. They were taken off the names, and set the order." });
  return { names: without(form), seeds: numbers };
}

/**
 * A list that is numbered or bulleted throughout loses its marks. "1. FC Köln" and "1860 München" are names.
 * A section may count from 1 again, or have no marks.
 */
export function withoutNumbering(names: string[], sections: readonly Section[], reading: Reading): Unnumbered {
  const isMarked = (name = ""): boolean => [BULLET, PUNCTUATED, BARE].some((form) => form.test(name));
  const marked = new Set(sections.filter((_, row) => isMarked(names[row])));
  const rows = sections.flatMap((section, row) => (marked.has(section) ? row : []));
  const read = unnumbered(
    rows.map((row) => names[row] ?? ""),
    rows.map((row) => sections[row]),
    reading,
  );
  const places = new Map(rows.map((row, at) => [row, at]));
  return {
    names: names.map((name, row) => read.names[places.get(row) ?? -1] ?? name),
    seeds: names.map((_, row) => read.seeds?.[places.get(row) ?? -1]),
  };
}
