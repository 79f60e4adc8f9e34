import { type ReactNode, useState } from "react";
import { Field, NUMBER, type Option, Select } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import type { NewStage } from "./formats.tsx";

type TieFormat = NewStage["tie_format"];

const OWN = "own";
const TIES: Option[] = [
  ["", "One match"],
  ["college", "A college tie"],
  ["duo", "A tie of two players"],
  ["laver-cup", "A Laver Cup tie"],
  [OWN, "A tie of singles and doubles"],
];
const KINDS = [
  { name: "Singles", type: "singles", usual: 4 },
  { name: "Doubles", type: "doubles", usual: 1 },
] as const;

export function TieFormatChoice({ given }: { given?: TieFormat }): ReactNode {
  const collections = given instanceof Object ? given.collections : undefined;
  const [choice, choose] = useState(typeof given === "string" ? given : collections ? OWN : "");
  const countOf = (type: string): number | undefined =>
    collections?.reduce((total, each) => total + (each.type === type ? each.count : 0), 0);
  return (
    <>
      <Select
        label="Each match is"
        name="tie_format"
        options={TIES}
        value={choice}
        onChange={({ target }) => choose(target.value)}
      />
      {choice === OWN &&
        KINDS.map(({ name, type, usual }) => (
          <Field
            key={type}
            label={`${name} in a tie`}
            name={type}
            {...NUMBER}
            min={0}
            defaultValue={countOf(type) ?? usual}
          />
        ))}
    </>
  );
}

export function readTieFormat(fields: Fields): TieFormat {
  const choice = fields.text("tie_format");
  if (choice !== OWN) return choice as TieFormat;
  const collections = KINDS.map(({ name, type }) => ({ name, type, count: fields.number(type) ?? 0 }));
  return { collections: collections.filter(({ count }) => count > 0) };
}
