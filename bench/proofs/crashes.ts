import { setTimeout as sleep } from "node:timers/promises";
import { type Random, seededRandom } from "../../src/random.ts";
import { startPostgres } from "../../test/support/databases.ts";
import { type Measure, timeOnce } from "../measure.ts";
import { Server, scratchDatabase } from "../server.ts";
import { checkIntegrity } from "./integrity.ts";
import { Ledger, WRITERS } from "./ledger.ts";

const KILLS = 50;

async function writeUntilKilled(ledger: Ledger, server: Server, writer: number): Promise<void> {
  while (!server.child.killed) {
    const refusal = await ledger.write(server, writer).catch(() => undefined);
    if (refusal) throw new Error(`A write was refused: ${await refusal.text()}`);
  }
}

/** It takes its pace from the server, so that on any machine the kill can fall anywhere in a write. */
async function killMidWrite(ledger: Ledger, server: Server, random: Random): Promise<void> {
  async function nextWrite(): Promise<void> {
    const before = ledger.acknowledged;
    while (ledger.acknowledged === before) await sleep(1);
  }
  await nextWrite();
  await sleep(2 * random() * (await timeOnce(nextWrite)));
  await server.stop("SIGKILL");
}

async function killRepeatedly(name: string, url: string): Promise<Measure[]> {
  const random = seededRandom(name);
  let server = await Server.matchdesk(url);
  const ledger = await Ledger.open(server);
  for (let kill = 0; kill < KILLS; kill++) {
    const writers = Array.from({ length: WRITERS }, (_, writer) => writeUntilKilled(ledger, server, writer));
    await Promise.all([...writers, killMidWrite(ledger, server, random)]);
    server = await Server.matchdesk(url);
    await ledger.audit(server);
  }
  await server.stop();
  return ledger.measures(name, `${KILLS} kills, of which ${ledger.unacknowledged} came between commit and answer`);
}

export async function run(): Promise<Measure[]> {
  const file = scratchDatabase();
  const [sqlite, postgresql] = await Promise.all([
    killRepeatedly("SQLite", file),
    startPostgres().then(({ url }) => killRepeatedly("PostgreSQL", url)),
  ]);
  return [...sqlite, await checkIntegrity(file), ...postgresql];
}
