import "./polls.css";
import { ChartPie, Check, ExternalLink } from "lucide-react";
import { type ReactNode, useState } from "react";
import { addressOf, type Schemas } from "../api/client.ts";
import { serverNow } from "../api/clock.ts";
import { useOptionalRead, useRead } from "../api/reads.ts";
import { Entrant } from "../competition/entrants.tsx";
import { useWallClock } from "../competition/times.ts";
import { Dialog, IconButton } from "../kit/dialog.tsx";
import { Badge, type Tone } from "../kit/surfaces.tsx";
import { count, sentence } from "../kit/words.ts";

export type Poll = Schemas["Poll"];

/** Votes arrive without an event. */
const RECOUNT_MS = 30_000;
const TONES: Record<Poll["status"], Tone> = {
  posting: "accent",
  open: "live",
  overdue: "warn",
  closed: "plain",
  failed: "bad",
};

export function isRunning({ status }: Poll): boolean {
  return status === "open" || status === "overdue";
}

function Votes({ number }: { number: number }): ReactNode {
  const { answers } = useRead("GET /polls/{number}", { params: { number } });
  const theme = getComputedStyle(document.documentElement).colorScheme;
  const query = { theme: theme === "dark" || theme === "light" ? theme : "auto" };
  return (
    <div className="stack">
      <img
        className="hemicycle"
        src={addressOf("GET /polls/{number}/hemicycle.svg", { params: { number }, query })}
        alt={answers.map(({ name, votes }) => `${name}: ${votes}`).join(", ")}
      />
      {answers.map(({ code, name, voters }) =>
        voters?.length ? (
          <p key={code} className="hint">
            <b>{name}:</b> {voters.map((voter) => voter.name ?? voter.id).join(", ")}
          </p>
        ) : null,
      )}
    </div>
  );
}

export function PollCard({ poll, children }: { poll: Poll; children?: ReactNode }): ReactNode {
  const { number, status, outcome, question, match_name, winner, expires_at, url, champion } = poll;
  const [showsVotes, showVotes] = useState(false);
  const clock = useWallClock();
  const running = useOptionalRead("GET /polls/{number}", isRunning(poll) && { params: { number } }, RECOUNT_MS).data;
  const answers = (isRunning(poll) && running ? running : poll).answers.map((answer) => ({
    ...answer,
    figure: answer.votes ?? answer.votes_so_far,
  }));
  const total = answers.reduce((sum, { figure = 0 }) => sum + figure, 0);
  const about = [
    `Poll ${number}`,
    match_name,
    total > 0 && count(total, "vote"),
    status === "open" && expires_at && `closes ${clock.when(expires_at, serverNow())}`,
  ];
  return (
    <li className="card padded stack poll">
      <div className="heading">
        <h2>{question}</h2>
        <div className="row">
          {status === "closed" && total > 0 && (
            <IconButton icon={ChartPie} label={`The votes of poll ${number}`} onClick={() => showVotes(true)} />
          )}
          <Badge tone={TONES[status]}>{sentence(outcome && outcome !== "won" ? outcome : status)}</Badge>
        </div>
      </div>
      <p className="hint">{about.filter(Boolean).join(" · ")}</p>
      {answers.map(({ code, name, figure }) => (
        <div key={code} className={`answer tone-${code === winner ? "good" : winner ? "plain" : "accent"}`}>
          <Entrant code={code} linked />
          {code === winner && <Check role="img" aria-label="Won" aria-hidden={false} />}
          <b>{figure}</b>
          {total > 0 && <progress aria-label={`Share of ${name}`} max={total} value={figure ?? 0} />}
        </div>
      ))}
      {champion && (
        <div className="row">
          <Badge tone="good">Champion</Badge>
          <Entrant code={champion} linked />
        </div>
      )}
      {url && (
        <div className="row">
          <a className={status === "open" ? "button primary" : "button"} href={url} target="_blank" rel="noreferrer">
            <ExternalLink /> {status === "open" ? "Vote in Discord" : "See it in Discord"}
          </a>
        </div>
      )}
      {children}
      {showsVotes && (
        <Dialog title={`Poll ${number}`} onClose={() => showVotes(false)}>
          <Votes number={number} />
        </Dialog>
      )}
    </li>
  );
}
