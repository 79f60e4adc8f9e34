import type { ReactNode } from "react";
import { Check, type Option, Select } from "../../kit/fields.tsx";
import { Notice } from "../../kit/surfaces.tsx";
import { count } from "../../kit/words.ts";
import { ListColumns } from "./list-columns.tsx";
import { ListRows } from "./list-rows.tsx";
import type { Choices, Choose, Preview } from "./list-source.ts";
import "./list-preview.css";

interface Props {
  preview: Preview;
  choices: Choices;
  choose: Choose;
}

const QUESTIONS: Record<"decimal" | "dates" | "duplicates", [label: string, options: Option[]]> = {
  decimal: [
    "Numbers are written",
    [
      ["point", "1,234.5"],
      ["comma", "1.234,5"],
    ],
  ],
  dates: [
    "Dates are written",
    [
      ["day-first", "Day first"],
      ["month-first", "Month first"],
    ],
  ],
  duplicates: [
    "Those already entered",
    [
      ["update", "Update them"],
      ["skip", "Leave as they are"],
    ],
  ],
};

/** Each is asked only where the list raises it, and stays once it is answered. */
function Questions({ preview, choices, choose }: Props): ReactNode {
  const { unsettled, rows, sheets } = preview;
  const raised = [...unsettled, ...(rows.some(({ repeats }) => repeats === "entry") ? ["duplicates"] : [])];
  const asked = (["duplicates", "dates", "decimal"] as const).filter((key) => raised.includes(key) || choices[key]);
  const hasSheets = sheets && sheets.names.length > 1;
  if (asked.length === 0 && !hasSheets) return null;
  return (
    <div className="fields">
      {hasSheets && (
        <Select
          label="Sheet"
          value={choices.sheet ?? sheets.read}
          options={sheets.names.map((name) => [name, name])}
          onChange={({ target }) =>
            choose({ sheet: target.value, columns: {}, people: {}, namesakes: [], omitted: [] })
          }
        />
      )}
      {asked.map((key) => (
        <Select
          key={key}
          label={QUESTIONS[key][0]}
          value={choices[key] ?? ""}
          options={[["", "Choose…"], ...QUESTIONS[key][1]]}
          onChange={({ target }) => choose({ [key]: target.value || undefined })}
        />
      ))}
    </div>
  );
}

export function ListPreview({ isCurrent, ...props }: Props & { isCurrent: boolean }): ReactNode {
  const { preview, choices, choose } = props;
  const { columns, rows, has_header, problems, notices } = preview;
  const isTable = has_header || columns.length > 1 || choices.header !== undefined;
  const faulty = rows.filter((row) => row.problems[0]).length;
  const offers = rows.flatMap(({ known }) => known).length;
  const omitted = choices.omitted?.length ?? 0;
  return (
    <section className="list-preview stack" aria-label="Preview" aria-busy={!isCurrent}>
      {problems.map((text) => (
        <Notice key={text} tone="bad">
          {text}
        </Notice>
      ))}
      {notices.map((text) => (
        <Notice key={text} tone="warn">
          {text}
        </Notice>
      ))}
      <Questions {...props} />
      {isTable && (
        <>
          <div>
            <h2>Columns</h2>
            <p className="hint">Anybody can read what is public. Only admins see the rest.</p>
          </div>
          <Check
            label="The list starts with headings"
            checked={choices.header === undefined ? has_header : choices.header === "true"}
            onChange={({ target }) => choose({ header: String(target.checked) })}
          />
          <ListColumns columns={columns} choices={choices} choose={choose} />
        </>
      )}
      {rows[0] && <h2>As they will be entered</h2>}
      {faulty > 0 && <Notice tone="bad">Put right or leave out {count(faulty, "row")} before adding the list.</Notice>}
      {(offers > 1 || choices.match_known) && (
        <Check
          label="Count known names as the same people"
          checked={choices.match_known !== "false"}
          onChange={({ target }) => choose({ match_known: String(target.checked), people: {} })}
        />
      )}
      {rows[0] && <ListRows {...props} />}
      {omitted > 0 && (
        <div className="row">
          <span className="hint">{count(omitted, "row")} left out.</span>
          <button type="button" className="button" onClick={() => choose({ omitted: [] })}>
            Put back
          </button>
        </div>
      )}
    </section>
  );
}
