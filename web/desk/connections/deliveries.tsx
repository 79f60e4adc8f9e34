import { type ReactNode, useState } from "react";
import type { Schemas } from "../../api/client.ts";
import { useOptionalRead } from "../../api/reads.ts";
import { useWallClock } from "../../competition/times.ts";
import { Dialog } from "../../kit/dialog.tsx";
import { Fault } from "../../kit/fault.tsx";
import { Badge } from "../../kit/surfaces.tsx";
import { Table } from "../../kit/table.tsx";
import { sentence } from "../../kit/words.ts";

/** An attempt to reach another system is no change to the competition, so no event tells of it. */
export const RECHECK_MS = 2000;

function Attempts({ id }: { id: string }): ReactNode {
  const { data, error } = useOptionalRead("GET /webhooks/{id}/deliveries", { params: { id } }, RECHECK_MS);
  const clock = useWallClock();
  if (!data) return error && <Fault error={error} />;
  if (data.deliveries.length === 0) return <p>Nothing has been sent yet.</p>;
  return (
    <Table
      label="Deliveries"
      rows={data.deliveries}
      keyOf={({ event, at }) => `${event} ${at}`}
      columns={[
        {
          title: "About",
          kind: "main",
          cell: ({ type, at, problem }) => (
            <>
              {sentence(type)}
              <p className="hint">{[`${clock.day(at)}, ${clock.seconds(at)}`, problem].filter(Boolean).join(" · ")}</p>
            </>
          ),
        },
        {
          title: "Outcome",
          cell: ({ problem }) => (problem ? <Badge tone="bad">Failed</Badge> : <Badge tone="good">Delivered</Badge>),
        },
      ]}
    />
  );
}

export function Deliveries({ webhook, host }: { webhook: Schemas["Webhook"]; host: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="button" onClick={() => setOpen(true)}>
        Deliveries<span className="unseen"> to {host}</span>
      </button>
      {isOpen && (
        <Dialog title={`Deliveries to ${host}`} onClose={() => setOpen(false)}>
          <Attempts id={webhook.id} />
        </Dialog>
      )}
    </>
  );
}
