import "./screen.css";
import { Maximize } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useNow } from "../api/clock.ts";
import { useRead } from "../api/reads.ts";
import { useCompetition } from "../competition/competition.ts";
import { useWallClock } from "../competition/times.ts";
import { IconButton } from "../kit/dialog.tsx";
import { Badge } from "../kit/surfaces.tsx";
import { duration } from "../kit/words.ts";
import { LinkStatus } from "../shell/link-status.tsx";

const IDLE_MS = 3000;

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

interface ScreenProps {
  /** Which announcements it shows. */
  display: "arena" | "staging" | "shepherding" | "leaderboard";
  title: string;
  children: ReactNode;
}

/** The frame of a display. Inside it, `em` is a fixed share of the screen. */
export function Screen({ title, children }: ScreenProps): ReactNode {
  const { name } = useCompetition();
  const { delay } = useRead("GET /current");
  return (
    <div className="screen" data-attended={useAttended() || undefined}>
      <header>
        <h1 className="clipped">{title}</h1>
        <p className="clipped">{name}</p>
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
    </div>
  );
}

export function Idle({ children }: { children: ReactNode }): ReactNode {
  return <p className="idle">{children}</p>;
}

/** The share of a long list whose turn it is. Screens agree, since the turn follows the server's clock. */
export function useTurn<Item>(items: readonly Item[], most: number, seconds: number): [Item[], string] {
  const now = useNow(seconds * 1000);
  const pages = Math.max(1, Math.ceil(items.length / most));
  const size = Math.ceil(items.length / pages);
  const page = Math.floor(now / (seconds * 1000)) % pages;
  return [items.slice(page * size, (page + 1) * size), pages > 1 ? `${page + 1} of ${pages}` : ""];
}
