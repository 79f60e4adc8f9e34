import { Pencil, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Send } from "../api/writes.ts";
import { FormButton } from "./dialog.tsx";
import type { Fields } from "./form.tsx";
import { Section } from "./surfaces.tsx";
import { type Column, Table } from "./table.tsx";

interface EditorProps<Row, Body> {
  title: string;
  noun: string;
  hint?: string;
  /** Said in place of an empty table. */
  empty: string;
  rows: readonly Row[];
  columns: readonly (Column<Row> | false)[];
  keyOf(row: Row): string;
  nameOf(row: Row): string;
  /** The form's controls, for a row or for a new one. */
  controls(row?: Row): ReactNode;
  read(fields: Fields, row?: Row): Body;
  create?(send: Send, body: Body): unknown;
  change?(send: Send, key: string, body: Body): unknown;
  /** It is also tried out, to list what would go, so it must do nothing but send. */
  remove(send: Send, key: string): unknown;
  /** What deleting a row would do, shown before it is confirmed. */
  consequences?(row: Row): ReactNode;
  /** `create` and `change` say for themselves what they did. */
  announces?: boolean;
}

/** A list with forms to add, change and delete its rows. */
export function Editor<Row, Body>(props: EditorProps<Row, Body>): ReactNode {
  const { title, noun, hint, empty, rows, columns, keyOf, nameOf, controls, read, create, change, remove } = props;

  function actionsFor(row: Row): ReactNode {
    return (
      <>
        {change && (
          <FormButton
            icon={Pencil}
            title={`Edit ${nameOf(row)}`}
            submit="Save"
            done={props.announces ? undefined : "Saved"}
            onSubmit={(send, fields) => change(send, keyOf(row), read(fields, row))}
          >
            {controls(row)}
          </FormButton>
        )}
        <FormButton
          icon={Trash2}
          title={`Delete ${nameOf(row)}`}
          submit={`Delete ${noun}`}
          done="Deleted"
          danger
          listsLosses
          onSubmit={(send) => remove(send, keyOf(row))}
        >
          {props.consequences?.(row)}
          <p>This cannot be undone.</p>
        </FormButton>
      </>
    );
  }

  const add = create && (
    <FormButton
      icon={Plus}
      label={`Add ${noun}`}
      title={`New ${noun}`}
      submit="Add"
      done={props.announces ? undefined : "Added"}
      onSubmit={(send, fields) => create(send, read(fields))}
    >
      {controls()}
    </FormButton>
  );
  return (
    <Section title={title} hint={hint} actions={add}>
      {rows.length === 0 ? (
        <p className="empty slim hint">{empty}</p>
      ) : (
        <Table
          label={title}
          rows={rows}
          keyOf={keyOf}
          columns={[...columns, { title: "Actions", kind: "actions", cell: actionsFor }]}
        />
      )}
    </Section>
  );
}
