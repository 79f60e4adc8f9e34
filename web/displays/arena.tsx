import type { ReactNode } from "react";
import { useNow } from "../api/clock.ts";
import { useRead } from "../api/reads.ts";
import { useEntries } from "../competition/entrants.tsx";
import { useMatchNames } from "../competition/match-names.ts";
import { awaitedIn, type Match, nowAndNext, UNKNOWN, useMatches } from "../competition/matches.ts";
import { incidentIn } from "../competition/outcomes.ts";
import { useWallClock } from "../competition/times.ts";
import { arenaTitle } from "../competition/venue.ts";
import { useChoice } from "../kit/choice.ts";
import { countdown } from "../kit/words.ts";
import { useLiveScoreboard } from "../points/match-links.tsx";
import { Fitted } from "./fitted.tsx";
import { LineUp } from "./line-up.tsx";
import { Idle, Screen } from "./screen.tsx";

const HOUR_MS = 3_600_000;
const CLOSING_MS = 10_000;

function Countdown({ game, now }: { game: { start: string; end: string }; now: number }): ReactNode {
  const clock = useWallClock();
  const [start, end] = [Date.parse(game.start), Date.parse(game.end)];
  const phases = [
    { until: start - HOUR_MS, tone: "plain", label: `Starts ${clock.day(start)} at`, figure: clock.time(start) },
    { until: start, tone: "accent", label: "Starts in", figure: countdown(start - now) },
    { until: end - CLOSING_MS, tone: "good", label: "Time left", figure: countdown(end - now) },
    { until: end, tone: "live", label: "Time left", figure: countdown(end - now) },
  ];
  const { tone, label, figure } = phases.find(({ until }) => now < until) ?? {
    tone: "plain",
    label: "Match over",
    figure: "0:00",
  };
  return (
    <div className={`countdown tone-${tone}`} role="timer">
      <p>{label}</p>
      <b>{figure}</b>
      <progress aria-label="Share of the match played" max={end - start} value={Math.max(0, now - start)} />
    </div>
  );
}

function State({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="arena-state">
      <Fitted>{children}</Fitted>
    </div>
  );
}

/** A booked match has no time to run out of, so it shows its score instead. */
function Progress({ match, now }: { match: Match; now: number }): ReactNode {
  const scoreboard = useLiveScoreboard(match);
  const incident = incidentIn(match);
  if (match.times && !match.booking?.date && !incident) return <Countdown game={match.times.game} now={now} />;
  const words = [incident, scoreboard].filter(Boolean).join(" · ");
  const plain = match.status === "done" ? "Result" : match.status === "live" ? "On now" : "Up next";
  return <State>{words || plain}</State>;
}

function Following({ match }: { match: Match }): ReactNode {
  const [clock, entries, { titleOf }] = [useWallClock(), useEntries(), useMatchNames()];
  const names = match.teams.flatMap((code, corner) => {
    if (code === UNKNOWN) return awaitedIn(match, corner) ?? "To be decided";
    return code === null ? [] : (entries.get(code)?.name ?? code);
  });
  return (
    <div className="following">
      <Fitted>
        <p>
          <b>
            Next: {titleOf(match)} {match.times && `at ${clock.time(match.times.game.start)}`}
          </b>
          {[...names.entries()].map(([index, name]) => (
            <span key={index}>
              {index > 0 && " · "}
              <bdi>{name}</bdi>
            </span>
          ))}
        </p>
      </Fitted>
    </div>
  );
}

export function ArenaDisplay(): ReactNode {
  const { arenas } = useRead("GET /arenas");
  const [chosen] = useChoice("arena");
  const arena = arenas[chosen] ?? Object.values(arenas)[0];
  const now = useNow();
  const [matches, { contextOf }] = [useMatches(), useMatchNames()];
  // Among several arenas, a match that has not been given one is not known to be here.
  const isShared = Object.keys(arenas).length <= 1 || matches.every((match) => match.arena === null);
  const here = matches.filter((match) => isShared || match.arena === arena?.name);
  const { on, next, done } = nowAndNext(here, now);
  const [match = done[0], following] = [...on, ...next];
  const isOver = on.length + next.length === 0;
  return (
    <Screen display="arena" title={arena ? arenaTitle(arena) : "Arena"}>
      {match ? (
        <div className="arena" data-seats={match.teams.length}>
          <div className="arena-match">
            <div className="arena-name">
              <Fitted>
                <small>{contextOf(match)}</small>
                <h2>{match.display_name}</h2>
              </Fitted>
            </div>
            {isOver ? (
              <State>{["Last result", incidentIn(match)].filter(Boolean).join(" · ")}</State>
            ) : (
              <Progress match={match} now={now} />
            )}
          </div>
          <LineUp match={match} />
        </div>
      ) : (
        <Idle>No matches are planned here.</Idle>
      )}
      {following && <Following match={following} />}
    </Screen>
  );
}
