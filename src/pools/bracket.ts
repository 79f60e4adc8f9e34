/** One line of the draw. */
export interface Team {
  /** `#` and its seed in the whole stage. It stands in for the key and the code while nobody holds the line. */
  line: string;
  /** What a stored pick names: the entry's id. */
  key: string;
  code: string;
  name: string;
  emoji: string | null;
  /** Within its region, from 1. */
  seed: number;
  /** The id of its region. */
  region: string;
}

export type Side = { kind: "team"; team: Team } | { kind: "game"; game: Game };

/** A match or series that is picked. A bye is no game: whoever has one stands directly in the game after it. */
export interface Game {
  /** The match's id. */
  id: string;
  name: string;
  round: number;
  sides: readonly [Side, Side];
}

export interface Region {
  id: string;
  name: string;
  /** From top to bottom. */
  teams: Team[];
  /** Round by round, from top to bottom. */
  games: Game[];
}

/** A knockout as a pool sees it. */
export interface Bracket {
  teams: Team[];
  /** Round by round, so that a game comes after those that feed it. */
  games: Game[];
  rounds: number;
  regions: Region[];
  /** The games between the regions' winners, if there are several regions. */
  final: Region | undefined;
  /** What a pick may add: the games that a series can take, or the positions of the ways that a game can end. */
  lengths: number[];
}

export interface Win {
  team: Team;
  length?: number;
}

/** A prediction, or the real results. An undecided game is absent. */
export type Wins = ReadonlyMap<Game, Win>;

/** What has really happened. */
export interface Play {
  results: Wins;
  /** Games that are over, including any that nobody won. */
  over: ReadonlySet<Game>;
  /** Teams that have lost or left. */
  out: ReadonlySet<Team>;
}

export function teamOn(side: Side, wins: Wins): Team | undefined {
  return side.kind === "team" ? side.team : wins.get(side.game)?.team;
}

/** Who has reached a game: both, one or neither of its teams. */
export function candidatesIn({ sides }: Game, wins: Wins): Team[] {
  return sides.flatMap((side) => teamOn(side, wins) ?? []);
}

export function loserOf(game: Game, wins: Wins): Team | undefined {
  const winner = wins.get(game)?.team;
  const [top, bottom] = [teamOn(game.sides[0], wins), teamOn(game.sides[1], wins)];
  return winner && (winner === top ? bottom : top);
}

/** The games that feed no other. There is one, unless the stage stops at its qualifiers. */
export function lastGames({ games }: Pick<Bracket, "games">): Game[] {
  const feeders = new Set(games.flatMap(({ sides }) => sides.map((side) => side.kind === "game" && side.game)));
  return games.filter((game) => !feeders.has(game));
}

export function titleGame(bracket: Bracket): Game | undefined {
  const [last, ...others] = lastGames(bracket);
  return others.length === 0 ? last : undefined;
}

/** The play in which these results, and nothing else, have happened. */
export function playOf(results: Wins): Play {
  const games = [...results.keys()];
  return { results, over: new Set(games), out: new Set(games.flatMap((game) => loserOf(game, results) ?? [])) };
}

/** Says who could have been picked, to follow the name of a game. */
export function whoPlays(game: Game, wins: Wins, label: (team: Team) => string): string {
  const names = candidatesIn(game, wins).map((team) =>
    label(team) === team.name ? team.name : `${label(team)} (${team.name})`,
  );
  if (names.length === 0) return "Pick the games before it first.";
  return names.length === 1 ? `Only ${names[0]} has reached it.` : `It is between ${names.join(" and ")}.`;
}
