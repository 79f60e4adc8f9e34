import { BracketsManager } from "brackets-manager";
import { InMemoryDatabase } from "brackets-memory-db";
import { doubleElimination } from "../src/draws/index.ts";
import { type Measure, medianTime, rounded } from "./measure.ts";

const ENTRANTS = 1024;
const SAMPLES = { runs: 15, warmUps: 5 };

async function drawWithPeer(seeding: string[]): Promise<InMemoryDatabase> {
  const storage = new InMemoryDatabase();
  await new BracketsManager(storage).create.stage({
    tournamentId: 0,
    name: "Bench",
    type: "double_elimination",
    seeding,
    settings: { grandFinal: "double" },
  });
  return storage;
}

export async function run(): Promise<Measure[]> {
  const names = Array.from({ length: ENTRANTS }, (_, index) => `Team ${index + 1}`);
  const own = await medianTime(() => doubleElimination(ENTRANTS), SAMPLES);
  const peer = await medianTime(() => drawWithPeer(names), SAMPLES);
  const theirs = await (await drawWithPeer(names)).select("match");
  const counts = `${doubleElimination(ENTRANTS).length} and ${theirs?.length} matches`;
  return [
    {
      name: `Drawing a double elimination of ${ENTRANTS}, against brackets-manager`,
      value: peer / own,
      unit: "× as fast",
      atLeast: 20,
      detail: `${rounded(own)} ms against ${rounded(peer)} ms; ${counts}`,
    },
  ];
}
