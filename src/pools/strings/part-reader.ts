import { BadRequest } from "../../refusal.ts";
import { type Bracket, candidatesIn, type Game, type Region, type Team, type Win, whoPlays } from "../bracket.ts";
import { tokenIn, UNPICKED } from "./notation.ts";

/** Far more than any real string needs; it stops one that is built to be read in very many ways. */
const MAX_STEPS = 20_000;
const LONGEST_TOKEN = 8;
const MAX_FAULTS = 3;

/** One way to read the next characters. */
interface Step {
  game: Game;
  win: Win | undefined;
  text: string;
  /** The team has not reached the game. */
  isFault: boolean;
}

export function refuseGame(game: Game, problem: string): BadRequest {
  return new BadRequest(`${game.name}: ${problem}`, { match: game.id, round: game.round });
}

/** Reads the picks of one region, or of the final part, by trying each game's candidates in turn. */
export class PartReader {
  readonly #token: (team: Team) => string;
  /** One team for each thing that can be written in this part. */
  readonly #anybody: Map<string, Team>;
  #furthest = { index: -1, at: 0, hint: "" };
  #steps = 0;

  /** `wins` holds what has been read of earlier parts, and gains this part's picks. */
  constructor(
    readonly bracket: Bracket,
    readonly part: Region,
    readonly text: string,
    readonly wins: Map<Game, Win>,
  ) {
    this.#token = tokenIn(bracket, part);
    this.#anybody = new Map(part.teams.map((team) => [this.#token(team), team]));
  }

  read(): void {
    const [reading, other] = this.#search(0, 2);
    if (!reading) throw this.#diagnose();
    const fork = other && reading.findIndex((step, index) => step.text !== other[index]?.text);
    const [one, another] = fork === undefined ? [] : [reading[fork], other?.[fork]];
    if (one && another) {
      const ways = `${this.#describe(one)} or as ${this.#describe(another)}`;
      throw refuseGame(one.game, `the pick can be read as ${ways}. Give every pick a length, or none.`);
    }
    for (const { game, win } of reading) if (win) this.wins.set(game, win);
  }

  #describe({ win }: Step): string {
    return `${win ? this.#token(win.team) : UNPICKED}${win?.length ? ` in ${win.length}` : ""}`;
  }

  /** Within a round of the final part, picks may come in any order: a region's id says which game it is. */
  #gamesAt(game: Game): Game[] {
    if (this.part !== this.bracket.final) return [game];
    return this.part.games.filter((each) => each.round === game.round && !this.wins.has(each));
  }

  #writtenAt(at: number): Team[] {
    const ahead = this.text.slice(at, at + LONGEST_TOKEN);
    return [...ahead].flatMap((_, end) => this.#anybody.get(ahead.slice(0, end + 1)) ?? []);
  }

  #stepsAt(listed: Game, at: number, mayErr: boolean): Step[] {
    const games = this.#gamesAt(listed);
    const [first = listed] = games;
    const right = games.flatMap((game) =>
      candidatesIn(game, this.wins).map((team) => ({ game, team, isFault: false })),
    );
    const wrong = mayErr ? this.#writtenAt(at).map((team) => ({ game: first, team, isFault: true })) : [];
    const picks = [...right, ...wrong]
      .filter(({ team }) => this.text.startsWith(this.#token(team), at))
      .flatMap(({ game, team, isFault }) =>
        [...this.bracket.lengths, undefined].map((length) => {
          const text = `${this.#token(team)}${length ?? ""}`;
          return { game, win: length === undefined ? { team } : { team, length }, text, isFault };
        }),
      );
    const unpicked = { game: first, win: undefined, text: UNPICKED, isFault: false };
    return [...picks, unpicked].filter(({ text }) => this.text.startsWith(text, at));
  }

  /** Up to `wanted` readings that use the text up exactly, with at most so many impossible picks. */
  #search(faults: number, wanted: number): Step[][] {
    const readings: Step[][] = [];
    const path: Step[] = [];
    const walk = (at: number, faultsLeft: number): void => {
      const game = this.part.games[path.length];
      if (faults === 0 && path.length > this.#furthest.index) {
        this.#furthest = { index: path.length, at, hint: game ? whoPlays(game, this.wins, this.#token) : "" };
      }
      if (!game && at === this.text.length) readings.push([...path]);
      for (const step of game ? this.#stepsAt(game, at, faultsLeft > 0) : []) {
        if (readings.length === wanted || ++this.#steps > MAX_STEPS) return;
        path.push(step);
        if (step.win) this.wins.set(step.game, step.win);
        walk(at + step.text.length, faultsLeft - Number(step.isFault));
        this.wins.delete(step.game);
        path.pop();
      }
    };
    walk(0, faults);
    if (faults > 0 || this.#steps <= MAX_STEPS) return readings;
    throw new BadRequest(`${this.part.name} can be read in too many ways. Give every pick a length, or none.`);
  }

  /**
   * Where reading stops is often a game too late: an impossible 16 reads as a possible 1, and then a 6.
   * The reading with the fewest impossible picks shows what was meant.
   */
  #diagnose(): BadRequest {
    for (let faults = 1; faults <= MAX_FAULTS; faults++) {
      for (const { game, win, isFault } of this.#search(faults, 1)[0] ?? []) {
        if (!win) continue;
        const hint = whoPlays(game, this.wins, this.#token);
        if (isFault) return refuseGame(game, `${this.#token(win.team)} cannot win this game. ${hint}`);
        this.wins.set(game, win);
      }
    }
    const { index, at, hint } = this.#furthest;
    const [game, rest] = [this.part.games[index], this.text.slice(at, at + 12)];
    if (!game) return new BadRequest(`${this.part.name}: "${rest}" is left over after the last pick. Remove it.`);
    return refuseGame(game, `${rest ? `no pick can be read from "${rest}"` : "the pick is missing"}. ${hint}`);
  }
}
