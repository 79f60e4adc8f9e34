import "./match-card.css";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { useNow } from "../api/clock.ts";
import { useChoice } from "../kit/choice.ts";
import { Badge, tinted } from "../kit/surfaces.tsx";
import { useFirst } from "../kit/table.tsx";
import { countdown, sentence } from "../kit/words.ts";
import { ScoreLinks } from "../points/match-links.tsx";
import { useMay } from "./competition.ts";
import { Entrant } from "./entrants.tsx";
import { useMatchNames } from "./match-names.ts";
import { awaitedIn, hasWon, isBye, isOnAt, isOverAt, type Match, whyOut } from "./matches.ts";
import { incidentIn } from "./outcomes.ts";
import { useWallClock } from "./times.ts";
import { useVenue } from "./venue.ts";

function GameClock({ game }: { game: { start: string; end: string } }): ReactNode {
  const now = useNow();
  const [start, end] = [Date.parse(game.start), Date.parse(game.end)];
  if (now < start) return <Badge tone="accent">Starts in {countdown(start - now)}</Badge>;
  return now < end ? <Badge tone="live">{countdown(end - now)} left</Badge> : <Badge>Awaiting result</Badge>;
}

function Status({ match, now }: { match: Match; now: number }): ReactNode {
  const incident = incidentIn(match);
  if (incident) return <Badge tone={match.notice || match.status === "live" ? "warn" : "plain"}>{incident}</Badge>;
  if (match.status === "done") return null;
  if (match.booking?.date) return match.status === "live" && <Badge tone="live">Live</Badge>;
  if (isOnAt(match, now)) return match.times ? <GameClock game={match.times.game} /> : <Badge tone="live">Live</Badge>;
  return match.status === "ready" && isOverAt(match, now) && <Badge>Awaiting result</Badge>;
}

/** Who is in a match, in their corners' colours, with any scores. */
export function Sides({ match, highlight }: { match: Match; highlight?: string }): ReactNode {
  const { cornerColour } = useVenue();
  const seats = match.teams.flatMap((code, corner) => (code === null ? [] : { code, corner }));
  return (
    <ol className="sides">
      {seats.map(({ code, corner }) => (
        <li
          key={corner}
          style={tinted(cornerColour(match, corner))}
          data-result={match.scores && (hasWon(match, code) ? "won" : "other")}
          data-highlight={code === highlight || undefined}
        >
          <Entrant code={code} linked awaited={awaitedIn(match, corner)} />
          {whyOut(match, code) && <Badge tone="bad">{whyOut(match, code)}</Badge>}
          {isBye(match) && <Badge>Bye</Badge>}
          {hasWon(match, code) && <Check role="img" aria-label="Won" aria-hidden={false} />}
          {match.sets && <span className="score hint">{match.sets.map((set) => set[code]).join("\u2002")}</span>}
          <span className="score">{(match.scores?.game ?? match.partial_scores)?.[code]}</span>
        </li>
      ))}
    </ol>
  );
}

function MatchCard({ match, now, highlight }: { match: Match; now: number; highlight?: string }): ReactNode {
  const [, openMatch] = useChoice("match");
  const clock = useWallClock();
  const modifier = match.booking?.clock.state === "not_started" && match.booking.modifier;
  const when = [modifier && sentence(modifier), match.times && clock.when(match.times.game.start, now)];
  const { contextOf, fullNameOf } = useMatchNames();
  const place = [when.filter(Boolean).join(" "), useVenue().arenaName(match.arena)];
  const verb = match.status === "done" || match.status === "cancelled" ? "Correct" : "Enter";
  const canScore = useMay()("scorer") && match.status !== "waiting";
  return (
    <li className="card match" data-on={(isOnAt(match, now) && match.status !== "done") || undefined}>
      <div className="match-head">
        <div>
          {contextOf(match) && <p className="hint clipped">{contextOf(match)}</p>}
          <p className="match-name clipped">{match.display_name}</p>
          <p className="hint clipped">{place.filter(Boolean).join(" · ")}</p>
        </div>
        <Status match={match} now={now} />
      </div>
      <Sides match={match} highlight={highlight} />
      <ScoreLinks match={match} />
      {canScore && (
        <button type="button" className="match-action" onClick={() => openMatch(match.id)}>
          {verb} result<span className="unseen"> of {fullNameOf(match)}</span>
        </button>
      )}
    </li>
  );
}

interface CardsProps {
  matches: readonly Match[];
  /** How many to show at first. */
  first?: number;
  /** The entrant to mark in each match. */
  highlight?(match: Match): string | undefined;
}

export function MatchCards({ matches, first = 48, highlight }: CardsProps): ReactNode {
  const now = useNow(5000);
  const [shown, more] = useFirst(matches, first);
  return (
    <>
      <ul className="grid">
        {shown.map((match) => (
          <MatchCard key={match.id} {...{ match, now }} highlight={highlight?.(match)} />
        ))}
      </ul>
      {more}
    </>
  );
}
