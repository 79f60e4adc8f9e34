import { type ReactNode, useState } from "react";
import { useRead } from "../../api/reads.ts";
import { useChoice } from "../../kit/choice.ts";
import { Editor } from "../../kit/editor.tsx";
import { Field, type Option, Picker, Select } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import { folded, freeSlug } from "../../kit/words.ts";
import { type Division, describeLimits, LimitBoxes, readEligibility } from "./eligibility.tsx";

const ENTRANTS: Option[] = [
  ["", "Anyone"],
  ["singles", "Singles"],
  ["pairs", "Pairs"],
  ["squads", "Squads"],
];

const SUGGESTIONS: [entrants: string, words: RegExp][] = [
  ["pairs", /\b(doubles?(?![ -](elim|round|k\.?o|knock))|pairs?|dobles|parejas|paires)\b|doppel\b/],
  ["squads", /\b(squads?|teams?|equipes?|equipos?)\b|mannschaft/],
  ["singles", /\b(singles|simples?|individuale?s?)\b|einzel\b/],
];

/** The slug in `?division=`, or else the first, and a control that changes it. Most competitions never see one. */
export function useDivisionChoice(): [slug: string | undefined, control: ReactNode] {
  const { divisions } = useRead("GET /divisions");
  const [chosen, choose] = useChoice("division");
  const slug = (divisions.find((each) => each.slug === chosen) ?? divisions[0])?.slug;
  const options = divisions.map((each) => [each.slug, each.name] as const);
  return [slug, <Picker key="division" label="Division" value={slug ?? ""} options={options} onChange={choose} />];
}

/** With no divisions declared, everything is in the one. */
export function inDivision<Row extends { division: string }>(rows: Iterable<Row>, slug: string | undefined): Row[] {
  return [...rows].filter(({ division }) => slug === undefined || division === slug);
}

export function divisionQuery(slug: string | undefined): string {
  return slug === undefined ? "" : `?division=${slug}`;
}

/** A new division's name suggests what it is for, until the organiser chooses. */
function Controls({ division }: { division?: Division }): ReactNode {
  const [name, setName] = useState(division?.name ?? "");
  const [chosen, choose] = useState<string | undefined>(division && (division.eligibility.entrants ?? ""));
  const [suggested = ""] = SUGGESTIONS.find(([, words]) => words.test(folded(name))) ?? [];
  return (
    <>
      <Field label="Name" name="name" value={name} onChange={({ target }) => setName(target.value)} required />
      <Select
        label="Who enters"
        name="entrants"
        options={ENTRANTS}
        value={chosen ?? suggested}
        onChange={({ target }) => choose(target.value)}
        hint="Among pairs, “Ana Silva / Bo Lind” is two people."
      />
      <LimitBoxes eligibility={division?.eligibility} />
    </>
  );
}

export function Divisions(): ReactNode {
  const { divisions } = useRead("GET /divisions");

  function read(fields: Fields, before?: Division): Pick<Division, "name" | "slug" | "eligibility"> {
    const name = fields.required("name");
    if (divisions.some((other) => other.id !== before?.id && folded(other.name) === folded(name))) {
      throw new Error(`There is already a division called ${name}.`);
    }
    const taken = divisions.map(({ slug }) => slug);
    const slug = before?.slug ?? freeSlug(name, taken, "division");
    return { name, slug, eligibility: readEligibility(fields, before?.eligibility) };
  }

  return (
    <Editor
      title="Divisions"
      noun="division"
      hint="Parts with their own entries and draws, such as singles and doubles. Most competitions need only one."
      empty="Everybody is in one division."
      rows={divisions}
      keyOf={({ slug }) => slug}
      nameOf={({ name }) => name}
      columns={[
        {
          title: "Name",
          kind: "main",
          cell: ({ name, eligibility }) => (
            <>
              {name}
              <p className="hint">{describeLimits(eligibility)}</p>
            </>
          ),
        },
      ]}
      controls={(division) => <Controls division={division} />}
      read={read}
      create={(send, body) => send("POST /divisions", { body })}
      change={(send, slug, body) => send("PATCH /divisions/{slug}", { params: { slug }, body })}
      remove={(send, slug) => send("DELETE /divisions/{slug}", { params: { slug } })}
    />
  );
}
