import { CsvError, type Info, parse } from "csv-parse/sync";
import { BadRequest } from "../../refusal.ts";
import { decodeSheet } from "./text.ts";

const DELIMITERS = [",", "\t", ";"];
/** Enough rows to tell the delimiter by. */
const SAMPLE_ROWS = 200;
const MAX_ROW_LENGTH = 100_000;
/** Blank ones included. A spreadsheet has room for no more. */
const MAX_LINES = 1_100_000;

export interface SheetRow {
  /** Where it starts in the file, from 1. */
  line: number;
  /** Trimmed, and without the empty ones at the end. */
  cells: string[];
}

export interface Sheet {
  /** Names the file in errors. */
  subject: string;
  /** All but the blank ones. */
  rows: SheetRow[];
  /** What had to be guessed, for the user to check. */
  notices: string[];
  /** What sets its cells apart, if it is text. */
  delimiter?: string;
}

interface SheetOptions {
  /** Such as "The body" or a file's name. */
  subject: string;
  maxRows: number;
  /** By default Unicode, or else Windows-1252. */
  encoding?: string;
  /** By default, whichever fits best. */
  delimiter?: string;
  /** How strongly a row, split like this, shows that the delimiter is right. By default every split row counts 1. */
  evidence?(cells: string[]): number;
}

export function refusalAt({ subject }: Pick<Sheet, "subject">, line: number, fault: string): BadRequest {
  return new BadRequest(`${subject}, line ${line}: ${fault}`, { line });
}

/** Takes off spaces, and the marks that keep a spreadsheet from reading a cell as a number or a formula. */
export function tidy(cell: string): string {
  const bare = cell.replaceAll("\u200b", "").trim();
  return /^="(.*)"$/.exec(bare)?.[1] ?? bare.replace(/^'(?=[=+@-]|\d{10,}$)/, "");
}

function split(text: string, delimiter: string, to: number, subject: string): SheetRow[] {
  const rows: SheetRow[] = [];
  let lastLine = 0;
  function keep(record: string[], { lines }: Info): string[] {
    rows.push({ line: lines - record.join("").split("\n").length + 1, cells: record.map(tidy) });
    lastLine = lines;
    return [];
  }
  try {
    const lenient = { relax_quotes: true, relax_column_count: true, skip_empty_lines: true, ltrim: true };
    parse(text, {
      ...lenient,
      delimiter,
      record_delimiter: "\n",
      to,
      max_record_size: MAX_ROW_LENGTH,
      on_record: keep,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const line = text.split("\n").findIndex((each, index) => index >= lastLine && each !== "") + 1;
    const fault = error.code === "CSV_MAX_RECORD_SIZE" ? "the row is too long, or a quote" : "a quote";
    throw refusalAt({ subject }, line, `${fault} is never closed. Close it, or double it inside a quoted cell.`);
  }
  return rows;
}

/** With no evidence for any, the one that splits every row; a list of one column may hold the others as text. */
function delimiterOf(text: string, { subject, evidence = () => 1 }: SheetOptions): string {
  const sampled = Math.min(SAMPLE_ROWS, text.slice(0, 2 * MAX_ROW_LENGTH).split("\n").length);
  const trials = DELIMITERS.map((delimiter) => {
    try {
      const rows = split(text, delimiter, sampled, subject);
      const parted = rows.filter(({ cells }) => cells.length > 1);
      const everyRow = parted.length === rows.length && rows.length > 1 ? 0.5 : 0;
      return { delimiter, score: parted.reduce((sum, { cells }) => sum + evidence(cells), everyRow) };
    } catch {
      // The reading proper reports it, if this is the delimiter after all.
      return { delimiter, score: 0 };
    }
  });
  return trials.reduce((best, trial) => (trial.score > best.score ? trial : best)).delimiter;
}

/** Before the parser sees it, so that a file of nothing but delimiters or line ends is refused quickly. */
function checkSize(text: string, subject: string): void {
  for (let [start, line] = [0, 1]; start < text.length; line++) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    if (end - start > MAX_ROW_LENGTH)
      throw refusalAt({ subject }, line, `it is over ${MAX_ROW_LENGTH} characters long.`);
    if (line > MAX_LINES) throw new BadRequest(`${subject} has more than the limit of ${MAX_LINES} lines.`);
    start = end;
  }
}

/** Reads a CSV file as people and spreadsheets really save one. It loads the parser, so import it where it is used. */
export function readSheet(bytes: Uint8Array, options: SheetOptions): Sheet {
  const { subject, maxRows } = options;
  const { text: whole, notices } = decodeSheet(bytes, subject, options.encoding);
  checkSize(whole, subject);
  // Excel takes a first line such as sep=; to name the delimiter.
  const [hint = "", named] = /^"?sep=([^\n"])"?[,;\t]*(?=\n)/i.exec(whole) ?? [];
  const text = whole
    .slice(hint.length)
    .replace(/^([ \t,;]+|```\w*)$/gm, "")
    .replace(/" +(?=[,;\t\n]|$)/g, '"');
  const delimiter = named ?? options.delimiter ?? delimiterOf(text, options);
  const rows = split(text, delimiter, maxRows + 1, subject);
  if (rows.length > maxRows) throw new BadRequest(`${subject} has more than the limit of ${maxRows} rows.`);
  return { subject, notices, delimiter, rows: withoutBlanks(rows) };
}

export function withoutBlanks(rows: readonly SheetRow[]): SheetRow[] {
  return rows
    .map(({ line, cells }) => ({ line, cells: cells.slice(0, cells.findLastIndex((cell) => cell !== "") + 1) }))
    .filter(({ cells }) => cells.length > 0);
}

/** A heading in snake_case, however it was typed. */
export function columnKey(heading: string): string {
  return (heading.toLowerCase().match(/[\p{L}\p{M}\p{N}.]+/gu) ?? []).join("_");
}

/** The rows below a header. Repeats of the header are passed over. */
export function rowsUnder(sheet: Sheet, header: SheetRow): SheetRow[] {
  const keys = header.cells.map(columnKey);
  const isHeader = (cells: string[]): boolean =>
    keys.length > 1 && keys.every((k, at) => columnKey(cells[at] ?? "") === k);
  return sheet.rows.filter(({ line, cells }) => line > header.line && !isHeader(cells));
}

/** What is wrong with a row that is wider than its header. */
export function overhangIn({ cells }: SheetRow, width: number): string | undefined {
  const stray = cells.slice(width).find((cell) => cell !== "");
  const remedy = `If it belongs to the cell before, put that in "quotes"; otherwise give its column a heading.`;
  return stray && `"${stray.slice(0, 60)}" is beyond the last heading. ${remedy}`;
}

/** The rows below a header, each by column key, without empty cells. */
export function recordsUnder(sheet: Sheet, header: SheetRow): { line: number; fields: Map<string, string> }[] {
  const keys = header.cells.map(columnKey);
  const lastAt = new Map(keys.map((key, index) => [key, index]));
  const twice = keys.find((key, index) => key !== "" && lastAt.get(key) !== index);
  if (twice) throw refusalAt(sheet, header.line, `two columns are headed ${twice}. Rename or remove one.`);

  return rowsUnder(sheet, header).map((row) => {
    const overhang = overhangIn(row, keys.length);
    if (overhang) throw refusalAt(sheet, row.line, overhang);
    const filled = row.cells.flatMap((cell, at): [string, string][] => (cell && keys[at] ? [[keys[at], cell]] : []));
    return { line: row.line, fields: new Map(filled) };
  });
}

/** Each can be read only one way. The capture is the decimal mark. */
const GROUPED = [/^-?\d{1,3}(?:,\d{3})+(\.)\d+$/, /^-?\d{1,3}(?:\.\d{3})+(,)\d+$/, /^-?\d{1,3}(?: \d{3})+([.,])\d+$/];

/** A cell's number, if it can be nothing else: not 007, nor 1,500, nor an id too long to be exact. */
export function numberIn(cell: string): number | undefined {
  const plain = cell.normalize("NFKC").replace("−", "-");
  const mark = GROUPED.map((form) => form.exec(plain)?.[1]).find(Boolean);
  const text = mark
    ? plain.replace(/[., ]/g, (sign) => (sign === mark ? "." : ""))
    : plain.replace(/,(?=(\d{1,2}|\d{4,})$)/, ".");
  const isNumber = /^-?((0|[1-9]\d{0,14})(\.\d{1,15})?|\d\.\d+e[+-]0?\d)$/i.test(text);
  return isNumber ? Number(text) : undefined;
}
