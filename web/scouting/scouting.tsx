import { Binoculars, Download } from "lucide-react";
import type { ReactNode } from "react";
import { addressOf, type Body, type Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { Entrant } from "../competition/entrants.tsx";
import { useMatches } from "../competition/matches.ts";
import { Boundary } from "../kit/boundary.tsx";
import { useChoice } from "../kit/choice.ts";
import { Editor } from "../kit/editor.tsx";
import { Check, Field, NUMBER, Picker, Tabs, TextArea } from "../kit/fields.tsx";
import type { Fields } from "../kit/form.tsx";
import { Empty, Page } from "../kit/surfaces.tsx";
import { type Column, Table } from "../kit/table.tsx";
import { count, sentence } from "../kit/words.ts";
import { type Leaf, leavesOf, nested } from "./attributes.ts";
import { RecordForm } from "./record-form.tsx";
import { Robots } from "./robots.tsx";

type Pick = Schemas["PickListTeam"];
type ScoutRecord = Schemas["Record"];

const VIEWS = [
  ["", "Records", Records],
  ["picks", "Pick list", PickList],
  ["robots", "Robots", Robots],
] as const;
const STATISTICS = ["mean", "median", "best", "worst", "trend"] as const;

function figure(value: number | null | undefined): string {
  return value?.toLocaleString("en", { maximumFractionDigits: 2 }) ?? "–";
}

/** Scouts know a robot by the number on its bumpers. */
function Scouted({ code }: { code: string }): ReactNode {
  return (
    <div className="scouted">
      <span className="hint">{code}</span>
      <Entrant code={code} linked />
    </div>
  );
}

function gist({ attributes, notes }: ScoutRecord): string {
  const values = leavesOf(attributes).map(
    ([path, value]) =>
      `${sentence(path.join("."))} ${typeof value === "boolean" ? (value ? "yes" : "no") : JSON.stringify(value)}`,
  );
  return [...values, notes].filter(Boolean).join(" · ");
}

function Corrections({ record }: { record?: ScoutRecord }): ReactNode {
  return (
    <>
      {leavesOf(record?.attributes ?? {}).map(([path, value]) => {
        const [name, label] = [JSON.stringify(path), sentence(path.join("."))];
        if (typeof value === "boolean") return <Check key={name} {...{ name, label }} defaultChecked={value} />;
        if (typeof value !== "number") return null;
        return <Field key={name} {...{ name, label }} {...NUMBER} step="any" defaultValue={value} required />;
      })}
      <TextArea label="Notes" name="notes" defaultValue={record?.notes ?? ""} />
    </>
  );
}

/** What the form cannot show, such as a list, stays as it is. */
function corrected(fields: Fields, record?: ScoutRecord): Body<"PATCH /records/{id}"> {
  const leaves = leavesOf(record?.attributes ?? {}).map(([path, value]): Leaf => {
    const name = JSON.stringify(path);
    if (typeof value === "boolean") return [path, fields.checked(name)];
    return [path, typeof value === "number" ? fields.number(name) : value];
  });
  return { attributes: nested(leaves), notes: fields.text("notes") ?? null };
}

function Records(): ReactNode {
  const { records } = useRead("GET /records");
  if (useMatches().length === 0)
    return <Empty icon={Binoculars} title="No matches to scout" hint="Records can be taken once there is a draw." />;
  return (
    <div className="split even">
      <RecordForm />
      <Editor
        title={count(records.length, "record")}
        noun="record"
        empty="Nothing has been recorded yet."
        rows={records.toReversed()}
        keyOf={({ id }) => id}
        nameOf={({ entry, match_name }) => `the record of ${entry} in ${match_name}`}
        columns={[
          {
            title: "Record",
            kind: "main",
            cell: (record) => (
              <>
                <Scouted code={record.entry} />
                <p className="hint">{[record.match_name, gist(record)].filter(Boolean).join(" · ")}</p>
              </>
            ),
          },
        ]}
        controls={(record) => <Corrections record={record} />}
        read={corrected}
        change={(send, id, body) => send("PATCH /records/{id}", { params: { id }, body })}
        remove={(send, id) => send("DELETE /records/{id}", { params: { id } })}
      />
    </div>
  );
}

function PickList(): ReactNode {
  const { paths } = useRead("GET /summary");
  const [chosenBy, setBy] = useChoice("by");
  const [chosenStatistic, setStatistic] = useChoice("statistic");
  const by = chosenBy || (paths[0] ?? "opr");
  const statistic = STATISTICS.find((each) => each === chosenStatistic) ?? "mean";
  const { picks } = useRead("GET /pick-list", { query: { by, statistic } });
  const observations = paths.map(
    (path): Column<Pick> => ({
      title: sentence(path),
      kind: "minor number",
      cell: ({ statistics }) => figure(statistics[path]?.[statistic]),
    }),
  );
  return (
    <>
      <div className="row">
        <Picker
          label="Order by"
          value={by}
          onChange={setBy}
          options={[
            ...paths.map((path) => [path, `By ${sentence(path).toLowerCase()}`] as const),
            ["opr", "By offensive power rating"],
          ]}
        />
        <Picker
          label="Statistic"
          value={statistic}
          onChange={setStatistic}
          options={STATISTICS.map((each) => [each, sentence(each)])}
        />
        <a className="button" href={addressOf("GET /pick-list", { query: { by, statistic, format: "csv" } })} download>
          <Download /> CSV
        </a>
      </div>
      <Table
        label="Pick list"
        rows={picks}
        keyOf={({ code }) => code}
        columns={[
          { title: "Rank", kind: "number", cell: ({ rank }) => <b>{rank}</b> },
          { title: "Team", kind: "main", cell: ({ code }) => <Scouted code={code} /> },
          { title: "Ranked by", kind: "number", cell: ({ score }) => <b>{figure(score)}</b> },
          ...observations,
          { title: "Records", kind: "number", cell: ({ records }) => records },
        ]}
      />
    </>
  );
}

export function Scouting(): ReactNode {
  const [chosen, setView] = useChoice("show");
  // Robots belong to the server, so a token that is tied to one competition cannot change them.
  const isTied = useRead("GET /session").competition !== null;
  const views = VIEWS.filter(([name]) => name !== "robots" || !isTied);
  const [view, , View] = views.find(([name]) => name === chosen) ?? VIEWS[0];
  return (
    <Page
      title="Scouting"
      actions={
        <Tabs label="Show" value={view} options={views.map(([name, label]) => [name, label])} onChange={setView} />
      }
    >
      <Boundary key={view}>
        <View />
      </Boundary>
    </Page>
  );
}
