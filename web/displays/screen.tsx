import "./screen.css";
import { Maximize, Megaphone } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useNow } from "../api/clock.ts";
import { useRead } from "../api/reads.ts";
import { type Audience, LEVEL_TONES, useAnnouncements } from "../competition/announcements.tsx";
import { useCompetition } from "../competition/competition.ts";
import { useWallClock } from "../competition/times.ts";
import { useChoice } from "../kit/choice.ts";
import { IconButton } from "../kit/dialog.tsx";
import { Badge } from "../kit/surfaces.tsx";
import { duration } from "../kit/words.ts";
import { LinkStatus } from "../shell/link-status.tsx";
import { Fitted } from "./fitted.tsx";

const IDLE_MS = 3000;
const BANNER_SECONDS = 8;

/** True for a while after the pointer moves. */
function useAttended(): boolean {
  const [attended, setAttended] = useState(false);
  useEffect(() => {
    let timer: number | undefined;
    function wake(): void {
      setAttended(true);
      clearTimeout(timer);
      timer = window.setTimeout(() => setAttended(false), IDLE_MS);
    }
    window.addEventListener("pointermove", wake);
    return () => window.removeEventListener("pointermove", wake);
  }, []);
  return attended;
}

function Clock(): ReactNode {
  return <time>{useWallClock().seconds(useNow())}</time>;
}

/** Announcements take turns, but an urgent one gives way only to another. */
function Banner({ display }: { display: Audience }): ReactNode {
  const all = useAnnouncements(display);
  const due = all[0]?.level === "urgent" ? all.filter(({ level }) => level === "urgent") : all;
  const shown = due[useTurn(due.length, BANNER_SECONDS)];
  return (
    shown && (
      <footer className={`banner tone-${LEVEL_TONES[shown.level]}`}>
        <Megaphone />
        <Fitted>
          <p role="status">{shown.text}</p>
        </Fitted>
      </footer>
    )
  );
}

interface ScreenProps {
  /** Which announcements it shows. */
  display: Audience;
  title: string;
  children: ReactNode;
}

/** The frame of a display. Inside it, `em` is a fixed share of the screen. */
export function Screen({ display, title, children }: ScreenProps): ReactNode {
  const { name } = useCompetition();
  const { delay } = useRead("GET /current");
  return (
    <div className="screen" data-attended={useAttended() || undefined}>
      <header>
        <Fitted>
          <h1>{title}</h1> <p>{name}</p>
        </Fitted>
        {document.fullscreenEnabled && (
          <IconButton
            icon={Maximize}
            label="Full screen"
            onClick={() => document.documentElement.requestFullscreen()}
          />
        )}
        <LinkStatus />
        {delay > 0 && <Badge tone="warn">{duration(delay)} late</Badge>}
        <Clock />
      </header>
      <main>{children}</main>
      <Banner display={display} />
    </div>
  );
}

export function Idle({ children }: { children: ReactNode }): ReactNode {
  return <p className="idle">{children}</p>;
}

/** How long each page stays: `?seconds=`, or else the usual. */
export function useTurnSeconds(usual: number): number {
  const [seconds] = useChoice("seconds");
  return Math.min(3600, Math.max(1, Number(seconds) || usual));
}

/** Which of several pages to show. Screens agree, since the turn follows the server's clock. */
export function useTurn(pages: number, seconds: number): number {
  return Math.floor(useNow(seconds * 1000) / (seconds * 1000)) % Math.max(1, pages);
}
