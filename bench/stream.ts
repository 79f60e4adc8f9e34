import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import type { MatchView } from "../src/competition/views/matches.ts";
import { type Measure, median, percentile, rounded } from "./measure.ts";
import { Server, scratchDatabase } from "./server.ts";
import { setUpUsualEvent } from "./usual-event.ts";

const LISTENERS = 1000;
const RESULTS = 21;
const WARM_UPS = 3;
const SRCOMP_POLLING_MS = 500;

/** `greeted` ends what a stream says on connect; `heard` is the last thing that a listener needs of a result. */
const STREAMS = [
  {
    path: "/stream",
    greeted: "event: current-delay",
    heard: (match: MatchView) => `last-scored-match\ndata: ${match.num}\n`,
  },
  { path: "/events", greeted: "event: ready", heard: (match: MatchView) => `"match":"${match.id}"` },
];

/** Resolves when the text has arrived, even if it is split between two reads. */
function arrival(socket: Socket, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    let tail = "";
    const fail = (): void => reject(new Error(`A stream closed before ${JSON.stringify(text)}.`));
    socket.once("close", fail).on("data", function look(chunk: Buffer): void {
      const seen = tail + chunk.toString("latin1");
      tail = seen.slice(-text.length);
      if (!seen.includes(text)) return;
      socket.off("data", look).off("close", fail);
      resolve();
    });
  });
}

async function measure(server: Server, { path, greeted, heard }: (typeof STREAMS)[number]): Promise<Measure> {
  const sockets: Socket[] = [];
  while (sockets.length < LISTENERS) {
    const socket = connect(server.port, "127.0.0.1");
    await once(socket, "connect");
    socket.write(`GET ${path} HTTP/1.1\r\nHost: localhost\r\nAccept: text/event-stream\r\n\r\n`);
    await arrival(socket, greeted);
    sockets.push(socket);
  }

  const { matches } = await server.send<{ matches: MatchView[] }>("GET", "/matches?status=ready&arena=A");
  const times: number[] = [];
  for (const match of matches.slice(0, WARM_UPS + RESULTS)) {
    const scores = Object.fromEntries(match.teams.map((code, corner) => [code, 10 + corner]));
    const everybody = Promise.all(sockets.map((socket) => arrival(socket, heard(match))));
    const start = performance.now();
    await Promise.all([server.send("PUT", `/matches/${match.id}/result`, { scores }), everybody]);
    times.push(performance.now() - start);
    await sleep(50);
  }
  for (const socket of sockets) socket.destroy();
  const counted = times.slice(WARM_UPS);
  return {
    name: `A result reaching all ${LISTENERS} listeners of ${path}, against SRComp's polling interval`,
    value: (100 * median(counted)) / SRCOMP_POLLING_MS,
    unit: "%",
    atMost: 20,
    detail: `median ${rounded(median(counted))} ms, slowest ${rounded(percentile(counted, 1))} ms, of ${counted.length}`,
  };
}

/** From sending the result to the last listener reading it, so the write and its commit are included. */
export async function run(): Promise<Measure[]> {
  const measures: Measure[] = [];
  for (const stream of STREAMS) {
    const server = await Server.matchdesk(scratchDatabase());
    await setUpUsualEvent(server);
    measures.push(await measure(server, stream));
    await server.stop();
  }
  return measures;
}
