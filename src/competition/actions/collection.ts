import type { z } from "zod";
import { Conflict, NotFound } from "../../refusal.ts";
import type { Draft } from "../draft.ts";
import { inWords, type KeptNoun, typeFrom } from "../event-types.ts";
import type { Facts, Rows, TableName } from "../facts/facts.ts";
import { newId } from "../facts/fields.ts";
import type { Row, Table } from "../facts/table.ts";

/** A simple list that an organiser keeps: arenas, periods, delays. One description gives it all of its actions. */
export interface Collection<Name extends TableName, Input extends z.ZodObject> {
  table: Name;
  noun: KeptNoun;
  /** The fields that the organiser gives. Defaults belong in `toFields`, so that a patch leaves the rest alone. */
  Input: Input;
  /** How a path names a row. It is unique in the competition. */
  keyOf(row: Rows[Name]): string;
  /** Checks the input against the competition. `old` is the row that is being changed. */
  toFields(draft: Draft, input: z.infer<Input>, old?: Rows[Name]): Omit<Rows[Name], "id" | "position">;
  toInput(facts: Facts, row: Rows[Name]): z.infer<Input>;
  /** Keeps other rows right, or refuses, once a row has been added, changed or removed. */
  follow?(draft: Draft, rows: { before?: Rows[Name]; after?: Rows[Name] }): void;
  /** For the audit trail, where the key says too little. */
  label?(facts: Facts, row: Rows[Name]): string;
}

export function collection<Name extends TableName, Input extends z.ZodObject>(
  description: Collection<Name, Input>,
): Collection<Name, Input> {
  return description;
}

type Listed<Name extends TableName> = Omit<Collection<Name, z.ZodObject>, "Input" | "toFields" | "toInput">;

export function rowsOf<Name extends TableName>(facts: Facts, { table }: Listed<Name>): readonly Rows[Name][] {
  const rows: Table<Row> = facts[table];
  return rows.all as Rows[Name][];
}

export function requireRow<Name extends TableName>(facts: Facts, list: Listed<Name>, key: string): Rows[Name] {
  const row = rowsOf(facts, list).find((each) => list.keyOf(each) === key);
  if (!row) throw new NotFound(`There is no ${inWords(list.noun)} ${key}.`);
  return row;
}

function commit<Name extends TableName>(
  draft: Draft,
  list: Listed<Name>,
  verb: "Created" | "Changed" | "Deleted",
  row: Rows[Name],
  rows: { before?: Rows[Name]; after?: Rows[Name] },
): Rows[Name] {
  const key = list.keyOf(row);
  if (rowsOf(draft.facts, list).some((other) => other.id !== row.id && list.keyOf(other) === key)) {
    throw new Conflict({
      message: `The ${inWords(list.noun)} ${key} already exists.`,
      forPrograms: "Change it with PATCH, or choose another name.",
      forPeople: "Edit that one, or choose another name.",
      reason: "already_exists",
    });
  }
  if (rows.after) draft.put(list.table, row);
  else draft.remove(list.table, row);
  list.follow?.(draft, rows);
  const summary = `${verb} the ${inWords(list.noun)} ${list.label?.(draft.facts, row) ?? key}.`;
  draft.announce(typeFrom(list.noun, verb), summary, rows);
  return row;
}

export function addRow<Name extends TableName, Input extends z.ZodObject>(
  draft: Draft,
  list: Collection<Name, Input>,
  input: z.infer<Input>,
): Rows[Name] {
  const position = draft.facts[list.table].nextPosition;
  const after = { ...list.toFields(draft, input), id: newId(), position } as unknown as Rows[Name];
  return commit(draft, list, "Created", after, { after });
}

export function changeRow<Name extends TableName, Input extends z.ZodObject>(
  draft: Draft,
  list: Collection<Name, Input>,
  key: string,
  patch: Partial<z.infer<Input>>,
): Rows[Name] {
  const before = requireRow(draft.facts, list, key);
  const after = { ...before, ...list.toFields(draft, { ...list.toInput(draft.facts, before), ...patch }, before) };
  return commit(draft, list, "Changed", after, { before, after });
}

export function deleteRow<Name extends TableName>(draft: Draft, list: Listed<Name>, key: string): void {
  const before = requireRow(draft.facts, list, key);
  commit(draft, list, "Deleted", before, { before });
}
