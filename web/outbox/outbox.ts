import { CloudUpload } from "lucide-react";
import { ApiError, exchange, randomKey } from "../api/client.ts";
import { MOUNT } from "../api/mount.ts";
import { refresh, refreshWhere } from "../api/reads.ts";
import { toast } from "../kit/toast.tsx";
import {
  allItems,
  type Item,
  isWaiting,
  type Kind,
  loadItems,
  markLate,
  type Outgoing,
  put,
  removeArrived,
  takeBack,
  watchItems,
} from "./items.ts";

export interface Standing {
  basis: string;
  etag: string;
}

/** What one kind of item needs beyond being sent. */
export interface Handler {
  /** Reads what the item would change, as it now stands. */
  readBasis?(item: Item): Promise<Standing>;
  /** Runs only in a tab that has the answer. */
  onAnswer?(item: Item, answer: unknown): void;
  /** Runs in every tab, in place of announcing the arrival and reading everything again. */
  onArrival?(item: Item): void;
}

const RETRY_MS = 1000;
const LATE_MS = 5000;
const [SIGNED_OUT, OUTDATED, TOO_MANY_REQUESTS] = [401, 412, 429];
const OVERTAKEN = "This match has just been changed by somebody else. Check it, then save again.";

const busyLanes = new Set<string>();
/** The forms that are still open on an item's first attempt, by its key. */
const senders = new Map<string, { resolve(answer: unknown): void; reject(error: ApiError): void }>();
let handlers: Partial<Record<Kind, Handler>> = {};
let official: string | undefined;

async function request(item: Item): Promise<unknown> {
  const present = await handlers[item.kind]?.readBasis?.(item);
  const isCurrent = present?.basis === item.basis;
  const headers = {
    ...item.input.headers,
    "idempotency-key": item.key,
    ...(item.official && { "matchdesk-official": encodeURIComponent(item.official) }),
    // The change may be this item's own, from an attempt whose answer was lost. The server can tell, by its key.
    ...(present && { "if-match": isCurrent ? present.etag : '"outdated"' }),
  };
  try {
    return (await exchange(item.route, { ...item.input, headers })).answer;
  } catch (error) {
    if (!(error instanceof ApiError && error.status === OUTDATED)) throw error;
    // Something changed between the read and the write. The next attempt finds out whether it matters.
    throw isCurrent ? new ApiError(0, error.message) : new ApiError(OUTDATED, OVERTAKEN);
  }
}

function isFinal(error: unknown): error is ApiError {
  return error instanceof ApiError && !error.isPassing && ![SIGNED_OUT, TOO_MANY_REQUESTS].includes(error.status);
}

function takeSender({ key }: Item): ReturnType<typeof senders.get> {
  const sender = senders.get(key);
  senders.delete(key);
  return sender;
}

function stopWaitingFor(item: Item): void {
  markLate(item);
  takeSender(item)?.resolve(undefined);
}

function noteArrival(item: Item): void {
  const onArrival = handlers[item.kind]?.onArrival;
  if (onArrival) onArrival(item);
  else if (!senders.has(item.key)) {
    toast(`Sent: ${item.title}`);
    void refresh();
  }
}

function accept(item: Item, answer: unknown): void {
  handlers[item.kind]?.onAnswer?.(item, answer);
  if (isWaiting(item)) {
    noteArrival(item);
    removeArrived(item);
  }
  takeSender(item)?.resolve(answer);
}

/** A form that is still open shows the refusal itself, with what was typed. Otherwise the outbox does. */
function refuse(item: Item, error: ApiError): void {
  const sender = takeSender(item);
  if (sender) {
    takeBack(item);
    sender.reject(error);
  } else if (isWaiting(item)) {
    put({ ...item, refusal: { status: error.status, message: error.message, remedies: error.refusal?.remedies } });
    void refresh();
  }
}

async function attempt(item: Item): Promise<void> {
  const timer = setTimeout(() => stopWaitingFor(item), LATE_MS);
  try {
    accept(item, await request(item));
  } catch (error) {
    if (isFinal(error)) return refuse(item, error);
    if (error instanceof ApiError && error.status === SIGNED_OUT) void refreshWhere((read) => read === "GET /session");
    stopWaitingFor(item);
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  } finally {
    clearTimeout(timer);
  }
}

/** Every tab sends. Each item counts once by its key, and none is sent before the one ahead of it has arrived. */
function sendDue(): void {
  const seen = new Set<string>();
  for (const item of allItems()) {
    if (item.official !== official || seen.has(item.lane)) continue;
    seen.add(item.lane);
    if (item.refusal || busyLanes.has(item.lane)) continue;
    busyLanes.add(item.lane);
    void attempt(item).finally(() => {
      busyLanes.delete(item.lane);
      sendDue();
    });
  }
}

export function startOutbox(byKind: Record<Kind, Handler>): void {
  handlers = byKind;
  watchItems(sendDue);
  loadItems(noteArrival);
}

/** Only the items of whoever is signed in are sent, and new ones are theirs. */
export function sendAs(name: string): void {
  official = name;
  sendDue();
}

/** Keeps a write on this device until the server has taken it. It goes on whichever page is open. */
export function post(outgoing: Outgoing): Item {
  const key = randomKey();
  const position = Math.max(Date.now(), (allItems().at(-1)?.position ?? 0) + 1);
  // A key stands for one address, whichever competition's pages come to send it.
  const input = { ...outgoing.input, mount: MOUNT };
  const item = { ...outgoing, input, key, lane: outgoing.lane ?? key, position, official: official ?? "" };
  put(item);
  return item;
}

/** The same for a form. Gives the answer or throws the refusal, if either comes promptly; otherwise undefined. */
export async function submit(outgoing: Outgoing): Promise<unknown> {
  takeBack(...allItems().filter((old) => old.official === official && old.lane === outgoing.lane && old.refusal));
  const item = post(outgoing);
  const timer = setTimeout(() => stopWaitingFor(item), LATE_MS);
  const answer = await new Promise((resolve, reject) => senders.set(item.key, { resolve, reject })).finally(() =>
    clearTimeout(timer),
  );
  if (answer === undefined && isWaiting(item)) toast("Not saved yet. It waits in the outbox.", CloudUpload);
  return answer;
}

export function sendAgain(item: Item, query?: object): void {
  put({ ...item, input: { ...item.input, query: { ...item.input.query, ...query } }, refusal: undefined });
}
