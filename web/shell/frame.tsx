import "./frame.css";
import { ChevronsUpDown, Eye, LayoutDashboard, LogOut } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { Link, useLocation } from "wouter";
import { reconnect } from "../api/live.ts";
import { useRead } from "../api/reads.ts";
import { PublicAnnouncements } from "../competition/announcements.tsx";
import { useCompetition, useMay } from "../competition/competition.ts";
import { MatchDialog } from "../competition/match-dialog.tsx";
import { Boundary } from "../kit/boundary.tsx";
import { FormButton } from "../kit/dialog.tsx";
import { OutboxButton } from "../outbox/outbox-button.tsx";
import { PAGES } from "../pages.ts";
import { VoidedPicks } from "../pools/voided-picks.tsx";
import { LinkStatus } from "./link-status.tsx";
import mark from "./mark.svg";
import { DeskMenu, PublicMenu } from "./menu.tsx";
import { type Area, areaOf } from "./page-entry.ts";
import { ThemeButton } from "./theme.tsx";

function SignOut(): ReactNode {
  const { name, role } = useRead("GET /session");
  if (role === "anyone") return null;
  return (
    <FormButton
      icon={LogOut}
      title="Sign out"
      submit="Sign out"
      onSubmit={(send) => send("DELETE /session").then(reconnect)}
    >
      <p>
        You are signed in as <b>{name}</b> ({role}). You will need your token to sign in again.
      </p>
    </FormButton>
  );
}

/** What surrounds every page but the displays. */
export function Frame({ area, children }: { area: Area; children: ReactNode }): ReactNode {
  const { name } = useCompetition();
  const may = useMay();
  const [path] = useLocation();
  const listed = PAGES.filter((page) => page.icon && areaOf(page.path) === area && may(page.role));
  // biome-ignore lint/correctness/useExhaustiveDependencies: each new page starts at its top
  useEffect(() => void window.scrollTo(0, 0), [path]);

  return (
    <div className="frame" data-area={listed.length > 0 ? area : "public"}>
      <a className="skip button" href="#page">
        Skip to the page
      </a>
      <header className="masthead">
        <Link className="brand" href="/competitions" title="All competitions">
          <img src={mark} alt="" />
          <span className="clipped">{name}</span>
          <ChevronsUpDown />
        </Link>
        <LinkStatus />
        <OutboxButton />
        <ThemeButton />
        <SignOut />
        <Link className="button" href={area === "desk" ? "/" : "/desk"}>
          {area === "desk" ? <Eye /> : <LayoutDashboard />}
          <span className="wide-only">{area === "desk" ? "Public pages" : "Desk"}</span>
        </Link>
      </header>
      {listed.length > 0 && (area === "desk" ? <DeskMenu pages={listed} /> : <PublicMenu pages={listed} />)}
      <main id="page">
        {area === "public" && <PublicAnnouncements />}
        <VoidedPicks />
        {children}
      </main>
      <Boundary>
        <MatchDialog />
      </Boundary>
    </div>
  );
}
