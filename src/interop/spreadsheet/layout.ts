import { looksLikeEmoji } from "./emoji.ts";
import { columnKey, numberIn, recordsUnder, refusalAt, type Sheet, type SheetRow } from "./read.ts";

export const MAX_TITLE_ROWS = 10;

/** In order of preference. */
const NAME_HEADINGS = ["name", "names", "entry_name", "team_name", "entry", "entries", "team", "teams", "player"];
/** A header outweighs any number of rows that merely look right. */
const HEADER_EVIDENCE = 1_000_000;
const TOTAL = /^((grand )?totals?|sum):?$/i;
const UNDERLINE = /^[-=_*]{3,}$/;
const TITLE_WORD =
  /\b(entr(ies|ants)|participants|players|teams|names|list|bracket|tournament|championships?|cup|best|favou?rites?|top \d+|export(ed)?|report|20\d\d)\b/i;

type Records = ReturnType<typeof recordsUnder>;

/** Which column holds the names, if this row is a header. */
function nameKeyIn(cells: readonly string[]): string | undefined {
  const keys = cells.map(columnKey);
  if (looksLikeEmoji(cells[1] ?? "")) return undefined;
  return NAME_HEADINGS.find((heading) => keys.includes(heading)) ?? (keys.indexOf("emoji") > 0 ? keys[0] : undefined);
}

/** A name may hold any delimiter, so one counts only where it sets off an emoji or a heading. */
export function evidenceIn(cells: string[]): number {
  return nameKeyIn(cells) ? HEADER_EVIDENCE : Number(cells[1] === "" || looksLikeEmoji(cells[1] ?? ""));
}

/** In a plain list, Team or Player further down is an entry like any other. */
function headerOf({ rows }: Sheet): SheetRow | undefined {
  for (const [index, row] of rows.slice(0, MAX_TITLE_ROWS + 1).entries()) {
    if (looksLikeEmoji(row.cells[1] ?? "")) return undefined;
    const key = nameKeyIn(row.cells);
    if (key && (index === 0 || row.cells.length > 1 || (key === "name" && index <= 2))) return row;
  }
  return undefined;
}

function passOver({ notices }: Sheet, line: number, text: string | undefined, as: string): void {
  notices.push(`Line ${line} ("${text?.slice(0, 60)}") was passed over, as ${as}.`);
}

function underHeader(sheet: Sheet, header: SheetRow): Records {
  for (const { line, cells } of sheet.rows.slice(0, sheet.rows.indexOf(header))) {
    passOver(sheet, line, cells.find(Boolean), "a title above the header");
  }
  const nameKey = nameKeyIn(header.cells);
  const records = recordsUnder(sheet, header).map(({ line, fields }) => ({
    line,
    fields: new Map([...fields].map(([key, cell]) => [key === nameKey ? "name" : key, cell])),
  }));
  const last = records.at(-1);
  const [label, ...sums] = last?.fields.values() ?? [];
  if (!last || !TOTAL.test(label ?? "") || sums.length === 0 || sums.some((sum) => numberIn(sum) === undefined)) {
    return records;
  }
  passOver(sheet, last.line, label, "a row of totals");
  return records.slice(0, -1);
}

/** The one or two lines that a blank one sets off from an otherwise unbroken list. */
function rowsApart(rows: readonly SheetRow[]): SheetRow[] {
  const [gap = 0, another] = rows.flatMap(({ line }, at) => (line > (rows[at - 1]?.line ?? line) + 1 ? at : []));
  const above = another === undefined && gap <= 2 ? rows.slice(0, gap) : [];
  return above.some(({ cells }) => looksLikeEmoji(cells[1] ?? "")) ? [] : above;
}

/** How many rows are a title. Standing apart is not enough to tell, since lists have stray blank lines too. */
function titleLength(rows: readonly SheetRow[]): number {
  const [first = "", second = ""] = rows.slice(0, 2).map(({ cells }) => cells.join(" "));
  if (UNDERLINE.test(second)) return 2;
  const apart = rowsApart(rows).length;
  const rest = rows.slice(apart || 1);
  const onlyTitleHas = (mark: RegExp): boolean =>
    rest.length > 0 && mark.test(first) && !rest.some(({ cells }) => mark.test(cells[0] ?? ""));
  if (onlyTitleHas(/:$/)) return apart || 1;
  const onlyOthersHaveEmoji = rest.length > 2 && rest.every(({ cells }) => looksLikeEmoji(cells[1] ?? ""));
  return onlyOthersHaveEmoji || onlyTitleHas(TITLE_WORD) ? apart : 0;
}

/** Nothing is passed over, or entered in doubt, without a notice. */
function withoutTitle(sheet: Sheet): SheetRow[] {
  const start = sheet.rows.findIndex(({ cells }) => !cells[0]?.startsWith("# "));
  const rows = start < 0 ? [] : sheet.rows.slice(start);
  for (const { line, cells } of sheet.rows.slice(0, Math.max(start, 0))) passOver(sheet, line, cells[0], "a comment");
  const length = titleLength(rows);
  for (const { line, cells } of rows.slice(0, length)) passOver(sheet, line, cells[0], "a title");
  const [doubtful] = length === 0 ? rowsApart(rows) : [];
  if (doubtful) {
    sheet.notices.push(
      `Line ${doubtful.line} ("${doubtful.cells[0]?.slice(0, 60)}") was entered. If it is a title, delete it.`,
    );
  }
  return rows.slice(length);
}

function inList(sheet: Sheet): Records {
  return withoutTitle(sheet).map(({ line, cells: [name = "", emoji = "", ...more] }) => {
    if (more.length > 0) {
      const remedy = 'Put a name that holds a comma in "quotes", or add a header row with a column called name.';
      throw refusalAt(sheet, line, `with no header, a line is a name and perhaps an emoji. ${remedy}`);
    }
    return { line, fields: new Map(Object.entries({ name, emoji }).filter(([, cell]) => cell !== "")) };
  });
}

/** The rows of an entry list that stand for entries, each with its name under `name`. */
export function recordsIn(sheet: Sheet): Records {
  const header = headerOf(sheet);
  return header ? underHeader(sheet, header) : inList(sheet);
}
