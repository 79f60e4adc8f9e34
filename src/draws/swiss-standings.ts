import { rankBy } from "../order.ts";

/** One entrant's side of a decided match. A bye has no opponent. */
export interface SwissGame {
  entry: string;
  opponent: string | null;
  /** 1 for a win or a bye, 0.5 for a draw, 0 for a loss. */
  share: number;
}

export interface SwissStanding {
  entry: string;
  place: number;
  played: number;
  points: number;
  /** The sum of the opponents' points. */
  buchholz: number;
  /** The points of the opponents beaten, and half of those drawn with. */
  sonneborn_berger: number;
  /** The tie-break that parts it from a neighbour on equal points. */
  decided_by: "buchholz" | "sonneborn_berger" | null;
}

type Totals = Omit<SwissStanding, "place" | "decided_by">;

function deciderOf(row: Totals, neighbours: readonly (Totals | undefined)[]): SwissStanding["decided_by"] {
  const level = neighbours.filter((other) => other?.points === row.points);
  const needsLast = level.some(
    (other) => other?.buchholz === row.buchholz && other.sonneborn_berger !== row.sonneborn_berger,
  );
  if (needsLast) return "sonneborn_berger";
  return level.some((other) => other?.buchholz !== row.buchholz) ? "buchholz" : null;
}

/** Best first by points, Buchholz and Sonneborn–Berger. Those still level share a place, in the order given. */
export function swissStandings(entrants: readonly string[], games: readonly SwissGame[]): SwissStanding[] {
  const points = new Map<string | null, number>();
  for (const { entry, share } of games) points.set(entry, (points.get(entry) ?? 0) + share);

  const totals = new Map(
    entrants.map((entry): [string, Totals] => [
      entry,
      { entry, played: 0, points: points.get(entry) ?? 0, buchholz: 0, sonneborn_berger: 0 },
    ]),
  );
  for (const { entry, opponent, share } of games) {
    const row = totals.get(entry);
    if (!row || opponent === null) continue;
    row.played++;
    row.buchholz += points.get(opponent) ?? 0;
    row.sonneborn_berger += share * (points.get(opponent) ?? 0);
  }
  return rankBy(
    [...totals.values()],
    (a, b) => b.points - a.points || b.buchholz - a.buchholz || b.sonneborn_berger - a.sonneborn_berger,
  ).map(({ item, rank }, index, rows) => ({
    ...item,
    place: rank,
    decided_by: deciderOf(item, [rows[index - 1]?.item, rows[index + 1]?.item]),
  }));
}
