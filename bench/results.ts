import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildApp } from "../routes/app.ts";
import { openDesk } from "../src/competition/open.ts";
import type { MatchView } from "../src/competition/views/matches.ts";
import { type Measure, median, rounded, timeOnce } from "./measure.ts";

const TOKEN = "bench-admin-token-0123456789";
const SIZES = [100, 1024];
const WARM_UPS = 50;
const RUNS = 100;

type Send = <Answer>(method: string, path: string, body?: unknown) => Promise<Answer>;

/** Draws a double elimination. Each call of the result scores a ready match, then reads and parses those now ready. */
async function scorerOf(send: Send, entrants: number): Promise<() => Promise<void>> {
  const mount = `/competitions/of-${entrants}`;
  const readReady = async (): Promise<MatchView[]> =>
    (await send<{ matches: MatchView[] }>("GET", `${mount}/matches?status=ready`)).matches;
  await send("POST", "/competitions", { slug: `of-${entrants}`, name: `${entrants} entrants` });
  await send(
    "POST",
    `${mount}/entries`,
    Array.from({ length: entrants }, (_, index) => ({ name: `Team ${index + 1}` })),
  );
  await send("POST", `${mount}/stages`, { format: "double-elimination" });
  let [next] = await readReady();
  return async () => {
    await send("PUT", `${mount}/matches/${next?.id}/result`, { winner: next?.teams[0] });
    [next] = await readReady();
  };
}

/** The sizes take turns, so that whatever else the machine is doing weighs on both. */
async function medianTimes(url: string): Promise<number[]> {
  const send: Send = async (method, path, body) => {
    const headers = { authorization: `Bearer ${TOKEN}`, "content-type": "application/json" };
    const response = await fetch(url + path, { method, headers, body: JSON.stringify(body) });
    if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
    return response.json() as never;
  };
  const events = [];
  for (const size of SIZES) events.push({ score: await scorerOf(send, size), times: [] as number[] });
  for (let turn = 0; turn < WARM_UPS + RUNS; turn++) {
    for (const { score, times } of events) times.push(await timeOnce(score));
  }
  return events.map(({ times }) => median(times.slice(WARM_UPS)));
}

export async function run(): Promise<Measure[]> {
  const folder = mkdtempSync(join(tmpdir(), "matchdesk-bench-"));
  const desk = await openDesk(`file:${join(folder, "results.db")}`);
  const app = buildApp({ desk, adminToken: TOKEN });
  try {
    const [small = Number.NaN, large = Number.NaN] = await medianTimes(
      await app.listen({ host: "127.0.0.1", port: 0 }),
    );
    return [
      {
        name: `A result and the next read of the ready matches, at ${SIZES[1]} entrants against ${SIZES[0]}`,
        value: large / small,
        unit: "× the cost",
        atMost: 3,
        detail: `${rounded(large)} ms against ${rounded(small)} ms; double elimination, SQLite, loopback`,
      },
    ];
  } finally {
    await app.close();
    await desk.close();
    rmSync(folder, { recursive: true });
  }
}
