import { Binoculars, Download } from "lucide-react";
import type { ReactNode } from "react";
import { addressOf, type Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { Entrant } from "../competition/entrants.tsx";
import { useMatches } from "../competition/matches.ts";
import { Boundary } from "../kit/boundary.tsx";
import { useChoice } from "../kit/choice.ts";
import { Editor } from "../kit/editor.tsx";
import { Picker, Tabs, TextArea } from "../kit/fields.tsx";
import { Empty, Page } from "../kit/surfaces.tsx";
import { type Column, Table } from "../kit/table.tsx";
import { count, sentence } from "../kit/words.ts";
import { RecordForm } from "./record-form.tsx";

type Pick = Schemas["PickListTeam"];

const VIEWS = [
  ["", "Records"],
  ["picks", "Pick list"],
] as const;
const STATISTICS = ["mean", "median", "best", "worst", "trend"] as const;

function figure(value: number | null | undefined): string {
  return value?.toLocaleString("en", { maximumFractionDigits: 2 }) ?? "–";
}

function gist({ attributes, notes }: Schemas["Record"]): string {
  const values = Object.entries(attributes).map(
    ([name, value]) =>
      `${sentence(name)} ${typeof value === "boolean" ? (value ? "yes" : "no") : JSON.stringify(value)}`,
  );
  return [...values, notes].filter(Boolean).join(" · ");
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
                <Entrant code={record.entry} />
                <p className="hint">{[record.match_name, gist(record)].filter(Boolean).join(" · ")}</p>
              </>
            ),
          },
        ]}
        controls={(record) => <TextArea label="Notes" name="notes" defaultValue={record?.notes ?? ""} />}
        read={(fields) => ({ notes: fields.text("notes") ?? null })}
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
          { title: "Team", kind: "main", cell: ({ code }) => <Entrant code={code} linked /> },
          { title: "Ranked by", kind: "number", cell: ({ score }) => <b>{figure(score)}</b> },
          ...observations,
          { title: "Records", kind: "number", cell: ({ records }) => records },
        ]}
      />
    </>
  );
}

export function Scouting(): ReactNode {
  const [view, setView] = useChoice("show");
  return (
    <Page title="Scouting" actions={<Tabs label="Show" value={view} options={VIEWS} onChange={setView} />}>
      <Boundary key={view}>{view === "picks" ? <PickList /> : <Records />}</Boundary>
    </Page>
  );
}
