import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useOptionalRead } from "../../api/reads.ts";
import type { Entry } from "../../competition/entrants.tsx";
import { Check, Field, type Option, Select } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import { sentence } from "../../kit/words.ts";

type Details = Required<Pick<Entry, "attributes" | "personal">>;

interface Detail {
  key: string;
  value: unknown;
  isPrivate: boolean;
}

export const GENDERS: Option[] = [
  ["", "Not given"],
  ["female", "Female"],
  ["male", "Male"],
];

/** What a division's limits are judged by. A person has these boxes even when they are empty. */
const USUAL: Detail[] = [
  { key: "gender", value: undefined, isPrivate: false },
  { key: "birth_date", value: undefined, isPrivate: true },
  { key: "rating", value: undefined, isPrivate: false },
];

/** Lists and nested values, which programs put there, have no box and are kept as they are. */
function editableDetails({ attributes, personal = {}, members }: Entry): Detail[] {
  const stored = [attributes, personal].flatMap((values) =>
    Object.entries(values).map(([key, value]) => ({ key, value, isPrivate: values === personal })),
  );
  const usual = members.length > 0 ? USUAL.slice(-1) : USUAL;
  const missing = usual.filter(({ key }) => stored.every((detail) => detail.key !== key));
  return [...missing, ...stored.filter(({ value }) => typeof value !== "object" || value === null)];
}

function boxOf({ key, isPrivate }: Detail): string {
  return `${isPrivate ? "personal" : "attributes"} ${key}`;
}

/** Text stays text, so that a phone number keeps its leading zero. */
function typed(text: string, { key, value }: Detail): unknown {
  if (text === String(value)) return value;
  const isNumeric = typeof value === "number" || key === "rating";
  const number = Number(text.replace(/^(-?\d+),(\d{1,2})$/, "$1.$2"));
  if (!isNumeric) return text;
  if (Number.isFinite(number)) return number;
  throw new Error(`${sentence(key)} must be a number, such as 1500 or 4.5.`);
}

export function readDetails(fields: Fields, entry: Entry): Details {
  const details: Details = { attributes: { ...entry.attributes }, personal: { ...entry.personal } };
  const sideOf = (isPrivate: boolean): Details["personal"] => details[isPrivate ? "personal" : "attributes"];
  const editable = editableDetails(entry).filter((detail) => fields.checked(boxOf(detail)));
  for (const { key, isPrivate } of editable) delete sideOf(isPrivate)[key];
  for (const detail of editable) {
    const text = fields.text(boxOf(detail));
    if (text !== undefined) sideOf(fields.checked(`private ${boxOf(detail)}`))[detail.key] = typed(text, detail);
  }
  for (const [index, heading] of fields.all("new heading").entries()) {
    const [key, text] = [heading.trim(), fields.text(`new value ${index}`)];
    if (text === undefined) continue;
    if (key === "") throw new Error(`Say what “${text}” is.`);
    sideOf(fields.checked(`new private ${index}`))[key] = text;
  }
  return details;
}

function DetailBox({ detail }: { detail: Detail }): ReactNode {
  const { key, value, isPrivate } = detail;
  const isPublished = useOptionalRead("GET /publication", {}).data?.personal_fields?.includes(key);
  const box = { label: sentence(key), name: boxOf(detail), defaultValue: String(value ?? "") };
  const isDay = key === "birth_date" && /^(\d{4}-\d\d-\d\d)?$/.test(box.defaultValue);
  const isListed = key === "gender" && GENDERS.some(([gender]) => gender === box.defaultValue);
  return (
    <div className="detail">
      {isListed ? <Select {...box} options={GENDERS} /> : <Field {...box} type={isDay ? "date" : "text"} />}
      <Check
        label="Private"
        aria-label={`Keep ${box.label.toLowerCase()} private`}
        name={`private ${box.name}`}
        defaultChecked={isPrivate}
      />
      {isPublished && <p className="hint">Publishing shows this to everybody, even when it is private.</p>}
    </div>
  );
}

export function DetailBoxes({ entry }: { entry: Entry }): ReactNode {
  const [added, setAdded] = useState(0);
  return (
    <details>
      <summary>Details, public and private</summary>
      <div className="stack">
        <p className="hint">Only admins see what is private. Empty a box to remove that detail.</p>
        {editableDetails(entry).map((detail) => (
          <DetailBox key={boxOf(detail)} detail={detail} />
        ))}
        {[...Array(added).keys()].map((index) => (
          <div key={index} className="detail">
            <div className="fields">
              <Field label="What it is" name="new heading" placeholder="Phone" />
              <Field label="Value" name={`new value ${index}`} />
            </div>
            <Check label="Private" name={`new private ${index}`} defaultChecked />
          </div>
        ))}
        <div>
          <button type="button" className="button" onClick={() => setAdded(added + 1)}>
            <Plus /> Add a detail
          </button>
        </div>
      </div>
    </details>
  );
}
