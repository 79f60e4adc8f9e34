import { compareText, rankBy } from "../order.ts";

export interface LeagueRow {
  entry: string;
  code: string;
  position: number;
  played: number;
  league_points: number;
  game_points: number;
}

/** Points that an entry earned, in a match or outside one. */
export interface Earning {
  entry: string;
  league_points: number;
  game_points: number;
  played: boolean;
}

/** Best first by league points, then game points. Equals share a position and, as in SRComp, run from Z to A. */
export function leagueTable(
  entries: readonly { id: string; code: string }[],
  earnings: Iterable<Earning>,
): LeagueRow[] {
  const totals = new Map(
    entries.map(({ id, code }) => [id, { entry: id, code, played: 0, league_points: 0, game_points: 0 }]),
  );
  for (const earning of earnings) {
    const total = totals.get(earning.entry);
    if (!total) continue;
    total.played += Number(earning.played);
    total.league_points += earning.league_points;
    total.game_points += earning.game_points;
  }
  const byCode = [...totals.values()].sort((a, b) => compareText(b.code, a.code));
  return rankBy(byCode, (a, b) => b.league_points - a.league_points || b.game_points - a.game_points).map(
    ({ item, rank }) => ({ ...item, position: rank }),
  );
}
