import { unzipSync, zipSync } from "fflate";
import readXlsx, { type SheetData } from "read-excel-file/universal";
import { BadRequest, Refusal } from "../../refusal.ts";
import { type SheetRow, tidy, withoutBlanks } from "./read.ts";

const MAX_UNPACKED_BYTES = 32 * 1024 * 1024;
const MAX_PARTS = 1000;
/** Of all sheets, each from A1 to its last filled row and column, since the reader fills that rectangle. */
const MAX_CELLS = 2_000_000;
/** The start of a row, or of a cell that holds something. */
const ROW_OR_CELL = /<(?:\w{1,20}:)?(?:row|c)\s[^<>]{0,500}(?<!\/)>/g;
const ADDRESS = /\br\s*=\s*["']([A-Z]*)(\d+)["']/;

function unpack(bytes: Uint8Array, subject: string): Record<string, Uint8Array> {
  let [size, parts] = [0, 0];
  // Nothing is inflated beyond the size that its archive declares, so this holds for a false one too.
  return unzipSync(bytes, {
    filter(file) {
      if (!/\.(xml|rels)$/.test(file.name)) return false;
      size += Math.max(file.originalSize, file.size);
      if (size <= MAX_UNPACKED_BYTES && ++parts <= MAX_PARTS) return true;
      const limit = `${MAX_UNPACKED_BYTES / 1024 / 1024} MiB or ${MAX_PARTS} parts`;
      throw new BadRequest(`${subject} unpacks to more than the limit of ${limit}. Save the one sheet as CSV UTF-8.`);
    },
  });
}

function cellsSpanned(part: Uint8Array): number {
  let [rows, columns] = [0, 1];
  for (const [tag] of Buffer.from(part).toString("latin1").matchAll(ROW_OR_CELL)) {
    const [, letters = "", row = 0] = ADDRESS.exec(tag) ?? [];
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, column)];
  }
  return rows * columns;
}

async function readSheets(bytes: Uint8Array, subject: string): Promise<{ sheet: string; data: SheetData }[]> {
  try {
    const parts = unpack(bytes, subject);
    if (Object.values(parts).reduce((sum, part) => sum + cellsSpanned(part), 0) > MAX_CELLS) {
      throw new BadRequest(`${subject} spans more than the limit of ${MAX_CELLS} cells. Save the one sheet as CSV.`);
    }
    // The reader gets only what has been measured.
    return await readXlsx(new Uint8Array(zipSync(parts, { level: 0 })).buffer);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new BadRequest(`${subject} is damaged, or is not an Excel workbook. Save it as .xlsx or as CSV UTF-8.`);
  }
}

/** As text that can be read only one way: 2.125 gains a zero, so that it is not taken for thousands. */
function textOf(value: unknown): string {
  if (value instanceof Date) {
    const rounded = new Date(Math.round(value.getTime() / 1000) * 1000);
    return Number.isNaN(rounded.getTime()) ? "" : rounded.toISOString().replace(/(T00:00:00)?\.000Z$/, "");
  }
  if (typeof value !== "number") return tidy(String(value ?? "").replace(/\r\n?/g, "\n")).normalize();
  if (Math.abs(value) >= 1e15) return value.toExponential();
  return String(Number(value.toPrecision(15))).replace(/\.\d{3}$/, "$&0");
}

/** The sheets of an .xlsx file that hold anything, by name. It loads the reader, so import it where it is used. */
export async function readWorkbook(bytes: Uint8Array, subject: string): Promise<Map<string, SheetRow[]>> {
  const sheets = (await readSheets(bytes, subject)).filter(({ data }) => data.length > 0);
  return new Map(
    sheets.map(({ sheet, data }) => {
      const rows = data.flatMap((row, at) =>
        row.some((value) => value !== null) ? { line: at + 1, cells: row.map(textOf) } : [],
      );
      return [sheet, withoutBlanks(rows)];
    }),
  );
}
