import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { Body } from "../api/client.ts";
import { serverNow } from "../api/clock.ts";
import { useRead } from "../api/reads.ts";
import type { Send } from "../api/writes.ts";
import { useCompetition } from "../competition/competition.ts";
import { useEntryOptions } from "../competition/entrants.tsx";
import { useMatchNames } from "../competition/match-names.ts";
import { codesIn, nowAndNext, useMatches } from "../competition/matches.ts";
import { FormButton } from "../kit/dialog.tsx";
import { Check, Field, type Option, Select, TextArea } from "../kit/fields.tsx";
import { Form } from "../kit/form.tsx";
import { Stepper } from "../kit/stepper.tsx";
import { toast } from "../kit/toast.tsx";
import { sentence } from "../kit/words.ts";
import { useDraft } from "../outbox/official.ts";
import { type Leaf, nested } from "./attributes.ts";

/** Text for a number, as it is typed; a boolean for a yes or no. */
type Observed = Record<string, string | boolean>;

interface Typed {
  match?: string;
  entry?: string;
  notes?: string;
  observed?: Observed;
}

/** The form asks for whatever any record has held, so that scouts come to collect the same things. */
function useBlank(): Observed {
  const kinds = useRead("GET /summary").teams.flatMap(({ statistics }) => Object.entries(statistics));
  kinds.sort(([a], [b]) => a.localeCompare(b));
  return Object.fromEntries(kinds.map(([path, { kind }]) => [path, kind === "yes_no" ? false : ""]));
}

function newRecordId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

function spoken(value: string | boolean): string | number {
  if (typeof value === "string") return Number(value);
  return value ? "yes" : "no";
}

export function RecordForm(): ReactNode {
  const { fullNameOf } = useMatchNames();
  const [typed = {}, store] = useDraft<Typed>(`record:${useCompetition().id}`, "A scouting record");
  const [matches, everybody] = [useMatches(), useEntryOptions()];
  const { on, next, done } = nowAndNext(matches, serverNow());
  const match = matches.find(({ id }) => id === typed.match) ?? on[0] ?? next[0] ?? done[0] ?? matches[0];
  const inMatch = everybody.filter(([code]) => match && codesIn(match).includes(code));
  const teams = inMatch.length > 0 ? inMatch : everybody;
  const entry = teams.some(([code]) => code === typed.entry) ? (typed.entry ?? "") : "";
  const observed = { ...useBlank(), ...typed.observed };
  // Typing pins the match, which would otherwise move on with the clock.
  const type = (change: Typed): void => store({ ...typed, match: match?.id, ...change });
  const observe = (path: string, value: string | boolean): void =>
    type({ observed: { ...typed.observed, [path]: value } });

  async function save(send: Send): Promise<void> {
    const values = Object.entries(observed).map(
      ([path, value]): Leaf => [path.split("."), typeof value === "string" ? Number(value) : value],
    );
    const body: Body<"POST /records"> = {
      // Unlike the outbox's key, this still counts it once if the scout's token is replaced meanwhile.
      id: newRecordId(),
      match: match?.id ?? "",
      entry,
      notes: typed.notes || null,
      attributes: nested(values),
    };
    const figures = Object.entries(observed).map(([path, value]) => `${sentence(path)} ${spoken(value)}`);
    // From here on the outbox has it, and a reload must not offer it to be saved a second time.
    store(undefined);
    try {
      const saved = await send.viaOutbox({
        kind: "record",
        route: "POST /records",
        input: { body },
        title: `Record of ${entry} in ${match && fullNameOf(match)}`,
        detail: [...figures, typed.notes].filter(Boolean).join(", "),
      });
      if (saved) toast("Saved");
    } catch (refusal) {
      store(typed);
      throw refusal;
    }
  }

  const addObservation = (
    <FormButton
      icon={Plus}
      label="Track something"
      title="Track something new"
      submit="Add"
      onSubmit={(_, fields) =>
        observe(
          fields.required("path").toLowerCase().replace(/\s+/g, "_"),
          fields.text("kind") === "yes_no" ? false : "",
        )
      }
    >
      <Field label="What" name="path" placeholder="Goals" required />
      <Select
        label="Kind"
        name="kind"
        options={[
          ["number", "A count"],
          ["yes_no", "Yes or no"],
        ]}
      />
    </FormButton>
  );
  return (
    <div className="card padded">
      <Form submit="Save record" onSubmit={save} actions={addObservation}>
        <div className="fields">
          <Select
            label="Match"
            value={match?.id}
            options={matches.map((each) => [each.id, fullNameOf(each)])}
            onChange={({ target }) => type({ match: target.value })}
            required
          />
          <Select
            label="Team"
            value={entry}
            options={[["", "Choose…"], ...teams.map(([code, name]): Option => [code, `${code} · ${name}`])]}
            onChange={({ target }) => type({ entry: target.value })}
            required
          />
        </div>
        {Object.entries(observed).map(([path, value]) =>
          typeof value === "boolean" ? (
            <Check
              key={path}
              label={sentence(path)}
              checked={value}
              onChange={({ target }) => observe(path, target.checked)}
            />
          ) : (
            <Stepper
              key={path}
              label={sentence(path)}
              value={value}
              step="any"
              onChange={(text) => observe(path, text)}
            />
          ),
        )}
        <TextArea
          label="Notes"
          rows={2}
          value={typed.notes ?? ""}
          onChange={({ target }) => type({ notes: target.value })}
        />
      </Form>
    </div>
  );
}
