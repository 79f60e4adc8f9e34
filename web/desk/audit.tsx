import { History, Info, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { useRunsServer } from "../competition/competition.ts";
import { useWallClock } from "../competition/times.ts";
import { Boundary } from "../kit/boundary.tsx";
import { useChoice } from "../kit/choice.ts";
import { Dialog, FormButton, IconButton } from "../kit/dialog.tsx";
import { Tabs } from "../kit/fields.tsx";
import { Empty, Page } from "../kit/surfaces.tsx";
import { Table } from "../kit/table.tsx";
import { sentence } from "../kit/words.ts";
import { AuditDetails } from "./audit-details.tsx";

const PAGE_SIZE = 50;

function Undo({ event: { id, summary, type } }: { event: Schemas["Event"] }): ReactNode {
  return (
    <FormButton
      icon={Undo2}
      title={`Undo change ${id}`}
      submit="Undo it"
      done="Undone"
      danger
      listsLosses
      onSubmit={(send) => send("POST /audit/{id}/undo", { params: { id } })}
    >
      <p>{summary}</p>
      <p className="hint">
        {type.startsWith("delay.")
          ? "Matches go back to the times that they had before."
          : "The match goes back to how it stood before, and so do any later results that this cleared or swapped."}
      </p>
    </FormButton>
  );
}

function Trail({ view }: { view: string }): ReactNode {
  const [offset, setOffset] = useState(0);
  const [opened, open] = useState<Schemas["Event"]>();
  const clock = useWallClock();
  const query = { limit: PAGE_SIZE + 1, offset, type: view === "results" ? "result.recorded" : undefined };
  const { events } = useRead(view === "server" ? "GET /directory/audit" : "GET /audit", { query });
  if (events.length === 0) return <Empty icon={History} title="Nothing has happened yet" />;
  return (
    <>
      <Table
        label="Audit trail"
        rows={events.slice(0, PAGE_SIZE)}
        keyOf={({ id }) => id}
        columns={[
          { title: "Day", kind: "minor", cell: ({ at }) => clock.day(at) },
          { title: "Time", cell: ({ at }) => <time dateTime={at}>{clock.seconds(at)}</time> },
          { title: "Who", kind: "minor", cell: ({ actor }) => actor },
          { title: "What", kind: "main", cell: ({ summary }) => summary },
          {
            title: "Details",
            kind: "actions",
            cell: (event) => (
              <>
                {"undoable" in event && event.undoable === true && <Undo event={event} />}
                <IconButton icon={Info} label={`Details of change ${event.id}`} onClick={() => open(event)} />
              </>
            ),
          },
        ]}
      />
      <div className="row">
        <button type="button" className="button" disabled={offset === 0} onClick={() => setOffset(offset - PAGE_SIZE)}>
          Newer
        </button>
        <button
          type="button"
          className="button"
          disabled={events.length <= PAGE_SIZE}
          onClick={() => setOffset(offset + PAGE_SIZE)}
        >
          Older
        </button>
      </div>
      {opened && (
        <Dialog title={sentence(opened.type)} onClose={() => open(undefined)}>
          <p className="hint">{`By ${opened.actor}, ${clock.day(opened.at)} at ${clock.seconds(opened.at)}.`}</p>
          <AuditDetails event={opened} />
        </Dialog>
      )}
    </>
  );
}

export function Audit(): ReactNode {
  const [view, setView] = useChoice("show");
  const views = [
    ["", "Everything"],
    ["results", "Results"],
    ...(useRunsServer() ? [["server", "Whole server"] as const] : []),
  ] as const;
  return (
    <Page
      title="Audit trail"
      hint="Who changed what, newest first."
      actions={<Tabs label="Show" value={view} options={views} onChange={setView} />}
    >
      <Boundary key={view}>
        <Trail view={view} />
      </Boundary>
    </Page>
  );
}
