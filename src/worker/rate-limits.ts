import type { Desk } from "../competition/desk.ts";

/** A service has asked for no calls until then. The call that met it had no effect. */
export class RateLimited extends Error {
  constructor(readonly until: number) {
    super(`Rate limited until ${new Date(until).toISOString()}.`);
  }
}

/** Throws while any of these limits holds. They are stored, so every process honours them, after a restart too. */
export async function checkRateLimits({ store, clock }: Desk, keys: string[]): Promise<void> {
  const limits = await store.read.rateLimit.findMany({ where: { key: { in: keys }, until: { gt: clock.now() } } });
  if (limits.length > 0) throw new RateLimited(Math.max(...limits.map(({ until }) => until)));
}

export async function recordRateLimit({ store, clock }: Desk, key: string, waitMs: number): Promise<RateLimited> {
  const until = clock.now() + waitMs;
  await store.transact(async (db) => {
    await db.rateLimit.deleteMany({ where: { OR: [{ until: { lt: clock.now() } }, { key, until: { lt: until } }] } });
    await db.rateLimit.upsert({ where: { key }, create: { key, until }, update: {} });
  });
  return new RateLimited(until);
}
