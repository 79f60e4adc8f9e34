import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "../../api/reads.ts";
import { drawable } from "../../competition/entrants.tsx";
import { Check, Picker } from "../../kit/fields.tsx";
import { Badge } from "../../kit/surfaces.tsx";
import { useFirst } from "../../kit/table.tsx";
import { count, sentence } from "../../kit/words.ts";
import type { Choices, Choose, Preview } from "./list-source.ts";

type Row = Preview["rows"][number];
type Offer = Row["known"][number];

interface Choosing {
  choices: Choices;
  choose: Choose;
}

interface Props extends Choosing {
  preview: Preview;
}

const FIRST_ROWS = 50;

function headingOf({ columns }: Preview, key: string): string {
  return columns.find((column) => column.key === key)?.heading ?? sentence(key);
}

/** As the column's heading and the value that was read from it. */
function Details({ preview, of }: { preview: Preview; of: Row["members"][number] }): ReactNode {
  const listed = (details: Record<string, unknown>): string =>
    preview.columns
      .flatMap(({ key, role, heading }) => {
        const value = details[key];
        if (value === undefined || role === "seed" || role === "team_number") return [];
        if (role !== "birth_date" || details.birth_date === undefined) return `${heading}: ${value}`;
        const day = new Date(String(details.birth_date));
        return `Born ${day.toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" })}`;
      })
      .join(" · ");
  const [open, kept] = [listed(of.attributes), listed(of.personal)];
  return (
    <>
      {open && <p className="hint">{open}</p>}
      {kept && (
        <p className="hint">
          <Lock role="img" aria-label="Private" /> {kept}
        </p>
      )}
    </>
  );
}

function KnownAs({ offer, choices, choose }: Choosing & { offer: Offer }): ReactNode {
  const { key, name, candidates } = offer;
  const chosen = choices.people?.[key] ?? offer.chosen ?? "new";
  const pick = (id: string): void => choose({ people: { ...choices.people, [key]: id } });
  const options = candidates.map(({ id, name: known, known_from }) => {
    return [id, `Same ${known} as in ${known_from.join(", ") || "the directory"}`] as const;
  });
  const [only] = options;
  if (only && options.length === 1) {
    return (
      <Check
        label={only[1]}
        checked={chosen === only[0]}
        onChange={({ target }) => pick(target.checked ? only[0] : "new")}
      />
    );
  }
  return (
    <Picker label={`Who ${name} is`} value={chosen} options={[["new", `A new ${name}`], ...options]} onChange={pick} />
  );
}

function Remedies({ row, preview, choices, choose }: Props & { row: Row }): ReactNode {
  const { omitted = [], namesakes = [] } = choices;
  const unconfirmed = preview.columns.find(({ number }) => number === row.unconfirmed);
  return (
    <div className="row">
      <button type="button" className="button" onClick={() => choose({ omitted: [...omitted, ...row.lines] })}>
        Leave out
      </button>
      {unconfirmed && (
        <button
          type="button"
          className="button"
          onClick={() => choose({ columns: { ...choices.columns, [unconfirmed.number]: unconfirmed.role } })}
        >
          Publish all names as they are
        </button>
      )}
      {row.repeats && (
        <button
          type="button"
          className="button"
          onClick={() => choose({ namesakes: [...namesakes, row.lines[0] ?? 0] })}
        >
          It is somebody else
        </button>
      )}
    </div>
  );
}

function ListRow({ row, place, preview, ...choosing }: Props & { row: Row; place: string }): ReactNode {
  const { name, emoji, code, members, action, changes, problems, notices, lines } = row;
  return (
    <li className={problems[0] && "tone-bad"}>
      <div className="list-name">
        <b>
          {drawable(emoji)} <bdi>{name || "No name"}</bdi>
        </b>
        {members[0] && (
          <Badge>{members.length === 2 && name.includes(" / ") ? "Pair" : count(members.length, "member")}</Badge>
        )}
        {action === "update" && <Badge tone="accent">Update</Badge>}
        {action === "keep" && <Badge>No change</Badge>}
        <span className="hint">{[place, code, `line ${lines[0]}`].filter(Boolean).join(" · ")}</span>
      </div>
      <Details preview={preview} of={row} />
      {members.map((member) => (
        <div key={member.name} className="list-member">
          <bdi>{member.name}</bdi>
          <Details preview={preview} of={member} />
        </div>
      ))}
      {changes[0] && <p className="hint">Changes: {changes.map((key) => headingOf(preview, key)).join(", ")}</p>}
      {row.known.map((offer) => (
        <KnownAs key={offer.key} offer={offer} {...choosing} />
      ))}
      {[...problems, ...notices].map((text) => (
        <p key={text} className={`list-remark ${problems.includes(text) ? "tone-bad" : "tone-warn"}`}>
          {text}
        </p>
      ))}
      {(problems[0] || notices[0]) && <Remedies row={row} preview={preview} {...choosing} />}
    </li>
  );
}

/** In a long list, the rows that need a look come first. */
export function ListRows(props: Props): ReactNode {
  const { rows } = props.preview;
  const { divisions } = useRead("GET /divisions");
  const isSpread = new Set(rows.map(({ division }) => division)).size > 1;
  const urgency = ({ problems, notices, known }: Row): number => (problems[0] ? 0 : notices[0] || known[0] ? 1 : 2);
  const [shown, more] = useFirst(
    rows.length > FIRST_ROWS ? rows.toSorted((a, b) => urgency(a) - urgency(b)) : rows,
    FIRST_ROWS,
  );
  return (
    <>
      <ol className="list-rows" aria-label="As they will be entered">
        {shown.map((row) => (
          <ListRow
            key={row.lines[0]}
            row={row}
            place={(isSpread && divisions.find(({ slug }) => slug === row.division)?.name) || ""}
            {...props}
          />
        ))}
      </ol>
      {more}
    </>
  );
}
