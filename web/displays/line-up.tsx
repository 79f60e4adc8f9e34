import type { ReactNode } from "react";
import { Entrant } from "../competition/entrants.tsx";
import { awaitedIn, hasWon, type Match, UNKNOWN, whyOut } from "../competition/matches.ts";
import { useVenue } from "../competition/venue.ts";
import { tinted } from "../kit/surfaces.tsx";
import { sentence } from "../kit/words.ts";
import { Fitted } from "./fitted.tsx";

/** A match's corners, numbered and in their colours. Empty ones are shown only where corners are real places. */
export function LineUp({ match }: { match: Match }): ReactNode {
  const { cornerColour, cornerName } = useVenue();
  const seats = match.teams.map((code, corner) => ({ code, corner, place: cornerName(match, corner) }));
  return (
    <ol className="line-up">
      {seats
        .filter(({ code, place }) => code !== null || place)
        .map(({ code, corner, place }) => (
          <li key={corner} style={tinted(cornerColour(match, corner))} data-won={hasWon(match, code) || undefined}>
            <Fitted>
              {place && <small>{[sentence(place), code !== UNKNOWN && code].filter(Boolean).join(" · ")}</small>}
              {code === null ? (
                <span className="entrant unknown">Empty</span>
              ) : (
                <Entrant code={code} awaited={awaitedIn(match, corner)} />
              )}
              {code && whyOut(match, code) && <small className="out">{whyOut(match, code)}</small>}
            </Fitted>
            {code && <b>{(match.scores?.game ?? match.partial_scores)?.[code] ?? (hasWon(match, code) && "Won")}</b>}
          </li>
        ))}
    </ol>
  );
}
