import type { ReactNode } from "react";
import type { Schemas } from "../api/client.ts";
import { useNow } from "../api/clock.ts";
import { useRead } from "../api/reads.ts";
import { Entrant } from "../competition/entrants.tsx";
import { codesIn, isTimed, type TimedMatch, useMatches } from "../competition/matches.ts";
import { useChoice } from "../kit/choice.ts";
import { tinted } from "../kit/surfaces.tsx";
import { Fitted } from "./fitted.tsx";
import { Idle, Screen } from "./screen.tsx";
import { CallName, Deadline, isDue } from "./staging.tsx";

const ROWS = 4;

export function ShepherdingDisplay(): ReactNode {
  const now = useNow();
  const [chosen] = useChoice("shepherd");
  const locations = Object.values(useRead("GET /locations").locations);
  const locationOf = (code: string): Schemas["Location"] | undefined =>
    locations.find(({ teams }) => teams.includes(code));

  function toFetch(match: TimedMatch): string[] {
    return codesIn(match).filter((code) => !chosen || locationOf(code)?.shepherds?.name === chosen);
  }

  /** With no shepherd chosen, the first signal counts. */
  function signalFor({ times: { staging } }: TimedMatch): string {
    const [first] = Object.values(staging.signal_shepherds).sort((a, b) => Date.parse(a) - Date.parse(b));
    return staging.signal_shepherds[chosen] ?? first ?? staging.signal_teams;
  }

  const coming = useMatches()
    .filter(isTimed)
    .filter((match) => isDue(match, now) && toFetch(match).length > 0);
  return (
    <Screen display="shepherding" title={chosen ? `Shepherding: ${chosen}` : "Shepherding"}>
      {coming.length === 0 ? (
        <Idle>Nobody needs fetching.</Idle>
      ) : (
        <ol className="calls">
          {coming.slice(0, ROWS).map((match) => (
            <li key={match.id}>
              <CallName match={match} />
              <ol className="line-up">
                {toFetch(match).map((code) => (
                  <li key={code} style={tinted(locationOf(code)?.shepherds?.colour)}>
                    <Fitted>
                      <small>{[locationOf(code)?.display_name, code].filter(Boolean).join(" · ")}</small>
                      <Entrant code={code} />
                    </Fitted>
                  </li>
                ))}
              </ol>
              <Deadline
                opens={signalFor(match)}
                closes={match.times.staging.closes}
                now={now}
                words={["Fetch", "Fetch now"]}
              />
            </li>
          ))}
        </ol>
      )}
    </Screen>
  );
}
