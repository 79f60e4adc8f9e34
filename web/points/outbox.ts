import { useSyncExternalStore } from "react";
import { ApiError, type Body, exchange } from "../api/client.ts";
import { MOUNT } from "../api/mount.ts";
import { noteAnswer, refresh } from "../api/reads.ts";
import { type Cascade, randomKey } from "../api/writes.ts";
import { recall, remember } from "../kit/stored.ts";

export type Deed =
  | { route: "POST /matches/{id}/points"; body: Body<"POST /matches/{id}/points"> }
  | { route: `POST /matches/{id}/points/${"undo" | "redo"}`; body?: undefined };

/** One press on the pad. It keeps its Idempotency-Key until the server has answered it, through any reload. */
export type Tap = Deed & {
  key: string;
  match: string;
  /** What the umpire is shown while it waits. */
  label: string;
  cascade?: Cascade | undefined;
  /** It got no answer, and is being tried again. */
  isLate?: boolean;
  /** Why the server will not take it. It holds back the match's later taps until the umpire decides. */
  refusal?: string | undefined;
};

const STORED = `taps:${MOUNT}`;
const RETRY_MS = 1000;
const TOO_MANY_REQUESTS = 429;

const watchers = new Set<() => void>();
let taps = recall<Tap[]>(STORED) ?? [];
let isSending = false;

function show(next: Tap[]): void {
  taps = next;
  for (const watcher of watchers) watcher();
}

function store(next: Tap[]): void {
  remember(STORED, next);
  show(next);
  void drain();
}

function amend(key: string, fields: Partial<Pick<Tap, "cascade" | "isLate" | "refusal">>): void {
  store(taps.map((tap) => (tap.key === key ? { ...tap, ...fields } : tap)));
}

async function send({ route, body, key, match, cascade }: Tap): Promise<void> {
  const params = { id: match };
  try {
    const { answer } = await exchange(route, { params, query: { cascade }, body, headers: { "idempotency-key": key } });
    noteAnswer("GET /matches/{id}/score", { params }, answer);
    store(taps.filter((tap) => tap.key !== key));
  } catch (error) {
    if (error instanceof ApiError && !error.isPassing && error.status !== TOO_MANY_REQUESTS) {
      void refresh();
      return amend(key, { refusal: error.message });
    }
    amend(key, { isLate: true });
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}

function nextDue(): Tap | undefined {
  return taps.find(({ match }) => !taps.some((other) => other.match === match && other.refusal));
}

/** One at a time, since the order of points is the score. It goes on whichever page is open. */
async function drain(): Promise<void> {
  if (isSending) return;
  isSending = true;
  for (let tap = nextDue(); tap; tap = nextDue()) await send(tap);
  isSending = false;
}

// Tabs share one list, so that neither overwrites what the other has yet to send.
window.addEventListener("storage", ({ key }) => key?.endsWith(STORED) && show(recall<Tap[]>(STORED) ?? []));
void drain();

export function post(match: string, label: string, deed: Deed): void {
  store([...taps, { ...deed, key: randomKey(), match, label }]);
}

export function sendAgain({ key }: Tap, cascade?: Cascade): void {
  amend(key, { refusal: undefined, cascade });
}

export function discard(unwanted: readonly Tap[]): void {
  store(taps.filter(({ key }) => !unwanted.some((tap) => tap.key === key)));
}

function watch(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

/** A match's taps that the server has not yet taken, oldest first. */
export function useUnsent(match: string): Tap[] {
  return useSyncExternalStore(watch, () => taps).filter((tap) => tap.match === match);
}
