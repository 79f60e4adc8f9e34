import type { ReactNode } from "react";
import { useOptionalRead, useRead } from "../api/reads.ts";
import { ChangeMatch } from "../desk/matches/match-forms.tsx";
import { ResultEntry } from "../desk/results/result-entry.tsx";
import { useChoice } from "../kit/choice.ts";
import { Dialog } from "../kit/dialog.tsx";
import { Notice } from "../kit/surfaces.tsx";
import { LeftUnsaved } from "../outbox/notices.tsx";
import { ScoreLinks } from "../points/match-links.tsx";
import { useMay } from "./competition.ts";
import { Sides } from "./match-card.tsx";
import { useStageName } from "./stages.tsx";
import { useWallClock } from "./times.ts";
import { useVenue } from "./venue.ts";

/** The match in `?match=`, over any page: its result form for a scorer, and who is in it for anybody else. */
export function MatchDialog(): ReactNode {
  const [id, openMatch] = useChoice("match");
  const match = useRead("GET /matches").matches.find((each) => each.id === id);
  const stage = useRead("GET /stages").stages.find((each) => each.id === match?.stage);
  const [may, clock, { arenaName }] = [useMay(), useWallClock(), useVenue()];
  const stageName = useStageName();
  // Read ahead, so that a sheet can be opened after the network has gone.
  const sheets = useOptionalRead("GET /score-sheets", may("scorer") && {}).data?.score_sheets ?? [];
  if (!match) return null;
  const sheet = sheets.find((each) => each.stage === stage?.slug) ?? sheets.find((each) => each.stage === null);

  const close = (): void => openMatch("");
  const about = [stage && stageName(stage), match.times && clock.when(match.times.game.start), arenaName(match.arena)];
  return (
    <Dialog key={id} title={match.display_name} onClose={close}>
      <div className="stack">
        <p className="hint">{about.filter(Boolean).join(" · ")}</p>
        {match.notice && <Notice tone="warn">{match.notice}</Notice>}
        {!may("scorer") && <LeftUnsaved />}
        {may("scorer") && (match.status !== "skipped" || match.sub_match) && match.status !== "waiting" ? (
          <ResultEntry match={match} sheet={sheet} onDone={close} />
        ) : (
          <Sides match={match} />
        )}
        <ScoreLinks match={match} />
        {stage && may("admin") && (
          <div className="row">
            <ChangeMatch stage={stage} match={match} label="Change this match" />
          </div>
        )}
      </div>
    </Dialog>
  );
}
