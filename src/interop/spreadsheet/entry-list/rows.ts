import { nameKey } from "../../../competition/known-people.ts";
import { groupBy } from "../../../group-by.ts";
import type { DecimalMark } from "../numbers.ts";
import { checkInput, flagIn, wholeNumberIn } from "./cells.ts";
import type { Role } from "./choices.ts";
import { type Column, hasRole, isCounter } from "./column.ts";
import type { Columns } from "./columns.ts";
import { type DetailReader, detailReader, type Filling, STATUS_NOTE } from "./details.ts";
import { leadingEmoji, readEmoji } from "./emoji.ts";
import type { Table } from "./layout.ts";
import { MEMBER_SEPARATOR, type NameParts } from "./name-columns.ts";
import { withoutNumbering } from "./numbering.ts";
import { holdsPairs, isNobody, pairIn, withoutMirrors } from "./pairs.ts";
import { checkPublicName } from "./public-names.ts";
import type { Details, ListedEntry, Reading } from "./reading.ts";
import { statusIn } from "./statuses.ts";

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
  readonly #seeds: (number | undefined)[] | undefined;
  /** Whether a name is that of two people. */
  readonly #isPairs: boolean;

  constructor(table: Table, all: Columns, likely: DecimalMark, reading: Reading) {
    [this.#table, this.#all, this.#reading] = [table, all, reading];
    for (const column of all.columns) {
      const reader = detailReader(column, likely, reading);
      if (reader) this.#details.set(column, reader);
    }
    const names = table.rows.map((_, row) => nameIn(all.naming.entry, row));
    const sections = table.rows.map(({ section }) => section);
    ({ names: this.#names, seeds: this.#seeds } = withoutNumbering(names, sections, reading));
    const { entry, members } = all.naming;
    this.#isPairs = members.size === 0 && reading.entrants !== "singles" && entry.some(holdsPairs);
  }

  entries(): ListedEntry[] {
    const groups = this.#groups();
    const ofMembers = new Map([...this.#details.keys()].map((column) => [column, this.#ownerOf(column, groups)]));
    const columnsOf = (owner: number | undefined | "entry"): Column[] =>
      [...ofMembers].flatMap(([column, each]) => (each === owner ? column : []));
    const own = columnsOf("entry");
    const slots = [...this.#all.naming.members].map(([slot, parts]) => ({ parts, columns: columnsOf(slot) }));
    const entries = groups.map((rows) => this.#entry(rows, own, slots));
    return withoutMirrors(entries, this.#reading);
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
      const name = this.#cell("team_number", [row]) ?? nameKey(this.#names[row] ?? "");
      if (name) above = `${this.#cell("division", [row])} ${name}`;
      else if (isWrittenOnce && above)
        this.#reading.doubts.push({ text: "Players with no team joined the one above them." });
      return (name || isWrittenOnce ? above : undefined) ?? row;
    };
    const keys = new Map(rows.map((row) => [row, keyOf(row)]));
    return [...groupBy(rows, (row) => keys.get(row)).values()] as Rows[];
  }

  /** Whose a column is: the entry's, or that of the member in a slot. What a whole squad has in common is the squad's. */
  #ownerOf(column: Column, groups: readonly Rows[]): number | undefined | "entry" {
    const { members, entry } = this.#all.naming;
    if (members.size === 0 || hasRole("seed", "team_number", "status")(column) || column.concepts.has("team"))
      return "entry";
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

  #checked(name: string, line: number, parts: NameParts): string {
    const text = "the name runs over several lines. Is a quote left open?";
    if (name.includes("\n")) this.#reading.report({ line, text });
    else checkPublicName(this.#reading, line, name, parts);
    return name.replace(/\s+/g, " ");
  }

  #entry(rows: Rows, own: Column[], slots: { parts: NameParts; columns: Column[] }[]): ListedEntry {
    const { report, doubts, pasted } = this.#reading;
    const { line, undated, ...details } = this.#fill(own, rows);
    const members = rows.flatMap((row) =>
      slots.flatMap(({ parts, columns }): Details[] => {
        const text = nameIn(parts, row);
        const names = parts[0]?.kind === "people" && rows.length === 1 ? text.split(MEMBER_SEPARATOR) : [text];
        const { line: at, undated: theirs, ...kept } = this.#fill(columns, [row]);
        undated.push(...theirs);
        return names.flatMap((name) =>
          isNobody(name.trim()) ? [] : { name: this.#checked(name.trim(), at, parts), ...kept },
        );
      }),
    );
    const written = this.#checked(this.#names[rows[0]] ?? "", line, this.#all.naming.entry);
    const { name: whole, emoji: leading } = pasted ? leadingEmoji(written) : { name: written, emoji: undefined };
    const partners = this.#isPairs ? pairIn(whole) : undefined;
    members.push(...(partners ?? []).flatMap((partner) => (isNobody(partner) ? [] : { name: partner })));
    const name = partners ? "" : whole;
    const [emoji, rookie, status] = (["emoji", "rookie", "status"] as const).map((role) => this.#cell(role, rows));
    const number = wholeNumberIn(this.#reading, line, "team_number", this.#cell("team_number", rows));
    const given = {
      name: name || undefined,
      code: this.#cell("code", rows),
      team_id: this.#cell("team_id", rows),
      division: this.#cell("division", rows),
      status: statusIn(status ?? "") ?? this.#table.rows[rows[0]]?.section.status,
      emoji: emoji ? readEmoji(this.#reading, line, emoji) : leading,
      rookie: rookie && flagIn(rookie),
      members: members.length > 0 ? members : undefined,
      ...details,
    };
    const input: ListedEntry["input"] = Object.fromEntries(
      Object.entries(given).filter(([, value]) => value !== undefined),
    );
    const isOfSeveral = slots.length > 1 || partners !== undefined;
    const isNamed =
      name ||
      input.team_id ||
      number !== undefined ||
      (members[0] && isOfSeveral) ||
      (members[0] && !this.#all.naming.entry[0]);
    if (!isNamed) report({ line, text: "the name is empty. Fill it in, or remove the row." });
    if (!name && !input.team_id && members.length === 1 && isOfSeveral) {
      doubts.push({ line, text: `${members[0]?.name} has no partner.` });
    }
    checkInput(this.#reading, line, input);
    return {
      line,
      lines: rows.map((row) => this.#lineOf(row)),
      input,
      blanks: own.flatMap(({ key, role, cells }) => {
        if (role === "status") return input.personal?.[STATUS_NOTE] ? [] : STATUS_NOTE;
        return rows.some((row) => cells[row]) ? [] : role === "rating" || role === "birth_date" ? [key, role] : key;
      }),
      seed: wholeNumberIn(this.#reading, line, "seed", this.#cell("seed", rows)) ?? this.#seeds?.[rows[0]],
      number,
      undated,
    };
  }
}
