import { finishInOrder, winnerOf } from "./outcome.ts";
import type { Verdict } from "./resolve.ts";
import { type DrawnMatch, entriesIn, type Seat } from "./source.ts";

export function gameKey(series: string, game: number): string {
  return `${series}-game-${game}`;
}

export function gameName(series: string | null | undefined, game: number): string {
  return series ? `${series.slice(0, 280)}, game ${game}` : `Game ${game}`;
}

/** Why no series of so many games can stand at these numbers of games won; undefined if one can. */
export function whyImpossible(games: number, wins: readonly number[]): string | undefined {
  const enough = Math.floor(games / 2) + 1;
  if (wins.some((won) => !Number.isInteger(won) || won < 0)) return "its score is the whole number of games won";
  if (wins.some((won) => won > enough)) return `it ends when somebody has won ${enough}`;
  return wins.reduce((a, b) => a + b, 0) > games ? `it has only ${games} games` : undefined;
}

/** Makes every match a series of so many games. Each round plays its first games, then its second, and so on. */
export function bestOf(games: number, matches: readonly DrawnMatch[]): DrawnMatch[] {
  if (games === 1) return [...matches];
  const gamesNumbered = (game: number): DrawnMatch[] =>
    matches.map((series) => ({
      ...series,
      id: gameKey(series.id, game),
      name: gameName(series.name, game),
      parent_id: series.id,
    }));
  const everyGame = Array.from({ length: games }, (_, index) => gamesNumbered(index + 1));
  return [matches, ...everyGame].flat().sort((a, b) => a.round - b.round);
}

function byGamesWon(seats: readonly Seat[], wins: ReadonlyMap<string, number>, undecided: Seat[]): Verdict {
  const won = (seat: Seat): number => (seat.kind === "entry" ? (wins.get(seat.entry) ?? 0) : -1);
  const places = seats.toSorted((a, b) => won(b) - won(a));
  const level = new Set(places.map(won)).size === 1;
  const placings = finishInOrder("completed", entriesIn(places)).placings.map((placing) => ({
    ...placing,
    score: wins.get(placing.entry) ?? 0,
    position: level ? 1 : placing.position,
  }));
  return {
    status: "done",
    places: level ? undecided : places,
    finish: { outcome: "completed", placings },
    automatic: true,
  };
}

/**
 * Decides a series from how it and each of its games would stand alone. Games are played one at a time until the
 * leader cannot be caught. A result given for the whole series, or a walkover, ends it where it stands.
 */
export function decideSeries(
  seats: readonly Seat[],
  own: Verdict,
  alone: readonly Verdict[],
): { series: Verdict; games: Verdict[] } {
  const isOver = own.status === "done" || own.status === "cancelled" || own.status === "skipped";
  const undecided = seats.map((): Seat => ({ kind: "undecided" }));
  const wins = new Map<string, number>();
  let left = alone.length;
  let queued = false;
  const isDecided = (): boolean => {
    const [most = 0, next = 0] = [...wins.values()].sort((a, b) => b - a);
    return left === 0 || most - next > left;
  };

  const games = alone.map((game): Verdict => {
    const isRecorded = game.finish !== undefined && !game.automatic;
    if (isDecided() || (isOver && !isRecorded)) return { status: "skipped", places: undecided };
    if (game.status === "done") {
      const winner = winnerOf(game.finish);
      if (winner !== undefined) wins.set(winner, (wins.get(winner) ?? 0) + 1);
      left--;
      return game;
    }
    const waits = queued && game.status === "ready";
    queued = true;
    return waits ? { ...game, status: "waiting" } : game;
  });

  if (isOver && own.finish && !own.automatic) return { series: own, games };
  if (isDecided()) return { series: byGamesWon(seats, wins, undecided), games };
  if (isOver) return { series: own, games };
  const hasBegun = left < alone.length || own.status === "live";
  return { series: { ...own, status: hasBegun ? "live" : "waiting" }, games };
}
