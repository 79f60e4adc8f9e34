import { setTimeout as sleep } from "node:timers/promises";
import { type Measure, percentile, rounded, timeOnce } from "./measure.ts";
import { Server, scratchDatabase } from "./server.ts";

const TEAMS = 40;
const PAUSE_MS = 10;

/** Writes to the server while it plans a league. Were planning in their way, one of them would wait for all of it. */
export async function run(): Promise<Measure[]> {
  const server = await Server.matchdesk(scratchDatabase());
  const entries = Array.from({ length: TEAMS }, (_, index) => ({ code: `T${index}`, name: `Team ${index}` }));
  await server.send("POST", "/entries", entries);
  const write = (): Promise<unknown> => server.send("PATCH", "/entries/T0", { rookie: true });
  await write();

  let isPlanning = true;
  const league = { format: "league", per_match: 4, appearances: 12, random_seed: 1 };
  const planning = timeOnce(() => server.send("POST", "/stages", league)).finally(() => {
    isPlanning = false;
  });
  const waits: number[] = [];
  while (isPlanning) {
    waits.push(await timeOnce(write));
    await sleep(PAUSE_MS);
  }
  const [whole, longest] = [await planning, percentile(waits, 1)];
  await server.stop();
  return [
    {
      name: "Slowest write while a league is planned",
      value: (100 * longest) / whole,
      unit: "% of the planning",
      atMost: 50,
      detail: `${rounded(longest)} ms of ${rounded(whole)} ms, over ${waits.length} writes`,
    },
  ];
}
