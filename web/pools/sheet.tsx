import "./pools.css";
import type { CSSProperties, ReactNode } from "react";
import { drawable } from "../competition/entrants.tsx";
import type { Draw, Game, Team } from "./pool.ts";

export interface Pick {
  winner: string;
  length?: number | null;
}

/** By match id. */
export type Picks = Record<string, Pick | undefined>;

/** Who stands on each side of a game, going by these picks. */
export function teamsIn({ sides }: Game, picks: Picks): (string | undefined)[] {
  return sides.map(({ from, team }) => (from === null ? team : picks[from]?.winner) ?? undefined);
}

export function TeamLabel({ team }: { team: Team | undefined }): ReactNode {
  return (
    <>
      <span className="pool-seed">{team?.seed}</span>
      <span className="pool-team" title={team?.name}>
        {team ? `${drawable(team.emoji)} ${team.name}`.trim() : "To be picked"}
      </span>
    </>
  );
}

/** A game is as tall as the games that feed it, so that it sits midway between them. */
function placesOf(games: readonly Game[]): Map<Game, CSSProperties> {
  const byId = new Map(games.map((game) => [game.match, game]));
  const feedersOf = ({ sides }: Game): Game[] => sides.flatMap(({ from }) => byId.get(from ?? "") ?? []);
  const feeders = new Set(games.flatMap(feedersOf));
  const firstRound = games[0]?.round ?? 1;
  const places = new Map<Game, CSSProperties>();
  let row = 1;
  function place(game: Game): void {
    const top = row;
    for (const feeder of feedersOf(game)) place(feeder);
    row = Math.max(row, top + 1);
    places.set(game, { gridColumn: game.round - firstRound + 1, gridRow: `${top} / ${row}` });
  }
  for (const game of games) if (!feeders.has(game)) place(game);
  return places;
}

interface SheetProps {
  draw: Draw;
  part: Draw["parts"][number];
  children(game: Game): ReactNode;
}

/** One region as a bracket. On a phone it scrolls sideways, round by round. */
export function Sheet({ draw, part, children }: SheetProps): ReactNode {
  const games = draw.games.filter(({ region }) => region === part.id);
  const places = placesOf(games);
  const ids = new Set(games.map(({ match }) => match));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll a wide bracket
    <section className="pool-sheet" aria-label={`${part.name} bracket`} tabIndex={0}>
      {games.map((game) => (
        <div
          key={game.match}
          className="pool-place"
          style={places.get(game)}
          data-feeders={game.sides.filter(({ from }) => ids.has(from ?? "")).length}
        >
          <fieldset className="card pool-game" id={`game-${game.match}`}>
            <legend className="clipped">{game.name.replace(`${part.name} r`, "R")}</legend>
            {children(game)}
          </fieldset>
        </div>
      ))}
    </section>
  );
}

/** Every region, one below another. */
export function Sheets({ draw, children }: Omit<SheetProps, "part">): ReactNode {
  return draw.parts.map((part) => (
    <div key={part.id} className="section">
      {draw.parts.length > 1 && <h2>{part.name}</h2>}
      <Sheet draw={draw} part={part}>
        {children}
      </Sheet>
    </div>
  ));
}
