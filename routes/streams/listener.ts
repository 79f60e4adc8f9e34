import type { ServerResponse } from "node:http";
import { COMMON_HEADERS } from "../http/answers.ts";

/** Listeners share their buffers, so this bounds the memory that all who have stopped reading can hold. */
export const MAX_UNREAD_BYTES = 8 * 1024 * 1024;
const MAX_STALLED_PINGS = 3;

const HEADERS = {
  ...COMMON_HEADERS,
  "content-type": "text/event-stream",
  "cache-control": "no-cache",
  "x-accel-buffering": "no",
  connection: "close",
};

/** One open event stream. */
export class Listener {
  readonly #response: ServerResponse;
  /** Settles when the connection has gone, whichever side ended it. */
  readonly closed: Promise<void>;
  #stalledPings = 0;

  constructor(response: ServerResponse) {
    this.#response = response;
    this.closed = new Promise((resolve) => (response.destroyed ? resolve() : response.once("close", resolve)));
    response.on("error", () => response.destroy());
    response.on("drain", () => {
      this.#stalledPings = 0;
    });
    // Without chunks, the same bytes go to every socket in one write.
    response.removeHeader("transfer-encoding");
    response.writeHead(200, HEADERS).flushHeaders();
  }

  get isOpen(): boolean {
    return !this.#response.destroyed && !this.#response.writableEnded;
  }

  send(bytes: Buffer): void {
    if (!this.isOpen || bytes.length === 0) return;
    if (this.#response.writableLength > MAX_UNREAD_BYTES) this.#response.destroy();
    else this.#response.write(bytes);
  }

  /** Call once each ping period. Drops a listener that has not caught up for several of them. */
  checkReading(): void {
    if (this.#response.writableNeedDrain && ++this.#stalledPings >= MAX_STALLED_PINGS) this.#response.destroy();
  }

  async drained(): Promise<void> {
    if (!this.#response.writableNeedDrain) return;
    await Promise.race([this.closed, new Promise((resolve) => this.#response.once("drain", resolve))]);
  }

  /** Waits for nobody: a listener that is behind is cut off instead. */
  end(lastWords?: Buffer): void {
    if (!this.isOpen) return;
    this.#response.end(lastWords);
    setImmediate(() => this.#response.writableFinished || this.#response.destroy());
  }
}
