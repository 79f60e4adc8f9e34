import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import type { TestContext } from "node:test";
import { atEnd } from "./at-end.ts";

/** A loopback relay in front of a test's own PostgreSQL database, which the test can break and mend. */
export async function cableTo(t: TestContext, databaseUrl: string) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port) };
  const sockets = new Set<Socket>();
  let state: "whole" | "cut" | "silent" = "whole";

  function track(socket: Socket) {
    sockets.add(socket.on("error", () => socket.destroy()).on("close", () => sockets.delete(socket)));
    return socket;
  }
  function dropAll() {
    for (const socket of sockets) socket.destroy();
  }
  const relay = createServer((near) => {
    if (state === "cut") return void near.resetAndDestroy();
    const far = track(connect(target));
    for (const [from, to] of [
      [track(near), far],
      [far, near],
    ]) {
      from.on("data", (bytes) => state === "whole" && to.write(bytes)).on("close", () => to.destroy());
    }
  });
  await once(relay.listen(0, "127.0.0.1").unref(), "listening");
  atEnd(t, () => void relay.close());
  url.port = String((relay.address() as AddressInfo).port);

  return {
    url: url.href,
    /** Ends every connection, and refuses new ones. */
    cut() {
      state = "cut";
      dropAll();
    },
    /** Keeps the connections open, and passes nothing on. */
    silence() {
      state = "silent";
    },
    mend() {
      if (state === "silent") dropAll();
      state = "whole";
    },
  };
}
