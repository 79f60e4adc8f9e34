import type { ReactNode } from "react";
import type { Schemas } from "../../api/client.ts";
import { Check, Field, NUMBER, type Option, Select } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import { sentence } from "../../kit/words.ts";

export type Division = Schemas["Division"];
type Eligibility = Division["eligibility"];
interface Bounds {
  min?: number;
  max?: number;
}

const GENDER_LIMITS: Option[] = [
  ["", "Any"],
  ["female", "Female"],
  ["male", "Male"],
  ["mixed", "Mixed: one of each"],
];

export function hasLimits({ gender, age, rating }: Eligibility): boolean {
  return Boolean(gender ?? age ?? rating);
}

function spanOf(what: string, { min, max }: Bounds): string {
  if (min === undefined) return `${what} up to ${max}`;
  return max === undefined ? `${what} from ${min}` : `${what} ${min} to ${max}`;
}

export function describeLimits({ entrants, gender, age, rating }: Eligibility): string {
  const ages = typeof age === "object" ? spanOf("aged", age) : age;
  const parts = [entrants && sentence(entrants), gender, ages, rating && spanOf("rated", rating)];
  return parts.filter(Boolean).join(", ") || "Anyone";
}

function readBounds(fields: Fields, name: string): Bounds | undefined {
  const [min, max] = [fields.number(`${name} min`), fields.number(`${name} max`)];
  if (min !== undefined && max !== undefined && min > max) throw new Error(`The lowest ${name} is above the highest.`);
  return (min ?? max) === undefined ? undefined : { min, max };
}

export function readEligibility(fields: Fields, before: Eligibility = {}): Eligibility {
  const rating = readBounds(fields, "rating");
  const [first_day, last_day] = [fields.text("first day"), fields.text("last day")];
  if (first_day && last_day && first_day > last_day) throw new Error("The first day for ages is after the last.");
  return {
    entrants: fields.text("entrants") as Eligibility["entrants"],
    gender: fields.text("gender") as Eligibility["gender"],
    age: fields.text("age group") ?? readBounds(fields, "age"),
    rating: rating && { ...rating, path: before.rating?.path },
    first_day,
    last_day,
  };
}

export function LimitBoxes({ eligibility = {} }: { eligibility?: Eligibility }): ReactNode {
  const { gender, age, rating, first_day, last_day } = eligibility;
  return (
    <details open={hasLimits(eligibility)}>
      <summary>Limits on gender, age and rating</summary>
      <div className="stack">
        <p className="hint">Checked when somebody enters. Those who have entered already are not checked again.</p>
        <Select label="Gender" name="gender" options={GENDER_LIMITS} defaultValue={gender} />
        <div className="fields">
          {typeof age === "string" ? (
            <Field label="Age group" name="age group" defaultValue={age} hint="Such as U18, O35 or 35O." />
          ) : (
            <>
              <Field {...NUMBER} min={0} label="Lowest age" name="age min" defaultValue={age?.min} />
              <Field {...NUMBER} min={0} label="Highest age" name="age max" defaultValue={age?.max} />
            </>
          )}
        </div>
        <div className="fields">
          <Field type="date" label="Ages count from" name="first day" defaultValue={first_day} />
          <Field type="date" label="Ages count until" name="last day" defaultValue={last_day} />
        </div>
        <p className="hint">With no dates, ages count on the days of the event.</p>
        <div className="fields">
          <Field {...NUMBER} step="any" label="Lowest rating" name="rating min" defaultValue={rating?.min} />
          <Field {...NUMBER} step="any" label="Highest rating" name="rating max" defaultValue={rating?.max} />
        </div>
      </div>
    </details>
  );
}

/** Shown only where one of these divisions has limits. */
export function WaiveLimits({ divisions }: { divisions: readonly Division[] }): ReactNode {
  const isLimited = divisions.some(({ eligibility }) => hasLimits(eligibility));
  return isLimited && <Check label="Let them in even if they are outside the division's limits" name="waive" />;
}

export function readWaiver(fields: Fields): { waive_checks?: true } {
  return fields.checked("waive") ? { waive_checks: true } : {};
}
