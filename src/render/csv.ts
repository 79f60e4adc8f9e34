export const CSV_TYPE = "text/csv; charset=utf-8";

/** What makes a spreadsheet read a cell as a formula, in ASCII or full width, even after white space. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

/** A number is left bare, so that a negative score can still be summed. */
function cellOf(value: unknown): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "number") return String(value);
  const text = typeof value === "string" ? value : JSON.stringify(value);
  return FORMULA.test(text) ? `'${text}` : text;
}

/**
 * The one CSV writer; the first row is the header. Text stays text in a spreadsheet, and nested values become JSON.
 * The byte-order mark makes Excel read it as UTF-8.
 */
export async function toCsv(rows: readonly (readonly unknown[])[]): Promise<string> {
  const { stringify } = await import("csv-stringify/sync");
  return stringify(
    rows.map((row) => row.map(cellOf)),
    // Where the list separator is a semicolon, a bare one would start a new cell, which could be a formula.
    { bom: true, record_delimiter: "windows", quoted_match: /[;\t\r\n]/ },
  );
}
