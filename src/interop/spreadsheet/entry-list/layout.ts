import { holdsContact, isPersonalHeading } from "../../../competition/looks-personal.ts";
import { BadRequest } from "../../../refusal.ts";
import { columnKey, numberIn, overhangIn, rowsUnder, type Sheet, type SheetRow } from "../read.ts";
import type { ReadingChoices } from "./choices.ts";
import { looksLikeEmoji } from "./emoji.ts";
import { isNaming, type Meaning, meaningOf } from "./headings.ts";
import { isPairWord } from "./pairs.ts";
import { quoted, type Reading } from "./reading.ts";
import { inSections, type TableRow } from "./sections.ts";
import { passOver, withoutTitle } from "./titles.ts";

export const MAX_TITLE_ROWS = 10;
const MAX_COLUMNS = 500;
/** Enough of a row to tell a header by. */
const SAMPLE_COLUMNS = 60;
/** A heading outweighs any number of rows that merely look right. */
const HEADING_EVIDENCE = 1_000_000;
const OBVIOUS_HEADING = /^((entry|team|full|player) )?names?$/i;

/** The part of a sheet that lists entries. */
export interface Table {
  /** Undefined if it has none. */
  header: SheetRow | undefined;
  rows: TableRow[];
}

function meaningsIn(cells: readonly string[]): Meaning[] {
  return cells.slice(0, SAMPLE_COLUMNS).map(meaningOf);
}

function chosenHeadings({ name_column, column = [] }: ReadingChoices): string[] {
  const headings = [name_column ?? [], [column].flat().map((choice) => choice.replace(/:\w+$/, ""))].flat();
  return headings.filter((heading) => !/^\d+$/.test(heading)).map(columnKey);
}

function isValue(cell: string): boolean {
  return numberIn(cell) !== undefined || holdsContact(cell);
}

export function countHeadings(cells: readonly string[]): number {
  const isKnown = (cell: string): boolean => meaningOf(cell).kind !== undefined || isPersonalHeading(cell);
  return cells.slice(0, SAMPLE_COLUMNS).filter((cell) => !isValue(cell) && isKnown(cell)).length;
}

/** Whether a row heads a column of names. Player 1 does so only beside Player 2, since it may be a name itself. */
function headsNames(cells: readonly string[], chosen: readonly string[]): boolean {
  if (looksLikeEmoji(cells[1] ?? "")) return false;
  if (isPairWord(cells[0] ?? "") || cells.some((cell) => chosen.includes(columnKey(cell)))) return true;
  const meanings = meaningsIn(cells);
  if (cells.length === 1) {
    const [only] = meanings;
    if (!only?.kind || only.slot !== undefined) return false;
    const { concepts, isLoose, kind } = only;
    if (cells[0]?.endsWith("?")) return isNaming(only);
    if (isLoose) return false;
    // "Our Team" is a name.
    const saysName = concepts.has("name") || kind === "given" || kind === "family";
    return saysName || ((isNaming(only) || kind === "club" || kind === "team_number") && !concepts.has("filler"));
  }
  const naming = meanings.filter((each) => isNaming(each) || each.kind === "team_number" || each.kind === "nickname");
  const slots = new Set(naming.flatMap(({ slot, kind }) => (kind === "team" ? [] : (slot ?? []))));
  return (
    naming.some(({ slot, isLoose }) => slot === undefined && (!isLoose || !cells.some(isValue))) ||
    slots.size > 1 ||
    meanings.findIndex(({ kind }) => kind === "emoji") > 0
  );
}

/** A name may hold any delimiter, so one counts only where it sets off an emoji or headings. */
export function evidenceFor(choices: ReadingChoices): (cells: string[]) => number {
  const chosen = chosenHeadings(choices);
  return (cells) => {
    const headings = countHeadings(cells);
    if (headsNames(cells, chosen) || headings > 1) return HEADING_EVIDENCE * Math.max(1, headings);
    return Number(cells[1] === "" || looksLikeEmoji(cells[1] ?? ""));
  };
}

function mostHeadings(rows: readonly SheetRow[]): SheetRow | undefined {
  const counted = rows.map((row) => ({ row, count: countHeadings(row.cells) }));
  return counted.sort((a, b) => b.count - a.count)[0]?.row;
}

/** In a plain list, Team or Player further down is an entry like any other. */
export function knownHeader({ rows }: Pick<Sheet, "rows">, choices: ReadingChoices): SheetRow | undefined {
  const top = rows.slice(0, MAX_TITLE_ROWS + 1);
  const firstEmoji = top.findIndex(({ cells }) => looksLikeEmoji(cells[1] ?? ""));
  const chosen = chosenHeadings(choices);
  const found = top.filter(({ cells }, at) => (firstEmoji < 0 || at < firstEmoji) && headsNames(cells, chosen));
  const isAtTop = (row: SheetRow): boolean =>
    row === top[0] || (top.indexOf(row) <= 2 && OBVIOUS_HEADING.test(row.cells[0] ?? ""));
  return mostHeadings(found.filter(({ cells }) => cells.length > 1)) ?? found.findLast(isAtTop);
}

/** The top row of a table in which no heading is known for names, if it reads like headings at all. */
function unknownHeader({ rows }: Sheet): SheetRow | undefined {
  const wide = rows.filter(({ cells }) => cells.length > 1 && !looksLikeEmoji(cells[1] ?? ""));
  if (wide.length < 2 || 2 * wide.length <= rows.length) return undefined;
  const row = mostHeadings(
    wide.slice(0, MAX_TITLE_ROWS).filter(({ cells }, at) => at === 0 || countHeadings(cells) > 1),
  );
  const filled = row?.cells.filter(Boolean) ?? [];
  const isAlike = new Set(filled.map((cell) => /^\p{Ll}/u.test(cell))).size === 1;
  return !filled.some(isValue) && (isAlike || countHeadings(filled) > 0) ? row : undefined;
}

function headerOf(sheet: Sheet, reading: Reading): SheetRow | undefined {
  if (reading.header === false) return undefined;
  const known = knownHeader(sheet, reading);
  const header = known ?? unknownHeader(sheet) ?? (reading.header ? sheet.rows[0] : undefined);
  const [first = "", second] = header?.cells ?? [];
  const isSure = reading.header || (known && (second !== undefined || meaningOf(first).concepts.has("name")));
  if (header && !isSure) {
    const text = `${quoted(header.cells.join(", "))} was read as a header, and not entered.`;
    reading.doubts.push({ line: header.line, text, choice: "header=false" });
  }
  return header;
}

/** Subheadings and footnotes stand alone in a table whose other rows are full. */
function doubtLoneCells(rows: readonly SheetRow[], { doubts }: Reading): void {
  const sizeOf = ({ cells }: SheetRow): number => cells.filter(Boolean).length;
  if (3 * rows.filter((row) => sizeOf(row) >= 3).length < 2 * rows.length) return;
  for (const { line, cells } of rows.filter(({ cells }) => cells.length === 1)) {
    doubts.push({
      line,
      text: `${quoted(cells[0] ?? "")} is alone on its row. Is it an entry, or a subheading or note?`,
    });
  }
}

export function tableIn(sheet: Sheet, reading: Reading): Table {
  if (sheet.rows.some(({ cells }) => cells.length > MAX_COLUMNS)) {
    throw new BadRequest(`${sheet.subject} has more than the limit of ${MAX_COLUMNS} columns.`);
  }
  const omitted = new Set([reading.omit ?? []].flat().map(Number));
  const kept = (rows: SheetRow[]): TableRow[] => inSections(sheet, rows).filter(({ line }) => !omitted.has(line));
  const header = headerOf(sheet, reading);
  if (!header) return { header, rows: kept(withoutTitle(sheet)) };

  for (const { line, cells } of sheet.rows.slice(0, sheet.rows.indexOf(header))) {
    passOver(sheet, line, cells.find(Boolean), "a title above the header");
  }
  const rows = kept(rowsUnder(sheet, header));
  for (const row of rows) {
    const text = overhangIn(row, header.cells.length);
    if (text) reading.report({ line: row.line, text });
  }
  doubtLoneCells(rows, reading);
  return { header, rows };
}
