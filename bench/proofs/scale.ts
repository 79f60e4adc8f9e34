import type { MatchView } from "../../src/competition/views/matches.ts";
import { type Measure, rounded } from "../measure.ts";
import { Server, scratchDatabase } from "../server.ts";
import { setUpUsualEvent } from "../usual-event.ts";

const REPEATS = 40;

interface Costs {
  size: number;
  /** CPU time, which other work on the machine disturbs far less than it does the clock. */
  milliseconds: Record<string, number>;
  megabytes: number;
}

async function cpuOf(server: Server): Promise<number> {
  return 1000 * (await server.metric("process_cpu_seconds_total"));
}

async function costOf(server: Server, times: number, work: (turn: number) => Promise<unknown>): Promise<number> {
  const before = await cpuOf(server);
  for (let turn = 0; turn < times; turn++) await work(turn);
  return ((await cpuOf(server)) - before) / times;
}

async function restarted(setUp: (server: Server) => Promise<void>): Promise<Server> {
  const url = scratchDatabase();
  const first = await Server.matchdesk(url);
  await setUp(first);
  await first.stop();
  return Server.matchdesk(url);
}

async function finish(server: Server, size: number, milliseconds: Costs["milliseconds"]): Promise<Costs> {
  const megabytes = server.residentMegabytes;
  await server.stop();
  return { size, milliseconds, megabytes };
}

async function costsOfEvent(scale: number): Promise<Costs> {
  const server = await restarted((first) => setUpUsualEvent(first, { scale }));
  const { matches } = await server.send<{ matches: MatchView[] }>("GET", "/matches");
  function score(turn: number): Promise<unknown> {
    const { id, teams = [] } = matches[turn] ?? {};
    const scores = Object.fromEntries(teams.map((code, corner) => [code, turn + corner]));
    return server.send("PUT", `/matches/${id}/result`, { scores });
  }
  return finish(server, matches.length, {
    "start and read /matches": await cpuOf(server),
    "record a result": await costOf(server, REPEATS, score),
    "record a result, then read /matches and /teams": await costOf(server, REPEATS, async (turn) => {
      await score(REPEATS + turn);
      for (const path of ["/matches", "/teams"]) await server.send("GET", path);
    }),
    export: await costOf(server, 5, () => server.send("GET", "/export")),
  });
}

async function addCup(server: Server, number: number): Promise<void> {
  const entries = Array.from({ length: 16 }, (_, index) => ({ name: `Team ${number} ${index}`, code: `T${index}` }));
  await server.send("POST", "/competitions", { slug: `cup-${number}`, name: `Cup ${number}` });
  await server.send("POST", `/competitions/cup-${number}/entries`, entries);
  await server.send("POST", `/competitions/cup-${number}/stages`, { format: "single-elimination" });
}

async function costsOfCups(count: number): Promise<Costs> {
  const server = await restarted(async (first) => {
    for (let number = 0; number < count; number++) await addCup(first, number);
  });
  const read = (number: number): Promise<unknown> => server.send("GET", `/competitions/cup-${number}/matches`);
  return finish(server, count, {
    start: await cpuOf(server),
    "list them": await costOf(server, REPEATS, () => server.send("GET", "/competitions")),
    "read every one's matches": count * (await costOf(server, count, read)),
    "add one and draw it": await costOf(server, REPEATS, (turn) => addCup(server, count + turn)),
  });
}

function compare(things: string, small: Costs, large: Costs): Measure[] {
  function growth(name: string, from: number, to: number, unit: string): Measure {
    return {
      name: `${small.size} to ${large.size} ${things}: ${name}`,
      value: to / from,
      unit: "times",
      atMost: large.size / small.size,
      detail: `${rounded(from)} and ${rounded(to)} ${unit}`,
    };
  }
  return [
    ...Object.entries(small.milliseconds).map(([name, ms]) =>
      growth(name, ms, large.milliseconds[name] ?? Number.NaN, "ms of CPU"),
    ),
    growth("memory afterwards", small.megabytes, large.megabytes, "MB"),
  ];
}

export async function run(): Promise<Measure[]> {
  return [
    ...compare("matches", await costsOfEvent(1), await costsOfEvent(11.25)),
    ...compare("competitions", await costsOfCups(100), await costsOfCups(1000)),
  ];
}
