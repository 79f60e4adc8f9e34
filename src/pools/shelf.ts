import { LRUCache } from "lru-cache";
import type { Snapshot } from "../competition/snapshot.ts";
import type { Store } from "../store/store.ts";
import { type Pool, type Prediction, pinLock, readPredictions, requirePool } from "./rows.ts";

const MAX_POOLS_IN_MEMORY = 16;

interface Stored {
  pool: Pool;
  predictions: Prediction[];
}

/** The pools last read, each kept until its competition is next written to. */
export class PoolShelf {
  readonly #kept = new LRUCache<string, { version: string; stored: Promise<Stored> }>({ max: MAX_POOLS_IN_MEMORY });

  constructor(readonly store: Store) {}

  read({ facts, revision, state }: Snapshot, slug: string): Promise<Stored> {
    const [key, version] = [`${facts.competition.id} ${slug}`, `${revision} ${state}`];
    const kept = this.#kept.get(key);
    if (kept?.version === version) return kept.stored;
    const stored = this.store.snapshot(async (db) => {
      const pool = await requirePool(db, facts.competition.id, slug);
      return { pool, predictions: await readPredictions(db, { pool_id: pool.id }) };
    });
    this.#kept.set(key, { version, stored });
    stored.catch(() => this.#kept.delete(key));
    return stored;
  }

  /**
   * Once a reader has been shown the picks, not even a clock that is set back reopens the pool. The reader does not
   * wait, since it may be inside a write; if this fails, the next reader tries again.
   */
  keepLocked(stored: Stored): void {
    const { pool, predictions } = stored;
    if (pool.stays_locked || predictions.length === 0) return;
    stored.pool = { ...pool, stays_locked: true };
    this.store
      .transact((db) => pinLock(db, pool))
      .catch(() => {
        stored.pool = pool;
      });
  }
}
