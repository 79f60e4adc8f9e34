import { Redo2, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link, useParams } from "wouter";
import type { Body } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { useVenue } from "../competition/venue.ts";
import { MatchClock } from "../courts/match-clock.tsx";
import { Badge, Notice, Page } from "../kit/surfaces.tsx";
import { count, sentence } from "../kit/words.ts";
import { Board, type Score, Situation, useMatch, useSideName } from "./board.tsx";
import { discard, post, sendAgain, type Tap, useUnsent } from "./outbox.ts";
import { EditEntry, PadForms } from "./pad-forms.tsx";
import { Timeline } from "./timeline.tsx";

type Entry = Body<"POST /matches/{id}/points">;

const HOW_WON: Record<string, Entry> = {
  ...Object.fromEntries(
    ["ace", "double_fault", "winner", "forced_error", "unforced_error"].map((result) => [sentence(result), { result }]),
  ),
  Penalty: { penalty: true },
  "Whole game": { kind: "game" },
};
const WORTH: Record<string, Entry> = { "Worth 2": { value: 2 }, "Worth 3": { value: 3 }, Penalty: { penalty: true } };

function add(match: string, label: string, entry: Entry): void {
  navigator.vibrate?.(15);
  post(match, label, { route: "POST /matches/{id}/points", body: { ...entry, time: new Date().toISOString() } });
}

function Unsent({ taps }: { taps: Tap[] }): ReactNode {
  const [first] = taps;
  if (!first?.refusal) {
    return (
      first?.isLate && (
        <Notice tone="warn">
          <p>
            <b>{count(taps.length, "tap")} waiting for the network.</b> Keep scoring: each is kept on this device, and
            counts once.
          </p>
          <p>{taps.map(({ label }) => label).join(" → ")}</p>
        </Notice>
      )
    );
  }
  const cascade = first.refusal.includes("?cascade=clear") ? "clear" : undefined;
  return (
    <Notice tone="bad">
      <p>
        <b>Not counted: {first.label}.</b> {first.refusal.replace(/ (Repeat with|Use) \?cascade=.*/, "")}
      </p>
      <div className="row">
        <button type="button" className="button" onClick={() => discard([first])}>
          Drop this tap
        </button>
        {taps.length > 1 && (
          <button type="button" className="button" onClick={() => discard(taps)}>
            Drop all {taps.length}
          </button>
        )}
        <button type="button" className="button" onClick={() => sendAgain(first, cascade)}>
          {cascade ? "Clear those results" : "Send again"}
        </button>
      </div>
    </Notice>
  );
}

function Keys({ score, isFresh }: { score: Score; isFresh: boolean }): ReactNode {
  const { match, teams, current, server, serve_rule } = score;
  const nameOf = useSideName(match);
  const [how, setHow] = useState("");
  const isPlain = current?.kind === "plain";
  const ways = isPlain && current.minutes ? WORTH : HOW_WON;
  const asksServer = isFresh && serve_rule !== "none";
  const deed = ways[how]?.kind === "game" ? "Game" : serve_rule.startsWith("side-out") ? "Rally" : "Point";

  function press(code: string): void {
    if (asksServer) add(match, `${code} serves`, { kind: "start", server: code });
    else add(match, code, { winner: code, ...ways[how] });
    setHow("");
  }

  return (
    <>
      <div className="keys" data-asking={asksServer || undefined}>
        {teams.map((code) => (
          <button key={code} type="button" onClick={() => press(code)}>
            <span>{asksServer ? "First to serve" : `${deed} to`}</span>
            <bdi>{nameOf(code)}</bdi>
            {!asksServer && code === server && <span>{score.second_server ? "second server" : "serving"}</span>}
          </button>
        ))}
      </div>
      <fieldset className="ways" aria-label="How the next point is won" disabled={asksServer}>
        {Object.keys(ways).map(
          (way) =>
            !(isPlain && ways[way]?.kind) && (
              <button
                key={way}
                type="button"
                className="button"
                aria-pressed={way === how}
                onClick={() => setHow(way === how ? "" : way)}
              >
                {way}
              </button>
            ),
        )}
      </fieldset>
    </>
  );
}

/** Taps never wait for the server: they go through the outbox. Forms do, and so are shut while that holds any. */
export function Pad(): ReactNode {
  const { id } = useParams<{ id: string }>();
  const score = useRead("GET /matches/{id}/score", { params: { id } });
  const [match, taps, { arenaName }] = [useMatch(id), useUnsent(id), useVenue()];
  const { current, entries, undone, overruled, status } = score;
  const isOpen = current !== undefined && status !== "waiting";
  const hint = [arenaName(match?.arena ?? null), score.match_format].filter(Boolean).join(" · ");
  const sync = taps.length > 0 ? <Badge>Sending {taps.length}</Badge> : <Situation score={score} />;
  return (
    <div className="pad-width pad">
      <Page title={match?.display_name ?? "Match"} hint={hint} actions={sync}>
        <div className="card" aria-live="polite">
          <Board score={score} large />
        </div>
        {/* Even when shut, so that a second tap at match point cannot land on Undo. */}
        <fieldset className="stack" disabled={!isOpen}>
          <Keys score={score} isFresh={isOpen && entries === 0 && taps.length === 0} />
        </fieldset>
        {overruled && <Notice>This match has a result of its own. Clear that to go on scoring.</Notice>}
        {status === "waiting" && <Notice>This match cannot start until the ones before it are decided.</Notice>}
        <div className="ways">
          <button
            type="button"
            className="button"
            disabled={overruled || entries + taps.length === 0}
            onClick={() => post(id, "Undo", { route: "POST /matches/{id}/points/undo" })}
          >
            <Undo2 /> Undo
          </button>
          <button
            type="button"
            className="button"
            disabled={overruled || undone === 0}
            onClick={() => post(id, "Redo", { route: "POST /matches/{id}/points/redo" })}
          >
            <Redo2 /> Redo
          </button>
          {isOpen && current.minutes && (
            <button type="button" className="button" onClick={() => add(id, "Time", { kind: "end_period" })}>
              End the {score.unit}
            </button>
          )}
        </div>
        <Unsent taps={taps} />
        <fieldset className="page" disabled={taps.length > 0}>
          <div className="ways">
            {isOpen && <PadForms score={score} />}
            <Link className="button" href={`/desk/umpire/${id}?match=${id}`}>
              Result by hand
            </Link>
            <Link className="button" href={match?.sub_match ? `/desk/ties/${match.parent}` : "/desk/umpire"}>
              {match?.sub_match ? "The whole tie" : "Another match"}
            </Link>
          </div>
          {match?.booking?.date && status !== "waiting" && <MatchClock match={match} />}
          {entries > 0 && <Timeline score={score} action={(entry) => <EditEntry {...{ score, entry }} />} />}
        </fieldset>
      </Page>
    </div>
  );
}
