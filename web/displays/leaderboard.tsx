import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import { type Stage, useStageChoice } from "../competition/stages.tsx";
import { useChoice } from "../kit/choice.ts";
import { standingColumns } from "../public/standings.tsx";
import { Idle, Screen, useTurn } from "./screen.tsx";

const ROWS = 10;
const USUAL_SECONDS = 10;

function Board({ stage }: { stage: Stage }): ReactNode {
  const { standings } = useRead("GET /standings", { query: { stage: stage.id } });
  const [seconds] = useChoice("seconds");
  const [shown, page] = useTurn(standings, ROWS, Math.min(3600, Math.max(1, Number(seconds) || USUAL_SECONDS)));
  const columns = standingColumns(standings);
  return (
    <table className="leaderboard">
      <thead>
        <tr>
          {columns.map(({ title, kind }) => (
            <th key={title} className={kind} scope="col">
              {kind === "main" && page ? `${title} (page ${page})` : title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody key={page}>
        {shown.map((row) => (
          <tr key={row.code} data-leads={(row.place === 1 && standings[1]?.place !== 1) || undefined}>
            {columns.map(({ title, kind, cell }) => (
              <td key={title} className={kind}>
                {cell(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function LeaderboardDisplay(): ReactNode {
  const [stage] = useStageChoice();
  return (
    <Screen display="leaderboard" title={stage?.name ?? "Standings"}>
      {stage ? <Board stage={stage} /> : <Idle>Standings appear once the draw has been made.</Idle>}
    </Screen>
  );
}
