import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MS = 30_000;

/** Repeats a check until it passes, and fails as it last did if it never does. */
export async function eventually<Result>(check: () => Result | Promise<Result>): Promise<Result> {
  const deadline = performance.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (performance.now() > deadline) throw error;
      await sleep(20);
    }
  }
}
