import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import { offThread } from "../../off-thread.ts";
import type { Race } from "./race.ts";
import { type Reckoning, reckon } from "./reckon.ts";

const MAX_JOBS_KEPT = 256;
const MAX_BYTES_KEPT = 128 * 1024 * 1024;

interface Job {
  /** From 0 to 1. */
  progress: number;
  reckoning?: Reckoning;
  /** Settles when it is done, has failed or is cancelled. */
  ended: Promise<void>;
}

interface Running extends Job {
  hasFailed?: true;
  controller: AbortController;
  raceNow(): Promise<Race>;
}

function keyOf(race: Race): string {
  return createHash("sha256").update(JSON.stringify(race)).digest("hex");
}

/** A reckoning is mostly its two tables by team and player. */
function bytesFor({ teams, scores }: Race): number {
  return 2 * Float64Array.BYTES_PER_ELEMENT * (teams + 1) * (scores.length + 1);
}

/**
 * Chances, worked out on other threads and then kept. A job is known by its race, so a write that changes nobody's
 * chances, such as a message or a result in another stage, neither restarts nor discards it.
 */
export class ChanceJobs {
  readonly #jobs = new LRUCache<string, Running>({
    max: MAX_JOBS_KEPT,
    maxSize: MAX_BYTES_KEPT,
    dispose: (job) => job.controller.abort(),
  });

  /** The job for a race, started if need be. `raceNow` gives the same pool's race at a later revision. */
  jobFor(race: Race, raceNow: () => Promise<Race>): Job {
    const key = keyOf(race);
    const job = this.#jobs.get(key) ?? this.#start(key, race, raceNow);
    // A failure is told once, and then the work is tried again.
    if (job.hasFailed) this.#jobs.delete(key);
    return job;
  }

  /** Cancels each running job whose race is no longer its pool's. */
  async dropOutdated(): Promise<void> {
    for (const [key, job] of [...this.#jobs.entries()].filter(([, { reckoning }]) => !reckoning)) {
      const current = await job.raceNow().then(keyOf, () => undefined);
      if (current !== key) this.#jobs.delete(key);
    }
  }

  close(): void {
    this.#jobs.clear();
  }

  #start(key: string, race: Race, raceNow: () => Promise<Race>): Running {
    const controller = new AbortController();
    const { signal } = controller;
    const onProgress = (done: number): void => {
      job.progress = done;
    };
    const ended = offThread("pools/chances/reckon", { reckon }, race, { signal, onProgress }).then(
      (reckoning) => {
        job.reckoning = reckoning;
      },
      (error) => {
        if (signal.aborted) return;
        job.hasFailed = true;
        throw error;
      },
    );
    const job: Running = { progress: 0, ended, controller, raceNow };
    this.#jobs.set(key, job, { size: bytesFor(race) });
    return job;
  }
}
