import { Fault } from "../kit/fault.tsx";
import "./courts.css";
import type { ReactNode } from "react";
import { useWrite } from "../api/writes.ts";
import type { Match } from "../competition/matches.ts";
import { useWallClock } from "../competition/times.ts";
import { sentence } from "../kit/words.ts";

const NEXT = { not_started: ["start"], running: ["stop", "end"], stopped: ["resume", "end"], ended: [] } as const;

/** Such as "1 h 18 min". */
export function timePlayed(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** Starts, stops, resumes and ends play. The children stand beside its buttons. */
export function MatchClock({
  match: { id, booking, status },
  children,
}: {
  match: Match;
  children?: ReactNode;
}): ReactNode {
  const [wall, write] = [useWallClock(), useWrite()];
  const { state = "not_started", marks = [], seconds = 0 } = booking?.clock ?? {};
  const events = state === "not_started" && status === "done" ? [] : NEXT[state];
  const story = marks.map(({ event, at }) => `${sentence(event)} ${wall.time(at)}`);
  if (state === "ended") story.push(`${timePlayed(seconds)} played`);
  return (
    <div className="stack">
      <div className="row clock-keys">
        {events.map((event) => (
          <button
            key={event}
            type="button"
            className={event === "start" || event === "resume" ? "button primary" : "button"}
            disabled={write.pending}
            onClick={() => write.run((send) => send("POST /matches/{id}/clock", { params: { id }, body: { event } }))}
          >
            {sentence(event)} play
          </button>
        ))}
        {marks.length > 0 && (
          <button
            type="button"
            className="button"
            disabled={write.pending}
            onClick={() => write.run((send) => send("DELETE /matches/{id}/clock", { params: { id } }))}
          >
            Take back the {marks.at(-1)?.event}
          </button>
        )}
        {children}
      </div>
      {story.length > 0 && <p className="hint">{story.join(" · ")}</p>}
      {write.error && <Fault error={write.error} />}
    </div>
  );
}
