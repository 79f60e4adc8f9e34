import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import { ResultEntry } from "../desk/results/result-entry.tsx";
import { useChoice } from "../kit/choice.ts";
import { Dialog } from "../kit/dialog.tsx";
import { Notice } from "../kit/surfaces.tsx";
import { ScoreLinks } from "../points/match-links.tsx";
import { useMay } from "./competition.ts";
import { Sides } from "./match-card.tsx";
import { useWallClock } from "./times.ts";
import { useVenue } from "./venue.ts";

/** The match in `?match=`, over any page: its result form for a scorer, and who is in it for anybody else. */
export function MatchDialog(): ReactNode {
  const [id, openMatch] = useChoice("match");
  const match = useRead("GET /matches").matches.find((each) => each.id === id);
  const stage = useRead("GET /stages").stages.find((each) => each.id === match?.stage);
  const [may, clock, { arenaName }] = [useMay(), useWallClock(), useVenue()];
  if (!match) return null;

  const close = (): void => openMatch("");
  const about = [stage?.name, match.times && clock.when(match.times.game.start), arenaName(match.arena)];
  return (
    <Dialog key={id} title={match.display_name} onClose={close}>
      <div className="stack">
        <p className="hint">{about.filter(Boolean).join(" · ")}</p>
        {match.notice && <Notice tone="warn">{match.notice}</Notice>}
        {may("scorer") && (match.status !== "skipped" || match.sub_match) && match.status !== "waiting" ? (
          <ResultEntry match={match} onDone={close} />
        ) : (
          <Sides match={match} />
        )}
        <ScoreLinks match={match} />
      </div>
    </Dialog>
  );
}
