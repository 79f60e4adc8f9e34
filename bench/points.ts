import { randomUUID } from "node:crypto";
import type { MatchView } from "../src/competition/views/matches.ts";
import { type Measure, median, rounded, timeOnce } from "./measure.ts";
import { ADMIN_TOKEN, Server, scratchDatabase } from "./server.ts";

const ENTRANTS = 128;
const LATE = 300;
const FORMAT = "SET5-S:6/TB7";

/** Games go to deuce and are won in turn, so the match is in its third set at point 300. */
function winnerOf({ teams }: MatchView, point: number): string | null | undefined {
  const [game, rally] = [Math.floor(point / 10), point % 10];
  return teams[(rally < 8 ? rally : game) % 2];
}

async function score(server: Server, match: MatchView, point: number): Promise<void> {
  const response = await fetch(`${server.url}/matches/${match.id}/points`, {
    method: "POST",
    headers: { authorization: `Bearer ${ADMIN_TOKEN}`, "idempotency-key": randomUUID() },
    body: JSON.stringify({ winner: winnerOf(match, point), result: "winner", rally: 6 }),
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`Point ${point + 1}: ${response.status} ${text}`);
}

export async function run(): Promise<Measure[]> {
  const server = await Server.matchdesk(scratchDatabase());
  try {
    const entries = Array.from({ length: ENTRANTS }, (_, index) => ({ name: `Player ${index + 1}` }));
    await server.send("POST", "/entries", entries);
    await server.send("POST", "/stages", { format: "single-elimination", match_format: FORMAT });
    const [long, ...fresh] = (await server.send<{ matches: MatchView[] }>("GET", "/matches?status=ready")).matches;
    if (!long) throw new Error("The draw has no ready match.");
    for (let point = 0; point < LATE - 1; point++) await score(server, long, point);

    // They take turns, so that whatever else the machine is doing weighs on all three.
    const times = { first: [] as number[], second: [] as number[], late: [] as number[] };
    for (const match of fresh) {
      times.first.push(await timeOnce(() => score(server, match, 0)));
      times.second.push(await timeOnce(() => score(server, match, 1)));
      times.late.push(await timeOnce(() => score(server, long, LATE - 1)));
      await server.send("POST", `/matches/${long.id}/points/undo`, {});
    }
    const late = median(times.late);
    // The first point also makes the match live, so the second is the harder comparison.
    return (["first", "second"] as const).map((early) => ({
      name: `The ${LATE}th point of a match against the ${early}`,
      value: late / median(times[early]),
      unit: "× the cost",
      atMost: 2,
      detail: `${rounded(late)} ms against ${rounded(median(times[early]))} ms; with an Idempotency-Key, SQLite, loopback`,
    }));
  } finally {
    await server.stop();
  }
}
