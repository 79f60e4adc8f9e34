import { wordsOf } from "../../../words.ts";
import { dateColumn } from "../dates.ts";
import { type DecimalMark, numberColumn } from "../numbers.ts";
import { type Column, filledIn } from "./column.ts";
import { type Details, quoted, type Reading, type Remark } from "./reading.ts";
import { statusIn } from "./statuses.ts";

const UNRATED = /^([-–—?]+|n\/?a|n\.?c\.?|nr|none|null|unr(ated)?\.?|ohne|keine?|non class[ée]e?|sin \p{L}+)$/iu;
const FEMALE = /^(f|w|female|woman|girl|weiblich|frau|madchen|femme|fille|feminin[eoa]?|mujer|nina|chica)$/;
const MALE = /^(h|male|man|boy|mannlich|mann|junge|homme|garcon|masculin[oa]?|hombre|varon|nino|chico)$/;

/** What a row says of one entry or member, as its columns fill it in. */
export interface Filling extends Pick<Details, "attributes" | "personal"> {
  line: number;
  undated: Remark[];
}

/** Puts a cell under its column's key and, if matchdesk itself reads such a thing, under the key that it reads. */
export type DetailReader = (cell: string, into: Filling) => void;

function put(into: Filling, place: "attributes" | "personal", key: string, value: unknown): void {
  into[place] = { ...into[place], [key]: value };
}

function birthDates(column: Column, reading: Reading): DetailReader {
  const readingsOf = dateColumn(column.heading, filledIn(column), reading.dates);
  return (cell, into) => {
    put(into, "personal", column.key, cell);
    const [day, other] = readingsOf(cell);
    if (day !== undefined && other === undefined) return put(into, "personal", "birth_date", day);
    const fault = day ? "is ambiguous: the day or the month could come first." : "is not a date, such as 25 June 2014.";
    into.undated.push({
      line: into.line,
      text: `the birth date ${quoted(cell)} ${fault}`,
      choice: day && "dates=day-first",
    });
  };
}

/** M is male, except that in Spanish it is mujer unless the column has F for that. */
function genderIn(column: Column): (cell: string) => string | undefined {
  const wordOf = (cell: string): string => wordsOf(cell).join("");
  const words = new Set(column.cells.map(wordOf));
  const isSpanish = /sexo|genero/.test(wordOf(column.heading));
  const letterM =
    words.has("f") || words.has("w") ? "male" : words.has("h") ? "female" : isSpanish ? undefined : "male";
  return (cell) => {
    const word = wordOf(cell);
    return word === "m" ? letterM : FEMALE.test(word) ? "female" : MALE.test(word) ? "male" : undefined;
  };
}

function texts(column: Column): DetailReader {
  const place = column.role === "private" ? "personal" : "attributes";
  const genderOf = column.kind === "gender" && column.key !== "gender" ? genderIn(column) : undefined;
  return (cell, into) => {
    put(into, place, column.key, cell);
    const gender = genderOf?.(cell);
    if (gender) put(into, place, "gender", gender);
  };
}

function numbers(column: Column, likely: DecimalMark, { decimal, doubts }: Reading): DetailReader {
  const { read, doubt } = numberColumn(filledIn(column), { chosen: decimal, likely });
  if (doubt) {
    const { cell, taken, other } = doubt;
    const text = `The numbers under ${quoted(column.heading)} are ambiguous: ${quoted(cell)} was read as ${taken}, but could be ${other}.`;
    const isPoint = cell.includes(".") === Math.abs(other) < Math.abs(taken);
    doubts.push({ text, choice: `decimal=${isPoint ? "point" : "comma"}` });
  }
  return (cell, into) => {
    const number = read(cell);
    put(into, "attributes", column.key, number ?? cell);
    if (column.role !== "rating") return;
    if (number !== undefined) put(into, "attributes", "rating", number);
    else if (!UNRATED.test(cell))
      doubts.push({ line: into.line, text: `the rating ${quoted(cell)} is not a number, so it counts as unrated.` });
  };
}

/** Where a status column's other words, such as Paid, are kept. */
export const STATUS_NOTE = "status_note";

function statusNotes(column: Column, { doubts }: Reading): DetailReader {
  const others = new Set(filledIn(column).filter((cell) => !statusIn(cell)));
  if (others.size > 0) {
    const listed = [...others].slice(0, 5).map(quoted).join(", ") + (others.size > 5 ? " and more" : "");
    const text = `Under ${quoted(column.heading)}, these set no status and are kept as a private detail: ${listed}. A new entry with no status is accepted.`;
    doubts.push({ text });
  }
  return (cell, into) => {
    if (others.has(cell)) put(into, "personal", STATUS_NOTE, cell);
  };
}

/** Undefined for a column that is not kept as a detail. `likely` is the decimal mark that the file suggests. */
export function detailReader(column: Column, likely: DecimalMark, reading: Reading): DetailReader | undefined {
  const { role, kind } = column;
  if (role === "birth_date") return birthDates(column, reading);
  if (role === "status") return statusNotes(column, reading);
  if (role === "private" || (role === "public" && kind === "gender")) return texts(column);
  const isPublic = role === "public" || role === "rating" || role === "seed" || role === "team_number";
  return isPublic ? numbers(column, likely, reading) : undefined;
}
