import { Swiss } from "tournament-pairings";
import type { PairedRound } from "../src/draws/paired-round.ts";
import { pairSwiss, type SwissPlayer } from "../src/draws/swiss.ts";
import { type Random, seededRandom } from "../src/random.ts";
import { type Measure, medianTime, rounded, timeOnce } from "./measure.ts";

const PLAYERS = 512;
const ROUNDS = 9;

function afterRound(players: readonly SwissPlayer[], { pairs }: PairedRound, random: Random): SwissPlayer[] {
  const games = new Map<string, { opponent: string; share: number }>();
  for (const [a, b] of pairs) {
    const share = Number(random() < 0.6);
    games.set(a, { opponent: b, share }).set(b, { opponent: a, share: 1 - share });
  }
  return players.map((player) => {
    const { opponent = "", share = 0 } = games.get(player.id) ?? {};
    return { ...player, points: player.points + share, opponents: [...player.opponents, opponent] };
  });
}

/** Plays a whole event, then gives the peer the round that was slowest here. */
export async function run(): Promise<Measure[]> {
  const random = seededRandom(1);
  let players = Array.from(
    { length: PLAYERS },
    (_, id): SwissPlayer => ({ id: `${id}`, points: 0, byes: 0, opponents: [] }),
  );
  let slowest = { number: 0, ms: 0, players };
  let rematches = 0;
  for (let number = 1; number <= ROUNDS; number++) {
    const ms = await medianTime(() => pairSwiss(players));
    if (ms > slowest.ms) slowest = { number, ms, players };
    players = afterRound(players, pairSwiss(players), random);
  }
  for (const { opponents } of players) rematches += (opponents.length - new Set(opponents).size) / 2;

  const theirs = slowest.players.map(({ id, points, opponents }, index) => ({
    id,
    score: points,
    avoid: [...opponents],
    rating: 3000 - index,
  }));
  const peer = await timeOnce(() => Swiss(theirs, slowest.number, true));
  return [
    {
      name: `Swiss round of ${PLAYERS}, against tournament-pairings`,
      value: peer / slowest.ms,
      unit: "× as fast",
      atLeast: 10,
      detail: `${rounded(slowest.ms)} ms against ${rounded(peer)} ms, in round ${slowest.number}, our slowest`,
    },
    { name: `Rematches in ${ROUNDS} Swiss rounds`, value: rematches, unit: "pairs", atMost: 0 },
  ];
}
