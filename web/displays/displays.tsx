import { Footprints, ListOrdered, type LucideIcon, Network, Timer, UsersRound } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useRead } from "../api/reads.ts";
import { type Stage, useStageName } from "../competition/stages.tsx";
import { arenaTitle } from "../competition/venue.ts";
import { Page } from "../kit/surfaces.tsx";

type Choice = [icon: LucideIcon, title: string, hint: string, address: string];

export function Displays(): ReactNode {
  const arenas = Object.values(useRead("GET /arenas").arenas);
  const shepherds = Object.keys(useRead("GET /shepherds").shepherds);
  const arenaHint = "The countdown, and who is in which corner.";
  const [{ stages }, stageName] = [useRead("GET /stages"), useStageName()];
  const ownDisplay = (stage: Stage): Choice =>
    stage.type === "knockout"
      ? [Network, `Bracket: ${stageName(stage)}`, "Always this draw.", `bracket?stage=${stage.slug}`]
      : [ListOrdered, `Leaderboard: ${stageName(stage)}`, "Always this table.", `leaderboard?stage=${stage.slug}`];
  const choices: Choice[] = [
    ...arenas.map(
      (arena): Choice => [Timer, arenaTitle(arena), arenaHint, `arena?arena=${encodeURIComponent(arena.name)}`],
    ),
    ...(arenas.length === 0 ? [[Timer, "Arena", arenaHint, "arena"] satisfies Choice] : []),
    [ListOrdered, "Leaderboard", "The standings, a page at a time.", "leaderboard"],
    [Network, "Bracket", "The draw, filling in as it is played.", "bracket"],
    ...(stages.length > 1 ? stages.map(ownDisplay) : []),
    [UsersRound, "Staging", "Who is due, and how long they have.", "staging"],
    [Footprints, "Shepherding", "Who to fetch, and from where.", "shepherding"],
    ...shepherds.map(
      (name): Choice => [
        Footprints,
        `Shepherding: ${name}`,
        "Only this shepherd's teams.",
        `shepherding?shepherd=${encodeURIComponent(name)}`,
      ],
    ),
  ];
  return (
    <Page title="Displays" hint="Open one on a projector or television. They need no token, and look after themselves.">
      <ul className="grid">
        {choices.map(([Icon, title, hint, address]) => (
          <li key={address}>
            <Link className="card tile" href={`/displays/${address}`}>
              <span className="avatar">
                <Icon />
              </span>
              <div>
                <b>{title}</b>
                <p className="hint">{hint}</p>
              </div>
            </Link>
          </li>
        ))}
      </ul>
    </Page>
  );
}
