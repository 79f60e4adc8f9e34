import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import { type Stage, useStageChoice, useStageName } from "../competition/stages.tsx";
import { TieBreakNotes } from "../public/standing-notes.tsx";
import { standingColumns, tablesOf } from "../public/standings.tsx";
import { Fitted } from "./fitted.tsx";
import { Idle, Screen, useTurn, useTurnSeconds } from "./screen.tsx";

const ROWS = 10;
const MOST_NOTES = 3;
/** Past this, the names would have no room, so the columns that say least are left out. */
const MOST_COLUMNS = 8;
const SPARE = ["Drawn", "Lost", "Against"];
const USUAL_SECONDS = 10;

/** Of even length, so that the last is not a stub. */
function inPages<Row>(rows: readonly Row[]): Row[][] {
  const size = Math.ceil(rows.length / Math.ceil(rows.length / ROWS));
  return Array.from({ length: Math.ceil(rows.length / size) }, (_, page) => rows.slice(page * size, (page + 1) * size));
}

function Board({ stage }: { stage: Stage }): ReactNode {
  const { standings } = useRead("GET /standings", { query: { stage: stage.id } });
  const pages = tablesOf(standings).flatMap(([group, rows]) => inPages(rows).map((shown) => ({ group, shown })));
  const turn = useTurn(pages.length, useTurnSeconds(USUAL_SECONDS));
  const { group, shown = [] } = pages[turn] ?? {};
  const heading = [group || "Team", pages.length > 1 && `page ${turn + 1} of ${pages.length}`]
    .filter(Boolean)
    .join(" · ");
  const columns = standingColumns(standings, stage).filter(
    ({ title }, _, all) => all.length <= MOST_COLUMNS || !SPARE.includes(title),
  );
  return (
    <>
      <table className="leaderboard">
        <thead>
          <tr>
            {columns.map(({ title, kind }) => (
              <th key={title} className={kind} scope="col">
                {kind === "main" ? heading : title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody key={turn}>
          {shown.map((row) => (
            <tr key={row.code} data-leads={(row.place === 1 && standings[1]?.place !== 1) || undefined}>
              {columns.map(({ title, kind, cell }) => (
                <td key={title} className={kind}>
                  {kind === "main" ? <Fitted>{cell(row)}</Fitted> : cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <TieBreakNotes rows={shown} standings={standings} stage={stage} most={MOST_NOTES} />
    </>
  );
}

export function LeaderboardDisplay(): ReactNode {
  const [[stage], stageName] = [useStageChoice(), useStageName()];
  return (
    <Screen display="leaderboard" title={stage ? stageName(stage) : "Standings"}>
      {stage ? <Board stage={stage} /> : <Idle>Standings appear once the draw has been made.</Idle>}
    </Screen>
  );
}
