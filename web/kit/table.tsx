import { type ReactNode, useState } from "react";

export interface Column<Row> {
  title: string;
  cell(row: Row): ReactNode;
  /** `main` takes the spare width, `number` is set right, `minor` is left out on a phone, `actions` has no heading. */
  kind?: "main" | "number" | "minor" | "minor number" | "actions";
}

interface TableProps<Row> {
  label: string;
  rows: readonly Row[];
  columns: readonly (Column<Row> | false)[];
  keyOf(row: Row): string | number;
}

/** The first rows of a long list, and a button for more. */
export function useFirst<Row>(rows: readonly Row[], step: number): [shown: readonly Row[], more: ReactNode] {
  const [limit, setLimit] = useState(step);
  const more = rows.length > limit && (
    <button type="button" className="button more" onClick={() => setLimit(limit * 2)}>
      Show more ({(rows.length - limit).toLocaleString("en")} left)
    </button>
  );
  return [rows.slice(0, limit), more];
}

export function Table<Row>({ label, rows, columns, keyOf }: TableProps<Row>): ReactNode {
  const used = columns.filter((column) => column !== false);
  const [shown, more] = useFirst(rows, 200);
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll a wide table */}
      <section className="card table" aria-label={`${label} table`} tabIndex={0}>
        <table>
          <thead>
            <tr>
              {used.map(({ title, kind }) => (
                <th key={title} className={kind} scope="col">
                  <span className={kind === "actions" ? "unseen" : undefined}>{title}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <tr key={keyOf(row)}>
                {used.map(({ title, kind, cell }) => (
                  <td key={title} className={kind}>
                    {cell(row)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {more}
    </>
  );
}
