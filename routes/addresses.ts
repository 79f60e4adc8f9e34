import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import { z } from "zod";
import type { App } from "./http/route.ts";

const EVERYWHERE = ["0.0.0.0", "::"];
const LOOPBACK = /^(::1$|(::ffff:)?127\.)/;
/** Usually a container's bridge, or a port with no network behind it. */
const UNLIKELY = /^(172\.(1[6-9]|2\d|3[01])|169\.254)\./;

const Addresses = z.object({
  local_only: z.boolean().describe("The server listens only on this machine."),
  addresses: z.array(z.string()).describe("Where other devices can reach it, the likeliest first."),
});

/** `own` are the addresses of this machine's network interfaces. */
export function reachableAt(listening: readonly AddressInfo[], own: readonly string[]): z.infer<typeof Addresses> {
  const open = listening.filter(({ address }) => !LOOPBACK.test(address));
  const addresses = open.flatMap(({ address, port }) =>
    (EVERYWHERE.includes(address) ? own : [address])
      .filter((host) => !LOOPBACK.test(host))
      .sort((a, b) => Number(UNLIKELY.test(a)) - Number(UNLIKELY.test(b)))
      .map((host) => `http://${host.includes(":") ? `[${host}]` : host}:${port}`),
  );
  return { local_only: open.length === 0, addresses };
}

function ownAddresses(): string[] {
  const interfaces = Object.values(networkInterfaces()).flatMap((each) => each ?? []);
  return interfaces.flatMap(({ family, address }) => (family === "IPv4" ? address : []));
}

export function addressRoutes(app: App): void {
  app.get(
    "/addresses",
    {
      schema: {
        tags: ["Server"],
        summary: "List the addresses that other devices can use",
        response: { 200: Addresses },
      },
      config: { role: "scorer", scope: "any" },
    },
    () => {
      const ports = (app.server.listening ? app.addresses() : []).filter((each) => typeof each !== "string");
      return reachableAt(ports, ownAddresses());
    },
  );
}
