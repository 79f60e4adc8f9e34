import { connect } from "node:net";

const CONNECTIONS = 32;

/** Asks again as soon as each answer is whole. It reads into one buffer and parses next to nothing, to outrun any server. */
function keepAsking(port: number, request: string, until: number): Promise<number> {
  const buffer = Buffer.allocUnsafe(256 * 1024);
  let answered = 0;
  let awaited = 0;
  return new Promise((resolve, reject) => {
    function take(length: number): boolean {
      if (awaited === 0) {
        const head = buffer.toString("latin1", 0, buffer.indexOf("\r\n\r\n"));
        if (!head.startsWith("HTTP/1.1 200")) socket.destroy(new Error(`Under load: ${head.slice(0, 40)}`));
        awaited = head.length + 4 + Number(/content-length: (\d+)/i.exec(head)?.[1]);
      }
      awaited -= length;
      if (awaited > 0) return true;
      answered++;
      if (performance.now() < until) socket.write(request);
      else socket.destroy();
      return true;
    }
    const socket = connect({ host: "127.0.0.1", port, noDelay: true, onread: { buffer, callback: take } });
    socket.on("error", reject).on("close", () => resolve(answered));
    socket.write(request);
  });
}

/** Whole answers a second, over kept-alive loopback connections with no pipelining. */
export async function requestsPerSecond(port: number, path: string, encoding: string, ms: number): Promise<number> {
  const request = `GET ${path} HTTP/1.1\r\nHost: localhost\r\nAccept-Encoding: ${encoding}\r\n\r\n`;
  const start = performance.now();
  const counts = await Promise.all(Array.from({ length: CONNECTIONS }, () => keepAsking(port, request, start + ms)));
  return (1000 * counts.reduce((total, count) => total + count)) / (performance.now() - start);
}
