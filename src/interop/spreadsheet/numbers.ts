import { numberIn } from "./read.ts";

export type DecimalMark = "point" | "comma";

/** Such as 2,150 or 2.150. */
const EITHER_WAY = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
const FORMS: Record<DecimalMark, RegExp> = {
  point: /^-?(0|[1-9]\d{0,14}|[1-9]\d{0,2}([, ']\d{3}){1,4})(\.\d{1,15})?$/,
  comma: /^-?(0|[1-9]\d{0,14}|[1-9]\d{0,2}([. ']\d{3}){1,4})(,\d{1,15})?$/,
};
const MARKS = ["point", "comma"] as const;

interface NumberColumn {
  read(cell: string): number | undefined;
  /** A cell that the rest of the column does not settle, and how else it could be read. */
  doubt?: { cell: string; taken: number; other: number };
}

function plain(cell: string): string {
  return cell.normalize("NFKC").replace("−", "-").replaceAll("’", "'");
}

function readWith(mark: DecimalMark, cell: string): number | undefined {
  if (!FORMS[mark].test(cell)) return undefined;
  return Number(mark === "point" ? cell.replace(/[, ']/g, "") : cell.replace(/[. ']/g, "").replace(",", "."));
}

function theOnly(marks: readonly DecimalMark[]): DecimalMark | undefined {
  return marks.length === 1 ? marks[0] : undefined;
}

/** The mark that some cell cannot do without, as 1.5 needs a point. */
function markShown(cells: readonly string[]): DecimalMark | undefined {
  const needed = new Set(cells.map((cell) => theOnly(MARKS.filter((mark) => FORMS[mark].test(cell)))));
  return theOnly(MARKS.filter((mark) => needed.has(mark)));
}

/** Beside 950, 2,150 is in the thousands, and beside 3 it is not. */
function markBySize(cells: readonly string[], doubtful: string): DecimalMark | undefined {
  const wholes = cells.filter((cell) => /^[1-9]\d*$/.test(cell)).map(Number);
  const usual = wholes.sort((a, b) => a - b)[Math.floor(wholes.length / 2)];
  if (usual === undefined) return undefined;
  return theOnly(MARKS.filter((mark) => Math.abs(Math.log10(Math.abs(readWith(mark, doubtful) ?? 0) / usual)) <= 1));
}

/** Judges a column's numbers together. `likely` is the mark to fall back on, with a doubt. */
export function numberColumn(
  given: readonly string[],
  { chosen, likely }: { chosen: DecimalMark | undefined; likely: DecimalMark },
): NumberColumn {
  const cells = given.map(plain);
  const doubtful = cells.filter((cell) => EITHER_WAY.test(cell));
  const [first] = doubtful;
  const isAlike = new Set(doubtful.map((cell) => cell.includes(","))).size === 1;
  const known = chosen ?? markShown(cells) ?? (first && isAlike ? markBySize(cells, first) : undefined);
  const mark = known ?? likely;
  const otherMark = mark === "point" ? "comma" : "point";
  const read = (cell: string): number | undefined =>
    readWith(mark, plain(cell)) ?? readWith(otherMark, plain(cell)) ?? numberIn(cell);
  if (first === undefined || chosen || (known && isAlike)) return { read };
  return { read, doubt: { cell: first, taken: readWith(mark, first) ?? 0, other: readWith(otherMark, first) ?? 0 } };
}
