import type { ReactNode } from "react";
import { useNow } from "../api/clock.ts";
import { useRead } from "../api/reads.ts";
import { Entrant } from "../competition/entrants.tsx";
import { codesIn, type Match, nowAndNext, useMatches } from "../competition/matches.ts";
import { useWallClock } from "../competition/times.ts";
import { useChoice } from "../kit/choice.ts";
import { countdown } from "../kit/words.ts";
import { useLiveScoreboard } from "../points/match-links.tsx";
import { LineUp } from "./line-up.tsx";
import { Idle, Screen } from "./screen.tsx";

const HOUR_MS = 3_600_000;
const CLOSING_MS = 10_000;
const NAMES_THAT_FIT = 4;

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

/** A booked match has no time to run out of, so it shows its score instead. */
function Progress({ match, now }: { match: Match; now: number }): ReactNode {
  const scoreboard = useLiveScoreboard(match);
  if (match.times && !match.booking?.date) return <Countdown game={match.times.game} now={now} />;
  return <p className="arena-state">{scoreboard ?? (match.status === "live" ? "On now" : "Up next")}</p>;
}

function Following({ match }: { match: Match }): ReactNode {
  const clock = useWallClock();
  return (
    <div className="following">
      <b>
        Next: {match.display_name} {match.times && `at ${clock.time(match.times.game.start)}`}
      </b>
      {codesIn(match).map((code, _, { length }) =>
        length > NAMES_THAT_FIT ? (
          <span key={code} className="entrant">
            {code}
          </span>
        ) : (
          <Entrant key={code} code={code} />
        ),
      )}
    </div>
  );
}

export function ArenaDisplay(): ReactNode {
  const { arenas } = useRead("GET /arenas");
  const [chosen] = useChoice("arena");
  const arena = arenas[chosen] ?? Object.values(arenas)[0];
  const now = useNow();
  const here = useMatches().filter((match) => match.arena === null || match.arena === arena?.name);
  const { on, next, done } = nowAndNext(here, now);
  const [match = done[0], following] = [...on, ...next];
  const isOver = on.length + next.length === 0;
  return (
    <Screen display="arena" title={arena?.display_name ?? "Arena"}>
      {match ? (
        <div className="arena" data-seats={match.teams.length}>
          <div className="arena-match">
            <h2>{match.display_name}</h2>
            {isOver ? <p className="arena-state">Last result</p> : <Progress match={match} now={now} />}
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
