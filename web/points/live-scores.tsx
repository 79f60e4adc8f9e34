import { Activity } from "lucide-react";
import type { ReactNode } from "react";
import { Link, useParams } from "wouter";
import { useRead } from "../api/reads.ts";
import { useMay } from "../competition/competition.ts";
import { useMatchNames } from "../competition/match-names.ts";
import { useVenue } from "../competition/venue.ts";
import { Empty, Page } from "../kit/surfaces.tsx";
import { Board, type Score, Situation, useMatch } from "./board.tsx";
import { Statistics, Timeline } from "./timeline.tsx";

/** Whether this is a competition of sets, points or ties. */
export function useHasScores(): boolean {
  return useRead("GET /matches").matches.some(({ match_format, tie }) => match_format || tie);
}

function ScoreCard({ score, href }: { score: Score; href: string }): ReactNode {
  const match = useMatch(score.match);
  const [{ arenaName }, { titleOf }] = [useVenue(), useMatchNames()];
  return (
    <li>
      <Link className="card match" href={href}>
        <div className="match-head">
          <div>
            <p className="match-name clipped">{match && titleOf(match)}</p>
            <p className="hint clipped">{match?.tie ? "Team tie" : arenaName(match?.arena ?? null)}</p>
          </div>
          <Situation score={score} />
        </div>
        <Board score={score} />
      </Link>
    </li>
  );
}

export function LiveScores(): ReactNode {
  const { scores } = useRead("GET /scores");
  const ties = new Set(useRead("GET /matches").matches.flatMap(({ id, tie }) => (tie ? id : [])));
  return (
    <Page title="Live scores">
      {scores.length > 0 ? (
        <ul className="grid boards">
          {scores.map((score) => (
            <ScoreCard
              key={score.match}
              score={score}
              href={`/${ties.has(score.match) ? "ties" : "live"}/${score.match}`}
            />
          ))}
        </ul>
      ) : (
        <Empty icon={Activity} title="No match is under way" hint="Scores appear here from the first point." />
      )}
    </Page>
  );
}

export function LiveMatch(): ReactNode {
  const { titleOf } = useMatchNames();
  const { id } = useParams<{ id: string }>();
  const score = useRead("GET /matches/{id}/score", { params: { id } });
  const match = useMatch(id);
  const actions = (
    <>
      <Situation score={score} />
      {match?.sub_match && (
        <Link className="button" href={`/ties/${match.parent}`}>
          The whole tie
        </Link>
      )}
      {useMay()("scorer") && (
        <Link className="button" href={`/desk/umpire/${id}`}>
          Umpire's pad
        </Link>
      )}
    </>
  );
  return (
    <div className="pad-width">
      <Page
        title={match ? titleOf(match) : "Match"}
        hint={useVenue().arenaName(match?.arena ?? null)}
        actions={actions}
      >
        <div className="card">
          <Board score={score} large />
        </div>
        {score.entries > 0 && <Statistics score={score} />}
        {score.entries > 0 && <Timeline score={score} />}
      </Page>
    </div>
  );
}
