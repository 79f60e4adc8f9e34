import { Trophy } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import { Entrant } from "../competition/entrants.tsx";
import { isTitleWon, type Stage, useStageName } from "../competition/stages.tsx";

const MOST_JOINT_WINNERS = 4;

/** Groups have a winner each and none overall; and a stage that leads to another is not the news once that is drawn. */
function isWon(stage: Stage, stages: readonly Stage[]): boolean {
  const { id, type, winners, bracket_names, champion } = stage;
  if (winners.length === 0 || winners.length > MOST_JOINT_WINNERS) return false;
  if (type === "league" && bracket_names.length > 1) return false;
  return champion !== null || !stages.some(({ from }) => from === id);
}

/** Whoever has won each division, flight and side event, champions first. */
export function Winners(): ReactNode {
  const [{ stages }, stageName] = [useRead("GET /stages"), useStageName()];
  const won = stages.filter((stage) => isWon(stage, stages));
  won.sort((a, b) => Number(isTitleWon(b)) - Number(isTitleWon(a)));
  if (won.length === 0) return null;
  return (
    <ul className="winners" aria-label="Winners">
      {won.map((stage) => (
        <li key={stage.id} className={isTitleWon(stage) ? "tone-warn" : "tone-accent"}>
          <Trophy />
          <div>
            {isTitleWon(stage) && <b>Champion</b>}
            <p>{`${stageName(stage)} won by`}</p>
            {stage.winners.map((code) => (
              <Entrant key={code} code={code} linked />
            ))}
          </div>
        </li>
      ))}
    </ul>
  );
}
