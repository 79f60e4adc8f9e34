import { setTimeout as sleep } from "node:timers/promises";
import { randomBelow, seededRandom } from "../../src/random.ts";
import { startPostgres } from "../../test/support/databases.ts";
import type { Measure } from "../measure.ts";
import { Server, scratchDatabase } from "../server.ts";
import { checkIntegrity } from "./integrity.ts";
import { Ledger, WRITERS } from "./ledger.ts";

const KILLS = 50;
const LONGEST_WAIT_MS = 300;

async function writeUntilKilled(ledger: Ledger, server: Server, writer: number): Promise<void> {
  while (!server.child.killed) {
    const refusal = await ledger.write(server, writer).catch(() => undefined);
    if (refusal) throw new Error(`A write was refused: ${await refusal.text()}`);
  }
}

async function killRepeatedly(name: string, url: string): Promise<Measure[]> {
  const random = seededRandom(name);
  let server = await Server.matchdesk(url);
  const ledger = await Ledger.open(server);
  for (let kill = 0; kill < KILLS; kill++) {
    // The first write is slow, and the kill is to come in the thick of them.
    await ledger.write(server, 0);
    const writers = Array.from({ length: WRITERS }, (_, writer) => writeUntilKilled(ledger, server, writer));
    await Promise.all([...writers, sleep(randomBelow(LONGEST_WAIT_MS, random)).then(() => server.stop("SIGKILL"))]);
    server = await Server.matchdesk(url);
    await ledger.audit(server);
  }
  await server.stop();
  return ledger.measures(name, `${KILLS} kills, of which ${ledger.unacknowledged} came between commit and answer`);
}

export async function run(): Promise<Measure[]> {
  const file = scratchDatabase();
  return [
    ...(await killRepeatedly("SQLite", file)),
    await checkIntegrity(file),
    ...(await killRepeatedly("PostgreSQL", (await startPostgres()).url)),
  ];
}
