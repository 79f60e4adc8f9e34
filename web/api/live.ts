import { useSyncExternalStore } from "react";
import { followOtherTabs, remember } from "../kit/stored.ts";
import { noteCursor } from "./client.ts";
import { MOUNT } from "./mount.ts";
import { refresh, refreshScores, refreshWhere } from "./reads.ts";

/** The server pings every 10 s. A connection can die without either end being told. */
const SILENCE_MS = 25_000;
const RECONNECT_MS = 2000;
/** A server that restarts at once is not worth an alarm. */
const GRACE_MS = 3000;

interface Link {
  lost: boolean;
  rehearsal: boolean;
}

const watchers = new Set<() => void>();
let link: Link = { lost: false, rehearsal: false };
let stream: EventSource | undefined;
let reconnection: number | undefined;
let alarm: number | undefined;

function update(change: Partial<Link>): void {
  link = { ...link, ...change };
  for (const watcher of watchers) watcher();
}

function reconnectIn(ms: number): void {
  clearTimeout(reconnection);
  reconnection = window.setTimeout(reconnect, ms);
}

/** Nothing is resumed: everything on show is read again, which also covers a restored database. */
const HANDLERS: Record<string, (data: { topics?: string[]; rehearsal?: unknown }) => unknown> = {
  ready({ rehearsal }): Promise<void> {
    clearTimeout(alarm);
    alarm = undefined;
    update({ lost: false, rehearsal: Boolean(rehearsal) });
    return refresh();
  },
  change({ topics = [] }): Promise<void> {
    if (topics.length === 0) return refreshWhere((route) => /^GET \/(audit|webhooks)/.test(route));
    return topics.every((topic) => topic === "scores") ? refreshScores() : refresh();
  },
  // The pages work out for themselves which match is on.
  tick: ({ topics = [] }) => topics.some((topic) => topic !== "current") && refresh(),
  ping: () => refreshWhere((route, { state }) => route === "GET /current" || state.error !== null),
  reset: refresh,
  end: refresh,
};

/** Opens the stream afresh, as is needed when the caller's role changes. */
export function reconnect(): void {
  stream?.close();
  clearTimeout(reconnection);
  clearTimeout(alarm);
  // A browser allows six connections to a server, so tabs that nobody is looking at give theirs up.
  if (document.hidden) return;
  alarm = window.setTimeout(() => update({ lost: true }), GRACE_MS);
  connect();
}

function connect(): void {
  stream?.close();
  stream = new EventSource(`${MOUNT}/events`);
  reconnectIn(SILENCE_MS);
  stream.addEventListener("error", () => {
    stream?.close();
    alarm ??= window.setTimeout(() => update({ lost: true }), GRACE_MS);
    clearTimeout(reconnection);
    // Spread out, so that a hall of phones does not come back in the same instant.
    reconnection = window.setTimeout(connect, RECONNECT_MS * (0.5 + Math.random() / 2));
  });
  for (const [name, handle] of Object.entries(HANDLERS)) {
    stream.addEventListener(name, ({ data, lastEventId }) => {
      reconnectIn(SILENCE_MS);
      // The clock changes answers without moving the cursor.
      noteCursor(name === "tick" ? `${lastEventId} ${data}` : lastEventId);
      handle(JSON.parse(data));
    });
  }
}

/** Tabs share one session, so each must hear when another signs in or out. */
export function noteOfficial(name: string): void {
  remember("official", name);
}

export function followServer(): void {
  followOtherTabs("official", reconnect);
  document.addEventListener("visibilitychange", reconnect);
  window.addEventListener("online", reconnect);
  reconnect();
}

function watch(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

export function useLink(): Link {
  return useSyncExternalStore(watch, () => link);
}
