import type { SeatedMatch, StageProgress } from "../competition/derive/stage-progress.ts";
import type { Facts } from "../competition/facts/facts.ts";
import { formatOf } from "../competition/formats.ts";
import { entriesIn, isTaken } from "../draws/source.ts";
import { Conflict } from "../refusal.ts";
import type { Game, Side, Team } from "./bracket.ts";

export interface TitleTree {
  /** From top to bottom, all in one region. */
  teams: Team[];
  games: Game[];
  /** The ids of the matches that nobody plays. */
  byes: Set<string>;
}

export const ONLY_REGION = "R";

/** The matches that lead to the title: two a side, fed only by winners, and feeding nothing outside themselves. */
function finalsOf({ stage, matches }: StageProgress): SeatedMatch[] {
  const plain = new Map<string, SeatedMatch>();
  const feeders = new Set<string>();
  for (const seated of matches.filter(({ match }) => match.parent_id === null)) {
    const { id, slots } = seated.match;
    const places = slots.filter((source) => source.kind === "place");
    for (const { match, place } of places) if (place === 1) feeders.add(match);
    const takesWinners = places.every((source) => source.place === 1 && !source.if && plain.has(source.match));
    if (slots.length === 2 && takesWinners) plain.set(id, seated);
  }
  const isDrawn = formatOf(stage).type === "knockout" && (formatOf(stage).draw || stage.format === "custom");
  return isDrawn ? [...plain.values()].filter(({ match }) => !feeders.has(match.id)) : [];
}

/** A custom draw can seat entries that have no seed. Then all are numbered from the top. */
function numberApart(teams: readonly Team[]): void {
  const seeds = new Set(teams.map(({ seed }) => seed));
  if (seeds.size === teams.length && !seeds.has(0)) return;
  for (const [index, team] of teams.entries()) team.seed = index + 1;
}

/** The games of a stage that a pool picks. Matches for third place and below are not among them. */
export function titleTreeOf(facts: Facts, progress: StageProgress): TitleTree {
  const byId = new Map(progress.matches.map((seated) => [seated.match.id, seated]));
  const seeded = progress.seeds.map((seat) => entriesIn([seat])[0]);
  const tree: TitleTree = { teams: [], games: [], byes: new Set() };

  function sideOf({ match, seats }: SeatedMatch, slot: number): Side | undefined {
    const [source, seat] = [match.slots[slot], seats[slot]];
    const feeder = source?.kind === "place" ? byId.get(source.match) : undefined;
    if (feeder) return winnerOf(feeder);
    if (!seat || !isTaken(seat)) return undefined;
    const entry = seat.kind === "entry" ? facts.entries.require(seat.entry) : undefined;
    const seed = source?.kind === "seed" ? source.seed : entry ? seeded.indexOf(entry.id) + 1 : 0;
    const line = `#${source?.kind === "seed" ? seed : `${match.key}.${slot + 1}`}`;
    const { id: key = line, code = line, name = seed ? `Seed ${seed}` : "To be decided", emoji = null } = entry ?? {};
    const team = { line, key, code, name, emoji, seed, region: ONLY_REGION };
    tree.teams.push(team);
    return { kind: "team", team };
  }

  function winnerOf(seated: SeatedMatch): Side | undefined {
    const { id, name, round } = seated.match;
    const [top, bottom] = [sideOf(seated, 0), sideOf(seated, 1)];
    if (!top || !bottom) {
      tree.byes.add(id);
      return top ?? bottom;
    }
    const game: Game = { id, name: name ?? seated.name, round, sides: [top, bottom] };
    tree.games.push(game);
    return { kind: "game", game };
  }

  for (const final of finalsOf(progress)) winnerOf(final);
  if (tree.games.length === 0 || new Set(tree.teams.map(({ key }) => key)).size < tree.teams.length) {
    throw new Conflict({
      message: `${progress.stage.name} is not a single elimination with two in a match, so it has no bracket to pick.`,
      forPrograms: "Name another stage, or add one with POST /stages.",
      forPeople: "Choose another stage, or draw one.",
      remedies: ["edit_stages"],
    });
  }
  numberApart(tree.teams);
  const rounds = [...new Set(tree.games.map(({ round }) => round))].sort((a, b) => a - b);
  for (const game of tree.games) game.round = rounds.indexOf(game.round) + 1;
  tree.games.sort((a, b) => a.round - b.round);
  return tree;
}
