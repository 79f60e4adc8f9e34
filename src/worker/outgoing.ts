import { type LookupAddress, lookup } from "node:dns";
import type { ClientRequest, IncomingHttpHeaders, IncomingMessage } from "node:http";
import { isIP, type LookupFunction } from "node:net";
import { gunzipSync } from "node:zlib";
import { z } from "zod";
import { Refusal } from "../refusal.ts";
import { VERSION } from "../version.ts";

const OUTGOING_TIMEOUT_MS = 10_000;

export const OutgoingUrl = z
  .url({ protocol: /^https?$/, error: "must be an http:// or https:// address" })
  .max(2000)
  .regex(/^[!-~]+$/, "must be percent-encoded")
  .refine((text) => !/^\w+:\/\/[^/?#]*@/.test(text), "must hold no user name or password");

/** A request to another server that brought no usable answer. */
export class Unreachable extends Refusal {
  constructor(description: string) {
    super(422, "Unreachable", description);
  }
}

export interface Outgoing {
  method?: string;
  headers?: Record<string, string>;
  body?: string;
  /** The most to read, once unpacked. With 0 the body is not waited for. */
  maxBytes: number;
  timeoutMs?: number;
}

export interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** Anything but an ordinary address on the internet: loopback, local networks, link-local, multicast and so on. */
export async function isPrivateAddress(address: string): Promise<boolean> {
  const { default: ipaddr } = await import("ipaddr.js");
  return ipaddr.process(address).range() !== "unicast";
}

async function refusePrivate(host: string, addresses: readonly string[]): Promise<void> {
  if (!(await Promise.all(addresses.map(isPrivateAddress))).includes(true)) return;
  throw new Unreachable(`${host} is a private address. Start the server with --allow-private-addresses to use it.`);
}

/** The check is made on the very addresses that are then connected to, so a name cannot change in between. */
const publicLookup: LookupFunction = (host, options, done) => {
  lookup(host, { ...options, all: true }, (error, found: LookupAddress[]) => {
    if (error) return done(error, []);
    refusePrivate(
      host,
      found.map(({ address }) => address),
    ).then(
      () => (options.all ? done(null, found) : done(null, found[0]?.address ?? "", found[0]?.family)),
      (refusal) => done(refusal, []),
    );
  });
};

async function readBody(response: IncomingMessage, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of maxBytes > 0 ? response : []) {
    length += chunk.length;
    if (length > maxBytes) throw new Error(`its answer is larger than ${maxBytes} bytes`);
    chunks.push(chunk);
  }
  response.destroy();
  const body = Buffer.concat(chunks);
  const isPacked = length > 0 && response.headers["content-encoding"] === "gzip";
  return isPacked ? gunzipSync(body, { maxOutputLength: maxBytes }) : body;
}

/** The one way to call an address that a user gave. It follows no redirect. */
export class Courier {
  readonly #underWay = new Set<ClientRequest>();

  constructor(readonly allowsPrivate: boolean) {}

  /** Refuses at once what is plainly private; a name is checked each time that it is looked up. */
  async check(url: string): Promise<void> {
    const host = new URL(url).hostname.replace(/^\[|\]$/g, "");
    if (this.allowsPrivate) return;
    if (isIP(host)) await refusePrivate(host, [host]);
    if (/(^|\.)localhost\.?$/.test(host)) await refusePrivate(host, ["127.0.0.1"]);
  }

  async send(
    url: string,
    { method, headers, body, maxBytes, timeoutMs = OUTGOING_TIMEOUT_MS }: Outgoing,
  ): Promise<Reply> {
    await this.check(url);
    const { protocol, host } = new URL(url);
    const { request } = protocol === "https:" ? await import("node:https") : await import("node:http");
    const timeout = AbortSignal.timeout(timeoutMs);
    try {
      const response = await new Promise<IncomingMessage>((resolve, reject) => {
        const sending = request(url, {
          method,
          headers: { "user-agent": `matchdesk/${VERSION}`, "accept-encoding": "gzip", ...headers },
          agent: false,
          signal: timeout,
          lookup: this.allowsPrivate ? undefined : publicLookup,
        });
        this.#underWay.add(sending.on("close", () => this.#underWay.delete(sending)));
        sending.on("response", resolve).on("error", reject).end(body);
      });
      return { status: response.statusCode ?? 0, headers: response.headers, body: await readBody(response, maxBytes) };
    } catch (error) {
      if (error instanceof Unreachable) throw error;
      const { code, message } = error as NodeJS.ErrnoException;
      throw new Unreachable(
        `Cannot reach ${host}: ${timeout.aborted ? `no answer in ${timeoutMs / 1000} s` : message || code}.`,
      );
    }
  }

  /** Abandons the requests under way. */
  close(): void {
    for (const sending of this.#underWay) sending.destroy(new Error("this server is stopping"));
  }
}

export function describeStatus({ status }: Reply): string {
  return status >= 300 && status < 400 ? `${status}, a redirect, which is not followed` : String(status);
}
