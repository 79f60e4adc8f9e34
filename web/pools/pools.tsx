import { EyeOff, Pencil, Trophy } from "lucide-react";
import type { ComponentType, ReactNode } from "react";
import { Link } from "wouter";
import { useRead } from "../api/reads.ts";
import { useMay } from "../competition/competition.ts";
import { useWallClock } from "../competition/times.ts";
import { Boundary } from "../kit/boundary.tsx";
import { useChoice } from "../kit/choice.ts";
import { Tabs } from "../kit/fields.tsx";
import { Badge, Empty, Page } from "../kit/surfaces.tsx";
import { count, sentence } from "../kit/words.ts";
import { Board } from "./board.tsx";
import { Chances } from "./chances.tsx";
import { Crowd } from "./crowd.tsx";
import { Finishes } from "./finishes.tsx";
import { Leaderboard } from "./leaderboard.tsx";
import { keysFor, money, type Pool, predictionPath, usePool } from "./pool.ts";
import { Rules } from "./rules.tsx";
import { PoolWinners, Stakes } from "./stakes.tsx";

const FINAL_FOUR = 4;

const REPORTS: { name: string; view: ComponentType<{ pool: Pool }>; showsPicks?: true }[] = [
  { name: "leaderboard", view: Leaderboard },
  { name: "chances", view: Chances, showsPicks: true },
  { name: "finishes", view: Finishes, showsPicks: true },
  { name: "crowd", view: Crowd, showsPicks: true },
  { name: "board", view: Board },
  { name: "rules", view: Rules },
];

export function LockBadge({ pool: { locked, locks_at, locks_on_play } }: { pool: Pool }): ReactNode {
  const clock = useWallClock();
  if (locked) return <Badge>Locked</Badge>;
  const until = locks_at === null ? locks_on_play && "play begins" : clock.when(locks_at);
  return <Badge tone="good">{until ? `Open until ${until}` : "Open"}</Badge>;
}

function sizeOf(pool: Pool): string {
  return count(pool.predictions, "player") + (pool.fee > 0 ? ` · ${money(pool, pool.pot)} in the pot` : "");
}

export function Pools(): ReactNode {
  const { pools } = useRead("GET /pools");
  return (
    <Page title="Pools" hint="Predict the knockout, and see who knows best. No account is needed.">
      {pools.length === 0 && <Empty icon={Trophy} title="No pools yet" hint="The organiser opens one from the desk." />}
      <div className="grid">
        {pools.map((pool) => (
          <Link key={pool.id} href={`/pools/${pool.slug}`} className="card padded stack">
            <h2>{pool.name}</h2>
            <p className="hint">{sizeOf(pool)}</p>
            <p>
              <LockBadge pool={pool} />
            </p>
          </Link>
        ))}
      </div>
    </Page>
  );
}

export function PoolHome(): ReactNode {
  const [pool, isAdmin, [chosen, choose]] = [usePool(), useMay()("admin"), useChoice("view")];
  const standing = useRead("GET /pools/{pool}/leaderboard", { params: { pool: pool.slug } });
  const reports = REPORTS.filter(({ name }) => name !== "finishes" || standing.teams_left <= FINAL_FOUR);
  const {
    name = "leaderboard",
    view: View = Leaderboard,
    showsPicks,
  } = reports.find((each) => each.name === chosen) ?? {};
  const keys = keysFor(pool);
  const own = standing.leaderboard.find(({ id }) => id in keys);
  const actions = (
    <>
      {own && (
        <Link className="button" href={predictionPath(pool, own.id)}>
          Your picks
        </Link>
      )}
      {(!pool.locked || isAdmin) && (
        <Link className={own || pool.locked ? "button" : "button primary"} href={`/pools/${pool.slug}/pick`}>
          <Pencil /> {own || pool.locked ? "Add a prediction" : "Make your picks"}
        </Link>
      )}
    </>
  );
  const hint = (
    <>
      <LockBadge pool={pool} /> {sizeOf(pool)} · {standing.games_played} of {count(standing.games, "game")} played
    </>
  );
  return (
    <Page title={pool.name} hint={hint} actions={actions}>
      {pool.description !== "" && <p className="pool-text">{pool.description}</p>}
      <PoolWinners pool={pool} standing={standing} />
      <Stakes pool={pool} />
      <div>
        <Tabs
          label="View"
          value={name}
          options={reports.map((each) => [each.name, sentence(each.name)])}
          onChange={choose}
        />
      </div>
      <Boundary key={name}>
        {showsPicks && standing.hidden ? (
          <Empty icon={EyeOff} title="Hidden until the lock" hint="It would give away what the others have picked." />
        ) : (
          <View pool={pool} />
        )}
      </Boundary>
    </Page>
  );
}
