import { type ReactNode, type SyntheticEvent, useEffect, useRef, useState } from "react";
import { useLocation } from "wouter";
import { randomKey } from "../../api/client.ts";
import { refresh } from "../../api/reads.ts";
import type { Send } from "../../api/writes.ts";
import type { Stage } from "../../competition/stages.tsx";
import { Field, Select } from "../../kit/fields.tsx";
import { Fields, Form } from "../../kit/form.tsx";
import { FormatField } from "../../points/format-fields.tsx";
import { FORMATS, type FormatName, FormatSettings, type NewStage, readSettings } from "./formats.tsx";
import { Preview } from "./preview.tsx";
import { readSeeding, SeedingChoice } from "./seeding.tsx";

const TYPING_MS = 250;
const TIES = [
  ["", "One match"],
  ["college", "A college tie"],
  ["duo", "A tie of two players"],
  ["laver-cup", "A Laver Cup tie"],
] as const;

function FormatChoice({ format, onChange }: { format: FormatName; onChange(format: FormatName): void }): ReactNode {
  const [showsAll, showAll] = useState(false);
  const shown = Object.entries(FORMATS).filter(([, { common }]) => common || showsAll);
  return (
    <fieldset>
      <legend>Format</legend>
      <div className="formats">
        {shown.map(([key, { name, hint }]) => (
          <label key={key} className="card">
            <input
              type="radio"
              name="format"
              value={key}
              checked={key === format}
              onChange={() => onChange(key as FormatName)}
            />
            <b>{name}</b>
            <span className="hint">{hint}</span>
          </label>
        ))}
        {!showsAll && (
          <button type="button" className="button" onClick={() => showAll(true)}>
            More formats
          </button>
        )}
      </div>
    </fieldset>
  );
}

function Intake({ earlier }: { earlier: readonly Stage[] }): ReactNode {
  const [from, setFrom] = useState(earlier.at(-1)?.slug ?? "");
  if (earlier.length === 0) return null;
  const options = earlier.map(({ slug, name }) => [slug, `The best of ${name}`] as const);
  return (
    <>
      <Select
        label="Who plays"
        name="from"
        value={from}
        options={[["", "Every entry"], ...options]}
        onChange={({ target }) => setFrom(target.value)}
      />
      {from && <Field label="How many qualify" name="top" type="number" min={2} placeholder="All" />}
    </>
  );
}

export function NewStageForm({
  division,
  earlier,
}: {
  division: string | undefined;
  earlier: readonly Stage[];
}): ReactNode {
  const [, navigate] = useLocation();
  const [format, setFormat] = useState<FormatName>("single-elimination");
  const [previewed, setPreviewed] = useState<NewStage>({ format, division, from: earlier.at(-1)?.slug });
  // Chosen here, so that the lot that is drawn is the one that was previewed.
  const [random_seed] = useState(randomKey);
  const timer = useRef<number>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);

  function read(fields: Fields): NewStage {
    const chosen = fields.required("format") as FormatName;
    const tie_format = fields.text("tie_format") as NewStage["tie_format"];
    const scoring = { match_format: fields.text("match_format"), tie_format };
    const intake = { division, from: fields.text("from"), top: fields.number("top") };
    const seeding = readSeeding(fields);
    return {
      ...readSettings(chosen, fields),
      ...intake,
      ...scoring,
      ...(seeding && { seeding, random_seed }),
      format: chosen,
      name: fields.text("name"),
    };
  }

  function previewSoon({ currentTarget }: SyntheticEvent): void {
    const form = currentTarget.querySelector("form");
    clearTimeout(timer.current);
    if (form) timer.current = window.setTimeout(() => setPreviewed(read(new Fields(form))), TYPING_MS);
  }

  async function create(send: Send, fields: Fields): Promise<void> {
    const { slug } = await send("POST /stages", { body: read(fields) });
    await refresh();
    navigate(`/bracket?stage=${slug}`);
  }

  return (
    <div className="stack" onChange={previewSoon}>
      <Form submit="Make the draw" done="The draw is made. Choose a match to enter its result." onSubmit={create}>
        <FormatChoice format={format} onChange={setFormat} />
        <div className="fields">
          <Field label="Name" name="name" placeholder="Optional" />
          <Intake earlier={earlier} />
          {earlier.length === 0 && (FORMATS[format]?.common || format === "level-based") && <SeedingChoice />}
          <FormatSettings format={format} />
          <FormatField />
          <Select label="Each match is" name="tie_format" options={TIES} />
        </div>
      </Form>
      <Preview body={previewed} />
    </div>
  );
}
