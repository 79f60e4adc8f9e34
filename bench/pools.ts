import assert from "node:assert/strict";
import { sceneOf } from "../src/competition/views/scene.ts";
import { readBracketData } from "../src/interop/bracket-data/file.ts";
import { planImport } from "../src/interop/bracket-data/plan.ts";
import { type Bracket, candidatesIn, type Game, playOf, type Win, type Wins } from "../src/pools/bracket.ts";
import { raceOf } from "../src/pools/chances/race.ts";
import { type Reckoning, reckon } from "../src/pools/chances/reckon.ts";
import { knockoutOf } from "../src/pools/knockout.ts";
import { scorecardOf } from "../src/pools/scorecard.ts";
import { pointsOf, type Tariff, tariffOf } from "../src/pools/scoring.ts";
import { type Random, seededRandom } from "../src/random.ts";
import { type Measure, median, rounded } from "./measure.ts";

const ENTRIES = 50;
const ORDER = [1, 16, 8, 9, 5, 12, 4, 13, 6, 11, 3, 14, 7, 10, 2, 15];

interface Pool {
  bracket: Bracket;
  tariff: Tariff;
  entries: Wins[];
  results: Wins;
}

function fourRegionsOf16(): Bracket {
  const regions = [..."NESW"].map((id) => ({ id, name: id }));
  const teams = Object.fromEntries(regions.map(({ id }) => [id, ORDER.map((_, index) => `${id} ${index + 1}`)]));
  const data = readBracketData({ regions, order: ORDER, finalRegion: { id: "F", name: "Final" } }, { teams }, "Bench");
  const facts = planImport(data, { path: "", name: "Bench", now: new Date().toISOString() }).build("0".repeat(24));
  return knockoutOf(sceneOf(facts, "admin"), undefined).bracket;
}

/** Seed a beats seed b with the chance b / (a + b), as players and real results roughly have it. */
function playedOut(games: readonly Game[], random: Random): Wins {
  const wins = new Map<Game, Win>();
  for (const game of games) {
    const [a, b] = candidatesIn(game, wins);
    if (a && b) wins.set(game, { team: random() * (a.seed + b.seed) < b.seed ? a : b });
  }
  return wins;
}

function poolWith(teamsLeft: number, system: string): Pool {
  const [bracket, random] = [fourRegionsOf16(), seededRandom("pools")];
  return {
    bracket,
    tariff: tariffOf(pointsOf(system, bracket, {})),
    entries: Array.from({ length: ENTRIES }, () => playedOut(bracket.games, random)),
    results: playedOut(bracket.games.slice(0, bracket.teams.length - teamsLeft), random),
  };
}

function ours({ bracket, tariff, entries, results }: Pool): Reckoning {
  const play = playOf(results);
  const players = entries.map((picks) => ({ picks, score: scorecardOf(bracket, picks, play, tariff).score }));
  return reckon(raceOf(bracket, play, tariff, players).race);
}

/** Scores every game of every entry in every outcome, as tightly as that can be written. Gives each entry's firsts. */
function plainCount({ bracket: { games, teams }, tariff, entries, results }: Pool): number[] {
  const flat = (wins: Wins): Int32Array =>
    Int32Array.from(games, (game) => teams.findIndex(({ key }) => key === wins.get(game)?.team.key));
  const picks = entries.map(flat);
  const points = entries.map((wins) => Float64Array.from(wins, ([game, { team }]) => tariff.points(game, team)));
  const feeders = games.map(({ sides }) => sides.map((side) => (side.kind === "game" ? games.indexOf(side.game) : -1)));
  const [winners, scores, firsts] = [flat(results), new Float64Array(entries.length), entries.map(() => 0)];
  for (let outcome = 0; outcome < 2 ** (games.length - results.size); outcome++) {
    for (let game = results.size, bits = outcome; game < games.length; game++, bits >>= 1) {
      winners[game] = winners[feeders[game]?.[bits & 1] ?? 0] ?? 0;
    }
    let top = 0;
    for (let entry = 0; entry < picks.length; entry++) {
      const [own = winners, worth = scores] = [picks[entry], points[entry]];
      let score = 0;
      for (let game = 0; game < own.length; game++) if (own[game] === winners[game]) score += worth[game] ?? 0;
      scores[entry] = score;
      top = Math.max(top, score);
    }
    for (let entry = 0; entry < picks.length; entry++)
      if (scores[entry] === top) firsts[entry] = (firsts[entry] ?? 0) + 1;
  }
  return firsts;
}

function timed<Value>(work: () => Value): { value: Value; wall: number; cpu: number } {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  const value = work();
  const { user, system } = process.cpuUsage(usage);
  return { value, wall: performance.now() - start, cpu: (user + system) / 1000 };
}

function againstPlainCount(): Measure {
  const pool = poolWith(20, "standard");
  const runs = Array.from({ length: 15 }, () => timed(() => ours(pool)));
  const plain = timed(() => plainCount(pool));
  const { sole, tied } = ours(pool);
  assert.deepEqual([...sole.map((count, entry) => count + (tied[entry] ?? 0))], plain.value);
  const [wall, cpu] = [median(runs.map((each) => each.wall)), median(runs.map((each) => each.cpu))];
  return {
    name: `Chances with 20 teams left and ${ENTRIES} entries, against rescoring every outcome`,
    value: plain.wall / wall,
    unit: "× as fast",
    atLeast: 100,
    detail:
      `${rounded(wall)} ms (CPU ${rounded(cpu)}; first call ${rounded(runs[0]?.wall ?? 0)}) ` +
      `against ${rounded(plain.wall)} ms (CPU ${rounded(plain.cpu)})`,
  };
}

function with32Left(system: string): Measure {
  const pool = poolWith(32, system);
  const { value, wall, cpu } = timed(() => ours(pool));
  const proven = value.bestRanks.filter(({ isProven }) => isProven).length;
  return {
    name: `Exact chances with 32 teams left and ${ENTRIES} entries, ${system} scoring`,
    value: value.exact ? wall / 1000 : Number.NaN,
    unit: "s",
    atMost: 180,
    detail: `CPU ${rounded(cpu / 1000)} s; ${rounded(value.outcomes)} outcomes; ${proven} best ranks proven`,
  };
}

export function run(): Measure[] {
  return [againstPlainCount(), with32Left("standard"), with32Left("upset")];
}
