import "./bracket.css";
import { Check } from "lucide-react";
import { type CSSProperties, type ReactNode, useMemo } from "react";
import { useRead } from "../api/reads.ts";
import { usualBracket } from "../bracket/bracket.tsx";
import { type Connector, noteOn, OUT_MARKS } from "../bracket/layout.ts";
import { Entrant } from "../competition/entrants.tsx";
import { type Stage, useStageChoice, useStageName } from "../competition/stages.tsx";
import { useWallClock } from "../competition/times.ts";
import { useVenue } from "../competition/venue.ts";
import { type Part, type Placed, partsOf } from "./bracket-parts.ts";
import { Fitted } from "./fitted.tsx";
import { Idle, Screen, useTurn, useTurnSeconds } from "./screen.tsx";

const USUAL_SECONDS = 12;

function HallBox({ placed: { box, column, row } }: { placed: Placed }): ReactNode {
  const [clock, { arenaName }] = [useWallClock(), useVenue()];
  const note = noteOn(box) ?? (box.status !== "done" && box.time && clock.time(box.time));
  const slots = [...box.slots.entries()].filter(([, { kind }]) => kind !== "empty");
  const style = { "--column": column, "--row": row, "--slots": slots.length } as CSSProperties;
  return (
    <li style={style} data-status={box.status} data-match={box.id}>
      <p>
        <span className="clipped">{[box.label, arenaName(box.arena)].filter(Boolean).join(" · ")}</span>
        <b>{note}</b>
      </p>
      {slots.map(([slot, { code, name, seed, score, won, out }]) => (
        <div key={slot} data-won={won || undefined}>
          {seed !== null && <small>{seed}</small>}
          <Fitted>{code ? <Entrant code={code} /> : <span className="entrant unknown">{name}</span>}</Fitted>
          <b>{out ? OUT_MARKS[out] : (score ?? (won && <Check role="img" aria-label="Won" aria-hidden={false} />))}</b>
        </div>
      ))}
    </li>
  );
}

/** From middle to middle, in columns and rows. The boxes lie over the ends. */
function wiresOf({ boxes }: Part, connectors: readonly Connector[]): string {
  const byId = new Map(boxes.map((placed) => [placed.box.id, placed]));
  return connectors
    .map((connector) => {
      const [from, to] = [byId.get(connector.from), byId.get(connector.to)];
      return from && to ? `M${from.column + 0.5} ${from.row + 0.5}H${to.column}V${to.row + 0.5}h0.5` : "";
    })
    .join("");
}

function Picture({ stage }: { stage: Stage }): ReactNode {
  const layout = useRead("GET /bracket", { query: { stage: stage.id } });
  const parts = useMemo(() => partsOf(layout), [layout]);
  const turn = useTurn(parts.length, useTurnSeconds(USUAL_SECONDS));
  const part = parts[turn];
  if (!part) return <Idle>No matches have been drawn yet.</Idle>;
  const { section, rounds, rows, boxes } = part;
  const caption = [section, parts.length > 1 && `Part ${turn + 1} of ${parts.length}`].filter(Boolean).join(" · ");
  return (
    <div className="hall-bracket" style={{ "--columns": rounds.length, "--rows": rows } as CSSProperties}>
      <div className="hall-rounds">
        {[...rounds.entries()].map(([column, name]) => (
          <h2 key={column} className="clipped">
            {name}
          </h2>
        ))}
      </div>
      <div className="hall-boxes">
        <svg viewBox={`0 0 ${rounds.length} ${rows}`} preserveAspectRatio="none" aria-hidden>
          <path d={wiresOf(part, layout.connectors)} />
        </svg>
        <ol>
          {boxes.map((placed) => (
            <HallBox key={placed.box.id} placed={placed} />
          ))}
        </ol>
      </div>
      {caption && <small className="clipped">{caption}</small>}
    </div>
  );
}

export function BracketDisplay(): ReactNode {
  const [[stage], stageName] = [useStageChoice(usualBracket), useStageName()];
  return (
    <Screen display="leaderboard" title={stage ? stageName(stage) : "Bracket"}>
      {stage ? <Picture stage={stage} /> : <Idle>The bracket appears once the draw has been made.</Idle>}
    </Screen>
  );
}
