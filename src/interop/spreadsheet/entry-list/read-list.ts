import { MAX_ENTRIES } from "../../../competition/facts/entry.ts";
import { looksPersonal } from "../../../competition/looks-personal.ts";
import { BadRequest } from "../../../refusal.ts";
import { readSheet, type Sheet } from "../read.ts";
import { type Column, filledIn, hasRole, isCounter } from "./column.ts";
import { type Columns, hasNames, settleColumns } from "./columns.ts";
import { looksLikeEmoji } from "./emoji.ts";
import type { Kind } from "./headings.ts";
import { countHeadings, evidenceFor, knownHeader, MAX_TITLE_ROWS, tableIn } from "./layout.ts";
import { type ListedEntry, quoted, type Reading, type Remark } from "./reading.ts";
import { RowReader } from "./rows.ts";

const MAX_ROWS = MAX_ENTRIES + MAX_TITLE_ROWS + 1;
const IDENTIFYING: readonly (Kind | undefined)[] = ["club", "team", "team_number", "school", "origin", "place"];
const IDENTIFIER = /mail|correo|courriel|licen|lizenz|fide|(^|_)id$/;

const FAMILY_NAME_FIRST = /^[^,;@]*\p{Lu}[\p{L}\p{M} .'’-]*, \p{Lu}[\p{L}\p{M} .'’-]*$/u;
const MAX_NAME_LENGTH = 100;

/** A detail that can tell two of one name apart. One that `identifies` is unlikely to change between two lists. */
export interface Mark {
  key: string;
  identifies: boolean;
  /** It stays with a person who changes club or town. */
  isLasting?: boolean;
}

export interface EntryList extends Pick<Sheet, "subject" | "notices"> {
  entries: ListedEntry[];
  columns: Column[];
  marks: Mark[];
  hasHeader: boolean;
  doubts: Remark[];
  /** A workbook's sheets, and the one that was read. */
  sheets?: { names: string[]; read: string };
}

/** A time, a row's number, a seed or a rating differs as well between two copies of one person. */
function marksOf({ columns, isForm }: Columns): Mark[] {
  const marks = columns.filter(hasRole("public", "private", "birth_date", "team_number")).flatMap((column): Mark[] => {
    const { key, kind, role, heading, cells } = column;
    if (isCounter(column) && role !== "team_number") return [];
    const isLasting = kind === "birth_date" || (IDENTIFIER.test(key) && !(isForm && /(^|_)id$/.test(key)));
    if (isLasting || IDENTIFYING.includes(kind)) return [{ key, identifies: true, isLasting }];
    const isUseless =
      kind === "rating" || kind === "stamp" || (isForm && kind !== "grade") || looksPersonal(heading, cells);
    return isUseless ? [] : [{ key, identifies: false }];
  });
  return marks.sort((a, b) => Number(b.identifies) - Number(a.identifies));
}

function listIn(sheet: Sheet, reading: Reading): EntryList {
  const { subject, notices } = sheet;
  const table = tableIn(sheet, reading);
  if (table.rows.length === 0 && !reading.omit)
    throw new BadRequest(`${subject} holds no entries. Put one name on each line.`);
  const all = settleColumns(table, reading);
  // Where a spreadsheet writes decimal commas, it saves with semicolons.
  const likely = sheet.delimiter === ";" ? "comma" : "point";
  const entries = hasNames(all) ? new RowReader(table, all, likely, reading).entries() : [];
  const columns = all.columns.filter((column) => column.role !== "skip" || filledIn(column).length > 0);
  return {
    subject,
    notices,
    entries,
    columns,
    marks: marksOf(all),
    hasHeader: table.header !== undefined,
    doubts: reading.doubts,
  };
}

/** Pasted cells have tabs between them. Otherwise "Silva, Ana" is a name, unless it stands under headings. */
function isPlainText(sheet: Sheet, reading: Reading): boolean {
  if (sheet.delimiter === "\t" || reading.header || knownHeader(sheet, reading)) return false;
  const wide = sheet.rows.filter(({ cells }) => cells.length > 1);
  const isTable =
    wide.length === sheet.rows.length && wide.every(({ cells }) => cells.length > 2 || /\d|@/.test(cells[1] ?? ""));
  return wide.length > 0 && !isTable && !wide.some(({ cells }) => looksLikeEmoji(cells[1] ?? ""));
}

/** Two columns of words, with nothing to say that they have headings. */
function mayBeWholeNames({ delimiter, rows }: Sheet, reading: Reading): boolean {
  if (delimiter !== "," || reading.header || reading.name_column || reading.column) return false;
  const isNarrow = rows.every(({ cells }) => cells.length <= 2 && !looksLikeEmoji(cells[1] ?? ""));
  const isSplit = 2 * rows.filter(({ cells }) => cells.length === 2).length > rows.length;
  return isNarrow && isSplit && countHeadings(rows[0]?.cells ?? []) === 0 && !knownHeader({ rows }, reading);
}

/** A person writes a space after the comma of "Silva, Ana", and a spreadsheet puts none between cells. */
function isFamilyNameFirst({ rows }: Sheet): boolean {
  return rows.every(
    ({ cells: [text = ""] }) => !text.includes(",") || (text.length <= MAX_NAME_LENGTH && FAMILY_NAME_FIRST.test(text)),
  );
}

/** Reads a list of names, `name,emoji` lines, or a sheet with a header. */
export function readTextList(bytes: Uint8Array, reading: Reading): EntryList {
  const { subject, encoding, pasted } = reading;
  const options = { subject, encoding, maxRows: MAX_ROWS, evidence: evidenceFor(reading) };
  const sheet = readSheet(bytes, options);
  const asLines = (): Sheet => readSheet(bytes, { ...options, delimiter: "\t" });
  if (pasted && isPlainText(sheet, reading)) return listIn(asLines(), reading);
  const lines = mayBeWholeNames(sheet, reading) ? asLines() : undefined;
  if (!lines || !isFamilyNameFirst(lines)) return listIn(sheet, reading);
  reading.doubts.push({ text: "Each line was read as one name, with its comma. For two columns, add a header row." });
  return listIn(lines, reading);
}

export async function readWorkbookList(bytes: Uint8Array, reading: Reading): Promise<EntryList> {
  const { subject } = reading;
  const { readWorkbook } = await import("../workbook.ts");
  const sheets = await readWorkbook(bytes, subject);
  const names = [...sheets.keys()];
  const headed = names.find((name) => knownHeader({ rows: sheets.get(name) ?? [] }, reading));
  const read = reading.sheet ?? headed ?? names[0] ?? "";
  const rows = sheets.get(read) ?? [];
  const listed = (some: string[]): string => some.slice(0, 20).map(quoted).join(", ");
  if (reading.sheet !== undefined && !sheets.has(read)) {
    throw new BadRequest(`${subject} has no sheet ${quoted(read)} with anything in it. It has ${listed(names)}.`);
  }
  if (rows.length > MAX_ROWS) throw new BadRequest(`${subject} has more than the limit of ${MAX_ROWS} rows.`);
  if (names.length > 1 && reading.sheet === undefined) {
    const text = `Only the sheet ${quoted(read)} was read, and not ${listed(names.filter((name) => name !== read))}.`;
    reading.doubts.push({ text, choice: "sheet=NAME" });
  }
  return { ...listIn({ subject, rows, notices: [] }, reading), sheets: { names, read } };
}
