import type { ReactNode } from "react";
import { Repeats } from "../kit/remedies.tsx";
import { Notice } from "../kit/surfaces.tsx";
import { count } from "../kit/words.ts";
import { discard, type Item, isKeptOnDevice, isLate, isOvertaken } from "../outbox/items.ts";
import { sendAgain } from "../outbox/outbox.ts";
import { addAfter, type Log } from "./taps.ts";

const MAX_LISTED = 12;

function listOf(taps: readonly Item[]): string {
  const latest = taps.slice(-MAX_LISTED).map(({ detail }) => detail);
  return [...(taps.length > MAX_LISTED ? ["…"] : []), ...latest].join(" → ");
}

/** Taps that are late, or that wait for the umpire to decide. `log` is the server's. */
export function Unsent({ taps, log }: { taps: Item[]; log: Log }): ReactNode {
  const [first] = taps;
  if (!first?.refusal) {
    if (!first || !isLate(first)) return null;
    return (
      <Notice tone="warn">
        <p>
          <b>{count(taps.length, "tap")} waiting for the network.</b> Keep scoring:{" "}
          {taps.every(isKeptOnDevice) ? "each is kept on this device, and counts once." : "do not close this page."}
        </p>
        <p>{listOf(taps)}</p>
      </Notice>
    );
  }
  const drop = (
    <button type="button" className="button" onClick={() => discard(...taps)}>
      {taps.length > 1 ? `Drop all ${taps.length}` : "Drop this tap"}
    </button>
  );
  if (isOvertaken(first)) {
    return (
      <Notice tone="bad">
        <p>
          <b>Somebody else has scored this match meanwhile.</b> The score above is theirs. Not counted: {listOf(taps)}.
        </p>
        <div className="row">
          {drop}
          <button type="button" className="button" onClick={() => addAfter(log, taps)}>
            Add mine to theirs
          </button>
        </div>
      </Notice>
    );
  }
  const { message, remedies = [] } = first.refusal;
  const clearing = remedies.filter(({ action }) => action === "clear_results");
  const canRepeat = clearing.length > 0;
  return (
    <Notice tone="bad">
      <p>
        <b>Not counted: {listOf(taps)}.</b> {message}
      </p>
      {canRepeat && <Repeats remedies={clearing} request={first} onRepeat={(query) => sendAgain(first, query)} />}
      <div className="row">
        {drop}
        {!canRepeat && (
          <button type="button" className="button" onClick={() => sendAgain(first)}>
            Send again
          </button>
        )}
      </div>
    </Notice>
  );
}
