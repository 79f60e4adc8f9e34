import type { Game } from "./league-figures.ts";

type Seats = (number | null)[];

/**
 * Matches in which to exchange two corners so that `team` starts once less in the one and once more in the other.
 * Each match hands the surplus to another team; the chain ends at an empty corner or at a team that is short of it.
 */
function chainFrom(
  team: number,
  [from, to]: [number, number],
  gamesOf: readonly Seats[][],
  surplus: (team: number) => number,
): Seats[] {
  const chains = new Map<number, Seats[]>([[team, []]]);
  for (const [holder, chain] of chains) {
    for (const game of gamesOf[holder] ?? []) {
      if (game[from] !== holder) continue;
      const next = game[to] ?? null;
      if (next === null || surplus(next) < 0) return [...chain, game];
      if (!chains.has(next)) chains.set(next, [...chain, game]);
    }
  }
  return [];
}

/**
 * Reorders the teams within each match, so that no team starts in one corner two times more than in another.
 * That is always possible for a new league. Corners in `earlier` matches count too, but stay as they are.
 */
export function balanceCorners(
  games: readonly Game<number>[],
  { teams, corners }: { teams: number; corners: number },
  earlier: readonly Game<number>[],
): Seats[] {
  const balanced = games.map((game) => Array.from({ length: corners }, (_, corner) => game[corner] ?? null));
  const gamesOf = Array.from({ length: teams }, (): Seats[] => []);
  for (const game of balanced) for (const team of game) if (team !== null) gamesOf[team]?.push(game);

  const starts = new Int32Array(teams * corners);
  const startsIn = (team: number, corner: number): number => starts[team * corners + corner] ?? 0;
  function count(game: Game<number>, change: number): void {
    for (const [corner, team] of game.entries()) {
      if (team !== null && corner < corners) starts[team * corners + corner] = startsIn(team, corner) + change;
    }
  }
  for (const game of [...earlier, ...balanced]) count(game, 1);

  function relieve(team: number, from: number, to: number): boolean {
    const surplus = (each: number): number => startsIn(each, from) - startsIn(each, to);
    const chain = surplus(team) > 1 ? chainFrom(team, [from, to], gamesOf, surplus) : [];
    for (const game of chain) {
      count(game, -1);
      [game[from], game[to]] = [game[to] ?? null, game[from] ?? null];
      count(game, 1);
    }
    return chain.length > 0;
  }

  // Every chain lowers the sum of the squared counts, so this ends.
  for (let improved = true; improved; ) {
    improved = false;
    for (let team = 0; team < teams; team++) {
      for (let pair = 0; pair < corners ** 2; pair++) {
        if (relieve(team, Math.floor(pair / corners), pair % corners)) improved = true;
      }
    }
  }
  return balanced;
}
