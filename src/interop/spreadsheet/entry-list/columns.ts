import {
  holdsContact,
  isPersonalHeading,
  looksLikeBirthYears,
  looksPersonal,
  privateKey,
} from "../../../competition/looks-personal.ts";
import { groupBy } from "../../../group-by.ts";
import { BadRequest } from "../../../refusal.ts";
import { firstFree } from "../../../slug.ts";
import { columnKey } from "../read.ts";
import type { Role } from "./choices.ts";
import { type Column, filledIn, hasRole, isNumeric } from "./column.ts";
import { looksLikeEmoji } from "./emoji.ts";
import { type Kind, meaningOf } from "./headings.ts";
import type { Table } from "./layout.ts";
import { firstOfNames, isUnknownText, type Naming, namingOf } from "./name-columns.ts";
import { quoted, type Reading } from "./reading.ts";
import { statusIn } from "./statuses.ts";

/** Each of these is read from one column, or one for each member. */
const FIELDS = [
  "code",
  "team_number",
  "seed",
  "rating",
  "birth_date",
  "emoji",
  "division",
  "status",
  "rookie",
  "team_id",
] as const;
/** Known to be what any draw sheet shows. */
const HARMLESS: readonly (Kind | undefined)[] = ["club", "team", "origin", "grade", "rating", "seed", "team_number"];
const MOMENT = /^\d{1,4}[./-]\d\d?[./-]\d{1,4}[ T,]+\d\d?:\d\d:\d\d/;
const THING =
  /^(title|film|movie|song|album|book|game|titel|lied|buch|spiel|titre|livre|jeu|título|película|libro|juego)s?$/;
const RANK = /^(rank(ing)?|position|pos\.?|place|rang(liste)?|platz|classement|puesto|posición|clasificación)$/;
const MAX_LISTED_HEADINGS = 30;

export interface Columns {
  columns: Column[];
  naming: Naming;
  isForm: boolean;
}

function columnsOf({ header, rows }: Table): Column[] {
  const width = header?.cells.length ?? rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  return Array.from({ length: width }, (_, index): Column => {
    const written = header?.cells[index]?.replace(/\s+/g, " ") ?? "";
    const cells = rows.map((row) => row.cells[index] ?? "");
    const key = columnKey(written) || (written === "#" ? "number" : `column_${index + 1}`);
    const meaning = meaningOf(header?.cells[index] ?? "");
    const kind = !header && index === 1 && cells.some(looksLikeEmoji) ? "emoji" : meaning.kind;
    return { ...meaning, kind, index, heading: written || `Column ${index + 1}`, key, cells, role: undefined };
  });
}

function listOf(columns: readonly Column[]): string {
  const headings = columns.slice(0, MAX_LISTED_HEADINGS).map(({ heading }) => quoted(heading));
  return headings.join(", ") + (columns.length > headings.length ? " and more" : "");
}

function applyChoices(columns: readonly Column[], { subject, name_column, column = [] }: Reading): void {
  for (const choice of [column, name_column === undefined ? [] : `${name_column}:name`].flat()) {
    const [heading, role] = [choice.replace(/:\w+$/, ""), choice.replace(/^.*:/s, "") as Role];
    const numbered = /^\d+$/.test(heading) ? columns[Number(heading) - 1] : undefined;
    const found = numbered ?? columns.find(({ key }) => key === columnKey(heading));
    if (!found) throw new BadRequest(`${subject} has no column ${quoted(heading)}. It has ${listOf(columns)}.`);
    found.role = role;
    found.isChosen = true;
  }
}

/** A form stamps each answer with its time, and asks questions. */
function isFormExport(columns: readonly Column[]): boolean {
  const [first] = columns.map(filledIn);
  return (
    columns.some(
      ({ kind, heading, concepts }) => kind === "stamp" || (/\S \S+ \S.*\?/.test(heading) && concepts.has("filler")),
    ) || Boolean(first?.[0] && first.every((cell) => MOMENT.test(cell)))
  );
}

/** With no header a line is a name and perhaps an emoji, unless the sender has said that there is more to it. */
function nameWithoutHeader(columns: readonly Column[], table: Table, reading: Reading): void {
  const isChosen = columns.some(hasRole("name", "given_name", "family_name", "member"));
  const isTable = reading.header === false || reading.pasted || columns.some(({ role }) => role);
  const name = isChosen ? undefined : firstOfNames(columns.filter(({ role }) => !role));
  if (name) name.role = "name";
  const [first, second] = columns;
  if (first && name && name !== first) first.role ??= "skip";
  if (isTable || name !== first) return;
  const wide = table.rows.find(({ cells }) => cells.length > 2);
  if (second && !wide) second.role = "emoji";
  if (!wide) return;
  const text =
    `there is no header, and the columns start ${wide.cells.slice(0, 5).map(quoted).join(", ")}. ` +
    'Put a name that holds a comma in "quotes", add a header row, or say which column holds the names.';
  reading.report({ line: wide.line, text, choice: "name_column=1" });
}

function markNames({ entry, members }: Naming): void {
  for (const [at, column] of entry.entries()) {
    column.role ??= entry.length === 1 ? "name" : at === 0 ? "given_name" : "family_name";
  }
  for (const column of [...members.values()].flat()) column.role = "member";
}

/** A number that each entry has to itself. One that several players share is their team's. */
function isTeamNumber(column: Column, columns: readonly Column[], { entry, members }: Naming): boolean {
  if (column.kind !== "team_number" && !(column.kind === "team" && isNumeric(column))) return false;
  const [name] = entry;
  const cells = filledIn(column);
  if (!name && members.size === 0 && columns.some(isUnknownText)) return false;
  if (!cells[0] || (name && (name.kind === "person" || name.kind === "given"))) return false;
  const names = new Set(column.cells.map((cell, row) => cell && `${cell} ${name?.cells[row] ?? ""}`).filter(Boolean));
  return members.size > 0 || names.size === new Set(cells).size;
}

function markFields(columns: readonly Column[], naming: Naming, { held }: Reading): void {
  for (const field of FIELDS) {
    const fits = (column: Column): boolean => {
      if (field === "team_number" ? !isTeamNumber(column, columns, naming) : column.kind !== field) return false;
      if (field === "birth_date" || field === "emoji" || field === "team_id") return true;
      if (field === "status") return filledIn(column).some(statusIn);
      return !held?.private.has(column.key) && !column.cells.some(holdsContact);
    };
    const rivals = columns.filter((column) => column.role === field || (!column.role && fits(column)));
    for (const some of groupBy(rivals, ({ slot }) => slot).values()) {
      const best = some.find(({ role }) => role) ?? some.find(({ key }) => key === field) ?? some[0];
      if (best) best.role = field;
    }
  }
}

function listsPeople({ entry: [name], members }: Naming): boolean {
  return members.size > 0 || (name !== undefined && name.kind !== "team" && !THING.test(name.key));
}

function privacyOf(column: Column, all: Columns, isHeaded: boolean, { held, unrecognised }: Reading): Role {
  const { key, heading, kind, cells } = column;
  const bare = key.replace(/^attributes\./, "");
  if (key.startsWith("personal.") || held?.private.has(bare) || held?.private.has(privateKey(bare))) return "private";
  if (HARMLESS.includes(kind)) return cells.some(holdsContact) ? "private" : "public";
  if (looksPersonal(heading, cells) || kind === "stamp") return "private";
  if (listsPeople(all.naming) && looksLikeBirthYears(heading, cells)) return "private";
  // A town is part of an address, and a second name is somebody else's.
  const hasAddress = (): boolean =>
    all.columns.some((each) => /street|stra(ss|ß)e|plz|post|zip|rue|calle|^ad+res|^direcci/.test(each.key));
  if (kind === "place" && hasAddress()) return "private";
  const isName = kind === "name" || kind === "given" || kind === "family";
  if (isName && all.naming.entry.some(({ concepts }) => concepts.has("person"))) return "private";
  if (key !== bare) return "public";
  if (all.isForm || !isHeaded) return unrecognised ?? "private";
  return held?.public.has(bare) ? "public" : (unrecognised ?? "public");
}

/** Forms repeat their questions, so only a field that is given twice is a problem. */
function separateKeys(
  columns: readonly Column[],
  line: number | undefined,
  { report, column: choices }: Reading,
): void {
  const taken = new Set<string>();
  const firsts = new Map<string, Column>();
  for (const column of columns.filter((each) => each.role !== "skip" && filledIn(each).length > 0)) {
    const first = firsts.get(column.key);
    const isDetail = hasRole("public", "private");
    if (first && !choices && !isDetail(first) && first.kind !== "birth_date") {
      report({
        line,
        text: `two columns are headed ${column.key}. Rename or remove one.`,
        choice: `column=${column.index + 1}:skip`,
      });
    }
    firsts.set(column.key, first ?? column);
    const bare = column.key.replace(/^(personal|attributes)\./, "");
    const key = column.role === "private" && !column.key.startsWith("personal.") ? privateKey(bare) : bare;
    column.key = firstFree(key, (each) => taken.has(`${column.role === "public"} ${each}`), "_");
    taken.add(`${column.role === "public"} ${column.key}`);
  }
}

/** A rank may be last year's or the nation's, so only the sender can say that it is the seeding. */
function doubtRanks(columns: readonly Column[], { doubts }: Reading): void {
  const column = columns.find((each) => RANK.test(each.key) && !each.isChosen && isNumeric(each));
  if (!column || columns.some(hasRole("seed"))) return;
  const ranks = filledIn(column).map((cell) => Number.parseFloat(cell));
  if (ranks.every((rank, at) => rank >= (ranks[at - 1] ?? rank))) return;
  const text = `The list is not in the order of ${quoted(column.heading)}, and was not sorted by it. To seed by that column, make it the seed.`;
  doubts.push({ text, choice: `column=${column.index + 1}:seed` });
}

/** Settles what each column becomes. */
export function settleColumns(table: Table, reading: Reading): Columns {
  const columns = columnsOf(table);
  applyChoices(columns, reading);
  const { header } = table;
  if (!header) nameWithoutHeader(columns, table, reading);
  const isForm = isFormExport(columns);
  const naming = namingOf(columns, isForm, reading);
  markNames(naming);
  markFields(columns, naming, reading);

  const all = { columns, naming, isForm };
  for (const column of columns) {
    const isHeaded = Boolean(header?.cells[column.index]);
    column.role ??= header && !isHeaded ? "skip" : privacyOf(column, all, isHeaded, reading);
  }
  doubtRanks(columns, reading);
  separateKeys(columns, header?.line, reading);
  const loose = naming.entry.find(({ isLoose, heading }) => isLoose && !isPersonalHeading(heading));
  if (loose && !reading.name_column && !reading.column) {
    reading.doubts.push({ text: `The names were taken from ${quoted(loose.heading)}.`, choice: "name_column=HEADING" });
  }
  if (!hasNames(all)) {
    const isHeaded = reading.header || columns.some(({ concepts }) => concepts.size > 0);
    const otherwise = isHeaded ? "" : ' If that line is itself a name, put each name that holds a comma in "quotes".';
    const text = `It is not clear which column holds the names. The headings are ${listOf(columns)}. Choose one.${otherwise}`;
    reading.report({ text, choice: "name_column=HEADING" });
  }
  return all;
}

export function hasNames({ columns }: Columns): boolean {
  return columns.some(hasRole("name", "given_name", "family_name", "member", "team_number", "team_id"));
}
