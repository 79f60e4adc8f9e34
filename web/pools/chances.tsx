import { type ReactNode, useEffect } from "react";
import type { Answer, Schemas } from "../api/client.ts";
import { reads, useRead } from "../api/reads.ts";
import { Badge } from "../kit/surfaces.tsx";
import { Table, useFirst } from "../kit/table.tsx";
import { count } from "../kit/words.ts";
import { PlayerLink } from "./leaderboard.tsx";
import { type Draw, type Pool, percent, points, useDraw } from "./pool.ts";

const ROUTE = "GET /pools/{pool}/chances";
const ASK_AGAIN_MS = 1500;
const MAX_LISTED = 4;

type Chance = Schemas["Chance"];
type Chances = Extract<Answer<typeof ROUTE>, { exact: boolean }>;

function Working({ progress }: { progress: number }): ReactNode {
  useEffect(() => {
    const askAgain = (): unknown => reads.invalidateQueries({ queryKey: [ROUTE] }, { cancelRefetch: false });
    const timer = setInterval(askAgain, ASK_AGAIN_MS);
    return () => clearInterval(timer);
  }, []);
  return (
    <div className="card padded stack">
      <p role="status">Counting the ways that the rest can go…</p>
      <progress aria-label="Counted so far" value={progress} />
    </div>
  );
}

function Outlook({ draw, chance: { hopes, champions } }: { draw: Draw; chance: Chance }): ReactNode {
  const nameOf = (code: string | null | undefined): string => draw.teams.get(code ?? "")?.name ?? "";
  const phrases = hopes.map(({ match, winner, share, otherwise }) => {
    const loser = draw.games.find((game) => game.match === match)?.sides.find(({ team }) => team !== winner)?.team;
    return `${nameOf(winner)} to beat ${nameOf(loser)}: ${percent(share)} if so, ${percent(otherwise)} if not`;
  });
  const titles = champions.slice(0, MAX_LISTED).map(({ code, share }) => `${nameOf(code)} ${percent(share)}`);
  return (
    <details>
      <summary>{phrases[0] ? `Hope for ${phrases[0]}` : "No one game stands out"}</summary>
      <ul className="hint">
        {phrases.slice(1, MAX_LISTED).map((phrase) => (
          <li key={phrase}>Then {phrase}</li>
        ))}
        {titles.length > 0 && <li>Their wins, by champion: {titles.join(", ")}</li>}
      </ul>
    </details>
  );
}

function Chart({
  pool,
  answer: { chances, outcomes, exact, error, open_games },
}: {
  pool: Pool;
  answer: Chances;
}): ReactNode {
  const draw = useDraw(pool);
  const [shown, more] = useFirst(
    chances.filter(({ share }) => share > 0),
    50,
  );
  const others = chances.filter(({ share }) => share === 0);
  const width = (share: number): string => `${(100 * share) / ((chances[0]?.share ?? 1) + error)}%`;
  return (
    <>
      <p className="hint" hidden={open_games === 0}>
        <Badge tone={exact ? "good" : "warn"}>{exact ? "Exact" : "Estimated"}</Badge>{" "}
        {exact
          ? `From all ${count(outcomes, "outcome")}`
          : `From a sample of ${count(outcomes, "outcome")}, within ${percent(error)}`}
        , with each of the {count(open_games, "game")} left a coin toss. The paler end of a bar comes from shared first
        places.
      </p>
      <ol className="card pool-chart" aria-label="Chance to win">
        {shown.map((chance) => (
          <li key={chance.id}>
            <span>
              <PlayerLink pool={pool} id={chance.id} name={chance.name} />
            </span>
            <div className="pool-bar" aria-hidden>
              <i style={{ width: width(chance.sole_first / outcomes) }} />
              <i className="shared" style={{ width: width(chance.share - chance.sole_first / outcomes) }} />
            </div>
            <b>{percent(chance.share)}</b>
            {open_games > 0 && <Outlook draw={draw} chance={chance} />}
          </li>
        ))}
      </ol>
      {more}
      {others.length > 0 && (
        <div className="section">
          <h2>{exact ? "Out of the running" : "No win in the sample"}</h2>
          <Table
            label="Best finishes"
            rows={others}
            keyOf={({ id }) => id}
            columns={[
              { title: "Player", kind: "main", cell: ({ id, name }) => <PlayerLink pool={pool} id={id} name={name} /> },
              { title: "Score", kind: "minor number", cell: ({ score }) => points(score) },
              { title: "Best score", kind: "number", cell: ({ best_score }) => points(best_score) },
              {
                title: "Best rank",
                kind: "number",
                cell: ({ best_rank, best_rank_proven }) => (best_rank_proven ? best_rank : `${best_rank} or better`),
              },
            ]}
          />
        </div>
      )}
    </>
  );
}

export function Chances({ pool }: { pool: Pool }): ReactNode {
  const answer = useRead(ROUTE, { params: { pool: pool.slug } }) as Chances | { progress: number };
  return "progress" in answer ? <Working progress={answer.progress} /> : <Chart pool={pool} answer={answer} />;
}
