import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { get, type IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";
import { requestsPerSecond } from "./load.ts";
import { type Measure, median, rounded } from "./measure.ts";
import { Server, scratchDatabase } from "./server.ts";
import { setUpUsualEvent } from "./usual-event.ts";

const PATHS = ["/matches", "/knockout", "/current", "/teams"];
const WARMING_ROUNDS = 5;
const ROUNDS = 31;
const ROUND_MS = 120;

/** The limit: one recorded answer, with no routing and no work. */
const BARE_SERVER = `
  const { headers, body } = JSON.parse(require("node:fs").readFileSync(process.env.ANSWER, "utf8"));
  const bytes = Buffer.from(body, "base64");
  require("node:http")
    .createServer((_, response) => response.writeHead(200, headers).end(bytes))
    .listen(process.env.PORT, process.env.HOST);`;

async function compare(product: Server, path: string, encoding: string, file: string): Promise<Measure> {
  const asking = get(product.url + path, { headers: { "accept-encoding": encoding }, agent: false });
  const [response] = (await once(asking, "response")) as [IncomingMessage];
  const body = await buffer(response);
  // Node adds these to both servers' answers itself.
  const { date: _date, connection: _connection, ...headers } = response.headers;
  writeFileSync(file, JSON.stringify({ headers, body: body.toString("base64") }));
  const bare = await Server.start(["--eval", BARE_SERVER], { ANSWER: file });

  // The two take short turns, so that whatever else the machine is doing falls on both.
  const turns: { ours: number; limit: number }[] = [];
  for (let round = -WARMING_ROUNDS; round < ROUNDS; round++) {
    const ours = await requestsPerSecond(product.port, path, encoding, ROUND_MS);
    const limit = await requestsPerSecond(bare.port, path, encoding, ROUND_MS);
    if (round >= 0) turns.push({ ours, limit });
  }
  await bare.stop();
  const rate = (side: "ours" | "limit"): string => rounded(median(turns.map((turn) => turn[side])));
  return {
    name: `${path}, ${encoding}, against bare node:http`,
    value: 100 * median(turns.map(({ ours, limit }) => ours / limit)),
    unit: "%",
    atLeast: 70,
    detail: `${rate("ours")} and ${rate("limit")} requests/s, ${rounded(body.length)} bytes`,
  };
}

export async function run(): Promise<Measure[]> {
  const database = scratchDatabase();
  const product = await Server.matchdesk(database);
  await setUpUsualEvent(product);
  const measures: Measure[] = [];
  for (const path of PATHS) {
    for (const encoding of ["identity", "gzip"]) {
      measures.push(await compare(product, path, encoding, `${database.slice("file:".length)}.answer`));
    }
  }
  await product.stop();
  return measures;
}
