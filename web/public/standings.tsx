import { Download } from "lucide-react";
import type { ReactNode } from "react";
import type { Schemas } from "../api/client.ts";
import { MOUNT } from "../api/mount.ts";
import { useRead } from "../api/reads.ts";
import { Entrant } from "../competition/entrants.tsx";
import { type Stage, useStageChoice } from "../competition/stages.tsx";
import { Boundary } from "../kit/boundary.tsx";
import { Badge, Page } from "../kit/surfaces.tsx";
import { type Column, Table } from "../kit/table.tsx";
import { NoDraw } from "./no-draw.tsx";

type Standing = Schemas["Standing"];

const FIGURES = [
  { title: "Played", field: "played", kind: "minor number" },
  { title: "Game points", field: "game_points", kind: "minor number" },
  { title: "Points", field: "league_points", kind: "number" },
] as const;

/** Each format ranks by its own figures, so a column appears only if somebody has a value for it. */
export function standingColumns(standings: readonly Standing[]): Column<Standing>[] {
  const figures = FIGURES.filter(({ field }) => standings.some((row) => row[field] !== undefined));
  const status: Column<Standing> = {
    title: "Status",
    cell: ({ out, place }) => (out ? place > 1 && <Badge>Out</Badge> : <Badge tone="good">Still in</Badge>),
  };
  return [
    { title: "Place", kind: "number", cell: ({ place }) => <b>{place}</b> },
    { title: "Team", kind: "main", cell: ({ code }) => <Entrant code={code} linked /> },
    ...figures.map(({ title, field, kind }) => ({ title, kind, cell: (row: Standing) => row[field] })),
    ...(standings.some(({ out, place }) => out === false && (place > 1 || standings[1]?.place === 1)) ? [status] : []),
  ];
}

function StageStandings({ stage }: { stage: Stage }): ReactNode {
  const { standings } = useRead("GET /standings", { query: { stage: stage.id } });
  return <Table label="Standings" rows={standings} keyOf={({ code }) => code} columns={standingColumns(standings)} />;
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
