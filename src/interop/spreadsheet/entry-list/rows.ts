import { NewEntry } from "../../../competition/actions/entry-input.ts";
import { holdsContact } from "../../../competition/looks-personal.ts";
import { groupBy } from "../../../group-by.ts";
import { faultsOf } from "../../../parse.ts";
import type { DecimalMark } from "../numbers.ts";
import { columnKey } from "../read.ts";
import type { Role } from "./choices.ts";
import { type Column, hasRole, isCounter } from "./column.ts";
import type { Columns } from "./columns.ts";
import { type DetailReader, detailReader, type Filling } from "./details.ts";
import { leadingEmoji, readEmoji } from "./emoji.ts";
import type { Table } from "./layout.ts";
import { MEMBER_SEPARATOR, type NameParts } from "./name-columns.ts";
import { withoutNumbering } from "./numbering.ts";
import { type Details, type ListedEntry, quoted, type Reading } from "./reading.ts";

const FLAGS = new Map([
  ...["true", "yes", "y", "1", "x", "ja", "wahr", "oui", "vrai", "sí", "si", "verdadero"].map(
    (word) => [word, true] as const,
  ),
  ...["false", "no", "n", "0", "nein", "falsch", "non", "faux", "falso"].map((word) => [word, false] as const),
]);
/** Such as 3, #3, [3], 3rd and 3/4. */
const SEED = /^(?:seed|no\.?|n°)?[ #[(]*(\d{1,3}(?:[., ]\d{3})+|\d+)(?:[.,]0+|[/-]\d+)?(?:\p{L}{1,3}|[.\])º°])?$/iu;
const TEAM_NUMBER = /^(?:frc|ftc|team|#)? ?([1-9]\d{0,2}(?:[., ]\d{3}){1,2}|0*[1-9]\d{0,8})(?:[.,]0{1,2})?$/i;
const NOTHING = /^([-–—?]*|0|n\/?a|none|unseeded|ungesetzt)$/i;

/** The rows of one entry: its own, or one for each member of a squad. Each is an index into the columns' cells. */
type Rows = [number, ...number[]];

function nameIn(parts: NameParts, row: number): string {
  const words = parts.map(({ cells }) => cells[row] ?? "").filter(Boolean);
  // "Name" may hold the whole of it, beside a column for one part.
  const whole = words.find((each) => words.every((part) => part === each || ` ${each} `.includes(` ${part} `)));
  return whole?.includes(" ") ? whole : words.join(" ");
}

/** Turns the rows of a table into entries, once its columns are settled. */
export class RowReader {
  readonly #table: Table;
  readonly #all: Columns;
  readonly #reading: Reading;
  readonly #details = new Map<Column, DetailReader>();
  readonly #names: string[];
  readonly #seeds: number[] | undefined;

  constructor(table: Table, all: Columns, likely: DecimalMark, reading: Reading) {
    [this.#table, this.#all, this.#reading] = [table, all, reading];
    for (const column of all.columns) {
      const reader = detailReader(column, likely, reading);
      if (reader) this.#details.set(column, reader);
    }
    const names = table.rows.map((_, row) => nameIn(all.naming.entry, row));
    ({ names: this.#names, seeds: this.#seeds } = withoutNumbering(names, reading));
  }

  entries(): ListedEntry[] {
    const groups = this.#groups();
    const ofMembers = new Map([...this.#details.keys()].map((column) => [column, this.#ownerOf(column, groups)]));
    const columnsOf = (owner: number | undefined | "entry"): Column[] =>
      [...ofMembers].flatMap(([column, each]) => (each === owner ? column : []));
    const own = columnsOf("entry");
    const slots = [...this.#all.naming.members].map(([slot, parts]) => ({ parts, columns: columnsOf(slot) }));
    return groups.map((rows) => this.#entry(rows, own, slots));
  }

  #lineOf(row: number): number {
    return this.#table.rows[row]?.line ?? 0;
  }

  #cell(role: Role, rows: readonly number[]): string | undefined {
    const column = this.#all.columns.find((each) => each.role === role);
    return column && rows.map((row) => column.cells[row]).find(Boolean);
  }

  /** A row that holds only its number is room left for more. A squad's name may be written once, for the rows below. */
  #groups(): Rows[] {
    const { columns, naming } = this.#all;
    const telling = columns.filter(
      (each) => each.role === "name" || !(isCounter(each) || hasRole("seed", "skip")(each)),
    );
    const rows = [...this.#table.rows.keys()].filter((row) => telling.some(({ cells }) => cells[row]));
    const isNamed = naming.entry.length > 0 || columns.some(hasRole("team_number"));
    if (naming.members.size !== 1 || !isNamed) return rows.map((row) => [row]);
    const filled = rows.map((row) => this.#names[row]).filter(Boolean);
    const isWrittenOnce = new Set(filled).size === filled.length;
    let above: string | number | undefined;
    const keyOf = (row: number): string | number => {
      const name = this.#cell("team_number", [row]) ?? this.#names[row]?.toLowerCase().replace(/\s+/g, " ");
      if (name) above = `${this.#cell("division", [row])} ${name}`;
      return (name || isWrittenOnce ? above : undefined) ?? row;
    };
    const keys = new Map(rows.map((row) => [row, keyOf(row)]));
    return [...groupBy(rows, (row) => keys.get(row)).values()] as Rows[];
  }

  /** Whose a column is: the entry's, or that of the member in a slot. What a whole squad has in common is the squad's. */
  #ownerOf(column: Column, groups: readonly Rows[]): number | undefined | "entry" {
    const { members, entry } = this.#all.naming;
    if (members.size === 0 || hasRole("seed", "team_number")(column) || column.concepts.has("team")) return "entry";
    if (column.slot !== undefined && members.has(column.slot)) return column.slot;
    const isPersons = hasRole("birth_date", "rating")(column) || column.kind === "gender";
    if (members.size > 1) return isPersons && members.get(1)?.[0]?.slot === undefined && !entry[0] ? 1 : "entry";
    const [[slot, [first]] = [undefined, []]] = members;
    if (first?.kind === "people" && groups.every(({ length }) => length === 1)) return "entry";
    const isShared = groups.every((rows) =>
      rows.every((row) => column.cells[row] === column.cells[rows[0]] || !column.cells[row]),
    );
    return isShared && column.role === "public" && !isPersons ? "entry" : slot;
  }

  #fill(columns: readonly Column[], rows: Rows): Filling {
    const filling: Filling = { line: this.#lineOf(rows[0]), undated: [] };
    for (const column of columns) {
      const cell = rows.map((row) => column.cells[row]).find(Boolean);
      if (cell) this.#details.get(column)?.(cell, filling);
    }
    return filling;
  }

  #checked(name: string, line: number): string {
    const { report, name_column, column } = this.#reading;
    if (name.includes("\n")) report({ line, text: "the name runs over several lines. Is a quote left open?" });
    else if (holdsContact(name) && !name_column && ![column].flat().some((choice) => choice?.endsWith(":name"))) {
      const text = `${quoted(name)} holds an e-mail address or phone number, and names are public. Take it out, or confirm the column.`;
      report({ line, text, choice: `name_column=${(this.#all.naming.entry[0]?.index ?? 0) + 1}` });
    }
    return name.replace(/\s+/g, " ");
  }

  #wholeNumber(role: Role, form: RegExp, rows: Rows, otherwise: string): number | undefined {
    const cell = this.#cell(role, rows) ?? "";
    if (NOTHING.test(cell)) return undefined;
    const digits = form.exec(cell.normalize("NFKC"))?.[1]?.replace(/\D/g, "");
    if (digits === undefined)
      this.#reading.doubts.push({ line: this.#lineOf(rows[0]), text: `${quoted(cell)} ${otherwise}` });
    return digits === undefined ? undefined : Number(digits);
  }

  #entry(rows: Rows, own: Column[], slots: { parts: NameParts; columns: Column[] }[]): ListedEntry {
    const { report, pasted } = this.#reading;
    const { line, undated, ...details } = this.#fill(own, rows);
    const members = rows.flatMap((row) =>
      slots.flatMap(({ parts, columns }): Details[] => {
        const text = nameIn(parts, row);
        const names = parts[0]?.kind === "people" && rows.length === 1 ? text.split(MEMBER_SEPARATOR) : [text];
        const { line: at, undated: theirs, ...kept } = this.#fill(columns, [row]);
        undated.push(...theirs);
        return names.flatMap((name) =>
          NOTHING.test(name.trim()) ? [] : { name: this.#checked(name.trim(), at), ...kept },
        );
      }),
    );
    const written = this.#checked(this.#names[rows[0]] ?? "", line);
    const { name, emoji: leading } = pasted ? leadingEmoji(written) : { name: written, emoji: undefined };
    const [emoji, rookie, status] = (["emoji", "rookie", "status"] as const).map((role) => this.#cell(role, rows));
    const number = this.#wholeNumber(
      "team_number",
      TEAM_NUMBER,
      rows,
      "is not a team's number, so it is only a detail.",
    );
    const given = {
      name: name || undefined,
      code: this.#cell("code", rows),
      team_id: this.#cell("team_id", rows),
      division: this.#cell("division", rows),
      status: status && columnKey(status),
      emoji: emoji ? readEmoji(this.#reading, line, emoji) : leading,
      rookie: rookie && (FLAGS.get(rookie.toLowerCase()) ?? rookie),
      members: members.length > 0 ? members : undefined,
      ...details,
    };
    const input: ListedEntry["input"] = Object.fromEntries(
      Object.entries(given).filter(([, value]) => value !== undefined),
    );
    const isNamed =
      name ||
      input.team_id ||
      number !== undefined ||
      (members[0] && slots.length > 1) ||
      (members[0] && !this.#all.naming.entry[0]);
    if (!isNamed) report({ line, text: "the name is empty. Fill it in, or remove the row." });
    // The division may be given by its name, which is looked up later.
    const { error } = NewEntry.safeParse({ name: "-", ...input, division: undefined });
    if (error)
      report({
        line,
        text: faultsOf(error)
          .map(({ field, message }) => `${field}: ${message}`)
          .join("; ")
          .concat("."),
        isInvalid: true,
      });
    return {
      line,
      lines: rows.map((row) => this.#lineOf(row)),
      input,
      blanks: own.flatMap(({ key, role, cells }) =>
        rows.some((row) => cells[row]) ? [] : role === "rating" || role === "birth_date" ? [key, role] : key,
      ),
      seed:
        this.#wholeNumber("seed", SEED, rows, "is not a seed, so this entry follows those that have one.") ??
        this.#seeds?.[rows[0]],
      number,
      undated,
    };
  }
}
