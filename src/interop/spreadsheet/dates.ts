import { z } from "zod";
import { wordsOf } from "../../words.ts";

export type DateOrder = "day-first" | "month-first";

/** How each month's name starts in English, German, French and Spanish. */
const MONTHS = [
  ...[/^(jan|ene)/, /^fe[bv]/, /^(ma[e]?r|mrz)/, /^a[pvb]r/, /^ma[yi]/, /^(jun|juin)/],
  ...[/^(jul|juil)/, /^(aug|aou|ago)/, /^se[pt]/, /^o[ck]t/, /^nov/, /^(de[cz]|dic)/],
];
const TIME_OF_DAY = /[ T,]+\d\d?:\d\d.*$/;
const YEAR_FIRST = /^(\d{4})[./-]?(\d\d)[./-]?(\d\d)$|^(\d{4})[./-](\d\d?)[./-](\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([./ -]) ?(\d\d?)\2 ?(\d\d|\d{4})$/;
/** What a spreadsheet shows when a date has lost its format: days since the end of 1899. */
const SERIAL = /^[1-5]\d{4}$/;
const SERIAL_START = Date.UTC(1899, 11, 30);
const DAY_MS = 86_400_000;
const IsoDate = z.iso.date();

/** The days that a cell could mean: none, one, or two if it is ambiguous. */
type Readings = (cell: string) => string[];

/** These are dates of birth, so a year of two digits is the latest that is past. */
function isoDate(year: string, month: string | number, day: string, thisYear: number): string[] {
  const full = year.length > 2 ? year : thisYear - ((thisYear - Number(year)) % 100);
  const text = `${full}-${String(month).padStart(2, "0")}-${day.padStart(2, "0")}`;
  return IsoDate.safeParse(text).success ? [text] : [];
}

function inWords(cell: string, thisYear: number): string[] {
  const words = wordsOf(cell);
  // The last, since a weekday such as mardi may come before it.
  const month = words.map((word) => MONTHS.findIndex((start) => start.test(word)) + 1).findLast(Boolean);
  const [first, second, ...more] = words.filter((word) => /^\d+$/.test(word));
  if (!month || !first || !second || more.length > 0) return [];
  return first.length === 4 ? isoDate(first, month, second, thisYear) : isoDate(second, month, first, thisYear);
}

function orderInHeading(heading: string): DateOrder | undefined {
  if (/\b(dd|tt|jj)\W?mm/i.test(heading)) return "day-first";
  return /\bmm\W?(dd|tt|jj)/i.test(heading) ? "month-first" : undefined;
}

/** One day past the 12th settles the order for the column. Nobody puts the month first between dots. */
function orderInCells(cells: readonly string[]): DateOrder | "mixed" | undefined {
  const parts = cells.map((cell) => YEAR_LAST.exec(cell.replace(TIME_OF_DAY, ""))).filter((each) => each !== null);
  const [dayFirst, monthFirst] = [1, 3].map((at) => parts.some((each) => Number(each[at]) > 12));
  if (dayFirst && monthFirst) return "mixed";
  if (monthFirst) return "month-first";
  return dayFirst || parts.every(([, , mark]) => mark === ".") ? "day-first" : undefined;
}

/** Judges a column's dates together, and gives each as 2014-06-25. */
export function dateColumn(
  heading: string,
  cells: readonly string[],
  chosen: DateOrder | undefined,
  thisYear = new Date().getFullYear(),
): Readings {
  const order = chosen ?? orderInCells(cells) ?? orderInHeading(heading);
  return (cell) => {
    const text = cell.replace(TIME_OF_DAY, "");
    if (SERIAL.test(text)) return [new Date(SERIAL_START + Number(text) * DAY_MS).toISOString().slice(0, 10)];
    const [year, month = "", day = ""] = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean) ?? [];
    if (year) return isoDate(year, month, day, thisYear);
    const [, first, , second = "", last = ""] = YEAR_LAST.exec(text) ?? [];
    if (!first) return inWords(text, thisYear);
    const dayFirst = order === "month-first" ? [] : isoDate(last, second, first, thisYear);
    const monthFirst = order === "day-first" ? [] : isoDate(last, first, second, thisYear);
    return [...new Set([...dayFirst, ...monthFirst])];
  };
}
