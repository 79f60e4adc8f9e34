import { sceneOf } from "../../src/competition/views/scene.ts";
import { readBracketData } from "../../src/interop/bracket-data/file.ts";
import { planImport } from "../../src/interop/bracket-data/plan.ts";
import { type Bracket, candidatesIn, type Game, type Win } from "../../src/pools/bracket.ts";
import { knockoutOf } from "../../src/pools/knockout.ts";
import { type Random, randomBelow } from "../../src/random.ts";

const ORDERS: Record<number, number[]> = {
  2: [1, 2],
  4: [1, 4, 2, 3],
  8: [1, 8, 4, 5, 2, 7, 3, 6],
  16: [1, 16, 8, 9, 5, 12, 4, 13, 6, 11, 3, 14, 7, 10, 2, 15],
};
const NAMES: Record<string, string> = { S: "South", W: "West", E: "East", MW: "Midwest" };

/** A bracket-data file whose teams are called "South 1" and so on. */
export function tournament(ids: string[], size: number, more: object = {}) {
  const seeds = Array.from({ length: size }, (_, index) => index + 1);
  return {
    regions: ids.map((id) => ({ id, name: NAMES[id] })),
    teams: Object.fromEntries(ids.map((id) => [id, seeds.map((seed) => `${NAMES[id]} ${seed}`)])),
    order: ORDERS[size],
    finalRegion: ids.length > 2 ? { id: "FF", name: "Final Four" } : { id: "F", name: "Final" },
    ...more,
  };
}

export function incoming(file: object) {
  const provenance = { path: "/cup/2030.json", name: "Cup 2030", now: "2030-01-01T00:00:00.000Z" };
  return planImport(readBracketData(file, {}, "The file"), provenance);
}

export function bracketOf(...given: Parameters<typeof tournament>): Bracket {
  return knockoutOf(sceneOf(incoming(tournament(...given)).build("0".repeat(24)), "admin"), undefined).bracket;
}

/** Picks at random. With `decided` below 1, some games are left open, and so are those that they feed. */
export function randomWins({ games, lengths }: Bracket, random: Random, decided = 1) {
  const wins = new Map<Game, Win>();
  for (const game of games) {
    const teams = candidatesIn(game, wins);
    if (teams.length < 2 || random() >= decided) continue;
    const [team, length] = [teams[randomBelow(2, random)], lengths[randomBelow(lengths.length, random)]];
    if (team) wins.set(game, length ? { team, length } : { team });
  }
  return wins;
}
