import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useWallClock } from "../../competition/times.ts";
import { Check, Field, NUMBER, Select } from "../../kit/fields.tsx";
import { type Level, type Subjects, stateOf } from "./rules.ts";

const STATES = [
  ["", "No rule of its own"],
  ["published", "Published"],
  ["hidden", "Hidden"],
] as const;

interface Named {
  label: string;
  name: string;
}

export function Embargo({ label, name, time }: Named & { time?: string | null }): ReactNode {
  const clock = useWallClock();
  return (
    <Field
      label={label}
      name={name}
      type="datetime-local"
      step="any"
      defaultValue={time ? clock.toControl(time) : ""}
    />
  );
}

export function LevelFields({ label, name, level, hasRounds }: Named & { level?: Level; hasRounds?: true }): ReactNode {
  return (
    <div className="fields rule">
      <Select label={label} name={name} options={STATES} defaultValue={stateOf(level)} />
      <Embargo label={`${label}: not before`} name={`${name} embargo`} time={level?.embargo} />
      {hasRounds && (
        <Field
          label={`${label}: up to round`}
          name={`${name} rounds`}
          {...NUMBER}
          min={0}
          defaultValue={level?.round_limit ?? ""}
        />
      )}
    </div>
  );
}

export function StageFields({ stage, level }: { stage: Subjects["stages"][number]; level?: Level }): ReactNode {
  const { slug, name, brackets } = stage;
  return (
    <>
      <LevelFields label={name} name={`stage ${slug}`} level={level} hasRounds />
      <details open={Boolean(level?.seeding ?? level?.brackets)}>
        <summary>Parts of {name}</summary>
        <div className="stack">
          <LevelFields label={`Seeding of ${name}`} name={`seeding ${slug}`} level={level?.seeding} />
          {brackets.map((bracket, index) => (
            <LevelFields
              key={bracket}
              label={`${name}, ${bracket}`}
              name={`bracket ${slug} ${index}`}
              level={level?.brackets?.[bracket]}
              hasRounds
            />
          ))}
        </div>
      </details>
    </>
  );
}

/** Having a limit is a choice of its own, so that an empty list is never taken for "all". */
export function Limit({ label, name, isSet, children }: Named & { isSet: boolean; children: ReactNode }): ReactNode {
  const [isLimited, setLimited] = useState(isSet);
  return (
    <>
      <Check
        label={label}
        name={`only ${name}`}
        checked={isLimited}
        onChange={({ target }) => setLimited(target.checked)}
      />
      {isLimited && children}
    </>
  );
}

export function Days({ dates }: { dates: readonly string[] }): ReactNode {
  const [count, setCount] = useState(Math.max(1, dates.length));
  return (
    <>
      <div className="fields">
        {[...Array(count).keys()].map((index) => (
          <Field
            key={index}
            label={`Day ${index + 1}`}
            name="dates"
            type="date"
            max="9999-12-31"
            defaultValue={dates[index]}
          />
        ))}
      </div>
      <div className="row">
        <button type="button" className="button" onClick={() => setCount(count + 1)}>
          <Plus /> Add a day
        </button>
      </div>
    </>
  );
}
