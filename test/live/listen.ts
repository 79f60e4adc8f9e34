import assert from "node:assert/strict";
import { once } from "node:events";
import { get } from "node:http";
import { atEnd } from "../support/at-end.ts";

const PATIENCE_MS = 10_000;

/** Opens an event stream over a real socket, and reads it event by event. */
export async function listen(t, url, headers = {}) {
  const request = get(url, { headers: { accept: "text/event-stream", ...headers }, agent: false });
  atEnd(t, () => request.destroy());
  const [response] = await once(request, "response");
  assert.equal(response.statusCode, 200);
  const chunks = response.setEncoding("utf8")[Symbol.asyncIterator]();
  let unread = "";

  /** Undefined once the server has ended the stream. */
  async function next() {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    signal.onabort = () => response.destroy(new Error(`Nothing came from ${url}.`));
    while (!unread.includes("\n\n")) {
      const { value, done } = await chunks.next();
      if (done) return undefined;
      unread += value;
    }
    signal.onabort = null;
    const [block] = unread.split("\n\n", 1);
    unread = unread.slice(block.length + 2);
    const { event, data, id } = Object.fromEntries(block.split("\n").map((line) => line.split(/: (.*)/s, 2)));
    return { event, data: JSON.parse(data), id };
  }

  /** Everything up to and including the next event of this name. */
  async function through(name) {
    const events = [];
    while (events.at(-1)?.event !== name) events.push((await next()) ?? assert.fail(`It ended before ${name}.`));
    return events;
  }

  return { headers: response.headers, next, through, close: () => request.destroy() };
}

export const names = (events) => events.map(({ event }) => event);
export const bearer = (token) => ({ authorization: `Bearer ${token}` });
