import { LifeBuoy, RotateCcw } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useOptionalRead } from "../../api/reads.ts";
import { useEntries } from "../../competition/entrants.tsx";
import type { Stage } from "../../competition/stages.tsx";
import { FormButton } from "../../kit/dialog.tsx";
import { Checks, Field, type Option, Select } from "../../kit/fields.tsx";
import { asOptions, useField } from "./field.ts";

const ANSWERS: Option[] = [
  ["yes", "Comes back in"],
  ["no", "Declines"],
];

const TERMS = {
  "Those out in the first round": { last_round: 1, unplayed: false },
  "Those out by the second round": { last_round: 2, unplayed: false },
  "Those who won no match": { max_wins: 0, unplayed: true },
  "Anybody who is out": { last_round: 1000, unplayed: true },
};
type Terms = keyof typeof TERMS;

export function Rebuy({ stage }: { stage: Stage }): ReactNode {
  const teams = useField(stage).map(({ code, name }): Option => {
    const answer = stage.rebuy_answers?.[code];
    return [code, answer === undefined ? name : `${name} (${answer ? "comes back in" : "has declined"})`];
  });
  if (stage.format !== "rebuy" || stage.finished) return null;
  return (
    <FormButton
      icon={RotateCcw}
      label="Rebuy"
      title="Take or decline a rebuy"
      submit="Save"
      done="Saved"
      onSubmit={(send, fields) =>
        send("PUT /stages/{stage}/rebuys/{code}", {
          params: { stage: stage.id, code: fields.required("code") },
          body: { rebuy: fields.text("rebuy") === "yes" },
        })
      }
    >
      <Select label="Team" name="code" options={teams} />
      <Select label="Their answer" name="rebuy" options={ANSWERS} hint="It counts if they lose in round 1 or 2." />
    </FormButton>
  );
}

function Volunteers({ stage }: { stage: Stage }): ReactNode {
  const entries = useEntries();
  const [terms, setTerms] = useState<Terms>("Those out in the first round");
  const { unplayed, ...limits } = TERMS[terms];
  const { data } = useOptionalRead("GET /stages/{stage}/consolation", {
    params: { stage: stage.id },
    query: { ...limits, unplayed: String(unplayed) },
  });
  const eligible = asOptions(data?.eligible.flatMap((code) => entries.get(code) ?? []) ?? []);
  return (
    <>
      <Select
        label="Open to"
        name="terms"
        options={Object.keys(TERMS).map((name) => [name, name])}
        value={terms}
        onChange={({ target }) => setTerms(target.value as Terms)}
      />
      <Checks label="Who wants to play" name="entries" options={eligible} />
      {data && eligible.length < 2 && <p className="hint">Fewer than two are eligible so far.</p>}
    </>
  );
}

export function Consolation({ stage }: { stage: Stage }): ReactNode {
  const hasNone = stage.format === "single-elimination" && !stage.playoffs;
  if (stage.consolation !== "voluntary" && (!hasNone || stage.played < 2)) return null;
  return (
    <FormButton
      icon={LifeBuoy}
      label="Draw a consolation"
      title={`Draw a consolation for ${stage.name}`}
      submit="Make the draw"
      done="The consolation is drawn"
      onSubmit={(send, fields) => {
        const entries = fields.all("entries");
        if (entries.length < 2) throw new Error("Tick at least two who want to play.");
        const body = { ...TERMS[fields.required("terms") as Terms], entries, name: fields.text("name") };
        return send("POST /stages/{stage}/consolation", { params: { stage: stage.id }, body });
      }}
    >
      <Volunteers stage={stage} />
      <Field label="Name" name="name" placeholder="Consolation" />
    </FormButton>
  );
}
