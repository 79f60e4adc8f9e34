import { Redo2, Undo2 } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { Link, useParams } from "wouter";
import type { Side } from "../../src/scoring/sets.ts";
import { useRead } from "../api/reads.ts";
import { useMatchNames } from "../competition/match-names.ts";
import { useVenue } from "../competition/venue.ts";
import { MatchClock } from "../courts/match-clock.tsx";
import { FormButton } from "../kit/dialog.tsx";
import { Badge, Notice, Page } from "../kit/surfaces.tsx";
import { sentence } from "../kit/words.ts";
import { discard } from "../outbox/items.ts";
import { useLane } from "../outbox/official.ts";
import { Board, type Score, Situation, useMatch, useSideName } from "./board.tsx";
import { formatName } from "./format-fields.tsx";
import { localScore } from "./local-score.ts";
import { EditEntry, PadForms } from "./pad-forms.tsx";
import { logIn, postTap, type Tap, tapLane, withWaiting } from "./taps.ts";
import { Timeline } from "./timeline.tsx";
import { Unsent } from "./unsent.tsx";

type Way = { kind: "game" } | { kind?: undefined; result?: string; value?: number; penalty?: boolean };

/** Longer than the gap in a double tap, and far shorter than a rally. */
const AFTER_SERVE_MS = 700;

const HOW_WON: Record<string, Way> = {
  ...Object.fromEntries(
    ["ace", "double_fault", "winner", "forced_error", "unforced_error"].map((result) => [sentence(result), { result }]),
  ),
  Penalty: { penalty: true },
  "Whole game": { kind: "game" },
};
const WORTH: Record<string, Way> = { "Worth 2": { value: 2 }, "Worth 3": { value: 3 }, Penalty: { penalty: true } };

function Keys({
  score,
  isFresh,
  onTap,
}: {
  score: Score;
  isFresh: boolean;
  onTap(label: string, tap: Tap): void;
}): ReactNode {
  const { match, teams, current, server, serve_rule } = score;
  const nameOf = useSideName(match);
  const [how, setHow] = useState("");
  const isPlain = current?.kind === "plain";
  const ways = isPlain && current.minutes ? WORTH : HOW_WON;
  const asksServer = isFresh && serve_rule !== "none";
  const deed = ways[how]?.kind === "game" ? "Game" : serve_rule.startsWith("side-out") ? "Rally" : "Point";

  // The keys that ask who serves become the keys that score, under the same finger.
  const [isResting, setResting] = useState(false);
  useEffect(() => {
    const timer = isResting ? setTimeout(() => setResting(false), AFTER_SERVE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isResting]);

  function press(code: string, side: Side): void {
    const way = ways[how] ?? {};
    if (asksServer) onTap(`${code} serves`, { kind: "start", server: side });
    else onTap(code, way.kind ? { kind: "game", winner: side } : { ...way, kind: "point", winner: side });
    setResting(asksServer);
    setHow("");
  }

  return (
    <>
      <div className="keys" data-asking={asksServer || undefined}>
        {teams.map((code, slot) => (
          <button key={code} type="button" disabled={isResting} onClick={() => press(code, slot === 0 ? 0 : 1)}>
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

/** Taps never wait for the server: they go through the outbox, and the pad works out the score. Forms do wait, and so are shut while that holds any. */
export function Pad(): ReactNode {
  const { id } = useParams<{ id: string }>();
  const known = useRead("GET /matches/{id}/score", { params: { id } });
  const stored = logIn(useRead("GET /matches/{id}/points", { params: { id } }));
  const [match, taps, { arenaName }] = [useMatch(id), useLane(tapLane(id)), useVenue()];
  const { titleOf } = useMatchNames();
  const log = stored && withWaiting(stored, taps);
  const score = log ? localScore(known, log) : known;
  const isHeld = taps[0]?.refusal !== undefined;
  const { current, entries, undone, overruled, status } = score;
  const isOpen = current !== undefined && status !== "waiting";
  const hint = [arenaName(match?.arena ?? null), formatName(score.match_format ?? "")].filter(Boolean).join(" · ");
  const sync = taps.length > 0 && !isHeld ? <Badge>Sending {taps.length}</Badge> : <Situation score={score} />;

  function tap(detail: string, deed: Tap): void {
    navigator.vibrate?.(15);
    if (log) postTap(score, log, deed, { title: `Points of ${match ? titleOf(match) : "a match"}`, detail });
  }

  /** Taps that are held back never reached the server, so there is nothing to ask of it. */
  function undo(): void {
    if (isHeld) discard(...taps.slice(-1));
    else tap("Undo", "undo");
  }

  return (
    <div className="pad-width pad">
      <Page title={match ? titleOf(match) : "Match"} hint={hint} actions={sync}>
        <div className="card" aria-live="polite">
          <Board score={score} large />
        </div>
        {/* Even when shut, so that a second tap at match point cannot land on Undo. */}
        <fieldset className="stack" disabled={!isOpen || isHeld || !log}>
          <Keys score={score} isFresh={isOpen && entries === 0} onTap={tap} />
        </fieldset>
        {overruled && <Notice>This match has a result of its own. Clear that to go on scoring.</Notice>}
        {status === "waiting" && <Notice>This match cannot start until the ones before it are decided.</Notice>}
        <div className="ways">
          <button type="button" className="button" disabled={!isHeld && (overruled || entries === 0)} onClick={undo}>
            <Undo2 /> Undo
          </button>
          <button
            type="button"
            className="button"
            disabled={isHeld || overruled || undone === 0}
            onClick={() => tap("Redo", "redo")}
          >
            <Redo2 /> Redo
          </button>
          {isOpen && current.minutes && (
            <button
              type="button"
              className="button"
              disabled={isHeld}
              onClick={() => tap("Time", { kind: "end_period" })}
            >
              End the {score.unit}
            </button>
          )}
        </div>
        {stored && <Unsent taps={taps} log={stored} />}
        <fieldset className="page" disabled={taps.length > 0}>
          <div className="ways">
            {isOpen && <PadForms score={score} />}
            {entries > 0 && (
              <FormButton
                label="Start again"
                title="Discard every point"
                submit="Discard every point"
                danger
                listsLosses
                onSubmit={(send) => send("DELETE /matches/{id}/points", { params: { id } })}
              >
                <p>
                  Every point of this match goes, and so does any result that they made. Redo cannot bring them back.
                </p>
              </FormButton>
            )}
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
