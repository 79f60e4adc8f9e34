import { setTimeout as sleep } from "node:timers/promises";
import type { MatchView } from "../../src/competition/views/matches.ts";
import { randomBelow, seededRandom } from "../../src/random.ts";
import { type Measure, median, rounded } from "../measure.ts";
import { Server, scratchDatabase } from "../server.ts";
import { setUpUsualEvent } from "../usual-event.ts";

const MINUTES = 10;
const READS_A_SECOND = 50;
const SECONDS_BETWEEN_WRITES = 5;
const ENCODINGS = ["identity", "gzip", "br"];

/** No two addresses are the same, so the cache is always full and always turning over. The last two are refused. */
function addressOf(count: number, pick: (bound: number) => number): string {
  const team = `T${String(pick(56)).padStart(2, "0")}`;
  const addresses = [
    `/matches?limit=${1 + pick(200)}&slot_start_time=${new Date(count * 1000).toISOString()}..`,
    `/comp-api/matches?team=${team}&num=0..${count}`,
    `/competitions/main/entries?where=club:${count}`,
    `/teams?_=${count}`,
    `/teams/${team}?_=${count}`,
    `/knockout?_=${count}`,
    `/standings?_=${count}`,
    `/current?at=${new Date(Date.now() - count * 1000).toISOString()}`,
    `/matches?unknown${count}=1`,
    `/competitions/none-${count}/teams`,
  ];
  return addresses[count % addresses.length] ?? "/";
}

export async function run(): Promise<Measure[]> {
  const server = await Server.matchdesk(scratchDatabase());
  await setUpUsualEvent(server);
  const { matches } = await server.send<{ matches: MatchView[] }>("GET", "/matches?type=league&status=done");
  const random = seededRandom("endurance");
  const pick = (bound: number): number => randomBelow(bound, random);
  const samples: number[] = [];
  let reads = 0;
  let faults = 0;

  async function read(): Promise<void> {
    const headers = { "accept-encoding": ENCODINGS[pick(ENCODINGS.length)] ?? "" };
    const isGood = reads % 10 < 8;
    const response = await fetch(server.url + addressOf(reads++, pick), { headers });
    await response.arrayBuffer();
    if (response.ok !== isGood || response.status >= 500) faults++;
  }

  async function write(): Promise<void> {
    const { id, teams = [] } = matches[pick(matches.length)] ?? {};
    const scores = Object.fromEntries(teams.map((code) => [code, pick(30)]));
    await server.send("PUT", `/matches/${id}/result`, { scores });
  }

  /** A screen that comes and goes. */
  async function visit(): Promise<void> {
    await (await fetch(`${server.url}/stream?_=${reads}`)).body?.cancel();
  }

  const start = performance.now();
  for (let second = 0; second < 60 * MINUTES; second++) {
    await Promise.all(Array.from({ length: READS_A_SECOND }, read));
    if (second % SECONDS_BETWEEN_WRITES === 0) await Promise.all([write(), visit()]);
    samples.push((await server.metric("process_resident_memory_bytes")) / 2 ** 20);
    await sleep(Math.max(0, start + 1000 * (second + 1) - performance.now()));
  }
  await server.stop();

  const between = (from: number, to: number): number => median(samples.slice(60 * from, 60 * to));
  const byMinute = Array.from({ length: MINUTES }, (_, minute) => rounded(between(minute, minute + 1)));
  return [
    {
      name: "Memory in the last three minutes, against minutes 3 to 5",
      value: between(MINUTES - 3, MINUTES) / between(2, 5),
      unit: "times",
      atMost: 1.1,
      detail: `MB by minute: ${byMinute.join(" ")}`,
    },
    { name: "Reads with a wrong status", value: faults, unit: "", atMost: 0, detail: `of ${reads}` },
  ];
}
