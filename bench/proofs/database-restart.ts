import { setTimeout as sleep } from "node:timers/promises";
import { type Postgres, startPostgres } from "../../test/support/databases.ts";
import { type Measure, median, percentile, rounded, timeOnce } from "../measure.ts";
import { Server } from "../server.ts";
import { Ledger, WRITERS } from "./ledger.ts";

const DOWN_MS = 3000;
const UP_MS = 2000;
const PAUSE_MS = 20;
const ORDERS = ["stop", "crash", "stop", "crash"] as const;

async function revisionOf(server: Server): Promise<number> {
  return ((await (await fetch(`${server.url}/state`)).json()) as { revision: number }).revision;
}

/** From a write's answer on one server until the public sees it on the other. */
async function measureLag(ledger: Ledger, one: Server, other: Server): Promise<Measure> {
  const lags: number[] = [];
  for (let count = 0; count < 50; count++) {
    await ledger.write(one, 0);
    lags.push(
      await timeOnce(async () => {
        const wanted = await revisionOf(one);
        while ((await revisionOf(other)) < wanted) await sleep(1);
      }),
    );
  }
  const detail = `the slowest of 50 took ${rounded(percentile(lags, 1))} ms`;
  return { name: "A write shows on the other server, median", value: median(lags), unit: "ms", atMost: 250, detail };
}

/** Gives the longest that a server took to be well again. */
async function restart(postgres: Postgres, servers: Server[]): Promise<number> {
  const recoveries: number[] = [];
  for (const order of ORDERS) {
    await sleep(UP_MS);
    await postgres.tell(order);
    await sleep(DOWN_MS);
    await postgres.tell("start");
    const waits = servers.map(async ({ url }) => {
      while (!(await fetch(`${url}/health`)).ok) await sleep(PAUSE_MS);
    });
    recoveries.push(await timeOnce(() => Promise.all(waits)));
  }
  await sleep(UP_MS);
  return Math.max(...recoveries);
}

export async function run(): Promise<Measure[]> {
  const postgres = await startPostgres();
  const [one, other] = await Promise.all([Server.matchdesk(postgres.url), Server.matchdesk(postgres.url)]);
  const ledger = await Ledger.open(one);
  const lag = await measureLag(ledger, one, other);
  const counts = { reads: 0, failedReads: 0, refusals: 0, oddRefusals: 0 };
  let isOver = false;

  async function work(writer: number): Promise<void> {
    const server = writer % 2 === 0 ? one : other;
    while (!isOver) {
      const refusal = await ledger.write(server, writer);
      if (refusal) counts.refusals++;
      if (refusal && (refusal.status !== 503 || !refusal.headers.has("retry-after"))) counts.oddRefusals++;
      // Each address is new, so that no answer comes from the cache.
      const read = await fetch(`${server.url}/entries?limit=1&offset=${counts.reads++}`);
      if (!read.ok) counts.failedReads++;
      await Promise.all([read.text(), refusal?.text(), sleep(PAUSE_MS)]);
    }
  }
  const workers = Promise.all(Array.from({ length: WRITERS }, (_, writer) => work(writer)));
  const recovery = await restart(postgres, [one, other]);
  isOver = true;
  await workers;
  const fresh = await Server.matchdesk(postgres.url);
  for (const server of [one, other, fresh]) await ledger.audit(server).then(() => server.stop());

  const none = { unit: "", atMost: 0 };
  return [
    lag,
    ...ledger.measures("Two servers", `${ORDERS.length} restarts, half of them crashes`),
    { name: "Reads that failed", value: counts.failedReads, ...none, detail: `of ${counts.reads}` },
    { name: "Writes refused", value: counts.refusals, unit: "", atLeast: 1 },
    { name: "Refusals that were not 503 with Retry-After", value: counts.oddRefusals, ...none },
    { name: "Well again after PostgreSQL is, at most", value: recovery, unit: "ms", atMost: 2000 },
  ];
}
