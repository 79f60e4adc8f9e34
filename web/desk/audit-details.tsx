import { Download } from "lucide-react";
import type { ReactNode } from "react";
import type { Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { dayName, useWallClock } from "../competition/times.ts";
import { Table } from "../kit/table.tsx";
import { sentence } from "../kit/words.ts";

const MAX_ROWS = 100;
const ID = /^[\da-f]{24}$/;
const TIME = /^\d{4}-\d\d-\d\dT/;
const DAY = /^\d{4}-\d\d-\d\d$/;
const BOOKKEEPING = /^(created|updated|recorded)_at$/;

/** Every value in a record, under a name made from its path. */
function valuesIn(record: unknown, path: readonly string[] = []): [string, unknown][] {
  if (typeof record !== "object" || record === null) return [[sentence(path.join(" ")), record]];
  return Object.entries(record).flatMap(([key, value]) =>
    BOOKKEEPING.test(key) ? [] : valuesIn(value, [...path, Array.isArray(record) ? String(Number(key) + 1) : key]),
  );
}

/** An id is shown as its entry's name, or not at all. */
function useSpoken(): (value: unknown) => string {
  const clock = useWallClock();
  const names = new Map(useRead("GET /entries").entries.map(({ id, name }) => [id, name]));
  return (value) => {
    const text = String(value ?? "");
    if (typeof value === "boolean") return value ? "Yes" : "No";
    if (ID.test(text)) return names.get(text) ?? "";
    if (TIME.test(text) && Date.parse(text)) return `${clock.day(text)} at ${clock.seconds(text)}`;
    return DAY.test(text) && Date.parse(text)
      ? `${dayName(text)} ${text.slice(0, 4)}`
      : text.replace(/^[a-z]+(_[a-z]+)+$/, (word) => word.replaceAll("_", " "));
  };
}

/** What a change altered, value by value. The record itself can be downloaded, to recover what was deleted. */
export function AuditDetails({ event }: { event: Schemas["Event"] }): ReactNode {
  const spoken = useSpoken();
  const { before, after, ...rest } = event.data;
  const [was, is] = [new Map(valuesIn(before)), new Map(valuesIn(before || after ? after : rest))];
  const rows = [...new Set([...was.keys(), ...is.keys()])]
    .map((name) => ({ name, was: spoken(was.get(name)), is: spoken(is.get(name)) }))
    .filter((row) => row.was !== row.is);
  const record = `data:application/json,${encodeURIComponent(JSON.stringify(event, null, 2))}`;
  return (
    <div className="form">
      <p>{event.summary}</p>
      {rows.length > 0 && (
        <Table
          label="What changed"
          rows={rows.slice(0, MAX_ROWS)}
          keyOf={({ name }) => name}
          columns={[
            { title: "What", kind: "main", cell: ({ name }) => name },
            Boolean(before) && { title: "Before", cell: (row) => row.was },
            { title: "After", cell: (row) => row.is },
          ]}
        />
      )}
      {rows.length > MAX_ROWS && <p className="hint">{rows.length - MAX_ROWS} more are in the full record.</p>}
      <div className="row">
        <a className="button" href={record} download={`change-${event.id}.json`}>
          <Download /> Download the full record
        </a>
      </div>
    </div>
  );
}
