import type { ClipboardEvent, ReactNode } from "react";
import type { Schemas } from "../../api/client.ts";
import { useOptionalRead } from "../../api/reads.ts";
import { type Entry, useEntries } from "../../competition/entrants.tsx";
import { Field, NUMBER, type Option, Select } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import { Notice } from "../../kit/surfaces.tsx";
import { folded } from "../../kit/words.ts";
import { GENDERS } from "./details.tsx";
import type { Division } from "./eligibility.tsx";

export type Person = Schemas["Person"];

/** A box for one person's name. `id` names its controls, and stays the same as others come and go. */
export interface Slot {
  id: number;
  name: string;
  /** Which of those known by that name the organiser has chosen. */
  who?: string;
}

interface Applicant {
  name: string;
  team_id?: string;
  match_known?: boolean;
  attributes?: Record<string, unknown>;
  personal?: Record<string, unknown>;
}

const SOMEBODY_NEW = "new";
const MAX_SUGGESTIONS = 4;

function placesOf({ places }: Person): string {
  return places.slice(0, 3).join(", ") || "not entered anywhere";
}

export function describePerson(person: Person): string {
  return `${person.name} (${placesOf(person)})`;
}

/** A name that is sent before it has been looked up is matched by the server, as the box would have suggested. */
export function readPerson(fields: Fields, { id, name }: Slot): Applicant {
  const chosen = fields.text(`who ${id}`);
  const [team_id, ...spelling] = chosen?.split(" ") ?? [];
  const [gender, rating, birth_date] = [
    fields.text(`gender ${id}`),
    fields.number(`rating ${id}`),
    fields.text(`born ${id}`),
  ];
  return {
    ...(spelling.length > 0 ? { team_id, name: spelling.join(" ") } : { name }),
    match_known: chosen !== SOMEBODY_NEW,
    ...((gender ?? rating) !== undefined && { attributes: { gender, rating } }),
    ...(birth_date && { personal: { birth_date } }),
  };
}

interface NeededProps {
  id: number;
  label: string;
  division: Division | undefined;
  /** Their entry in this competition, if they have one. */
  known: Entry | undefined;
}

/** What the division's limits need to know of somebody, and the competition does not. */
function NeededDetails({ id, label, division, known }: NeededProps): ReactNode {
  const limits = division?.eligibility ?? {};
  const { attributes = {}, personal = {} } = known ?? {};
  const gender = limits.gender && !(personal.gender ?? attributes.gender);
  const age = limits.age && !personal.birth_date;
  const rating = limits.rating && !limits.rating.path && attributes.rating === undefined;
  if (!gender && !age && !rating) return null;
  const of = label.toLowerCase();
  return (
    <div className="fields">
      {gender && <Select label={`Gender of ${of}`} name={`gender ${id}`} options={GENDERS} />}
      {age && <Field type="date" label={`Birth date of ${of}`} name={`born ${id}`} />}
      {rating && <Field {...NUMBER} step="any" label={`Rating of ${of}`} name={`rating ${id}`} />}
    </div>
  );
}

interface PersonFieldProps {
  label: string;
  slot: Slot;
  division: Division | undefined;
  /** Whether somebody known could take this place. */
  isFree(person: Person): boolean;
  onChange(slot: Slot): void;
  /** For several names that are pasted at once. */
  onNames?(names: string[]): void;
}

/** A name that is already known, here or in another competition, is offered as the same person. */
export function PersonField({ label, slot, division, isFree, onChange, onNames }: PersonFieldProps): ReactNode {
  const { id, name } = slot;
  const q = name.trim();
  const { data, isPlaceholderData } = useOptionalRead("GET /people", q !== "" && { query: { q, limit: 20 } });
  const isPerson = ({ is_group }: Person): boolean => !is_group;
  const named = (q !== "" && !isPlaceholderData && data?.named.filter(isPerson)) || [];
  const free = named.filter(isFree).sort((a, b) => b.here.length - a.here.length || b.places.length - a.places.length);
  const similar = (q.length > 1 && named.length === 0 && data?.people.filter(isPerson).filter(isFree)) || [];
  const hasNamesakes = similar.some((person) => folded(person.name).startsWith(folded(`${q} (`)));
  const choiceOf = (person: Person): string => `${person.team_id} ${person.name}`;
  const options: Option[] = [
    ...free.map((person): Option => [choiceOf(person), `The same person (${placesOf(person)})`]),
    [SOMEBODY_NEW, "Somebody else with the same name"],
  ];
  const [who] = options.find(([value]) => value === slot.who) ?? options[0] ?? [];
  const known = useEntries().get(free.find((person) => choiceOf(person) === who)?.here[0]?.code ?? "");
  const taken = named.find((person) => !isFree(person));

  function paste(event: ClipboardEvent): void {
    const names = event.clipboardData
      .getData("text")
      .split(/[\r\n/]+/)
      .map((each) => each.trim())
      .filter(Boolean);
    if (!onNames || names.length < 2) return;
    event.preventDefault();
    onNames(names);
  }

  return (
    <div className="stack">
      <Field
        label={label}
        value={name}
        maxLength={300}
        onChange={({ target }) => onChange({ id, name: target.value })}
        onPaste={paste}
      />
      {hasNamesakes && <Notice tone="warn">Choose which {q} this is, or they count as somebody new.</Notice>}
      {similar.length > 0 && (
        <div className="row">
          {similar.slice(0, MAX_SUGGESTIONS).map((person) => (
            <button
              key={person.team_id}
              type="button"
              className="button"
              onClick={() => onChange({ id, name: person.name, who: choiceOf(person) })}
            >
              <span className="clipped">{describePerson(person)}</span>
            </button>
          ))}
        </div>
      )}
      {named.length > 0 && (
        <Select
          label={`Who is ${q}?`}
          name={`who ${id}`}
          options={options}
          value={who}
          onChange={({ target }) => onChange({ ...slot, who: target.value })}
          hint={taken && `${taken.name} already has a place in this division, and cannot take a second.`}
        />
      )}
      {q !== "" && <NeededDetails {...{ id, label, division, known }} />}
    </div>
  );
}
