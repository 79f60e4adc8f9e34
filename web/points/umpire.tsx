import "./points.css";
import { Hand } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { Sides } from "../competition/match-card.tsx";
import { useFilteredMatches } from "../competition/match-filters.tsx";
import { useMatchNames } from "../competition/match-names.ts";
import { codesIn, isScorable } from "../competition/matches.ts";
import { useVenue } from "../competition/venue.ts";
import { Badge, Empty, Page } from "../kit/surfaces.tsx";
import { useFirst } from "../kit/table.tsx";

export function Umpire(): ReactNode {
  const [matches, filters] = useFilteredMatches();
  const [{ arenaName }, { titleOf, fullNameOf }] = [useVenue(), useMatchNames()];
  const open = matches.filter((match) => isScorable(match) && codesIn(match).length === 2);
  const [shown, more] = useFirst(open, 48);
  return (
    <Page title="Umpire's pad" hint="Choose a match to score point by point." actions={filters}>
      {open.length === 0 && <Empty icon={Hand} title="Nothing to score" hint="A match needs two known entrants." />}
      <ul className="grid">
        {shown.map((match) => (
          <li key={match.id} className="card match">
            <div className="match-head">
              <div>
                <p className="match-name clipped">{titleOf(match)}</p>
                <p className="hint clipped">{arenaName(match.arena)}</p>
              </div>
              {match.status === "live" && <Badge tone="live">Live</Badge>}
            </div>
            <Sides match={match} />
            <Link className="match-action" href={`/desk/umpire/${match.id}`}>
              Open the pad<span className="unseen"> for {fullNameOf(match)}</span>
            </Link>
          </li>
        ))}
      </ul>
      {more}
    </Page>
  );
}
