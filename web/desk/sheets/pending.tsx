import type { ReactNode } from "react";
import { useRead } from "../../api/reads.ts";
import { useChoice } from "../../kit/choice.ts";
import { Badge, Section } from "../../kit/surfaces.tsx";
import { Table } from "../../kit/table.tsx";

export function PendingSheets(): ReactNode {
  const { pending } = useRead("GET /sheets/pending");
  const [, openMatch] = useChoice("match");
  if (pending.length === 0) return null;
  return (
    <Section title="Sheets that do not count yet">
      <Table
        label="Pending sheets"
        rows={pending}
        keyOf={({ match }) => match}
        columns={[
          { title: "Match", kind: "main", cell: ({ name }) => name },
          { title: "Handed in by", kind: "minor", cell: ({ officials }) => officials.join(", ") },
          {
            title: "Why",
            cell: ({ status }) =>
              status === "disputed" ? <Badge tone="bad">Officials differ</Badge> : <Badge>Needs a second</Badge>,
          },
          {
            title: "Actions",
            kind: "actions",
            cell: ({ match }) => (
              <button type="button" className="button" onClick={() => openMatch(match)}>
                Open
              </button>
            ),
          },
        ]}
      />
    </Section>
  );
}
