import type { ReactNode } from "react";
import { Link } from "wouter";
import { useOptionalRead } from "../api/reads.ts";
import { codesIn, type Match } from "../competition/matches.ts";
import { useSideName } from "./board.tsx";

/** The scoreboard of a match that is being scored point by point. */
export function useLiveScoreboard({ id, status }: Match): string | undefined {
  const { data } = useOptionalRead("GET /scores", status === "live" && {});
  return data?.scores.find((score) => score.match === id && score.entries > 0 && status === "live")?.scoreboard;
}

/** For a match's card or dialog: its score as it stands, and the way to its points or its tie. */
export function ScoreLinks({ match }: { match: Match }): ReactNode {
  const { id, tie, sub_match, parent, match_format } = match;
  const live = useLiveScoreboard(match);
  const nameOf = useSideName(id);
  const isLinedUp = Object.values(sub_match?.players ?? {}).some(({ length }) => length > 0);
  const hasPoints = live || (match_format && match.sets);
  if (!hasPoints && !tie && !sub_match) return null;
  return (
    <p className="score-links">
      {isLinedUp && <span className="hint">{codesIn(match).map(nameOf).join(" v ")}</span>}
      {hasPoints && <Link href={`/live/${id}`}>{live ?? "Details"}</Link>}
      {(tie || sub_match) && <Link href={`/ties/${tie ? id : parent}`}>Scorecard</Link>}
    </p>
  );
}
