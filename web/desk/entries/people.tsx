import { Merge, Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useOptionalRead, useRead } from "../../api/reads.ts";
import { useRunsServer } from "../../competition/competition.ts";
import { FormButton, IconButton } from "../../kit/dialog.tsx";
import { Fault } from "../../kit/fault.tsx";
import { Field, NUMBER, Search } from "../../kit/fields.tsx";
import { Notice, Section } from "../../kit/surfaces.tsx";
import { Table } from "../../kit/table.tsx";
import { type Double, keyOfDouble } from "./doubles.ts";
import { JoinDialog, type Joining } from "./join.tsx";
import { describePerson, type Person } from "./person-field.tsx";

const SHOWN = 100;

function TeamBoxes({ id }: { id: string }): ReactNode {
  const { name, number } = useRead("GET /directory/teams/{id}", { params: { id } });
  return (
    <>
      <Field
        label="Name"
        name="name"
        defaultValue={name}
        required
        hint="For new entries. Those already made keep theirs."
      />
      <Field {...NUMBER} min={1} label="Team number" name="number" defaultValue={number ?? ""} />
    </>
  );
}

function DirectoryActions({ person: { team_id: id, name, places } }: { person: Person }): ReactNode {
  const params = { id };
  return (
    <>
      <FormButton
        icon={Pencil}
        title={`Edit ${name}`}
        submit="Save"
        done="Saved"
        onSubmit={(send, fields) => {
          const body = { name: fields.required("name"), number: fields.number("number") ?? null };
          return send("PATCH /directory/teams/{id}", { params, body });
        }}
      >
        <TeamBoxes id={id} />
      </FormButton>
      {places.length === 0 && (
        <FormButton
          icon={Trash2}
          title={`Forget ${name}`}
          submit="Forget"
          done="Forgotten"
          danger
          onSubmit={(send) => send("DELETE /directory/teams/{id}", { params })}
        >
          <p>They are entered nowhere, and will no longer be offered. Any robots of theirs are deleted too.</p>
        </FormButton>
      )}
    </>
  );
}

function Everybody({ onJoin }: { onJoin(person: Person): void }): ReactNode {
  const [q, setQ] = useState("");
  const { data, error } = useOptionalRead("GET /people", { query: { q, limit: SHOWN } });
  const runsServer = useRunsServer();
  return (
    <Section
      title="Everybody known"
      hint="From every competition. Join two who are one person, to keep them off two courts and add up their points."
      actions={<Search label="Find a person or team" value={q} onChange={setQ} />}
    >
      {error && <Fault error={error} />}
      {data?.total === 0 && (
        <p className="empty slim hint">{q ? "Nobody has that name." : "Nobody has entered yet."}</p>
      )}
      {data && data.total > 0 && (
        <Table
          label="People"
          rows={data.people}
          keyOf={({ team_id }) => team_id}
          columns={[
            {
              title: "Name",
              kind: "main",
              cell: ({ name, places }) => (
                <>
                  <bdi>{name}</bdi>
                  <p className="hint">{places.join(", ") || "Not entered anywhere"}</p>
                </>
              ),
            },
            {
              title: "Actions",
              kind: "actions",
              cell: (person) => (
                <>
                  <IconButton icon={Merge} label={`Join ${person.name} with another`} onClick={() => onJoin(person)} />
                  {runsServer && <DirectoryActions person={person} />}
                </>
              ),
            },
          ]}
        />
      )}
      {data && data.total > SHOWN && <p className="hint">These are the first {SHOWN}. Search to find the others.</p>}
    </Section>
  );
}

export function People({ doubles, onDismiss }: { doubles: Double[]; onDismiss(double: Double): void }): ReactNode {
  const [joining, setJoining] = useState<Joining>();
  const [notices, setNotices] = useState<string[]>([]);
  return (
    <>
      {notices.map((notice) => (
        <Notice key={notice} tone="warn">
          {notice}
        </Notice>
      ))}
      {doubles.length > 0 && (
        <Section title="The same person?" hint="Until they are joined, these count as two people.">
          <ul className="grid">
            {doubles.map((double) => (
              <li key={keyOfDouble(double)} className="card padded stack double">
                <p>{describePerson(double.person)}</p>
                <p>{describePerson(double.namesake)}</p>
                <div className="row">
                  <button
                    type="button"
                    className="button primary"
                    onClick={() => setJoining({ person: double.person, other: double.namesake })}
                  >
                    Join<span className="unseen"> {double.person.name}</span>
                  </button>
                  <button type="button" className="button" onClick={() => onDismiss(double)}>
                    Different people
                  </button>
                </div>
              </li>
            ))}
          </ul>
        </Section>
      )}
      <Everybody onJoin={(person) => setJoining({ person })} />
      {joining && <JoinDialog {...joining} onJoined={setNotices} onClose={() => setJoining(undefined)} />}
    </>
  );
}
