import type { ReactNode } from "react";
import { useNow } from "../api/clock.ts";
import { useMatchNames } from "../competition/match-names.ts";
import { isTimed, type Match, nowAndNext, type TimedMatch, useMatches } from "../competition/matches.ts";
import { useWallClock } from "../competition/times.ts";
import { useVenue } from "../competition/venue.ts";
import { useChoice } from "../kit/choice.ts";
import { countdown } from "../kit/words.ts";
import { Fitted } from "./fitted.tsx";
import { LineUp } from "./line-up.tsx";
import { Idle, Screen } from "./screen.tsx";

const ROWS = 4;
const HOUR_MS = 3_600_000;
const HURRY_MS = 30_000;

/** Where a deadline stands: not yet open, running, or nearly up. */
export function Deadline({ opens, closes, now, words: [before, during] }: DeadlineProps): ReactNode {
  const clock = useWallClock();
  const [from, to] = [Date.parse(opens), Date.parse(closes)];
  const tone = now < from ? "plain" : to - now > HURRY_MS ? "good" : "live";
  const isFar = from - now >= HOUR_MS;
  const farLabel = clock.day(from) === clock.day(now) ? `${before} at` : clock.day(from);
  return (
    <p className={`deadline tone-${tone}`}>
      <small>{now >= from ? during : isFar ? farLabel : `${before} in`}</small>
      <b>{isFar ? clock.time(from) : countdown((now < from ? from : to) - now)}</b>
    </p>
  );
}

interface DeadlineProps {
  opens: string;
  closes: string;
  now: number;
  words: [before: string, during: string];
}

/** Nobody is called to a match that has its result, or that has begun early. */
export function isDue({ status, times }: TimedMatch, now: number): boolean {
  return (status === "ready" || status === "waiting") && Date.parse(times.staging.closes) > now;
}

export function CallName({ match }: { match: Match }): ReactNode {
  return (
    <Fitted>
      <small>{useMatchNames().contextOf(match)}</small>
      <h2>{match.display_name}</h2>
      <small>{useVenue().arenaName(match.arena)}</small>
    </Fitted>
  );
}

export function StagingDisplay(): ReactNode {
  const now = useNow();
  const [[arena], { arenaName }] = [useChoice("arena"), useVenue()];
  const matches = useMatches().filter((match) => !arena || match.arena === arena);
  const timed = matches.filter(isTimed).filter((match) => isDue(match, now));
  const coming = timed.length > 0 ? timed : nowAndNext(matches, now).next.filter((match) => !isTimed(match));
  return (
    <Screen display="staging" title={["Staging", arena && arenaName(arena)].filter(Boolean).join(": ")}>
      {coming.length === 0 ? (
        <Idle>Nobody is due at staging.</Idle>
      ) : (
        <ol className="calls">
          {coming.slice(0, ROWS).map((match) => (
            <li key={match.id}>
              <CallName match={match} />
              <LineUp match={match} />
              {match.times && <Deadline {...match.times.staging} now={now} words={["Opens", "Closes in"]} />}
            </li>
          ))}
        </ol>
      )}
    </Screen>
  );
}
