import { compareText } from "../order.ts";
import { BadRequest } from "../refusal.ts";
import type { Rating } from "../scouting/opr.ts";
import type { Candidate } from "../scouting/pick-list.ts";
import type { RecordView } from "../scouting/record-views.ts";
import { leavesOf } from "../scouting/statistics.ts";
import type { TeamSummary } from "../scouting/summary.ts";

/** The first row is the header. */
export type Sheet = unknown[][];

const MAX_CELLS = 10_000_000;

/** The named fields, then a column for each path that any row has a value at. */
function sheetOf<Row>(
  rows: readonly Row[],
  fields: readonly (keyof Row & string)[],
  further: (row: Row) => [path: string, value: unknown][] = () => [],
): Sheet {
  const cells = rows.map((row) => new Map(further(row)));
  const paths = [...new Set(cells.flatMap((own) => [...own.keys()]))].sort(compareText);
  if (rows.length * paths.length > MAX_CELLS) {
    throw new BadRequest(`The sheet would have more than ${MAX_CELLS} cells. Narrow it with where or limit.`);
  }
  const header = paths.map((path) => (fields.some((field) => field === path) ? `attributes.${path}` : path));
  const body = rows.map((row, index) => [
    ...fields.map((field) => row[field]),
    ...paths.map((path) => cells[index]?.get(path)),
  ]);
  return [[...fields, ...header], ...body];
}

function statisticsCells({ statistics }: TeamSummary): [string, unknown][] {
  return Object.entries(statistics).flatMap(([path, { kind: _, ...figures }]) => leavesOf(figures, `${path}.`));
}

export function recordSheet(records: readonly RecordView[]): Sheet {
  const fields = ["id", "competition", "match", "match_name", "entry", "position", "notes", "created_at"] as const;
  return sheetOf(records, fields, ({ attributes }) => leavesOf(attributes));
}

export function summarySheet(teams: readonly TeamSummary[]): Sheet {
  return sheetOf(teams, ["code", "name", "records", "matches"], statisticsCells);
}

export function pickSheet(picks: readonly Candidate[]): Sheet {
  return sheetOf(picks, ["rank", "code", "name", "score", "matches"], ({ values }) => Object.entries(values));
}

export function ratingSheet(ratings: readonly Rating[]): Sheet {
  return sheetOf(ratings, ["rank", "code", "name", "matches", "opr", "dpr", "ccwm", "determined"]);
}
