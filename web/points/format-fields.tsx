import { type ReactNode, useId, useState } from "react";
import { Field, Select } from "../kit/fields.tsx";

const USUAL: Record<string, string> = {
  "SET3-S:6/TB7": "Tennis",
  "SET3-S:6/TB7-F:TB10": "Tennis with a match tiebreak",
  "SET3-S:6NOAD/TB7-F:TB10": "No-ad tennis with a match tiebreak",
  "SET5-S:6/TB7-F:6/TB10": "Five sets",
  "SET3-S:4/TB5@3": "Sets to 4",
  "SET1-S:8/TB7": "One set to 8",
  "SET3-S:TB21": "Badminton",
  "SET5-S:TB11": "Table tennis",
  "SET3-S:TB11@RALLY": "Pickleball, rally scoring",
  "HAL2A-S:T45": "Two halves of 45 minutes",
};

/** One that is not among the usual ones is known only by the code that the organiser typed. */
export function formatName(code: string): string {
  return USUAL[code] ?? code;
}

/** Any code may be typed; the usual ones are offered. */
export function FormatField({ code }: { code?: string }): ReactNode {
  const list = useId();
  return (
    <>
      <Field label="Scoring format" name="match_format" list={list} defaultValue={code} placeholder="Optional" />
      <datalist id={list}>
        {Object.entries(USUAL).map(([value, label]) => (
          <option key={value} {...{ value, label }} />
        ))}
      </datalist>
    </>
  );
}

const OTHER = "other";

/** The usual ones by name, with a box for any other code. `none` says what it means to have no format. */
export function FormatChoice({ code = "", none }: { code?: string; none: string }): ReactNode {
  const [choice, choose] = useState(code === "" || code in USUAL ? code : OTHER);
  return (
    <>
      <Select
        label="Scored as"
        name={choice === OTHER ? undefined : "match_format"}
        options={[["", none], ...Object.entries(USUAL), [OTHER, "Another, by its code"]]}
        value={choice}
        onChange={({ target }) => choose(target.value)}
      />
      {choice === OTHER && <FormatField code={code} />}
    </>
  );
}

/** The usual ones alone, by name. */
export function FormatSelect({ code }: { code: string }): ReactNode {
  return <Select label="Matches are" name="match_format" defaultValue={code} options={Object.entries(USUAL)} />;
}
