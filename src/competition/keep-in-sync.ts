import type { Desk } from "./desk.ts";

/** How soon another process's write shows when no notice of it comes. */
const SYNC_MS = 250;

interface SyncOptions {
  /** Called once when the database stops answering, and once, with nothing, when it answers again. */
  onOutage(fault: unknown): void;
  everyMs?: number;
}

/** Follows other processes' writes, by notice and by the clock. Returns a function that stops it. */
export function keepInSync(desk: Desk, { onOutage, everyMs = SYNC_MS }: SyncOptions): () => Promise<void> {
  let running: Promise<void> | undefined;
  let isWanted = false;
  let isStopped = false;
  let wasDown = false;

  async function run(): Promise<void> {
    while (isWanted && !isStopped) {
      isWanted = false;
      await desk.sync().catch(() => undefined);
      const isDown = desk.outage !== undefined;
      if (isDown !== wasDown) onOutage(desk.outage?.fault);
      wasDown = isDown;
    }
    running = undefined;
  }

  /** Notices that come during one pass share the next. */
  function wake(): void {
    isWanted = true;
    if (!isStopped) running ??= run();
  }

  const timer = setInterval(wake, everyMs).unref();
  desk.store.listen(wake);
  return async () => {
    isStopped = true;
    clearInterval(timer);
    await running;
  };
}
