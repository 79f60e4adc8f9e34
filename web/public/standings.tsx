import { Download } from "lucide-react";
import type { ReactNode } from "react";
import type { Schemas } from "../api/client.ts";
import { MOUNT } from "../api/mount.ts";
import { useRead } from "../api/reads.ts";
import { Entrant } from "../competition/entrants.tsx";
import { groupBy, useMatchCounts } from "../competition/matches.ts";
import { type Stage, useStageChoice } from "../competition/stages.tsx";
import { plain, signed } from "../competition/tie-breaks.ts";
import { Boundary } from "../kit/boundary.tsx";
import { Badge, Page } from "../kit/surfaces.tsx";
import { type Column, Table } from "../kit/table.tsx";
import { NoDraw } from "./no-draw.tsx";
import { StandingMark, TieBreakNotes } from "./standing-notes.tsx";

type Standing = Schemas["Standing"];

interface Figure extends Pick<Column<Standing>, "title" | "kind"> {
  value(row: Standing, stage: Stage): number | undefined;
  write?(figure: number): string;
}

function difference({ score_for = 0, score_against = 0 }: Standing, stage: Stage): number | undefined {
  return stage.tie_breaks?.includes("score_difference") && !stage.lowest_wins ? score_for - score_against : undefined;
}

/** These are won and lost but not played, so without them a row would not add up. */
function unplayed({ played = 0, won = 0, drawn = 0, lost = 0 }: Standing): number {
  return Math.max(0, won + drawn + lost - played);
}

const FIGURES: Figure[] = [
  { title: "Played", kind: "minor number", value: (row) => row.played },
  { title: "Byes, walkovers", kind: "minor number", value: unplayed },
  { title: "Won", kind: "number", value: (row) => row.won },
  { title: "Drawn", kind: "minor number", value: (row) => row.drawn },
  { title: "Lost", kind: "minor number", value: (row) => row.lost },
  { title: "For", kind: "minor number", value: (row) => row.score_for },
  { title: "Against", kind: "minor number", value: (row) => row.score_against },
  { title: "Difference", kind: "minor number", value: difference, write: signed },
  { title: "Buchholz", kind: "minor number", value: (row) => row.buchholz },
  { title: "Game points", kind: "minor number", value: (row) => (row.score_for === undefined ? row.game_points : 0) },
  { title: "Extra", kind: "number", value: (row) => row.external_points, write: signed },
  { title: "Points", kind: "number", value: (row) => row.points ?? row.league_points },
];

/** Each format ranks by its own figures, so a column appears only if somebody has something in it. */
export function standingColumns(standings: readonly Standing[], stage: Stage): Column<Standing>[] {
  const figures = FIGURES.filter(({ value }) => standings.some((row) => value(row, stage)));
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
    {
      title: "Team",
      kind: "main",
      cell: (row) => (
        <div className="marked">
          <Entrant code={row.code} linked />
          <StandingMark row={row} />
        </div>
      ),
    },
    ...figures.map(({ title, kind, value, write = plain }) => ({
      title,
      kind,
      cell: (row: Standing) => write(value(row, stage) ?? 0),
    })),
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
  return tablesOf(standings).map(([group, rows]) => (
    <div key={group} className="section">
      {group && <h2>{group}</h2>}
      <Table label={group || "Standings"} rows={rows} keyOf={({ code }) => code} columns={columns} />
      <TieBreakNotes rows={rows} standings={standings} stage={stage} />
    </div>
  ));
}

function State({ stage: { id, finished, lowest_wins } }: { stage: Stage }): ReactNode {
  const { played } = useMatchCounts(id);
  return `${finished ? "Final." : `${played} played so far.`}${lowest_wins ? " The lowest score wins." : ""}`;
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
    <Page title="Standings" hint={<State stage={stage} />} actions={actions}>
      <Boundary key={stage.id}>
        <StageStandings stage={stage} />
      </Boundary>
    </Page>
  );
}
