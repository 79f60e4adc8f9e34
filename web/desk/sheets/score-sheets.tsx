import "./sheets.css";
import { Plus, Printer, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { addressOf, type Schemas } from "../../api/client.ts";
import { useRead } from "../../api/reads.ts";
import { useStageName } from "../../competition/stages.tsx";
import { IconButton } from "../../kit/dialog.tsx";
import { Editor } from "../../kit/editor.tsx";
import { Check, Field, NUMBER, Select } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import { Page } from "../../kit/surfaces.tsx";
import { freeSlug } from "../../kit/words.ts";

type SheetField = Schemas["SheetField"];

const KINDS = [
  ["counter", "A count"],
  ["flag", "Yes or no"],
] as const;

/** Rows are named by number: `label.3` and `points.3` belong together, and `row` lists the numbers. */
function FieldRows({ fields }: { fields: readonly SheetField[] }): ReactNode {
  const [rows, setRows] = useState(fields.length > 0 ? [...fields.keys()] : [0]);
  const [made, setMade] = useState(rows.length);
  function add(): void {
    setRows([...rows, made]);
    setMade(made + 1);
  }
  return (
    <>
      <ol className="stack sheet-fields">
        {rows.map((row) => (
          <li key={row}>
            <Field
              label="What is scored"
              name={`label.${row}`}
              defaultValue={fields[row]?.label}
              placeholder="Goals"
              required
            />
            <Select label="Kind" name={`kind.${row}`} defaultValue={fields[row]?.kind} options={KINDS} />
            <Field
              {...NUMBER}
              label="Points each"
              name={`points.${row}`}
              step="any"
              defaultValue={fields[row]?.points ?? 1}
              required
            />
            <Field {...NUMBER} label="Team limit" name={`max.${row}`} min={0} defaultValue={fields[row]?.max} />
            <Field
              {...NUMBER}
              label="Match limit"
              name={`match_max.${row}`}
              min={0}
              defaultValue={fields[row]?.match_max}
            />
            <IconButton
              icon={X}
              label="Remove this line"
              onClick={() => setRows(rows.filter((other) => other !== row))}
            />
            <input type="hidden" name="row" value={row} />
            <input type="hidden" name={`key.${row}`} value={fields[row]?.key ?? ""} />
            <input type="hidden" name={`min.${row}`} value={fields[row]?.min ?? ""} />
          </li>
        ))}
      </ol>
      <button type="button" className="button more" onClick={add}>
        <Plus /> Add a line
      </button>
    </>
  );
}

/** A line keeps its key when it is renamed, so that sheets already filled in still read. */
function readFields(form: Fields): SheetField[] {
  const taken = form.all("row").map((row) => form.required(`key.${row}`).replaceAll("_", "-"));
  return form.all("row").map((row) => {
    const label = form.required(`label.${row}`);
    const slug = freeSlug(label.replace(/^[^a-z]+/i, "").slice(0, 28), taken, "line");
    taken.push(slug);
    return {
      key: form.text(`key.${row}`) ?? slug.replaceAll("-", "_"),
      label,
      kind: form.text(`kind.${row}`) === "flag" ? "flag" : "counter",
      points: form.number(`points.${row}`) ?? 0,
      min: form.number(`min.${row}`),
      max: form.number(`max.${row}`),
      match_max: form.number(`match_max.${row}`),
    };
  });
}

export function ScoreSheets(): ReactNode {
  const stageName = useStageName();
  const { score_sheets: sheets } = useRead("GET /score-sheets");
  const stages = [
    ["", "Every stage"] as const,
    ...useRead("GET /stages").stages.map((stage) => [stage.slug, stageName(stage)] as const),
  ];
  const scopeOf = ({ stage }: Schemas["ScoreSheet"]): string =>
    stages.find(([slug]) => slug === (stage ?? ""))?.[1] ?? "";
  const print = sheets.length > 0 && (
    <a className="button" href={addressOf("GET /print/sheets")} target="_blank" rel="noopener">
      <Printer /> Print one for each match
    </a>
  );
  return (
    <Page
      title="Score sheets"
      hint="Say what is counted in your game. Officials then count, and the score works itself out."
      actions={print}
    >
      <Editor
        title="Sheets"
        noun="sheet"
        empty="With no sheet, officials type each team's score."
        rows={sheets}
        keyOf={({ name }) => name}
        nameOf={({ name }) => `the sheet ${name}`}
        columns={[
          { title: "Used for", cell: scopeOf },
          {
            title: "Lines",
            kind: "main",
            cell: ({ fields }) => fields.map(({ label, points }) => `${label} (${points})`).join(", "),
          },
          { title: "Officials", kind: "minor number", cell: ({ officials }) => officials },
        ]}
        controls={(sheet) => (
          <>
            <Select label="Used for" name="stage" defaultValue={sheet?.stage ?? ""} options={stages} />
            <FieldRows fields={sheet?.fields ?? []} />
            <Check
              label="Two officials must enter the same before it counts"
              name="two"
              defaultChecked={sheet?.officials === 2}
            />
          </>
        )}
        read={(form) => ({
          stage: form.text("stage") ?? null,
          officials: form.checked("two") ? 2 : 1,
          fields: readFields(form),
        })}
        create={(send, body) =>
          send("POST /score-sheets", {
            body: {
              ...body,
              name: freeSlug(
                body.stage ?? "",
                sheets.map(({ name }) => name),
                "game",
              ),
            },
          })
        }
        change={(send, name, body) => send("PATCH /score-sheets/{name}", { params: { name }, body })}
        remove={(send, name) => send("DELETE /score-sheets/{name}", { params: { name } })}
      />
    </Page>
  );
}
