import type { LogEntry } from "../../src/scoring/replay.ts";
import { type Answer, exchange } from "../api/client.ts";
import { MOUNT } from "../api/mount.ts";
import { lastAnswer, noteAnswer, refreshScores } from "../api/reads.ts";
import { type Item, put } from "../outbox/items.ts";
import { type Handler, post, type Standing } from "../outbox/outbox.ts";
import type { Score } from "./board.tsx";

const POINTS = "GET /matches/{id}/points";

/** One press on the pad. */
export type Tap = LogEntry | "undo" | "redo";

export interface Log {
  entries: LogEntry[];
  undone: LogEntry[];
}

/** Labels are left out: they change no score. */
const SCORING_FIELDS = ["kind", "winner", "server", "value", "penalty", "sets", "games", "points", "tiebreak", "fixed"];

/** Only those who may score are given the log. */
export function logIn(answer: Answer<typeof POINTS> | undefined): Log | undefined {
  return answer?.log as Log | undefined;
}

/** Short, since every waiting tap stores one. The hash is FNV-1a. */
function basisOf({ entries }: Log): string {
  let hash = 0x811c9dc5;
  for (const letter of JSON.stringify(entries, SCORING_FIELDS))
    hash = Math.imul(hash ^ letter.charCodeAt(0), 0x1000193);
  return `${entries.length}:${hash}`;
}

function after({ entries, undone }: Log, { context }: Item): Log {
  const tap = context as Tap;
  if (tap === "undo") return { entries: entries.slice(0, -1), undone: [...entries.slice(-1), ...undone] };
  if (tap === "redo") return { entries: [...entries, ...undone.slice(0, 1)], undone: undone.slice(1) };
  return { entries: [...entries, tap], undone: [] };
}

/** The log once the waiting taps have arrived. The first may be in it already, if only its answer is missing. */
export function withWaiting(log: Log, waiting: readonly Item[]): Log {
  const basis = basisOf(log);
  const next = waiting.findIndex((item) => item.basis === basis);
  return next < 0 || waiting[0]?.refusal ? log : waiting.slice(next).reduce(after, log);
}

export function tapLane(match: string): string {
  return `points:${match}`;
}

function bodyOf(entry: LogEntry, teams: readonly string[]): object {
  return {
    ...entry,
    ...("winner" in entry && { winner: teams[entry.winner] }),
    ...("server" in entry && entry.server !== undefined && { server: teams[entry.server] }),
    time: new Date().toISOString(),
  };
}

/** `log` is what the umpire is looking at. */
export function postTap({ match, teams }: Score, log: Log, tap: Tap, words: { title: string; detail: string }): void {
  const params = { id: match };
  post({
    kind: "tap",
    ...(typeof tap === "string"
      ? { route: `POST /matches/{id}/points/${tap}`, input: { params } }
      : { route: "POST /matches/{id}/points", input: { params, body: bodyOf(tap, teams) } }),
    ...words,
    lane: tapLane(match),
    page: `/desk/umpire/${match}`,
    basis: basisOf(log),
    context: tap,
  });
}

/** The umpire has seen what somebody else scored, and wants these taps after it. */
export function addAfter(log: Log, waiting: readonly Item[]): void {
  let reached = log;
  const rebased = waiting.map((item) => {
    const basis = basisOf(reached);
    reached = after(reached, item);
    return { ...item, basis, refusal: undefined };
  });
  // The first holds back the rest, so it is freed last.
  for (const item of rebased.reverse()) put(item);
}

export const tapHandler: Handler = {
  async readBasis({ input: { mount, params } }): Promise<Standing> {
    const { answer, etag } = await exchange(POINTS, { mount, params });
    const log = logIn(answer as Answer<typeof POINTS>);
    return { basis: log ? basisOf(log) : "", etag };
  },

  // The network may go before the log can be read again, and the pad must not lose the tap meanwhile.
  onArrival(item): void {
    const input = { params: item.input.params };
    const known = item.input.mount === MOUNT ? lastAnswer(POINTS, input) : undefined;
    const log = logIn(known);
    if (log && basisOf(log) === item.basis) noteAnswer(POINTS, input, { ...known, log: after(log, item) });
    void refreshScores();
  },
};
