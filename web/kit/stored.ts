import { useMemo, useSyncExternalStore } from "react";

const PREFIX = "matchdesk:";

/** A browser may forbid storage, or have filled it. What it would not take lasts as long as the page. */
const unkept = new Map<string, string>();
const watchers = new Set<() => void>();

function textOf(key: string): string | null {
  try {
    return unkept.get(key) ?? localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

function parsed<Value>(text: string | null): Value | undefined {
  try {
    return JSON.parse(text ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

function keptKeys(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
  } catch {
    return [];
  }
}

function tellWatchers(): void {
  for (const watcher of watchers) watcher();
}

function watch(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

window.addEventListener("storage", tellWatchers);

export function recall<Value>(key: string): Value | undefined {
  return parsed(textOf(key));
}

/** Everything whose key starts like this. */
export function recallAll<Value>(start: string): Value[] {
  const keys = [...new Set([...keptKeys(), ...unkept.keys()])].filter((key) => key.startsWith(start));
  return keys.flatMap((key) => recall<Value>(key) ?? []);
}

export function remember(key: string, value: unknown): void {
  unkept.delete(key);
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
  } catch {
    if (value !== undefined) unkept.set(key, JSON.stringify(value));
  }
  tellWatchers();
}

export function survivesReload(key: string): boolean {
  return !unkept.has(key);
}

/** Hears, in order, what other tabs store under keys that start like this. */
export function followOtherTabs<Value>(start: string, hear: (key: string, value: Value | undefined) => void): void {
  window.addEventListener("storage", ({ key, newValue }) => {
    if (key?.startsWith(PREFIX + start)) hear(key.slice(PREFIX.length), parsed(newValue));
  });
}

/** State that outlives a reload, and that the browser's tabs share. */
export function useStored<Value>(key: string): [Value | undefined, (value: Value | undefined) => void] {
  const text = useSyncExternalStore(watch, () => textOf(key));
  return [useMemo(() => parsed<Value>(text), [text]), (next) => remember(key, next)];
}
