import { Download } from "lucide-react";
import type { ReactNode } from "react";
import type { Schemas } from "../api/client.ts";
import { MOUNT } from "../api/mount.ts";
import { useRead } from "../api/reads.ts";
import { Entrant } from "../competition/entrants.tsx";
import { groupBy } from "../competition/matches.ts";
import { type Stage, useStageChoice } from "../competition/stages.tsx";
import { Boundary } from "../kit/boundary.tsx";
import { Badge, Page } from "../kit/surfaces.tsx";
import { type Column, Table } from "../kit/table.tsx";
import { sentence } from "../kit/words.ts";
import { NoDraw } from "./no-draw.tsx";

type Standing = Schemas["Standing"];

const FIGURES = [
  { title: "Played", field: "played", kind: "minor number" },
  { title: "Won", field: "won", kind: "number" },
  { title: "Drawn", field: "drawn", kind: "minor number" },
  { title: "Lost", field: "lost", kind: "minor number" },
  { title: "For", field: "score_for", kind: "minor number" },
  { title: "Against", field: "score_against", kind: "minor number" },
  { title: "Buchholz", field: "buchholz", kind: "minor number" },
  { title: "Game points", field: "game_points", kind: "minor number" },
  { title: "Points", field: "league_points", kind: "number" },
  { title: "Points", field: "points", kind: "number" },
] as const;

/** Each format ranks by its own figures, so a column appears only if somebody has something in it. */
export function standingColumns(standings: readonly Standing[], stage: Stage): Column<Standing>[] {
  const figures = FIGURES.filter(({ field }) => standings.some((row) => row[field]));
  const isUndecided = stage.type === "knockout" && !stage.finished;
  const status: Column<Standing> = {
    title: "Status",
    cell: ({ out }) => (out ? <Badge>Out</Badge> : <Badge tone="good">Still in</Badge>),
  };
  return [
    {
      title: "Place",
      kind: "number",
      cell: ({ place, group_place, out }) => <b>{isUndecided && !out ? "–" : (group_place ?? place)}</b>,
    },
    { title: "Team", kind: "main", cell: ({ code }) => <Entrant code={code} linked /> },
    ...figures.map(({ title, field, kind }) => ({ title, kind, cell: (row: Standing) => row[field] })),
    ...(isUndecided ? [status] : []),
  ];
}

/** One table for each group, by name; or a single one with no name. */
export function tablesOf(standings: readonly Standing[]): [group: string, rows: Standing[]][] {
  const groups = groupBy(standings, ({ group }) => group ?? "");
  groups.sort(([a], [b]) => a.localeCompare(b, undefined, { numeric: true }));
  return groups.map(([name, rows]) => [
    groups.length > 1 ? name : "",
    rows.toSorted((a, b) => (a.group_place ?? 0) - (b.group_place ?? 0)),
  ]);
}

function StageStandings({ stage }: { stage: Stage }): ReactNode {
  const { standings } = useRead("GET /standings", { query: { stage: stage.id } });
  const columns = standingColumns(standings, stage);
  const tieBreak: Column<Standing> | false = standings.some(({ decided_by }) => decided_by) && {
    title: "Placed by",
    kind: "minor",
    cell: ({ decided_by }) => <span className="hint">{decided_by && sentence(decided_by)}</span>,
  };
  return tablesOf(standings).map(([group, rows]) => (
    <div key={group} className="section">
      {group && <h2>{group}</h2>}
      <Table label={group || "Standings"} rows={rows} keyOf={({ code }) => code} columns={[...columns, tieBreak]} />
    </div>
  ));
}

export function Standings(): ReactNode {
  const [stage, stagePicker] = useStageChoice();
  if (!stage) {
    return (
      <Page title="Standings">
        <NoDraw />
      </Page>
    );
  }
  const actions = (
    <>
      {stagePicker}
      <a className="button" href={`${MOUNT}/standings.csv?stage=${stage.slug}`} download>
        <Download /> CSV
      </a>
    </>
  );
  return (
    <Page title="Standings" hint={stage.finished ? "Final." : `${stage.played} played so far.`} actions={actions}>
      <Boundary key={stage.id}>
        <StageStandings stage={stage} />
      </Boundary>
    </Page>
  );
}
