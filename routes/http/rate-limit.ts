import type { FastifyRequest } from "fastify";
import { LRUCache } from "lru-cache";
import { TooManyRequests } from "../../src/refusal.ts";

/** A minute, from one address. */
export const MAX_FAILED_SIGN_INS = 60;
const MAX_CLIENTS = 10_000;
const MINUTE = 60_000;

/** An IPv6 client can choose any address in its /64, so that prefix is what counts. */
export function clientOf(address: string): string {
  const bracketed = `http://[${address.replace(/%.*/, "")}]`;
  if (address.includes(".") || !URL.canParse(bracketed)) return address.replace(/^::ffff:/i, "").slice(0, 45);
  const [head = [], tail = []] = new URL(bracketed).hostname
    .slice(1, -1)
    .split("::")
    .map((half) => half.split(":").filter((group) => group !== ""));
  return [...head, ...Array(8 - head.length - tail.length).fill("0"), ...tail].slice(0, 4).join(":");
}

/** Gives each client a minute's allowance, which it may spend at once, and which comes back evenly. */
export class RateLimit {
  readonly #spent = new LRUCache<string, { count: number; at: number }>({ max: MAX_CLIENTS });

  constructor(
    readonly perMinute: number,
    /** Such as "failed sign-ins". */
    readonly subject: string,
    readonly remedy: string,
  ) {}

  /** Counts one more, or refuses it. */
  spend({ ip = "", server }: FastifyRequest): void {
    const client = clientOf(ip);
    const now = server.desk.clock.now();
    const { count, at } = this.#spent.get(client) ?? { count: 0, at: now };
    const next = Math.max(0, count - (Math.max(0, now - at) * this.perMinute) / MINUTE) + 1;
    if (next > this.perMinute) {
      const seconds = Math.ceil(((next - this.perMinute) * 60) / this.perMinute);
      const limit = `the limit is ${this.perMinute} a minute`;
      throw new TooManyRequests(`Too many ${this.subject} from this address: ${limit}. ${this.remedy}`, seconds);
    }
    this.#spent.set(client, { count: next, at: now });
  }
}
