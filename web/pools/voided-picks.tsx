import "./pools.css";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useOptionalRead } from "../api/reads.ts";
import { useMay } from "../competition/competition.ts";
import { useStored } from "../kit/stored.ts";
import { Notice } from "../kit/surfaces.tsx";
import type { Pool } from "./pool.ts";

const MAX_NAMED = 5;

function Warning({ pool: { id, slug, name, voided, locked, notice } }: { pool: Pool }): ReactNode {
  const [dismissed, dismiss] = useStored<string>(`voided-picks:${id}`);
  if (!voided || dismissed === voided.at) return null;
  const others = voided.names.length - MAX_NAMED;
  const names = new Intl.ListFormat("en").format([
    ...voided.names.slice(0, MAX_NAMED),
    ...(others > 0 ? [`${others} more`] : []),
  ]);
  const remedy = notice
    ? "Give the pool another stage."
    : locked
      ? "Reopen the pool to let them pick again."
      : "Ask them to pick again.";
  return (
    <div className="pool-voided">
      <Notice tone="warn">
        <p>
          A change to the draw has voided picks in {name}: those of {names}. {remedy}
        </p>
        <div className="row">
          <Link className="button" href={notice || locked ? "/desk/pools" : `/pools/${slug}`}>
            Go to the pool
          </Link>
          <button type="button" className="button" onClick={() => dismiss(voided.at)}>
            Dismiss
          </button>
        </div>
      </Notice>
    </div>
  );
}

/** Almost any page can change a draw, so an admin is told on every one. */
export function VoidedPicks(): ReactNode {
  const { data } = useOptionalRead("GET /pools", useMay()("admin") && {});
  return data?.pools.map((pool) => <Warning key={pool.id} pool={pool} />);
}
