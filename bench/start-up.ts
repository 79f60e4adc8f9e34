import { setTimeout as sleep } from "node:timers/promises";
import { type Measure, median, rounded } from "./measure.ts";
import { Server, scratchDatabase } from "./server.ts";
import { setUpUsualEvent } from "./usual-event.ts";

const RUNS = 7;
const SETTLE_MS = 1000;

/** The least that any Fastify and Prisma server does: one route, which makes one query. */
const EMPTY_SERVER = `
  import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
  import Fastify from "fastify";
  import { PrismaClient } from "./dist/src/store/generated/sqlite/client.js";
  const db = new PrismaClient({ adapter: new PrismaBetterSqlite3({ url: process.env.DATABASE_URL }) });
  await Fastify()
    .get("/*", () => db.server.findFirst())
    .listen({ host: process.env.HOST, port: Number(process.env.PORT) });`;

interface Start {
  ms: number;
  megabytes: number;
}

async function measureStart(start: () => Promise<Server>): Promise<Start> {
  const began = performance.now();
  const server = await start();
  const ms = performance.now() - began;
  for (const path of ["/knockout", "/current", "/teams"]) await (await fetch(server.url + path)).arrayBuffer();
  await sleep(SETTLE_MS);
  const megabytes = server.residentMegabytes;
  await server.stop();
  return { ms, megabytes };
}

export async function run(): Promise<Measure[]> {
  const database = scratchDatabase();
  const first = await Server.matchdesk(database);
  await setUpUsualEvent(first);
  await first.stop();

  const pairs: { ours: Start; empty: Start }[] = [];
  for (let count = 0; count < RUNS; count++) {
    pairs.push({
      ours: await measureStart(() => Server.matchdesk(database, "/matches")),
      empty: await measureStart(() =>
        Server.start(["--input-type=module", "--eval", EMPTY_SERVER], { DATABASE_URL: database }),
      ),
    });
  }

  function ratio(name: string, figure: keyof Start, unit: string): Measure {
    const [ours = 0, empty = 0] = (["ours", "empty"] as const).map((side) =>
      median(pairs.map((pair) => pair[side][figure])),
    );
    return {
      name,
      value: ours / empty,
      unit: "×",
      atMost: 1.5,
      detail: `${rounded(ours)} and ${rounded(empty)} ${unit}`,
    };
  }
  return [
    ratio("Start to the first /matches, against an empty server", "ms", "ms"),
    ratio("Resident memory, against an empty server", "megabytes", "MB"),
  ];
}
