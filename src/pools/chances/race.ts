import { type Bracket, type Game, lastGames, type Play, type Side, type Team, type Wins } from "../bracket.ts";
import type { Tariff } from "../scoring.ts";

/** Something that a team can win, and the players who would earn its points. */
export interface Stake {
  team: number;
  points: number;
  backers: number[];
}

/** A game that can still go either way. */
export interface Contest {
  /** Each is a team, or the winner of an earlier contest. */
  sides: { kind: "team" | "contest"; index: number }[];
  stakes: Stake[];
}

/** All that is left to decide in a pool, as plain numbers that a thread can be sent. Teams and players are indexes. */
export interface Race {
  teams: number;
  /** What each player is already sure of. */
  scores: number[];
  /** Feeders come first. */
  contests: Contest[];
}

/** What each player gets out of the outcomes that were counted. */
export interface Tally {
  outcomes: number;
  sole: Float64Array;
  tied: Float64Array;
  /** A tie of k players counts 1/k. */
  share: Float64Array;
  /** By team, then player: the outcomes won or tied in which that team wins the last contest. */
  byChampion: Float64Array[];
  /** By team, then player: the share won where that team wins its next game. Only for games with both teams known. */
  byNextWin: Float64Array[];
  /** By team: the outcomes in which it wins that game. */
  nextWins: Float64Array;
}

export function emptyTally({ teams, scores }: Race, outcomes: number): Tally {
  const column = (): Float64Array => new Float64Array(scores.length);
  const table = (): Float64Array[] => Array.from({ length: teams }, column);
  const [sole, tied, share] = [column(), column(), column()];
  return { outcomes, sole, tied, share, byChampion: table(), byNextWin: table(), nextWins: new Float64Array(teams) };
}

export function isReady({ sides }: Contest): boolean {
  return sides.every(({ kind }) => kind === "team");
}

interface Player {
  picks: Wins;
  score: number;
}

export interface Field {
  race: Race;
  /** The teams that are left, by their index in the race. */
  teams: Team[];
  /** The game of each contest. */
  games: Game[];
}

/** Leaves out whatever is decided. Bonuses in series that are not over are left out too: an outcome has no lengths. */
export function raceOf(bracket: Bracket, play: Play, tariff: Tariff, players: readonly Player[]): Field {
  const teams = bracket.teams.filter((team) => !play.out.has(team));
  const indexes = new Map(teams.map((team, index) => [team, index]));
  const race: Race = { teams: teams.length, scores: players.map(({ score }) => score), contests: [] };
  const games: Game[] = [];

  function stakesIn(game: Game): Stake[] {
    const stakes = new Map<number, Stake>();
    for (const [player, { picks }] of players.entries()) {
      const picked = picks.get(game)?.team;
      const team = picked && indexes.get(picked);
      if (!picked || team === undefined) continue;
      const stake = stakes.get(team) ?? { team, points: tariff.points(game, picked), backers: [] };
      stakes.set(team, stake);
      stake.backers.push(player);
    }
    return [...stakes.values()];
  }

  /** Undefined where nobody comes through, as after a withdrawal or a double walkover. */
  function reduce(side: Side): Contest["sides"][number] | undefined {
    if (side.kind === "team" || play.over.has(side.game)) {
      const team = side.kind === "team" ? side.team : play.results.get(side.game)?.team;
      const index = team && indexes.get(team);
      return index === undefined ? undefined : { kind: "team", index };
    }
    const sides = side.game.sides.flatMap((each) => reduce(each) ?? []);
    const stakes = stakesIn(side.game);
    if (sides.length === 2) {
      games.push(side.game);
      return { kind: "contest", index: race.contests.push({ sides, stakes }) - 1 };
    }
    // An unopposed game goes to whoever reaches it.
    const [only] = sides;
    if (only?.kind === "contest") race.contests[only.index]?.stakes.push(...stakes);
    for (const { points, backers } of only?.kind === "team" ? stakes : []) {
      for (const player of backers) race.scores[player] = (race.scores[player] ?? 0) + points;
    }
    return only;
  }

  for (const game of lastGames(bracket)) reduce({ kind: "game", game });
  return { race, teams, games };
}
