import { Pencil, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Schemas } from "../../api/client.ts";
import { useRead } from "../../api/reads.ts";
import { useWallClock } from "../../competition/times.ts";
import { FormButton } from "../../kit/dialog.tsx";
import { Field } from "../../kit/fields.tsx";
import { Section } from "../../kit/surfaces.tsx";
import { Table } from "../../kit/table.tsx";

type Tiebreaker = Schemas["Timetable"]["tiebreakers"][number];

function Actions({ stage, name, kept, start_time }: Tiebreaker): ReactNode {
  const [clock, query] = [useWallClock(), { stage }];
  return (
    <>
      <FormButton
        icon={kept ? Pencil : Plus}
        title={`${kept ? "Change" : "Set"} the tiebreaker of ${name}`}
        submit="Save"
        done="Saved"
        onSubmit={(send, fields) => {
          const start = fields.text("start");
          return send("PUT /tiebreaker", { query, body: { start_time: start ? clock.fromControl(start) : null } });
        }}
      >
        <Field
          label="Its slot starts"
          name="start"
          data-field="start_time"
          type="datetime-local"
          step="any"
          defaultValue={start_time ? clock.toControl(start_time) : ""}
          hint="With no time, it is played whenever it is ready."
        />
      </FormButton>
      {kept && (
        <FormButton
          icon={Trash2}
          title={`Delete the tiebreaker of ${name}`}
          submit="Delete tiebreaker"
          done="Deleted"
          danger
          listsLosses
          onSubmit={(send) => send("DELETE /tiebreaker", { query })}
        >
          <p>A tied final will then not be played again.</p>
        </FormButton>
      )}
    </>
  );
}

export function Tiebreakers(): ReactNode {
  const { tiebreakers } = useRead("GET /timetable");
  const clock = useWallClock();
  if (tiebreakers.length === 0) return null;
  function slotOf({ kept, start_time }: Tiebreaker): string {
    if (start_time) return clock.when(start_time);
    return kept ? "When it is ready" : "None";
  }
  return (
    <Section title="Tiebreaker" hint="A slot for playing the final again. It shows only if the final is tied.">
      <Table
        label="Tiebreakers"
        rows={tiebreakers}
        keyOf={({ stage }) => stage}
        columns={[
          { title: "Stage", cell: ({ name }) => name },
          { title: "Slot", kind: "main", cell: slotOf },
          { title: "Actions", kind: "actions", cell: (row) => <Actions {...row} /> },
        ]}
      />
    </Section>
  );
}
