import type { CSSProperties, ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import { type Pool, percent, useDraw } from "./pool.ts";
import { Sheets, TeamLabel } from "./sheet.tsx";

const MAX_SHOWN = 3;

export function Crowd({ pool }: { pool: Pool }): ReactNode {
  const draw = useDraw(pool);
  const { games } = useRead("GET /pools/{pool}/crowd", { params: { pool: pool.slug } });
  const byMatch = new Map(games.map(({ match, picks }) => [match, picks]));
  return (
    <Sheets draw={draw}>
      {({ match, winner }) => (
        <>
          {byMatch
            .get(match)
            ?.slice(0, MAX_SHOWN)
            .map(({ code, share }) => (
              <p
                key={code}
                className={`pool-line pool-share tone-${code === winner ? "good" : "accent"}`}
                style={{ "--share": `${100 * share}%` } as CSSProperties}
              >
                <TeamLabel team={draw.teams.get(code)} />
                <small>{percent(share)}</small>
              </p>
            ))}
          {winner !== null && <p className="pool-verdict">{draw.teams.get(winner)?.name} won</p>}
        </>
      )}
    </Sheets>
  );
}
