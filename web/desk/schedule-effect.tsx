import type { ReactNode } from "react";
import { Link } from "wouter";
import type { Schemas } from "../api/client.ts";
import { serverNow } from "../api/clock.ts";
import { useOptionalRead } from "../api/reads.ts";
import { useEntries } from "../competition/entrants.tsx";
import { useTitleById } from "../competition/match-names.ts";
import { useMatches } from "../competition/matches.ts";
import { useWallClock } from "../competition/times.ts";
import { useVenue } from "../competition/venue.ts";
import { Fault } from "../kit/fault.tsx";
import { Notice } from "../kit/surfaces.tsx";
import { toast } from "../kit/toast.tsx";
import { count } from "../kit/words.ts";

export type Effect = Schemas["ScheduleEffect"];
type Moved = Effect["moved"][number];

const MAX_LISTED = 6;

function matches(number: number): string {
  return count(number, "match", "matches");
}

/** For after a write, so that one which moved nothing, or dropped something, does not pass as merely saved. */
export function announce(done: string, { effect: { moved, dropped, kept } }: { effect: Effect }): void {
  const parts = [
    moved.length > 0 && `${matches(moved.length)} moved`,
    dropped.length > 0 && `${matches(dropped.length)} dropped for lack of time`,
    kept > 0 && `${matches(kept)} played or under way left as before`,
  ];
  toast(`${done}: ${parts.filter(Boolean).join(", ") || "no match moved"}`);
}

function useDescription(): (match: Effect["dropped"][number]) => string {
  const [entries, { arenaName }, titleOf] = [useEntries(), useVenue(), useTitleById()];
  const scheduled = useMatches();
  return ({ id, display_name, arena, teams }) => {
    const isDuel = scheduled.find((match) => match.id === id)?.teams.filter(Boolean).length === 2;
    const names = teams.map((code) => entries.get(code)?.name ?? code).join(isDuel ? " v " : ", ");
    return `${[titleOf(id, display_name), arenaName(arena)].filter(Boolean).join(", ")}${names && ` (${names})`}`;
  };
}

function Moves({ moved }: Pick<Effect, "moved">): ReactNode {
  const [clock, describe] = [useWallClock(), useDescription()];
  const [first, last] = [moved[0], moved.at(-1)];
  if (!first || !last) return null;
  function time(moment: string): string {
    const seconds = clock.seconds(moment).slice(-3);
    return clock.when(moment, serverNow()) + (seconds === ":00" ? "" : seconds);
  }
  function change({ from, to }: Moved): string {
    if (!to) return "loses its time";
    return from ? `moves from ${time(from)} to ${time(to)}` : `gets the time ${time(to)}`;
  }
  return (
    <Notice>
      <p>
        <strong>{describe(first)}</strong> {change(first)}.
      </p>
      {moved.length > 1 && (
        <p>
          {count(moved.length - 1, "more match changes", "more matches change")} with it
          {last.to && `, ending with ${last.display_name} at ${time(last.to)}`}.
        </p>
      )}
    </Notice>
  );
}

export function FirstToMove({ effect: { moved, dropped } }: { effect: Effect }): ReactNode {
  const describe = useDescription();
  const first = moved[0] ?? dropped[0];
  if (!first)
    return <Notice tone="warn">No match would move. One with no time of its own follows the match before.</Notice>;
  return (
    <p className="hint">
      The first to move is <strong>{describe(first)}</strong>.
    </p>
  );
}

/** What a change to the schedule would do, before it is made. */
export function EffectPreview({ effect }: { effect: Effect }): ReactNode {
  const { moved, dropped, renumbered, kept, warnings } = effect;
  const describe = useDescription();
  const played = moved.filter((match) => match.played).length;
  const isOverrun = warnings.some(({ code }) => ["multiple-matches-at-time", "matches-overlap"].includes(code));
  const cautions = [
    ...(played > 0 ? [`This changes the time of ${matches(played)} already played.`] : []),
    ...warnings.filter(({ code }) => code !== "not-enough-time").map(({ message }) => message),
  ];
  return (
    <div className="stack">
      {moved.length + dropped.length === 0 && <Notice tone="warn">This moves no match.</Notice>}
      <Moves moved={moved} />
      {dropped.length > 0 && (
        <Notice tone="bad">
          <p>{matches(dropped.length)} will no longer fit, and will not be played:</p>
          {dropped.slice(0, MAX_LISTED).map((match) => (
            <p key={match.id}>{describe(match)}</p>
          ))}
          {dropped.length > MAX_LISTED && <p>and {dropped.length - MAX_LISTED} more.</p>}
          {renumbered > 0 && <p>{matches(renumbered)} will be renumbered.</p>}
        </Notice>
      )}
      {cautions.length > 0 && (
        <Notice tone="warn">
          {cautions.slice(0, MAX_LISTED).map((caution) => (
            <p key={caution}>{caution}</p>
          ))}
          {cautions.length > MAX_LISTED && <p>There are {cautions.length - MAX_LISTED} more warnings.</p>}
          {isOverrun && (
            <p>
              Afterwards, move the next period on the <Link href="/desk/timetable">Timetable</Link> page.
            </p>
          )}
        </Notice>
      )}
      {kept > 0 && <p className="hint">Matches that have been played keep their times.</p>}
    </div>
  );
}

export function DeletionPreview({ list, id }: { list: "delays" | "periods"; id: string }): ReactNode {
  const { data, error } = useOptionalRead(`POST /${list}/{id}/deletion/preview`, { params: { id } });
  if (error) return <Fault error={error} tone="warn" />;
  return data ? <EffectPreview effect={data.effect} /> : <p className="hint">Working out what would move…</p>;
}
