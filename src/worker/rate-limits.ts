import type { Desk } from "../competition/desk.ts";

/** A service has asked for no calls until then. The call that met it had no effect. */
export class RateLimited extends Error {
  constructor(readonly until: number) {
    super(`Rate limited until ${new Date(until).toISOString()}.`);
  }
}

/** When each limit that holds will lift. They are stored, so every process honours them, after a restart too. */
export async function readRateLimits({ store, clock }: Desk): Promise<Map<string, number>> {
  const limits = await store.read.rateLimit.findMany({ where: { until: { gt: clock.now() } } });
  return new Map(limits.map(({ key, until }) => [key, until]));
}

export async function checkRateLimits(desk: Desk, keys: readonly string[]): Promise<void> {
  const limits = await readRateLimits(desk);
  const ends = keys.flatMap((key) => limits.get(key) ?? []);
  if (ends.length > 0) throw new RateLimited(Math.max(...ends));
}

export async function recordRateLimit({ store, clock }: Desk, key: string, waitMs: number): Promise<RateLimited> {
  const until = clock.now() + waitMs;
  await store.transact(async (db) => {
    await db.rateLimit.deleteMany({ where: { OR: [{ until: { lt: clock.now() } }, { key, until: { lt: until } }] } });
    await db.rateLimit.upsert({ where: { key }, create: { key, until }, update: {} });
  });
  return new RateLimited(until);
}
