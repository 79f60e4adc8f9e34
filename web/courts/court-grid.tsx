import "./courts.css";
import type { CSSProperties, ReactNode } from "react";
import type { Schemas } from "../api/client.ts";
import { useNow } from "../api/clock.ts";
import { useRead } from "../api/reads.ts";
import { Sides } from "../competition/match-card.tsx";
import type { Match } from "../competition/matches.ts";
import { useStageName } from "../competition/stages.tsx";
import { dayName, useWallClock } from "../competition/times.ts";
import { arenaTitle } from "../competition/venue.ts";
import { useChoice } from "../kit/choice.ts";
import { Picker, Tabs } from "../kit/fields.tsx";
import { Badge, Section } from "../kit/surfaces.tsx";
import { sentence } from "../kit/words.ts";
import { ScoreLinks } from "../points/match-links.tsx";
import { timePlayed } from "./match-clock.tsx";

export type Cell = Schemas["Cell"];
export type Day = Schemas["OrderOfPlay"]["days"][number];

const MAX_TABS = 4;

/** The day in the address, or else today, the next or the last; and the control that chooses it. */
export function useDay(): [Day | undefined, ReactNode] {
  const { days } = useRead("GET /order-of-play");
  const [chosen, onChange] = useChoice("date");
  const today = useWallClock().toControl(useNow(60_000)).slice(0, 10);
  const { matches } = useRead("GET /matches");
  const booked = new Set(matches.map(({ booking }) => booking?.date));
  const coming = days.filter(({ date }) => date >= today);
  const day =
    days.find(({ date }) => date === chosen) ?? coming.find(({ date }) => booked.has(date)) ?? coming[0] ?? days.at(-1);
  const Chooser = days.length > MAX_TABS ? Picker : Tabs;
  const options = days.map(({ date }) => [date, dayName(date)] as const);
  return [day, <Chooser key="date" label="Date" value={day?.date ?? ""} {...{ options, onChange }} />];
}

/** Such as "Doubles · Final (#6)". The stage is named only where there are several. */
export function useMatchTitle(): (match: Match) => string {
  const [{ stages }, stageName] = [useRead("GET /stages"), useStageName()];
  return ({ stage, display_name }) => {
    const own = stages.length > 1 && stages.find(({ id }) => id === stage);
    return own ? `${stageName(own)} · ${display_name}` : display_name;
  };
}

function Status({ cell: { match, check_in } }: { cell: Cell }): ReactNode {
  const { state, seconds = 0 } = match.booking?.clock ?? {};
  if (match.status === "done") return <Badge>{state === "ended" ? timePlayed(seconds) : "Played"}</Badge>;
  if (match.status === "cancelled") return <Badge>Abandoned</Badge>;
  if (state === "stopped") return <Badge tone="warn">Stopped</Badge>;
  if (state === "ended") return <Badge>Awaiting result</Badge>;
  if (match.status === "live") return <Badge tone="live">Live</Badge>;
  if (check_in?.ready) return <Badge tone="good">Ready</Badge>;
  const present = check_in?.people.filter(({ checked_in }) => checked_in).length;
  return present ? <Badge tone="accent">{`${present} of ${check_in?.people.length} in`}</Badge> : null;
}

export function CellCard({ cell, children }: { cell: Cell; children?: ReactNode }): ReactNode {
  const { match, expected } = cell;
  const { time, modifier, clock, officials = [], venue, courts } = match.booking ?? {};
  const wall = useWallClock();
  const about = expected && wall.time(expected);
  const stated = [modifier && sentence(modifier), time?.slice(0, 5)].filter(Boolean).join(" ");
  const isEstimated = about && !time && modifier !== "rain_delay" && modifier !== "to_be_announced";
  const when = clock?.marks[0]
    ? `Started ${about}`
    : [stated, isEstimated && `about ${about}`].filter(Boolean).join(", ");
  const notes = [courts?.length === 0 && venue, ...officials.map(({ name, type }) => `${sentence(type)}: ${name}`)];
  return (
    <div className="card match" data-on={match.status === "live" || undefined}>
      <div className="match-head cell-head">
        <p className="match-name">{when.replace(/^a/, "A") || "No time yet"}</p>
        <Status cell={cell} />
        <p className="hint">{useMatchTitle()(match)}</p>
      </div>
      <Sides match={match} />
      <ScoreLinks match={match} />
      {notes.some(Boolean) && <p className="hint cell-note">{notes.filter(Boolean).join(" · ")}</p>}
      {children}
    </div>
  );
}

interface GridProps {
  day: Day;
  card(cell: Cell): ReactNode;
  /** What goes in a free cell. With this the grid shows every order, and one more. */
  vacancy?(court: Day["courts"][number], order: number): ReactNode;
}

/** Courts side by side with their orders level, or on a phone one after another. */
export function CourtGrid({ day, card, vacancy }: GridProps): ReactNode {
  const orderOf = ({ match }: Cell): number => match.booking?.order ?? 0;
  const used = [...new Set(day.courts.flatMap(({ cells }) => cells.map(orderOf)))].sort((a, b) => a - b);
  const orders = vacancy ? Array.from({ length: (used.at(-1) ?? 0) + 1 }, (_, index) => index + 1) : used;
  const courts = day.courts.filter(({ cells }) => vacancy || cells.length > 0);
  const keyed = (cell: Cell): ReactNode => <div key={cell.match.id}>{card(cell)}</div>;
  return (
    <>
      <section
        className="courts"
        aria-label="Courts"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
        tabIndex={0}
        style={{ "--rows": orders.length + 1 } as CSSProperties}
      >
        {courts.map((court) => (
          <div className="court" key={court.name}>
            <header>
              <h2>{arenaTitle(court)}</h2>
              <p className="hint">
                {[court.venue, court.hours.map(({ opens, closes }) => `${opens}–${closes}`).join(", ")]
                  .filter(Boolean)
                  .join(" · ")}
              </p>
            </header>
            {orders.map((order) => {
              const own = court.cells.filter((cell) => orderOf(cell) === order);
              const isSpare = court.cells.every((cell) => orderOf(cell) < order - 1) && order > 1;
              return (
                <div className="court-cell" key={order} data-spare={isSpare || undefined}>
                  {own.length > 0 ? own.map(keyed) : vacancy?.(court, order)}
                </div>
              );
            })}
          </div>
        ))}
      </section>
      {day.without_court.length > 0 && (
        <Section title="Court to be announced">
          <div className="grid">{day.without_court.map(keyed)}</div>
        </Section>
      )}
    </>
  );
}
