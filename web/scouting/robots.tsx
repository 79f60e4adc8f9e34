import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import { type Entry, useEntries, useEntryOptions } from "../competition/entrants.tsx";
import { Boundary } from "../kit/boundary.tsx";
import { useChoice } from "../kit/choice.ts";
import { Editor } from "../kit/editor.tsx";
import { Field, Picker } from "../kit/fields.tsx";
import { Badge } from "../kit/surfaces.tsx";

const UNNAMED = "Unnamed robot";

function RobotsOf({ entry: { name, team_id, robot_id } }: { entry: Entry }): ReactNode {
  const team = { id: team_id };
  return (
    <Editor
      title={`Robots of ${name}`}
      noun="robot"
      hint="They stay with the team from one competition to the next."
      empty="None has been noted."
      rows={useRead("GET /directory/teams/{id}/robots", { params: team }).robots}
      keyOf={({ id }) => id}
      nameOf={(robot) => robot.name ?? UNNAMED}
      columns={[
        { title: "Robot", kind: "main", cell: (robot) => robot.name ?? UNNAMED },
        { title: "Entered", cell: ({ id }) => id === robot_id && <Badge tone="good">Here</Badge> },
      ]}
      controls={(robot) => <Field label="Name" name="name" defaultValue={robot?.name ?? ""} required />}
      read={(fields) => ({ name: fields.required("name") })}
      create={(send, body) => send("POST /directory/teams/{id}/robots", { params: team, body })}
      change={(send, id, body) => send("PATCH /directory/robots/{id}", { params: { id }, body })}
      remove={(send, id) => send("DELETE /directory/robots/{id}", { params: { id } })}
    />
  );
}

export function Robots(): ReactNode {
  const [[code, choose], options] = [useChoice("team"), useEntryOptions()];
  const entry = useEntries().get(code || (options[0]?.[0] ?? ""));
  if (!entry) return <p className="empty slim hint">Robots can be noted once their teams have entered.</p>;
  return (
    <>
      <div className="row">
        <Picker label="Team" value={entry.code} options={options} onChange={choose} />
      </div>
      <Boundary key={entry.id}>
        <RobotsOf entry={entry} />
      </Boundary>
    </>
  );
}
