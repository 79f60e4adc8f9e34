import type { ReactNode } from "react";
import { useRead } from "../../api/reads.ts";
import { useChoice } from "../../kit/choice.ts";
import { Editor } from "../../kit/editor.tsx";
import { Field, Picker } from "../../kit/fields.tsx";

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

export function Divisions(): ReactNode {
  return (
    <Editor
      title="Divisions"
      noun="division"
      hint="Parts with their own entries and draws, such as singles and doubles. Most competitions need only one."
      empty="Everybody is in one division."
      rows={useRead("GET /divisions").divisions}
      keyOf={({ slug }) => slug}
      nameOf={({ name }) => name}
      columns={[{ title: "Name", kind: "main", cell: ({ name }) => name }]}
      controls={(division) => <Field label="Name" name="name" defaultValue={division?.name} required />}
      read={(fields) => ({ name: fields.required("name") })}
      create={(send, body) => send("POST /divisions", { body })}
      change={(send, slug, body) => send("PATCH /divisions/{slug}", { params: { slug }, body })}
      remove={(send, slug) => send("DELETE /divisions/{slug}", { params: { slug } })}
    />
  );
}
