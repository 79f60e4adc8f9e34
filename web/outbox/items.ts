import { useSyncExternalStore } from "react";
import type { AnyInput, Remedy, Route } from "../api/client.ts";
import { followOtherTabs, recallAll, remember, survivesReload } from "../kit/stored.ts";

export type Kind = "result" | "tap" | "record" | "prediction";

/** A write as a page hands it over. */
export interface Outgoing {
  kind: Kind;
  route: Route;
  input: AnyInput;
  /** Items of one lane go in order, and one that is refused holds back the rest. Without one, an item goes alone. */
  lane?: string;
  /** Says what it is without giving any of it away, since the next official may read it. */
  title: string;
  /** What it holds, for its own official. */
  detail?: string;
  /** Where it can be put right. */
  page?: string;
  /** Stands for what its author was looking at. If that has changed, they are asked first. */
  basis?: string;
  /** The stored draft that it came from, which goes when it does. */
  draft?: string;
  /** Whatever its kind needs to know once it has arrived. */
  context?: unknown;
}

export interface Item extends Outgoing {
  /** Its Idempotency-Key. */
  key: string;
  lane: string;
  position: number;
  /** Whose it is. Empty for somebody who is not signed in. */
  official: string;
  refusal?: { status: number; message: string; remedies?: Remedy[] } | undefined;
  /** Stored for an instant, so that other tabs can tell an item that arrived from one that was discarded. */
  hasArrived?: true;
}

/** Each item has a key of its own in storage, so that two tabs never overwrite each other's. */
const STORED = "outbox:";

const watchers = new Set<() => void>();
let items: Item[] = [];
/** The keys of those that this tab has had no prompt answer to. */
let late = new Set<string>();

function show(next: Item[]): void {
  items = next.sort((a, b) => a.position - b.position);
  for (const watcher of watchers) watcher();
}

function without(key: string): Item[] {
  return items.filter((item) => item.key !== key);
}

export function watchItems(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

/** Everybody's, oldest first. */
export function allItems(): Item[] {
  return items;
}

export function useItems(): Item[] {
  return useSyncExternalStore(watchItems, allItems);
}

export function isWaiting({ key }: Item): boolean {
  return items.some((item) => item.key === key);
}

export function isLate({ key }: Item): boolean {
  return late.has(key);
}

export function isOvertaken({ refusal }: Item): boolean {
  return refusal?.status === 412;
}

export function isKeptOnDevice({ key }: Item): boolean {
  return survivesReload(STORED + key);
}

export function markLate(item: Item): void {
  if (isLate(item) || !isWaiting(item)) return;
  late.add(item.key);
  show([...items]);
}

export function put(item: Item): void {
  remember(STORED + item.key, item);
  show([...without(item.key), item]);
}

/** Its draft stays. */
export function takeBack(...unwanted: Item[]): void {
  for (const { key } of unwanted) remember(STORED + key, undefined);
  show(items.filter(({ key }) => !unwanted.some((item) => item.key === key)));
}

export function discard(...unwanted: Item[]): void {
  for (const { draft } of unwanted) if (draft) remember(draft, undefined);
  takeBack(...unwanted);
}

export function removeArrived(item: Item): void {
  remember(STORED + item.key, { ...item, hasArrived: true });
  discard(item);
}

/** Picks up what earlier pages left, and keeps up with other tabs. */
export function loadItems(onArrivalElsewhere: (item: Item) => void): void {
  function load(): void {
    const stored = recallAll<Item>(STORED);
    late = new Set(stored.map(({ key }) => key));
    show(stored);
  }
  load();
  // A page that the browser had put to sleep has heard nothing meanwhile.
  window.addEventListener("pageshow", ({ persisted }) => persisted && load());
  followOtherTabs<Item>(STORED, (stored, item) => {
    if (item?.hasArrived && isWaiting(item)) onArrivalElsewhere(item);
    const others = without(stored.slice(STORED.length));
    show(item && !item.hasArrived ? [...others, item] : others);
  });
}
