import { once } from "node:events";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import type { TestContext } from "node:test";
import { atEnd } from "../support/at-end.ts";

/** A loopback server that notes each request, and answers with the next of `statuses`, or 200. A 0 drops the connection. */
export async function startReceiver(t: TestContext, statuses: number[] = [], headers: Record<string, string> = {}) {
  const received: { path: string; headers: IncomingHttpHeaders; body: string }[] = [];
  const server = createServer(async (request, response) => {
    received.push({ path: request.url ?? "", headers: request.headers, body: await text(request) });
    const status = statuses.shift() ?? 200;
    if (status === 0) response.destroy();
    else response.writeHead(status, { location: "/elsewhere", ...headers }).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  atEnd(t, () => void server.close());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, received };
}
