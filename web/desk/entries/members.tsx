import { Plus, Users, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "../../api/reads.ts";
import type { Send } from "../../api/writes.ts";
import { type Entry, useEntries } from "../../competition/entrants.tsx";
import { Dialog, IconButton } from "../../kit/dialog.tsx";
import { Field } from "../../kit/fields.tsx";
import { type Fields, Form } from "../../kit/form.tsx";
import { Notice } from "../../kit/surfaces.tsx";
import { EditEntry } from "./edit-entry.tsx";
import { type Division, readWaiver, WaiveLimits } from "./eligibility.tsx";
import { type Person, PersonField, readPerson, type Slot } from "./person-field.tsx";
import { isLoose } from "./statuses.ts";

export type Kind = "player" | "pair" | "squad";

const SIZES = { player: 1, pair: 2, squad: 100 };
const MAX_OFFERED = 12;

/** The boxes for people who are not members yet. There is an empty one for as long as there is room. */
function useSlots(kind: Kind, room: number): [slots: Slot[], put: (id: number, slots: Omit<Slot, "id">[]) => void] {
  const [typed, setTyped] = useState<Slot[]>([]);
  const slots = [...typed];
  const isShort = (): boolean => (kind !== "squad" || slots.at(-1)?.name !== "") && slots.length < room;
  while (isShort()) slots.push({ id: Math.max(-1, ...slots.map(({ id }) => id)) + 1, name: "" });

  function put(id: number, [first, ...rest]: Omit<Slot, "id">[]): void {
    const next = Math.max(...slots.map((slot) => slot.id)) + 1;
    const filled = slots.flatMap((slot) => {
      if (slot.id === id)
        return [{ name: "", ...first, id }, ...rest.map((each, index) => ({ ...each, id: next + index }))];
      return rest.length > 0 && slot.name === "" ? [] : slot;
    });
    setTyped(filled);
  }
  return [slots, put];
}

interface MembersFormProps {
  kind: Kind;
  division: Division | undefined;
  /** The pair or squad to change. Without it, a new one is entered. */
  entry?: Entry;
  onDone(): void;
}

function MembersForm({ kind, division, entry, onDone }: MembersFormProps): ReactNode {
  const entries = useEntries();
  const { matches } = useRead("GET /matches");
  const [dropped, setDropped] = useState<string[]>([]);
  const kept = (entry?.members ?? []).flatMap(({ code, team_id }) =>
    dropped.includes(team_id) ? [] : (entries.get(code) ?? []),
  );
  const [slots, put] = useSlots(kind, SIZES[kind] - kept.length);
  const filled = slots.filter(({ name }) => name.trim() !== "");
  const peers = [...entries.values()].filter((each) => each.division === (division?.slug ?? each.division));
  const grouped = peers.flatMap(({ members }) => members);
  const taken = new Set((kind === "player" ? peers : grouped).map(({ team_id }) => team_id));
  const isFree = ({ team_id }: Person): boolean => !taken.has(team_id) || dropped.includes(team_id);
  const vacant = slots.find(({ name }) => name === "");
  const loose = peers.filter((each) => isLoose(each) && filled.every(({ name }) => name !== each.name));
  const hasPlayed = entry && matches.some(({ status, teams }) => status === "done" && teams.includes(entry.code));

  function save(send: Send, fields: Fields): Promise<unknown> {
    const members = [...kept.map(({ code }) => code), ...filled.map((slot) => readPerson(fields, slot))];
    const waiver = readWaiver(fields);
    if (members.length > SIZES[kind]) throw new Error(`That is too many names for one ${kind}.`);
    if (entry && kind === "pair" && members.length < 2) throw new Error("A pair needs two players.");
    if (entry) return send("PATCH /entries/{code}", { params: { code: entry.code }, body: { members, ...waiver } });

    const [query, name, [first]] = [{ division: division?.slug }, fields.text("name"), filled];
    if (kind === "squad" || members.length > 1)
      return send("POST /entries", { query, body: { name, members, ...waiver } });
    if (!first) throw new Error("Type a name first.");
    const status = kind === "pair" ? "unpaired" : undefined;
    return send("POST /entries", { query, body: { ...readPerson(fields, first), status, ...waiver } });
  }

  return (
    <Form
      submit={entry ? "Save" : "Add"}
      done={entry ? "Saved" : "Added"}
      onDone={onDone}
      onSubmit={(send, fields) => save(send, fields)}
    >
      {!entry && kind === "squad" && <Field label="Name of the squad" name="name" required />}
      {kept.length > 0 && (
        <ul>
          {kept.map((member) => (
            <li key={member.id} className="member">
              <bdi className="clipped">{member.name}</bdi>
              <EditEntry entry={member} />
              <IconButton
                icon={X}
                label={`Take out ${member.name}`}
                onClick={() => setDropped([...dropped, member.team_id])}
              />
            </li>
          ))}
        </ul>
      )}
      {slots.map((slot, index) => (
        <PersonField
          key={slot.id}
          label={kind === "player" ? "Player" : `Player ${kept.length + index + 1}`}
          {...{ slot, division, isFree }}
          onChange={(changed) => put(slot.id, [changed])}
          onNames={(names) =>
            put(
              slot.id,
              names.map((name) => ({ name })),
            )
          }
        />
      ))}
      {kind !== "player" && vacant && loose.length > 0 && (
        <div className="row">
          <span className="hint">Waiting:</span>
          {loose.slice(0, MAX_OFFERED).map(({ id, name, team_id }) => (
            <button
              key={id}
              type="button"
              className="button"
              onClick={() => put(vacant.id, [{ name, who: `${team_id} ${name}` }])}
            >
              <span className="clipped">{name}</span>
            </button>
          ))}
        </div>
      )}
      {!entry && kind === "pair" && <p className="hint">With one name, that player waits for a partner.</p>}
      {kind === "squad" && <p className="hint">You can paste a whole list of players, one to a line.</p>}
      {kind === "pair" && hasPlayed && dropped.length > 0 && (
        <Notice tone="warn">This pair has played. Its results, and their ranking points, pass to the new pair.</Notice>
      )}
      <WaiveLimits divisions={division ? [division] : []} />
    </Form>
  );
}

export function AddMembers({ kind, division }: Pick<MembersFormProps, "kind" | "division">): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <button type="button" className="button" onClick={() => setOpen(true)}>
        <Plus /> Add {kind}
      </button>
      {isOpen && (
        <Dialog title={`New ${kind}`} onClose={close}>
          <MembersForm {...{ kind, division }} onDone={close} />
        </Dialog>
      )}
    </>
  );
}

/** With no `label`, the button is only its icon. */
export function EditMembers({ entry, label }: { entry: Entry; label?: string }): ReactNode {
  const division = useRead("GET /divisions").divisions.find(({ slug }) => slug === entry.division);
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  const isPair = division?.entrants === "pairs" || entry.name === entry.members.map(({ name }) => name).join(" / ");
  const title = `Players of ${entry.name}`;
  return (
    <>
      {label ? (
        <button type="button" className="button" onClick={() => setOpen(true)}>
          <Users /> <span className="clipped">{label}</span>
        </button>
      ) : (
        <IconButton icon={Users} label={title} onClick={() => setOpen(true)} />
      )}
      {isOpen && (
        <Dialog title={title} onClose={close}>
          <MembersForm
            kind={isPair && entry.members.length <= 2 ? "pair" : "squad"}
            {...{ division, entry }}
            onDone={close}
          />
        </Dialog>
      )}
    </>
  );
}
