import { anyOf, wordsOf } from "../../../words.ts";
import type { Sheet, SheetRow } from "../read.ts";
import { namesWaitingList, type Status, statusIn } from "./statuses.ts";
import { passOver } from "./titles.ts";

const SUMMARY = anyOf(`
  (?:grand_|sub_?)?totals? sum count average avg\\.? mean median (?:zwischen|gesamt)?summe gesamt insgesamt anzahl
  (?:durch)?schnitt mittelwert ø totaux sous-total somme moyenne suma promedio media`);
const COUNTED = anyOf(`
  entries entrants players teams pairs rating elo teilnehmer spieler mannschaften dwz inscrits joueurs [ée]quipes
  inscritos jugadores equipos`);
const SUMMARY_LABEL = new RegExp(`^${SUMMARY}(?: (?:of |des? )?${COUNTED})? ?:?$`, "i");
/** "Total: 2" and "Total 2 players", but not "Sum 41". */
const SUMMARY_IN_ONE = new RegExp(
  `^${SUMMARY}(?:(?: (?:of |des? )?${COUNTED})? ?[:=] ?\\d[\\d.,]*(?: \\p{L}+)?| \\d+ ${COUNTED})$`,
  "iu",
);
const FIGURE = /^[-\d\s.,'%€£$]+$/;
const MARKED = /\p{L}.{0,40}:$|^[-=*_]{2,} ?\p{L}.* ?[-=*_]{2,}$/u;
const GROUP = new RegExp(
  `^${anyOf(`
    boys girls men women ladies juniors seniors adults main_draw (?:u|under)_\\d+ (?:group|pool|gruppe|groupe|poule|grupo)_\\w
    jungen madchen herren damen junioren senioren hauptfeld garcons filles hommes femmes dames tableau_principal
    chicos chicas hombres mujeres masculino femenino cuadro_principal`)}$`,
);

/** The rows between two labels. */
export interface Section {
  /** What its label says of them. */
  status?: Status | undefined;
}

export interface TableRow extends SheetRow {
  section: Section;
}

function isSummary({ cells }: SheetRow): boolean {
  const [label = "", ...figures] = cells.filter(Boolean);
  const isLabelled = SUMMARY_IN_ONE.test(label) || (SUMMARY_LABEL.test(label) && figures.length > 0);
  return isLabelled && figures.every((figure) => FIGURE.test(figure));
}

function loneCell({ cells }: SheetRow): string | undefined {
  const [text, another] = cells.filter(Boolean);
  return another === undefined ? text : undefined;
}

/** A word that could be an entry's name is a label only where the layout says so too. */
function labelsIn(rows: readonly SheetRow[]): Map<SheetRow, string> {
  const isWide = 2 * rows.filter((row) => loneCell(row) === undefined).length >= rows.length;
  const labels = rows.flatMap((row, at): [SheetRow, string][] => {
    const text = loneCell(row);
    if (text === undefined) return [];
    const isApart = row.line > (rows[at - 1]?.line ?? row.line) + 1;
    const hasRows = at < rows.length - 1;
    const isLabel =
      MARKED.test(text) ||
      (namesWaitingList(text) && (hasRows || isApart)) ||
      (hasRows && (isWide || isApart) && statusIn(text) !== undefined) ||
      (hasRows && isWide && (isApart || at === 0) && GROUP.test(wordsOf(text).join(" ")));
    return isLabel ? [[row, text]] : [];
  });
  return new Map(labels.length < rows.length ? labels : []);
}

/** Totals close a list or a section. Anywhere else, Total is a name. */
function summariesIn(rows: readonly SheetRow[], labels: ReadonlyMap<SheetRow, string>): Set<SheetRow> {
  const summaries = new Set<SheetRow>();
  let isAtEnd = true;
  for (const row of rows.slice(1).reverse()) {
    if (isAtEnd && isSummary(row)) summaries.add(row);
    else isAtEnd = labels.has(row);
  }
  return summaries;
}

function describe(status: Status | undefined): string {
  if (status === undefined) return "a label";
  return `a label. The entries under it are ${status === "alternate" ? "alternates" : status.replaceAll("_", " ")}`;
}

/** Passes over labels and totals, with a notice for each, and gives every other row its section. */
export function inSections(sheet: Sheet, rows: readonly SheetRow[]): TableRow[] {
  const labels = labelsIn(rows);
  const summaries = summariesIn(rows, labels);
  const kept: TableRow[] = [];
  let section: Section = {};
  for (const row of rows) {
    const label = labels.get(row);
    if (label !== undefined) {
      // "Boys:" straight under "Reserves:" is a part of it.
      const isEmpty = kept.at(-1)?.section !== section;
      section = { status: statusIn(label) ?? (isEmpty ? section.status : undefined) };
      passOver(sheet, row.line, label, describe(section.status));
    } else if (summaries.has(row)) passOver(sheet, row.line, row.cells.find(Boolean), "a row of totals");
    else kept.push({ ...row, section });
  }
  return kept;
}
