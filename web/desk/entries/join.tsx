import { type ReactNode, useState } from "react";
import { useOptionalRead } from "../../api/reads.ts";
import type { Send } from "../../api/writes.ts";
import { Dialog } from "../../kit/dialog.tsx";
import { Field, Select } from "../../kit/fields.tsx";
import { type Fields, Form } from "../../kit/form.tsx";
import { describePerson, type Person } from "./person-field.tsx";

const MAX_OFFERED = 8;

function FindOther({ person, onChoose }: { person: Person; onChoose(other: Person): void }): ReactNode {
  const [q, setQ] = useState("");
  const { data } = useOptionalRead("GET /people", q.trim() !== "" && { query: { q, limit: MAX_OFFERED + 1 } });
  const others = q.trim() === "" ? undefined : data?.people.filter(({ team_id }) => team_id !== person.team_id);
  return (
    <div className="stack">
      <Field label="Who else are they entered as?" value={q} onChange={({ target }) => setQ(target.value)} />
      {others?.length === 0 && <p className="hint">Nobody else has that name.</p>}
      {others?.slice(0, MAX_OFFERED).map((other) => (
        <button key={other.team_id} type="button" className="button" onClick={() => onChoose(other)}>
          <span className="clipped">{describePerson(other)}</span>
        </button>
      ))}
    </div>
  );
}

export interface Joining {
  person: Person;
  /** If this is not given, the dialog asks. */
  other?: Person;
}

interface JoinDialogProps extends Joining {
  /** With whatever the join has brought to light, such as a clash between two bookings. */
  onJoined(notices: string[]): void;
  onClose(): void;
}

export function JoinDialog({ person, other: given, onJoined, onClose }: JoinDialogProps): ReactNode {
  const [other, setOther] = useState(given);

  async function join(send: Send, fields: Fields, { team_id }: Person): Promise<void> {
    const body = { team_id, name: fields.text("name") };
    const { notices } = await send("POST /directory/teams/{id}/join", { params: { id: person.team_id }, body });
    onJoined(notices);
  }

  return (
    <Dialog title={`Join ${person.name}`} onClose={onClose}>
      {other ? (
        <Form
          submit="Join them"
          done="Joined"
          danger
          onDone={onClose}
          onSubmit={(send, fields) => join(send, fields, other)}
        >
          <p>
            {describePerson(person)} and {describePerson(other)} become one, in every competition. Their entries, pairs,
            squads and ranking points go together. This cannot be undone.
          </p>
          {person.name !== other.name && (
            <Select
              label="Name to use"
              name="name"
              options={[
                [person.name, person.name],
                [other.name, other.name],
                ["", "Keep each name where it is"],
              ]}
            />
          )}
        </Form>
      ) : (
        <FindOther person={person} onChoose={setOther} />
      )}
    </Dialog>
  );
}
