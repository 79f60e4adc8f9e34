import { faultsOf } from "../../parse.ts";
import { NewPrediction } from "../../pools/actions/predictions.ts";
import { MAX_PREDICTIONS } from "../../pools/rows.ts";
import { BadRequest } from "../../refusal.ts";
import { columnKey, numberIn, readSheet, recordsUnder, refusalAt, type Sheet } from "./read.ts";

/** What each column may be headed. */
const HEADINGS = {
  name: ["name", "player", "entry"],
  bracket: ["bracket", "picks"],
  tiebreak: ["tiebreak", "tie_break", "tiebreaker", "tie_breaker", "guess"],
};
const KNOWN = Object.values(HEADINGS).flat();
/** Room for a title, notes and repeated headers. */
const SPARE_ROWS = 1000;

function isHeader(cells: string[]): boolean {
  return [HEADINGS.name, HEADINGS.bracket].every((names) => cells.some((cell) => names.includes(columnKey(cell))));
}

function predictionIn(sheet: Sheet, line: number, fields: ReadonlyMap<string, string>): NewPrediction {
  const [name, bracket, guess] = Object.values(HEADINGS).map(
    (names) => names.flatMap((key) => fields.get(key) ?? [])[0],
  );
  if (name === undefined || bracket === undefined)
    throw refusalAt(
      sheet,
      line,
      `the ${name === undefined ? "name" : "bracket"} is empty. Fill it in, or remove the row.`,
    );
  const tiebreak = guess === undefined ? undefined : numberIn(guess);
  if (guess !== undefined && !Number.isInteger(tiebreak))
    throw refusalAt(sheet, line, `the tiebreak "${guess.slice(0, 40)}" is not a whole number. Write only its digits.`);
  const parsed = NewPrediction.safeParse({ name, bracket, tiebreak });
  if (parsed.success) return parsed.data;
  throw refusalAt(
    sheet,
    line,
    `${faultsOf(parsed.error)
      .map(({ field, plain }) => `${field}: ${plain}`)
      .join("; ")}.`,
  );
}

/** Reads predictions from a CSV file, one a row. */
export function readPredictionSheet(
  bytes: Uint8Array,
  encoding?: string,
): {
  inputs: (NewPrediction & { where: string })[];
  notices: string[];
} {
  const sheet = readSheet(bytes, {
    subject: "The file",
    encoding,
    maxRows: MAX_PREDICTIONS + SPARE_ROWS,
    evidence: (cells) => Number(isHeader(cells)),
  });
  const header = sheet.rows.find(({ cells }) => isHeader(cells));
  if (!header) throw new BadRequest("The file has no header. Begin it with the row name,bracket,tiebreak.");
  const inputs = recordsUnder(sheet, header).map(({ line, fields }) => ({
    ...predictionIn(sheet, line, fields),
    where: `${sheet.subject}, line ${line}`,
  }));
  if (inputs.length === 0) throw new BadRequest("The file has no rows below its header. Add one for each player.");
  const unused = header.cells.filter((cell) => cell !== "" && !KNOWN.includes(columnKey(cell)));
  return { inputs, notices: [...sheet.notices, ...unused.map((cell) => `The column ${cell} was not used.`)] };
}
