import "./points.css";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import type { Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { Entrant, useEntries } from "../competition/entrants.tsx";
import { type Match, UNKNOWN } from "../competition/matches.ts";
import { OUTCOME_NAMES } from "../competition/outcomes.ts";
import { Badge } from "../kit/surfaces.tsx";
import { sentence } from "../kit/words.ts";

export type Score = Schemas["Score"];

const indexes = new WeakMap<Match[], Map<string, Match>>();

export function useMatch(id: string): Match | undefined {
  const { matches } = useRead("GET /matches");
  const index = indexes.get(matches) ?? new Map(matches.map((match) => [match.id, match]));
  indexes.set(matches, index);
  return index.get(id);
}

/** Names a side by its players, where it has a line-up, and otherwise by its entry. */
export function useSideName(id: string): (code: string) => string {
  const [entries, match] = [useEntries(), useMatch(id)];
  return (code) => {
    const players = match?.sub_match?.players[code] ?? [];
    return (players.length > 0 ? players : [code]).map((each) => entries.get(each)?.name ?? each).join(" / ");
  };
}

/** What is at stake, or how the match ended. */
export function Situation({ score: { current, status, outcome = "completed" } }: { score: Score }): ReactNode {
  if (outcome !== "completed" && outcome !== "in_progress") return <Badge>{OUTCOME_NAMES[outcome]}</Badge>;
  if (status === "done") return <Badge tone="good">Finished</Badge>;
  if (status !== "live") return status === "skipped" && <Badge>Not needed</Badge>;
  const stake = ["match", "set", "break"].find((each) => current?.stakes.some((own) => own === each));
  if (stake) return <Badge tone="warn">{sentence(stake)} point</Badge>;
  return <Badge tone="live">{current?.kind === "tiebreak" ? "Tiebreak" : "Live"}</Badge>;
}

function SetCell({ set: { games, tiebreak }, side }: { set: Score["sets"][number]; side: number }): ReactNode {
  const [own = 0, other = 0] = [games[side], games[1 - side]];
  return (
    <td data-lost={own < other || undefined}>
      {own}
      {tiebreak && <sup>{tiebreak[side]}</sup>}
    </td>
  );
}

/** A row for each side: who serves, the finished sets, and the games and points of the present one. */
export function Board({ score, large }: { score: Score; large?: boolean }): ReactNode {
  const { match, teams, sets, scores, server, winner } = score;
  const nameOf = useSideName(match);
  const players = useMatch(match)?.sub_match?.players;
  const current = score.entries > 0 || large ? score.current : undefined;
  return (
    <table className="board" data-large={large || undefined} aria-label={`Score: ${score.scoreboard}`}>
      <tbody>
        {teams.map((code, side) => (
          <tr key={["top", "bottom"][side]} data-won={code === winner || undefined}>
            <th scope="row">
              <div>
                <p>
                  {code === UNKNOWN ? <Entrant code={code} /> : <bdi>{nameOf(code) || "Bye"}</bdi>}{" "}
                  {Boolean(players?.[code]?.length) && <span className="hint">{code}</span>}
                </p>
                {score.entries > 0 && code === server && <span className="serving" role="img" aria-label="Serving" />}
                {code === winner && <Check role="img" aria-label="Won" aria-hidden={false} />}
              </div>
            </th>
            {[...sets.entries()].map(([number, set]) => (
              <SetCell key={number} {...{ set, side }} />
            ))}
            {scores && <td className="now">{scores[side]}</td>}
            {current && <td className={current.points ? undefined : "now"}>{current.games[side]}</td>}
            {current?.points && <td className="now">{current.points[side]}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
