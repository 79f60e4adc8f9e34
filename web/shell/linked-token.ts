import { useSyncExternalStore } from "react";

const watchers = new Set<() => void>();
let linked: string | undefined;

function hold(token: string | undefined): void {
  linked = token;
  for (const watcher of watchers) watcher();
}

function takeFromAddress(): void {
  const token = new URLSearchParams(location.hash.slice(1)).get("token");
  if (token === null) return;
  history.replaceState(history.state, "", location.pathname + location.search);
  hold(token || undefined);
}

function watch(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

/** A sign-in link has its token after the `#`, which no server is sent. Opening it on the same page loads nothing. */
export function followSignInLinks(): void {
  takeFromAddress();
  window.addEventListener("hashchange", takeFromAddress);
}

export function useLinkedToken(): string | undefined {
  return useSyncExternalStore(watch, () => linked);
}

export function forgetLinkedToken(): void {
  hold(undefined);
}
