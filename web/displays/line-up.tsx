import type { ReactNode } from "react";
import { Entrant } from "../competition/entrants.tsx";
import { hasWon, type Match, UNKNOWN } from "../competition/matches.ts";
import { useVenue } from "../competition/venue.ts";
import { tinted } from "../kit/surfaces.tsx";

/** A match's corners, in their colours. Empty ones are shown only where corners are real places. */
export function LineUp({ match }: { match: Match }): ReactNode {
  const { cornerColour } = useVenue();
  const seats = match.teams.map((code, corner) => ({ code, corner, colour: cornerColour(match, corner) }));
  return (
    <ol className="line-up">
      {seats
        .filter(({ code, colour }) => code !== null || colour)
        .map(({ code, corner, colour }) => (
          <li key={corner} style={tinted(colour)} data-won={hasWon(match, code) || undefined}>
            <div>
              {colour && (
                <small className="clipped">
                  {[match.sides ? colour : `Corner ${corner}`, code !== UNKNOWN && code].filter(Boolean).join(" · ")}
                </small>
              )}
              {code === null ? <span className="entrant unknown">Empty</span> : <Entrant code={code} />}
            </div>
            {code && <b>{(match.scores?.game ?? match.partial_scores)?.[code]}</b>}
          </li>
        ))}
    </ol>
  );
}
