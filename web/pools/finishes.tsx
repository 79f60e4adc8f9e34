import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import { PlayerLink } from "./leaderboard.tsx";
import { money, type Pool, points } from "./pool.ts";

export function Finishes({ pool }: { pool: Pool }): ReactNode {
  const { outcomes } = useRead("GET /pools/{pool}/final-four", { params: { pool: pool.slug } });
  return (
    <div className="grid">
      {outcomes.map(({ champion, finalists, winners, paid }) => {
        const beaten = finalists.find(({ code }) => code !== champion?.code);
        return (
          <div key={Object.values(winners).join()} className="card padded stack">
            <h2 className="pool-finish">
              {champion?.name ?? Object.values(winners).join(", ")}
              {beaten && <span className="hint"> over {beaten.name}</span>}
            </h2>
            <ol className="pool-paid">
              {paid.map(({ id, name, rank, score, payout }) => (
                <li key={id}>
                  <b>{rank}</b>
                  <span>
                    <PlayerLink pool={pool} id={id} name={name} />
                  </span>
                  <span className="hint">{points(score)}</span>
                  <b>{pool.fee > 0 && money(pool, payout)}</b>
                </li>
              ))}
            </ol>
          </div>
        );
      })}
    </div>
  );
}
