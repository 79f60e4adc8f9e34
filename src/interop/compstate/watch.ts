import { setTimeout as sleep } from "node:timers/promises";
import { Refusal } from "../../refusal.ts";
import { Folder } from "./folder.ts";

const POLL_MS = 300;

function fingerprintOf(dir: string): string {
  try {
    return new Folder(dir).fingerprint();
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

/**
 * Yields at once, then whenever the compstate has changed and come to rest, until the signal aborts.
 * It polls, since file events are lost on network shares and when a folder is replaced.
 */
export async function* changesIn(dir: string, signal: AbortSignal): AsyncGenerator<void> {
  // A mistyped path is refused here; a folder that goes missing later is waited for.
  let handled = new Folder(dir).fingerprint();
  let previous = handled;
  yield;
  while (await sleep(POLL_MS, true, { signal }).catch(() => false)) {
    const current = fingerprintOf(dir);
    // A checkout writes many files, so wait until two looks agree.
    const isSettled = current === previous;
    previous = current;
    if (!isSettled || current === handled) continue;
    handled = current;
    yield;
  }
}
